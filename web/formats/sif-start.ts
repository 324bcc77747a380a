// SIF has no mark of its own: it is a table without a header, whose second column names the kind of each edge.
import type { ReadOptions } from './options.js';
import { findEnds } from './table/names.js';
import { splitWords } from './text.js';
import { toNumber } from './values.js';

/** The kinds of interaction that Cytoscape's manual and Pathway Commons use. */
const INTERACTION =
  /^(?:pp|pd|pr|rc|cr|gl|pm|mp|interacts(?:[ _-]with)?|activates|inhibits|binds|in-complex-with|neighbor-of|reacts-with|catalysis-precedes|used-to-produce|chemical-affects|consumption-controlled-by|controls-[a-z-]+)$/;

/** Tabs part the names if there are any, and names may then hold spaces. */
export const sifCells = (line: string, hasTabs: boolean): string[] =>
  hasTabs
    ? line
        .split('\t')
        .map((cell) => cell.trim())
        .filter(Boolean)
    : splitWords(line);

export const isNamedSif = ({ name = '' }: ReadOptions): boolean => /\.sif(?:\.gz|\.txt)?$/i.test(name);

export function isSif(head: string, options: ReadOptions): boolean {
  if (Object.values(options.columns ?? {}).some((choice) => choice !== undefined)) return false;
  const lines = head.split('\n', 200);
  const hasTabs = head.includes('\t');
  // The last line may be cut.
  const rows = (lines.length > 20 ? lines.slice(0, -1) : lines)
    .map((line) => sifCells(line, hasTabs))
    .filter((cells) => cells.length > 1);
  if (isNamedSif(options))
    return !rows.length || (rows.some((cells) => cells.length > 2) && !findEnds(rows[0]));
  if (!rows.length || rows.some((cells) => cells.length < 3) || findEnds(rows[0])) return false;
  const kinds = new Set(rows.map((cells) => cells[1]));
  const sources = new Set(rows.map((cells) => cells[0]));
  if (rows.some(([source, , target]) => kinds.has(source) || kinds.has(target))) return false;
  if ([...kinds].every((kind) => INTERACTION.test(kind))) return true;
  // Otherwise a few words must recur between two columns that share names.
  const isWord = (cell: string) => /\p{L}/u.test(cell) && toNumber(cell) === undefined && !/[,;]/.test(cell);
  return (
    rows.every((cells) => cells.length === 3 && cells.every(isWord)) &&
    2 * kinds.size <= rows.length &&
    rows.slice(1).some((cells) => cells[1] === rows[0][1]) &&
    rows.some((cells) => sources.has(cells[2]))
  );
}
