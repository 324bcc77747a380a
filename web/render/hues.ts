// Colour as community: a hue for each cluster, tones of it for the members, and the same hue for the free nodes round it.
import { hcl } from 'd3-color';
import { mix } from '../diagram/geometry.js';
import { HUES } from '../diagram/palette.js';
import type { Scope } from '../state/scope/scope.js';
import type { Hierarchy } from './hierarchy.js';
import { isDark, type Theme } from './theme.js';

/** Lightness from a hue's own, for the least member and the greatest: on light, and on dark. */
const LIGHTNESS = [
  [22, -14],
  [-16, 17],
];
/** Arcs side by side take turns with these, in degrees of hue and in lightness, so that a chord can be followed. */
const TURNS = [
  [-6, 6],
  [6, -6],
  [0, 0],
];
/** A free node further than this from every cluster belongs to none. */
const MAX_STEPS = 4;

/** By node, the hue of its cluster, or of those that it is most strongly tied to. -1 if it has none. */
function spread({ network, scene, weighing }: Scope, hues: ReadonlyMap<number, number>): Int32Array {
  let known = scene.clusterOf.map((home) => hues.get(home) ?? -1);
  for (let step = 0; step < MAX_STEPS && known.includes(-1); step++) {
    const before = known;
    known = before.map((own, node) => {
      if (own >= 0) return own;
      const pulls = new Float64Array(HUES.length);
      for (const tie of network.tiesAt.at(node))
        pulls[before[network.across(tie, node)]] += Math.max(
          0,
          weighing.flows[2 * tie] || 0,
          weighing.flows[2 * tie + 1] || 0,
        );
      const most = Math.max(...pulls);
      return most > 0 ? pulls.indexOf(most) : -1;
    });
  }
  return known;
}

export class Hues {
  readonly #scope: Scope;
  readonly #hierarchy: Hierarchy;
  readonly #of: Int32Array;

  constructor(scope: Scope, hues: ReadonlyMap<number, number>, hierarchy: Hierarchy) {
    this.#scope = scope;
    this.#hierarchy = hierarchy;
    this.#of = spread(scope, hues);
  }

  of(node: number): string | undefined {
    return HUES[this.#of[node]];
  }

  /** The more important, the further from the background. */
  toneOf(node: number, theme?: Theme): string {
    const color = hcl(this.of(node) ?? HUES[0]);
    const arcs = this.#scope.scene.homeOf(node)?.interior.arcs ?? [];
    const place = Math.max(
      0,
      arcs.findIndex((arc) => arc.node === node),
    );
    // An odd one out would match the first.
    const [turn, lift] = TURNS[place === arcs.length - 1 && place % 2 === 0 ? 2 : place % 2];
    const [least, greatest] = LIGHTNESS[Number(theme !== undefined && isDark(theme))];
    const share = mix(0.55, this.#hierarchy.shareOf(node), this.#hierarchy.strength);
    const variety = mix(1.25, 0.5, share);
    color.h += variety * turn;
    color.l += mix(least, greatest, share) + variety * lift;
    color.c *= mix(0.75, 1.08, share);
    return color.formatHex();
  }
}
