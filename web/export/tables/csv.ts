// A table as CSV that a spreadsheet opens as it was meant. docs/data-table.md lists the guards.
import Papa from 'papaparse';
import { textOf } from '../../diagram/network/network.js';
import { toNumber } from '../../formats/shared/values.js';
import { inSlices, type Task } from '../../slices.js';
import type { Table, TableColumn } from './table-types.js';
import { dateOf } from './table.js';

/** Without it, Excel takes UTF-8 for the system's own encoding. */
const BYTE_ORDER_MARK = '\uFEFF';
const ROWS_AT_A_TIME = 2000;

/** East Asian versions of Excel take the full-width signs too. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';
/** SEPT2, 2-Mar, 3-4, 1/2 and 10:30. */
const LIKE_DATE = new RegExp(
  `^(?:${MONTH}[-/ ]?\\d{1,4}|\\d\\d?[-/ ]?${MONTH}|\\d{1,4}[-/:]\\d{1,4}|\\d\\d?[-/:]\\d\\d?[-/:]\\d\\d?)$`,
  'i',
);
/** Excel drops leading zeros, and keeps 15 digits. */
const LOSES_DIGITS = /^[+-]?(?:0\d|\d{16,}$)/;
/** From 12 digits it shows an exponent, and saves the number so. */
const MAX_PLAIN_DIGITS = 11;

function guarded(text: string, column?: TableColumn): string {
  const number = toNumber(text);
  if (number !== undefined) {
    // In a column of names, 1.10 and 1E5 are not 1.1 and 100000.
    const survives = column?.isNumeric
      ? !LOSES_DIGITS.test(text)
      : String(number) === text && text.length <= MAX_PLAIN_DIGITS;
    if (survives) return text;
  }
  if (FORMULA.test(text)) return `'${text}`;
  // A tab keeps a cell text without showing, and most programs trim it.
  return number !== undefined || (!column?.isTime && LIKE_DATE.test(text)) ? `\t${text}` : text;
}

/**
 * The file's text, in parts. A metric that is yet to be worked out is left out. `isRaw` is for programs: it writes
 * every value as it is, and no byte order mark.
 */
export const toCsv = (table: Table, rows: Int32Array, isRaw = false): Promise<string[]> =>
  inSlices(partsOf(table, rows, isRaw));

function* partsOf(table: Table, rows: Int32Array, isRaw: boolean): Task<string[]> {
  const columns = table.columns.filter(({ read }) => read);
  const cellOf = (column: TableColumn, row: number): string => {
    const value = column.read?.(row);
    if (Number.isNaN(value)) return '';
    if (isRaw) return textOf(value);
    return (
      dateOf(column, value) ?? (typeof value === 'number' ? String(value) : guarded(textOf(value), column))
    );
  };
  // Where the comma is the decimal mark, a spreadsheet splits at semicolons too.
  const linesOf = (cells: string[][]): string =>
    `${Papa.unparse(cells, { newline: '\r\n', quotes: (cell: string) => /[\t;]/.test(cell) })}\r\n`;
  const titles = columns.map(({ title: name, covers, unixUnit }) => {
    const title = covers ? `${name} (${covers})` : name;
    return isRaw ? title : guarded(unixUnit ? `${title} (UTC)` : title);
  });
  const parts = [(isRaw ? '' : BYTE_ORDER_MARK) + linesOf([titles])];
  for (let from = 0; from < rows.length; from += ROWS_AT_A_TIME) {
    const some = rows.subarray(from, from + ROWS_AT_A_TIME);
    parts.push(linesOf(Array.from(some, (row) => columns.map((column) => cellOf(column, row)))));
    yield;
  }
  return parts;
}

export const csvBlob = async (table: Table, rows: Int32Array): Promise<Blob> =>
  new Blob(await toCsv(table, rows), { type: 'text/csv;charset=utf-8' });
