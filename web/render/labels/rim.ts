import type { Arc } from '../../diagram/flat-scene.js';
import { longestArcs, middleOf } from '../chord-art.js';
import { bearing, clamp, TAU, turn } from '../geometry.js';
import type { Disc, Shot } from '../shot.js';
import type { Caption } from './ruler.js';
import { slabsOverlap } from './space.js';
import { GAP, levelSpot, radialSpot, type Spot } from './spots.js';

/** A label may stand this many pixels past the end of its arc. A tick then ties it to the arc. */
const STRAY = 9;
/** A smaller disc has too few labels for spokes to be worth their clutter. */
const SPOKES_FROM = 34;

interface Seat {
  arc: Arc;
  angle: number;
  caption: Caption;
  isLevel: boolean;
}

/** The middle of an arc, or of a long stretch of it that no link meets, so that the label covers none. */
function clearAngle({ network, pose }: Shot, { cluster, radius }: Disc, arc: Arc): number {
  const stops = [0, arc.end - arc.start];
  for (const tie of network.tiesAt.at(arc.node)) {
    const at = 4 * tie + (network.tieSource[tie] === arc.node ? 0 : 2);
    const along = turn(bearing(cluster, { x: pose.links[at], y: pose.links[at + 1] }) - arc.start);
    if (along < stops[1]) stops.push(along);
  }
  stops.sort((a, b) => a - b);
  const [from, to] = stops
    .slice(1)
    .map((stop, index) => [stops[index], stop])
    .reduce((widest, gap) => (gap[1] - gap[0] > widest[1] - widest[0] ? gap : widest));
  return (to - from) * radius > 16 ? arc.start + (from + to) / 2 : middleOf(arc);
}

/** Nudges neighbours apart by what they lack, as far as each may leave its arc. Says whether all came clear. */
function spread(seats: Seat[], stray: number, lackOf: (seat: Seat, next: Seat) => number): boolean {
  for (let round = 0; round < 24; round++) {
    let isClear = true;
    seats.forEach((seat, index) => {
      const next = seats[(index + 1) % seats.length];
      const lack = next === seat ? 0 : lackOf(seat, next);
      if (lack <= 0) return;
      isClear = false;
      seat.angle = clamp(seat.angle - 0.6 * lack - 1e-3, seat.arc.start - stray, seat.arc.end + stray);
      next.angle = clamp(next.angle + 0.6 * lack + 1e-3, next.arc.start - stray, next.arc.end + stray);
    });
    if (isClear) return true;
  }
  return false;
}

const gapBetween = (seat: Seat, next: Seat): number =>
  next.angle - seat.angle + (next.arc.start <= seat.arc.start ? TAU : 0);

/** How one chord diagram's labels stand: level if all fit so, and otherwise like spokes where they are crowded. */
export class RimLabels {
  readonly #disc: Disc;
  readonly #seats: Map<number, Seat>;

  constructor(shot: Shot, disc: Disc, captionOf: (node: number) => Caption) {
    this.#disc = disc;
    const seats = [...longestArcs(disc.cluster.interior).values()]
      .sort((a, b) => a.start - b.start)
      .map((arc) => ({
        arc,
        angle: clearAngle(shot, disc, arc),
        caption: captionOf(arc.node),
        isLevel: true,
      }));
    this.#seats = new Map(seats.map((seat) => [seat.arc.node, seat]));
    if (disc.radius < SPOKES_FROM) return;

    const pitch = 2 * Math.atan((seats[0].caption.height / 2 + 0.1) / (disc.radius + GAP - 1));
    const angles = seats.map(({ angle }) => angle);
    const levelLack = (seat: Seat, next: Seat): number =>
      gapBetween(seat, next) < 0 || slabsOverlap(this.#spot(seat), this.#spot(next)) ? pitch / 5 : 0;
    const fitsLevel = (stray: number): boolean => spread(seats, stray / disc.radius, levelLack);
    if (seats.length * pitch < 0.8 * TAU && [STRAY / 2, 1.5 * STRAY].some(fitsLevel)) return;

    seats.forEach((seat, index) => Object.assign(seat, { angle: angles[index], isLevel: false }));
    const degreeOf = ({ arc }: Seat): number => shot.network.degree(arc.node);
    const foremost = new Set(
      seats.toSorted((a, b) => degreeOf(b) - degreeOf(a)).slice(0, Math.floor((0.96 * TAU) / pitch)),
    );
    const spokes = seats.filter((seat) => foremost.has(seat));
    spread(spokes, STRAY / disc.radius, (seat, next) => pitch - gapBetween(seat, next));
    this.#levelTheLonely(spokes, pitch);
  }

  /** Places for a member's label, best first, with the direction of each from the centre. */
  *spots(node: number, caption: Caption): Generator<Spot & { direction: number }> {
    const seat = this.#seats.get(node);
    if (!seat) return;
    const { start, end } = seat.arc;
    const directions = [
      seat.angle,
      ...[0.5, 0.25, 0.75, 0.05, 0.95].map((share) => start + share * (end - start)),
    ];
    for (const isLevel of this.#disc.radius < SPOKES_FROM ? [true] : [seat.isLevel, !seat.isLevel]) {
      for (const angle of directions)
        yield { ...this.#spot({ ...seat, caption, angle, isLevel }), direction: angle };
    }
  }

  arcOf(node: number): Arc | undefined {
    return this.#seats.get(node)?.arc;
  }

  #spot({ angle, caption, isLevel }: Seat): Spot {
    return (isLevel ? levelSpot : radialSpot)(this.#disc, angle, caption);
  }

  /** A spoke with room on both sides reads better level. */
  #levelTheLonely(seats: Seat[], pitch: number): void {
    seats.forEach((seat, index) => {
      const [before, after] = [-1, 1].map((step) => seats[(index + step + seats.length) % seats.length]);
      const level = this.#spot({ ...seat, isLevel: true });
      seat.isLevel =
        gapBetween(before, seat) + gapBetween(seat, after) > 4.5 * pitch &&
        [before, after].every((other) => !slabsOverlap(level, this.#spot(other)));
    });
  }
}
