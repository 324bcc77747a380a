import type { Graph, GraphEdge } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { checkLimit, LIMITS } from '../shared/limits.js';
import { warnOfEntities } from '../text/entities.js';
import { lineCounter } from '../text/lines.js';
import { type Entry, type Frame, type Grid, GridBuilder, numbered } from './grid.js';
import { guessModes, isSymmetric, matchNames } from './matrix-shape.js';
import { parseNumber } from './numbers.js';
import { scanRows } from './rows.js';
import { withoutTotals } from './totals.js';
import { twoModeGraph } from './two-mode.js';

/** 5,000 by 5,000. Empty cells take time too, and a network so large is better kept as a list. */
const MAX_CELLS = 25_000_000;

/** Refuses a matrix that is too large before any of it is split into cells. */
function checkSize(text: string, { layout, top, header }: Frame): void {
  const rows = lineCounter(text)(text.trimEnd().length) - layout.line + Number(!header);
  const columns = top.length || layout.width;
  if (rows * columns > MAX_CELLS)
    throw new ReadError(
      `The matrix has more than ${MAX_CELLS.toLocaleString('en')} cells, which is the limit. Save it as an edge list.`,
    );
  if (rows * columns <= LIMITS.edges) return;
  const nonZero = layout.delimiter === ',' ? /[1-9][\d.e+-]*/gi : /[1-9][\d.,e+-]*/gi;
  // The names may hold digits too.
  let count = -rows - columns;
  while (nonZero.test(text)) checkLimit('edges', ++count);
}

function* readGrid(text: string, frame: Frame, job: Job): Task<Grid> {
  checkSize(text, frame);
  for (const { line } of frame.layout.preamble) job.warn('Skipped a title or comment above the table', line);
  for (const name of frame.skipped)
    job.warn('Skipped a column that is no part of the matrix', undefined, name);
  warnOfEntities(text, job);
  const builder = new GridBuilder(frame, job.warn.bind(job));
  yield* scanRows(text, frame.layout, (row) => {
    checkLimit('columns', row.cells.length, row.line);
    const cells = frame.arrange(row.cells);
    if (cells.some(Boolean)) builder.add({ ...row, cells });
    else job.warn('Skipped a row that lies outside the matrix', row.line);
  });
  const chosen = job.options.columns?.decimal;
  const { doubt, mark } = builder.finder;
  if (doubt && !chosen)
    job.warn(
      `The decimal mark is unclear: took ${quote(doubt.cell)} to be ${parseNumber(doubt.cell, mark)}. Choose the mark if that is wrong`,
      doubt.line,
    );
  return withoutTotals(yield* builder.finish(chosen), (sentence) => job.warn(sentence));
}

/** Each row or column is a node of its own, even where a name is missing or comes twice. */
function distinct(names: string[], axis: string, job: Job): string[] {
  const used = new Set<string>();
  return names.map((name, at) => {
    let id = name || `${axis} ${at + 1}`;
    if (!name) job.warn(`Numbered a ${axis.toLowerCase()} that has no name`, undefined, id);
    if (used.has(id)) job.warn(`Kept apart ${axis.toLowerCase()}s that have the same name`, undefined, id);
    while (used.has(id)) id += ` (${at + 1})`;
    used.add(id);
    return id;
  });
}

/** The first rows only suggest whether both sides are the same nodes. The whole matrix decides. */
export function* readMatrix(text: string, frame: Frame, job: Job, listDoubt?: string): Task<Graph> {
  const grid = yield* readGrid(text, frame, job);
  const { shape: chosen, projection = 'none' } = job.options;
  const guess = chosen ? undefined : guessModes(grid, frame, true);
  if (listDoubt) job.warn(listDoubt);
  if (guess?.doubt) job.warn(guess.doubt);
  if ((guess?.shape ?? chosen) === 'matrix' && projection === 'none') return yield* oneModeGraph(grid, job);

  const [side, top] = [
    distinct(
      frame.hasSide ? grid.side : numbered(grid.side.length).map((number) => `Row ${number}`),
      'Row',
      job,
    ),
    distinct(
      frame.header ? grid.top : numbered(grid.top.length).map((number) => `Column ${number}`),
      'Column',
      job,
    ),
  ];
  const edges = grid.entries.map(({ row, column, value }): GraphEdge => ({
    source: side[row],
    target: top[column],
    weight: value,
  }));
  return yield* twoModeGraph({ kinds: kindsOf(frame), sources: side, targets: top, edges }, projection, job);
}

/** A corner such as `person/event` names both kinds. */
export function kindsOf({ corner }: Frame): [string, string] {
  const parts = corner.split(/[/\\]/).map((part) => part.trim());
  return parts.length === 2 && parts.every(Boolean) ? [parts[0], parts[1]] : ['row', 'column'];
}

function* oneModeGraph(grid: Grid, job: Job): Task<Graph> {
  const ids = distinct(grid.side, 'Row', job);
  const matches = matchNames(grid);
  const isByPlace = grid.top.length === ids.length && matches.every((row, at) => row < 0 || row === at);
  const known = new Set(ids);
  const places = matches.map((row, at) => {
    if (row >= 0) return row;
    const name = grid.top[at] || `Column ${at + 1}`;
    if (isByPlace)
      job.warn('Matched a column to the row in the same place, which has another name', undefined, name);
    if (isByPlace) return at;
    if (known.has(name)) return ids.indexOf(name);
    known.add(name);
    return ids.push(name) - 1;
  });
  if (new Set(places).size < places.length) job.warn('Took columns with the same name to be one node');
  const isBelow = grid.entries.every(({ row, column }) => column <= row);
  const isAbove = grid.entries.every(({ row, column }) => column >= row);
  const isInOrder = places.every((row, at) => row < 0 || at === 0 || row > places[at - 1] || row === 0);
  for (const entry of grid.entries) entry.column = places[entry.column];

  let { entries } = grid;
  const isMirrored = isSymmetric(entries, ids.length);
  const isLinked = ({ row, column }: Entry) => row !== column;
  const isTriangle = !isMirrored && (isBelow || isAbove) && (isInOrder || ids.length > grid.side.length);
  const isCorrelation = (isMirrored || isTriangle) && looksLikeCorrelations(entries, ids.length);
  // A flow that only runs one way also fills one triangle, but it has zeros in the other.
  const isHalf = isTriangle && (isCorrelation || !grid.zeros[isBelow ? 'above' : 'below']);
  const directed = job.options.directed ?? !(isMirrored || isHalf);
  if (isTriangle && job.options.directed === undefined)
    job.warn(
      `Read the matrix as ${directed ? 'directed' : 'undirected'}; only one triangle holds edges. Choose ${directed ? 'undirected' : 'directed'} if that is wrong`,
    );
  if (isCorrelation) {
    job.warn("Skipped the diagonal, which holds each node's correlation with itself");
    entries = entries.filter(isLinked);
  }
  if (isMirrored && !directed) entries = entries.filter(({ row, column }) => row <= column);

  const builder = new GraphBuilder(job);
  builder.directed = directed;
  for (const id of ids) builder.addNode({ id });
  yield* each(entries, ({ row, column, value }) =>
    builder.addEdge({ source: ids[row], target: ids[column], weight: value }),
  );
  return yield* builder.finish();
}

function looksLikeCorrelations(entries: Entry[], size: number): boolean {
  const ones = entries.filter(({ row, column, value }) => row === column && Math.abs(value - 1) < 1e-9);
  return (
    ones.length === size &&
    entries.every(({ value }) => Math.abs(value) < 1 + 1e-9) &&
    entries.some(({ value }) => value < 1 - 1e-9)
  );
}
