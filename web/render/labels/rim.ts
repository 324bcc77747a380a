// Labels round a chord diagram. Each starts at its member's longest arc, and neighbours that overlap are nudged
// apart for a bounded number of rounds. Level text is tried first, and radial text (spokes) if that fails.
import type { Arc } from '../../diagram/scene/flat-scene.js';
import { bearing, clamp, TAU, turn } from '../../diagram/geometry.js';
import { longestArcs, middleOf } from '../rings/chord-shapes.js';
import { NARROW } from '../camera.js';
import type { Disc, RenderContext } from '../context.js';
import type { Caption } from './measurer.js';
import { boxesOverlap } from './collision.js';
import { GAP, levelSpot, radialSpot, type Candidate, type Spot } from './spots.js';

/** A label may stand this many pixels past the end of its arc. A tick then ties it to the arc. */
const STRAY = 9;
/** A smaller disc has too few labels for spokes to be worth their clutter. */
const SPOKES_FROM = 34;

/** To keep off a bundle, a label slides at most this many pixels from the middle of its arc. */
const MAX_SLIDE = 20;

interface RimLabel {
  arc: Arc;
  angle: number;
  caption: Caption;
  isLevel: boolean;
}

/** The middle of an arc, or of a long stretch of it that no link meets, so that the label covers none. */
function clearAngle({ network, frame }: RenderContext, { cluster, radius }: Disc, arc: Arc): number {
  const stops = [0, arc.end - arc.start];
  for (const tie of network.tiesAt.at(arc.node)) {
    const port = frame.links.end(tie, network.tieSource[tie] === arc.node ? 0 : 1);
    const along = turn(bearing(cluster, port) - arc.start);
    if (along < stops[1]) stops.push(along);
  }
  stops.sort((a, b) => a - b);
  const [from, to] = stops
    .slice(1)
    .map((stop, index) => [stops[index], stop])
    .reduce((widest, gap) => (gap[1] - gap[0] > widest[1] - widest[0] ? gap : widest));
  return (to - from) * radius > 16 ? arc.start + (from + to) / 2 : middleOf(arc);
}

/** With routed links, the place along an arc at which a label covers least of their bundles, or else its middle. */
function angleOffRoutes({ routeMask }: RenderContext, disc: Disc, arc: Arc, caption: Caption): number {
  let [best, lowest] = [0, Infinity];
  const reach = Math.min(MAX_SLIDE / disc.radius, 0.4 * (arc.end - arc.start));
  for (const share of [0, -0.5, 0.5, -1, 1]) {
    const angle = middleOf(arc) + share * reach;
    const cost = routeMask.coverOf(levelSpot(disc, angle, caption)) + 3 * Math.abs(share);
    if (cost < lowest) [best, lowest] = [angle, cost];
  }
  return best;
}

/** Nudges neighbours apart by what they lack, as far as each may leave its arc. Says whether all came clear. */
function spread(
  labels: RimLabel[],
  stray: number,
  lackOf: (label: RimLabel, next: RimLabel) => number,
): boolean {
  for (let round = 0; round < 24; round++) {
    let isClear = true;
    labels.forEach((label, index) => {
      const next = labels[(index + 1) % labels.length];
      const lack = next === label ? 0 : lackOf(label, next);
      if (lack <= 0) return;
      isClear = false;
      label.angle = clamp(label.angle - 0.6 * lack - 1e-3, label.arc.start - stray, label.arc.end + stray);
      next.angle = clamp(next.angle + 0.6 * lack + 1e-3, next.arc.start - stray, next.arc.end + stray);
    });
    if (isClear) return true;
  }
  return false;
}

const gapBetween = (label: RimLabel, next: RimLabel): number =>
  next.angle - label.angle + (next.arc.start <= label.arc.start ? TAU : 0);

/** How one chord diagram's labels stand: level if all fit so, and otherwise like spokes where they are crowded. */
export class RimLabels {
  readonly #disc: Disc;
  readonly #labels: Map<number, RimLabel>;

