// Adjacency lists: the first name of a row is linked to each of the others.
import type { Graph, GraphEdge } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import type { Projection } from '../options.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { checkLimit } from '../shared/limits.js';
import { warnOfEntities } from '../text/entities.js';
import { MEMBERS, ONE_MEMBER } from './kinds.js';
import { isRemark, type Layout, raggedFrom } from './layout.js';
import { findColumn, findEnds, simplify, WEIGHT } from './names.js';
import { isMissing, isNumber } from './numbers.js';
import { rowOf, scanRows } from './rows.js';
import { twoModeGraph } from './two-mode.js';

export interface Lists {
  layout: Layout;
  header: boolean;
  /** Whether a colon follows each row's first name. */
  hasColons: boolean;
  /** Whether the header says that a row's first name is a member like the others, as in "Author 1, Author 2". */
  isAllMembers: boolean;
  /** The names in the first rows below the header. */
  rows: string[][];
}

const stemOf = (name: string) => simplify(name).replace(/\d+$/, '');

function namesOf(cells: string[], hasColons: boolean): string[] {
  const [, first, second] = (hasColons && /^([^:]*):(.*)$/s.exec(cells[0])) || [];
  const names =
    first === undefined
      ? cells
      : [first, second, ...cells.slice(1)].map((name) => name.trim().replace(/,$/, ''));
  return names.filter((name, at) => name || at === 0);
}

export function findLists(text: string, listLayout: Layout, chosenHeader?: boolean): Lists {
  const { lines, delimiter } = listLayout;
  const top = rowOf(lines[0].text, delimiter).cells.filter(Boolean);
  const isAllMembers =
    chosenHeader !== false &&
    (top.length === 1
      ? delimiter !== ' ' && MEMBERS.test(simplify(top[0]))
      : top.length > 2 &&
        top.every((name) => ONE_MEMBER.test(stemOf(name)) && stemOf(name) === stemOf(top[0])) &&
        !lines.slice(1).some((line) => line.text.includes(top[1])));
  // Short rows are not titles here, unless they are words that the rows below never name.
  const isTitle = (line: string) =>
    delimiter !== ' ' &&
    line.includes(' ') &&
    line.split(delimiter).filter(Boolean).length < 2 &&
    !line.includes(':') &&
    lines.filter((other) => other.text.includes(line.split(delimiter)[0])).length < 2;
  const layout = raggedFrom(text, listLayout, lines.find((line) => !isTitle(line.text)) ?? lines[0]);
  const hasColons = layout.sample.every(({ cells }) => /^[^:]+:(?:\s|$)/.test(cells[0]));
  const rows = layout.sample.map(({ cells }) => namesOf(cells, hasColons));
  const [first = [], ...rest] = rows;
  const below = new Set(rest.flat());
  // Such as "Name, Friend 1, Friend 2", or "Node, Neighbours".
  const isNumbered =
    first.length > 2 && first.slice(1).every((name) => stemOf(name) && stemOf(name) === stemOf(first[1]));
  const isPlain = /^(?:node|name|id|source|from|vertex)$/.test(simplify(first[0] ?? ''));
  const isLikeData = rest.some((names) => names.some((name) => stemOf(name) === stemOf(first[1] ?? '')));
  const header =
    chosenHeader ??
    (isAllMembers || (((isNumbered && !isLikeData) || isPlain) && !first.some((name) => below.has(name))));
  return { layout, header, hasColons, isAllMembers, rows: rows.slice(Number(header)) };
}

/** A header such as "Paper, Author 1, Author 2" names two kinds. */
export function listKinds({ header, layout, isAllMembers }: Lists): [string, string] {
  const [first, second] = layout.sample[0]?.cells ?? [];
  if (isAllMembers) return ['row', first.replace(/[\s_.]?\d+$/, '')];
  return header && first && second ? [first, second.replace(/[\s_.]?\d+$/, '')] : ['source', 'target'];
}

