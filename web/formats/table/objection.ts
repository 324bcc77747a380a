// Text that splits into columns but would be nonsense as an edge list.
import { READABLE } from '../error.js';
import { holdsNumbers } from './header.js';
import type { Layout } from './layout.js';
import { findColumn, findEnds, namesNodeTable, NODE_LABEL } from './names.js';

export function findObjection({ sample, delimiter, width }: Layout, header?: string[]): string | undefined {
  if (header && findEnds(header)) return undefined;
  const rows = sample.map((row) => row.cells);
  if (isLabelledMatrix(rows, width))
    return 'This looks like an adjacency matrix, but its cells are not numbers. Put a weight or an x in each cell that is an edge.';
  if (header && namesNodeTable(header) && findColumn(header, NODE_LABEL) !== undefined)
    return 'This looks like a node table. Open it together with its edge list, or choose the source and target.';
  if (delimiter === ' ' && isProse(rows, width))
    return `This is not ${READABLE}: its lines do not form columns.`;
  return undefined;
}

/** The names along the top return down the side. */
function isLabelledMatrix([first, ...rest]: string[][], width: number): boolean {
  const across = first.slice(Number(first.length === width));
  const isLong = rest.length > 2 || (rest.length === 2 && first[0] === '');
  return isLong && rest.every((cells, at) => cells[0] === across[at]);
}

function isProse(rows: string[][], width: number): boolean {
  const isRagged = new Set(rows.map((cells) => cells.length)).size > 3;
  return isRagged || (width > 3 && !rows[0].some((_, column) => holdsNumbers(rows, column)));
}
