import type { LinkGeometry } from '../../diagram/scene/link-geometry.js';
import type { Camera } from '../camera.js';
import type { RotatedBox } from './collision.js';

/** Pixels. About a third of a label's height. */
const CELL = 4;
/** With more strands than this in a picture, no label can keep clear of them, and marking them takes frames. */
const MAX_STRANDS = 3000;

/** How many strands run through each part of the view, so that labels can keep off bundles. */
export class RouteMask {
  readonly #columns: number;
  readonly #counts: Uint8Array;

  constructor(links: LinkGeometry, camera: Camera, isShown: (tie: number) => boolean) {
    const isWorthIt = links.strandCount > 0 && links.strandCount <= MAX_STRANDS;
    this.#columns = Math.ceil(camera.width / CELL);
    const rows = isWorthIt ? Math.ceil(camera.height / CELL) : 0;
    const counts = (this.#counts = new Uint8Array(this.#columns * rows));
    const [k, x, y] = [camera.k / CELL, camera.x / CELL, camera.y / CELL];
    for (const [tie, { points, first, last }] of isWorthIt ? links.strands() : []) {
      if (!isShown(tie)) continue;
      // From a little before the bundle, since the turn into it lies among the labels too.
      const end = Math.min(points.length - 2, 2 * (last + 4));
      for (let at = Math.max(0, 2 * (first - 4)), marked = -1; at < end; at += 2) {
        const [fromX, fromY] = [k * points[at] + x, k * points[at + 1] + y];
        const [dx, dy] = [k * points[at + 2] + x - fromX, k * points[at + 3] + y - fromY];
        const steps = Math.min(2000, Math.ceil(Math.max(Math.abs(dx), Math.abs(dy))));
        for (let step = 0; step < steps; step++) {
          const cell = this.#cellAt(fromX + (dx * step) / steps, fromY + (dy * step) / steps);
          if (cell !== marked && counts[cell] < 255) counts[(marked = cell)]++;
        }
      }
    }
  }

  /** About the number of strands that cross a label. Many in one place count for less, as they hide no more. */
  coverOf({ x, y, halfWidth, halfHeight, angle }: RotatedBox): number {
    if (this.#counts.length === 0) return 0;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    let sum = 0;
    for (let along = CELL / 2 - halfWidth; along < halfWidth; along += CELL) {
      for (const across of [-0.6 * halfHeight, 0, 0.6 * halfHeight]) {
        const cell = this.#cellAt(
          (x + along * cos - across * sin) / CELL,
          (y + along * sin + across * cos) / CELL,
        );
        sum += Math.sqrt(this.#counts[cell] ?? 0);
      }
    }
    return sum / 3;
  }

  /** -1 beside the view. */
  #cellAt(column: number, row: number): number {
    return column < 0 || row < 0 || column >= this.#columns ? -1 : (row | 0) * this.#columns + (column | 0);
  }
}
