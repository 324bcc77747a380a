import type { Task } from '../../slices.js';
import type { Job } from '../shared/job.js';
import { warnOfEntities } from '../text/entities.js';
import { isComment, type Layout } from './layout.js';
import { type Row, scanRows } from './rows.js';

/** Visits a table's rows of data, and warns of everything else that it holds. */
export function* scanBody(
  text: string,
  table: { layout: Layout; header: boolean; names: string[] },
  job: Job,
  visit: (row: Row) => void,
): Task {
  const { layout, header, names } = table;
  const heading = header ? layout.sample[0] : undefined;
  for (const { line } of layout.preamble) job.warn('Skipped a title or comment above the table', line);
  warnOfEntities(text, job);
  yield* scanRows(text, layout, (row) => {
    const { cells, line } = row;
    if (line === heading?.line) return;
    if (isComment(row, layout)) return job.warn('Skipped a comment', line, cells[0]);
    if (cells[0] === heading?.cells[0] && heading.cells.every((name, column) => cells[column] === name))
      return job.warn('Skipped a repeat of the header', line);
    const surplus = cells.length > names.length && cells.slice(names.length).find(Boolean);
    if (surplus)
      job.warn('Ignored cells past the last column; a value may need quotation marks', line, surplus);
    visit(row);
  });
}

/** Cells gathered by column. Only those with content are kept, so that short rows under a wide header cost little. */
export class ColumnStore {
  readonly columns = new Map<number, { cells: string[]; rows: number[] }>();

  constructor(private readonly isWanted: (column: number) => boolean) {}

  add(cells: string[], row: number): void {
    for (let at = 0; at < cells.length; at++) {
      if (!cells[at] || !this.isWanted(at)) continue;
      let column = this.columns.get(at);
      if (!column) this.columns.set(at, (column = { cells: [], rows: [] }));
      column.cells.push(cells[at]);
      column.rows.push(row);
    }
  }

  /** In the file's order, each cell with its line. */
  list(names: string[], lines: number[], { delimiter }: Layout) {
    return [...this.columns]
      .sort(([a], [b]) => a - b)
      .map(([index, { cells, rows }]) => ({
        index,
        name: names[index],
        cells,
        rows,
        lines: rows.map((row) => lines[row]),
        delimiter,
      }));
  }
}

export type StoredColumn = ReturnType<ColumnStore['list']>[number];
