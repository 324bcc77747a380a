// A matrix as it is written: where it starts, its names along the top and down the side, and its cells.
import type { Task } from '../../slices.js';
import { isRemark, type Layout, raggedFrom } from './layout.js';
import { type DecimalMark, isMissing, isNumber, MarkFinder, parseNumber } from './numbers.js';
import { type Delimiter, type Row, rowOf } from './rows.js';

const BLANK = /^(?:[.–—−_:\\]+|-+|n\.?\/?a\.?|nan|none|<NA>)$/i;
const YES = /^(?:x|yes|true|[✓✔×])$/i;
const NO = /^(?:no|false)$/i;
/** Titles and captions take no more lines than this. */
const MAX_TITLES = 10;

export const isBlank = (cell: string) => isMissing(cell) || BLANK.test(cell);
/** Published correlations carry stars for their significance. */
const withoutStars = (cell: string) => cell.replace(/\*{1,3}$/, '');
export const isValue = (cell: string) =>
  isBlank(cell) || isNumber(withoutStars(cell)) || YES.test(cell) || NO.test(cell);

export interface Frame {
  layout: Layout;
  /** Whether the first row names the columns. */
  header: boolean;
  /** Whether the first column names the rows. */
  hasSide: boolean;
  corner: string;
  top: string[];
  /** Puts a row's name first. The layout's sample has been through it. */
  arrange: (cells: string[]) => string[];
  /** The names of the columns that this leaves out. */
  skipped: string[];
}

export interface Entry {
  row: number;
  column: number;
  value: number;
}

export interface Grid {
  top: string[];
  side: string[];
  /** The cells that hold a number other than zero. */
  entries: Entry[];
  /** How many cells above the diagonal, and below it, spell out a zero. */
  zeros: { above: number; below: number };
}

export const numbered = (length: number) => Array.from({ length }, (_, at) => String(at + 1));
export const withoutTrailingBlanks = (cells: string[]) => cells.slice(0, cells.findLastIndex(Boolean) + 1);

