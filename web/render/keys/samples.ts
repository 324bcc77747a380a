// What the keys to a picture are made of. Each kind of mark gives its own.
import type { Point } from '../../diagram/types.js';
import type { Pen } from '../pens/pen.js';
import type { Theme } from '../theme.js';

/** In pixels. It fits beside the toolbar. */
export const WIDEST_SAMPLE = 22;

export interface KeyEntry {
  term: string;
  meaning: string;
  draw(this: void, pen: Pen, middle: Point, theme: Theme): void;
}

/** What a key to widths says. A sample's middle is `waist` times as wide as its ends. */
export interface Widths {
  text: string;
  samples: { value: number; pixels: number }[];
  waist: number;
}

/** The largest of 1, 2, 5, 10, 20 and so on that is at most a value. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value) + 1e-9);
  return power * ([5, 2].find((digit) => digit * power <= value * (1 + 1e-9)) ?? 1);
}
