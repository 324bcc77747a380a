// Runs the core's search for communities and its choice of clusters as tasks.
import type { Task } from '../slices.js';
import type { LayoutCore, Stepwise, WeightedGraph } from '../wasm/layout-bindings.js';
import { setsOf } from './partition.js';
import { withAffinities, withGraph, withoutOpposed } from './topology.js';
import type { ChosenCluster, CommunityOptions, Topology } from './types.js';

/** In the order of the core's `View`. */
const VIEWS = ['chord', 'matrix', 'collapsed'] as const;

function checked(resolution: number): number {
  if (resolution >= 0 && resolution < Infinity) return resolution;
  throw new RangeError(`The resolution must be a number from 0 up, not ${resolution}.`);
}

/** Advances a computation to its end, reads its result, and frees it. */
export function* complete<Work extends Stepwise, Result>(
  work: Work,
  read: (work: Work) => Result,
): Task<Result> {
  try {
    for (let share = 0; share < 1; share = work.advance()) yield { share };
    return read(work);
  } finally {
    work.delete();
  }
}

/** Each node's community. `graph` holds affinities, and `effort` is a share of the full search's work. */
export function searchGraph(
  core: LayoutCore,
  graph: WeightedGraph,
  { seed = 1, resolution = 1 }: CommunityOptions,
  effort = 1,
): Task<Int32Array> {
  return complete(new core.CommunitySearch(graph, checked(resolution), seed | 0, effort), (search) =>
    search.communities(),
  );
}

/** The same, for a topology that holds affinities. */
export function searchCommunities(
  core: LayoutCore,
  topology: Topology,
  options: CommunityOptions,
  effort?: number,
): Task<Int32Array> {
  return withGraph(core, topology, (graph) => searchGraph(core, graph, options, effort));
}

/** The modularity of a network's communities, and that which the same search finds once its ties are shuffled. */
export interface Clarity {
  modularity: number;
  byChance: number;
}

/** A share of the full search's work. Both searches fall short alike, so little is enough. */
const CLARITY_EFFORT = 0.1;

export function clarityOf(
  core: LayoutCore,
  topology: Topology,
  { weighted }: CommunityOptions,
): Task<Clarity> {
  function* modularityOf(graph: WeightedGraph): Task<number> {
    return graph.modularity(yield* searchGraph(core, graph, {}, CLARITY_EFFORT), 1);
  }
  return withGraph(core, withAffinities(withoutOpposed(topology), weighted), function* (graph) {
    const shuffled = graph.rewired(1);
    try {
      return { modularity: yield* modularityOf(graph), byChance: yield* modularityOf(shuffled) };
    } finally {
      shuffled.delete();
    }
  });
}

const packClusters = (clusters: ChosenCluster[]): Int32Array =>
  Int32Array.from(clusters.flatMap(({ members, view }) => [VIEWS.indexOf(view), members.length, ...members]));

function unpackClusters(flat: Int32Array): ChosenCluster[] {
  const clusters: ChosenCluster[] = [];
  for (let at = 0; at < flat.length; at += 2 + flat[at + 1]) {
    clusters.push({ members: [...flat.subarray(at + 2, at + 2 + flat[at + 1])], view: VIEWS[flat[at]] });
  }
  return clusters;
}

/** The dense parts of Leiden's communities, the largest first. */
export function denseClusters(
  core: LayoutCore,
  topology: Topology,
  { seed = 1, resolution = 1, weighted }: CommunityOptions,
): Task<ChosenCluster[]> {
  return withGraph(core, withAffinities(withoutOpposed(topology, weighted), weighted), (graph) =>
    complete(new core.ClusterChooser(graph, checked(resolution), seed | 0), (chooser) =>
      unpackClusters(chooser.clusters()),
    ),
  );
}

/** Whether straight links would spoil these clusters' rims. */
export function needRoutes(core: LayoutCore, topology: Topology, clusters: ChosenCluster[]): Task<boolean> {
  return withGraph(core, topology, function* (graph) {
    yield { share: 0 };
    return graph.needsRoutes(packClusters(clusters));
  });
}

/** The clusters as they suit routed links. Those of a file or an attribute must not grow. */
export function adaptToRoutes(
  core: LayoutCore,
  topology: Topology,
  clusters: ChosenCluster[],
  mayGrow: boolean,
  resolution = 1,
): Task<ChosenCluster[]> {
  return withGraph(core, topology, function* (graph) {
    yield { share: 0 };
    return unpackClusters(graph.adaptToRoutes(packClusters(clusters), mayGrow, resolution));
  });
}

/** A cluster for each of a file's or an attribute's groups, as it is, if it has two members or more. */
export function clustersOfGroups(core: LayoutCore, groupOf: Int32Array): ChosenCluster[] {
  return setsOf(groupOf)
    .filter((members) => members.length > 1)
    .map((members) => ({ members, view: VIEWS[core.viewForSize(members.length)] }));
}
