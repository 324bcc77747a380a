// Filters, time windows and scopes in words.
import { DAY } from '../../diagram/columns/dates.js';
import { formatAmount } from '../../numbers.js';
import { isFiltering } from '../settings/display.js';
import { legendNameOf, type Filter, type TimeWindow } from '../settings/values.js';
import { builtIn, CHANGE, metricOf, titleOf } from './built-in.js';
import { periodsOf } from './periods.js';
import type { Scope } from './scope.js';
import { amountsOf } from './sums.js';

const MAX_NAMED_VALUES = 3;

/** Names that say no more than our own word does. */
const PLAIN_NAME = /^(?:@?(?:edge[ _]?)?(?:weights?|values?)|\w|(?:v|col(?:umn)? ?)?\d+|.{25,})$/i;
const PLURALS = /^(?:amount|count|volume|rating|score|cost|price|distance|payment|total|sum)$/;

/** What the file calls its weights, such as "amount". */
export function weightWord({ display, columns }: Pick<Scope, 'display' | 'columns'>): string {
  const name = display.weightBy || columns.weightOrigin;
  if (!name || PLAIN_NAME.test(name)) return 'weight';
  return /^\p{Lu}(?:\p{Ll}|\p{Lu}{3,}$)/u.test(name)
    ? name.replace(/^\p{L}+/u, (word) => word.toLowerCase())
    : name;
}

/** Those whom a node pays, or is paid by, are more than its neighbours. */
export const neighbourWords = (scope: Scope): [string, string] =>
  scope.graph.directed && /amount|payment|betrag|montant|import[eo]\b/i.test(weightWord(scope))
    ? ['counterparty', 'counterparties']
    : ['neighbour', 'neighbours'];

export const capitalized = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());

/** A title or a sentence of ours, in the file's word for weights. It must hold none of the user's text. */
export function spoken(scope: Pick<Scope, 'display' | 'columns'>, text: string): string {
  return text.replace(
    /\b(?:(out|in) )?strength\b|\bweight(s?)\b/gi,
    (found, way?: string, plural?: string) => {
      const word = weightWord(scope);
      if (word === 'weight') return found;
      const many = PLURALS.test(word) ? `${word}s` : `${word} values`;
      const said = way
        ? `${word} ${way.toLowerCase()}`
        : plural === undefined
          ? `total ${word}`
          : plural
            ? many
            : word;
      return /^[A-Z]/.test(found) ? capitalized(said) : said;
    },
  );
}

/** A column's title, as `spoken`. */
export const titleIn = (scope: Scope, column: string): string =>
  titleOf(column) === column ? column : spoken(scope, titleOf(column));

/** A date as short as it can be: 5 Mar 2013, with the time if it has one. */
export const dateText = ({ timeline }: Scope, time: number): string =>
  timeline?.isCalendar ? momentText(time, time, Math.max(2, precisionOf(time))) : boundText(time);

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
export function filterText(scope: Scope, filter: Filter): string {
  const { legendNames } = scope.display;
  const { by, min, max, values } = filter;
  const nameOf = (value?: string): string | undefined => legendNameOf(legendNames, by, value);
  const title = nameOf() || titleIn(scope, by);
  if (!values) return `${title} ${rangeText(min, max)}${metricOf(by) ? ' in the whole network' : ''}`;
  const texts = values.map((value) => nameOf(value) || valueText(value));
  return `${title}: ${texts.length > MAX_NAMED_VALUES ? `${texts.length} values` : texts.join(', ') || 'none'}`;
}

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

export function windowText({ timeline }: Scope, { by, from, to }: TimeWindow): string {
  if (!timeline) return by ? `No times in “${by}”` : 'No times in this network';
  const unread = [from, to].find((bound) => bound !== undefined && !timeline.spanOf(bound));
  if (unread !== undefined) return `“${unread}” is not a time`;
  return spanText(timeline.spanOf(from)?.start, timeline.spanOf(to)?.end, timeline.isCalendar);
}

/** What a figure covers, to follow it in brackets. It has no commas, as it may stand in a heading of a CSV file. */
export function coverageOf(scope: Scope): string {
  if (!scope.isPartial) return 'whole network';
  const { time } = scope.display;
  const parts = [
    scope.columns.part && 'this focus',
    time && windowText(scope, time),
    isFiltering({ ...scope.display, time: null }) && 'filtered',
  ];
  return parts.filter(Boolean).join('; ');
}

function comparisonOf(scope: Scope): string {
  const { before, isShort } = periodsOf(scope) ?? {};
  if (!before) return 'no earlier window';
  const earlier = spanText(before.start, before.end, Boolean(scope.timeline?.isCalendar));
  return `${coverageOf(scope)} against ${earlier}${isShort ? '; the data begins within that' : ''}`;
}

/** What a column covers, if it counts edges and there could be a doubt. */
export function columnCoverageOf(scope: Scope, column: string): string | undefined {
  if (column === CHANGE) return comparisonOf(scope);
  if (builtIn('nodes', column)?.isNumeric === false) return undefined;
  if (!scope.isPartial || !(metricOf(column) || scope.countsPapers('nodes', column))) return undefined;
  return scope.measuresShown ? coverageOf(scope) : 'whole network';
}

/** Says so if the weights in view are in several currencies, which widths and metrics add up as they stand. */
export function currencyWarning(scope: Scope): string | undefined {
  const currencies = [...amountsOf(scope, scope.currency ? scope.shown('edges') : []).keys()];
  if (currencies.length < 2) return undefined;
  const names =
    currencies.length > MAX_NAMED_VALUES + 1
      ? `${currencies.length} currencies`
      : new Intl.ListFormat('en-GB').format(currencies.map((each) => each || 'no currency'));
  return `Amounts are in ${names}. Widths, metrics and tables of clusters add them up unconverted. Filter by “${scope.currency}” to compare.`;
}
