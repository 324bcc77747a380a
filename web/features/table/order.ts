// Which rows a table lists, and in what order.
import { textOf } from '../../diagram/network/network.js';
import type { Table, TableColumn } from '../../export/tables/table-types.js';
import { dateOf } from '../../export/tables/table.js';
import { toList, toNumber } from '../../formats/shared/values.js';
import type { Scope } from '../../state/scope/scope.js';
import { plain as folded } from '../../ui/name-words.js';

export interface Sort {
  by: string;
  isDescending: boolean;
}

/** "Room 9" comes before "Room 10". */
const NATURAL = new Intl.Collator('en', { numeric: true });
/** Beyond this many texts the collator takes seconds, and plain keys stand in for it. */
const MAX_COLLATED = 20_000;

/** Most cells are ASCII, which has no accents to take off. */
const plain = (text: string): string => (/[^\n -~]/.test(text) ? folded(text) : text.toLowerCase());

/** A run of digits follows its length, so that the shorter number comes first. */
const naturalKey = (text: string): string =>
  plain(text).replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);

/** Comparing texts is slow, so each is ranked once, however often it occurs. */
function ranksOf(texts: string[]): Float64Array {
  const places = new Map<string, number>();
  const placeOf = texts.map((text) => places.get(text) ?? places.set(text, places.size).size - 1);
  const distinct = [...places.keys()];
  const keys = distinct.length > MAX_COLLATED && distinct.map(naturalKey);
  const order = distinct.map((_, place) => place);
  order.sort(
    keys
      ? (a, b) => (keys[a] < keys[b] ? -1 : Number(keys[a] > keys[b]))
      : (a, b) => NATURAL.compare(distinct[a], distinct[b]),
  );
  const ranks = new Float64Array(distinct.length);
  order.forEach((place, rank) => (ranks[place] = distinct[place].trim() ? rank : NaN));
  return new Float64Array(texts.length).map((_, row) => ranks[placeOf[row]]);
}

/** A number for each value that sorts as it should. NaN for a missing one. */
function keysOf(values: unknown[], column: TableColumn, scope: Scope): Float64Array {
  const keys = new Float64Array(values.length);
  if (column.isNumeric) return keys.map((_, row) => toNumber(values[row]) ?? NaN);
  const timeline = column.isTime && scope.timelineOf(column.name);
  if (timeline) return keys.map((_, row) => timeline.spanOf(toList(values[row])[0])?.start ?? NaN);
  return ranksOf(values.map(textOf));
}

/** Sorts all rows, and keeps the result for as long as the values are the same, as they are while a timeline plays. */
export class Sorter {
  #last?: { values: unknown[]; sort: Sort; dateOrder: string; order: Int32Array };

  /** Missing values come last either way, and equal ones stay in the file's order. */
  order({ columns, hidden }: Table, sort: Sort | undefined, scope: Scope): Int32Array {
    const column = columns.find(({ name }) => name === sort?.by);
    const read = column?.read;
    const order = new Int32Array(hidden.length).map((_, row) => row);
    if (!sort || !read) return order;
    const values = Array.from(order, (row) => read(row));
    const last = this.#last;
    const { dateOrder } = scope.display;
    const isKept =
      last?.sort === sort && last.dateOrder === dateOrder && last.values.length === values.length;
    if (isKept && values.every((value, row) => Object.is(value, last.values[row]))) return last.order;
    const sign = sort.isDescending ? -1 : 1;
    const keys = keysOf(values, column, scope).map((key) => (Number.isNaN(key) ? Infinity : sign * key));
    order.sort((a, b) => keys[a] - keys[b] || a - b);
    this.#last = { values, sort, dateOrder, order };
    return order;
  }
}

function rowText(columns: TableColumn[], row: number): string {
  const cells = columns.map((column) => {
    const value = column.read?.(row);
    return dateOf(column, value) ?? textOf(value);
  });
  return plain(cells.join('\n'));
}

/** Finds the rows that hold every word of a query, whatever their order, case and accents. */
export class Finder {
  readonly #columns: TableColumn[];
  /** By row, with and without the numbers and dates, which take most of the time to write out. */
  readonly #texts: Record<'all' | 'words', (string | undefined)[]>;

  constructor({ columns, hidden }: Table) {
    this.#columns = columns.filter(({ isDerived }) => !isDerived);
    const blank = (): undefined[] => Array<undefined>(hidden.length).fill(undefined);
    this.#texts = { all: blank(), words: blank() };
  }

  /** With `ranks`, a row that the query names comes before one that only mentions it, as in a cluster's name. */
  find(rows: Int32Array, query: string, ranks: boolean): Int32Array {
    const whole = plain(query).trim();
    if (!whole) return rows;
    const words = whole.split(/\s+/);
    const holds = (text: string): boolean => words.every((word) => text.includes(word));
    const asksNumbers = words.some((word) => /^[\d.:+-]+$/.test(word));
    const texts = this.#texts[asksNumbers ? 'all' : 'words'];
    const columns = this.#columns.filter(({ isNumeric }) => asksNumbers || !isNumeric);
    const tiers: number[][] = [[], [], []];
    for (const row of rows) {
      const text = (texts[row] ??= rowText(columns, row));
      if (!holds(text)) continue;
      const name = ranks ? text.split('\n', 1)[0] : whole;
      tiers[name === whole ? 0 : holds(name) ? 1 : 2].push(row);
    }
    return Int32Array.from(tiers.flat());
  }
}
