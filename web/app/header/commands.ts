// The header's buttons. What they do is loaded on first use, except saving, which must outlast the server.
import type { Page } from '../page.js';
import { saveDocument } from '../saving/save.js';
import { headerButton, ICONS, menu } from './menu.js';

const save = (page: Page): Promise<void> => page.attempt(() => saveDocument(page));

/** Disables a button until there is a picture. */
function needingPicture<Control extends HTMLElement>(page: Page, control: Control): Control {
  const button = control.querySelector('button') ?? control;
  button.toggleAttribute('disabled', true);
  page.watch(() => button.removeAttribute('disabled'));
  return control;
}

export function saveButton(page: Page): HTMLElement {
  addEventListener('keydown', (event) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    if (!event.repeat) void save(page);
  });
  const button = headerButton(ICONS.save, 'Save', () => save(page));
  button.classList.add('spare');
  button.title = 'Save the document as a file (Ctrl+S)';
  return needingPicture(page, button);
}

export function columnsButton(page: Page): HTMLElement {
  const button = headerButton(ICONS.columns, 'Columns', () =>
    page.attempt(async () => (await import('../dialogs/columns.js')).chooseColumns(page, page.subject)),
  );
  button.title = 'Change how this table is read: columns, direction, decimal mark, encoding';
  button.hidden = true;
  page.watch(() => {
    button.hidden = !page.subject.table;
    // Once the user has moved on, this button is reminder enough.
    page.notices.dismiss('table');
  });
  return button;
}

export function shareButton(page: Page): HTMLElement {
  const share = async (): Promise<void> => (await import('../dialogs/share.js')).share(page);
  return needingPicture(
    page,
    headerButton(ICONS.share, 'Share', () => page.attempt(share)),
  );
}

export function exportMenu(page: Page): HTMLElement {
  const element = menu(ICONS.export, 'Export', () => [
    {
      label: 'Picture…',
      notes: ['SVG or PNG, for papers and slides.'],
      act: () => page.attempt(async () => (await import('../dialogs/picture.js')).exportPicture(page)),
    },
    {
      label: 'Interactive HTML',
      notes: ['One file with the viewer in it. It works offline.'],
      act: () => page.attempt(async () => (await import('../dialogs/hidden-data.js')).exportHtml(page)),
    },
    { label: 'ChordLink document', notes: ['Save it to go on working later.'], act: () => save(page) },
    'The network, for other tools',
    ...Object.entries({ GraphML: 'graphml', GEXF: 'gexf', GML: 'gml' } as const).map(([label, format]) => ({
      label,
      act: () =>
        page.attempt(async () => (await import('../saving/downloads.js')).downloadNetwork(page, format)),
    })),
    'CSV, for a spreadsheet',
    ...Object.entries({ Nodes: 'nodes', Edges: 'edges', Clusters: 'clusters' } as const).map(
      ([label, name]) => ({
        label,
        act: () =>
          page.attempt(async () => (await import('../saving/downloads.js')).downloadTable(page, name)),
      }),
    ),
  ]);
  return needingPicture(page, element);
}

export function aboutButton(page: Page): HTMLElement {
  const button = headerButton(ICONS.about, 'About', () =>
    page.attempt(async () => (await import('../dialogs/about.js')).about()),
  );
  button.classList.add('compact');
  return button;
}