  /** Only the members that are `due` are planned for. Any other stands wherever there is room. */
  constructor(
    context: RenderContext,
    disc: Disc,
    captionOf: (node: number) => Caption,
    isDue: (node: number) => boolean,
  ) {
    this.#disc = disc;
    const all = [...longestArcs(disc.cluster.interior).values()]
      .sort((a, b) => a.start - b.start)
      .map((arc) => ({
        arc,
        angle:
          context.frame.strandPitch > 0
            ? angleOffRoutes(context, disc, arc, captionOf(arc.node))
            : clearAngle(context, disc, arc),
        caption: captionOf(arc.node),
        isLevel: true,
      }));
    this.#labels = new Map(all.map((label) => [label.arc.node, label]));
    const labels = all.filter(({ arc }) => isDue(arc.node));
    // A narrow view names few members of a ring, and those read best level, until the ring fills most of it.
    const { width } = context.camera;
    if (
      labels.length === 0 ||
      disc.radius < SPOKES_FROM ||
      (width < NARROW && disc.radius < Math.min(width / 4, 100))
    )
      return;

    const pitch =
      2 *
      Math.atan(
        (Math.min(...labels.map(({ caption }) => caption.height)) / 2 + 0.1) / (disc.radius + GAP - 1),
      );
    const angles = labels.map(({ angle }) => angle);
    const levelLack = (label: RimLabel, next: RimLabel): number =>
      gapBetween(label, next) < 0 || boxesOverlap(this.#spot(label), this.#spot(next)) ? pitch / 5 : 0;
    const fitsLevel = (stray: number): boolean => spread(labels, stray / disc.radius, levelLack);
    if (labels.length * pitch < 0.8 * TAU && [STRAY / 2, 1.5 * STRAY].some(fitsLevel)) return;

    labels.forEach((label, index) => Object.assign(label, { angle: angles[index], isLevel: false }));
    const rankOf = ({ arc }: RimLabel): number => context.style.encoding.hierarchy.shareOf(arc.node);
    const foremost = new Set(
      labels.toSorted((a, b) => rankOf(b) - rankOf(a)).slice(0, Math.floor((0.96 * TAU) / pitch)),
    );
    const spokes = labels.filter((label) => foremost.has(label));
    spread(spokes, STRAY / disc.radius, (label, next) => pitch - gapBetween(label, next));
    this.#levelIsolatedSpokes(spokes, pitch);
  }

  /** Places for a member's label, best first. */
  *spots(node: number, caption: Caption): Generator<Candidate> {
    const label = this.#labels.get(node);
    if (!label) return;
    const { start, end } = label.arc;
    const directions = [
      label.angle,
      ...[0.5, 0.25, 0.75, 0.05, 0.95].map((share) => start + share * (end - start)),
    ];
    for (const isLevel of this.#disc.radius < SPOKES_FROM ? [true] : [label.isLevel, !label.isLevel]) {
      for (const angle of directions) {
        // In strands crossed: a label should stand like its neighbours, and near the middle of a long arc.
        const cost =
          (isLevel === label.isLevel ? 0 : 5) + (Math.abs(angle - label.angle) * this.#disc.radius) / 5;
        yield { ...this.#spot({ ...label, caption, angle, isLevel }), cost };
      }
    }
  }

  #spot({ angle, caption, isLevel }: RimLabel): Spot {
    return (isLevel ? levelSpot : radialSpot)(this.#disc, angle, caption);
  }

  /** A spoke with no close neighbour reads better level. */
  #levelIsolatedSpokes(labels: RimLabel[], pitch: number): void {
    labels.forEach((label, index) => {
      const [before, after] = [-1, 1].map((step) => labels[(index + step + labels.length) % labels.length]);
      const level = this.#spot({ ...label, isLevel: true });
      label.isLevel =
        gapBetween(before, label) + gapBetween(label, after) > 4.5 * pitch &&
        [before, after].every((other) => !boxesOverlap(level, this.#spot(other)));
    });
  }
}
