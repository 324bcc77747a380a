// One dense block that is too large for a matrix is a grey ball if all its ties are drawn. Its backbone is each
// node's few strongest ties: the nearest-neighbour graph. Equal ones are picked by a hash, which favours no node.
import type { Topology } from '../../layout/types.js';
import { NO_CLUSTER } from '../scene/flat-scene.js';
import { flowsOf } from './flows.js';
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
  const strength = (tie: number): number => Math.abs(flows[2 * tie] || 0) + Math.abs(flows[2 * tie + 1] || 0);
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
