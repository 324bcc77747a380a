import { bearing, pair, polar } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';

/** The outline of a stripe along a line, with a width at each of its points. */
export function stripePath(points: Point[], widthAt: (at: number) => number, isRounded = false): string {
  const ribs = points.map((point, at) => ({
    point,
    reach: widthAt(at) / 2,
    across: bearing(points[at - 1] ?? point, points[at + 1] ?? point) + Math.PI / 2,
  }));
  const side = (sign: number): Point[] =>
    ribs.map(({ point, reach, across }) => polar(point, sign * reach, across));
  const [out, back] = [side(1), side(-1).reverse()].map((each) => each.map(pair));
  const capTo = (point: string): string => (isRounded ? `A.01,.01 0 0 0 ${point}` : '');
  return `M${out.join(' ')}${capTo(back[0])}L${back.join(' ')}${capTo(out[0])}Z`;
}
