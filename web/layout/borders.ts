// Second thoughts on where one dense set ends and the next begins.
import { labelsOf, type Adjacency } from './adjacency.js';
import { denseCore, fewestMembers, isDense } from './dense-core.js';
import type { Task } from './task.js';
import { MOST_CHORD_MEMBERS, MOST_OPEN_MEMBERS } from './types.js';

/** Two sets are one when the links between them reach this share of those inside the sparser. */
const ENTANGLED = 0.6;

/** How many links of some nodes lead into each set. */
function linksBySet(adjacency: Adjacency, setOf: Int32Array, nodes: number[]): Map<number, number> {
  const links = new Map<number, number>();
  for (const node of nodes) {
    for (const other of adjacency.around(node)) {
      if (setOf[other] >= 0) links.set(setOf[other], (links.get(setOf[other]) ?? 0) + 1);
    }
  }
  return links;
}

/** Splitting a large community can cut too fine. Each set takes in its most entangled neighbours while they fit. */
export function* mergeEntangled(adjacency: Adjacency, sets: number[][]): Task<number[][]> {
  const setOf = labelsOf(sets, adjacency.nodeCount);
  const innerLinks = (set: number) => (linksBySet(adjacency, setOf, sets[set]).get(set) ?? 0) / 2;
  for (let set = 0; set < sets.length; set++) {
    yield { share: set / sets.length };
    const inner = innerLinks(set);
    let [partner, tightest] = [-1, ENTANGLED];
    for (const [other, links] of linksBySet(adjacency, setOf, sets[set])) {
      if (other === set || links < 4 || sets[set].length + sets[other].length > MOST_CHORD_MEMBERS) continue;
      const tightness = links / Math.min(inner, innerLinks(other));
      if (tightness >= tightest) [partner, tightest] = [other, tightness];
    }
    if (partner < 0 || !isDense(adjacency.among([...sets[set], ...sets[partner]]))) continue;
    for (const node of sets[partner]) setOf[node] = set;
    sets[set--].push(...sets[partner].splice(0));
  }
  return sets.filter((members) => members.length > 0);
}

/** Splitting strands some nodes. One with most of its links, and two at least, in one set joins it. */
export function* adoptStrays(adjacency: Adjacency, sets: number[][]): Task<void> {
  const setOf = labelsOf(sets, adjacency.nodeCount);
  for (let node = 0; node < setOf.length; node++) {
    if (node % 1024 === 0) yield { share: node / setOf.length };
    if (setOf[node] >= 0) continue;
    for (const [set, links] of linksBySet(adjacency, setOf, [node])) {
      const size = sets[set].length;
      const belongs = links >= Math.max(2, size / 6) && links > adjacency.around(node).length / 2;
      if (belongs && size !== MOST_CHORD_MEMBERS && size !== MOST_OPEN_MEMBERS) sets[set].push(node);
    }
  }
}

/** A broker has links into two other sets or more, and no more links at home than into those. */
export function withoutBroker(adjacency: Adjacency, setOf: Int32Array, members: number[]): number[] {
  let [broker, mostAbroad] = [-1, 0];
  for (const node of members) {
    const links = linksBySet(adjacency, setOf, [node]);
    const home = links.get(setOf[node]) ?? 0;
    const abroad = [...links.values()].reduce((sum, each) => sum + each, -home);
    if (links.size >= 3 && abroad >= home && abroad > mostAbroad) [broker, mostAbroad] = [node, abroad];
  }
  if (broker < 0) return members;
  const others = members.filter((node) => node !== broker);
  const rest = denseCore(adjacency.among(others)).map((index) => others[index]);
  return rest.length >= Math.max(fewestMembers(setOf.length), (2 / 3) * members.length) &&
    isDense(adjacency.among(rest))
    ? rest
    : members;
}
