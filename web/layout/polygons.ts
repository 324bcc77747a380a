// Convex polygons, with their corners in the order of rising angle.

export type Corner = [x: number, y: number];
export type Polygon = Corner[];

/** The part where `nx * x + ny * y` is at most `limit`. */
export function clip(polygon: Polygon, nx: number, ny: number, limit: number): Polygon {
  const kept: Polygon = [];
  let from = polygon[polygon.length - 1];
  for (const to of polygon) {
    const before = nx * from[0] + ny * from[1] - limit;
    const after = nx * to[0] + ny * to[1] - limit;
    if (before * after < 0) {
      const share = before / (before - after);
      kept.push([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
    }
    if (after <= 0) kept.push(to);
    from = to;
  }
  return kept;
}

/** The area and the centroid, which is not a number if the polygon is empty. */
export function measure(polygon: Polygon): { area: number; x: number; y: number } {
  let [twice, x, y] = [0, 0, 0];
  let from = polygon[polygon.length - 1];
  for (const to of polygon) {
    const cross = from[0] * to[1] - to[0] * from[1];
    twice += cross;
    x += (from[0] + to[0]) * cross;
    y += (from[1] + to[1]) * cross;
    from = to;
  }
  return { area: twice / 2, x: x / (3 * twice), y: y / (3 * twice) };
}

/** A side's outward unit normal, and the `limit` of `clip`. */
export type Side = [nx: number, ny: number, limit: number];

export function sidesOf(polygon: Polygon): Side[] {
  return polygon.flatMap(([x, y], index): Side[] => {
    const [nextX, nextY] = polygon[(index + 1) % polygon.length];
    const length = Math.hypot(nextX - x, nextY - y);
    const [nx, ny] = [(nextY - y) / length, (x - nextX) / length];
    // Clipping can leave two corners in one place.
    return length > 1e-9 ? [[nx, ny, nx * x + ny * y]] : [];
  });
}

/** With each side moved inwards. It may be empty. */
export const inset = (polygon: Polygon, by: number): Polygon =>
  sidesOf(polygon).reduce((rest, [nx, ny, limit]) => clip(rest, nx, ny, limit - by), polygon);

/** The least and greatest coordinate along an axis. */
export function rangeOf(polygon: Polygon, axis: number): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const corner of polygon) [low, high] = [Math.min(low, corner[axis]), Math.max(high, corner[axis])];
  return [low, high];
}

/** Cuts across an axis, so that the lower part has about this share of the area. */
export function cut(polygon: Polygon, axis: number, share: number): [lower: Polygon, upper: Polygon] {
  const [nx, ny] = [1 - axis, axis];
  const [low, high] = rangeOf(polygon, axis);
  const { area } = measure(polygon);
  let [below, above] = [
    { at: low, share: 0 },
    { at: high, share: 1 },
  ];
  // False position, which is right at once for a rectangle, as most pieces are.
  for (let step = 0; ; step++) {
    const at = below.at + ((above.at - below.at) * (share - below.share)) / (above.share - below.share);
    const lower = clip(polygon, nx, ny, at);
    const reached = measure(lower).area / area;
    if (step === 8 || !(Math.abs(reached - share) > 0.005)) return [lower, clip(polygon, -nx, -ny, -at)];
    if (reached < share) below = { at, share: reached };
    else above = { at, share: reached };
  }
}
