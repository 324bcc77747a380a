// Whether a dense network is one block, or has groups worth drawing. It loads with the first dense network.
import type { Topology } from '../../layout/types.js';

/** A cluster with this share of the nodes is the network itself, but for a fringe. */
const BLOCK_SHARE = 0.8;
/**
 * A search finds groups in pure noise too. Those stand out by about 2, where the eigenvalues of a random matrix end
 * (1.9 to 2.3 in random networks of 200 and 1,000 nodes). Two halves twice as dense inside as between have 3.
 */
const LEAST_CONTRAST = 2.5;

/**
 * By how much the mean weight of a pair inside the clusters exceeds that of all pairs, in standard errors of one
 * member's mean. A pair without an edge weighs nothing.
 */
function contrastOf(
  { nodeCount, sources, targets, weights }: Topology,
  groups: number[][],
  weighted: boolean,
): number {
  const groupOf = new Int32Array(nodeCount).fill(-1);
  groups.forEach((members, group) => members.forEach((node) => (groupOf[node] = group)));
  const ties = new Map<number, number>();
  sources.forEach((source, edge) => {
    const [low, high] = [Math.min(source, targets[edge]), Math.max(source, targets[edge])];
    const pair = low * nodeCount + high;
    if (low !== high) ties.set(pair, weighted ? (ties.get(pair) ?? 0) + (weights[edge] || 0) : 1);
  });
  let [sum, squares, inside] = [0, 0, 0];
  for (const [pair, weight] of ties) {
    const group = groupOf[pair % nodeCount];
    sum += weight;
    squares += weight ** 2;
    if (group >= 0 && group === groupOf[Math.floor(pair / nodeCount)]) inside += weight;
  }
  const pairsOf = (size: number): number => (size * (size - 1)) / 2;
  const mean = sum / pairsOf(nodeCount);
  const deviation = Math.sqrt(squares / pairsOf(nodeCount) - mean ** 2);
  const meanInside = inside / groups.reduce((pairs, { length }) => pairs + pairsOf(length), 0);
  return ((meanInside - mean) * Math.sqrt(groups.flat().length / groups.length)) / deviation || 0;
}

/** Whether these clusters would be one blank disc, or parts that mean nothing. */
export function isOneBlock(
  topology: Topology,
  clusters: { members: number[]; view: string }[],
  weighted = true,
): boolean {
  const groups = clusters.map(({ members }) => members);
  const isAll = ({ members, view }: (typeof clusters)[number]): boolean =>
    view === 'collapsed' && members.length >= BLOCK_SHARE * topology.nodeCount;
  // A long tail of weights drowns any contrast, so groups that the ties alone bear out are kept too.
  const isClear = (byWeight: boolean): boolean => contrastOf(topology, groups, byWeight) >= LEAST_CONTRAST;
  return clusters.some(isAll) || !(isClear(false) || (weighted && isClear(true)));
}
