import { clamp, polar, signedTurn, TAU } from '../../diagram/geometry.js';
import type { Circle, Point } from '../../diagram/types.js';
import type { Text } from '../pens/pen.js';
import type { Caption } from './measurer.js';
import { distanceToBox, type RotatedBox } from './collision.js';

/** Pixels between a label and what it names. The marker of a highlight fits in between. */
export const GAP = 4.5;
/** Labels end to end need more than a space between them, or they read as one. */
const PADDING = 3;

/** A place for a label, and the end of it that stays put if another program draws it in another font. */
export interface Spot extends RotatedBox {
  anchor: Text['anchor'];
}

/** A way for a label to stand. */
export interface Candidate extends Spot {
  /** In strands crossed: how much worse it reads than the best way. */
  cost?: number;
  /** Another form of the text than the one asked for. */
  caption?: Caption;
  /** A line from the arc, for a label that had to stand beside it. */
  tick?: number[];
  /** For a name along its arc: the ring's centre and the letters, and boxes that hold them. */
  curve?: Point & NonNullable<Text['curve']> & { parts: Spot[] };
}

/** Where the middles of a label's letters lie. The eye judges by these which mark it is nearest to. */
export const spineOf = (spot: Spot, { halves }: Caption): Spot => ({
  ...spot,
  halfWidth: Math.max(0, spot.halfWidth - 2 * PADDING),
  halfHeight: halves ? spot.halfHeight / 2 : 0,
});

/** A name along a circle, with its middle at a bearing. `letters` are as `Captions.lettersOf` gives them. */
export function curvedSpot(
  disc: Circle,
  middle: number,
  { width, height }: Caption,
  letters: [string, number][],
): Candidate {
  const radius = disc.radius + GAP - 2 + height / 2;
  // At the bottom it is turned over, to read from left to right.
  const isInward = Math.sin(middle) > 0.2;
  // Letters crowd on the side towards the centre, so they are spaced for that.
  const bearingOf = (along: number): number => middle + ((isInward ? -1 : 1) * along) / (radius - height / 4);
  const count = Math.ceil(width / 24);
  const partAt = (along: number): Spot => ({
    ...polar(disc, radius, bearingOf(along)),
    halfWidth: width / count / 2 + PADDING + 1,
    halfHeight: 0.42 * height,
    angle: bearingOf(along) + Math.PI / 2,
    anchor: 'middle',
  });
  const parts = Array.from({ length: count }, (_, at) => partAt(((at + 0.5) / count - 0.5) * width));
  const bearings = letters.map(([letter, along]): [string, number] => [letter, bearingOf(along)]);
  return { ...partAt(0), curve: { x: disc.x, y: disc.y, radius, letters: bearings, isInward, parts } };
}

/** A label that starts at a point and runs in a direction, turned over where it would be upside down. */
export function runningFrom(start: Point, direction: number, { width, height }: Caption): Spot {
  const isFlipped = Math.cos(direction) < -1e-9;
  return {
    ...polar(start, width / 2, direction),
    halfWidth: width / 2 + PADDING,
    halfHeight: height / 2,
    angle: Math.round(1e9 * signedTurn(isFlipped ? direction + Math.PI : direction)) / 1e9,
    anchor: isFlipped ? 'end' : 'start',
  };
}

export function radialSpot(disc: Circle, direction: number, caption: Caption): Spot {
  return runningFrom(polar(disc, disc.radius + GAP, direction), direction, caption);
}

/** A level label just outside a circle, in some direction from its centre. */
export function levelSpot(circle: Circle, direction: number, { width, height }: Caption, gap = GAP): Spot {
  const side = clamp(5 * Math.cos(direction), -1, 1);
  const edge = polar(circle, circle.radius + gap, direction);
  const spot: Spot = {
    x: edge.x + (side * width) / 2,
    y: edge.y + (Math.sin(direction) * height) / 2,
    halfWidth: width / 2 + PADDING,
    halfHeight: height / 2,
    angle: 0,
    anchor: side === 1 ? 'start' : side === -1 ? 'end' : 'middle',
  };
  const overlap = circle.radius + gap - PADDING - 0.1 - distanceToBox(circle, spot);
  return overlap > 0 ? { ...spot, ...polar(spot, overlap, direction) } : spot;
}

/** Eight directions, with the cost of each: to the right reads best, and diagonals worst. */
const DIRECTION_COSTS = [0, 0.5, 0.35, 0.55, 0.1, 0.55, 0.3, 0.5];

/** Directions for a label round a node, best first: away from its links. */
export function directionsAwayFrom(linkDirections: number[]): number[] {
  const crowding = (direction: number): number =>
    linkDirections.reduce((sum, link) => sum + Math.max(0, Math.cos(link - direction)) ** 5, 0);
  return DIRECTION_COSTS.map((cost, eighth) => ({
    direction: (eighth * TAU) / 8,
    cost: cost + crowding((eighth * TAU) / 8),
  }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ direction }) => direction);
}
