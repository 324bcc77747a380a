import { inSlices, type Task } from '../../slices.js';
import { ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { checkSize } from '../shared/limits.js';
import { decodeBytes } from './encodings.js';

/** As a workbook is. */
export const isZip = (input: unknown): input is Uint8Array =>
  ArrayBuffer.isView(input) && [80, 75, 3, 4].every((byte, at) => (input as Uint8Array)[at] === byte);

/** The input as text with `\n` line ends, or only as much as its first `wanted` bytes hold. */
export const decode = (input: Uint8Array | string, job: Job, wanted?: number): Promise<string> =>
  inSlices(decoding(input, job, wanted), { signal: job.options.signal });

/** `decode` as a task. */
export function* decoding(input: Uint8Array | string, job: Job, wanted = Infinity): Task<string> {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new ReadError('The input must be a string or a Uint8Array.');
  checkSize(input.length);
  if (typeof input === 'string') return yield* tidy(input.slice(0, wanted));
  const plain = job.options.encoding ? undefined : plainText(input, wanted);
  return yield* tidy(plain ?? (yield* decodeBytes(input, job, wanted)));
}

/** Nothing unless the bytes are sound UTF-8. UTF-16 and some binary files can pass for that. */
function plainText(bytes: Uint8Array, wanted: number): string | undefined {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true });
    const text = decoder.decode(bytes.subarray(0, wanted), { stream: bytes.length >= wanted });
    return /^(?:%PDF|BZh|PK)/.test(text) || text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

function* tidy(raw: string): Task<string> {
  yield;
  // DOS ends a file with Ctrl-Z, and some exports pad it with zeros.
  let end = raw.length;
  while (raw[end - 1] === '\x1a' || raw[end - 1] === '\0') end--;
  const text = unfence(raw.slice(0, end).replace(/^\ufeff+/, ''));
  if (text.includes('\0')) throw new ReadError('This is a binary file, not text in a known network format.');
  return text.includes('\r') ? yield* unifyLineEnds(text) : text;
}

/** Text copied from a chat or a README often keeps its Markdown fence. */
function unfence(text: string): string {
  return text.startsWith('```') ? text.replace(/^```\w*|```\s*$/g, '') : text;
}

function* unifyLineEnds(text: string): Task<string> {
  const parts: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end += 2 ** 19;
    if (text[end] === '\n') end++;
    parts.push(text.slice(start, end).replaceAll('\r\n', '\n').replaceAll('\r', '\n'));
    yield;
  }
  return parts.join('');
}
