// Text that is safe in an address and in HTML alike: gzip, then base64url without padding.
import { gunzip } from '../../formats/text/gunzip.js';
import { inSlices } from '../../slices.js';

/** A multiple of three, so that pieces of base64 join without padding. */
const PIECE = 3 * 4096;

export async function pack(content: Blob, signal?: AbortSignal): Promise<string> {
  const zipped = content.stream().pipeThrough(new CompressionStream('gzip'), { signal });
  const bytes = new Uint8Array(await new Response(zipped).arrayBuffer());
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE)));
  return text.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

/** Stops once more than `mostBytes` are out. Rejects if the text is damaged. */
export async function unpackBytes(
  text: string,
  maxBytes = Infinity,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const zipped = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  return inSlices(gunzip(zipped, maxBytes + 1), { signal });
}

/** Gives nothing if the content is longer than `mostBytes`. */
export async function unpack(
  text: string,
  maxBytes: number,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const bytes = await unpackBytes(text, maxBytes, signal);
  return bytes.length > maxBytes ? undefined : new TextDecoder().decode(bytes);
}
