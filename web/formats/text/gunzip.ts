import { waitFor, type Task } from '../../slices.js';
import { ReadError } from '../error.js';
import { checkSize } from '../shared/limits.js';

// Input is fed in small pieces, because each may unzip at once to a thousand times its size.
const PIECE = 16_384;

export const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Unzips until `wanted` bytes are out, and refuses as soon as the size limit is passed. */
export function* gunzip(bytes: Uint8Array, wanted: number): Task<Uint8Array> {
  const reader = pieces(bytes).pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    while (size < wanted) {
      const { value } = yield* waitFor(reader.read().catch(damaged));
      if (!value) break;
      checkSize((size += value.length));
      chunks.push(value);
    }
  } finally {
    // Cancelling a stream that has failed only repeats its error.
    reader.cancel().catch(() => {});
  }
  const whole = new Uint8Array(size);
  for (const chunk of chunks.reverse()) whole.set(chunk, (size -= chunk.length));
  return whole;
}

function pieces(bytes: Uint8Array): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(stream) {
      if (offset < bytes.length) stream.enqueue(new Uint8Array(bytes.subarray(offset, (offset += PIECE))));
      else stream.close();
    },
  });
}

function damaged(): never {
  throw new ReadError('The gzip data is damaged or cut short.');
}
