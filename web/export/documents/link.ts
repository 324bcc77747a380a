// A link's fragment is `doc=VERSION.LENGTH.DATA`. docs/documents.md describes it.
import { parseDocument } from '../../diagram/model/document.js';
import type { SavedDiagram } from '../../diagram/types.js';
import { pack, unpack } from './packing.js';

const VERSION = 1;
/** Firefox opens no longer address. */
const MAX_CHARACTERS = 1_000_000;
const MAX_MEGABYTES = 32;

const ASK_AGAIN = 'Ask for it again, or for the picture as an HTML file.';
const refusal = (cause: string): Error => new Error(`This link ${cause} ${ASK_AGAIN}`);
const damaged = (): Error => refusal('is damaged: some of its characters were changed on the way.');

/** The fragment for a document's JSON, without its `#`. None if it is more than a link may hold. */
export async function toFragment(json: Blob, signal?: AbortSignal): Promise<string | undefined> {
  if (json.size > MAX_MEGABYTES * 2 ** 20) return undefined;
  const data = await pack(json, signal);
  return data.length > MAX_CHARACTERS ? undefined : `doc=${VERSION}.${data.length}.${data}`;
}

/** The document in a fragment's `doc`. White space in it, and punctuation after it, come from mail and chats. */
export async function fromLink(doc: string, signal?: AbortSignal): Promise<SavedDiagram> {
  const text = doc.replace(/\s+/g, '');
  const version = Number(/^(\d+)\./.exec(text)?.[1]);
  if (version > VERSION)
    throw new Error(
      `This link is from a newer ChordLink (link format ${version}; this one reads up to ${VERSION}). Update to open it.`,
    );
  if (/^(?:\d+\.?\d*)?$/.test(text)) throw refusal('was cut off before its data began.');
  const head = /^1\.(\d+)\./.exec(text);
  if (!head) throw damaged();

  const length = Number(head[1]);
  if (length > MAX_CHARACTERS)
    throw refusal(`is too large: it has more than ${MAX_CHARACTERS.toLocaleString('en')} characters.`);
  const data = text.slice(head[0].length, head[0].length + length);
  if (data.length < length) {
    const [got, wanted] = [data.length, length].map((count) => count.toLocaleString('en'));
    throw refusal(`was cut off: only ${got} of its ${wanted} characters arrived.`);
  }
  const json = await unpack(data, MAX_MEGABYTES * 2 ** 20, signal).catch(() => {
    signal?.throwIfAborted();
    throw damaged();
  });
  if (json === undefined) throw refusal(`is too large: it unpacks to more than ${MAX_MEGABYTES} MB.`);
  return parseDocument(json);
}
