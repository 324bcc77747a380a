import type { Graph, GraphEdge } from '../../graph.js';
import { each, stepCounter, type Task } from '../../slices.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { checkLimit } from '../shared/limits.js';
import { readLists, readMatrices, type Cell, type Data, type Side } from './data.js';
import { readHeader, type Header } from './header.js';

export function* read(text: string, job: Job): Task<Graph> {
  const header = yield* readHeader(text);
  const data = yield* (header.layout.endsWith('list') ? readLists : readMatrices)(
    text.slice(header.offset),
    header,
    job,
  );
  const { cells, rows, columns } = data;
  const rowOfColumn = matchSides(data, header);
  checkLimit('nodes', rows.count + (rowOfColumn ? 0 : columns.count));
  const builder = new GraphBuilder(job);
  const taken = new Set<string>();
  const due = stepCounter();
  function* addNodes({ labels, count }: Side, kind?: string): Task<string[]> {
    if (labels.length && labels.length !== count)
      job.warn(`The file has ${labels.length} labels for ${count} nodes`);
    const ids: string[] = [];
    for (let at = 0; at < count; at++) {
      const label = labels[at] || (kind ? `${kind} ${at + 1}` : String(at + 1));
      let id = label;
      while (taken.has(id)) id += ` (${at + 1})`;
      taken.add((ids[at] = id));
      builder.addNode({ id, ...(id !== label && { label }), ...(kind && { attributes: { kind } }) });
      if (due()) yield;
    }
    return ids;
  }
  const sources = yield* rowOfColumn ? addNodes(rows.labels.length ? rows : columns) : addNodes(rows, 'row');
  const targets = rowOfColumn ? sources : yield* addNodes(columns, 'column');
  if (rowOfColumn) for (const cell of cells) cell.column = rowOfColumn(cell.column);

  const isHalf = header.layout.endsWith('half');
  const isFolded = rowOfColumn && !isHalf && !job.options.directed && (yield* isSymmetric(cells, rows.count));
  builder.directed = Boolean(rowOfColumn) && !isHalf && !isFolded;
  const hasRelations = header.matrices > 1 || Boolean(cells.at(-1)?.matrix);
  if (hasRelations)
    job.warn('The file holds several matrices. Each edge names its own in the attribute "relation"');
  const addEdge = ({ matrix, row, column, weight, line }: Cell): void => {
    if (isFolded && column < row) return;
    const edge: GraphEdge = { source: sources[row], target: targets[column] };
    if (weight !== undefined) edge.weight = weight;
    if (hasRelations) edge.attributes = { relation: header.labels.matrix[matrix] ?? String(matrix + 1) };
    builder.addEdge(edge, line);
  };
  yield* each(cells, addEdge, 0.8);
  return yield* builder.finish();
}

/** The row that stands for the same node as a column. Nothing if rows and columns are different things. */
function matchSides(
  { rows, columns }: Data,
  { hasTwoSides }: Header,
): ((column: number) => number) | undefined {
  const same = (column: number) => column;
  if (rows === columns) return same;
  if (rows.count !== columns.count) return undefined;
  if (!rows.labels.length || !columns.labels.length) return hasTwoSides ? undefined : same;
  if (rows.labels.every((label, at) => label === columns.labels[at])) return same;
  const places = new Map(rows.labels.slice(0, rows.count).map((label, at) => [label.toLowerCase(), at]));
  const found = columns.labels.map((label) => places.get(label.toLowerCase()));
  if (!found.includes(undefined)) return (column) => found[column] ?? column;
  // A square matrix often shortens the names of its columns.
  return hasTwoSides ? undefined : same;
}

/** Whether each cell has an equal one across the diagonal, in its own matrix. */
function* isSymmetric(cells: Cell[], size: number): Task<boolean> {
  const unmatched = new Map<number, Cell>();
  const due = stepCounter();
  for (const cell of cells) {
    const { matrix, row, column, weight } = cell;
    if (due()) yield;
    if (row === column) continue;
    const key = Math.min(row, column) * size + Math.max(row, column);
    const other = unmatched.get(key);
    if (!other) unmatched.set(key, cell);
    else if (other.matrix === matrix && other.row === column && other.weight === weight)
      unmatched.delete(key);
    else return false;
  }
  return unmatched.size === 0;
}
