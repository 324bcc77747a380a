// Text that is safe in an address and in HTML alike: gzip, then base64url without padding.
import { gunzip } from '../formats/gunzip.js';
import { Job } from '../formats/job.js';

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

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

/** Gives nothing as soon as the content proves longer than `mostBytes`. Rejects if it is damaged. */
export async function unpack(
  text: string,
  mostBytes: number,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const bytes = await gunzip(fromBase64(text), new Job({ signal }), mostBytes + 1);
  return bytes.length > mostBytes ? undefined : new TextDecoder().decode(bytes);
}
