import { pair } from '../../diagram/geometry.js';
import type { KeyEntry } from '../reading-key.js';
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
  meaning: 'The links between two regions. The wider, the more. Only the strongest show.',
  draw(pen, { x, y }, theme) {
    const d = `M${pair({ x: x - 14, y: y + 5 })}q14,-14 28,-4`;
    pen.shape('band', { kind: 'sample', d, stroke: theme.node, width: 6, opacity: 0.7 });
  },
};
