// Fits a region, which the forces have laid out on its own, into its cell of the map. It is turned to face the
// regions that it is linked to, stretched to the cell's outline, and evened out. O(n log^2 n).
import { gridFor } from './overlap-removal.js';
import { cut, measure, rangeOf, sidesOf, type Polygon, type Side } from './polygons.js';

/** Chosen by trial. At 1 a region is filled evenly, and at 0 it keeps the gaps and crowds that forces gave it. */
const EVENNESS = 0.55;
/** A body that has found so many free places, all outside its cell, has no room there. */
const MAX_PLACES_OUTSIDE = 300;

/** Centres the bodies, and turns or mirrors them so that they lie furthest along their pulls (Procrustes). */
export function face(places: Float64Array, bodies: number[], pulls: Float64Array): void {
  const mean = (axis: number): number =>
    bodies.reduce((sum, body) => sum + places[2 * body + axis], 0) / bodies.length;
  const [meanX, meanY] = [mean(0), mean(1)];
  const [plain, mirrored] = [1, -1].map((sign) => {
    let [along, across] = [0, 0];
    for (const body of bodies) {
      const [x, y] = [places[2 * body] - meanX, sign * (places[2 * body + 1] - meanY)];
      along += x * pulls[2 * body] + y * pulls[2 * body + 1];
      across += x * pulls[2 * body + 1] - y * pulls[2 * body];
    }
    return { sign, gain: Math.hypot(along, across), angle: Math.atan2(across, along) };
  });
  const { sign, angle } = mirrored.gain > plain.gain ? mirrored : plain;
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  for (const body of bodies) {
    const [x, y] = [places[2 * body] - meanX, sign * (places[2 * body + 1] - meanY)];
    places[2 * body] = cosine * x - sine * y;
    places[2 * body + 1] = sine * x + cosine * y;
  }
}

/** How many times an offset from a point can be gone before it comes within `clearance` of a side. */
function reach(sides: Side[], x: number, y: number, dx: number, dy: number, clearance = 0): number {
  let times = Infinity;
  for (const side of sides) {
    const speed = side[0] * dx + side[1] * dy;
    if (speed > 0) times = Math.min(times, (side[2] - clearance - side[0] * x - side[1] * y) / speed);
  }
  return Math.max(0, times);
}

/** Takes the disc that centred bodies fill to the cell, along rays from its centroid. */
function stretch(places: Float64Array, bodies: number[], cell: Polygon): void {
  const [{ x, y }, sides] = [measure(cell), sidesOf(cell)];
  const distance = (body: number): number => Math.hypot(places[2 * body], places[2 * body + 1]);
  // An evenly filled disc has its points at two thirds of its radius, on average.
  const radius = (1.5 * bodies.reduce((sum, body) => sum + distance(body), 0)) / bodies.length;
  for (const body of bodies) {
    const [dx, dy, length] = [places[2 * body], places[2 * body + 1], distance(body)];
    const times = length > 0 ? Math.min(1, length / radius) * reach(sides, x, y, dx, dy) : 0;
    places[2 * body] = x + times * dx;
    places[2 * body + 1] = y + times * dy;
  }
}

/** Halves the bodies and the cell alike, again and again, and moves each body towards the middle of its own piece. */
function evenOut(places: Float64Array, bodies: number[], areas: Float32Array, cell: Polygon): void {
  if (bodies.length === 1) {
    const { area, x, y } = measure(cell);
    const at = 2 * bodies[0];
    if (!(area > 0)) return;
    places[at] += EVENNESS * (x - places[at]);
    places[at + 1] += EVENNESS * (y - places[at + 1]);
    return;
  }
  const [[left, right], [top, bottom]] = [rangeOf(cell, 0), rangeOf(cell, 1)];
  const axis = right - left > bottom - top ? 0 : 1;
  bodies.sort((a, b) => places[2 * a + axis] - places[2 * b + axis]);
  const total = bodies.reduce((sum, body) => sum + areas[body], 0);
  let [count, area] = [1, areas[bodies[0]]];
  while (count < bodies.length - 1 && 2 * area + areas[bodies[count]] < total) area += areas[bodies[count++]];
  const [lower, upper] = cut(cell, axis, area / total);
  evenOut(places, bodies.slice(0, count), areas, lower);
  evenOut(places, bodies.slice(count), areas, upper);
}

/** Spreads centred bodies over a cell, each with room in proportion to its area. They may still overlap. */
export function fill(places: Float64Array, bodies: number[], areas: Float32Array, cell: Polygon): void {
  stretch(places, bodies, cell);
  evenOut(places, [...bodies], areas, cell);
}

/** Ends the overlaps, with every body wholly inside the cell. Says whether there was room for that. */
export function confine(places: Float64Array, bodies: number[], radii: Float32Array, cell: Polygon): boolean {
  const [{ area, x, y }, sides] = [measure(cell), sidesOf(cell)];
  if (!(area > 0)) return false;
  const order = bodies.toSorted((a, b) => radii[b] - radii[a]);
  const placed = gridFor(bodies, radii);
  return order.every((body) => {
    const radius = radii[body];
    const [dx, dy] = [places[2 * body] - x, places[2 * body + 1] - y];
    const times = Math.min(1, 0.999 * reach(sides, x, y, dx, dy, radius));
    let outside = 0;
    const isAllowed = (atX: number, atY: number): boolean =>
      sides.every((side) => side[0] * atX + side[1] * atY <= side[2] - radius) ||
      ++outside > MAX_PLACES_OUTSIDE;
    places.set(placed.addNear(x + times * dx, y + times * dy, radius, body, isAllowed), 2 * body);
    return outside <= MAX_PLACES_OUTSIDE;
  });
}
