import { previewFiles, type FileOptions, type TablePreview } from '../../formats/files.js';
import { withLikelyDirection } from '../../formats/table/direction.js';
import type { Graph } from '../../graph.js';
import { readInBackground } from '../../jobs/read.js';
import { messageOf } from '../../message.js';
import { h, refill } from '../../ui/dom.js';
import { button } from '../../ui/widgets.js';
import { bytesOf } from '../opening/read-files.js';
import { offerOtherDirection, openReading } from '../opening/reread.js';
import type { Page, Subject, Table } from '../page.js';
import { columnForm, hasRoles, previewTable, shapeForm } from './column-form.js';
import { Dialog, note } from './dialog.js';
import { networkPreview } from './network-preview.js';

type Preview = TablePreview & { name: string };

async function previewOf({ files, options }: Table): Promise<Preview> {
  const preview = await previewFiles(files, options);
  if (!preview) throw new Error('That file is no table, so it cannot be a node table.');
  return preview;
}

/** Larger tables would take too long to read again at each change. */
const MAX_PREVIEWED_BYTES = 2_000_000;

/** The table with all that its preview guessed made explicit, so that it is read as it is shown. */
function settled(table: Table, preview: Preview): Table {
  const { shape, projection, separator, columns } = preview;
  const own = hasRoles(preview) ? { columns, separator } : {};
  return { ...table, options: { ...table.options, shape, projection, ...own } };
}

/** The network that a table gives, or why it gives none. Nothing for a large table. */
async function tryReading(table: Table, preview: Preview): Promise<Graph | Error | undefined> {
  const { files, options } = settled(table, preview);
  if (files.reduce((size, { bytes }) => size + bytes.length, 0) > MAX_PREVIEWED_BYTES) return undefined;
  try {
    return await withLikelyDirection(await readInBackground(files, options), preview);
  } catch (error) {
    return new Error(messageOf(error));
  }
}

function nodeTableRow({ files }: Table, { name }: Preview, choose: (file?: File) => void): HTMLElement {
  const picker: HTMLInputElement = h('input', {
    type: 'file',
    hidden: true,
    onchange: () => picker.files?.length && choose(picker.files[0]),
  });
  const others = files.filter((file) => file.name !== name).map((file) => file.name);
  return h(
    'div',
    { class: 'beside' },
    note(others.length > 0 ? `Node table: ${others.join(', ')}` : 'A node table adds labels and attributes.'),
    others.length > 0 ? button('Remove', () => choose()) : button('Add a node table…', () => picker.click()),
    picker,
  );
}

/** Lets the user say how a subject's table is to be read, and opens it so. */
export async function chooseColumns(page: Page, subject: Subject): Promise<void> {
  if (!subject.table) return;
  let table = subject.table;
  let preview = await previewOf(table);
  const doubts = preview.ambiguous ? preview.doubts : [];
  const dialog = new Dialog(`Columns of ${preview.name}`, { isWide: true });
  const outcome = h('div', {
    class: 'network',
    role: 'group',
    'aria-label': 'The resulting network',
    'aria-live': 'polite',
  });
  let wasReadDirected: boolean | undefined;
  const isDirected = (): boolean =>
    table.options.directed ?? wasReadDirected ?? preview.seemsDirected ?? preview.directed;

  const change = async (changed: Table | Promise<Table>): Promise<void> => {
    try {
      preview = await previewOf(await changed);
      table = await changed;
      dialog.complain();
    } catch (error) {
      dialog.complain(error);
    }
    fill();
    await showNetwork();
  };
  // A choice of columns alone would make any table an edge list, so the shape in view goes with each change.
  const changeOptions = (changes: FileOptions): Promise<void> => {
    const { shape, projection, separator } = preview;
    const kept = 'encoding' in changes ? {} : { shape, projection, separator };
    return change({ ...table, options: { ...table.options, ...kept, ...changes } });
  };
  async function showNetwork(): Promise<void> {
    const shown = preview;
    const read = await tryReading(table, shown);
    if (shown !== preview) return;
    refill(outcome, ...networkPreview(read));
    // Only the whole of a matrix tells whether it is symmetric.
    const was = isDirected();
    wasReadDirected = read && !(read instanceof Error) ? read.directed : undefined;
    if (isDirected() !== was) fill();
  }
  const withNodeTable = async (file?: File): Promise<Table> => {
    const edgeList = table.files.filter(({ name }) => name === preview.name);
    return { ...table, files: file ? [...edgeList, await bytesOf(file)] : edgeList };
  };
  function fill(): void {
    const isText = table.files.every(({ bytes }) => typeof bytes === 'string');
    dialog.fill(
      doubts.length > 0 &&
        !table.options.columns &&
        !table.options.shape &&
        h('p', { class: 'doubt' }, `Please check: ${doubts.join(' ')}`),
      shapeForm(preview, table.options, changeOptions),
      previewTable(preview),
      columnForm(preview, table.options, isText, isDirected(), changeOptions),
      outcome,
      nodeTableRow(table, preview, (file) => change(withNodeTable(file))),
    );
  }
  const open = async (): Promise<void> => {
    const chosen = settled(table, preview);
    const graph = await dialog.run('Reading', ({ signal, onProgress }) =>
      readInBackground(chosen.files, { ...chosen.options, signal, onProgress }),
    );
    if (!graph) return;
    dialog.close();
    const likely = await withLikelyDirection(graph, preview);
    if (likely !== graph) chosen.options.directed = true;
    const isOpen = await openReading(
      page,
      { name: preview.name, isUnsaved: subject.isUnsaved, table: chosen },
      likely,
    );
    if (isOpen && likely !== graph) offerOtherDirection(page);
  };
  fill();
  dialog.offer({ Open: open }).focus();
  await showNetwork();
}
