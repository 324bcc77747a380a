import { pair } from '../../diagram/geometry.js';
import { toScreen, type Camera } from '../camera.js';
import { stripePath } from '../links/stripe.js';
import { SHAPE_RADIUS, type Pen, type Shape } from '../pens/pen.js';
import type { Band } from './bands.js';
import { HAIRLINE } from './key.js';
import type { Territory } from './territory.js';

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

/** Each runs from the colour at its first region to that at its second. */
export function drawMapBands(
  pen: Pen,
  key: string,
  camera: Camera,
  bands: Band[],
  colorsOf: (band: Band) => string[],
  opacity: number,
): void {
  const shapes = bands.map((band): Shape => {
    const points = band.points.map((point) => toScreen(camera, point));
    const [from, to] = colorsOf(band);
    return {
      kind: 'band',
      d: stripePath(points, () => Math.max(HAIRLINE, camera.k * band.width), true),
      gradient: { from: points[0], to: points[points.length - 1], colors: [from, to] },
      opacity,
    };
  });
  pen.cachedShapes(key, shapes, { x: 0, y: 0, radius: SHAPE_RADIUS }, 1, 'bands');
}
