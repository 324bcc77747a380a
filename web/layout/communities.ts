import type { LayoutCore, WeightedGraph } from '../wasm/layout-bindings.js';
import { unweighted } from './adjacency.js';
import type { Task } from './task.js';
import type { CommunityOptions, Topology } from './types.js';

/** A search visits about this many nodes and edges in all, so small networks get several starts. */
export const THOROUGH = 1_000_000;
const MOST_STARTS = 10;
const MOST_ROUNDS = 16;

export interface Communities {
  labels: Int32Array;
  modularity: number;
}

/** The weights as modularity needs them: none negative, some positive, and no sum that overflows. */
export function withAffinities(topology: Topology, weighted = true): Topology {
  const largest = topology.weights.reduce(
    (most, weight) => (weight > most && weight < Infinity ? weight : most),
    0,
  );
  if (!weighted || largest === 0) return unweighted(topology);
  return {
    ...topology,
    weights: topology.weights.map((weight) => (weight > 0 ? Math.min(1, weight / largest) : 0)),
  };
}

export function graphInCore(core: LayoutCore, topology: Topology): WeightedGraph {
  return new core.WeightedGraph(topology.nodeCount, topology.sources, topology.targets, topology.weights);
}

/** The best of several runs of Leiden. `topology` holds affinities. */
export function* searchCommunities(
  core: LayoutCore,
  topology: Topology,
  { seed = 1, resolution = 1 }: CommunityOptions,
  work = THOROUGH,
): Task<Communities> {
  if (!(resolution >= 0 && resolution < Infinity)) {
    throw new RangeError(`The resolution must be a number from 0 up, not ${resolution}.`);
  }
  const affordable = work / (topology.nodeCount + topology.sources.length + 1);
  const rounds = Math.max(2, Math.min(MOST_ROUNDS, Math.floor(affordable)));
  const starts = Math.max(1, Math.min(MOST_STARTS, Math.floor(affordable / MOST_ROUNDS)));
  const alone: Communities = {
    labels: new Int32Array(topology.nodeCount).map((_, node) => node),
    modularity: -Infinity,
  };
  const graph = graphInCore(core, topology);
  try {
    let best = alone;
    for (let start = 0; start < starts; start++) {
      let run = alone;
      for (let round = 0, idle = 0; round < rounds && idle < 2; round++) {
        const step = start * rounds + round;
        yield { share: step / (starts * rounds) };
        const labels = graph.improveCommunities(run.labels, resolution, (Math.imul(seed, 1009) + step) | 0);
        const modularity = graph.modularity(labels, resolution);
        idle = modularity > run.modularity + 1e-9 ? 0 : idle + 1;
        run = { labels, modularity };
      }
      if (run.modularity > best.modularity + 1e-9) best = run;
    }
    return best;
  } finally {
    graph.delete();
  }
}
