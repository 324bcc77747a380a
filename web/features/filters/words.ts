// Filters and time windows in words.
import type { Columns } from '../../diagram/columns/columns.js';
import { formatAmount } from '../../numbers.js';
import { titleOf } from '../../state/scope/built-in.js';
import { legendNameOf, type Filter, type LegendName, type TimeWindow } from '../../state/settings/values.js';

const MAX_NAMED_VALUES = 3;

export const valueText = (value: string): string => value || 'No value';

/** Years and ids read wrongly with a separator. */
export const boundText = (bound: number): string =>
  Number.isInteger(bound) && Math.abs(bound) < 10_000 ? String(bound) : formatAmount(bound);

export function rangeText(min: number | undefined, max: number | undefined): string {
  if (min === undefined) return max === undefined ? 'any' : `≤ ${boundText(max)}`;
  if (max === undefined) return `≥ ${boundText(min)}`;
  return min === max ? `= ${boundText(min)}` : `${boundText(min)} to ${boundText(max)}`;
}

/** In the legend's words, where the user has given it any. */
export function filterText(filter: Filter, legendNames: LegendName[]): string {
  const { by, min, max, values } = filter;
  const nameOf = (value?: string): string | undefined => legendNameOf(legendNames, by, value);
  const title = nameOf() || titleOf(filter.by);
  if (!values) return `${title} ${rangeText(min, max)}`;
  const texts = values.map((value) => nameOf(value) || valueText(value));
  return `${title}: ${texts.length > MAX_NAMED_VALUES ? `${texts.length} values` : texts.join(', ') || 'none'}`;
}

const DAY = 86_400_000;

/** As coarse as it can be: 2013, Mar 2013, 5 Mar 2013, or with the time. `edge` is the first instant after an end. */
function momentText(time: number, edge: number, precision: number): string {
  const options: Intl.DateTimeFormatOptions = { timeZone: 'UTC', year: 'numeric' };
  if (precision > 0) options.month = 'short';
  if (precision > 1) options.day = 'numeric';
  if (precision > 2)
    Object.assign(options, {
      hour: '2-digit',
      minute: '2-digit',
      second: edge % 60_000 ? '2-digit' : undefined,
    });
  return new Date(precision > 2 ? edge : time).toLocaleString('en-GB', options);
}

/** 0 for the turn of a year, 1 for that of a month, 2 for that of a day, and otherwise 3. */
function precisionOf(edge: number): number {
  const date = new Date(edge);
  return edge % DAY ? 3 : date.getUTCDate() > 1 ? 2 : Math.sign(date.getUTCMonth());
}

/** Both ends are inside the span, and either may be open. */
export function spanText(start: number | undefined, end: number | undefined, isCalendar: boolean): string {
  const precision = Math.max(
    start === undefined ? 0 : precisionOf(start),
    end === undefined ? 0 : precisionOf(end + 1),
  );
  const [from, to] = [start, end].map(
    (time, after) =>
      time !== undefined && (isCalendar ? momentText(time, time + after, precision) : boundText(time)),
  );
  if (!from) return to ? `Up to ${to}` : 'All times';
  return !to ? `From ${from}` : from === to ? from : `${from} to ${to}`;
}

export function windowText(columns: Columns, { by, from, to }: TimeWindow): string {
  const timeline = columns.timeline(by);
  if (!timeline) return by ? `No times in “${by}”` : 'No times in this network';
  const unread = [from, to].find((bound) => bound !== undefined && !timeline.spanOf(bound));
  if (unread !== undefined) return `“${unread}” is not a time`;
  return spanText(timeline.spanOf(from)?.start, timeline.spanOf(to)?.end, timeline.isCalendar);
}
