// Which rows a table lists, and in what order.
import { textOf } from '../../diagram/network.js';
import { timelineOf } from '../../diagram/timeline.js';
import type { Table, TableColumn } from '../../export/table-types.js';
import { dateOf } from '../../export/table.js';
import { toList, toNumber } from '../../formats/values.js';
import type { Graph } from '../../graph.js';

export interface Sort {
  by: string;
  isDescending: boolean;
}

/** "Room 9" comes before "Room 10". */
const NATURAL = new Intl.Collator('en', { numeric: true });

/** A number for each value that sorts as it should. NaN for a missing one. */
function keysOf(values: unknown[], column: TableColumn, graph: Graph): Float64Array {
  const keys = new Float64Array(values.length);
  if (column.isNumeric) return keys.map((_, row) => toNumber(values[row]) ?? NaN);
  const timeline = column.isTime && timelineOf(graph, column.name);
  if (timeline) return keys.map((_, row) => timeline.spanOf(toList(values[row])[0])?.start ?? NaN);
  // Comparing texts is slow, so each is ranked once, however often it occurs.
  const texts = values.map(textOf);
  const distinct = [...new Set(texts)].filter((text) => text.trim()).sort(NATURAL.compare);
  const ranks = new Map(distinct.map((text, rank) => [text, rank]));
  return keys.map((_, row) => ranks.get(texts[row]) ?? NaN);
}

/** Sorts all rows, and keeps the result for as long as the values are the same, as they are while a timeline plays. */
export class Sorter {
  #last?: { values: unknown[]; sort: Sort; order: Int32Array };

  /** Missing values come last either way, and equal ones stay in the file's order. */
  order({ columns, hidden }: Table, sort: Sort | undefined, graph: Graph): Int32Array {
    const column = columns.find(({ name }) => name === sort?.by);
    const read = column?.read;
    const order = new Int32Array(hidden.length).map((_, row) => row);
    if (!sort || !read) return order;
    const values = Array.from(order, (row) => read(row));
    const last = this.#last;
    const isKept = last?.sort === sort && last.values.length === values.length;
    if (isKept && values.every((value, row) => Object.is(value, last.values[row]))) return last.order;
    const sign = sort.isDescending ? -1 : 1;
    const keys = keysOf(values, column, graph).map((key) => (Number.isNaN(key) ? Infinity : sign * key));
    order.sort((a, b) => keys[a] - keys[b] || a - b);
    this.#last = { values, sort, order };
    return order;
  }
}

const plain = (text: string): string =>
  (/[^ -~]/.test(text) ? text.normalize('NFD').replace(/\p{M}/gu, '') : text).toLowerCase();

/** Finds the rows that hold every word of a query, whatever their order, case and accents. */
export class Finder {
  readonly #columns: TableColumn[];
  readonly #texts: (string | undefined)[];

  constructor({ columns, hidden }: Table) {
    this.#columns = columns.filter(({ isDerived }) => !isDerived);
    this.#texts = Array.from({ length: hidden.length });
  }

  /** With `ranks`, a row that the query names comes before one that only mentions it, as in a cluster's name. */
  find(rows: Int32Array, query: string, ranks: boolean): Int32Array {
    const whole = plain(query).trim();
    if (!whole) return rows;
    const words = whole.split(/\s+/);
    const holds = (text: string): boolean => words.every((word) => text.includes(word));
    const tiers: number[][] = [[], [], []];
    for (const row of rows) {
      const text = (this.#texts[row] ??= this.#textOf(row));
      if (!holds(text)) continue;
      const name = ranks ? text.split('\n', 1)[0] : whole;
      tiers[name === whole ? 0 : holds(name) ? 1 : 2].push(row);
    }
    return Int32Array.from(tiers.flat());
  }

  #textOf(row: number): string {
    const cells = this.#columns.map((column) => {
      const value = column.read?.(row);
      return dateOf(column, value) ?? textOf(value);
    });
    return plain(cells.join('\n'));
  }
}
