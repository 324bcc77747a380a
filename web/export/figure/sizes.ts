import type { FigureOptions, SizeName } from './options.js';

/** A figure is laid out at its size divided by `zoom`, and then enlarged, type and all. */
export interface Size {
  width?: number;
  height?: number;
  zoom: number;
}

/**
 * A slide's labels come to 8 points on 13⅓ inches. Those of a page and a column come to between 6 and 7 on 6½ and
 * 3½ inches, which journals accept. These two are as tall as their content.
 */
export const SIZES: Record<SizeName, Size> = {
  slide: { width: 1920, height: 1080, zoom: 1.5 },
  page: { width: 1600, zoom: 2 },
  column: { width: 840, zoom: 2 },
};
export const SIZE_NAMES = Object.keys(SIZES) as SizeName[];
export const SIDES = [50, 20_000] as const;

/** None if the options leave the size to the drawing. */
export function sizeOf({ size, width, height }: FigureOptions): Size | undefined {
  if (size !== undefined && !SIZE_NAMES.includes(size))
    throw new Error(`"${size}" is not a size. Use one of: ${SIZE_NAMES.join(', ')}.`);
  for (const [name, side] of Object.entries({ width, height })) {
    if (side !== undefined && !(typeof side === 'number' && side >= SIDES[0] && side <= SIDES[1]))
      throw new Error(`The ${name} must be a number of pixels from ${SIDES.join(' to ')}, not ${side}.`);
  }
  if ((size ?? width ?? height) === undefined) return undefined;
  const named = size ? SIZES[size] : { zoom: 1 };
  return { width: width ?? named.width, height: height ?? named.height, zoom: named.zoom };
}
