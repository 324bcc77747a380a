import type { LayoutCore } from '../wasm/layout-bindings.js';
import { Adjacency, labelsOf, unweighted } from './adjacency.js';
import { arrangeComponents } from './arrange.js';
import { placeBodies, rounded, type Bodies } from './bodies.js';
import { forksOf } from './forks.js';
import {
  clusterNeed,
  discRadius,
  nodeNeed,
  roomFor,
  USUAL_LABEL_LENGTH,
  type Need,
  type Room,
} from './room.js';
import { seatMembers } from './seats.js';
import { stage, type Task } from './task.js';
import type { Group, LayoutOptions, Plan, Topology } from './types.js';

export interface AroundOptions extends LayoutOptions {
  /** The characters in each node's label. */
  labelLengths?: Uint8Array;
}

/** The clear band round every disc. */
const RIM_CLEARANCE = 8;
const SPREAD = 4;
const COMPONENT_GAP = 12;

/** Clusters come first, in their own order, and then the free nodes. */
function numberBodies(nodeCount: number, groups: Group[], labelLengths?: Uint8Array) {
  const characters = (node: number) => labelLengths?.[node] ?? USUAL_LABEL_LENGTH;
  const needs = groups.map((group) => clusterNeed(group, characters));
  const bodyOf = labelsOf(
    groups.map((group) => group.members),
    nodeCount,
  );
  for (let node = 0; node < nodeCount; node++) {
    if (bodyOf[node] < 0) bodyOf[node] = needs.push(nodeNeed(characters(node))) - 1;
  }
  return { bodyOf, needs };
}

function bodiesOf(
  topology: Topology,
  bodyOf: Int32Array,
  needs: Need[],
  { halfWidths, halfHeights }: Room,
  clusterCount: number,
): Bodies {
  const links = unweighted({
    ...topology,
    nodeCount: needs.length,
    sources: topology.sources.map((node) => bodyOf[node]),
    targets: topology.targets.map((node) => bodyOf[node]),
  });
  return {
    links,
    affinities: links,
    halfWidths,
    halfHeights,
    radii: halfWidths.map((halfWidth, body) => Math.sqrt(halfWidth * halfHeights[body])),
    hardRadii: Float32Array.from(
      needs,
      ({ radius }, body) => radius + (body < clusterCount ? RIM_CLEARANCE : 0),
    ),
    spread: SPREAD,
    gap: COMPONENT_GAP,
  };
}

/** Each member at the centre of its cluster. */
function nodePositions(bodyOf: Int32Array, places: Float64Array): Float64Array {
  return new Float64Array(2 * bodyOf.length).map((_, i) => places[2 * bodyOf[i >> 1] + (i & 1)]);
}

/** Lays out the network with each group as one rigid disc, and then seats the members in their discs. */
export function* clusteredLayout(
  core: LayoutCore,
  topology: Topology,
  groups: Group[],
  { seed = 1, aspect = 1.6, labelLengths }: AroundOptions,
): Task<Plan> {
  const { bodyOf, needs } = numberBodies(topology.nodeCount, groups, labelLengths);
  const room = roomFor(needs);
  const bodies = bodiesOf(topology, bodyOf, needs, room, groups.length);
  const adjacency = new Adjacency(topology);
  const forksAt = (body: number) => forksOf(groups[body]?.members ?? [], adjacency, bodyOf, groups.length);
  bodies.refine = (places, components) =>
    arrangeComponents(core, bodies, places, components, { seed, aspect, fill: room.fill, forksAt });
  const places = yield* stage(0, 0.9, placeBodies(core, bodies, seed, aspect), (early) =>
    nodePositions(bodyOf, early),
  );
  const clusters = groups.map(({ members, view }, body) => ({
    members: [...members],
    view,
    x: rounded(places[2 * body]),
    y: rounded(places[2 * body + 1]),
    radius: discRadius(members.length),
  }));
  const positions = nodePositions(bodyOf, places);
  yield { share: 0.9 };
  // The second round sees where the members of other clusters sit.
  for (const [step, cluster] of [...clusters, ...clusters].entries()) {
    yield { share: 0.9 + (0.05 * step) / clusters.length };
    seatMembers(cluster, adjacency, positions);
  }
  return { positions: positions.map(rounded), clusters };
}
