// Opens the files and text that a user brings, and asks about a table's columns where they are in doubt.
import { naming, quote } from '../../formats/error.js';
import type { NamedFile } from '../../formats/files.js';
import { Job } from '../../formats/shared/job.js';
import { isZip } from '../../formats/text/decode.js';
import { chooseSheets, filesOf } from '../../formats/workbook/choose.js';
import type { Sheet } from '../../formats/workbook/sheets.js';
import { inWorker } from '../../jobs/in-worker.js';
import type { Page, Subject } from '../page.js';
import { linkIn } from './address.js';
import { openLink } from './follow-address.js';
import { bytesOf, preview, readInto } from './read-files.js';
import { offerOtherDirection, offerOtherNetwork } from './reread.js';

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
async function openWorkbooks(page: Page, files: NamedFile[]): Promise<NamedFile[] | undefined> {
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

export const PASTED = 'Pasted text';

async function askAbout(page: Page, subject: Subject): Promise<void> {
  await (await import('../dialogs/columns.js')).chooseColumns(page, subject);
}

/** A table that is probably no edge list is refused, but the user may know better. */
function objectTo(page: Page, subject: Subject, objection: string): void {
  const { subject: shown } = page;
  const actions: Record<string, () => void> = {};
  if (shown.table && subject.table && objection.includes('node table')) {
    const edgeList = shown.table.files.filter(({ name }) => name === shown.name);
    const table = { ...shown.table, files: [...edgeList, ...subject.table.files] };
    actions[`Add to ${quote(shown.name)}`] = () => page.attempt(() => askAbout(page, { ...shown, table }));
  }
  actions['Choose columns'] = () => page.attempt(() => askAbout(page, subject));
  page.notices.show({ topic: 'error', text: `${subject.name}: ${objection}`, isError: true, actions });
}

async function importNamed(page: Page, files: NamedFile[], isUnsaved: boolean): Promise<void> {
  const previewed = preview(files);
  const table = await previewed;
  if (!table?.ambiguous) {
    const subject = { name: '', isUnsaved };
    const isOpen = await page.open(subject, (progress) => readInto(subject, files, progress, previewed));
    if (isOpen) offerOtherDirection(page);
    if (isOpen && !table) void page.attempt(() => offerOtherNetwork(page, files));
    // The readers note what they skip, but a document has no notes.
    if (isOpen && files.length > 1 && !page.graph?.warnings?.length)
      page.notices.show({
        topic: 'report',
        text: 'A document opens by itself, so the other files were skipped.',
      });
    return;
  }
  const subject = { name: table.name, isUnsaved, table: { files, options: {} } };
  return table.objection ? objectTo(page, subject, table.objection) : askAbout(page, subject);
}

export async function importFiles(page: Page, files: File[]): Promise<void> {
  const given = await Promise.all(files.map(bytesOf));
  const hasWorkbook = given.some(({ bytes }) => isZip(bytes));
  const opened = hasWorkbook ? await openWorkbooks(page, given) : given;
  if (opened) await importNamed(page, opened, false);
}

/** The `doc` of text that is a share link, from this site or another. */
export function pastedLink(text: string): string | null {
  return /^\s*https?:\/\/\S*#doc=/.test(text) ? linkIn(text.slice(text.indexOf('#'))) : null;
}

export async function importText(page: Page, text: string): Promise<void> {
  const doc = pastedLink(text);
  await (doc === null ? importNamed(page, [{ name: PASTED, bytes: text }], true) : openLink(page, doc));
}
