import { extent } from 'd3-array';
import { interpolateRgbBasis, quantize } from 'd3-interpolate';
import { textOf } from '../diagram/network.js';
import { PALETTE } from '../diagram/palette.js';
import { colorsIn, isBlank, isNoNumber } from './attribute-values.js';

const UNKNOWN = '#9aa1ad';
/** For rare values, where `UNKNOWN` is taken by missing ones. */
const OTHER = '#6f6558';
const RAMP = interpolateRgbBasis(['#f2cf4a', '#58b98a', '#2a86b5', '#5a3fa8']);
const RAMP_STEPS = 16;
/** Numbers with more values than this are quantities, and fewer are names of groups. */
const MAX_NUMBERED_GROUPS = 14;
/** A file's own colours explain nothing, so their legend is kept short. */
const MAX_LISTED_COLORS = 12;

export interface LegendEntry {
  label: string;
  color: string;
  nodes: number[];
}

export interface ColorScale {
  colors: string[];
  legend: LegendEntry[];
  /** For a quantity: the ends of its range, and the colours between. */
  ramp?: { low: number; high: number; colors: string[] };
}

function quantityScale(values: unknown[], numbers: number[]): ColorScale {
  const [low = 0, high = 0] = extent(numbers);
  const steps = quantize(RAMP, RAMP_STEPS + 1);
  // d3-scale's scaleQuantize would bring d3-format, and 3 kB, into the first download.
  const scale = (value: number): string =>
    steps[Math.round(RAMP_STEPS * ((value / 2 - low / 2) / (high / 2 - low / 2) || 0))];
  const colors = values.map((value) => (Number.isFinite(value) ? scale(value as number) : UNKNOWN));
  const unknown = [...colors.keys()].filter((node) => colors[node] === UNKNOWN);
  const legend = unknown.length > 0 ? [{ label: 'No value', color: UNKNOWN, nodes: unknown }] : [];
  return { colors, legend, ramp: { low, high, colors: steps } };
}

/** The nodes that share each key, commonest first. Those without a key are left out. */
function groupsOf(keys: (string | undefined)[]): [string, number[]][] {
  const groups = new Map<string, number[]>();
  keys.forEach((key, node) => key && (groups.get(key)?.push(node) ?? groups.set(key, [node])));
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** Adds entries for the nodes that have no value, and for those whose value got no colour, and paints both. */
function withRest(colors: (string | undefined)[], legend: LegendEntry[], isMissing: boolean[]): ColorScale {
  const rest = [...colors.keys()].filter((node) => !colors[node]);
  const missing = rest.filter((node) => isMissing[node]);
  const other = missing.length > 0 ? OTHER : UNKNOWN;
  const entries = [
    { label: 'Other', color: other, nodes: rest.filter((node) => !isMissing[node]) },
    { label: 'No value', color: UNKNOWN, nodes: missing },
  ];
  return {
    colors: colors.map((color, node) => color ?? (isMissing[node] ? UNKNOWN : other)),
    legend: [...legend, ...entries.filter(({ nodes }) => nodes.length > 0)],
  };
}

function literalScale(values: unknown[], colors: (string | undefined)[]): ColorScale {
  const legend = groupsOf(colors).map(([color, nodes]) => ({
    label: textOf(values[nodes[0]]),
    color,
    nodes,
  }));
  if (legend.length > MAX_LISTED_COLORS) {
    const rare = legend.splice(MAX_LISTED_COLORS - 1);
    const nodes = rare.flatMap((entry) => entry.nodes);
    legend.push({ label: `${rare.length} more colours`, color: rare[0].color, nodes });
  }
  return withRest(colors, legend, values.map(isBlank));
}

/**
 * Colours by a column. Values that are colours are painted as they are, a quantity gets a ramp, and
 * otherwise the commonest values get the most distinct colours.
 */
export function colorScale(values: unknown[], column: string): ColorScale {
  const own = colorsIn(values, column);
  if (own) return literalScale(values, own);

  const numbers = values.filter((value) => typeof value === 'number');
  const isNumeric =
    numbers.length > 0 && values.every((value) => typeof value === 'number' || isNoNumber(value));
  // Among names, NA may be North America.
  const isMissing = values.map(isNumeric ? isNoNumber : isBlank);
  const groups = groupsOf(values.map((value, node) => (isMissing[node] ? undefined : textOf(value))));
  if (isNumeric && groups.length > MAX_NUMBERED_GROUPS)
    return quantityScale(values, numbers.filter(Number.isFinite));

  const legend = groups
    .slice(0, PALETTE.length)
    .map(([label, nodes], index) => ({ label, color: PALETTE[index], nodes }));
  if (numbers.length > 0) legend.sort((a, b) => Number(a.label) - Number(b.label) || 0);
  const colors = values.map((): string | undefined => undefined);
  for (const { color, nodes } of legend) for (const node of nodes) colors[node] = color;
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
