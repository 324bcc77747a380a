// Places at the edge of a view, for the names of what lies beyond it.
import { clamp, type Box } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';

/** In pixels, between two names and from the edge. */
const GAP = 4;
/** A name slides at most this many pixels along the edge. Further off it would mislead about the direction. */
const MAX_SLIDE = { x: 140, y: 90 };
const SLIDE_STEP = 10;

const meet = (a: Box, b: Box): boolean =>
  a.left < b.right + GAP && b.left < a.right + GAP && a.top < b.bottom + GAP && b.top < a.bottom + GAP;

/** A free box of this size where the line from a point in the area to one outside leaves it, or close by. */
export function spotAtEdge(
  area: Box,
  from: Point,
  to: Point,
  width: number,
  height: number,
  taken: Box[],
): Box | undefined {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const reachX = dx ? ((dx > 0 ? area.right : area.left) - from.x) / dx : Infinity;
  const reachY = dy ? ((dy > 0 ? area.bottom : area.top) - from.y) / dy : Infinity;
  const [reach, axis] = reachX < reachY ? [reachX, 'y' as const] : [reachY, 'x' as const];
  for (let slide = 0; slide <= MAX_SLIDE[axis]; slide += SLIDE_STEP) {
    for (const sign of [1, -1]) {
      const at = { x: from.x + reach * dx, y: from.y + reach * dy };
      at[axis] += sign * slide;
      const left = clamp(at.x - width / 2, area.left + GAP, area.right - GAP - width);
      const top = clamp(at.y - height / 2, area.top + GAP, area.bottom - GAP - height);
      const box = { left, top, right: left + width, bottom: top + height };
      if (!taken.some((other) => meet(box, other))) return box;
    }
  }
  return undefined;
}
