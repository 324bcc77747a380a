import Papa from 'papaparse';
import type { Task } from '../../slices.js';
import { ReadError } from '../error.js';
import { endOfLine, lineCounter, splitWords } from '../text/lines.js';

/** By trial. The rows of a larger chunk live long enough to burden the garbage collector. */
const CHUNK = 16_384;
const TAB = 9;
const NEWLINE = 10;
/** What gives `splitSpaced` more to do than to part words at spaces and tabs. */
const NOT_JUST_WORDS = /["#}]|[^\S \t\n]/;

/** A space stands for any run of white space. */
export type Delimiter = '\t' | ';' | '|' | ',' | ' ';

export interface Row {
  /** Trimmed. */
  cells: string[];
  line: number;
  /** Whether the line starts with a quotation mark. */
  isQuoted: boolean;
  /** The row's first line as written, if quotation marks are near. */
  raw?: string;
}

/** Where a table's rows start, and what parts their cells. */
export interface Start {
  delimiter: Delimiter;
  offset: number;
  line: number;
}

/** Visits each row that is not empty. */
export function* scanRows(text: string, start: Start, visit: (row: Row) => void): Task {
  let { offset, line } = start;
  for (let size = CHUNK; offset < text.length;) {
    const end = endOfLine(text, offset + size);
    const chunk = text.slice(offset, end);
    const { rows, fault } = splitRows(chunk, start.delimiter, line);
    // A quoted cell may run past the chunk. Doubling keeps the retries linear in all.
    if (fault?.code === 'MissingQuotes' && end < text.length) size *= 2;
    else if (fault) throw quoteError(fault.code, fault.line);
    else {
      for (const row of rows) visit(row);
      line += lineCounter(chunk)(chunk.length);
      offset = end + 1;
      size = CHUNK;
    }
    yield { share: (0.8 * offset) / text.length };
  }
}

export function splitRows(chunk: string, delimiter: Delimiter, firstLine: number): Split {
  const split = splitStrictly(chunk, delimiter, firstLine);
  if (!split.fault || delimiter !== '\t') return split;
  // Most programs write tabbed text without quoting, so a cell may simply start with a quoted word.
  const quoted = chunk.replace(
    /(?<=^|\t)"[^"\t\n]+" *[^"\s][^\t\n]*/gm,
    (cell) => `"${cell.replaceAll('"', '""')}"`,
  );
  return quoted === chunk ? split : splitStrictly(quoted, delimiter, firstLine);
}

interface Split {
  rows: Row[];
  fault?: { code: string; line: number };
}

function splitStrictly(chunk: string, delimiter: Delimiter, firstLine: number): Split {
  const hasQuotes = chunk.includes('"');
  // An accent typed in two ways must not make two nodes.
  const text = (delimiter === ' ' ? chunk : dropSpaceBeforeQuotes(chunk, delimiter)).normalize();
  const isPlain = delimiter === ' ' ? !NOT_JUST_WORDS.test(text) : !hasQuotes;
  const { data, errors } = isPlain
    ? { data: splitPlain(text, delimiter), errors: [] }
    : delimiter === ' '
      ? { data: text.split('\n').map(splitSpaced), errors: [] }
      : Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const rows: Row[] = [];
  const lines = hasQuotes ? text.split('\n') : [];
  let line = firstLine;
  for (const cells of data) {
    const raw = hasQuotes ? lines.at(line - firstLine) : undefined;
    const row = { cells, line, isQuoted: raw?.[0] === '"', raw };
    line++;
    for (let at = 0; at < cells.length; at++) {
      if (hasQuotes) line += lineCounter(cells[at])(Infinity) - 1;
      cells[at] = cells[at].trim();
    }
    if (cells.some(Boolean)) rows.push(row);
  }
  const [error] = errors;
  return {
    rows,
    fault: error && { code: error.code, line: firstLine + lineCounter(text)(error.index ?? 0) - 1 },
  };
}

/** The cells of text without quotation marks, in one pass. */
function splitPlain(text: string, delimiter: Delimiter): string[][] {
  const mark = delimiter.charCodeAt(0);
  const isSpaced = delimiter === ' ';
  const rows: string[][] = [];
  const cells: string[] = [];
  for (let at = 0, start = 0, count = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : NEWLINE;
    if (code !== mark && code !== NEWLINE && !(isSpaced && code === TAB)) continue;
    if (!isSpaced || at > start) cells[count++] = text.slice(start, at);
    start = at + 1;
    if (code !== NEWLINE) continue;
    rows.push(cells.slice(0, count));
    count = 0;
  }
  return rows;
}

/** Whether a cell was written without quotation marks. */
export function isBare({ raw }: Row, column: number, delimiter: Delimiter): boolean {
  const cells = raw?.replace(/"[^"]*"/g, '"');
  return !(delimiter === ' ' ? cells?.match(/\S+/g) : cells?.split(delimiter))?.[column]?.includes('"');
}

/** One line, split by itself. */
export const rowOf = (line: string, delimiter: Delimiter): Row =>
  splitRows(line, delimiter, 1).rows[0] ?? { cells: [''], line: 1, isQuoted: false };

/** People type `a, "b, c"`, where CSV would take the quotes for text. */
function dropSpaceBeforeQuotes(chunk: string, delimiter: Delimiter): string {
  if (!chunk.includes(' "')) return chunk;
  return chunk.replace(new RegExp(`("[^"]*")|(?<=[${delimiter}\n]|^) +(?=")`, 'g'), '$1');
}

/** networkx ends each line with a Python dictionary, which stays one cell. A `#` word starts a comment. */
function splitSpaced(line: string): string[] {
  const brace = line.trimEnd().endsWith('}') ? line.indexOf(' {') : -1;
  if (brace > 0) return [...splitWords(line.slice(0, brace)), line.slice(brace)];
  const words = splitWords(line);
  const comment = words.indexOf('#', 2);
  return comment < 0 ? words : words.slice(0, comment);
}

function quoteError(code: string, line: number): ReadError {
  if (code === 'MissingQuotes')
    return new ReadError('A cell opens a quotation mark that is never closed.', line);
  const advice = 'Close the quotes at the end of the cell, and write a quotation mark inside it twice.';
  return new ReadError(`A quoted cell has a stray or missing quotation mark. ${advice}`, line);
}
