import { hcl } from 'd3-color';
import { HUES } from '../../diagram/palette.js';

/** Degrees of hue by which the colours are turned each time that the list runs out. */
const TURN = 22;
/** Outside the regions. A hue there would be read as one of theirs. */
const GREY = '#8790a2';

export function regionColor(region: number): string {
  if (region < 0) return GREY;
  const color = hcl(HUES[region % HUES.length]);
  color.h += TURN * Math.floor(region / HUES.length);
  return color.formatHex();
}

/** One of 25 shades of a region's colour, by a member's index into the palette. Near indices differ most. */
export function memberShade(region: number, index: number): string {
  const color = hcl(regionColor(region));
  color.l += [0, 17, -15, 9, -7][index % 5];
  color.h += [0, 13, -13, 7, -7][(index + Math.floor(index / 5)) % 5];
  return color.formatHex();
}
