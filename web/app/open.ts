import { h } from '../element/dom.js';
import { fetching, readContent } from '../element/sources.js';
import { menu } from './menu.js';
import type { Page } from './page.js';
import { SAMPLES, type Sample } from './samples.js';

const FOLDER =
  'M2.5 14.5v-9a1.5 1.5 0 0 1 1.5-1.5h3.5l2 2H16a1.5 1.5 0 0 1 1.5 1.5v7A1.5 1.5 0 0 1 16 16H4a1.5 1.5 0 0 1-1.5-1.5z';
const FORMATS = 'GML, GraphML, GEXF, Pajek, JSON, CSV or a saved picture';

export function openSample(page: Page, { key, name, credit }: Sample): Promise<boolean> {
  return page.open(name, fetching(`samples/${key}.json`), credit);
}

function openFiles(page: Page, files: File[]): void {
  if (files.length === 0) return;
  void page.open(files[0].name, async (progress) => {
    const named = await Promise.all(
      files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    return readContent(named, progress);
  });
}

export function openMenu(page: Page): HTMLElement {
  const onchange = (): void => {
    openFiles(page, [...(picker.files ?? [])]);
    picker.value = '';
  };
  const picker: HTMLInputElement = h('input', { type: 'file', multiple: true, hidden: true, onchange });
  const element = menu(FOLDER, 'Open', () => [
    {
      label: 'Choose a file…',
      notes: [FORMATS, 'Or drop one anywhere on the page.'],
      act: () => picker.click(),
    },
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

/** Opens files that are dropped anywhere on the page. */
export function dropZone(page: Page): HTMLElement {
  const zone = h(
    'div',
    { class: 'drop', hidden: true },
    h('strong', {}, 'Drop to open'),
    h('p', { class: 'muted' }, FORMATS),
  );
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone.hidden = false;
  });
  addEventListener('dragleave', (event) => (zone.hidden ||= event.relatedTarget === null));
  addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone.hidden = true;
    openFiles(page, [...(event.dataTransfer?.files ?? [])]);
  });
  return zone;
}
