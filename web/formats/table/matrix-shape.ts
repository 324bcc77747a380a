// Tells a matrix from a list, and one whose two sides are the same nodes from one whose sides differ.
import { type Frame, type Grid, isBlank, isValue, sampleGrid, withoutTrailingBlanks } from './grid.js';
import { findColumn, findEnds, namesNodeTable, simplify, WEIGHT } from './names.js';
import { withoutTotals } from './totals.js';

export interface MatrixGuess {
  shape: 'matrix' | 'two-mode-matrix';
  /** Why it may be the other of the two. */
  doubt?: string;
  /** Why it may be no matrix at all. */
  listDoubt?: string;
}

/** Lists seldom have more columns of numbers than this. */
const MAX_LIST_WIDTH = 12;
const NODE_FIELD = /^(?:x|y|lat|latitude|lon|lng|longitude|size|label)$/;

/** R turns `East Asia` into `East.Asia` and `1` into `X1`, and calls nameless columns `V1`. */
const looseName = (name: string) => simplify(name).replace(/^[xv](?=\d)/, '') || name;

/** For each column, the row with its name, or -1. */
export function matchNames({ top, side }: Pick<Grid, 'top' | 'side'>): number[] {
  const firstOf = (names: string[]) => new Map(names.map((name, at) => [name, at] as const).reverse());
  const [exact, loose] = [firstOf(side), firstOf(side.map(looseName))];
  return top.map((name, at) => {
    if (name === side[at]) return at;
    // R and pandas number a name that they have met before.
    const isInPlace =
      at < side.length && [name, name.replace(/\.\d+$/, '')].map(looseName).includes(looseName(side[at]));
    return exact.get(name) ?? (isInPlace ? at : (loose.get(looseName(name)) ?? -1));
  });
}

export function isSymmetric(entries: Grid['entries'], size: number): boolean {
  const above = new Map<number, number>();
  let below = 0;
  for (const { row, column, value } of entries) if (row < column) above.set(row * size + column, value);
  for (const { row, column, value } of entries) {
    if (row <= column) continue;
    // A computed matrix may differ from its mirror image by a rounding error.
    if (!(Math.abs((above.get(column * size + row) ?? NaN) - value) <= 1e-9 * Math.abs(value))) return false;
    below++;
  }
  return below === above.size;
}

const hasEmptyDiagonal = ({ entries }: Grid) => entries.every(({ row, column }) => row !== column);

/** Whether rows and columns are the same nodes. Of a part of the rows, only the names can tell. */
export function guessModes(grid: Grid, frame: Frame, isWhole: boolean): MatrixGuess {
  const { top, side, entries } = grid;
  const matches = matchNames(grid);
  const shared = matches.filter((row) => row >= 0).length;
  const isSquare = top.length === side.length;
  if (shared === side.length && (isSquare || !isWhole)) return { shape: 'matrix' };
  // A triangle without its diagonal needs no first row, or no last column.
  const lacksCorners =
    shared > 0 && shared >= Math.max(top.length, side.length) - 1 && frame.header && frame.hasSide;
  const isLower = matches[0] < 0 && matches[1] === 0 && entries.every(({ row, column }) => column <= row);
  const isUpper = matches[0] === 1 && entries.every(({ row, column }) => column >= row);
  const isCut = !grid.zeros.above && entries.every(({ row, column }) => column < row);
  if (lacksCorners && (isCut || (isLower && !grid.zeros.above) || (isUpper && !grid.zeros.below)))
    return { shape: 'matrix' };
  const isMirrored =
    isSquare &&
    side.length > 2 &&
    isSymmetric(entries, side.length) &&
    entries.some(({ row, column }) => row !== column);
  if (isSquare && (shared * 2 > side.length || (!shared && isMirrored && hasEmptyDiagonal(grid))))
    return {
      shape: 'matrix',
      doubt: 'Took the rows and the columns to be the same nodes, though their names differ',
    };
  const isUnclear = shared > 0 || (isSquare && (isMirrored || hasEmptyDiagonal(grid)));
  const doubt =
    'Kept the rows and the columns apart, as two kinds of node. If they are the same nodes, choose the shape "matrix"';
  return { shape: 'two-mode-matrix', ...(isUnclear && { doubt }) };
}

