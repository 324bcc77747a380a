import { Adjacency } from './adjacency.js';
import type { Topology } from './types.js';

/**
 * The nodes that remain once leaves and chains are peeled off, again and again: those with three neighbours
 * left, or two that close a triangle. Trees, stars, rings and grids leave nothing.
 */
export function denseCore(topology: Topology): number[] {
  const adjacency = new Adjacency(topology);
  const nodes = Array.from({ length: topology.nodeCount }, (_, node) => node);
  const degrees = nodes.map((node) => adjacency.around(node).length);
  const gone = new Uint8Array(nodes.length);
  const closesTriangle = (node: number) => {
    const [a, b] = adjacency.around(node).filter((other) => !gone[other]);
    return degrees[a] < degrees[b] ? adjacency.around(a).includes(b) : adjacency.around(b).includes(a);
  };
  const doubtful = nodes.filter((node) => degrees[node] < 3);
  for (const node of doubtful) {
    if (gone[node] || (degrees[node] === 2 && closesTriangle(node))) continue;
    gone[node] = 1;
    for (const other of adjacency.around(node)) if (--degrees[other] < 3) doubtful.push(other);
  }
  return nodes.filter((node) => !gone[node]);
}

/** The share of all pairs that are adjacent, in a topology without loops or repeats. */
export function density({ nodeCount, sources }: Topology): number {
  return (2 * sources.length) / (nodeCount * (nodeCount - 1));
}

/** Whether a diagram shows these nodes better than their links would. The least that passes is K4. */
export function isDense(topology: Topology): boolean {
  return topology.sources.length >= 1.5 * topology.nodeCount && density(topology) >= 0.2;
}

/** The nodes without the tenth that has the fewest neighbours. */
export function withoutFringe({ nodeCount, sources, targets }: Topology): number[] {
  const degrees = new Int32Array(nodeCount);
  for (const ends of [sources, targets]) for (const node of ends) degrees[node]++;
  return [...degrees.keys()].sort((a, b) => degrees[a] - degrees[b]).slice(Math.ceil(nodeCount / 10));
}

/** Four nodes make a cluster only in a network small enough for such a disc to be read. */
export const fewestMembers = (nodeCount: number) => (nodeCount > 300 ? 5 : 4);
