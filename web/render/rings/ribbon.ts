import { arc } from 'd3-shape';
import type { ChordEnd } from '../../diagram/scene/chord-ends.js';
import { bearing, distance, mix, pair, polar, round, signedTurn, TAU, turn } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';

const ORIGIN = { x: 0, y: 0 };
/** A ribbon's width in its middle over that at its ends, whatever its length. */
export const WAIST = 2 / Math.PI;
/** How far from the rim a pinched ribbon has its whole width. */
const PINCH_LENGTH = 6;
const ARROW_LENGTH = 7;
const ARROW_MIN_WIDTH = 5;

/**
 * A circular arc between two points on a circle round the origin. The longer it is, the more steeply it leaves
 * the rim, and never beyond a right angle, so two curves cross only if their ends alternate round the rim.
 * Its depth is in proportion to its span, so ribbons that are equally wide at the rim are so in their middles too.
 */
export class Curve {
  readonly length: number;
  readonly #from: Point;
  readonly #heading: number;
  /** Signed, in radians per unit of length. */
  readonly #bend: number;

  constructor(radius: number, fromAngle: number, toAngle: number) {
    const span = signedTurn(toAngle - fromAngle);
    const half = Math.abs(span) / 2;
    const bow = Math.max(1e-6, 2 * Math.atan2(WAIST * half - 1 + Math.cos(half), Math.sin(half)));
    const side = span < 0 ? -1 : 1;
    const to = polar(ORIGIN, radius, toAngle);
    this.#from = polar(ORIGIN, radius, fromAngle);
    this.length = Math.max(1e-6, (distance(this.#from, to) * bow) / Math.sin(bow));
    this.#heading = bearing(this.#from, to) + side * bow;
    this.#bend = (-2 * side * bow) / this.length;
  }

  at(along: number): Point {
    const swing = (this.#bend * along) / 2;
    return polar(this.#from, (2 * Math.sin(swing)) / this.#bend, this.#heading + swing);
  }

  /** How far a point in the disc lies beyond the curve, seen from the stretch of rim that rises from its start to its end. */
  beyond(point: Point): number {
    const centre = polar(this.#from, 1 / this.#bend, this.#heading + Math.PI / 2);
    return -Math.sign(this.#bend) * (distance(centre, point) - Math.abs(1 / this.#bend));
  }

  /** Path data that goes on from the point at one length to that at another. */
  between(from: number, to: number): string {
    const radius = round(Math.abs(1 / this.#bend));
    if (radius > 20_000) return `L${pair(this.at(to))}`;
    return `A${radius},${radius} 0 0 ${this.#bend > 0 === to > from ? 1 : 0} ${pair(this.at(to))}`;
  }

  get path(): string {
    return `M${pair(this.at(0))}${this.between(0, this.length)}`;
  }
}

export interface RibbonEnd extends ChordEnd {
  pointed: boolean;
}

/** From one edge of a ribbon to the other, round an arrowhead that is visible however thin the ribbon is. */
function arrowhead(from: Point, tip: Point, to: Point, length: number): string {
  const width = distance(from, to) || 1;
  const flare = Math.max(Math.min(1.25, 1 + 2 / width), (ARROW_MIN_WIDTH * length) / ARROW_LENGTH / width);
  const barb = (side: number): string =>
    pair({ x: mix(from.x, to.x, 0.5 + (side * flare) / 2), y: mix(from.y, to.y, 0.5 + (side * flare) / 2) });
  return `L${barb(-1)}L${pair(tip)}L${barb(1)}L${pair(to)}`;
}

/** Path data that goes on along the rim, over an end's tip, in the direction of rising angles. */
function overTip(radius: number, { angle, tip }: RibbonEnd): string {
  const to = pair(polar(ORIGIN, radius, angle + tip / 2));
  // Under about 6 degrees the rim is as good as straight.
  return tip < 0.1 ? `L${to}` : `A${radius},${radius} 0 ${Number(tip > Math.PI)} 1 ${to}`;
}

/** The outline of a chord. Ends at one angle make a hump. */
export function ribbonPath(radius: number, source: RibbonEnd, target: RibbonEnd): string {
  if (source.angle === target.angle) {
    const hump = new Curve(radius, source.angle + source.tip / 2, source.angle - source.tip / 2);
    return `${hump.path}${overTip(radius, source)}Z`;
  }
  // Pinched ends can stand closer than their widths allow. The ribbon then spreads to their outer sides.
  const [span, room] = [turn(target.angle - source.angle), (source.width + target.width) / 2 + 0.01];
  const shift = (Math.max(0, room - span) - Math.max(0, room - (TAU - span))) / 2;
  const [from, to] = [source.angle - shift, target.angle + shift];
  const near = new Curve(radius, from + source.width / 2, to - target.width / 2);
  const far = new Curve(radius, from - source.width / 2, to + target.width / 2);
  const head = Math.min(ARROW_LENGTH, (near.length + far.length) / 6);
  const isPinched = (end: RibbonEnd): boolean => end.tip < 0.95 * end.width;
  const trim = (curve: Curve, end: RibbonEnd): number =>
    end.pointed
      ? Math.min(head, curve.length / 2)
      : isPinched(end)
        ? Math.min(PINCH_LENGTH, curve.length / 4)
        : 0;
  const [nearStart, nearStop] = [trim(near, source), near.length - trim(near, target)];
  const [farStart, farStop] = [trim(far, source), far.length - trim(far, target)];
  const cap = (end: RibbonEnd, one: Point, other: Point): string => {
    if (end.pointed) return arrowhead(one, polar(ORIGIN, radius, end.angle), other, head);
    if (!isPinched(end)) return overTip(radius, { ...end, tip: end.width });
    return `L${pair(polar(ORIGIN, radius, end.angle - end.tip / 2))}${overTip(radius, end)}L${pair(other)}`;
  };
  return (
    `M${pair(near.at(nearStart))}${near.between(nearStart, nearStop)}${cap(target, near.at(nearStop), far.at(farStop))}` +
    `${far.between(farStop, farStart)}${cap(source, far.at(farStart), near.at(nearStart))}Z`
  );
}

/** How far a point in the disc lies outside a ribbon. It is 0 or less inside. */
export function outsideRibbon(radius: number, source: ChordEnd, target: ChordEnd, point: Point): number {
  const edge = (side: number): Curve =>
    new Curve(radius, source.angle + (side * source.width) / 2, target.angle - (side * target.width) / 2);
  if (source.angle === target.angle) return edge(-1).beyond(point);
  return Math.max(-edge(1).beyond(point), edge(-1).beyond(point));
}

const band = arc().digits(2);

/** The outline of a stretch of a ring. D3 measures angles from the top, and the scene from the right. */
export const bandPath = (innerRadius: number, outerRadius: number, start: number, end: number): string =>
  band({ innerRadius, outerRadius, startAngle: start + Math.PI / 2, endAngle: end + Math.PI / 2 }) ?? '';
