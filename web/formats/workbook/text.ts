// A sheet's cells as tab-separated text, so that whatever reads a table reads a sheet.
import { each, type Task } from '../../slices.js';
import { checkSize } from '../shared/limits.js';
import type { Survey } from './survey.js';

/** Numbers come as text. */
export type Row = unknown[];

/** Excel shows 15 digits, which hides what binary arithmetic leaves in the rest. Whole numbers may be ids. */
export const numberText = (text: string): string =>
  /^-?\d+$/.test(text)
    ? text
    : String(Number.isInteger(Number(text)) ? Number(text) : Number(Number(text).toPrecision(15)));

function dateText(date: Date): string {
  const rounded = new Date(Math.round(date.getTime() / 1000) * 1000);
  if (Number.isNaN(rounded.getTime())) return '';
  const [day, time] = rounded.toISOString().slice(0, -5).split('T');
  // A time of day is stored as one on day zero.
  if (/^(?:1899-12-3[01]|1904-01-01)$/.test(day)) return time;
  return time === '00:00:00' ? day : `${day}T${time}`;
}

function cellText(cell: unknown): string {
  const text = cell instanceof Date ? dateText(cell) : String(cell ?? '');
  return /["\t\n\r]|^[#%]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const isFilled = (cell: unknown) => cell !== null && cell !== undefined;

/** A name that is merged down several rows stands in each. One merged across columns is a title. */
function fillMerged(rows: Row[], merged: Survey['merged']): void {
  for (const [[top, left], [bottom, right]] of merged) {
    const value = rows[top]?.[left];
    if (left !== right || !isFilled(value)) continue;
    for (let row = top + 1; row <= bottom && rows[row] && !isFilled(rows[row][left]); row++)
      rows[row][left] = value;
  }
}

/** A line for each row, so that messages name the row. The margin to the left of the table is dropped. */
export function* sheetText(rows: Row[], { merged }: Survey): Task<string> {
  fillMerged(rows, merged);
  let margin = Infinity;
  yield* each(rows, (row) => {
    const first = row.findIndex(isFilled);
    if (first < row.findLastIndex(isFilled)) margin = Math.min(margin, first);
  });
  const lines: string[] = [];
  let size = 0;
  yield* each(rows, (row) => {
    const first = row.findIndex(isFilled);
    const line =
      first < 0
        ? ''
        : row
            .slice(Math.min(first, margin))
            .map((cell) => {
              const text = cellText(cell);
              // One long shared string may stand in any number of cells.
              checkSize((size += text.length + 1));
              return text;
            })
            .join('\t');
    lines.push(line);
  });
  return lines.join('\n');
}
