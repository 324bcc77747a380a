import { toNumber } from '../../formats/shared/values.js';

/**
 * Each node's width as a share of the largest's, so that areas are in proportion to a column. It is NaN for a
 * value that has no area, being missing or negative. There is no scale if that is true of all.
 */
export function sizeScale(values: readonly unknown[]): Float64Array | undefined {
  const widths = Float64Array.from(values, (value) => Math.sqrt(toNumber(value) ?? NaN));
  const widest = widths.reduce((most, width) => (width > most ? width : most), -1);
  return widest < 0 ? undefined : widths.map((width) => width / (widest || 1));
}
