import type { Adjacency } from './adjacency.js';

// Both were chosen by trial. Higher limits give the annealer more pairs, which it can seldom satisfy.
/** A member with more outside neighbours needs several arcs wherever they lie. */
const MAX_OUTSIDE_BODIES = 8;
/** A free node with more links is not free to move. */
const MAX_LOOSE_LINKS = 2;

/**
 * Pairs of bodies that one of the members links to, one of them a loosely held free node. Unless the two lie on
 * one side of the disc, the member needs a second arc, or one that takes most of the rim.
 */
export function sameSidePairs(
  members: number[],
  graph: Adjacency,
  bodyOf: Int32Array,
  clusterCount: number,
): number[][] {
  return members.flatMap((member) => {
    const outside = [...graph.neighbours(member)].filter((node) => bodyOf[node] !== bodyOf[member]);
    const linked = [...new Set(outside.map((node) => bodyOf[node]))];
    if (linked.length > MAX_OUTSIDE_BODIES) return [];
    return outside
      .filter((node) => bodyOf[node] >= clusterCount && graph.degree(node) <= MAX_LOOSE_LINKS)
      .flatMap((node) => linked.filter((body) => body !== bodyOf[node]).map((body) => [bodyOf[node], body]));
  });
}
