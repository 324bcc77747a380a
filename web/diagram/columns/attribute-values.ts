// What an attribute's values are when they are to be drawn: colours, quantities or nothing.
import { color } from 'd3-color';
import { textOf } from '../network/network.js';

export const COLOR_NAME = /^(?:colou?r|fill)$/i;

/** Nothing, blank text, or what statistics programs write for a number that they lack. */
export const isBlank = (value: unknown): boolean => Number.isNaN(value) || !textOf(value).trim();
export const isNoNumber = (value: unknown): boolean =>
  isBlank(value) || /^(?:NA|N\/A|NaN|null)$/i.test(textOf(value));

/** Always `#rrggbb`, so that no text of a file reaches a style or an export. */
function hexOf(value: unknown): string | undefined {
  const parsed = typeof value === 'string' ? color(value) : null;
  return parsed?.opacity ? parsed.formatHex() : undefined;
}

/**
 * Each value's colour, if the attribute holds colours. All its values must be colours, as surnames include Brown
 * and Green, unless its name says what it is and most are.
 */
export function colorsIn(values: unknown[], name: string): (string | undefined)[] | undefined {
  const known = new Map<unknown, string | undefined>();
  const colors = values.map((value) =>
    (known.has(value) ? known : known.set(value, hexOf(value))).get(value),
  );
  const count = colors.filter(Boolean).length;
  const given = values.filter((value) => !isBlank(value)).length;
  return count > 0 && (count === given || (COLOR_NAME.test(name) && 2 * count > given)) ? colors : undefined;
}
