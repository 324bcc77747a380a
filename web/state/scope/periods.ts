// A time window, and the one before it that it is compared with.
import { utcDay, utcMonth } from 'd3-time';
import type { Columns } from '../../diagram/columns/columns.js';
import type { Span } from '../../diagram/columns/dates.js';
import { spanBetween } from '../../diagram/columns/timeline.js';
import type { Display } from '../settings/settings.js';

export interface Periods {
  now: Span;
  before: Span;
  /** The data begins well within the earlier one. */
  isShort: boolean;
}

/** Few first dates fall on a window's very first day. */
const LATE_START = 0.1;

/** Months are compared with as many months, whatever their days. Nothing if no edge is older than the window. */
export function periodsOf({ columns, display }: { columns: Columns; display: Display }): Periods | undefined {
  const { time, dateOrder } = display;
  const timeline = time && columns.whole.timeline(time.by, dateOrder);
  if (!time || !timeline?.edges) return undefined;
  const { first, last } = timeline;
  const now = spanBetween(timeline, time);
  const { start } = now;
  // An open end is that of the last edge's day, or of its month if the window starts with one.
  const unit = +utcMonth.floor(new Date(start)) === start ? utcMonth : utcDay;
  const end = now.end < Infinity ? now.end : timeline.isCalendar ? +unit.ceil(new Date(last + 1)) - 1 : last;
  if (!(first < start && start <= end && end < Infinity)) return undefined;
  // Both ends are inside a window, so the next begins a millisecond or a whole step later.
  const tick = timeline.isCalendar || [start, end].every(Number.isInteger) ? 1 : 1e-9 * (end - start || 1);
  const [from, to] = [new Date(start), new Date(end + tick)];
  const isMonths = timeline.isCalendar && [from, to].every((date) => +utcMonth.floor(date) === +date);
  const earlier = isMonths ? +utcMonth.offset(from, -utcMonth.count(from, to)) : 2 * start - end - tick;
  const isShort = first - earlier > LATE_START * (start - earlier);
  return { now, before: { start: earlier, end: start - tick }, isShort };
}
