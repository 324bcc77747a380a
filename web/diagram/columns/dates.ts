// Reads dates and times as people's files write them. One without a time zone is taken as UTC, and shown as that.
import { toNumber } from '../../formats/shared/values.js';

/** Both ends are inside it. They are milliseconds since 1970 on a calendar, and plain numbers otherwise. */
export interface Span {
  start: number;
  end: number;
}

/** What the numbers in a column count. */
export type Clock = 'years' | 'digits' | 'seconds' | 'milliseconds' | 'steps';

const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?)?(?:[T ]+(\d\d?:.*))?$/;
export const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(?:[, ]+(\d\d?:.*))?$/;
const MONTH_NAME = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\b.*\b\d{4}\b/i;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?$/i;
export const DAY = 86_400_000;

/** 1e8 seconds is in 1973, and 1e11 seconds would be in the year 5138. */
export function clockOf(least: number, greatest: number): Clock {
  if (least >= 1000 && greatest < 3000) return 'years';
  if (least >= 1800_01_01 && greatest < 2200_00_00) return 'digits';
  return greatest >= 1e14 || greatest < 1e8 ? 'steps' : greatest >= 1e11 ? 'milliseconds' : 'seconds';
}

const instant = (time: number): Span | undefined =>
  Number.isNaN(time) ? undefined : { start: time, end: time };

/** The whole year, month or day that is named, or one instant of that day. */
function calendarSpan(year: number, month?: number, day?: number, time?: string): Span | undefined {
  const start = Date.UTC(year, (month ?? 1) - 1, day ?? 1);
  if (new Date(start).getUTCMonth() !== (month ?? 1) - 1) return undefined;
  if (!time) return { start, end: (day ? start + DAY : Date.UTC(year, month ?? 12)) - 1 };
  const [, hours, minutes, seconds = 0, half, zone = '+0', zoneMinutes = 0] = TIME.exec(time) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const offset = 60 * Number(zone) + Number(zone[0] + zoneMinutes);
  return instant(start + 1000 * (60 * (60 * hour + Number(minutes) - offset) + Number(seconds)));
}

/** The time that a value names. `isDayFirst` says how to read 03/04/2013. */
export function spanOf(value: unknown, clock: Clock, isDayFirst = false): Span | undefined {
  const number = toNumber(value);
  if (number !== undefined) {
    if (clock === 'years' || (clock !== 'steps' && clockOf(number, number) === 'years')) {
      const year = calendarSpan(Math.floor(number));
      return year && number % 1 ? instant(year.start + (number % 1) * (year.end - year.start)) : year;
    }
    if (clock === 'digits')
      return calendarSpan(Math.floor(number / 1e4), Math.floor(number / 100) % 100, number % 100);
    return instant(clock === 'seconds' ? 1000 * number : number);
  }
  if (value instanceof Date) return instant(value.getTime());
  // No date is longer, and the patterns then never run on a long text.
  const text = typeof value === 'string' && value.length < 50 ? value.trim() : '';
  const iso = YEAR_FIRST.exec(text);
  if (iso)
    return calendarSpan(Number(iso[1]), Number(iso[2] ?? 1), iso[3] ? Number(iso[3]) : undefined, iso[4]);
  const [, first, , second, year, time] = YEAR_LAST.exec(text) ?? [];
  const [day, month] = isDayFirst ? [first, second] : [second, first];
  if (year) return calendarSpan(Number(year), Number(month), Number(day), time);
  return MONTH_NAME.test(text)
    ? instant(Date.parse(/GMT|UTC|[+-]\d{4}\b/.test(text) ? text : `${text} UTC`))
    : undefined;
}
