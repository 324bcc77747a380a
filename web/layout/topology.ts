import type { Task } from '../slices.js';
import type { LayoutCore, WeightedGraph } from '../wasm/layout-bindings.js';
import type { Topology } from './types.js';

export function unweighted(topology: Topology): Topology {
  return { ...topology, weights: new Float64Array(topology.sources.length).fill(1) };
}

/** The weights as modularity needs them: none negative, some positive, and no sum that overflows. */
export function withAffinities(topology: Topology, weighted = true): Topology {
  // Loops, since the callbacks of typed arrays are several times slower.
  const { weights: given } = topology;
  let largest = 0;
  for (let edge = 0; edge < given.length; edge++)
    if (given[edge] > largest && given[edge] < Infinity) largest = given[edge];
  if (!weighted || largest === 0) return unweighted(topology);
  const weights = new Float64Array(given.length);
  for (let edge = 0; edge < given.length; edge++)
    if (given[edge] > 0) weights[edge] = Math.min(1, given[edge] / largest);
  return { ...topology, weights };
}

/**
 * Without the pairs whose negative weights match or outweigh their positive ones. Clusters are chosen by counting
 * ties, so such a pair must not be one.
 */
export function withoutOpposed(topology: Topology, weighted = true): Topology {
  const { nodeCount, sources, targets, weights } = topology;
  if (!weighted || !weights.some((weight) => weight < 0)) return topology;
  const pairOf = (edge: number): number =>
    Math.min(sources[edge], targets[edge]) * nodeCount + Math.max(sources[edge], targets[edge]);
  const sums = new Map<number, number>();
  weights.forEach((weight, edge) => {
    if (weight !== 0) sums.set(pairOf(edge), (sums.get(pairOf(edge)) ?? 0) + weight);
  });
  const isKept = (_: number, edge: number): boolean => (sums.get(pairOf(edge)) ?? 1) > 0;
  return {
    nodeCount,
    sources: sources.filter(isKept),
    targets: targets.filter(isKept),
    weights: weights.filter(isKept),
  };
}

/** Runs a task on the topology as a graph in the core, and frees the graph however the task ends. */
export function* withGraph<Result>(
  core: LayoutCore,
  { nodeCount, sources, targets, weights }: Topology,
  task: (graph: WeightedGraph) => Task<Result>,
): Task<Result> {
  const graph = new core.WeightedGraph(nodeCount, sources, targets, weights);
  try {
    return yield* task(graph);
  } finally {
    graph.delete();
  }
}
