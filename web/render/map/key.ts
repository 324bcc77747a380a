import { pair } from '../../diagram/geometry.js';
import { roundDown, WIDEST_SAMPLE, type KeyEntry, type Widths } from '../keys/samples.js';
import type { Band } from './bands.js';
import { regionColor } from './colors.js';

export const REGION_KEY: KeyEntry = {
  term: 'Region',
  meaning: 'A large community, named by its leaders or by what its members share.',
  draw(pen, { x, y }) {
    const d = `M${pair({ x: x - 14, y })}q0,-13 13,-12t15,9t-9,14t-19,-11z`;
    pen.shape('region', { kind: 'sample', d, fill: regionColor(0), opacity: 0.25 });
    pen.shape('region-edge', { kind: 'sample', d, stroke: regionColor(0), width: 1 });
  },
};

export const BAND_KEY: KeyEntry = {
  term: 'Band',
  meaning: 'The links between two regions. The wider, the more. Point at a region to see all of its own.',
  draw(pen, { x, y }, theme) {
    const d = `M${pair({ x: x - 14, y: y + 5 })}q14,-14 28,-4`;
    pen.shape('band', { kind: 'sample', d, stroke: theme.node, width: 6, opacity: 0.7 });
  },
};

/** In pixels. A narrower band is drawn at this width, so a sample of it would mislead. */
export const HAIRLINE = 1.2;

/** Up to three round numbers of links at zoom `k`. `bands` come strongest first, out of so many `pairs`. */
export function bandWidthsOf(bands: Band[], pairs: number, k: number): Widths {
  const [{ links, width }] = bands;
  const pixelsOf = (value: number): number => (k * width * value) / links;
  const values: number[] = [];
  for (let value = roundDown(links); value >= 1 && values.length < 3; value = roundDown(0.45 * value))
    if (pixelsOf(value) <= WIDEST_SAMPLE && pixelsOf(value) >= HAIRLINE) values.unshift(value);
  return {
    text: `Links between regions${bands.length < pairs ? ` · ${bands.length} of ${pairs} pairs` : ''}`,
    samples: values.map((value) => ({ value, pixels: pixelsOf(value) })),
    waist: 1,
  };
}
