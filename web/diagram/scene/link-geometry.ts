import { bearing, distanceToSegment, emptyBox, extend, type Box } from '../geometry.js';
import type { Point } from '../types.js';

/** Side 0 is the end at a tie's source, and 1 that at its target. */
export type Side = 0 | 1;

/** A link from its source to its target. A routed one runs along a lane, down its bundle, and along a lane. */
export interface LinkPath {
  /** x and y of each point. */
  points: Float64Array;
  /** The first and the last point that lie in the bundle. */
  first: number;
  last: number;
  /** The first tie of its bundle. None for a straight link. */
  bundle?: number;
  /** How far it runs to one side of its bundle's middle. */
  offset?: number;
}

/** The links that an update touched, and where they were. */
export interface LinkChanges {
  count: number;
  tieAt(index: number): number;
  /** Nothing for a tie that was inside a cluster. */
  pathAt(index: number): LinkPath | undefined;
}

/** A tie, and then x1, y1, x2 and y2: core/drawing/scene/scene.hpp. */
const RECORD = 5;

export const straightPath = (points: Float64Array): LinkPath => ({ points, first: 0, last: 1 });

export interface Strand extends LinkPath {
  box: Box;
  length: number;
}

function strandOf(path: LinkPath): Strand {
  const { points } = path;
  const box = extend(emptyBox(), points[0], points[1]);
  let length = 0;
  for (let at = 2; at < points.length; at += 2) {
    extend(box, points[at], points[at + 1]);
    length += Math.sqrt((points[at] - points[at - 2]) ** 2 + (points[at + 1] - points[at - 1]) ** 2);
  }
  return { ...path, box, length };
}

/** Where each link runs. Nothing else knows how that is stored. */
export class LinkGeometry {
  readonly count: number;
  /** Grows with each change, so that what was worked out from the links can be kept until then. */
  revision = 0;
  /** x1, y1, x2 and y2 of each tie. NaN for a tie inside a cluster. */
  readonly #ends: Float64Array;
  /** Only the links that bend have one. */
  #strands = new Map<number, Strand>();

  constructor(tieCount: number) {
    this.count = tieCount;
    this.#ends = new Float64Array(4 * tieCount).fill(NaN);
  }

  /** Whether a tie is drawn as a link, and not inside a cluster. The other methods need one that is. */
  has(tie: number): boolean {
    return !Number.isNaN(this.#ends[4 * tie]);
  }

  /** The path of a link that runs in a bundle, and nothing for a straight one. */
  strand(tie: number): LinkPath | undefined {
    return this.#strands.get(tie);
  }

  path(tie: number): LinkPath {
    return this.strand(tie) ?? straightPath(this.#ends.subarray(4 * tie, 4 * tie + 4));
  }

  end(tie: number, side: Side): Point {
    return { x: this.#ends[4 * tie + 2 * side], y: this.#ends[4 * tie + 2 * side + 1] };
  }

  /** The direction in which a link leaves one of its ends. */
  heading(tie: number, side: Side): number {
    const points = this.strand(tie)?.points;
    if (!points) return bearing(this.end(tie, 0), this.end(tie, 1)) + side * Math.PI;
    const next = side === 0 ? 2 : points.length - 4;
    return bearing(this.end(tie, side), { x: points[next], y: points[next + 1] });
  }

  length(tie: number): number {
    const ends = this.#ends;
    return (
      this.#strands.get(tie)?.length ??
      Math.hypot(ends[4 * tie + 2] - ends[4 * tie], ends[4 * tie + 3] - ends[4 * tie + 1])
    );
  }

  box(tie: number): Box {
    const [from, to] = [this.end(tie, 0), this.end(tie, 1)];
    return this.#strands.get(tie)?.box ?? extend(extend(emptyBox(), from.x, from.y), to.x, to.y);
  }

  /** How far a point is from a link, and whether the link is in its bundle where it comes nearest. */
  nearest(tie: number, point: Point): { distance: number; isInBundle: boolean } {
    const { points, first, last, bundle } = this.path(tie);
    let [distance, segment] = [Infinity, 0];
    for (let at = 0; at + 3 < points.length; at += 2) {
      const own = distanceToSegment(point, points[at], points[at + 1], points[at + 2], points[at + 3]);
      if (own < distance) [distance, segment] = [own, at / 2];
    }
    return { distance, isInBundle: bundle !== undefined && segment >= first && segment < last };
  }

  /** Whether a tie is a link that runs through a box. One that bends counts if its own box does. */
  meets(tie: number, { left, top, right, bottom }: Box): boolean {
    const box = this.#strands.get(tie)?.box;
    if (box) return box.left <= right && box.right >= left && box.top <= bottom && box.bottom >= top;
    const ends = this.#ends;
    const halfWidth = (right - left) / 2;
    const halfHeight = (bottom - top) / 2;
    const dx = (ends[4 * tie + 2] - ends[4 * tie]) / 2;
    const dy = (ends[4 * tie + 3] - ends[4 * tie + 1]) / 2;
    const middleX = ends[4 * tie] + dx - left - halfWidth;
    const middleY = ends[4 * tie + 1] + dy - top - halfHeight;
    // No axis separates the two. NaN fails the first test.
    return (
      Math.abs(middleX) <= halfWidth + Math.abs(dx) &&
      Math.abs(middleY) <= halfHeight + Math.abs(dy) &&
      Math.abs(middleX * dy - middleY * dx) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx)
    );
  }

  get strandCount(): number {
    return this.#strands.size;
  }

  /** The links that run in bundles, by tie. */
  strands(): Iterable<[number, Strand]> {
    return this.#strands;
  }

  set(tie: number, path: LinkPath): void {
    const { points } = path;
    this.revision++;
    this.#ends.set([points[0], points[1], points[points.length - 2], points[points.length - 1]], 4 * tie);
    if (path.bundle === undefined) this.#strands.delete(tie);
    else this.#strands.set(tie, strandOf(path));
  }

  /** Leaves no tie a link. */
  clear(): void {
    this.#ends.fill(NaN);
    this.#strands.clear();
  }

  copy(): LinkGeometry {
    const copy = new LinkGeometry(this.count);
    copy.#ends.set(this.#ends);
    copy.#strands = new Map(this.#strands);
    return copy;
  }

  /** Takes the core's records over, and leaves the old values in `records`. */
  apply(records: Float64Array, paths: Float64Array): LinkChanges {
    this.revision++;
    const replaced = new Map<number, Strand>();
    for (let at = 0; at < records.length; at += RECORD) {
      const tie = records[at];
      for (let part = 0; part < 4; part++) {
        const old = this.#ends[4 * tie + part];
        this.#ends[4 * tie + part] = records[at + 1 + part];
        records[at + 1 + part] = old;
      }
      const strand = this.#strands.get(tie);
      if (strand && this.#strands.delete(tie)) replaced.set(tie, strand);
    }
    for (let at = 0; at < paths.length;) {
      const [tie, bundle, offset, first, last, size] = paths.subarray(at, (at += 6));
      this.#strands.set(
        tie,
        strandOf({ points: paths.slice(at, (at += 2 * size)), first, last, bundle, offset }),
      );
    }
    return {
      count: records.length / RECORD,
      tieAt: (index) => records[RECORD * index],
      pathAt(index) {
        const ends = records.subarray(RECORD * index + 1, RECORD * (index + 1));
        return (
          replaced.get(records[RECORD * index]) ?? (Number.isNaN(ends[0]) ? undefined : straightPath(ends))
        );
      },
    };
  }
}