/** Nothing if the table is more likely a list. */
export function guessMatrix(frame: Frame): MatrixGuess | undefined {
  const { layout, header, hasSide, corner } = frame;
  const rows = layout.sample.slice(Number(header)).map((row) => row.cells.slice(Number(hasSide)));
  const cells = rows.flat().filter((cell) => !isBlank(cell));
  // A slip in a few cells is reported later. A whole column of words is a list's.
  const words = rows.map((row) => row.findIndex((cell) => !isValue(cell))).filter((at) => at >= 0);
  if (!cells.length || words.length * 2 >= rows.length || words.length * 4 > cells.length) return undefined;
  const grid = withoutTotals(sampleGrid(frame).grid);
  const { top, side, entries } = grid;
  if (top.length < 2 || (layout.isWhole && side.length < 2)) return undefined;
  const modes = guessModes(grid, frame, layout.isWhole);
  const unsure = {
    ...modes,
    listDoubt: 'Took the table to be a matrix. If its rows are edges, choose the shape "edge-list"',
  };
  const isBits = entries.every(({ value }) => value === 1);
  const isWide = top.length > MAX_LIST_WIDTH;
  const heading = layout.sample[0]?.cells ?? [];
  const hasTextSide = hasSide && !side.every(isValue);

  // Names on both sides.
  if (header && hasSide) {
    const named = matchNames(grid).filter((row) => row >= 0).length;
    if (modes.shape === 'matrix' && named > 1 && (hasTextSide || !corner || top.length > 2))
      return !hasTextSide && isValue(corner) && corner && !hasEmptyDiagonal(grid) ? unsure : modes;
    if (findEnds(heading) || (findColumn(top, [NODE_FIELD]) !== undefined && top.length < 6 && corner))
      return undefined;
    if (!corner && hasTextSide) return modes;
    if (new Set(side).size < side.length) return undefined;
    if (isBits && (hasTextSide || top.length > 2)) return modes;
    if (namesNodeTable(heading) || (findColumn(top, WEIGHT) !== undefined && !isWide)) return undefined;
    if (hasTextSide) return /[/\\]/.test(corner) ? modes : unsure;
    return top.length > 4 ||
      (!corner && top.every(isValue)) ||
      entries.length < 0.7 * top.length * side.length
      ? unsure
      : undefined;
  }

  // Names on one side or none, so only the numbers can tell.
  if ((header && findEnds(heading)) || top.length < 3) return undefined;
  // An edge list may end in a timestamp.
  if (rows.every((row) => /^1\d{9}/.test(row.at(-1) ?? '') && row[0].length < 10)) return undefined;
  const lengths = rows.map((row) => withoutTrailingBlanks(row).length);
  const isRagged = new Set(rows.map((row) => row.length)).size > 1;
  const isTriangle =
    rows.every((row, at) => row.length === at + 1) ||
    rows.every((row, at) => row.length === rows[0].length - at);
  const ones = entries.filter(({ row, column, value }) => row === column && value === 1).length;
  const hasFractions = entries.some(({ column, value }) => column < 2 && !Number.isInteger(value));
  const hasPlainDiagonal = hasEmptyDiagonal(grid) || (ones === side.length && (hasFractions || isBits));
  if (isRagged && !isTriangle) return undefined;
  if (modes.shape === 'matrix' && top.length === side.length) {
    if (hasPlainDiagonal || isBits) return modes;
    if (isRagged) return hasFractions || hasSide ? unsure : undefined;
    return top.length > 3 || hasFractions || hasSide ? unsure : undefined;
  }
  if (isRagged) return !layout.isWhole && hasPlainDiagonal ? modes : undefined;
  const isFull = lengths.every((length) => length === top.length);
  if (!isBits && !(isWide && (isFull || !hasSide)) && !(hasFractions && !header)) return undefined;
  return isWide && !layout.isWhole && hasPlainDiagonal ? modes : unsure;
}
