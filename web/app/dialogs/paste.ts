import { h } from '../../ui/dom.js';
import { readContent } from '../../state/opening/sources.js';
import { ReadError } from '../../formats/error.js';
import { previewFiles } from '../../formats/files.js';
import { importText, PASTED, pastedLink } from '../opening/import.js';
import type { Page } from '../page.js';
import { Dialog, note, type Progress } from './dialog.js';

const EXAMPLE = 'source,target,weight\nAsh,Birch,3\nBirch,Cedar,1';

/** Rejects if the text cannot be read, so that it can be mended while it is still in the dialog. */
async function check(bytes: string, signal: AbortSignal): Promise<true> {
  const files = [{ name: PASTED, bytes }];
  if (!bytes.trim()) throw new Error('Paste some text first.');
  if (pastedLink(bytes) === null && !(await previewFiles(files))?.ambiguous)
    await readContent(files, { signal });
  return true;
}

function selectLine(text: HTMLTextAreaElement, line: number): void {
  const lines = text.value.split('\n');
  const end = lines.slice(0, line).join('\n').length;
  text.focus();
  text.setSelectionRange(end - (lines[line - 1] ?? '').length, end);
  text.scrollTop = (text.scrollHeight * line) / lines.length - text.clientHeight / 2;
}

export function askForText(page: Page): void {
  const dialog = new Dialog('Paste text', { isWide: true });
  const open = async (): Promise<void> => {
    const read = ({ signal }: Progress): Promise<true> =>
      check(text.value, signal).catch((error: unknown) => {
        if (error instanceof ReadError && error.line) selectLine(text, error.line);
        throw error;
      });
    if (!(await dialog.run('Reading', read))) return;
    dialog.close();
    await page.attempt(() => importText(page, text.value));
  };
  const text: HTMLTextAreaElement = h('textarea', {
    'aria-label': 'Network text',
    rows: 12,
    wrap: 'off',
    spellcheck: 'false',
    placeholder: EXAMPLE,
    onkeydown: (event: KeyboardEvent) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && open(),
  });
  dialog.fill(
    text,
    note(
      'Cells from a spreadsheet, an edge list or a matrix, GML, GraphML, GEXF, Pajek, JSON, DOT or a share link. Ctrl+V on the page itself works too.',
    ),
  );
  dialog.offer({ Open: open });
  text.focus();
}
