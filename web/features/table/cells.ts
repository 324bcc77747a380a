// How a column's values read in the table.
import { sampleOf } from '../../diagram/columns/attributes.js';
import { textOf } from '../../diagram/network/network.js';
import type { TableColumn } from '../../export/tables/table-types.js';
import { dateOf } from '../../export/tables/table.js';
import { formatExact, formatNumber } from '../../numbers.js';

/** More would not fit the widest column, or a tooltip. */
const MAX_SHOWN = 200;
const MAX_HOVERED = 2000;
const MAX_DECIMALS = 6;
/** From here a double has no exact units, and the digits would fill the table. */
const MAX_WRITTEN_OUT = 1e16;

export interface Cell {
  text: string;
  /** The whole or exact value. */
  title?: string;
}

/** One count of decimals for a column, so that its points line up: two, or three digits of the greatest fraction. */
function decimalsFor(numbers: number[]): number {
  const greatest = Math.max(...numbers.map(Math.abs));
  const most = greatest < 1 ? Math.min(MAX_DECIMALS, 2 - Math.floor(Math.log10(greatest))) : 2;
  let decimals = 0;
  const isRounded = (number: number): boolean => Number(number.toFixed(decimals)) !== number;
  while (decimals < most && numbers.some(isRounded)) decimals++;
  return decimals;
}

/** `size` is the table's number of rows. */
export function cellsOf(column: TableColumn, size: number): (row: number) => Cell {
  const { read, isNumeric, isTime } = column;
  if (!read) return () => ({ text: '…' });
  const numbers = isNumeric ? sampleOf(read, size) : [];
  if (column.unixUnit) {
    const hasHours = numbers.some((time) => !dateOf(column, time)?.endsWith('00:00:00'));
    return (row) => {
      const [date, text] = [dateOf(column, read(row)), textOf(read(row))];
      return date ? { text: date.slice(0, hasHours ? 16 : 10), title: `${date} UTC (${text})` } : { text };
    };
  }
  const decimals = decimalsFor(numbers);
  const fixed = new Intl.NumberFormat('en', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  const rounded = (number: number): string => {
    const magnitude = Math.abs(number);
    if (decimals === 0 && number % 1) return formatNumber(number);
    const isExtreme = magnitude >= MAX_WRITTEN_OUT || (magnitude > 0 && magnitude < 0.5 / 10 ** decimals);
    return isExtreme ? number.toExponential(1) : fixed.format(number);
  };
  return (row) => {
    const value = read(row);
    // Years take no comma, and a code such as 007 keeps its zeros.
    if (isNumeric && !isTime && typeof value === 'number')
      return Number.isNaN(value) ? { text: '' } : { text: rounded(value), title: formatExact(value) };
    const text = Array.isArray(value) ? value.map(textOf).join(', ') : textOf(value);
    return { text: text.slice(0, MAX_SHOWN), title: text.slice(0, MAX_HOVERED) };
  };
}
