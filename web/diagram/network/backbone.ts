// One dense block that is too large for a matrix is a grey ball if all its ties are drawn. Its backbone is each
// node's few strongest ties: the nearest-neighbour graph. Equal ones are picked by a hash, which favours no node.
import type { Topology } from '../../layout/types.js';
import { NO_CLUSTER } from '../scene/flat-scene.js';
import { bothWays, flowsOf } from './flows.js';
import type { Network } from './network.js';

/** The most members of a matrix, as in core/limits.hpp. */
const MAX_MATRIX = 150;
/** A little under the density of a cluster, since a block may have a fringe. */
const MIN_DENSITY = 0.15;
/** One leaves scraps, and three are a tangle again. */
const TIES_PER_NODE = 2;

const leastTies = (size: number): number =>
  size > MAX_MATRIX ? (MIN_DENSITY * size * (size - 1)) / 2 : Infinity;

/**
 * If the free nodes are such a block, 1 for each of their ties that its backbone leaves out. `flows` are the ties'
 * weights in both directions. Ties that are `hidden` count for nothing.
 */
export function weakTies(
  network: Network,
  flows: Float64Array,
  clusterOf?: Int32Array,
  hidden?: Uint8Array,
): Uint8Array | undefined {
  const isFree = (node: number): boolean => !clusterOf || clusterOf[node] === NO_CLUSTER;
  const size = clusterOf?.reduce((sum, home) => sum + Number(home === NO_CLUSTER), 0) ?? network.nodeCount;
  const least = leastTies(size);
  if (network.tieCount < least) return undefined;
  const weak = new Uint8Array(network.tieCount).map((_, tie) => {
    const [source, target] = [network.tieSource[tie], network.tieTarget[tie]];
    return Number(!hidden?.[tie] && source !== target && isFree(source) && isFree(target));
  });
  if (weak.reduce((sum, isIn) => sum + isIn, 0) < least) return undefined;
  const strength = (tie: number): number => bothWays(flows, tie);
  const hash = (tie: number): number => Math.imul(tie ^ (Math.imul(tie, 0x9e3779b1) >>> 15), 0x85ebca6b);
  const among = weak.slice();
  for (let node = 0; node < network.nodeCount; node++) {
    const ties = network.tiesAt.at(node);
    for (let round = 0, last = -1; round < TIES_PER_NODE; round++) {
      let best = -1;
      for (const tie of ties)
        if (
          among[tie] &&
          tie !== last &&
          (best < 0 || (strength(tie) - strength(best) || hash(tie) - hash(best)) > 0)
        )
          best = tie;
      weak[(last = best)] = 0;
    }
  }
  return weak;
}

/** The edges that show, and so should place the nodes, if a network without clusters is one such block. */
export function backboneOf(network: Network, weightBy = ''): Topology | undefined {
  const isDense = network.tieCount >= leastTies(network.nodeCount);
  const weak = isDense && weakTies(network, flowsOf(network, weightBy));
  if (!weak) return undefined;
  const { nodeCount, sources, targets, weights } = network.topology(weightBy);
  const isKept = (_: number, edge: number): boolean => !weak[network.tieOfEdge[edge]];
  return {
    nodeCount,
    sources: sources.filter(isKept),
    targets: targets.filter(isKept),
    weights: weights.filter(isKept),
  };
}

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

/** Whether a dense network has no groups worth drawing: these would be one blank disc, or parts that mean nothing. */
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
