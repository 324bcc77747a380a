// The colours of a column in a scope. They go to categories by how common those are, so a part of a network would get
// other ones than the whole. A display's `valueColors` hold them fast.
import { meaningOf, type Meaning } from '../../diagram/columns/attributes.js';
import { PALETTE } from '../../diagram/palette.js';
import type { Items } from '../../graph.js';
import { builtIn } from '../scope/built-in.js';
import type { Scope } from '../scope/scope.js';
import type { ValueColor } from '../settings/values.js';
import { colorScale, type ColorScale } from './color-scale.js';

/** A scale with what it was made from. */
export interface ColumnScale extends ColorScale {
  values: readonly unknown[];
  meaning: Meaning;
  valueColors: ValueColor[];
}

/** A column's scale with the colours that a display fixes. A value whose colour is taken gets a free one. */
function withValueColors(scale: ColorScale, column: string, valueColors: ValueColor[]): ColorScale {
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

/** Nothing without a column, or for a metric that is yet to be worked out. `known` is given back if it still holds. */
export function columnScale(
  scope: Scope,
  of: Items,
  by: string,
  known?: ColumnScale,
): ColumnScale | undefined {
  const values = by && scope.values(of, by);
  if (!values) return undefined;
  const { weightBy, valueColors } = scope.display;
  const column = builtIn(of, by);
  const found = column ? meaningOf(values, by) : scope.columns.meaning(of, by);
  // Even a few different weights are amounts, and so are a metric's values.
  const areAmounts =
    column?.isNumeric ?? (of === 'edges' && (by === weightBy || /^(?:weight|value)$/i.test(by)));
  const meaning = found === 'groups' && areAmounts ? 'quantity' : found;
  if (known?.values === values && known.meaning === meaning && known.valueColors === valueColors)
    return known;
  return { ...withValueColors(colorScale(values, meaning), by, valueColors), values, meaning, valueColors };
}

/** The colours that the categories of a display's attributes have, for nodes or for edges. */
export function valueColorsOf(scope: Scope, of: Items): ValueColor[] {
  const by = of === 'nodes' ? scope.display.colorBy : scope.display.edgeColorBy;
  const entries = builtIn(of, by) ? [] : (columnScale(scope, of, by)?.legend ?? []);
  return entries
    .filter(({ key, color }) => key.startsWith('value:') && key !== `value:${color}`)
    .map(({ label, color }) => ({ by, value: label, color }));
}
