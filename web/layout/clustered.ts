// The layout of a network with clusters. Each cluster is contracted to one rigid body, as large as its disc
// with its labels. Bodies and free nodes are laid out together and annealed, and then the members are placed.
import { stretch, type Task } from '../slices.js';
import type { LayoutCore } from '../wasm/layout-bindings.js';
import { Adjacency } from './adjacency.js';
import { annealComponents } from './anneal.js';
import { placeBodies, rounded, type Bodies } from './bodies.js';
import {
  clusterFootprint,
  discRadius,
  extentsOf,
  nodeFootprint,
  routedFootprint,
  USUAL_LABEL_LENGTH,
  type FittedExtents,
  type Footprint,
} from './extents.js';
import { fanOf, spreadFan } from './fans.js';
import type { placeOnMap } from './map.js';
import { placeMembers } from './member-positions.js';
import { labelsOf, lookUp } from './partition.js';
import { sameSidePairs } from './same-side.js';
import { unweighted } from './topology.js';
import type { ChosenCluster, LayoutOptions, Plan, Topology } from './types.js';

export interface ClusteredOptions extends LayoutOptions {
  /** The characters in each node's label. */
  labelLengths?: Uint8Array;
  isRouted?: boolean;
}

// Chosen by trial. Larger values set discs further apart, and so show them smaller.
/** The clear band round every disc. */
const RIM_CLEARANCE = 8;
/** With routed links, so many pixels on the first screen make the drawing's unit. The router's margins suit that. */
const ROUTED_UNIT = 36;
const SPREAD = 4;
const COMPONENT_GAP = 12;
/** With more, members get a sixth of the search for their places, which would otherwise take seconds. */
const MAX_CAREFUL_CLUSTERS = 2000;

/** Clusters come first, in their own order, and then the free nodes. */
function numberBodies(
  core: LayoutCore,
  nodeCount: number,
  graph: Adjacency,
  chosen: ChosenCluster[],
  { labelLengths, isRouted }: ClusteredOptions,
) {
  const characters = (node: number) => labelLengths?.[node] ?? USUAL_LABEL_LENGTH;
  const bodyOf = labelsOf(
    chosen.map((cluster) => cluster.members),
    nodeCount,
  );
  const fans = chosen.map((cluster) => (isRouted ? fanOf(cluster, graph, bodyOf) : []));
  const footprints = chosen.map((cluster, body) => {
    const plain = clusterFootprint(
      cluster,
      discRadius(cluster.members.length, core.MAX_OPEN_MEMBERS),
      characters,
    );
    return isRouted ? routedFootprint(plain, cluster, fans[body].length) : plain;
  });
  fans.forEach((fan, body) => fan.forEach((leaf) => (bodyOf[leaf] = body)));
  for (let node = 0; node < nodeCount; node++) {
    if (bodyOf[node] < 0) bodyOf[node] = footprints.push(nodeFootprint(characters(node))) - 1;
  }
  return { bodyOf, footprints, fans };
}

function bodiesOf(
  topology: Topology,
  bodyOf: Int32Array,
  footprints: Footprint[],
  { halfWidths, halfHeights, unitsPerPixel }: FittedExtents,
  clusterCount: number,
): Bodies {
  const links = unweighted({
    ...topology,
    nodeCount: footprints.length,
    sources: lookUp(topology.sources, bodyOf),
    targets: lookUp(topology.targets, bodyOf),
  });
  return {
    links,
    affinities: links,
    halfWidths,
    halfHeights,
    radii: halfWidths.map((halfWidth, body) => Math.sqrt(halfWidth * halfHeights[body])),
    hardRadii: Float32Array.from(
      footprints,
      ({ radius, margin = 0 }, body) =>
        radius + margin * unitsPerPixel + (body < clusterCount ? RIM_CLEARANCE : 0),
    ),
    spread: SPREAD,
    gap: COMPONENT_GAP,
  };
}

/** Each member at the centre of its cluster. */
function nodePositions(bodyOf: Int32Array, places: Float64Array): Float64Array {
  const positions = new Float64Array(2 * bodyOf.length);
  for (let i = 0; i < positions.length; i++) positions[i] = places[2 * bodyOf[i >> 1] + (i & 1)];
  return positions;
}

/** Lays out the network with each cluster as one rigid disc, and then places the members in their discs. */
export function* clusteredLayout(
  core: LayoutCore,
  topology: Topology,
  chosen: ChosenCluster[],
  options: ClusteredOptions,
  onMap?: typeof placeOnMap,
): Task<Plan> {
  const { seed = 1, isRouted } = options;
  const graph = new Adjacency(topology);
  const { bodyOf, footprints, fans } = numberBodies(core, topology.nodeCount, graph, chosen, options);
  const extents = extentsOf(footprints, isRouted);
  const { fill, unitsPerPixel, labelShare, isCrowded } = extents;
  // A crowded network is planned for a close view. Its dots, which the unit sizes, must still show from afar.
  const unit = rounded(ROUTED_UNIT * (isCrowded ? Math.max(1, unitsPerPixel) : unitsPerPixel));
  // Labels that got less than their space overhang the picture all round, which leaves a flatter box for the rest.
  const aspect = (options.aspect ?? 1.6) ** (1 + 0.2 * (1 - labelShare));
  const bodies = bodiesOf(topology, bodyOf, footprints, extents, chosen.length);
  const pairsAt = (body: number) =>
    isRouted ? [] : sameSidePairs(chosen[body]?.members ?? [], graph, bodyOf, chosen.length);
  bodies.refine = (links, places, components) =>
    annealComponents(core, links, bodies, places, components, { seed, aspect, fill, isRouted, pairsAt });
  const show = (early: Float64Array) => nodePositions(bodyOf, early);
  const { places, regionOf } = onMap
    ? yield* stretch(0, 0.9, onMap(core, bodies, seed, aspect, bodyOf), show)
    : { places: yield* stretch(0, 0.9, placeBodies(core, bodies, seed, aspect), show) };
  const clusters = chosen.map(({ members, view }, body) => ({
    members: [...members],
    view,
    x: rounded(places[2 * body]),
    y: rounded(places[2 * body + 1]),
    radius: footprints[body].radius,
  }));
  const positions = nodePositions(bodyOf, places);
  clusters.forEach((cluster, body) => spreadFan(cluster, fans[body], positions));
  yield { share: 0.9 };
  // The second round sees where the members of other clusters lie.
  const isHurried = clusters.length > MAX_CAREFUL_CLUSTERS;
  const memberOf = new Int32Array(topology.nodeCount).fill(-1);
  const turns = isHurried ? clusters : [...clusters, ...clusters];
  for (const [step, cluster] of turns.entries()) {
    yield { share: 0.9 + (0.1 * step) / turns.length };
    placeMembers(cluster, graph, positions, memberOf, isHurried);
  }
  return {
    positions: positions.map(rounded),
    clusters,
    ...(isRouted && { routes: { leaves: fans.flat(), unit } }),
    ...(regionOf && { regions: lookUp(bodyOf, regionOf) }),
  };
}
