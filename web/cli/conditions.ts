// `--filter`: a condition as it is typed, and the display's filter that it becomes once the column is known.
import { min as least } from 'd3-array';
import { textOf } from '../diagram/network/network.js';
import { toNumber } from '../formats/shared/values.js';
import type { Items } from '../graph.js';
import { itemsOf } from '../state/scope/filters.js';
import { bareName } from '../state/scope/region-names.js';
import type { Filter } from '../state/settings/values.js';
import { UsageError } from './messages.js';

const CONDITION = /^(?:(node|edge)s?:)?([^<>=]+?)\s*(<=|>=|!=|==?|<|>)\s*(.*)$/s;
const LISTED_VALUES = 8;

export interface Condition {
  of?: Items;
  by: string;
  operator: string;
  operand: string;
}

export function parseCondition(text: string): Condition {
  const [, of, by, operator, operand] = CONDITION.exec(text.trim()) ?? [];
  if (!by)
    throw new UsageError(
      `--filter takes a condition in quotes, such as '@degree>=5' or 'team=a,b', not "${text}".`,
    );
  if (/[<>]/.test(operator) && toNumber(operand) === undefined)
    throw new UsageError(
      `In --filter "${text}", ${operator} needs a number. For dates, use --from and --to.`,
    );
  return { of: of ? (`${of}s` as Items) : undefined, by, operator, operand };
}

function boundsOf(
  { operator, operand }: Condition,
  numbers: number[],
): Pick<Filter, 'min' | 'max'> | undefined {
  const bound = Number(operand);
  if (operator === '>=') return { min: bound };
  if (operator === '<=') return { max: bound };
  // A filter's bounds are inside it, so the nearest value stands for an open one.
  const nearest = (sign: number): number => {
    const found = least(numbers, (n) => (sign * n > sign * bound ? sign * n : undefined));
    return found === undefined ? bound + sign * Math.max(1, Math.abs(bound) * Number.EPSILON) : sign * found;
  };
  if (operator === '>') return { min: nearest(1) };
  if (operator === '<') return { max: nearest(-1) };
  const [min, max, more] = operand.split('..').map((end) => toNumber(end) ?? NaN);
  if (operator === '!=' || more !== undefined || Number.isNaN(min + max)) return undefined;
  if (min > max) throw new UsageError(`The range ${operand} of --filter ends before it starts.`);
  return { min, max };
}

/** `column` holds all the values that the condition is about. */
export function filterOf(condition: Condition, of: Items, column: readonly unknown[]): Filter {
  const { by, operator, operand } = condition;
  const items = column.flatMap(itemsOf);
  const numbers = items.flatMap((item) => toNumber(item) ?? []);
  const present = new Set(items.map(textOf));
  const bounds = boundsOf(condition, numbers);
  if (bounds && numbers.length === 0) throw new Error(`"${by}" holds no numbers to compare with ${operand}.`);
  if (bounds) return { of, by, ...bounds };

  // A value such as "Smith, J" is taken whole.
  const typed = present.has(operand) ? [operand] : operand.split(/(?<!\\),/);
  const chosen = typed.map((each) => {
    const text = present.has(each) ? each : each.replaceAll('\\,', ',').trim();
    const found = [text, textOf(toNumber(text) ?? text)].find((value) => present.has(value));
    if (found !== undefined) return found;
    const mostly = by === '@region' && [...present].find((name) => bareName(name) === bareName(text));
    if (mostly) return mostly;
    const some = [...present].slice(0, LISTED_VALUES).map((value) => `"${value}"`);
    const rest = present.size > LISTED_VALUES ? ' and others' : '';
    throw new Error(`No ${of.slice(0, -1)} has "${text}" for "${by}". It holds ${some.join(', ')}${rest}.`);
  });
  return {
    of,
    by,
    values: operator === '!=' ? [...present].filter((value) => !chosen.includes(value)) : chosen,
  };
}
