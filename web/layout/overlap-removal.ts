// Greedy overlap removal, as word clouds are placed: a circle stays where it is, or takes the first free place
// on a spiral from there, and never moves again. It ends every overlap, but does not keep the circles' order.
// A test costs O(1) in a uniform grid, and a circle that must move far, by d radii, needs O(sqrt d) tests.
import type { Task } from '../slices.js';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** In typical radii, chosen by trial. Larger cells hold more circles, and smaller ones make a circle span more. */
const CELL_SIDE = 5;
/** By this step the spiral is 8,000 radii out. It then grows exponentially, to leave an obstacle of any size. */
const LAST_SLOW_STEP = 4000;

/** Among so many circles, a spiral skips what the last one from its cell found full, but for so many steps. */
const CROWD = 2000;
const STEPS_RETRIED = 32;
/** The share of a crowd's area that it may take. More makes spirals longer, and ever more so as it grows. */
const MAX_FILL = 0.3;
const BODIES_A_STEP = 256;

/** In radii. It starts dense, to find a near place, and widens ever faster, so that a crowd costs little. */
const spiralRadius = (step: number) =>
  (0.25 * Math.sqrt(step) + 0.0005 * step * step) *
  (step > LAST_SLOW_STEP ? 1.1 ** (step - LAST_SLOW_STEP) : 1);

/**
 * The circles placed so far, listed in each cell of a grid that they touch. The grid wraps round, so far cells share a
 * list, which costs only needless tests.
 */
export class PlacedCircles {
  /** By cell, where its last entry ends, or 0. */
  readonly #lasts: Int32Array;
  /** Four for each entry: a circle, and where the cell's entry before it ends. */
  readonly #entries: number[] = [];
  /** By cell, the step at which the last spiral from there ended. */
  readonly #lastSteps = new Map<number, number>();
  readonly #side: number;
  /** The grid has 2 to this power of columns, and of rows. */
  readonly #bits: number;
  #count = 0;

  /** Any number of circles can be added, but more than `expected` take longer. */
  constructor(typicalRadius: number, expected = 10_000) {
    this.#side = CELL_SIDE * typicalRadius;
    this.#bits = Math.ceil(Math.log2(4 * expected + 1) / 2);
    this.#lasts = new Int32Array(4 ** this.#bits);
  }

  /** Says whether a circle overlaps another, or else with `isAdded` lists it in its cells. */
  #visit(x: number, y: number, radius: number, isAdded: boolean): boolean {
    const entries = this.#entries;
    const mask = (1 << this.#bits) - 1;
    const left = Math.floor((x - radius) / this.#side);
    const top = Math.floor((y - radius) / this.#side);
    const columns = Math.min(mask, Math.floor((x + radius) / this.#side) - left);
    const rows = Math.min(mask, Math.floor((y + radius) / this.#side) - top);
    for (let column = 0; column <= columns; column++) {
      for (let row = 0; row <= rows; row++) {
        const cell = (((left + column) & mask) << this.#bits) | ((top + row) & mask);
        let end = this.#lasts[cell];
        if (isAdded) this.#lasts[cell] = entries.push(x, y, radius, end);
        else {
          for (; end > 0; end = entries[end - 1] | 0) {
            const dx = entries[end - 4] - x;
            const dy = entries[end - 3] - y;
            const contact = entries[end - 2] + radius;
            if (dx * dx + dy * dy < contact * contact) return true;
          }
        }
      }
    }
    return false;
  }

  /** Adds a circle where it is, even if it overlaps others. */
  add(x: number, y: number, radius: number): void {
    this.#count++;
    this.#visit(x, y, radius, true);
  }

  /** Adds a circle at the first free and allowed place on a spiral, which is turned by the angle `phase`. */
  addNear(
    startX: number,
    startY: number,
    radius: number,
    phase: number,
    isAllowed?: (x: number, y: number) => boolean,
  ): [x: number, y: number] {
    let x = startX;
    let y = startY;
    // Far cells may share a key, which only makes a spiral start further out.
    const key = ((Math.floor(x / this.#side) & 0x7fff) << 15) | (Math.floor(y / this.#side) & 0x7fff);
    let step = Math.max(1, (this.#lastSteps.get(key) ?? 0) - STEPS_RETRIED);
    for (; this.#visit(x, y, radius, false) || isAllowed?.(x, y) === false; step++) {
      const distance = radius * spiralRadius(step);
      x = startX + distance * Math.cos(step * GOLDEN_ANGLE + phase);
      y = startY + distance * Math.sin(step * GOLDEN_ANGLE + phase);
    }
    if (this.#count >= CROWD && step > STEPS_RETRIED) this.#lastSteps.set(key, step);
    this.add(x, y, radius);
    return [x, y];
  }
}

/** An empty grid that suits these bodies. */
export const gridFor = (bodies: number[], radii: Float32Array): PlacedCircles =>
  new PlacedCircles(bodies.reduce((sum, body) => sum + radii[body], 0) / bodies.length, bodies.length);

/**
 * Moves bodies straight out from their mean, in the same order, until no circle round it is too full. Forces press the
 * leaves of a great hub together, and each would need a long spiral to get out.
 */
function loosen(positions: Float64Array, radii: Float32Array, bodies: number[]): void {
  let x = 0;
  let y = 0;
  bodies.forEach((body) => {
    x += positions[2 * body] / bodies.length;
    y += positions[2 * body + 1] / bodies.length;
  });
  const squares = bodies.map((body) => (positions[2 * body] - x) ** 2 + (positions[2 * body + 1] - y) ** 2);
  let needed = 0;
  bodies
    .map((_, at) => at)
    .sort((a, b) => squares[a] - squares[b])
    .forEach((at) => {
      const body = bodies[at];
      const growth = Math.sqrt(needed / squares[at]) - 1;
      needed += radii[body] ** 2 / MAX_FILL;
      if (!(growth > 0 && growth < Infinity)) return;
      positions[2 * body] += growth * (positions[2 * body] - x);
      positions[2 * body + 1] += growth * (positions[2 * body + 1] - y);
    });
}

/** Ends the overlaps among some bodies, in place. The largest are placed first, and so move least. */
export function* removeOverlaps(positions: Float64Array, radii: Float32Array, bodies: number[]): Task<void> {
  if (bodies.length >= CROWD) loosen(positions, radii, bodies);
  const order = bodies.toSorted((a, b) => radii[b] - radii[a]);
  const placed = gridFor(bodies, radii);
  const place = (body: number): void => {
    const at = placed.addNear(positions[2 * body], positions[2 * body + 1], radii[body], body);
    positions[2 * body] = at[0];
    positions[2 * body + 1] = at[1];
  };
  for (let rank = 0; rank < order.length; rank += BODIES_A_STEP) {
    if (rank > 0) yield { share: rank / order.length };
    order.slice(rank, rank + BODIES_A_STEP).forEach(place);
  }
}
