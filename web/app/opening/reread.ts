// Other readings of what is open. Few tables say whether their edges have a direction, so the page goes by what they
// suggest. A bibliography opens as its co-authors. For both, the page offers the other reading.
import { detect } from '../../formats/detect.js';
import type { NamedFile } from '../../formats/options.js';
import { Job } from '../../formats/shared/job.js';
import { decode } from '../../formats/text/decode.js';
import type { Graph } from '../../graph.js';
import { readInBackground } from '../../jobs/read.js';
import type { Page, Subject } from '../page.js';

const endsOf = ({ source, target }: Graph['edges'][number]): string => [source, target].sort().join('\n');

/** Opens a reading of a table. If that table is in view and joins the same nodes, the work on its picture stays. */
export function openReading(page: Page, subject: Subject, graph: Graph): Promise<boolean> {
  const { viewer } = page;
  const edges = page.graph?.edges ?? [];
  const isSame =
    page.subject.table?.files.some((file) => subject.table?.files.includes(file)) &&
    edges.length === graph.edges.length &&
    edges.every((edge, index) => endsOf(edge) === endsOf(graph.edges[index]));
  if (!isSame) return page.open(subject, graph);
  // Other weights may call for other clusters.
  if (!page.isEdited) return page.open({ ...subject, isRevision: subject.isUnsaved }, graph);
  return page.openBy({ ...subject, isUnsaved: true, isRevision: true }, () => {
    viewer.data = graph;
    return viewer.ready;
  });
}

/** Says how the table in view was read, unless it states its direction itself. */
export function offerOtherDirection(page: Page): void {
  const { subject } = page;
  const directed = page.graph?.directed;
  if (!subject.table || subject.statesDirection || (directed && !subject.table.options.directed)) return;
  const table = { ...subject.table, options: { ...subject.table.options, directed: !directed } };
  const reread = async (): Promise<void> => {
    const graph = await readInBackground(table.files, table.options);
    if (page.subject === subject) await openReading(page, { ...subject, table }, graph);
  };
  const [taken, other] = directed ? ['directed', 'undirected'] : ['undirected', 'directed'];
  page.notices.show({
    topic: 'table',
    text: `This table was read as ${taken}.`,
    actions: { [`Make it ${other}`]: () => page.attempt(reread) },
  });
}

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
