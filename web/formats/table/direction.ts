import type { Graph, GraphEdge } from '../../graph.js';
import { inSlices, type Task } from '../../slices.js';
import type { Layout } from './layout.js';
import { findColumn, ONE_WAY_ENDS } from './names.js';
import type { Plan } from './plan.js';

/** Gephi writes "directed" in the language of its menus. */
const STEM =
  '(?:directed|orient[ée]e?s?|dirig[ée]e?s?|dirigid[ao]s?|dire[ct]c?ionad[ao]s?|orienta[dt][aoie]s?|dirett[ao]|gericht(?:et)?|' +
  'skierowan[aey]|orientovan[áéý]|ориентированн?\\p{L}*|направленн?\\p{L}*)';
const ONE_WAY = new RegExp(`^(?:${STEM}|有向的?)$`, 'u');
const NO_WAY = new RegExp(`^(?:(?:un|non?|não|on|nie|ne|in|не)[ -]?${STEM}|[无無]向的?|mutual)$`, 'u');
const YES = /^(?:true|t|1|yes|y|wahr|vrai|verdadero)$/;
const NO = /^(?:false|f|0|no|n|falsch|faux|falso)$/;

export const DIRECTIONS = {
  /** Whether a cell of the direction column, in lower case, says that its edge is directed. */
  get: (word = ''): boolean | undefined =>
    ONE_WAY.test(word) || YES.test(word) || (NO_WAY.test(word) || NO.test(word) ? false : undefined),
};

/** The column that says of each edge whether it is directed: Gephi's `Type`, or a `directed` of yes and no. */
export function findDirectionColumn({ names, rows, source, target }: Plan): number | undefined {
  const holds = (patterns: RegExp[]) => (column: number) =>
    column !== source &&
    column !== target &&
    rows.every(({ [column]: cell }) => !cell || patterns.some((word) => word.test(cell.toLowerCase())));
  return (
    findColumn(names, [/^(?:is)?directed$/], holds([ONE_WAY, NO_WAY, YES, NO])) ??
    findColumn(names, [/^(?:(?:edge)?type?|tipo|direction|тип|类型|類型|タイプ)$/], holds([ONE_WAY, NO_WAY]))
  );
}

/** What the comments of SNAP and KONECT files say, or the header of Neo4j's, whose relationships are all directed. */
export function statedDirection({ preamble, sample }: Layout): boolean | undefined {
  const text = preamble.map((line) => line.text).join('\n');
  // KONECT's first word outweighs any prose.
  const konect = /^%\s*(a?sym|bip)\b/m.exec(text);
  if (konect) return konect[1] === 'asym';
  if (/\bundirected\b/i.test(text)) return false;
  const isNeo4j = sample[0]?.cells.some((name) => /^~start_node|:START_ID\b|^_start$/.test(name));
  return isNeo4j || /\bdirected (?:graph|network)/i.test(text) || undefined;
}

/** Whether the first rows hold an edge and its opposite, which suggests that direction matters. */
export function hasOppositeEdges({ rows, source, target }: Plan): boolean {
  const pairs = new Set(rows.map((cells) => `${cells[source]}\0${cells[target]}`));
  return rows.some(
    (cells) => cells[source] !== cells[target] && pairs.has(`${cells[target]}\0${cells[source]}`),
  );
}

export const BOTH_WAYS =
  'Read the edges as undirected, though some pairs appear both ways. Choose directed if that matters';

export const namesOneWayEnds = ({ names, source, target }: Plan): boolean =>
  findColumn([names[source], names[target]], [ONE_WAY_ENDS]) !== undefined;

/** Between pauses: a millisecond or two. */
const EDGES_A_STEP = 4096;

/** Whether some pair has one weight one way and another back. Read as undirected, the two would be added up. */
export function* oppositesDiffer(edges: GraphEdge[]): Task<boolean> {
  const sums = new Map<string, Map<string, number>>();
  for (let at = 0; at < edges.length; at++) {
    if (at % EDGES_A_STEP === 0) yield;
    const { source, target, weight } = edges[at];
    if (weight === undefined) continue;
    const from = sums.get(source) ?? new Map<string, number>();
    sums.set(source, from.set(target, (from.get(target) ?? 0) + weight));
  }
  for (let at = 0; at < edges.length && sums.size > 0; at++) {
    if (at % EDGES_A_STEP === 0) yield;
    const { source, target } = edges[at];
    const back = sums.get(target)?.get(source);
    if (back === undefined) continue;
    const there = sums.get(source)?.get(target) ?? NaN;
    // The same rows, added in another order, may differ by a rounding error.
    if (Math.abs(there - back) > 1e-9 * Math.abs(there)) return true;
  }
  return false;
}

/** A table's graph, directed if the table does not say and its header or any of its rows suggest it. */
export async function withLikelyDirection(
  graph: Graph,
  { seemsDirected }: { seemsDirected?: boolean },
): Promise<Graph> {
  if (seemsDirected === undefined || !(seemsDirected || (await inSlices(oppositesDiffer(graph.edges)))))
    return graph;
  return {
    ...graph,
    directed: true,
    warnings: graph.warnings?.filter((warning) => !warning.startsWith(BOTH_WAYS)),
  };
}
