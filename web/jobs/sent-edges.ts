// Edges on their way from the worker to the page. Copying an object between threads costs far more than making it, so
// what most edges consist of crosses in typed arrays. An end crosses as its node's index, so that the page holds one copy
// of an id, and not one for each edge.
import type { IdIndex } from '../formats/shared/id-index.js';
import type { GraphEdge, GraphNode } from '../graph.js';

export interface SentEdges {
  /** Each edge's source and target, or -1 for an end that is no node. */
  ends: Int32Array;
  /** NaN for none. */
  weights: Float64Array;
  /** By their places, the edges that these two do not describe. An end in `ends` is left empty. */
  others: Record<number, GraphEdge>;
}

/** The `ends` that came with a list of edges, part by part, which spare looking each up again. Neither list may have changed. */
export const knownEnds = new WeakMap<GraphEdge[], { nodes: GraphNode[]; ends: Int32Array[] }>();

export function packEdges(edges: GraphEdge[], nodes: IdIndex): SentEdges {
  const ends = new Int32Array(2 * edges.length);
  const weights = new Float64Array(edges.length);
  const others: SentEdges['others'] = {};
  edges.forEach((edge, at) => {
    const source = (ends[2 * at] = nodes.indexOf(edge.source));
    const target = (ends[2 * at + 1] = nodes.indexOf(edge.target));
    weights[at] = edge.weight ?? NaN;
    let fields = 0;
    for (const _ in edge) fields++;
    if (source < 0 || target < 0 || fields > (Number.isNaN(weights[at]) ? 2 : 3))
      others[at] = { ...edge, source: source < 0 ? edge.source : '', target: target < 0 ? edge.target : '' };
  });
  return { ends, weights, others };
}

/** Appends the edges to `edges`. */
export function unpackEdges({ ends, weights, others }: SentEdges, ids: string[], edges: GraphEdge[]): void {
  weights.forEach((weight, at) => {
    const other: GraphEdge | undefined = others[at];
    const source = ids[ends[2 * at]] ?? other.source;
    const target = ids[ends[2 * at + 1]] ?? other.target;
    edges.push(
      other
        ? { ...other, source, target }
        : Number.isNaN(weight)
          ? { source, target }
          : { source, target, weight },
    );
  });
}
