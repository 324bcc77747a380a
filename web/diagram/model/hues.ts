// Gives each cluster of a routed picture a hue. Those that stand close get hues that differ for every kind of vision.
// It is greedy, the largest first, and then tries swaps. A cluster keeps the hue that it has.
import { sum } from 'd3-array';
import { distance } from '../geometry.js';
import { HUE_DIFFERENCES, HUES } from '../palette.js';
import type { Cluster } from '../scene/flat-scene.js';

/** In Oklab. Hues this far apart are told apart at a glance. */
const CLEAR = 0.14;
/** Against a clash of neighbours: of two hues anywhere being alike to most eyes, and of each place that one stands later in the list. */
const [ALIKE, LATE] = [0.8, 0.02];
/** With more clusters a hue tells little, and choosing takes time. */
export const MAX_HUED = 150;

/** The hues of those clusters that have none, by id. */
export function chooseHues(all: Cluster[], known: ReadonlyMap<number, number>): Map<number, number> {
  const hues = new Map(known);
  const closeness = (a: Cluster, b: Cluster): number =>
    Math.min(1, ((2 * (a.openRadius + b.openRadius)) / distance(a, b)) ** 3);
  const costOf = (cluster: Cluster, hue: number): number =>
    LATE * hue +
    sum(all, (other) => {
      const its = other === cluster ? undefined : hues.get(other.id);
      if (its === undefined) return 0;
      const [usual, worst] = HUE_DIFFERENCES.map((differences) =>
        Math.max(0, 1 - differences[hue][its] / CLEAR),
      );
      return closeness(cluster, other) * worst ** 2 + ALIKE * usual;
    });
  const fresh = all
    .filter(({ id }) => !known.has(id))
    .sort((a, b) => b.interior.members.length - a.interior.members.length);
  for (const cluster of fresh) {
    const costs = HUES.map((_, hue) => costOf(cluster, hue));
    hues.set(cluster.id, costs.indexOf(Math.min(...costs)));
  }
  const hueOf = ({ id }: Cluster): number => hues.get(id) ?? 0;
  const swap = (a: Cluster, b: Cluster): unknown =>
    ((hue) => hues.set(a.id, hueOf(b)).set(b.id, hue))(hueOf(a));
  const few = fresh.slice(0, 2 * HUES.length);
  for (const a of [...few, ...few])
    for (const b of few) {
      const cost = (): number => costOf(a, hueOf(a)) + costOf(b, hueOf(b));
      const before = cost();
      swap(a, b);
      if (cost() >= before - 1e-9) swap(a, b);
    }
  return new Map(fresh.map((cluster) => [cluster.id, hueOf(cluster)]));
}
