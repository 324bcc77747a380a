// Greedy overlap removal, as word clouds are placed: a circle stays where it is, or takes the first free place
// on a spiral from there, and never moves again. It ends every overlap, but does not keep the circles' order.
// A test costs O(1) in a uniform grid, and a circle that must move far, by d radii, needs O(sqrt d) tests.
import type { Task } from './task.js';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** In typical radii, chosen by trial. Larger cells hold more circles, and smaller ones make a circle span more. */
const CELL_SIDE = 5;
/** By this step the spiral is 8,000 radii out. It then grows exponentially, to leave an obstacle of any size. */
const LAST_SLOW_STEP = 4000;

/** Among so many circles, a spiral skips what the last one from its cell found full, but for so many steps. */
const CROWD = 2000;
const STEPS_RETRIED = 32;

/** In radii. It starts dense, to find a near place, and widens ever faster, so that a crowd costs little. */
const spiralRadius = (step: number) =>
  (0.25 * Math.sqrt(step) + 0.0005 * step * step) *
  (step > LAST_SLOW_STEP ? 1.1 ** (step - LAST_SLOW_STEP) : 1);

/** Far cells may share a key, which costs only a needless test. */
const keyOf = (column: number, row: number) => ((column & 0x7fff) << 15) | (row & 0x7fff);

/** The circles placed so far, listed in each cell of a grid that they touch. */
export class PlacedCircles {
  readonly #cells = new Map<number, number[]>();
  /** By cell, the step at which the last spiral from there ended. */
  readonly #lastSteps = new Map<number, number>();
  readonly #side: number;
  #count = 0;

  constructor(typicalRadius: number) {
    this.#side = CELL_SIDE * typicalRadius;
  }

  #someCell(x: number, y: number, radius: number, test: (key: number) => boolean): boolean {
    const left = Math.floor((x - radius) / this.#side);
    const top = Math.floor((y - radius) / this.#side);
    const columns = Math.floor((x + radius) / this.#side) - left;
    const rows = Math.floor((y + radius) / this.#side) - top;
    for (let column = 0; column <= columns; column++) {
      for (let row = 0; row <= rows; row++) {
        if (test(keyOf(left + column, top + row))) return true;
      }
    }
    return false;
  }

  #overlaps(x: number, y: number, radius: number): boolean {
    return this.#someCell(x, y, radius, (key) => {
      const circles = this.#cells.get(key) ?? [];
      for (let i = 0; i < circles.length; i += 3) {
        if ((circles[i] - x) ** 2 + (circles[i + 1] - y) ** 2 < (circles[i + 2] + radius) ** 2) return true;
      }
      return false;
    });
  }

  /** Adds a circle where it is, even if it overlaps others. */
  add(x: number, y: number, radius: number): void {
    this.#count++;
    this.#someCell(x, y, radius, (key) => {
      if (!this.#cells.get(key)?.push(x, y, radius)) this.#cells.set(key, [x, y, radius]);
      return false;
    });
  }

  /** Adds a circle at the first free and allowed place on a spiral, which is turned by the angle `phase`. */
  addNear(
    startX: number,
    startY: number,
    radius: number,
    phase: number,
    isAllowed = (_x: number, _y: number) => true,
  ): [x: number, y: number] {
    let [x, y] = [startX, startY];
    const key = keyOf(Math.floor(x / this.#side), Math.floor(y / this.#side));
    let step = Math.max(1, (this.#lastSteps.get(key) ?? 0) - STEPS_RETRIED);
    for (; this.#overlaps(x, y, radius) || !isAllowed(x, y); step++) {
      const distance = radius * spiralRadius(step);
      x = startX + distance * Math.cos(step * GOLDEN_ANGLE + phase);
      y = startY + distance * Math.sin(step * GOLDEN_ANGLE + phase);
    }
    if (this.#count >= CROWD && step > STEPS_RETRIED) this.#lastSteps.set(key, step);
    this.add(x, y, radius);
    return [x, y];
  }
}

/** Ends the overlaps among some bodies, in place. The largest are placed first, and so move least. */
export function* removeOverlaps(positions: Float64Array, radii: Float32Array, bodies: number[]): Task<void> {
  const order = bodies.toSorted((a, b) => radii[b] - radii[a]);
  const placed = new PlacedCircles(radii[order[order.length >> 1]]);
  for (const [rank, body] of order.entries()) {
    positions.set(placed.addNear(positions[2 * body], positions[2 * body + 1], radii[body], body), 2 * body);
    if (rank % 256 === 255) yield { share: rank / order.length };
  }
}
