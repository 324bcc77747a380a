// The cells of a DL file, whether it lists them or writes out whole matrices.
import { stepCounter, type Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { checkLimit } from '../shared/limits.js';
import { toNumber } from '../shared/values.js';
import { linesOf } from '../text/lines.js';
import { wordsOf, type Header } from './header.js';

export interface Cell {
  matrix: number;
  row: number;
  column: number;
  weight?: number;
  line: number;
}

/** The rows or the columns. */
export interface Side {
  labels: string[];
  count: number;
}

export interface Data {
  cells: Cell[];
  rows: Side;
  columns: Side;
}

const MISSING = /^(?:\.|-|na|n\/a|nan)$/i;
/** UCINET stores a missing value as 1E38. */
const MIN_MISSING = 1e37;

function valueOf(word: string, line: number, job: Job): number {
  const value = MISSING.test(word) ? MIN_MISSING : toNumber(word);
  if (value === undefined) throw new ReadError(`Expected a number but found ${quote(word)}.`, line);
  if (value < MIN_MISSING) return value;
  job.warn('Made no edge of a missing value', line);
  return 0;
}

export function* readMatrices(body: string, header: Header, job: Job): Task<Data> {
  const { layout, embeds, labels, hasDiagonal, matrices } = header;
  const rows = { labels: [...labels.row], count: header.rows ?? labels.row.length };
  const columns = { labels: [...labels.column], count: header.columns ?? labels.column.length };
  if (!rows.count || !columns.count)
    throw new ReadError('A DL matrix must give its size, as in "N=5".', header.line);
  const size = `${rows.count} rows and ${columns.count} columns`;
  if (layout !== 'fullmatrix' && rows.count !== columns.count)
    throw new ReadError(`Half a matrix must be square, but this has ${size}.`, header.line);
  const lines = linesOf(body);
  let words: string[] = [];
  let at = 0;
  let line = header.line;
  const hasMore = (): boolean => {
    while (at === words.length) {
      const { value, done } = lines.next();
      if (done) return false;
      [words, at, line] = [
        wordsOf(value.content).filter((word) => word !== '!'),
        0,
        header.line + value.line - 1,
      ];
    }
    return true;
  };
  const next = (): string => {
    if (!hasMore())
      throw new ReadError(`The data end too soon for ${size}. The file may be cut short.`, line);
    return words[at++];
  };

  const cells: Cell[] = [];
  const due = stepCounter();
  // A matrix of one cell without its diagonal takes no data, however many there are.
  for (let matrix = 0; matrix < matrices && (matrix === 0 || rows.count * columns.count > 1); matrix++) {
    const readLabel = (side: Side, index: number): void => {
      const label = next();
      if (matrix === 0) side.labels[index] = label;
      else if (label !== side.labels[index])
        throw new ReadError(`Expected the labels of the first matrix, but found ${quote(label)}.`, line);
    };
    if (embeds.column) for (let column = 0; column < columns.count; column++) readLabel(columns, column);
    for (let row = 0; row < rows.count; row++) {
      if (embeds.row) readLabel(rows, row);
      const end = layout === 'lowerhalf' ? Math.min(row + 1, columns.count) : columns.count;
      for (let column = layout === 'upperhalf' ? row : 0; column < end; column++) {
        const weight = column === row && !hasDiagonal ? 0 : valueOf(next(), line, job);
        if (weight) checkLimit('edges', cells.push({ matrix, row, column, weight, line }), line);
        if (due()) yield { share: (0.8 * row) / rows.count / matrices };
      }
    }
  }
  if (hasMore()) throw new ReadError(`There are more data than ${size} hold.`, line);
  return { cells, rows, columns };
}

/** Finds a row or column by its label or number. One that is new is added. */
function finder(side: Side, stated: number | undefined, isEmbedded: boolean, job: Job) {
  // UCINET takes no notice of case.
  const places = new Map(side.labels.map((label, at) => [label.toLowerCase(), at]));
  return (word: string, line: number): number => {
    let place = !isEmbedded && /^\d+$/.test(word) ? Number(word) - 1 : places.get(word.toLowerCase());
    if (place === undefined && isEmbedded) {
      places.set(word.toLowerCase(), (place = side.labels.push(word) - 1));
      if (place === stated)
        job.warn(`The data name more than the ${stated} nodes that the file declares`, line);
    }
    if (place === undefined)
      throw new ReadError(
        `${quote(word)} is no node's number. If it is a name, add "labels embedded".`,
        line,
      );
    if (!isEmbedded && (place < 0 || place >= (stated ?? Infinity)))
      throw new ReadError(
        `There is no node ${quote(word)}: they count from 1${stated ? ` to ${stated}` : ''}.`,
        line,
      );
    if (isEmbedded && side.labels[place] !== word)
      job.warn('Took names that differ only in case for one node', line, word);
    checkLimit('nodes', (side.count = Math.max(side.count, place + 1)), line);
    return place;
  };
}

export function* readLists(body: string, header: Header, job: Job): Task<Data> {
  const { labels, embeds, hasTwoSides } = header;
  const sideOf = (names: string[], count = names.length): Side => ({ labels: [...names], count });
  const rows = sideOf(labels.row.length || hasTwoSides ? labels.row : labels.column, header.rows);
  const columns = hasTwoSides ? sideOf(labels.column, header.columns) : rows;
  const findRow = finder(rows, header.rows, embeds.row, job);
  const findColumn = hasTwoSides ? finder(columns, header.columns, embeds.column, job) : findRow;
  const cells: Cell[] = [];
  let matrix = 0;
  const due = stepCounter();
  for (const each of linesOf(body)) {
    if (due()) yield { share: 0.8 * each.share };
    const line = header.line + each.line - 1;
    const [first, ...rest] = wordsOf(each.content);
    if (first === '!' || first === '|') matrix++;
    if (first === undefined || first === '!' || first === '|') continue;
    const row = findRow(first, line);
    const isEdge = header.layout === 'edgelist';
    if (isEdge && rest.length > 2)
      throw new ReadError(
        'Expected two nodes and perhaps a weight. Put quotes round a name with spaces.',
        line,
      );
    const weight = isEdge && rest.length === 2 ? valueOf(rest[1], line, job) : undefined;
    for (const word of isEdge ? rest.slice(0, 1) : rest) {
      const column = findColumn(word, line);
      if (weight !== 0) checkLimit('edges', cells.push({ matrix, row, column, weight, line }), line);
    }
  }
  return { cells, rows, columns };
}
