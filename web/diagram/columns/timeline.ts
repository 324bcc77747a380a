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
  /** False if times are plain numbers, such as the steps of a simulation. */
  isCalendar: boolean;
  /** An edge's spells are dates on which something happened, and not stretches for which it lasted. */
  hasEvents: boolean;
  /** Set if dates such as 03/04/2013 could be read both ways. */
  guessedOrder?: 'day first' | 'month first';
  spanOf(this: void, value: unknown): Span | undefined;
}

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

function readerOf(dates: unknown[]): Pick<Timeline, 'spanOf' | 'isCalendar' | 'guessedOrder'> {
  let [least, greatest, first, second, mark] = [Infinity, -Infinity, 0, 0, ''];
  for (const date of dates) {
    const number = toNumber(date);
    const parts = typeof date === 'string' && YEAR_LAST.exec(date.trim());
    if (number !== undefined) [least, greatest] = [Math.min(least, number), Math.max(greatest, number)];
    if (parts)
      [first, second, mark] = [
        Math.max(first, Number(parts[1])),
        Math.max(second, Number(parts[3])),
        parts[2],
      ];
  }
  const clock = clockOf(least, greatest);
  // Those who write dots or dashes put the day first.
  const isDayFirst = first > 12 || (second <= 12 && mark !== '/');
  return {
    spanOf: (value) => spanOf(value, clock, isDayFirst),
    isCalendar: clock !== 'steps',
    guessedOrder:
      mark && first <= 12 && second <= 12 ? (isDayFirst ? 'day first' : 'month first') : undefined,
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
export function readTimeline(graph: Graph, by: string): Timeline | undefined {
  const written = [graph.nodes, graph.edges].map((items) => items.map((item) => writtenSpells(item, by)));
  const reader = readerOf(datesIn(written.flat(2)));
  const spellOf = ({ start, end, value }: Written): Spell | [] => {
    const first = reader.spanOf(start);
    const last = end === start ? first : reader.spanOf(end);
    if (!first && !last && by !== SPELLS) return [];
    return { start: first?.start ?? -Infinity, end: last?.end ?? Infinity, weight: toNumber(value) };
  };
  const [nodes, edges] = written.map((items, isOfEdges) =>
    items.some((spells) => spells.length > 0)
      ? // An edge without a date is in no window, but a node without one, or anything without spells, is in all.
        items.map((spells) =>
          spells.length > 0 || (isOfEdges && by !== SPELLS) ? spells.flatMap(spellOf) : undefined,
        )
      : undefined,
  );
  return (nodes || edges) && { by, nodes, edges, hasEvents: by !== SPELLS, ...reader };
}
