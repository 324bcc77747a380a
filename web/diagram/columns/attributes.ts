// The type of each attribute. It is decided on the whole network, so that no part reads a cell in another way.
import { color } from 'd3-color';
import { toNumber } from '../../formats/shared/values.js';
import type { Graph, Items } from '../../graph.js';
import { attributeOf, textOf } from '../network/network.js';
import { clockOf, type Clock } from './dates.js';

const MAX_SURVEYED = 5000;
const MAX_ATTRIBUTES = 200;
const MAX_SAMPLED = 500;
/** Numbers with more values than this are quantities, and fewer are names of groups. */
const MAX_NUMBERED_GROUPS = 14;
const MILLISECONDS_IN: Partial<Record<Clock, number>> = { seconds: 1000, milliseconds: 1 };
export const COLOR_NAME = /^(?:colou?r|fill)$/i;

/** Gives the value of one node or edge, by its index. */
export type Reader = (index: number) => unknown;

/** One value for each node, or for each edge. Any column can colour, size, filter and sort. */
export interface Column {
  name: string;
  title: string;
  explanation?: string;
  /** All its values are numbers or missing. */
  isNumeric: boolean;
  /** Some of its values are lists or records. */
  isCompound?: boolean;
  isTime?: boolean;
  /** For Unix times, the milliseconds in one unit. */
  unixUnit?: number;
}

/** What a column's values stand for. `groups` are named by a few whole numbers. */
export type Meaning = 'colors' | 'quantity' | 'groups' | 'names';

/** Nothing, blank text, or what statistics programs write for a number that they lack. */
export const isBlank = (value: unknown): boolean => Number.isNaN(value) || !textOf(value).trim();
export const isNoNumber = (value: unknown): boolean =>
  isBlank(value) || /^(?:NA|N\/A|NaN|null)$/i.test(textOf(value));

/** Each value's colour, if it is one. Always `#rrggbb`, so that no text of a file reaches a style or an export. */
export function colorsIn(values: readonly unknown[]): (string | undefined)[] {
  const hexOf = (value: unknown): string | undefined => {
    const parsed = typeof value === 'string' ? color(value) : null;
    return parsed?.opacity ? parsed.formatHex() : undefined;
  };
  const known = new Map<unknown, string | undefined>();
  return values.map((value) => (known.has(value) ? known : known.set(value, hexOf(value))).get(value));
}

export function meaningOf(values: readonly unknown[], name: string): Meaning {
  const colors = colorsIn(values).filter(Boolean).length;
  const given = values.filter((value) => !isBlank(value)).length;
  // All must be colours, as surnames include Brown and Green, unless the name says what it is and most are.
  if (colors > 0 && (colors === given || (COLOR_NAME.test(name) && 2 * colors > given))) return 'colors';
  const numbers = values.filter((value) => typeof value === 'number');
  if (numbers.length === 0 || !values.every((value) => typeof value === 'number' || isNoNumber(value)))
    return 'names';
  // Nobody numbers groups with fractions, or below the -1 that stands for none.
  const isAmount = (value: number): boolean => Math.abs(value % 1) > 0 || value < -1;
  const areMany = new Set(numbers.filter(Number.isFinite)).size > MAX_NUMBERED_GROUPS;
  return areMany || numbers.some(isAmount) ? 'quantity' : 'groups';
}

/** The numbers among some of a column's cells, evenly picked. */
export function sampleOf(read: Reader, size: number): number[] {
  const count = Math.min(size, MAX_SAMPLED);
  return Array.from(
    { length: count },
    (_, at) => toNumber(read(Math.floor((at * size) / count))) ?? [],
  ).flat();
}

/** The attributes of some nodes or edges, from a sample if they are many. `times` names those that hold times. */
export function survey(items: Graph[Items], times: string[]): Column[] {
  const found = new Map<string, { hasNumber?: boolean; hasText?: boolean; isCompound?: boolean }>();
  const stride = Math.ceil(items.length / MAX_SURVEYED);
  for (let index = 0; index < items.length; index += index < MAX_SURVEYED ? 1 : stride) {
    for (const [name, value] of Object.entries(items[index].attributes ?? {})) {
      if (!name || value === undefined || value === null) continue;
      const seen = found.get(name) ?? {};
      found.set(name, seen);
      if (toNumber(value) !== undefined) seen.hasNumber = true;
      else seen.hasText ||= !isNoNumber(value);
      seen.isCompound ||= typeof value === 'object';
    }
  }
  return [...found].slice(0, MAX_ATTRIBUTES).map(([name, { hasNumber, hasText, isCompound }]) => {
    const column = { name, title: name, isNumeric: Boolean(hasNumber && !hasText), isCompound };
    if (!times.includes(name)) return column;
    const numbers = sampleOf((index) => attributeOf(items[index], name), items.length);
    const unixUnit = MILLISECONDS_IN[clockOf(Math.min(...numbers), Math.max(...numbers))];
    return { ...column, isTime: true, unixUnit };
  });
}
