import { colorsIn, isBlank, isNoNumber, type Meaning } from '../../diagram/columns/attributes.js';
import { textOf } from '../../diagram/network/network.js';
import { PALETTE } from '../../diagram/palette.js';
import { rampOf, type Ramp } from './ramp.js';

const UNKNOWN = '#9aa1ad';
/** For rare values, where `UNKNOWN` is taken by missing ones. */
const OTHER = '#6f6558';
/** A file's own colours explain nothing, so their legend is kept short. */
const MAX_LISTED_COLORS = 12;

/** The nodes or edges of one colour. */
export interface ColorGroup {
  /** `value:` and the value as text, or `other`, `rare` or `missing`. */
  key: string;
  label: string;
  color: string;
  items: number[];
}

export interface ColorScale {
  /** By node or edge. */
  colors: string[];
  legend: ColorGroup[];
  ramp?: Ramp;
}

function quantityScale(values: readonly unknown[], numbers: number[]): ColorScale {
  const ramp = rampOf(numbers);
  const colors = values.map((value) => (Number.isFinite(value) ? ramp.colorOf(value as number) : undefined));
  return {
    ...withRest(
      colors,
      [],
      colors.map((color) => !color),
    ),
    ramp,
  };
}

/** The items that share each key, commonest first. Those without a key are left out. */
function groupsOf(keys: (string | undefined)[]): [string, number[]][] {
  const groups = new Map<string, number[]>();
  keys.forEach((key, item) => key && (groups.get(key)?.push(item) ?? groups.set(key, [item])));
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** Adds entries for the items that have no value, and for those whose value got no colour, and paints both. */
function withRest(colors: (string | undefined)[], legend: ColorGroup[], isMissing: boolean[]): ColorScale {
  const rest = [...colors.keys()].filter((item) => !colors[item]);
  const missing = rest.filter((item) => isMissing[item]);
  const other = missing.length > 0 ? OTHER : UNKNOWN;
  const entries = [
    { key: 'other', label: 'Other', color: other, items: rest.filter((item) => !isMissing[item]) },
    { key: 'missing', label: 'No value', color: UNKNOWN, items: missing },
  ];
  return {
    colors: colors.map((color, item) => color ?? (isMissing[item] ? UNKNOWN : other)),
    legend: [...legend, ...entries.filter(({ items }) => items.length > 0)],
  };
}

function literalScale(values: readonly unknown[], colors: (string | undefined)[]): ColorScale {
  const legend = groupsOf(colors).map(([color, items]) => ({
    key: `value:${color}`,
    label: textOf(values[items[0]]),
    color,
    items,
  }));
  if (legend.length > MAX_LISTED_COLORS) {
    const rare = legend.splice(MAX_LISTED_COLORS - 1);
    const items = rare.flatMap((entry) => entry.items);
    legend.push({ key: 'rare', label: `${rare.length} more colours`, color: rare[0].color, items });
  }
  return withRest(colors, legend, values.map(isBlank));
}

/**
 * Values that are colours are painted as they are, a quantity gets a ramp, and otherwise the commonest values get the
 * most distinct colours.
 */
export function colorScale(values: readonly unknown[], meaning: Meaning): ColorScale {
  if (meaning === 'colors') return literalScale(values, colorsIn(values));
  const numbers = values.filter((value) => typeof value === 'number');
  const finite = numbers.filter(Number.isFinite);
  if (meaning === 'quantity' && numbers.length > 0) return quantityScale(values, finite);
  // Among names, NA may be North America.
  const isMissing = values.map(meaning === 'names' ? isBlank : isNoNumber);
  const groups = groupsOf(values.map((value, item) => (isMissing[item] ? undefined : textOf(value))));
  const legend = groups
    .slice(0, PALETTE.length)
    .map(([label, items], index) => ({ key: `value:${label}`, label, color: PALETTE[index], items }));
  if (numbers.length > 0) legend.sort((a, b) => Number(a.label) - Number(b.label) || 0);
  const colors = values.map((): string | undefined => undefined);
  for (const { color, items } of legend) for (const item of items) colors[item] = color;
  return withRest(colors, legend, isMissing);
}

/** Some nodes' colours, each with its share of them, in the legend's order. */
export function mixOf(
  { colors, legend, ramp }: ColorScale,
  nodes: number[],
): [color: string, share: number][] {
  const order = [...(ramp?.colors ?? []), ...legend.map(({ color }) => color)];
  return groupsOf(nodes.map((node) => colors[node]))
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .map(([color, { length }]) => [color, length / nodes.length]);
}
