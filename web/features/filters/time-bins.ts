// Cuts a timeline into the bars of its histogram, which are also the steps in which it plays.
import {
  utcDay,
  utcHour,
  utcMinute,
  utcMonth,
  utcSecond,
  utcYear,
  type CountableTimeInterval,
} from 'd3-time';
import type { Spell, Timeline } from '../../diagram/columns/timeline.js';
import { binOf, binsOf, type Bins } from './bins.js';
import type { Run } from './brush.js';
import { boundText } from '../../state/scope/words.js';

/** A year and a bit can still be told day by day, at three pixels a bar. */
const MAX_BARS = 400;

interface Unit {
  name: string;
  interval: CountableTimeInterval;
  /** How much of an ISO date names one. Shorter units than a day are not named, but bounded by instants. */
  digits?: number;
  label: Intl.DateTimeFormatOptions;
}

const UNITS: Unit[] = [
  { name: 'second', interval: utcSecond, label: {} },
  { name: 'minute', interval: utcMinute, label: { hour: '2-digit', minute: '2-digit' } },
  { name: 'hour', interval: utcHour, label: { hour: '2-digit', minute: '2-digit' } },
  { name: 'day', interval: utcDay, digits: 10, label: { day: 'numeric', month: 'short' } },
  { name: 'month', interval: utcMonth, digits: 7, label: { month: 'short', year: 'numeric' } },
  { name: 'year', interval: utcYear, digits: 4, label: { year: 'numeric' } },
];

export interface TimeBins extends Pick<Bins, 'edges'> {
  /** What one bar is: a month, or a step. */
  unit: string;
  /** The bounds of a `TimeWindow` over some bars. */
  windowOf(this: void, run: Run): { from: string | number; to: string | number };
  /** Named runs of bars for the axis, such as years over months. */
  periods: { label: string; run: Run }[];
}

function periodsOf(labels: string[]): TimeBins['periods'] {
  const periods: TimeBins['periods'] = [];
  labels.forEach((label, bar) => {
    const last = periods.at(-1);
    if (last?.label === label) last.run[1] = bar;
    else periods.push({ label, run: [bar, bar] });
  });
  return periods;
}

function stepBins(times: Float64Array): TimeBins {
  const { edges, least, greatest } = binsOf(times, { mayGrow: false });
  return {
    edges,
    unit: 'step',
    windowOf: ([first, last]) => ({ from: least(first), to: greatest(last) }),
    periods: periodsOf(edges.slice(0, -1).map(boundText)),
  };
}

/** Up to this many years are each named on the axis. More are named by decade. */
const MAX_NAMED_YEARS = 30;

function calendarBins(times: Float64Array, starts: number[]): TimeBins {
  const [low, high] = [times[0], times[times.length - 1]].map((time) => new Date(time));
  const fits = UNITS.findIndex(({ interval }) => interval.count(low, high) < MAX_BARS);
  // Years are not cut into months, of which eleven would be empty.
  const sample = starts.filter((_, index) => index % Math.ceil(starts.length / 500) === 0);
  const written = UNITS.findLastIndex(({ interval }) =>
    sample.every((time) => +interval.floor(new Date(time)) === time),
  );
  const level = fits < 0 ? UNITS.length - 1 : Math.max(fits, written);
  const { name, interval, digits } = UNITS[level];
  const stride = fits < 0 ? 10 ** Math.ceil(Math.log10(interval.count(low, high) / MAX_BARS + 0.01)) : 1;
  const steps = interval.every(stride) ?? interval;
  const edges = [
    ...steps.range(steps.floor(low), steps.offset(steps.floor(high), 1)),
    steps.offset(steps.floor(high), 1),
  ].map(Number);
  const isoOf = (time: number): string => new Date(time).toISOString().slice(0, digits);
  const above = UNITS[Math.min(level + 1, UNITS.length - 1)];
  const format = new Intl.DateTimeFormat('en-GB', { ...above.label, timeZone: 'UTC' });
  const labelOf = (time: number): string =>
    name === 'year' && edges.length > MAX_NAMED_YEARS
      ? `${10 * stride * Math.floor(new Date(time).getUTCFullYear() / (10 * stride))}s`
      : format.format(above.interval.floor(new Date(time)));
  return {
    edges,
    unit: stride > 1 ? 'step' : name,
    windowOf: ([first, last]) => ({ from: isoOf(edges[first]), to: isoOf(edges[last + 1] - 1) }),
    periods: periodsOf(edges.slice(0, -1).map(labelOf)),
  };
}

/** Nothing if no spell has a start or an end. */
export function timeBins({ nodes = [], edges = [], isCalendar }: Timeline): TimeBins | undefined {
  const spells = [...nodes, ...edges].flatMap((own) => own ?? []);
  const starts = spells.map(({ start }) => start).filter(Number.isFinite);
  const times = Float64Array.from(starts.concat(spells.map(({ end }) => end).filter(Number.isFinite))).sort();
  if (times.length === 0) return undefined;
  return isCalendar ? calendarBins(times, starts) : stepBins(times);
}

/** The bars that a spell touches. */
export const runOf = (bins: TimeBins, { start, end }: Spell): Run => [binOf(bins, start), binOf(bins, end)];
