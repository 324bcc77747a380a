// Layout and automatic clustering. Nothing here needs a DOM, and only plain data goes in and comes out.
import { atOnce, inSlices, type Progress } from '../slices.js';
import type { LayoutCore } from '../wasm/layout-bindings.js';
import { clusteredLayout, type ClusteredOptions } from './clustered.js';
import {
  adaptToRoutes,
  clustersOfGroups,
  denseClusters,
  needRoutes,
  searchCommunities,
} from './communities.js';
import { plainLayout } from './plain.js';
import { withAffinities, withoutOpposed } from './topology.js';
import type { ChosenCluster, CommunityOptions, LayoutOptions, LinkStyle, Plan, Topology } from './types.js';

export type { ChosenCluster, LinkStyle, Plan, PlannedCluster, Topology } from './types.js';

/** A node-link drawing, as x0, y0, x1, y1 and so on, rounded to 0.01. */
export function layoutNetwork(
  core: LayoutCore,
  topology: Topology,
  options: LayoutOptions = {},
): Promise<Float64Array> {
  return inSlices(plainLayout(core, topology, options), options);
}

/** The community of each node by Leiden, numbered from 0 in the order of their first nodes. */
export function findCommunities(
  core: LayoutCore,
  topology: Topology,
  options: CommunityOptions = {},
): Int32Array {
  return atOnce(searchCommunities(core, withAffinities(topology, options.weighted), options));
}

/** The sets of nodes that deserve a cluster. `groupOf` gives them instead, with -1 for a node in none. */
export async function chooseClusters(
  core: LayoutCore,
  topology: Topology,
  options: CommunityOptions & Progress & { groupOf?: Int32Array } = {},
): Promise<ChosenCluster[]> {
  options.signal?.throwIfAborted();
  if (options.groupOf) return clustersOfGroups(core, options.groupOf);
  const clusters = await inSlices(denseClusters(core, topology, options), options);
  const linked = isTableOfFlows(topology, clusters) && new Set([...topology.sources, ...topology.targets]);
  return linked ? [{ members: [...linked].sort((a, b) => a - b), view: 'chord' }] : clusters;
}

/** The paper's limit for a readable ring. */
const MAX_TABLE_NODES = 25;
const MIN_TABLE_SHARE = 0.75;

/** A small weighted network that is one ring but for a fringe. Only with all in the ring can its arcs be their totals. */
function isTableOfFlows({ nodeCount, weights }: Topology, clusters: ChosenCluster[]): boolean {
  const isOneRing = clusters.length === 1 && clusters[0].members.length >= MIN_TABLE_SHARE * nodeCount;
  return (
    isOneRing &&
    nodeCount <= MAX_TABLE_NODES &&
    weights.every((weight) => weight >= 0) &&
    new Set(weights).size > nodeCount / 2
  );
}

/** `auto` leaves a network with more edges straight: its links are a haze from afar, and routes would take seconds. */
const MAX_AUTO_ROUTED_EDGES = 50_000;

/** Whether a style of links means routed ones, for these clusters. */
export function routesLinks(
  core: LayoutCore,
  topology: Topology,
  clusters: ChosenCluster[],
  style: LinkStyle,
): boolean {
  if (style !== 'auto') return style === 'routed';
  return topology.sources.length <= MAX_AUTO_ROUTED_EDGES && atOnce(needRoutes(core, topology, clusters));
}

/** What `chooseClusters` gave for the same options, with the members and views that suit routed links. */
export function clustersForRoutes(
  core: LayoutCore,
  topology: Topology,
  clusters: ChosenCluster[],
  { groupOf, weighted, resolution }: CommunityOptions & { groupOf?: Int32Array },
): ChosenCluster[] {
  const holding = withAffinities(withoutOpposed(topology, weighted), weighted);
  const grown = groupOf ? clusters : atOnce(adaptToRoutes(core, holding, clusters, true, resolution));
  // A view must suit all that is drawn in it, negative ties too.
  return atOnce(adaptToRoutes(core, topology, grown, false));
}

/** From so many nodes on, rings are too small to read on the first screen, and the network is laid out as a map. */
const MIN_MAP_NODES = 800;

/** A drawing with a disc for each cluster, in the same order. No node may be in two clusters. */
export async function layoutClustered(
  core: LayoutCore,
  topology: Topology,
  clusters: ChosenCluster[],
  options: ClusteredOptions = {},
): Promise<Plan> {
  const map = topology.nodeCount >= MIN_MAP_NODES ? await import('./map.js') : undefined;
  return inSlices(clusteredLayout(core, topology, clusters, options, map?.placeOnMap), options);
}
