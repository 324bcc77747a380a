import type { Attributes, Graph, GraphNode } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { detect } from '../detect.js';
import { quote, ReadError } from '../error.js';
import { orientTable } from '../shared/geography.js';
import type { Job } from '../shared/job.js';
import { checkLimit } from '../shared/limits.js';
import { toNode } from '../shared/records.js';
import { setField } from '../shared/values.js';
import { ColumnStore, scanBody, type StoredColumn } from './body.js';
import { columnNames } from './header.js';
import { findLayout, type Layout } from './layout.js';
import { findColumn, NODE_ID, NODE_LABEL } from './names.js';
import { surveyColumn } from './numbers.js';

/** Adds a table's labels, positions and attributes to a graph's nodes. Rows that match none become nodes. */
export function* addNodeTable(graph: Graph, text: string, job: Job): Task {
  if (detect(text) !== 'table') throw new ReadError('A node table must be CSV, TSV or space-separated text.');
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const layout = findLayout(text);
  const header = hasHeader(layout, nodes);
  const names = columnNames(layout, header);
  const store = new ColumnStore((column) => column < names.length);
  const lines: number[] = [];
  yield* scanBody(text, { layout, header, names }, job, ({ cells, line }) => {
    store.add(cells, lines.push(line) - 1);
    checkLimit('nodes', lines.length, line);
  });

  const columns = store.list(names, lines, layout);
  const key = chooseKey(columns, names, nodes, job);
  const others = columns.filter((column) => column !== key && column.name);
  if (!header && others.length && /\p{L}/u.test(others[0].cells[0])) {
    job.warn(`Took ${quote(others[0].name)} to hold the labels`);
    others[0].name = 'label';
  }
  const records = yield* toRecords(others, lines.length, job);
  const ids: string[] = [];
  key.rows.forEach((row, at) => (ids[row] = idIn(nodes, key.cells[at])));
  const rows = records.map((fields, row) => toNode(ids[row], fields));
  // Degrees under their own names are dealt with for all formats alike.
  if (findColumn(names, [/^lat(?:itude)?$/]) === undefined) orientTable(rows, names.includes('Y'), job);
  yield* merge(graph, nodes, rows, lines, job);
}

/** pandas may have written a whole number as `2.0` in only one of the two tables. */
function idIn(nodes: Map<string, GraphNode>, cell: string): string {
  if (nodes.has(cell) || !/^-?\d+(?:\.0)?$/.test(cell)) return cell;
  const twin = cell.endsWith('.0') ? cell.slice(0, -2) : `${cell}.0`;
  return nodes.has(twin) ? twin : cell;
}

function hasHeader({ sample }: Layout, nodes: Map<string, GraphNode>): boolean {
  const first = sample[0]?.cells;
  if (!first) throw new ReadError('The node table has no rows.');
  return (
    findColumn(first, [...NODE_ID, ...NODE_LABEL]) !== undefined ||
    !first.some((cell) => nodes.has(idIn(nodes, cell)))
  );
}

/** The column that names the most nodes, since edge lists refer to names as often as to ids. */
function chooseKey(columns: StoredColumn[], names: string[], nodes: Map<string, GraphNode>, job: Job) {
  const named = findColumn(names, [...NODE_ID, ...NODE_LABEL]);
  const matches = columns.map(
    ({ cells }) => new Set(cells.filter((cell) => nodes.has(idIn(nodes, cell)))).size,
  );
  // Row numbers match numeric ids by chance, so another column must beat the named one clearly.
  const scores = columns.map(({ index, name }, at) => matches[at] * (index === named ? 2 : name ? 1 : 0.5));
  const best = scores.reduce((best, score, at) => (score > scores[best] ? at : best), 0);
  if (!matches[best]) throw new ReadError('No column of the node table holds the ids that the edges use.');
  const key = columns[best];
  if (key.index !== named) job.warn(`Matched rows to nodes by ${quote(key.name || 'Column 1')}`);
  return key;
}

function* toRecords(columns: StoredColumn[], count: number, job: Job): Task<Attributes[]> {
  const records = Array.from({ length: count }, (): Attributes => ({}));
  for (const column of columns) {
    const { valueOf, warnOfDoubt } = yield* surveyColumn(column, job, job.options.columns?.decimal);
    const isLabel = findColumn([column.name], NODE_LABEL) !== undefined;
    warnOfDoubt();
    yield* each(column.cells, (cell, at) =>
      setField(records[column.rows[at]], column.name, isLabel ? cell : valueOf(cell)),
    );
  }
  return records;
}

function* merge(graph: Graph, nodes: Map<string, GraphNode>, rows: GraphNode[], lines: number[], job: Job) {
  const listed = new Set<string>();
  yield* each(rows, (row, at) => {
    if (!row.id) return job.warn('Skipped a row that has no id', lines[at]);
    if (listed.has(row.id)) return job.warn('Skipped a row whose id is taken', lines[at], row.id);
    listed.add(row.id);
    const node = nodes.get(row.id);
    if (!node) return checkLimit('nodes', graph.nodes.push(row), lines[at]);
    if (node.attributes && row.attributes) row.attributes = { ...node.attributes, ...row.attributes };
    Object.assign(node, row);
  });
  for (const id of nodes.keys()) if (!listed.has(id)) job.warn('Found no row for a node', undefined, id);
}
