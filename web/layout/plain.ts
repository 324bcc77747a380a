import type { LayoutCore } from '../wasm/layout-bindings.js';
import { unweighted } from './adjacency.js';
import { placeBodies, rounded } from './bodies.js';
import { withAffinities } from './communities.js';
import type { Task } from './task.js';
import type { LayoutOptions, Topology } from './types.js';

const NODE_ROOM = 9;
const LEAST_NODE_ROOM = 6;
const SPREAD = 12;
const COMPONENT_GAP = 24;

/** A node-link drawing. */
export function* plainLayout(
  core: LayoutCore,
  topology: Topology,
  { seed = 1, aspect = 1.6 }: LayoutOptions,
): Task<Float64Array> {
  const radii = new Float32Array(topology.nodeCount).fill(NODE_ROOM);
  const bodies = {
    links: unweighted(topology),
    affinities: withAffinities(topology),
    radii,
    hardRadii: new Float32Array(topology.nodeCount).fill(LEAST_NODE_ROOM),
    halfWidths: radii,
    halfHeights: radii,
    spread: SPREAD,
    gap: COMPONENT_GAP,
  };
  return (yield* placeBodies(core, bodies, seed, aspect)).map(rounded);
}
