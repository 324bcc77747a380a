import type { Box } from '../diagram/geometry.js';
import type { Circle, Point } from '../diagram/types.js';

/** A point of the drawing shows at `k` times itself plus (x, y), in a view of `width` by `height` CSS pixels. */
export interface Camera {
  k: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** In a view narrower than this, labels give way to the drawing. */
export const NARROW = 700;

/** For a camera that fits all, the part of its view that nothing covers. Labels keep within it until the camera moves. */
export const rooms = new WeakMap<Camera, Box>();

export const toScreen = ({ k, x, y }: Camera, at: Point): Point => ({ x: k * at.x + x, y: k * at.y + y });
export const toWorld = ({ k, x, y }: Camera, at: Point): Point => ({ x: (at.x - x) / k, y: (at.y - y) / k });
export const discOnScreen = (camera: Camera, disc: Circle): Circle => ({
  ...toScreen(camera, disc),
  radius: camera.k * disc.radius,
});

export function isInView({ width, height }: Camera, x: number, y: number, reach: number): boolean {
  return x > -reach && y > -reach && x < width + reach && y < height + reach;
}

/** The camera that centres a box of the drawing in a box of the view, zoomed in no further than `closest`. */
export function framing(camera: Camera, subject: Box, freeArea: Box, closest: number): Camera {
  const k = Math.min(
    closest,
    Math.max(1, freeArea.right - freeArea.left) / (subject.right - subject.left),
    Math.max(1, freeArea.bottom - freeArea.top) / (subject.bottom - subject.top),
  );
  return {
    ...camera,
    k,
    x: (freeArea.left + freeArea.right - k * (subject.left + subject.right)) / 2,
    y: (freeArea.top + freeArea.bottom - k * (subject.top + subject.bottom)) / 2,
  };
}
