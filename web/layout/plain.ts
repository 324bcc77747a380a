import type { Task } from '../slices.js';
import type { LayoutCore } from '../wasm/layout-bindings.js';
import { placeBodies, rounded } from './bodies.js';
import { unweighted, withAffinities } from './topology.js';
import type { LayoutOptions, Topology } from './types.js';

// Chosen by trial, for links about 40 units long. Larger values separate nodes better, in a larger drawing.
const NODE_RADIUS = 9;
const MIN_NODE_RADIUS = 6;
const SPREAD = 12;
const COMPONENT_GAP = 24;

/** A node-link drawing. */
export function* plainLayout(
  core: LayoutCore,
  topology: Topology,
  { seed = 1, aspect = 1.6 }: LayoutOptions,
): Task<Float64Array> {
  const radii = new Float32Array(topology.nodeCount).fill(NODE_RADIUS);
  const bodies = {
    links: unweighted(topology),
    affinities: withAffinities(topology),
    radii,
    hardRadii: new Float32Array(topology.nodeCount).fill(MIN_NODE_RADIUS),
    halfWidths: radii,
    halfHeights: radii,
    spread: SPREAD,
    gap: COMPONENT_GAP,
  };
  return (yield* placeBodies(core, bodies, seed, aspect)).map(rounded);
}
