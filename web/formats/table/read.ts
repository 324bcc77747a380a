import type { Attributes, Graph, GraphEdge } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { ReadError } from '../error.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { BAD_WEIGHT, describeEdge } from '../shared/records.js';
import { numberOrText, setAttribute, setField } from '../shared/values.js';
import { readLists } from './adjacency.js';
import { ColumnStore, scanBody, type StoredColumn } from './body.js';
import {
  BOTH_WAYS,
  DIRECTIONS,
  findDirectionColumn,
  hasOppositeEdges,
  statedDirection,
} from './direction.js';
import { Ends } from './ends.js';
import { settleNodes } from './ids.js';
import { findLayout, type Layout } from './layout.js';
import { readMatrix } from './matrix.js';
import { splitNames, warnOfLists } from './name-lists.js';
import { isMissing, parseNumber, surveyColumn } from './numbers.js';
import type { Plan } from './plan.js';
import { findReading, rowsAreGroups } from './shape.js';
import { asTwoModes } from './two-mode-list.js';

const DICTIONARY_ITEM = /'([^']*)': (?:'([^']*)'|"([^"]*)"|(?:np\.\w+\()?([^,})]+))/g;

/** Reads a table of any shape. */
export function* read(text: string, job: Job): Task<Graph> {
  const layout = findLayout(text);
  const reading = findReading(text, layout, job.options);
  if ('frame' in reading) return yield* readMatrix(text, reading.frame, job, reading.listDoubt);
  for (const guess of reading.guesses) job.warn(guess);
  if ('lists' in reading) return yield* readLists(text, reading.lists, reading.projection, job);
  const isOfGroups =
    Boolean(reading.projection && reading.separator) && rowsAreGroups(reading.plan, reading.projection);
  const graph = yield* readEdgeList(text, layout, reading.plan, job, isOfGroups);
  if (reading.shape === 'two-mode-list') return yield* asTwoModes(graph, reading, job);
  if (reading.separator) return yield* splitNames(graph, reading.separator);
  if (job.options.separator === undefined) warnOfLists(graph, job);
  return graph;
}

/** Reads an edge list. Its other columns wait until the end, when their types and decimal marks are known. */
function* readEdgeList(text: string, layout: Layout, plan: Plan, job: Job, isOfGroups: boolean): Task<Graph> {
  const { source, target, names } = plan;
  if (plan.objection) throw new ReadError(plan.objection);
  for (const guess of plan.guesses) job.warn(guess);

  const builder = new GraphBuilder(job);
  const direction = findDirectionColumn(plan);
  const stated = job.options.directed ?? statedDirection(layout);
  builder.declaresNodes = false;
  builder.directed = stated ?? false;
  if (stated === undefined && direction === undefined && hasOppositeEdges(plan)) job.warn(BOTH_WAYS);

  const isPlain = (at: number) => at !== source && at !== target && at !== direction && Boolean(names[at]);
  const store = new ColumnStore((at) => at === plan.weight || at === plan.label || isPlain(at));
  const ends = new Ends(plan, layout, builder, job);
  const { edges } = builder;
  const lines: number[] = [];
  yield* scanBody(text, { layout, ...plan }, job, (row) => {
    const { cells, line } = row;
    // A paper without a title still links its authors.
    if (isOfGroups && cells[target]) cells[source] ||= `Line ${line}`;
    const edge = ends.edgeOf(row);
    if (!edge) return;
    builder.addEdge(
      edge,
      line,
      direction === undefined ? undefined : DIRECTIONS.get(cells[direction]?.toLowerCase()),
    );
    store.add(cells, lines.push(line) - 1);
  });
  for (const column of store.list(names, lines, layout)) yield* addColumn(column, edges, plan, job);
  if (plan.weight !== null) markEmptyWeights(edges);
  const graph = yield* builder.finish();
  yield* settleNodes(graph, plan, job);
  return graph;
}

/** An edge without a weight counts as 1, which an empty cell does not say. */
function markEmptyWeights(edges: GraphEdge[]): void {
  if (edges.every(({ weight }) => weight === undefined)) return;
  for (const edge of edges)
    if (edge.weight === undefined && edge.attributes?.weight === undefined)
      setAttribute(edge, 'weight', null);
}

function* addColumn(column: StoredColumn, edges: GraphEdge[], plan: Plan, job: Job): Task {
  const { index, name, cells, rows, lines } = column;
  if (!plan.header && /^\{(?:'|\})/.test(cells[0]))
    return yield* each(cells, (cell, at) =>
      describeEdge(edges[rows[at]], parseDictionary(cell), job, lines[at]),
    );

  const isWeight = index === plan.weight;
  const isLabel = index === plan.label;
  // Under any other name the column also stays an attribute, so that the user can choose it again.
  const isAttribute = !(isWeight && /^weight$/i.test(name)) && !(isLabel && /^label$/i.test(name));
  const { mark, valueOf, warnOfDoubt } = yield* surveyColumn(column, job, job.options.columns?.decimal);
  warnOfDoubt(isWeight);
  yield* each(cells, (cell, at) => {
    const edge = edges[rows[at]];
    const weight = isWeight ? parseNumber(cell, mark) : undefined;
    if (weight !== undefined) edge.weight = weight;
    else if (isWeight)
      job.warn(isMissing(cell) ? 'Left an edge without a weight' : BAD_WEIGHT, lines[at], cell);
    if (isLabel) edge.label = cell;
    const value = isAttribute ? (weight ?? valueOf(cell)) : undefined;
    if (value !== undefined) setAttribute(edge, name, value);
  });
}

/** The flat Python dictionary that networkx writes after each edge. */
function parseDictionary(cell: string): Attributes {
  const fields: Attributes = {};
  for (const [, key, single, double, bare] of cell.matchAll(DICTIONARY_ITEM))
    setField(fields, key, single ?? double ?? numberOrText(bare));
  return fields;
}
