// What straight and routed links share in how they are painted.
import { bearing, distance, mix, pair, polar } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import type { RenderContext } from '../context.js';
import type { DensityLayer } from './density.js';
import type { Pen } from '../pens/pen.js';

/** Widths are rounded to so many steps, so that links share a few strokes. */
export const WIDTH_STEPS = 8;

export const pointsOf = (line: number[]): Point[] =>
  Array.from({ length: line.length / 2 }, (_, at) => ({ x: line[2 * at], y: line[2 * at + 1] }));

/** The two halves of a polyline, by length. */
export function halves(line: number[]): number[][] {
  const lengthTo = (at: number): number => Math.hypot(line[at] - line[at - 2], line[at + 1] - line[at - 1]);
  let left = 0;
  for (let at = 2; at < line.length; at += 2) left += lengthTo(at) / 2;
  let at = 2;
  for (; at < line.length - 2 && left > lengthTo(at); at += 2) left -= lengthTo(at);
  const middle = [0, 1].map((axis) => mix(line[at - 2 + axis], line[at + axis], left / lengthTo(at) || 0));
  return [
    [...line.slice(0, at), ...middle],
    [...middle, ...line.slice(at)],
  ];
}

export interface LinkPaint {
  color: string;
  /** A colour of its own for a link. */
  colorOf?: (tie: number) => string | undefined;
  /** A highlighted strand has one colour from end to end, and no casing. */
  isHighlight?: boolean;
  /** Edges' own colours give way to `color`. */
  isPlain?: boolean;
  /** For strands that are drawn in every frame of a drag: coarse hairlines, which are several times quicker. */
  isRough?: boolean;
  /** Pixels added to each link's width. */
  bolder?: number;
  /** A factor on each link's width. */
  fineness?: number;
  /** For a crowd: the opacity of a link of some length on the screen. Its lines are then hairlines. */
  opacityOf?: (length: number) => number;
  /** A further factor on a link's opacity. */
  fadeOf?: (tie: number) => number;
  /** What stands in for `color` in the half at one side, outside the density layer. */
  tintOf?: (tie: number, side: number) => string | undefined;
  /** Takes the faint lines of a crowd. */
  density?: DensityLayer;
  /** How many ties lie on the line of one. */
  bundleSize?: (tie: number) => number;
}

export const linkWidth = ({ markScale }: RenderContext, thickness: number): number =>
  Math.max(0.6, Math.min(markScale, 1.25) * (1 + 2.4 * thickness));

/** A line on the screen that is shorter than this has no room for an arrowhead each way. */
const MIN_ARROWED_LENGTH = 36;

/** A point a little past the middle of a polyline, and the direction back along it. */
export function pastMiddle(
  line: number[],
  isReversed: boolean,
  past = 0,
): { at: Point; back: number } | undefined {
  const points = pointsOf(line);
  if (isReversed) points.reverse();
  const lengths = points.slice(1).map((point, at) => distance(points[at], point));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  let left = total / 2 + Math.max(past, MIN_ARROWED_LENGTH / 3);
  for (const [at, length] of total < MIN_ARROWED_LENGTH ? [] : lengths.entries()) {
    const back = bearing(points[at + 1], points[at]);
    if (left <= length) return { at: polar(points[at], -left, back), back };
    left -= length;
  }
  return undefined;
}

export const arrowheadPath = (tip: Point, back: number, size: number): string =>
  `M${pair(tip)}L${pair(polar(tip, size, back - 0.42))}L${pair(polar(tip, size, back + 0.42))}Z`;

/** Gathers arrowheads into one shape for each colour. */
export class Arrowheads {
  readonly #paths = new Map<string, string>();

  /** The tip stops `clearance` short of `end`, in the direction `back`. Gives the arrowhead's base. */
  add(color: string, end: Point, back: number, clearance: number, size: number): Point {
    const tip = polar(end, clearance, back);
    this.#paths.set(color, (this.#paths.get(color) ?? '') + arrowheadPath(tip, back, size));
    return polar(tip, 0.85 * size, back);
  }

  /** Draws what has been added, and forgets it. */
  draw(pen: Pen, key: string): void {
    for (const [fill, d] of this.#paths) pen.shape(`${key}-arrows${fill}`, { kind: 'arrow', d, fill });
    this.#paths.clear();
  }
}
