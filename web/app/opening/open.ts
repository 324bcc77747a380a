import { counted } from '../../numbers.js';
import { fetching } from '../../state/opening/sources.js';
import { h } from '../../ui/dom.js';
import type { Keeper } from '../drafts/keeper.js';
import { ICONS, menu, type Entry } from '../header/menu.js';
import type { Page } from '../page.js';
import { importFiles, importText } from './import.js';
import { SAMPLES, type Sample } from './samples.js';

const FORMATS =
  'Excel, CSV, GML, GraphML, GEXF, Pajek, JSON, DOT, GDF, DL, SIF, CX, a bibliography or a ChordLink document';

const isDialogOpen = (): boolean => document.querySelector('dialog[open]') !== null;

export function openSample(page: Page, { key, name, credit, links }: Sample): Promise<boolean> {
  return page.open({ name, credit, links }, fetching(`samples/${key}.json`));
}

function openFiles(page: Page, files: File[]): void {
  if (files.length > 0) void page.attempt(() => importFiles(page, files));
}

function draftsEntry(page: Page, keeper: Keeper): Entry[] {
  const { length } = keeper.others;
  const act = () => page.attempt(async () => (await import('../dialogs/drafts.js')).showDrafts(page, keeper));
  const notes = [`${counted(length, 'picture')} kept in this browser.`];
  return length > 0 ? [{ label: 'Unsaved work…', notes, act }] : [];
}

export function openMenu(page: Page, keeper: Keeper): HTMLElement {
  const onchange = (): void => {
    openFiles(page, [...(picker.files ?? [])]);
    picker.value = '';
  };
  const picker: HTMLInputElement = h('input', { type: 'file', multiple: true, hidden: true, onchange });
  const element = menu(ICONS.open, 'Open', () => [
    {
      label: 'Choose a file…',
      notes: [`${FORMATS}. Or drop one on the page.`],
      act: () => picker.click(),
    },
    {
      label: 'Paste text…',
      notes: ['Rows from a spreadsheet, or any of these formats.'],
      act: () => page.attempt(async () => (await import('../dialogs/paste.js')).askForText(page)),
    },
    {
      label: 'Search papers…',
      notes: ['Who writes with whom on a topic, from OpenAlex or DBLP.'],
      act: () => page.attempt(async () => (await import('../dialogs/search.js')).askForSearch(page)),
    },
    ...draftsEntry(page, keeper),
    'Samples',
    ...SAMPLES.map((sample) => ({
      label: sample.name,
      notes: [sample.about],
      act: () => openSample(page, sample),
    })),
  ]);
  element.append(picker);
  return element;
}

/** Opens text or files that are pasted anywhere but in a field. */
export function acceptPasting(page: Page): void {
  addEventListener('paste', (event) => {
    const [target] = event.composedPath();
    if (isDialogOpen() || (target instanceof Element && target.matches('input, textarea'))) return;
    // A spreadsheet copies its cells both as text and as a picture.
    const files = [...(event.clipboardData?.files ?? [])].filter(({ type }) => !type.startsWith('image/'));
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (files.length > 0) openFiles(page, files);
    else if (text.trim()) void page.attempt(() => importText(page, text));
  });
}

/** Opens files that are dropped anywhere on the page. */
export function dropZone(page: Page): HTMLElement {
  const zone = h(
    'div',
    { class: 'drop', hidden: true },
    h('strong', {}, 'Drop to open'),
    h('p', { class: 'muted' }, FORMATS),
    h('p', { class: 'muted' }, 'An edge list may bring its node table along.'),
  );
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone.hidden = isDialogOpen();
  });
  addEventListener('dragleave', (event) => (zone.hidden ||= event.relatedTarget === null));
  addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone.hidden = true;
    if (!isDialogOpen()) openFiles(page, [...(event.dataTransfer?.files ?? [])]);
  });
  return zone;
}
