// A label that is pinned to a point of the drawing, and keeps its size and side at every zoom. Its place on the
// screen is then linear in the zoom, so the zooms at which two overlap are one interval, which can be solved for.
import { clamp, extend, type Box } from '../../diagram/geometry.js';
import type { Circle, Point } from '../../diagram/types.js';
import { boundsOf, distanceToBox, type RotatedBox } from './collision.js';

export interface Pinned {
  /** In the drawing's units. */
  pin: Point;
  /** In pixels from the pin. */
  box: RotatedBox;
}

/** One that does not show from further off than a zoom. */
export interface Due extends Pinned {
  from: number;
}

/** Zooms are tried against a disc in steps of this factor, up to this many. */
const STEP = 1.2;
const MAX_STEPS = 24;

/** The part of the drawing that a label covers at this zoom or any closer one. */
export function sweep({ pin, box }: Pinned, k: number): Box {
  const { left, top, right, bottom } = extend(boundsOf(box), 0, 0);
  return {
    left: pin.x + left / k,
    top: pin.y + top / k,
    right: pin.x + right / k,
    bottom: pin.y + bottom / k,
  };
}

/** No part of a label is further from its pin, in pixels. */
const extentOf = ({ x, y, halfWidth, halfHeight }: RotatedBox): number =>
  Math.abs(x) + Math.abs(y) + halfWidth + halfHeight;

/** The zoom from which two labels never overlap again, by separating axes. It may be zero if they never do from `k` on. */
export function apartFrom(a: Pinned, b: Pinned, k = 0): number {
  const away = Math.max(Math.abs(a.pin.x - b.pin.x), Math.abs(a.pin.y - b.pin.y));
  if (k * away > extentOf(a.box) + extentOf(b.box)) return 0;
  let [first, last] = [0, Infinity];
  for (let axis = 0; axis < (a.box.angle === b.box.angle ? 2 : 4); axis++) {
    const direction = (axis < 2 ? a : b).box.angle + ((axis % 2) * Math.PI) / 2;
    const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
    const reachOf = ({ halfWidth, halfHeight, angle }: RotatedBox): number =>
      halfWidth * Math.abs(Math.cos(direction - angle)) + halfHeight * Math.abs(Math.sin(direction - angle));
    const reach = reachOf(a.box) + reachOf(b.box);
    const rate = (b.pin.x - a.pin.x) * cos + (b.pin.y - a.pin.y) * sin;
    const offset = (b.box.x - a.box.x) * cos + (b.box.y - a.box.y) * sin;
    if (rate === 0) {
      if (Math.abs(offset) >= reach) return 0;
      continue;
    }
    const [one, other] = [(-reach - offset) / rate, (reach - offset) / rate];
    first = Math.max(first, Math.min(one, other));
    last = Math.min(last, Math.max(one, other));
    if (first >= last) return 0;
  }
  return last;
}

/** The zoom, of at least `k`, from which a label meets none of some others wherever they show. */
export function clearOfAll(label: Pinned, others: readonly Due[], k: number): number {
  for (const other of others) {
    const apart = apartFrom(label, other, k);
    if (apart > other.from && apart > k) k = apart;
  }
  return k;
}

/** The zoom from which a label keeps off a disc of the drawing, or a square of that half side. Zero if it does from `k`. */
export function clearFrom({ pin, box }: Pinned, body: Circle, isSquare: boolean, k: number): number {
  const [dx, dy] = [body.x - pin.x, body.y - pin.y];
  const { left, top, right, bottom } = boundsOf(box);
  const covers = (zoom: number): boolean => {
    const [x, y, radius] = [zoom * dx, zoom * dy, zoom * body.radius];
    return isSquare
      ? Math.max(Math.abs(clamp(x, left, right) - x), Math.abs(clamp(y, top, bottom) - y)) < radius
      : distanceToBox({ x, y }, box) < radius;
  };
  // Where bodies overlap, the pin may lie inside another, and no zoom would help.
  if ((isSquare ? Math.max(Math.abs(dx), Math.abs(dy)) : Math.hypot(dx, dy)) < 0.999 * body.radius) return 0;
  // Closer than this, the gap between pin and body is wider than the label reaches.
  const gap = Math.hypot(dx, dy) - (isSquare ? Math.SQRT2 : 1) * body.radius;
  const reach = Math.hypot(box.x, box.y) + box.halfWidth + box.halfHeight;
  const steps = gap > 0 ? Math.floor(Math.log(reach / gap / k) / Math.log(STEP)) : MAX_STEPS;
  for (let step = Math.min(MAX_STEPS, steps); step >= 0; step--)
    if (covers(k * STEP ** step)) return k * STEP ** (step + 1);
  return 0;
}
