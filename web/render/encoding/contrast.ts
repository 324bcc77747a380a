import { rgb } from 'd3-color';
import type { Theme } from '../theme.js';

/** Out of 255. The palette's and the ramp's colours are all further than this from both default backgrounds. */
const LEAST_DIFFERENCE = 60;

/** Whether a mark would be lost against the background, as a file's white is on light and its black on dark. */
export function isFaint(color: string, { background }: Theme): boolean {
  const [a, b] = [rgb(color), rgb(background)];
  return Math.hypot(a.r - b.r, a.g - b.g, a.b - b.b) < LEAST_DIFFERENCE;
}
