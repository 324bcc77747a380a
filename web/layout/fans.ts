// With routed links, the leaves of a chord diagram take no part in the layout. They count to its disc, and the
// core puts them beside their members' arcs once it has ordered the rim (core/drawing/routed/fans.cpp).
import type { Adjacency } from './adjacency.js';
import type { ChosenCluster, PlannedCluster } from './types.js';

/** More would stand too far round the ring from their member, or too close to tell apart. */
const MAX_LEAVES_A_MEMBER = 16;
const MAX_LEAVES_A_RING = 48;

/** The leaves in a cluster's fan. A member's are all in it, or none. */
export function fanOf({ members, view }: ChosenCluster, graph: Adjacency, clusterOf: Int32Array): number[] {
  const fan: number[] = [];
  for (const member of view === 'chord' ? members : []) {
    const leaves = graph.neighbours(member).filter((node) => clusterOf[node] < 0 && graph.degree(node) === 1);
    if (leaves.length <= MAX_LEAVES_A_MEMBER && fan.length + leaves.length <= MAX_LEAVES_A_RING)
      fan.push(...leaves);
  }
  return fan;
}

/** Places for a fan's leaves until then, which the picture before the clusters shows. */
export function spreadFan({ x, y, radius }: PlannedCluster, fan: number[], positions: Float64Array): void {
  fan.forEach((leaf, index) => {
    const angle = (2 * Math.PI * index) / fan.length;
    positions.set([x + 1.3 * radius * Math.cos(angle), y + 1.3 * radius * Math.sin(angle)], 2 * leaf);
  });
}
