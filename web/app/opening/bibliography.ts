// A bibliography opens as its co-authors. The page offers its keywords, and the way back.
import { decode } from '../../formats/text/decode.js';
import { detect } from '../../formats/detect.js';
import type { NamedFile } from '../../formats/files.js';
import { Job } from '../../formats/shared/job.js';
import { readInBackground } from '../../jobs/read.js';
import type { Page } from '../page.js';

/** Some dozens of records, with their abstracts. */
const HEAD_BYTES = 2 ** 18;
/** A column, tag or field of keywords, in any of the formats. */
const KEYWORDS =
  /keywords?\W{0,9}[=,;:\t\n]|keywords plus|manual tags|\tDE\t|^(?:KW|OT|MH) +- |^(?:DE|ID) \w/im;

async function hasKeywords({ bytes }: NamedFile): Promise<boolean> {
  const head = await decode(bytes, new Job({}), HEAD_BYTES);
  return detect(head) === 'bibliography' && KEYWORDS.test(head);
}

export async function offerOtherNetwork(page: Page, files: NamedFile[], shown = 'authors'): Promise<void> {
  const { subject } = page;
  if (page.graph?.nodes[0]?.attributes?.papers === undefined) return;
  const found = await Promise.all(files.map((file) => hasKeywords(file).catch(() => false)));
  if (!found.includes(true) || page.subject !== subject) return;
  const network = shown === 'authors' ? 'keywords' : 'authors';
  const reread = async (): Promise<void> => {
    if (await page.open({ ...subject }, (progress) => readInBackground(files, { ...progress, network })))
      await offerOtherNetwork(page, files, network);
  };
  page.notices.show({
    topic: 'table',
    text:
      shown === 'authors' ? 'Authors are linked by their papers.' : 'Keywords are linked by their papers.',
    actions: { [`Link ${network} instead`]: () => page.attempt(reread) },
  });
}
