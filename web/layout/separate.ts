import type { Task } from './task.js';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The circles placed so far, listed in each square of a grid that they touch. */
class Occupied {
  readonly #squares = new Map<number, number[]>();
  readonly #side: number;

  constructor(side: number) {
    this.#side = side;
  }

  /** Far squares may share a key, which costs only a needless test. */
  #someSquare(x: number, y: number, radius: number, test: (key: number) => boolean): boolean {
    const side = this.#side;
    for (let column = Math.floor((x - radius) / side); column * side <= x + radius; column++) {
      for (let row = Math.floor((y - radius) / side); row * side <= y + radius; row++) {
        if (test(((column & 0x7fff) << 15) | (row & 0x7fff))) return true;
      }
    }
    return false;
  }

  add(x: number, y: number, radius: number): void {
    this.#someSquare(x, y, radius, (key) => {
      if (!this.#squares.get(key)?.push(x, y, radius)) this.#squares.set(key, [x, y, radius]);
      return false;
    });
  }

  overlaps(x: number, y: number, radius: number): boolean {
    return this.#someSquare(x, y, radius, (key) => {
      const circles = this.#squares.get(key) ?? [];
      for (let i = 0; i < circles.length; i += 3) {
        if ((circles[i] - x) ** 2 + (circles[i + 1] - y) ** 2 < (circles[i + 2] + radius) ** 2) return true;
      }
      return false;
    });
  }
}

/**
 * Ends the overlaps that forces left among some bodies. From the largest down, each stays where it is or takes
 * the first free place on a spiral from there. The spiral widens ever faster, so a crowd costs little.
 */
export function* separate(positions: Float64Array, radii: Float32Array, bodies: number[]): Task<void> {
  const order = bodies.toSorted((a, b) => radii[b] - radii[a]);
  const occupied = new Occupied(5 * radii[order[order.length >> 1]]);
  for (const [rank, body] of order.entries()) {
    const [homeX, homeY, radius] = [positions[2 * body], positions[2 * body + 1], radii[body]];
    let [x, y] = [homeX, homeY];
    for (let step = 1; occupied.overlaps(x, y, radius); step++) {
      const reach = radius * (0.25 * Math.sqrt(step) + 0.0005 * step * step);
      x = homeX + reach * Math.cos(step * GOLDEN_ANGLE + body);
      y = homeY + reach * Math.sin(step * GOLDEN_ANGLE + body);
    }
    occupied.add(x, y, radius);
    positions[2 * body] = x;
    positions[2 * body + 1] = y;
    if (rank % 256 === 255) yield { share: rank / order.length };
  }
}
