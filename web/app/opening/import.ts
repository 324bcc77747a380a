// Opens the files and text that a user brings, and asks about a table's columns where they are in doubt.
import { isZip } from '../../formats/text/decode.js';
import { quote } from '../../formats/error.js';
import type { NamedFile } from '../../formats/files.js';
import { linkIn } from './address.js';
import { offerOtherNetwork } from './bibliography.js';
import { offerOtherDirection } from './direction.js';
import { openLink } from './follow-address.js';
import type { Page, Subject } from '../page.js';
import { bytesOf, preview, readInto } from './read-files.js';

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
  const opened = hasWorkbook ? await (await import('./workbooks.js')).openWorkbooks(page, given) : given;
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
