// The values of settings that are more than a word or a number, and what keeps the sound ones of those given.
import { textOf } from '../../diagram/network/network.js';
import { isRecord } from '../../formats/shared/values.js';
import type { Items } from '../../graph.js';

/** Keeps the nodes or edges whose value in a column is one of `values`, or else a number from `min` to `max`. */
export interface Filter {
  of: Items;
  /** An attribute, or a built-in column such as `@degree`. */
  by: string;
  min?: number;
  max?: number;
  values?: string[];
}

/** Both ends are inside it, whole: from `2013` to `2013` is that year. An end that is left out is open. */
export interface TimeWindow {
  /** The attribute that holds the times. By default, the likeliest. */
  by?: string;
  from?: string | number;
  to?: string | number;
}

/** The colour, as `#rrggbb`, of one value of a column that colours by category. */
export interface ValueColor {
  by: string;
  value: string;
  color: string;
}

/** What the legend calls one value of a column, or the column itself if `value` is left out. */
export interface LegendName {
  by: string;
  value?: string;
  text: string;
}

/** A short text that is pinned to a node, or to the cluster that holds most of some nodes. */
export interface Note {
  text: string;
  node?: string;
  members?: string[];
}

/** One with no bounds and no values keeps all. */
export const isNarrowing = ({ min, max, values }: Filter): boolean => (min ?? max ?? values) !== undefined;

export const legendNameOf = (names: LegendName[], by: string, value?: string): string | undefined =>
  names.findLast((name) => name.by === by && name.value === value)?.text;

const isFinite = (value: unknown): value is number => Number.isFinite(value);

export function checkedFilter(given: unknown): Filter | [] {
  if (!isRecord(given) || typeof given.by !== 'string' || (given.of !== 'nodes' && given.of !== 'edges'))
    return [];
  const { of, by, min, max, values } = given;
  if (Array.isArray(values)) return { of, by, values: values.map(textOf) };
  return { of, by, ...(isFinite(min) && { min }), ...(isFinite(max) && { max }) };
}

export function checkedColor(given: unknown): ValueColor | [] {
  const { by, value, color } = isRecord(given) ? given : ({} as never);
  const isColor = typeof color === 'string' && /^#[\da-f]{6}$/i.test(color);
  return typeof by === 'string' && isColor ? { by, value: textOf(value), color } : [];
}

export function checkedLegendName(given: unknown): LegendName | [] {
  const { by, value, text } = isRecord(given) ? given : ({} as never);
  return typeof by === 'string' && typeof text === 'string'
    ? { by, ...(value !== undefined && { value: textOf(value) }), text }
    : [];
}

export function checkedNote(given: unknown): Note | [] {
  const { text, node, members } = isRecord(given) ? given : ({} as never);
  if (typeof text !== 'string') return [];
  return Array.isArray(members)
    ? { text, members: members.map(textOf) }
    : node === undefined
      ? []
      : { text, node: textOf(node) };
}

export function checkedWindow(given: unknown): TimeWindow | null | undefined {
  if (!isRecord(given)) return given === null ? null : undefined;
  const entries = (['by', 'from', 'to'] as const).map((key) => {
    const value = given[key];
    return [key, value instanceof Date ? value.toJSON() : value];
  });
  return Object.fromEntries(
    entries.filter(([key, value]) => typeof value === 'string' || (key !== 'by' && isFinite(value))),
  );
}
