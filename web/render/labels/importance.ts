import { NO_CLUSTER } from '../../diagram/scene/flat-scene.js';
import type { Task } from '../../slices.js';
import type { Encoding } from '../encoding.js';
import { HUBS } from '../hierarchy.js';

/** A cluster is named by so many members before those count for less that have no tie to the outside. */
const SPEAKERS = 3;
/** A collapsed cluster shows no members, so it is not ringed with the names of all. */
const MAX_NAMED_COLLAPSED = 10;
/** Importance is told apart to this fraction of the greatest. */
const GRADES = 2 ** 22;

/** The nodes that may be named, by their importance. One large clique would take all the labels, so its further members fall back. */
export function* byImportance(encoding: Encoding): Task<Int32Array> {
  const { hierarchy, network, scene, display } = encoding;
  const { ranking } = hierarchy;
  const { tieSource, tieTarget, nodeCount } = network;
  const { clusterOf } = scene;
  const isLeftOut = encoding.scope.hiddenNodes.slice();
  for (const id of display.hiddenLabels) isLeftOut[network.find(id) ?? nodeCount] = 1;
  const isLinked = new Uint8Array(nodeCount);
  for (let tie = 0; tie < network.tieCount; tie++)
    if (clusterOf[tieSource[tie]] !== clusterOf[tieTarget[tie]])
      isLinked[tieSource[tie]] = isLinked[tieTarget[tie]] = 1;
  yield;
  const seen: number[] = [];
  const led = new Set<number>();
  // Importance and place in the ranking make one number, since plain numbers sort many times faster.
  const keys = new Float64Array(nodeCount);
  let count = 0;
  for (let rank = 0; rank < nodeCount; rank++) {
    const node = ranking[rank];
    if (isLeftOut[node]) continue;
    const home = clusterOf[node];
    const place = home === NO_CLUSTER ? 0 : (seen[home] = (seen[home] ?? 0) + 1);
    if (place > MAX_NAMED_COLLAPSED && scene.clusters.get(home)?.interior.view === 'collapsed') continue;
    const region = encoding.map?.of[node] ?? -1;
    // A region has no other name than its leader's, so that comes with the hubs'.
    if (count < HUBS || (region >= 0 && !led.has(region))) {
      led.add(region);
      keys[count++] = rank;
      continue;
    }
    const share = place > SPEAKERS && !isLinked[node] ? SPEAKERS / (SPEAKERS + place) : 1;
    keys[count++] = rank + nodeCount * Math.round(GRADES * (1 - share * hierarchy.shareOf(node) ** 2));
  }
  yield;
  const sorted = keys.subarray(0, count).sort();
  return new Int32Array(count).map((_, at) => ranking[sorted[at] % nodeCount]);
}
