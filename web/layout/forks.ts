import type { Adjacency } from './adjacency.js';

/** A member with more outside neighbours needs several arcs wherever they lie. */
const MOST_BRANCHES = 8;
/** A free node with more links is not free to move. */
const MOST_LOOSE_LINKS = 2;

/**
 * Pairs of bodies that one of the members links to, one of them a loosely held free node. Unless the two lie on
 * one side of the disc, the member needs a second arc, or one that takes most of the rim.
 */
export function forksOf(
  members: number[],
  adjacency: Adjacency,
  bodyOf: Int32Array,
  clusterCount: number,
): number[][] {
  return members.flatMap((member) => {
    const outside = [...adjacency.around(member)].filter((node) => bodyOf[node] !== bodyOf[member]);
    const branches = [...new Set(outside.map((node) => bodyOf[node]))];
    if (branches.length > MOST_BRANCHES) return [];
    return outside
      .filter((node) => bodyOf[node] >= clusterCount && adjacency.around(node).length <= MOST_LOOSE_LINKS)
      .flatMap((node) =>
        branches.filter((body) => body !== bodyOf[node]).map((body) => [bodyOf[node], body]),
      );
  });
}
