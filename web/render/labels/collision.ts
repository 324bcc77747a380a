import { boxOf, clamp, emptyBox, extend, rotate, type Box } from '../../diagram/geometry.js';
import type { Circle, Point } from '../../diagram/types.js';

/** Pixels. About the width of a short label, so that one touches few cells and a cell holds few. */
const CELL = 48;

/** A rectangle turned about its centre. */
export interface RotatedBox extends Point {
  halfWidth: number;
  halfHeight: number;
  angle: number;
}

/** Half a box's extent along a direction. */
const reachAlong = ({ halfWidth, halfHeight, angle }: RotatedBox, direction: number): number =>
  halfWidth * Math.abs(Math.cos(direction - angle)) + halfHeight * Math.abs(Math.sin(direction - angle));

export function boundsOf(box: RotatedBox): Box {
  return extend(emptyBox(), box.x, box.y, reachAlong(box, 0), reachAlong(box, Math.PI / 2));
}

export function boxesOverlap(a: RotatedBox, b: RotatedBox): boolean {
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

export function distanceToBox({ x, y }: Point, box: RotatedBox): number {
  const [cos, sin] = [Math.cos(box.angle), Math.sin(box.angle)];
  const along = Math.abs((x - box.x) * cos + (y - box.y) * sin) - box.halfWidth;
  const across = Math.abs((y - box.y) * cos - (x - box.x) * sin) - box.halfHeight;
  return Math.hypot(Math.max(0, along), Math.max(0, across));
}

/** The point of a box that is nearest to another. */
export function nearestIn(point: Point, box: RotatedBox): Point {
  const local = rotate({ x: point.x - box.x, y: point.y - box.y }, -box.angle);
  const { x, y } = rotate(
    { x: clamp(local.x, -box.halfWidth, box.halfWidth), y: clamp(local.y, -box.halfHeight, box.halfHeight) },
    box.angle,
  );
  return { x: box.x + x, y: box.y + y };
}

type Body = Circle & { isDot?: boolean };

/** What has been taken of the screen, in a grid. Whatever lies beyond its edge counts to the cells on it. */
export class CollisionGrid {
  readonly #columns: number;
  readonly #rows: number;
  readonly #cells: (RotatedBox | Body)[][] = [];

  constructor({ width, height }: { width: number; height: number }) {
    this.#columns = Math.ceil(width / CELL) + 1;
    this.#rows = Math.ceil(height / CELL) + 1;
  }

  take(shape: RotatedBox | Body): void {
    this.#someCell(
      'radius' in shape ? boxOf(shape) : boundsOf(shape),
      (cell) => (this.#cells[cell] ??= []).push(shape) < 0,
    );
  }

  /** With `mayCoverDots`, circles that stand for single nodes do not count. */
  isFree(box: RotatedBox, mayCoverDots = false): boolean {
    const blocks = (other: RotatedBox | Body): boolean =>
      'radius' in other
        ? !(mayCoverDots && other.isDot) && distanceToBox(other, box) < other.radius
        : boxesOverlap(box, other);
    return !this.#someCell(boundsOf(box), (cell) => this.#cells[cell]?.some(blocks));
  }

  /** Whether a circle comes within so many pixels of a box, other than that round `own`. */
  hasRival(box: RotatedBox, within: number, own: Point): boolean {
    const isRival = (other: RotatedBox | Body): boolean =>
      'radius' in other &&
      (other.x !== own.x || other.y !== own.y) &&
      distanceToBox(other, box) - other.radius < within;
    const reach = { ...box, halfWidth: box.halfWidth + within, halfHeight: box.halfHeight + within };
    return this.#someCell(boundsOf(reach), (cell) => this.#cells[cell]?.some(isRival));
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
