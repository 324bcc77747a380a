import { parseDocument } from '../../diagram/model/document.js';
import type { FileOptions, NamedFile } from '../../formats/files.js';
import { savedDocumentIn } from '../../formats/saved.js';
import { readInBackground } from '../../jobs/read.js';
import type { Work } from '../tasks.js';
import type { Content, Loader, Source } from './types.js';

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

export async function contentOf(source: Source, { signal, step }: Work): Promise<Content> {
  const progress = { signal, onProgress: step('Loading') };
  if (typeof source === 'function') return source(progress);
  const name = source instanceof File ? source.name : '';
  const given = source instanceof Blob ? await source.arrayBuffer() : source;
  const bytes = given instanceof ArrayBuffer ? new Uint8Array(given) : given;
  return typeof bytes === 'string' || bytes instanceof Uint8Array
    ? readContent([{ name, bytes }], progress)
    : bytes;
}
