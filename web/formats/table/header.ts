import { GROUP, MEMBERS, NEIGHBOURS, ONE_MEMBER, TITLE } from './kinds.js';
import { type Layout, namesEnds } from './layout.js';
import { findColumn, findEnds, namesNodeTable, WEIGHT } from './names.js';
import { isMissing, isNumber } from './numbers.js';
import { rowOf } from './rows.js';

/** Whether the first row names the columns, and whether that is more than a guess. */
export function guessHeader({ sample, width }: Layout): { header: boolean; isSure: boolean } {
  const rows = sample.map((row) => row.cells);
  const [first, ...rest] = rows;
  if (namesEnds(first, rows)) return { header: true, isSure: true };
  const seen = new Set(rest.flatMap((cells) => cells.slice(0, 2)));
  if (first.slice(0, 2).some((cell) => cell && seen.has(cell))) return { header: false, isSure: true };
  if (first.some(isNumber)) return { header: false, isSure: true };
  const headsNumbers = first.some((name, column) => name && holdsNumbers(rest, column));
  const namesKinds = first
    .slice(0, 2)
    .every((name) => findColumn([name], [ONE_MEMBER, MEMBERS, GROUP, TITLE, NEIGHBOURS]) === 0);
  const hasKnownName = namesKinds || namesNodeTable(first) || (findColumn(first, WEIGHT) ?? 0) > 1;
  const headsRowNames = first[0] === '' || first.length === width - 1;
  if (headsNumbers || hasKnownName || (headsRowNames && width > 2)) return { header: true, isSure: true };
  // Names like FamilyA and FamilyB; or strangers at the top of a list in which most nodes recur.
  const stem = first[0].slice(0, -1);
  const isPair = stem.length > 2 && first[1]?.slice(0, -1) === stem && !rest[0]?.[0].startsWith(stem);
  return { header: isPair || (rest.length >= 20 && seen.size < rest.length / 2), isSure: false };
}

export function holdsNumbers(rows: string[][], column: number): boolean {
  const cells = rows.map((row) => row[column] ?? '').filter((cell) => !isMissing(cell));
  return cells.filter(isNumber).length * 2 > cells.length;
}

/** A different name for each column. One that holds only row numbers has the empty name. */
export function columnNames(layout: Layout, header: boolean): string[] {
  const { sample, width } = layout;
  const widest = Math.max(...sample.map((row) => row.cells.length));
  const given = header ? [...sample[0].cells] : (commentedHeader(layout) ?? Array<string>(widest).fill(''));
  // R's write.table leaves out the name of its first column, and write.csv leaves it empty.
  const rows = sample.slice(1).map((row) => row.cells);
  const isNumbered = header && hasRowNumbers(rows);
  if (isNumbered && given.length === width - 1 && rows.some((cells) => cells[width - 1])) given.unshift('');
  const isRowNumber = isNumbered && given.length > 1 && /^(?:|#|Unnamed: 0)$/.test(given[0]);
  const used = new Set<string>();
  return given.map((name, column) => {
    if (column === 0 && isRowNumber) return '';
    const unique = !name ? `Column ${column + 1}` : used.has(name) ? `${name} (${column + 1})` : name;
    used.add(name);
    return unique;
  });
}

/** Rows that were filtered or sorted keep their numbers, so these need only be different. */
function hasRowNumbers(rows: string[][]): boolean {
  const numbers = new Set(rows.map((cells) => cells[0]).filter((cell) => /^\d+$/.test(cell)));
  return numbers.size === rows.length;
}

/** SNAP and NumPy put the header in the last comment. */
function commentedHeader({ preamble, delimiter, width }: Layout): string[] | undefined {
  const names = rowOf(preamble.at(-1)?.text.replace(/^[#%/]+\s*/, '') ?? '', delimiter).cells;
  return names.length === width && findEnds(names) ? names : undefined;
}
