import { bothWays } from '../../diagram/network/flows.js';
import { NO_CLUSTER, type FlatScene } from '../../diagram/scene/flat-scene.js';
import type { Task } from '../../slices.js';
import type { Scope } from '../../state/scope/scope.js';

/** Between pauses: a millisecond or two. */
const TIES_A_STEP = 50_000;

/**
 * 1 for the strongest link of each cluster and free node within its region. Of equal ones, that to the best-connected
 * node counts. Together they are nearly a tree, which shows who hangs on whom.
 */
export function* strongestTies(
  { network, flows, hiddenTies }: Scope,
  { clusterOf }: FlatScene,
  of: Int32Array,
): Task<Uint8Array> {
  const { nodeCount, tieCount, tieSource, tieTarget } = network;
  const bodyCount = nodeCount + 1 + clusterOf.reduce((most, home) => Math.max(most, home), 0);
  const [best, scores] = [new Int32Array(bodyCount).fill(-1), new Float64Array(bodyCount).fill(-1)];
  const offer = (tie: number, node: number, other: number): void => {
    const body = clusterOf[node] === NO_CLUSTER ? node : nodeCount + clusterOf[node];
    const score = bothWays(flows, tie) * (1 + network.degree(other) / nodeCount);
    if (score <= scores[body]) return;
    scores[body] = score;
    best[body] = tie;
  };
  for (let tie = 0; tie < tieCount; tie++) {
    if (tie % TIES_A_STEP === 0) yield;
    const source = tieSource[tie];
    const target = tieTarget[tie];
    const isInside =
      source === target || (clusterOf[source] === clusterOf[target] && clusterOf[source] !== NO_CLUSTER);
    if (isInside || hiddenTies[tie] || of[source] !== of[target]) continue;
    offer(tie, source, target);
    offer(tie, target, source);
  }
  const isStrong = new Uint8Array(tieCount);
  for (const tie of best) if (tie >= 0) isStrong[tie] = 1;
  return isStrong;
}
