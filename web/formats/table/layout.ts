// Finds the shape of a table from its first lines: the delimiter, and where the title and comments end.
import { ReadError } from '../error.js';
import { checkLimit } from '../shared/limits.js';
import { toNumber } from '../shared/values.js';
import { endOfLine } from '../text/lines.js';
import { findDelimiter, maxUsual } from './delimiter.js';
import { findEnds, namesNodeTable } from './names.js';
import { type Row, rowOf, splitRows, type Start } from './rows.js';

const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 131_072;
/** However long they are, so that a wide matrix shows more than its header. */
const MIN_LINES = 4;

/** A mark with text straight after it may as well start a hashtag or a percentage. */
const SURE_COMMENT = /^(?:[#%](?:[ #%]|$)|\/\/\s)/;

export interface Layout extends Start {
  /** The first rows, of which the first may be a header. */
  sample: Row[];
  /** The most usual number of cells. */
  width: number;
  /** What stands above the table. */
  preamble: Line[];
  /** The first lines, without comments but with any title. */
  lines: Line[];
  /** Where the sampled text ends, and whether that is the end of the table. */
  end: number;
  isWhole: boolean;
}

type Shape = Pick<Layout, 'delimiter' | 'width'>;

interface Line {
  text: string;
  offset: number;
  line: number;
}

export function findLayout(text: string): Layout {
  const lines = firstLines(text);
  const content = lines.filter((line) => !SURE_COMMENT.test(line.text) && !/^"?sep=/i.test(line.text));
  if (!content.length) throw new ReadError('The file holds only comments.');
  const delimiter = findDelimiter(content.map((line) => line.text));
  const rows = content.map((line) => rowOf(line.text, delimiter));
  for (const [at, { cells }] of rows.entries()) checkLimit('columns', cells.length, content[at].line);
  const first = content[findFirstRow(rows, shapeOf(rows, delimiter))];

  const end = endOfLine(text, lines[lines.length - 1].offset);
  const isWhole = !/[^\s,;]/.test(text.slice(end, end + SAMPLE_CHARACTERS));
  const layout = startingAt(text, { delimiter, lines: content, preamble: lines, end, isWhole }, first);
  return { ...layout, sample: layout.sample.filter((row) => !isComment(row, layout)) };
}

function startingAt(
  text: string,
  { delimiter, lines, end, isWhole, ...known }: Omit<Layout, 'sample' | 'width' | 'offset' | 'line'>,
  { offset, line }: Line,
): Layout {
  const sample = splitRows(text.slice(offset, end), delimiter, line).rows;
  const preamble = [...new Set([...known.preamble, ...lines])]
    .filter((above) => above.line < line)
    .sort((a, b) => a.line - b.line);
  return { ...shapeOf(sample, delimiter), offset, line, preamble, lines, end, isWhole, sample };
}

/** The layout from a given line, for a table whose rows may be of any length. */
export function raggedFrom(text: string, layout: Layout, first: Line): Layout {
  const moved = startingAt(text, layout, first);
  return { ...moved, sample: moved.sample.filter((row) => !isRemark(row, moved)) };
}

export const isRemark = (row: Row, { delimiter }: Shape) => isComment(row, { delimiter, width: 2 });

/** Lines without the delimiter are titles, comments or the rest of a quoted cell, and say nothing of the width. */
function shapeOf(rows: Row[], delimiter: Shape['delimiter']): Shape {
  const opensRemark = (cell: string) => (delimiter === ' ' || cell.length > 1) && SURE_COMMENT.test(cell);
  const counted = rows.filter(({ cells }) => cells.length > 1 && !opensRemark(cells[0]));
  return { delimiter, width: maxUsual(counted.map((row) => row.cells.length)).value || 1 };
}

/** `#ash,#birch` is a row of hashtags; `#ash` alone, or `# ash,birch`, is a comment. */
export function isComment({ cells, isQuoted }: Row, { delimiter, width }: Shape): boolean {
  const mark = cells[0][0];
  if (mark !== '#' && mark !== '%' && mark !== '/') return false;
  if (isQuoted && cells.filter(Boolean).length > 1) return false;
  if (mark === '/') return SURE_COMMENT.test(`${cells[0]} `);
  const isHeader = cells.length === width && (findEnds(cells) !== undefined || namesNodeTable(cells));
  // Alone in its cell, the mark may head a column of row numbers.
  if (cells[0] === mark) return delimiter === ' ' || !isHeader;
  if (SURE_COMMENT.test(cells[0]) || cells.length < width) return true;
  return delimiter === ' ' && cells[1]?.[0] !== mark && !isHeader;
}

/** The lines that are not empty. Comments do not count towards the sample's size. */
function firstLines(text: string): Line[] {
  const lines: Line[] = [];
  let count = 0;
  let size = 0;
  for (
    let offset = 0, line = 1;
    offset < text.length && count < SAMPLE_LINES && (size < SAMPLE_CHARACTERS || count < MIN_LINES);
    line++
  ) {
    const end = endOfLine(text, offset);
    const content = text.slice(offset, Math.min(end, offset + SAMPLE_CHARACTERS)).replace(/^ +/, '');
    if (/[^\s,;]/.test(content)) {
      lines.push({ text: content, offset, line });
      if (!SURE_COMMENT.test(content)) [count, size] = [count + 1, size + content.length];
    }
    offset = end + 1;
  }
  return lines;
}

/** A known header, or else the first row that looks like those below it and not like a title. */
function findFirstRow(sample: Row[], { delimiter, width }: Shape): number {
  const rows = sample.map((row) => row.cells);
  const mayHead = (cells: string[]) => delimiter !== ' ' || Math.abs(cells.length - width) <= 1;
  const header = rows.slice(0, 30).findIndex((cells) => mayHead(cells) && namesEnds(cells, rows));
  if (header >= 0) return header;
  const first = sample.findIndex((row, at) => {
    const { cells } = row;
    if (isComment(row, { delimiter, width }) || cells.filter(Boolean).length < Math.min(2, width))
      return false;
    if (cells.length === width || namesNodeTable(cells)) return true;
    const below = rows.slice(at + 1);
    const isData = (cell: string) =>
      toNumber(cell) !== undefined || below.some((other) => other.includes(cell));
    const isFromR = cells.length === width - 1 && (row.isQuoted || (delimiter !== ' ' && countsUp(below)));
    return isFromR || cells.slice(0, 2).every(isData);
  });
  return Math.max(first, 0);
}

/** Names such as `node1` may also be data, and then they recur. */
export function namesEnds(cells: string[], rows: string[][]): boolean {
  const ends = findEnds(cells)?.map((column) => cells[column]);
  const recurs = (name: string) => rows.some((other) => other.includes(name) && !findEnds(other));
  return ends !== undefined && (/^(?:source|from)$/i.test(ends[0]) || !ends.some(recurs));
}

/** Whether the first column numbers the rows, as R does from 1 and pandas from 0. */
export function countsUp(rows: string[][]): boolean {
  const start = Number(rows[0]?.[0] === '1');
  return rows.length > 0 && rows.every((cells, at) => cells[0] === String(at + start));
}
