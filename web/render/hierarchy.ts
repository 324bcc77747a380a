// Who matters in a picture, on one scale: by the column of sizes, or else by neighbours in view.
import { clamp } from '../diagram/geometry.js';
import { nodesByDegree } from '../diagram/network/network.js';
import type { Scope } from '../state/scope/scope.js';

export const HUBS = 10;
/** The greatest over the median: up to the first, nodes are equals, and from the second the hierarchy shows in full. */
const SKEWS = [1.4, 3];
/** Above 1, only the foremost stand out. Chosen by eye. */
const CONTRAST = 1.35;
/** In a large network only so many are graded. Else all names on its first screen would be large. */
const GRADED = 150;

export class Hierarchy {
  /** The most important first. */
  readonly ranking: Int32Array;
  /** From 0 among equals to 1. */
  readonly strength: number;
  readonly #scope: Scope;
  readonly #rootOf: (node: number) => number;
  readonly #floor: number;
  readonly #top: number;

  /** `sizes` are as `sizeScale` gives them. */
  constructor(scope: Scope, degrees: Int32Array, sizes?: Float64Array) {
    this.#scope = scope;
    // Square roots, so that one giant does not make dwarfs of the other hubs.
    const rootOf = (this.#rootOf = (node) =>
      scope.hiddenNodes[node] ? 0 : sizes ? sizes[node] || 0 : Math.sqrt(degrees[node]));
    const ranking = (this.ranking = nodesByDegree(degrees));
    if (sizes) ranking.sort((a, b) => rootOf(b) - rootOf(a) || degrees[b] - degrees[a] || a - b);
    this.#top = rootOf(ranking[0]) || 0;
    const middle = ranking.findLastIndex((node) => rootOf(node) > 0) >> 1;
    this.#floor = rootOf(ranking[Math.min(middle, GRADED)]) || 0;
    this.strength =
      clamp(((this.#top / rootOf(ranking[middle])) ** 2 - SKEWS[0]) / (SKEWS[1] - SKEWS[0]), 0, 1) || 0;
  }

  /** From 0 for the median and all below it, to `strength` for the most important. */
  gradeOf(node: number): number {
    const share = (this.#rootOf(node) - this.#floor) / (this.#top - this.#floor);
    return share > 0 ? this.strength * share ** CONTRAST : 0;
  }

  /** The same from nothing up, which also tells minor nodes apart. */
  shareOf(node: number): number {
    return this.#rootOf(node) / this.#top || 0;
  }

  /** The hubs and each cluster's leader, the most important first. */
  foremost(): Set<number> {
    const { scene, hiddenNodes } = this.#scope;
    const [found, led] = [new Set<number>(), new Set([-1])];
    for (const node of this.ranking) {
      if (found.size >= HUBS && led.size > scene.clusters.size) break;
      if (hiddenNodes[node] || (found.size >= HUBS && led.has(scene.clusterOf[node]))) continue;
      found.add(node);
      led.add(scene.clusterOf[node]);
    }
    return found;
  }
}
