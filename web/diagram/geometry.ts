import type { Circle, Point } from './types.js';

export const TAU = 2 * Math.PI;
export const DEGREE = Math.PI / 180;

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));
export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;
export const turn = (angle: number): number => ((angle % TAU) + TAU) % TAU;
export const signedTurn = (angle: number): number => turn(angle + Math.PI) - Math.PI;
export const bearing = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function polar({ x, y }: Point, radius: number, angle: number): Point {
  return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
}

export function emptyBox(): Box {
  return { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
}

export function extend(box: Box, x: number, y: number, reachX = 0, reachY = reachX): Box {
  box.left = Math.min(box.left, x - reachX);
  box.right = Math.max(box.right, x + reachX);
  box.top = Math.min(box.top, y - reachY);
  box.bottom = Math.max(box.bottom, y + reachY);
  return box;
}

export const isIn = ({ left, top, right, bottom }: Box, { x, y }: Point, margin = 0): boolean =>
  x >= left - margin && x <= right + margin && y >= top - margin && y <= bottom + margin;

export const boxOf = ({ x, y, radius }: Circle): Box => extend(emptyBox(), x, y, radius);

export function distanceToSegment({ x, y }: Point, x1: number, y1: number, x2: number, y2: number): number {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const along = clamp(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(x1 + along * dx - x, y1 + along * dy - y);
}

/** Two decimals are finer than a screen, and keep path data short. */
export const round = (value: number): number => Math.round(value * 100) / 100;
export const pair = ({ x, y }: Point): string => `${round(x)},${round(y)}`;

/** Clockwise, about the origin. */
export function rotate({ x, y }: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: cos * x - sin * y, y: sin * x + cos * y };
}

/** From 0 to 1 as a value grows from one bound to the other, evenly in its logarithm and gently at the ends. */
export function progress(value: number, [from, to]: number[]): number {
  const share = clamp(Math.log(value / from) / Math.log(to / from), 0, 1) || 0;
  return share * share * (3 - 2 * share);
}
