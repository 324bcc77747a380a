// When each node and edge is there. docs/filters.md lists the attributes that say so.
import { isRecord, toList, toNumber } from '../../formats/shared/values.js';
import type { Attributes, Graph } from '../../graph.js';
import { clockOf, spanOf, YEAR_LAST, type Span } from './dates.js';
import { attributeOf } from '../network/network.js';

/** Stands for the attributes `start`, `end`, `spells` and `weights` together, as GEXF has them. */
export const SPELLS = '@spells';
/** Numbers are only taken for times in a column with such a name. */
const TIME_NAME =
  /time|date|year|month|day|when|period|created|^(?:ts|py|yr|jahr|datum|fecha|a[nñ]+[oé]e?)$/i;
/** This many values decide whether a column holds times. */
const MAX_SAMPLED = 200;

export interface Spell extends Span {
  weight?: number;
}

/** Each item's spells. One that is always there has undefined. */
type Presence = (Spell[] | undefined)[];

export interface Timeline {
  by: string;
  nodes?: Presence;
  edges?: Presence;
  /** The earliest start and the latest end of any edge. */
  first: number;
  last: number;
  /** False if times are plain numbers, such as the steps of a simulation. */
  isCalendar: boolean;
  /** An edge's spells are dates on which something happened, and not stretches for which it lasted. */
  hasEvents: boolean;
  /** Set if dates such as 03/04/2013 could be read both ways: the order in which they are. */
  doubtfulOrder?: DateOrder;
  spanOf(this: void, value: unknown): Span | undefined;
}

export const overlaps = (one: Span | undefined, other: Span): boolean =>
  one !== undefined && one.start <= other.end && one.end >= other.start;

/** The stretch from the start of one time to the end of another. An end that is no time is open. */
export const spanBetween = ({ spanOf }: Timeline, { from, to }: { from?: unknown; to?: unknown }): Span => ({
  start: spanOf(from)?.start ?? -Infinity,
  end: spanOf(to)?.end ?? Infinity,
});

type Item = { attributes?: Attributes };
type Written = { start?: unknown; end?: unknown; value?: unknown };

function writtenSpells(item: Item, by: string): Written[] {
  if (by !== SPELLS)
    return toList(attributeOf(item, by) ?? undefined).map((date) => ({ start: date, end: date }));
  const [weights, spells, start, end] = ['weights', 'spells', 'start', 'end'].map((name) =>
    attributeOf(item, name),
  );
  const listed = toList(weights ?? spells).filter(isRecord);
  return listed.length > 0 || (start ?? end) === undefined ? listed : [{ start, end }];
}

/** Whether the day or the month comes first in 03/04/2013. Empty while that is undecided. */
export type DateOrder = '' | 'day' | 'month';

export interface Ordering {
  order: DateOrder;
  /** Set if no date has a number above 12: one that reads differently in the other order, or else the first. */
  doubtful?: string;
}

/** Nothing if the dates are not written with the year last. It stops at the first that settles the matter. */
export function orderingOf(dates: Iterable<unknown>, wanted: DateOrder = ''): Ordering | undefined {
  let example: RegExpExecArray | undefined;
  let others = 0;
  for (const date of dates) {
    const parts = typeof date === 'string' ? YEAR_LAST.exec(date.trim()) : null;
    if (!parts && !example && ++others > MAX_SAMPLED) return undefined;
    if (!parts) continue;
    const [first, second] = [Number(parts[1]), Number(parts[3])];
    if (first > 12 !== second > 12) return { order: first > 12 ? 'day' : 'month' };
    if (!example || Number(example[1]) === Number(example[3])) example = parts;
  }
  // Those who write dots or dashes put the day first.
  return example && { order: wanted || (example[2] === '/' ? 'month' : 'day'), doubtful: example[0] };
}

export function* datesOf(lists: Item[][], by: string): Iterable<unknown> {
  for (const items of lists) for (const item of items) yield* datesIn(writtenSpells(item, by));
}

function readerOf(
  dates: unknown[],
  wanted?: DateOrder,
): Pick<Timeline, 'spanOf' | 'isCalendar' | 'doubtfulOrder'> {
  let [least, greatest] = [Infinity, -Infinity];
  for (const date of dates) {
    const number = toNumber(date);
    if (number !== undefined) [least, greatest] = [Math.min(least, number), Math.max(greatest, number)];
  }
  const clock = clockOf(least, greatest);
  const written = dates.filter((date) => typeof date === 'string' && YEAR_LAST.test(date.trim()));
  const { order, doubtful } = orderingOf(written, wanted) ?? {};
  return {
    spanOf: (value) => spanOf(value, clock, order !== 'month'),
    isCalendar: clock !== 'steps',
    doubtfulOrder: doubtful ? order : undefined,
  };
}

const datesIn = (written: Written[]): unknown[] =>
  written.flatMap(({ start, end }) => [start, end]).filter((date) => (date ?? '') !== '');

/** The columns that hold times, the likeliest first. */
export function timeColumns({ nodes, edges }: Graph): string[] {
  const scores = new Map<string, number>();
  for (const all of [edges, nodes] as Item[][]) {
    const dated = all.filter(({ attributes }) => attributes);
    const items = dated.filter((_, index) => index % Math.ceil(dated.length / MAX_SAMPLED) === 0);
    for (const by of new Set([SPELLS, ...items.flatMap(({ attributes }) => Object.keys(attributes ?? {}))])) {
      const dates = datesIn(items.flatMap((item) => writtenSpells(item, by)));
      const reader = readerOf(dates);
      const read = dates.filter((date) => reader.spanOf(date));
      const isNamed = by === SPELLS || TIME_NAME.test(by);
      const isText = read.some((date) => toNumber(date) === undefined);
      // A few cells may say "unknown".
      if (read.length > 0.8 * dates.length && (isNamed || isText) && !scores.has(by))
        scores.set(by, 4 * Number(reader.isCalendar) + 2 * Number(all === edges) + Number(isNamed));
    }
  }
  if (scores.has(SPELLS)) for (const part of ['start', 'end']) scores.delete(part);
  return [...scores].sort(([, a], [, b]) => b - a).map(([by]) => by);
}

/** Nothing if the column holds no times. */
export function readTimeline(graph: Graph, by: string, order?: DateOrder): Timeline | undefined {
  const written = [graph.nodes, graph.edges].map((items) => items.map((item) => writtenSpells(item, by)));
  const reader = readerOf(datesIn(written.flat(2)), order);
  const spellOf = ({ start, end, value }: Written): Spell | [] => {
    const from = reader.spanOf(start);
    const to = end === start ? from : reader.spanOf(end);
    if (!from && !to && by !== SPELLS) return [];
    return { start: from?.start ?? -Infinity, end: to?.end ?? Infinity, weight: toNumber(value) };
  };
  const [nodes, edges] = written.map((items, isOfEdges) =>
    items.some((spells) => spells.length > 0)
      ? // An edge without a date is in no window, but a node without one, or anything without spells, is in all.
        items.map((spells) =>
          spells.length > 0 || (isOfEdges && by !== SPELLS) ? spells.flatMap(spellOf) : undefined,
        )
      : undefined,
  );
  let [first, last] = [Infinity, -Infinity];
  for (const spells of edges ?? [])
    for (const { start, end } of spells ?? []) [first, last] = [Math.min(first, start), Math.max(last, end)];
  return (nodes || edges) && { by, nodes, edges, first, last, hasEvents: by !== SPELLS, ...reader };
}
