import { interpolateRgb } from 'd3-interpolate';
import { bearing, pair, polar } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import { toScreen, type Camera } from '../camera.js';
import type { Pen } from '../pens/pen.js';
import type { Band } from './bands.js';
import { HAIRLINE } from './key.js';
import type { Territory } from './territory.js';

/** Pixels of the background's colour on each side of a band, which keep it apart from those that it crosses. */
const CASING = 1.5;

/** Path data that rounds each corner, from the middle of one side to that of the next. */
export function outlineOf({ outlines }: Territory, camera: Camera): string {
  return outlines
    .map((outline) => {
      const points = outline.map((point) => toScreen(camera, point));
      const after = (at: number): string => {
        const [from, to] = [points[at], points[(at + 1) % points.length]];
        return pair({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
      };
      return `M${after(points.length - 1)}${points.map((point, at) => `Q${pair(point)} ${after(at)}`).join('')}Z`;
    })
    .join('');
}

/** The outline of a stripe along a line. */
function stripe(points: Point[], width: number): string {
  const side = (sign: number): Point[] =>
    points.map((point, at) =>
      polar(
        point,
        (sign * width) / 2,
        bearing(points[at - 1] ?? point, points[at + 1] ?? point) + Math.PI / 2,
      ),
    );
  return `M${[...side(1), ...side(-1).reverse()].map(pair).join(' ')}Z`;
}

export function drawBand(
  pen: Pen,
  camera: Camera,
  band: Band,
  { key, color, background, opacity }: { key: string; color: string; background: string; opacity: number },
): void {
  const points = band.points.map((point) => toScreen(camera, point));
  const width = Math.max(HAIRLINE, camera.k * band.width);
  const name = `${key}${band.regions.join('-')}`;
  const d = stripe(points, width + 2 * CASING);
  pen.shape(`${name}-casing`, { kind: 'casing', d, fill: background, opacity: 0.75 * opacity });
  pen.shape(name, { kind: 'band', d: stripe(points, width), fill: color, opacity });
}

export const blend = (from: string, to: string, share: number): string => interpolateRgb(from, to)(share);
