// Turns a workbook into the text of its sheets, which then open as any table does.
import { naming } from '../../formats/error.js';
import { isZip } from '../../formats/text/decode.js';
import { Job } from '../../formats/shared/job.js';
import type { NamedFile } from '../../formats/options.js';
import { chooseSheets, filesOf } from '../../formats/workbook/choose.js';
import type { Sheet } from '../../formats/workbook/sheets.js';
import { inWorker } from '../../jobs/in-worker.js';
import type { Page } from '../page.js';

/** The library reads without a pause, and a workbook of this size holds some thousands of rows. */
const MIN_WORKER_BYTES = 100_000;

async function sheetsOf(page: Page, { name }: NamedFile, bytes: Uint8Array): Promise<Sheet[]> {
  if (bytes.length < MIN_WORKER_BYTES) return readHere(bytes);
  page.notices.show({ topic: 'report', text: `Reading ${name}…` });
  try {
    const done = await inWorker({ job: 'sheets', bytes }, {});
    return done ? (done.result as Sheet[]) : await readHere(bytes);
  } finally {
    page.notices.dismiss('report');
  }
}

async function readHere(bytes: Uint8Array): Promise<Sheet[]> {
  return (await import('../../formats/workbook/sheets.js')).readSheets(bytes, new Job({}));
}

/** Asks only if several sheets could hold the network. Gives nothing if the user then declines. */
export async function openWorkbooks(page: Page, files: NamedFile[]): Promise<NamedFile[] | undefined> {
  const opened: NamedFile[] = [];
  for (const file of files) {
    const { name, bytes } = file;
    if (!isZip(bytes)) {
      opened.push(file);
      continue;
    }
    const sheets = await naming(name, () => sheetsOf(page, file, bytes));
    const guess = await naming(name, async () => chooseSheets(sheets));
    const isSure = guess.rivals.length === 0;
    const choice = isSure
      ? guess
      : await (await import('../dialogs/sheets.js')).askForSheets(name, sheets, guess);
    if (!choice) return undefined;
    opened.push(...filesOf(name, sheets, choice, isSure));
  }
  return opened;
}
