import type { Layout } from './layout.js';
import { findColumn } from './names.js';
import type { Plan } from './plan.js';

export const DIRECTIONS = new Map([
  ['directed', true],
  ['undirected', false],
  ['mutual', false],
]);

/** Gephi's column that says of each edge whether it is directed. */
export function findDirectionColumn({ names, rows }: Plan): number | undefined {
  const holdsDirections = (column: number) =>
    rows.every((cells) => !cells[column] || DIRECTIONS.has(cells[column].toLowerCase()));
  return findColumn(names, [/^(?:type|direction)$/], holdsDirections);
}

/** What the comments of SNAP, KONECT and Matrix Market files say, if anything. */
export function statedDirection({ preamble }: Layout): boolean | undefined {
  const text = preamble.map((line) => line.text).join('\n');
  if (/\bundirected\b|^% (?:sym|bip)\b|^%%Matrix.*symmetric/im.test(text)) return false;
  return /\bdirected (?:graph|network)|^% asym\b|^%%Matrix.*general/im.test(text) || undefined;
}

/** Whether the first rows hold an edge and its opposite, which suggests that direction matters. */
export function hasOppositeEdges({ rows, source, target }: Plan): boolean {
  const pairs = new Set(rows.map((cells) => `${cells[source]}\0${cells[target]}`));
  return rows.some(
    (cells) => cells[source] !== cells[target] && pairs.has(`${cells[target]}\0${cells[source]}`),
  );
}
