import { autoCluster, linkStyleOf } from '../../diagram/model/automatic.js';
import { createModel } from '../../diagram/model/create.js';
import { isRecord, openDocument, parseDocument } from '../../diagram/model/document.js';
import type { Model } from '../../diagram/model/model.js';
import type { SavedDiagram } from '../../diagram/types.js';
import type { FileOptions, NamedFile } from '../../formats/files.js';
import { savedDocumentIn } from '../../formats/saved.js';
import type { Seen } from '../../interact/navigator.js';
import { readInBackground } from '../../jobs/read.js';
import { nextTurn } from '../../pacer.js';
import { fileDisplay } from './file-display.js';
import { savedDisplay } from '../settings.js';
import { weighInSlices } from '../../diagram/columns/weighing.js';
import { compileCore } from '../../wasm/load.js';
import type { Tasks, Work } from '../tasks.js';
import type { Content, Loader, Source } from '../../element/types.js';

export type { Content, Loader, Source };

export interface Opened {
  model: Model;
  /** How the picture came about. */
  origin: 'document' | 'carried' | 'positions' | 'automatic';
  display?: unknown;
  view?: Seen;
  document?: SavedDiagram;
}

export async function readContent(files: NamedFile[], options: FileOptions): Promise<Content> {
  const saved = await savedDocumentIn(files, options.signal);
  return saved === undefined ? readInBackground(files, options) : parseDocument(saved);
}

/** By default without credentials, so that a link cannot make a browser show what only its user may see. */
export async function fetchFile(
  url: string,
  signal: AbortSignal,
  credentials: RequestCredentials = 'omit',
): Promise<NamedFile> {
  const response = await fetch(url, { credentials, signal }).catch((error: unknown) => {
    signal.throwIfAborted();
    throw new Error(
      `${url} could not be fetched. Check the address, and that its server allows other sites to read it (CORS).`,
      { cause: error },
    );
  });
  if (!response.ok)
    throw new Error(
      `${url} could not be fetched: the server answered ${response.status} ${response.statusText}`.trim() +
        '.',
    );
  const name = url.startsWith('data:') ? '' : (url.split(/[?#]/)[0].split('/').at(-1) ?? '');
  return { name, bytes: new Uint8Array(await response.arrayBuffer()) };
}

export function fetching(url: string, credentials?: RequestCredentials): Loader {
  return async (progress) => readContent([await fetchFile(url, progress.signal, credentials)], progress);
}

async function contentOf(source: Source, { signal, step }: Work): Promise<Content> {
  const progress = { signal, onProgress: step('Loading') };
  if (typeof source === 'function') return source(progress);
  const name = source instanceof File ? source.name : '';
  const given = source instanceof Blob ? await source.arrayBuffer() : source;
  const bytes = given instanceof ArrayBuffer ? new Uint8Array(given) : given;
  return typeof bytes === 'string' || bytes instanceof Uint8Array
    ? readContent([{ name, bytes }], progress)
    : bytes;
}

export function viewOf(view: unknown): Seen | undefined {
  const isView =
    isRecord(view) && [view.x, view.y, view.radius].every(Number.isFinite) && Number(view.radius) > 0;
  if (!isView) return undefined;
  const aspect = Number(view.aspect) > 0 ? Number(view.aspect) : undefined;
  return { x: Number(view.x), y: Number(view.y), radius: Number(view.radius), aspect };
}

/** Makes a finished picture of a source, beside the one in view. `previous` hands on its places and clusters. */
export async function openSource(
  source: Source,
  tasks: Tasks,
  work: Work,
  previous?: Model,
): Promise<Opened> {
  // The core downloads beside the data. If it fails, it is tried again and reported below.
  compileCore().catch(() => {});
  const content = await contentOf(source, work);
  work.signal.throwIfAborted();
  if (isRecord(content) && 'format' in content) {
    return {
      model: await openDocument(content),
      origin: 'document',
      display: savedDisplay(content.display),
      view: viewOf(content.view),
      document: content,
    };
  }
  const { model, isCarried } = previous
    ? await (await import('../../diagram/model/carry-over.js')).carryOver(previous, content, work.signal)
    : { model: await createModel(content, { laysOut: true }), isCarried: false };
  // A picture that goes on keeps the colours and sizes that its user chose.
  const display = isCarried ? undefined : fileDisplay(model.network.graph);
  const { isPlaced } = model;
  try {
    await Promise.all([
      isPlaced || autoCluster(model, tasks.layoutOptions(model, work, 'Finding clusters'), true),
      // The first picture needs this, and the page is idle while a worker lays out.
      nextTurn().then(() => weighInSlices(model.network)),
    ]);
  } catch (error) {
    model.dispose();
    throw error;
  }
  return { model, origin: !isPlaced ? 'automatic' : isCarried ? 'carried' : 'positions', display };
}

/** A style of links that the host names wins over a document's, and over the straight links of a file's own drawing. */
export async function imposeLinks({ model, origin }: Opened, tasks: Tasks, work: Work): Promise<void> {
  if (tasks.links === 'auto' || origin === 'carried') return;
  const before = linkStyleOf(model);
  try {
    await tasks.restyle(model, tasks.links, work);
    if (linkStyleOf(model) !== before) model.forgetHistory();
  } catch (error) {
    model.dispose();
    throw error;
  }
}
