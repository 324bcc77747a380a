import type { Arc } from '../../diagram/flat-scene.js';
import { longestArcs, middleOf } from '../chord-art.js';
import { clamp, TAU } from '../geometry.js';
import type { Disc } from '../shot.js';
import type { Caption } from './ruler.js';
import { slabsOverlap } from './space.js';
import { GAP, levelSpot, radialSpot, type Spot } from './spots.js';

/** A label may stand this many pixels past the end of its arc. A tick then ties it to the arc. */
const STRAY = 9;

interface Seat {
  arc: Arc;
  angle: number;
}

/** Nudges labels apart until they are `pitch` from each other, as far as each may leave its arc. */
function spread(seats: Seat[], pitch: number, stray: number): void {
  for (let round = 0, isCrowded = true; round < 40 && isCrowded; round++) {
    isCrowded = false;
    seats.forEach((seat, index) => {
      const next = seats[(index + 1) % seats.length];
      const lack = pitch - (next.angle + (index === seats.length - 1 ? TAU : 0) - seat.angle);
      if (lack <= 0) return;
      isCrowded = true;
      seat.angle = clamp(seat.angle - 0.55 * lack - 1e-3, seat.arc.start - stray, seat.arc.end + stray);
      next.angle = clamp(next.angle + 0.55 * lack + 1e-3, next.arc.start - stray, next.arc.end + stray);
    });
  }
}

/** How one chord diagram's labels stand: level if all of them fit so, and otherwise like spokes. */
export class RimLabels {
  readonly #disc: Disc;
  readonly #seats: Map<number, Seat>;
  readonly #isLevel: boolean;

  constructor(
    disc: Disc,
    captionOf: (node: number) => Caption,
    degreeOf: (node: number) => number,
    lineHeight: number,
  ) {
    this.#disc = disc;
    const seats = [...longestArcs(disc.cluster.interior).values()]
      .map((arc) => ({ arc, angle: middleOf(arc) }))
      .sort((a, b) => a.arc.start - b.arc.start);
    this.#seats = new Map(seats.map((seat) => [seat.arc.node, seat]));
    const level = seats.map(({ arc, angle }) => levelSpot(disc, angle, captionOf(arc.node)));
    this.#isLevel = level.every((spot, index) =>
      level
        .slice(Math.max(0, index - 3), index)
        .concat(index === level.length - 1 ? level.slice(0, Math.min(2, index)) : [])
        .every((other) => !slabsOverlap(spot, other)),
    );
    if (this.#isLevel) return;

    const pitch = 2 * Math.atan((lineHeight / 2 + 0.1) / (disc.radius + GAP - 1));
    const foremost = new Set(
      seats
        .toSorted((a, b) => degreeOf(b.arc.node) - degreeOf(a.arc.node))
        .slice(0, Math.floor((0.96 * TAU) / pitch)),
    );
    spread(
      seats.filter((seat) => foremost.has(seat)),
      pitch,
      STRAY / disc.radius,
    );
  }

  /** Places for a member's label, best first, with the direction of each from the centre. */
  *spots(node: number, caption: Caption): Generator<Spot & { direction: number }> {
    const seat = this.#seats.get(node);
    if (!seat) return;
    const { start, end } = seat.arc;
    const directions = [
      seat.angle,
      ...[0.25, 0.75, 0.05, 0.95].map((share) => start + share * (end - start)),
    ];
    for (const place of this.#isLevel ? [levelSpot, radialSpot] : [radialSpot, levelSpot]) {
      for (const direction of directions) yield { ...place(this.#disc, direction, caption), direction };
    }
  }

  arcOf(node: number): Arc | undefined {
    return this.#seats.get(node)?.arc;
  }
}
