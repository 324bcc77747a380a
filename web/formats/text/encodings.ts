// Bytes that are not plain UTF-8: gzip, UTF-16, legacy code pages, and files that are no text at all.
import type { Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { gunzip, isGzip } from './gunzip.js';
import { lineCounter } from './lines.js';

const BINARY_FILES: [start: string, advice: string][] = [
  ['PK\x03\x04', 'a zip archive or an Excel workbook inside gzip. Unpack it first'],
  [
    '\xd0\xcf\x11\xe0',
    'an old Excel workbook (.xls), one with a password, or another Office file. Save it as .xlsx with no password, or as CSV',
  ],
  ['BZh91AY', 'compressed with bzip2. Unpack it first'],
  ['\xfd7zXZ', 'compressed with xz. Unpack it first'],
  ['%PDF-', 'a PDF document, not a network'],
  ['\x89PNG', 'a picture, not a network'],
  ['\xff\xd8\xff', 'a picture, not a network'],
  ['\xff\xfe\0\0', 'UTF-32 text. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32 text. Save it as UTF-8'],
];

export function* decodeBytes(input: Uint8Array, job: Job, wanted: number): Task<string> {
  const bytes = isGzip(input) ? yield* gunzip(input, wanted) : input;
  return toText(bytes.subarray(0, wanted), bytes.length >= wanted, job);
}

function toText(bytes: Uint8Array, isCut: boolean, job: Job): string {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const binary = BINARY_FILES.find(([signature]) => start.startsWith(signature));
  if (binary) throw new ReadError(`This file is ${binary[1]}.`);
  const known = markedEncoding(start) ?? job.options.encoding ?? unmarkedUtf16(start);
  const text = known ? decodeAs(known, bytes) : new TextDecoder().decode(bytes, { stream: isCut });
  const firstFault = text.indexOf('\ufffd');
  if (firstFault < 0) return text;

  const line = lineCounter(text.slice(0, firstFault).replace(/\r\n?/g, '\n'))(firstFault);
  if (known || isMostlyUtf8(text, bytes)) {
    job.warn('Some characters are damaged and show as \ufffd', line);
    return text;
  }
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  if (!declared) job.warn('The text is not UTF-8, so it was read as Windows-1252 (Latin-1)', line);
  return decodeAs(declared ?? 'windows-1252', bytes);
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  return start.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

/** Every format is rich in ASCII, whose UTF-16 form has a zero in every other byte. */
function unmarkedUtf16(start: string): string | undefined {
  const zeros = [0, 0];
  for (let at = 0; at < start.length; at++) if (start[at] === '\0') zeros[at % 2]++;
  if (zeros[1] > 4 * zeros[0] + 1) return 'utf-16le';
  return zeros[0] > 4 * zeros[1] + 1 ? 'utf-16be' : undefined;
}

/** Legacy text is seldom valid UTF-8 by chance, so a few faults among sound characters are damage. */
function isMostlyUtf8(text: string, bytes: Uint8Array): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0 || isValidUtf8(bytes);
}

function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new ReadError(`The encoding ${quote(encoding)} is not known. Save the file as UTF-8.`);
  }
}
