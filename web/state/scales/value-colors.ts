// Colours go to categories by how common they are, so a part of a network would get other ones than the whole.
// A display's `valueColors` hold them fast.
import { PALETTE } from '../../diagram/palette.js';
import type { ColorScale } from './color-scale.js';
import type { Display, ValueColor } from '../settings.js';

/** A column's scale with the colours that a display fixes. A value whose colour is taken gets a free one. */
export function withValueColors(scale: ColorScale, column: string, { valueColors }: Display): ColorScale {
  const given = new Map(
    valueColors.filter(({ by }) => by === column).map(({ value, color }) => [value, color]),
  );
  if (given.size === 0 || scale.ramp) return scale;
  const taken = new Set(given.values());
  const free = PALETTE.filter(
    (each) => !taken.has(each) && !scale.legend.some(({ color }) => color === each),
  );
  const changes = new Map(
    scale.legend.map(({ label, color }) => [
      color,
      given.get(label) ?? (taken.has(color) ? free.shift() : color),
    ]),
  );
  const changed = (color: string): string => changes.get(color) ?? color;
  return {
    colors: scale.colors.map(changed),
    legend: scale.legend.map((entry) => ({ ...entry, color: changed(entry.color) })),
  };
}

/** The colours that an attribute's categories have in a scale. */
export function valueColorsOf(scale: ColorScale | undefined, by: string): ValueColor[] {
  const entries = by.startsWith('@') ? [] : (scale?.legend ?? []);
  return entries
    .filter(({ key, color }) => key.startsWith('value:') && key !== `value:${color}`)
    .map(({ label, color }) => ({ by, value: label, color }));
}
