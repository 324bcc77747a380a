import type { Circle, Point } from '../../diagram/types.js';
import { clamp, emptyBox, extend, boxOf, type Box } from '../geometry.js';

const CELL = 48;

/** A rectangle turned about its centre. */
export interface Slab extends Point {
  halfWidth: number;
  halfHeight: number;
  angle: number;
}

/** Half a slab's extent along a direction. */
const reachAlong = ({ halfWidth, halfHeight, angle }: Slab, direction: number): number =>
  halfWidth * Math.abs(Math.cos(direction - angle)) + halfHeight * Math.abs(Math.sin(direction - angle));

export function boundsOf(slab: Slab): Box {
  return extend(emptyBox(), slab.x, slab.y, reachAlong(slab, 0), reachAlong(slab, Math.PI / 2));
}

export function slabsOverlap(a: Slab, b: Slab): boolean {
  const separates = (direction: number): boolean =>
    Math.abs((b.x - a.x) * Math.cos(direction) + (b.y - a.y) * Math.sin(direction)) >=
    reachAlong(a, direction) + reachAlong(b, direction);
  return !(
    separates(a.angle + Math.PI / 2) ||
    separates(b.angle + Math.PI / 2) ||
    separates(a.angle) ||
    separates(b.angle)
  );
}

export function distanceToSlab({ x, y }: Point, slab: Slab): number {
  const [cos, sin] = [Math.cos(slab.angle), Math.sin(slab.angle)];
  const along = Math.abs((x - slab.x) * cos + (y - slab.y) * sin) - slab.halfWidth;
  const across = Math.abs((y - slab.y) * cos - (x - slab.x) * sin) - slab.halfHeight;
  return Math.hypot(Math.max(0, along), Math.max(0, across));
}

/** What has been taken of the screen, in a grid. Whatever lies beyond its edge counts to the cells on it. */
export class Space {
  readonly #columns: number;
  readonly #rows: number;
  readonly #cells: (Slab | Circle)[][] = [];

  constructor({ width, height }: { width: number; height: number }) {
    this.#columns = Math.ceil(width / CELL) + 1;
    this.#rows = Math.ceil(height / CELL) + 1;
  }

  take(shape: Slab | Circle): void {
    this.#someCell(
      'radius' in shape ? boxOf(shape) : boundsOf(shape),
      (cell) => (this.#cells[cell] ??= []).push(shape) < 0,
    );
  }

  isFree(slab: Slab): boolean {
    const blocks = (other: Slab | Circle): boolean =>
      'radius' in other ? distanceToSlab(other, slab) < other.radius : slabsOverlap(slab, other);
    return !this.#someCell(boundsOf(slab), (cell) => this.#cells[cell]?.some(blocks));
  }

  #someCell({ left, top, right, bottom }: Box, test: (cell: number) => boolean): boolean {
    const index = (at: number, count: number): number => clamp(Math.floor(at / CELL), 0, count - 1);
    for (let row = index(top, this.#rows); row <= index(bottom, this.#rows); row++) {
      for (let column = index(left, this.#columns); column <= index(right, this.#columns); column++) {
        if (test(row * this.#columns + column)) return true;
      }
    }
    return false;
  }
}
