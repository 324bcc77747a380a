// Takes a workbook's archive apart. The library would do so with no limit on the size and no check of the sums.
import type { Task } from '../../slices.js';
import { ReadError } from '../error.js';
import { checkSize } from '../shared/limits.js';
import { gunzip } from '../text/gunzip.js';

interface Entry {
  isStored: boolean;
  crc: number;
  size: number;
  data: Uint8Array;
}

/** The parts that hold no cells, names or formats: themes, drawings, pivot caches and the like. */
const UNUSED = /^xl\/(?:calcChain|theme|drawings|charts\/|pivot|externalLinks|comments|tables|media)/;
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is in the entry's Zip64 field. */
const WIDE = 0xffffffff;
const GZIP_HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];

export const damaged = () => new ReadError('The Excel workbook or zip archive is damaged or cut short.');

/** The XML parts by path. The stated sizes are checked first, and no part may grow past its own. */
export function* unzipWorkbook(bytes: Uint8Array): Task<Map<string, Uint8Array>> {
  checkSize(bytes.length);
  const entries = directoryOf(bytes);
  checkKind(entries);
  const wanted = [...entries].filter(([name]) => /^xl\/.*\.(?:xml|rels)$/.test(name) && !UNUSED.test(name));
  checkSize(wanted.reduce((sum, [, { size, data }]) => sum + Math.max(size, data.length), 0));
  const parts = new Map<string, Uint8Array>();
  for (const [name, entry] of wanted) parts.set(name, entry.isStored ? entry.data : yield* inflate(entry));
  return parts;
}

function directoryOf(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const entries = new Map<string, Entry>();
  try {
    let end = bytes.length - 22;
    while (long(end) !== END_OF_DIRECTORY) end--;
    const first = long(end + 16) === WIDE ? long(long(end - 12) + 48) : long(end + 16);
    for (
      let at = first;
      long(at) === DIRECTORY_ENTRY;
      at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
    ) {
      const nameEnd = at + 46 + short(at + 28);
      const [size, packed, header] = widened(
        [24, 20, 42].map((field) => long(at + field)),
        view,
        nameEnd,
      );
      const start = header + 30 + short(header + 26) + short(header + 28);
      const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
      entries.set(name, {
        isStored: short(at + 10) === 0,
        crc: long(at + 16),
        size,
        data: bytes.subarray(start, start + packed),
      });
    }
  } catch {
    // An offset led out of the file.
    throw damaged();
  }
  if (!entries.size) throw damaged();
  return entries;
}

function widened(numbers: number[], view: DataView, extra: number): number[] {
  if (!numbers.includes(WIDE)) return numbers;
  while (view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true);
  let at = extra - 4;
  return numbers.map((number) => (number === WIDE ? Number(view.getBigUint64((at += 8), true)) : number));
}

/** Dressed as gzip, the data can go through the platform's own decoder, which checks their sum and size. */
function* inflate({ data, crc, size }: Entry): Task<Uint8Array> {
  const gzip = new Uint8Array(data.length + 18);
  const view = new DataView(gzip.buffer);
  gzip.set(GZIP_HEADER);
  gzip.set(data, GZIP_HEADER.length);
  view.setUint32(gzip.length - 8, crc, true);
  view.setUint32(gzip.length - 4, size, true);
  try {
    const part = yield* gunzip(gzip, size + 1);
    if (part.length === size) return part;
  } catch {
    // Its error speaks of gzip, which the user never saw.
  }
  throw damaged();
}

function checkKind(entries: Map<string, Entry>): void {
  if (entries.has('xl/workbook.xml')) return;
  if (entries.has('xl/workbook.bin'))
    throw new ReadError('This is a binary Excel workbook (.xlsb). Save it as .xlsx or CSV.');
  if (entries.has('content.xml'))
    throw new ReadError('This is an OpenDocument file (.ods). Save it as .xlsx or CSV.');
  throw new ReadError(
    'This is a zip archive or a project file, and no Excel workbook. Unzip it, or export CSV or GraphML.',
  );
}
