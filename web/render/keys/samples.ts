// What the keys to a picture are made of. Each kind of mark gives its own.
import { pair, polar } from '../../diagram/geometry.js';
import { HUES } from '../../diagram/palette.js';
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
  samples: { value: number; pixels: number; opacity?: number }[];
  waist: number;
}

/** The largest of 1, 2, 5, 10, 20 and so on that is at most a value. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value) + 1e-9);
  return power * ([5, 2].find((digit) => digit * power <= value * (1 + 1e-9)) ?? 1);
}

/** An arc with its collar, which has two other groups' hues. */
export const collar: KeyEntry['draw'] = (pen, { x, y }) => {
  const stretch = (
    key: string,
    radius: number,
    from: number,
    to: number,
    stroke: string,
    opacity = 1,
  ): void => {
    const [start, end] = [from, to].map((angle) =>
      pair(polar({ x, y: y + 24 }, radius, angle - Math.PI / 2)),
    );
    pen.shape(`collar-${key}`, {
      kind: 'sample',
      d: `M${start}A${radius},${radius} 0 0 1 ${end}`,
      stroke,
      width: 4,
      opacity,
    });
  };
  stretch('arc', 22, -0.5, 0.5, HUES[0]);
  stretch('rest', 27, -0.5, 0.5, HUES[0], 0.2);
  stretch('one', 27, -0.28, 0.08, HUES[1]);
  stretch('other', 27, 0.08, 0.28, HUES[3]);
};