/** Whether the cells past the second are nodes, and not an edge's weight or label. Nothing if they are not. */
export function guessLists({
  layout,
  header,
  hasColons,
  isAllMembers,
  rows,
}: Lists): { isSure: boolean } | undefined {
  if (isAllMembers && !rows.flat().some(isNumber)) return { isSure: false };
  if (hasColons && rows.length > 1) return { isSure: true };
  const heading = layout.sample[0]?.cells ?? [];
  const further = rows.flatMap((names) => names.slice(2));
  const firsts = new Set(rows.map((names) => names[0]));
  if (!heading[0] || !further.length || rows.length < 2 || firsts.size < 0.9 * rows.length) return undefined;
  const overflows = rows.filter((names) => names.length > heading.length).length * 3 > rows.length;
  if ((findEnds(heading) && !overflows) || (findColumn(heading, WEIGHT) ?? 0) > 1) return undefined;
  const ends = new Set(rows.flatMap((names) => names.slice(0, 2)));
  const share = further.filter((name) => ends.has(name)).length / further.length;
  const lengths = new Set(rows.map((names) => names.length));
  if (further.some((name) => name[0] === '{' || (isNumber(name) && !/^\d+$/.test(name)))) return undefined;
  if (further.every(isNumber)) {
    const isList = [...ends].every(isNumber) && (lengths.size > 2 || (lengths.has(1) && share === 1));
    return isList ? { isSure: share === 1 && lengths.size > 2 } : undefined;
  }
  if (header && new Set(heading.slice(1).filter(Boolean).map(stemOf)).size === 1)
    return { isSure: share > 0.5 };
  if (header) return undefined;
  // Lines of prose are ragged too.
  if (layout.delimiter === ' ' && layout.isWhole && share < 0.5) return undefined;
  if (share >= 0.25 && lengths.size > 1) return { isSure: share >= 0.5 && lengths.size > 2 };
  const seconds = rows.filter((names) => firsts.has(names[1])).length;
  return lengths.size > 2 || (share > 0.5 && seconds * 2 > rows.length) ? { isSure: false } : undefined;
}

export function* readLists(
  text: string,
  lists: Lists,
  projection: Projection | undefined,
  job: Job,
): Task<Graph> {
  const { layout, header, hasColons } = lists;
  const [sources, targets] = [new Set<string>(), new Set<string>()];
  let edges: GraphEdge[] = [];
  const gaps: [GraphEdge, number][] = [];
  for (const { line } of layout.preamble) job.warn('Skipped a title or comment above the table', line);
  warnOfEntities(text, job);
  yield* scanRows(text, layout, (row) => {
    if (header && row.line === layout.sample[0].line) return;
    if (isRemark(row, layout)) return job.warn('Skipped a comment', row.line, row.cells[0]);
    const [source, ...others] = namesOf(
      lists.isAllMembers ? [`Line ${row.line}`, ...row.cells] : row.cells,
      hasColons,
    );
    if (!source) return job.warn('Skipped a row that has no first name', row.line);
    sources.add(source);
    for (const target of others) {
      const edge = { source, target };
      checkLimit('edges', edges.push(edge), row.line);
      if (isMissing(target)) gaps.push([edge, row.line]);
    }
  });
  // R pads short rows with NA. One that has a row of its own is a name.
  const padding = new Set<GraphEdge>();
  for (const [edge, line] of gaps.filter(([{ target }]) => !sources.has(target))) {
    job.warn('Took a cell to be empty', line, edge.target);
    padding.add(edge);
  }
  edges = edges.filter((edge) => !padding.has(edge));
  yield* each(edges, ({ target }) => targets.add(target));
  if (projection)
    return yield* twoModeGraph({ kinds: listKinds(lists), sources, targets, edges }, projection, job);

  const builder = new GraphBuilder(job);
  const keyOf = (from: string, to: string) => `${from}\0${to}`;
  const pairs = new Set<string>();
  let [returned, links] = [0, 0];
  yield* each(edges, ({ source, target }) => pairs.add(keyOf(source, target)));
  yield* each(edges, ({ source, target }) => {
    links += Number(source !== target);
    returned += Number(source !== target && pairs.has(keyOf(target, source)));
  });
  // An undirected network lists each edge at both ends, or at one. Only a directed one does some of each.
  builder.directed = job.options.directed ?? (returned > 0 && returned < links);
  if (builder.directed && !job.options.directed)
    job.warn('Read the edges as directed, as only some are listed at both ends');
  const isDoubled = !builder.directed && returned === links;
  const order = new Map([...new Set([...sources, ...targets])].map((id, at) => [id, at]));
  yield* each([...order.keys()], (id) => builder.addNode({ id }));
  yield* each(edges, (edge) => {
    if (!isDoubled || (order.get(edge.source) ?? 0) <= (order.get(edge.target) ?? 0)) builder.addEdge(edge);
  });
  return yield* builder.finish();
}