/** The names of the rows may stand in any column, beside a margin, row numbers, a caption or a column of notes. */
function findArrangement(rows: string[][]): Pick<Frame, 'arrange' | 'skipped'> {
  for (const [at, top] of rows.slice(0, -2).entries()) {
    const below = rows.slice(at + 1);
    const holdsWords = top.map((_, column) => {
      const cells = below.map((each) => each[column] ?? '').filter((cell) => !isBlank(cell));
      return cells.filter((cell) => !isValue(cell)).length * 2 > cells.length;
    });
    const heads = new Set(top.filter((name, column) => !holdsWords[column] && !isValue(name)));
    const side = top.findIndex((_, column) => below.slice(0, 2).every((cells) => heads.has(cells[column])));
    if (side < 0) continue;
    const isSkipped = top.map(
      (name, column) =>
        column !== side &&
        (holdsWords[column] || (column < side && /^(?:|id|#|no\.?|index|unnamed: 0)$/i.test(name))),
    );
    return {
      arrange: (cells) => [
        cells[side] ?? '',
        ...cells.filter((_, column) => column !== side && !isSkipped[column]),
      ],
      skipped: top.filter((name, column) => name && isSkipped[column]),
    };
  }
  const margin = Math.min(...rows.map((cells) => Math.max(cells.findIndex(Boolean), 0)));
  const hasNames = rows.some((cells) => !isValue(cells[margin] ?? ''));
  return { arrange: (cells) => (margin && hasNames ? cells.slice(margin) : cells), skipped: [] };
}

/** The rows of a triangle differ in length, so a matrix cannot start where a list would. */
function matrixLayout(text: string, layout: Layout): Pick<Frame, 'layout' | 'arrange' | 'skipped'> {
  const { lines } = layout;
  // Blank cells between tabs are lost if the tabs are taken for spaces.
  const isTabbed = layout.delimiter === ' ' && lines.slice(1).every((line) => line.text.includes('\t'));
  const isPrintedByR = lines[0].text.startsWith('[,1]');
  const delimiter: Delimiter = isPrintedByR ? ' ' : isTabbed && lines.length > 1 ? '\t' : layout.delimiter;
  const written = lines.slice(0, MAX_TITLES).map((line) => rowOf(line.text, delimiter).cells);
  const { arrange, skipped } = findArrangement(written);
  const rows = written.map(arrange);
  const filled = rows.map((cells) => cells.filter(Boolean).length);
  const isWide = (at: number) => filled[at] > Math.max(...filled) / 2;
  const holdsValues = (cells: string[]) =>
    cells.slice(1).every(isValue) &&
    (cells.length > 1 ? cells.slice(1).some(Boolean) : isNumber(cells[0] ?? ''));
  const holdsNames = (at: number) =>
    isWide(at) &&
    // A row of units repeats itself.
    new Set(rows[at].filter(Boolean)).size * 2 > filled[at] &&
    rows[at].slice(1).filter((cell) => !isValue(cell)).length * 2 >= filled[at] - 1 &&
    !holdsValues(rows[at]);
  // A title may end in a year, and may have any number of words. The header is the last line of words.
  const first = rows.findIndex((cells, at) => holdsValues(cells) && (isWide(at) || !holdsNames(at + 1)));
  const header = rows.slice(0, Math.max(first, 1)).findLastIndex((_, at) => holdsNames(at));
  // Numbers under an empty corner are a header themselves.
  const start =
    header < 0 || (first > header && !rows[first][0] && rows[first].some(isNumber))
      ? Math.max(first, 0)
      : header;
  const moved = raggedFrom(text, { ...layout, delimiter }, lines[start]);
  const sample = moved.sample
    .map((row) => ({ ...row, cells: arrange(row.cells) }))
    .filter(({ cells }) => cells.some(Boolean));
  return { layout: { ...moved, sample }, arrange, skipped };
}

export function findFrame(text: string, listLayout: Layout, chosenHeader?: boolean): Frame {
  const { layout, arrange, skipped } = matrixLayout(text, listLayout);
  const [first = [''], ...rest] = layout.sample.map((row) => row.cells);
  const starts = rest.map((cells) => cells[0]);
  const widest = Math.max(0, ...rest.map((cells) => withoutTrailingBlanks(cells).length));
  const hasTextSide = starts.filter((cell) => !isValue(cell)).length * 2 > starts.length;
  const isDistinct = (cells: string[]) => cells.every(Boolean) && new Set(cells).size === cells.length;
  const names = withoutTrailingBlanks(first);
  // R's write.table leaves out the corner.
  const isShort = names.length === widest - 1 && rest.every((cells) => cells.length > first.length);
  const across = names.slice(Number(!isShort || !first[0]));
  const repeatsSide =
    across.length > 2 &&
    isDistinct(across) &&
    starts.slice(0, across.length).every((name, at) => name === across[at]) &&
    starts.length > 2 &&
    // A number in the corner is more likely the start of a list, unless it is a stand-in 0 on a full square.
    (!isNumber(first[0]) ||
      isShort ||
      (first[0] === '0' && rest.every((cells) => cells.length === first.length)));
  const countsColumns =
    first.length > 3 &&
    rest.length === first.length &&
    first.every((cell, at) => cell === String(at + Number(first[0])));
  const isAboveSide = hasTextSide ? !first[0] || (isShort && isNumber(first[0])) : !isValue(first[0]);
  const hasYears =
    hasTextSide &&
    across.length > 1 &&
    isDistinct(across) &&
    across.every((cell) => /^(?:19|20)\d\d$/.test(cell));
  const header =
    chosenHeader ??
    (names.slice(1).filter((cell) => !isValue(cell)).length * 2 >= Math.max(1, names.length - 1) ||
      isAboveSide ||
      repeatsSide ||
      countsColumns ||
      hasYears ||
      (!first[0] && isDistinct(across) && isDistinct(starts)));
  const fillsSquare = rest.length === names.length && Boolean(first[0]) && !isShort;
  const hasSide = hasTextSide || (header && (repeatsSide || (isDistinct(starts) && !fillsSquare)));
  const hasCorner = hasSide && (!isShort || !first[0]);
  const top = header ? names.slice(Number(hasCorner)) : [];
  return { layout, header, hasSide, corner: header && hasCorner ? first[0] : '', top, arrange, skipped };
}

/** Gathers a matrix row by row. Numbers wait until the end, when the decimal mark is known. */
export class GridBuilder {
  readonly finder: MarkFinder;
  readonly #frame: Frame;
  readonly #rows: { name: string; line: number; length: number; columns: number[]; cells: string[] }[] = [];
  readonly #zeros = { above: 0, below: 0 };

  constructor(
    frame: Frame,
    private readonly warn: (sentence: string, line?: number, example?: string) => void = () => {},
  ) {
    this.#frame = frame;
    this.finder = new MarkFinder(frame.layout.delimiter);
  }

  add(row: Row): void {
    const { layout, header, hasSide } = this.#frame;
    const { cells: all, line } = row;
    if (header && line === layout.sample[0]?.line) return;
    if (isRemark(row, layout)) return this.warn('Skipped a comment', line, all[0]);
    const skip = Number(hasSide);
    const [columns, cells]: [number[], string[]] = [[], []];
    for (let at = skip; at < all.length; at++) {
      const cell = all[at];
      if (cell === '0' || /^-?0[.,]0*$/.test(cell) || NO.test(cell)) {
        if (at - skip !== this.#rows.length) this.#zeros[at - skip > this.#rows.length ? 'above' : 'below']++;
      } else if (!isBlank(cell)) {
        this.finder.see(withoutStars(cell), line);
        columns.push(at - skip);
        cells.push(cell);
      }
    }
    const name = hasSide ? all[0] : '';
    if (hasSide && !name && !all.some((cell) => isNumber(cell) || YES.test(cell)))
      return this.warn('Skipped a row that has no name and no numbers', line);
    const isNote = hasSide && !all.slice(1).some(Boolean) && /^(?:\*|(?:source|note)s?\s*[:.])/i.test(name);
    if (isNote) return this.warn('Skipped a note below the table', line, name);
    this.#rows.push({ name, line, length: all.length - skip, columns, cells });
  }

  *finish(mark: DecimalMark = this.finder.mark): Task<Grid> {
    const { header, hasSide, top: given } = this.#frame;
    const rows = this.#rows;
    const longest = rows.reduce((most, { length }) => Math.max(most, length), 0);
    const width = header ? given.length : longest;
    // An upper triangle that is written without its blanks ends at the right edge.
    const isUpper = rows.length > 2 && rows.every(({ length }, at) => length === longest - at);
    const entries: Entry[] = [];
    const hasNumbers = rows.some(({ cells }) => cells.some((cell) => !YES.test(cell)));
    for (const [row, { line, length, columns, cells }] of rows.entries()) {
      for (const [at, cell] of cells.entries()) {
        const column = columns[at] + (isUpper ? width - length : 0);
        // Among numbers, a cross only strikes out the diagonal.
        const tick = hasNumbers && row === column ? 0 : 1;
        const value = YES.test(cell) ? tick : parseNumber(withoutStars(cell), mark);
        if (column >= width || column < 0) this.warn('Ignored cells past the last column', line, cell);
        else if (value === undefined) this.warn('Skipped a cell that is no number', line, cell);
        else if (value) entries.push({ row, column, value });
      }
      yield;
    }
    const side = hasSide ? rows.map(({ name }) => name) : numbered(rows.length);
    const isSquare = width === rows.length;
    return {
      top: header ? given : isSquare ? side : numbered(width),
      side: !hasSide && header && isSquare ? given : side,
      entries,
      zeros: isUpper ? { above: 1, below: 0 } : this.#zeros,
    };
  }
}

/** The grid of the first rows. */
export function sampleGrid(frame: Frame, mark?: DecimalMark): { grid: Grid; finder: MarkFinder } {
  const builder = new GridBuilder(frame);
  for (const row of frame.layout.sample) builder.add(row);
  for (const steps = builder.finish(mark); ;) {
    const step = steps.next();
    if (step.done) return { grid: step.value, finder: builder.finder };
  }
}
