// From the command's files to a finished picture.
import { autoCluster, layOut, setLinks, suggestClusters } from '../diagram/model/automatic.js';
import { chanceWarning } from '../diagram/model/chance.js';
import { parseDocument } from '../diagram/model/document.js';
import type { Model } from '../diagram/model/model.js';
import type { SavedDiagram } from '../diagram/types.js';
import { fromPacked, packedInFile } from '../export/documents/html.js';
import { SIZES } from '../export/figure/sizes.js';
import { detect } from '../formats/detect.js';
import { previewFiles, readFiles, withSheets, type NamedFile } from '../formats/files.js';
import type { Columns } from '../formats/options.js';
import { readGraph } from '../formats/read.js';
import { savedDocumentIn } from '../formats/saved.js';
import { Job } from '../formats/shared/job.js';
import { withLikelyDirection } from '../formats/table/direction.js';
import { decode } from '../formats/text/decode.js';
import type { Graph } from '../graph.js';
import { counted } from '../numbers.js';
import { openTrail, trailDocument } from '../state/document.js';
import { pictureOf } from '../state/opening/file-display.js';
import { Scope } from '../state/scope/scope.js';
import { currencyWarning } from '../state/scope/words.js';
import { changeDisplay } from '../state/settings/display.js';
import type { Display } from '../state/settings/settings.js';
import { STANDARD_STREAM, type Command } from './arguments.js';
import { checkDisplay, completeDisplay } from './display.js';
import { readInput } from './files.js';
import { progressOf, warn } from './messages.js';

export interface Opened {
  /** The picture in view, which in a document may be a focus. */
  model: Model;
  display: Display;
  title: string;
  /** The whole network's document, with the foci that lead to that picture. */
  document(this: void): SavedDiagram;
}

async function documentIn(files: NamedFile[]): Promise<SavedDiagram | undefined> {
  const packed = files.map(packedInFile).find((each) => each !== undefined);
  if (packed !== undefined) return fromPacked(packed);
  const text = await savedDocumentIn(files);
  return text === undefined ? undefined : parseDocument(text);
}

/** A number that no column has for its name counts the columns from 1, as `cut` does. */
async function numberColumns(files: NamedFile[], { reading }: Command): Promise<Columns> {
  const { header } = reading.columns;
  const table = await previewFiles(files, { ...reading, columns: { header } }).catch(() => undefined);
  const names = table?.columns.header ? table.names : [];
  const entries = Object.entries(reading.columns).map(([role, column]: [string, unknown]) => [
    role,
    typeof column === 'string' && /^[1-9]\d*$/.test(column) && !names.includes(column)
      ? Number(column) - 1
      : column,
  ]);
  return Object.fromEntries(entries) as Columns;
}

async function graphIn(files: NamedFile[], command: Command): Promise<Graph> {
  const tables = await withSheets(files, command.reading);
  const columns = await numberColumns(tables, command);
  const options = { ...command.reading, columns, onProgress: progressOf('Reading') };
  if (command.nodeTable === undefined) return readFiles(tables, options);
  const [{ name, bytes }] = files;
  return readGraph(bytes, { ...options, name, nodeTable: (await readInput(command.nodeTable)).bytes });
}

/** `--measure shown` asks for the page's figures, and the page gives a table the direction that it seems to have. */
async function likelyGraphIn(files: NamedFile[], command: Command): Promise<Graph> {
  const graph = await graphIn(files, command);
  if (command.display.measure !== 'shown' || graph.directed || command.reading.directed === false)
    return graph;
  const table = await withSheets(files, command.reading)
    .then(async (tables) =>
      previewFiles(tables, { ...command.reading, columns: await numberColumns(tables, command) }),
    )
    .catch(() => undefined);
  const likely = table ? await withLikelyDirection(graph, table) : graph;
  if (likely !== graph)
    warn('Read the edges as directed, as the page does. Use --undirected if they are not.');
  return likely;
}

async function draw(
  model: Model,
  { layout, svg }: Command,
  weightBy: string,
  isDocument: boolean,
): Promise<void> {
  const { isAfresh, makesClusters, seed, links = isDocument ? undefined : 'auto' } = layout;
  const { width = svg.size && SIZES[svg.size].width, height = svg.size && SIZES[svg.size].height } = svg;
  const aspect = width && height ? Math.abs(width / height) : undefined;
  const options = { seed, aspect, links, weightBy, onProgress: progressOf('Laying out') };
  if (!makesClusters) model.dissolve([...model.scene.clusters.keys()]);
  if (isAfresh || !model.isPlaced) {
    if (!makesClusters || isDocument) return layOut(model, options);
    await autoCluster(model, options);
    const doubt = await chanceWarning(model, weightBy);
    return doubt === undefined ? undefined : warn(doubt);
  }
  if (isDocument || !makesClusters) return;
  warn("The file's own positions are kept. Use --afresh for a new layout.");
  const { groups } = model.network.graph;
  model.clusterAll(await suggestClusters(model, { ...options, groups: groups?.length ? groups : undefined }));
}

export async function open(command: Command): Promise<Opened> {
  const files = await Promise.all(command.inputs.map(readInput));
  const saved = await documentIn(files);
  if (saved && (files.length > 1 || command.nodeTable !== undefined))
    warn('A document opens by itself, so the other files were skipped.');
  const trail = saved ? await openTrail(saved) : [await pictureOf(await likelyGraphIn(files, command))];
  const inView = trail[trail.length - 1];
  const { model } = inView;
  model.network.graph.warnings?.forEach((warning) => warn(warning));
  checkDisplay(model, command, saved && inView.display.dateOrder);
  const given = changeDisplay(inView.display, { ...command.display, seed: command.layout.seed });
  const isAsked = command.display.showZeros === false || command.table.includesHidden;
  const zeros = saved || isAsked ? 0 : new Scope(model, given).hiddenZeros;
  if (zeros > 0)
    warn(`The picture hides ${counted(zeros, 'edge')} of weight zero. Use --show-zeros to draw all.`);
  await draw(model, command, given.weightBy, saved !== undefined);
  const { links = 'auto' } = command.layout;
  if (links !== 'auto') await setLinks(model, links);
  const display = await completeDisplay(model, given, command);
  const warning = model.columns.currency && currencyWarning(new Scope(model, display));
  if (warning) warn(warning);
  const title =
    command.title ?? (display.title || (typeof saved?.title === 'string' ? saved.title : files[0].name));
  const view = command.layout.isAfresh ? undefined : inView.view;
  const kept = { selection: saved?.selection, views: saved?.views, title, credit: saved?.credit };
  const document = (): SavedDiagram => trailDocument(trail.with(-1, { model, display, view }), kept);
  return { model, display, title, document };
}

const HEAD_BYTES = 2 ** 19;

/** Whether the inputs are bibliographies that can be merged, but for one that may be their node table. */
export async function areBibliographies({ inputs, reading: { encoding } }: Command): Promise<boolean> {
  const isOne = async (input: string): Promise<boolean> =>
    // Standard input can be read only once.
    input !== STANDARD_STREAM &&
    detect(await decode((await readInput(input)).bytes, new Job({ encoding }), HEAD_BYTES)) ===
      'bibliography';
  const found = await Promise.all(inputs.map((input) => isOne(input).catch(() => false)));
  return found.filter(Boolean).length >= inputs.length - 1;
}
