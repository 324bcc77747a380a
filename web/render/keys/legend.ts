// What a legend says, for the screen and for exports alike: a section for each mapping.
import { NO_CLUSTER } from '../../diagram/scene/flat-scene.js';
import { toNumber } from '../../formats/shared/values.js';
import type { Items } from '../../graph.js';
import { formatAmount, formatNumber } from '../../numbers.js';
import type { ColorScale } from '../../state/scales/color-scale.js';
import { builtIn, CHANGE, metricOf } from '../../state/scope/built-in.js';
import type { Scope } from '../../state/scope/scope.js';
import { countShown } from '../../state/scope/visibility.js';
import { capitalized, columnCoverageOf, spoken, titleIn } from '../../state/scope/words.js';
import type { Display } from '../../state/settings/settings.js';
import { legendNameOf } from '../../state/settings/values.js';
import { HOLLOW_RADIUS, sizedRadius } from '../context.js';
import { MIXED, type Encoding } from '../encoding.js';
import { roundDown } from './samples.js';

export interface LegendEntry {
  /** Unique in its section, and the same whatever is filtered and however the values rank. */
  key: string;
  label: string;
  /** For a category: its label in the data, by which a display names and colours it. */
  value?: string;
  mark: 'dot' | 'hollow' | 'line' | 'stripe';
  /** Without one it has the colour of nodes. */
  color?: string;
  /** For a sample of size: its radius at a `markScale` of 1. */
  radius?: number;
  /** How many in view it stands for, and which if they are nodes. */
  count?: number;
  nodes?: number[];
}

export interface LegendSection {
  key: 'color' | 'size' | 'edgeColor' | 'stripes';
  column: string;
  heading: string;
  /** `ticks` stand at equal distances, from end to end. */
  ramp?: { colors: string[]; ticks: string[] };
  entries: LegendEntry[];
  /** Sentences. */
  notes: string[];
}

const short = (value: number): string =>
  Math.abs(value) < 1e4
    ? formatNumber(value)
    : value.toLocaleString('en', {
        notation: Math.abs(value) < 1e15 ? 'compact' : 'scientific',
        maximumSignificantDigits: 3,
      });

const sentences = (...notes: (string | false | undefined)[]): string[] =>
  notes.filter((note) => typeof note === 'string');

/** What a metric or the change means, and whether its values are exact. Nothing for another column. */
export function metricNotes(scope: Scope, column: string, of: Items = 'nodes'): string[] {
  const metric = metricOf(column);
  const samples = metric && scope.measured(metric)?.samples;
  const covers = columnCoverageOf(scope, column);
  return sentences(
    (metric || column === CHANGE) && spoken(scope, builtIn(of, column)?.explanation ?? ''),
    covers &&
      (column === CHANGE
        ? `${capitalized(covers)}.`
        : scope.measuresShown
          ? `Of what is shown: ${covers}.`
          : 'Of the whole network.'),
    samples !== undefined && `An estimate, from the paths that start at ${formatNumber(samples)} nodes.`,
  );
}

function colorParts(
  { legend, ramp }: ColorScale,
  hidden: Uint8Array,
  mark: 'dot' | 'line',
): Pick<LegendSection, 'ramp' | 'entries' | 'notes'> {
  const entries = legend.map(({ key, label, color, items }) => {
    const shown = items.filter((item) => !hidden[item]);
    return {
      key,
      label,
      value: label,
      mark,
      color,
      count: shown.length,
      ...(mark === 'dot' && { nodes: shown }),
    };
  });
  if (!ramp) return { entries, notes: [] };
  const { low, middle, high, colors, isLogarithmic } = ramp;
  if (low === high) return { entries, notes: [], ramp: { colors: [colors[0]], ticks: [short(low)] } };
  // Years and times differ only in digits that a short number lacks.
  const format = high - low < 0.05 * Math.abs(high) ? formatNumber : short;
  const ticks = isLogarithmic || middle === 0 ? [low, Number(middle.toPrecision(2)), high] : [low, high];
  return {
    entries,
    ramp: { colors, ticks: ticks.map(format) },
    notes: sentences(isLogarithmic && 'Logarithmic scale.'),
  };
}

function colorSection(encoding: Encoding): LegendSection | undefined {
  const {
    scale,
    display,
    scope: { hiddenNodes },
  } = encoding;
  if (!scale) return undefined;
  const { notes, ...parts } = colorParts(scale, hiddenNodes, 'dot');
  const column = display.colorBy;
  const all = [...notes, ...metricNotes(encoding.scope, column)];
  return { key: 'color', column, heading: titleIn(encoding.scope, column), ...parts, notes: all };
}

function sizeSection(encoding: Encoding): LegendSection | undefined {
  const {
    sizes,
    display,
    scene,
    scope: { hiddenNodes },
  } = encoding;
  if (!sizes) return undefined;
  const column = display.sizeBy;
  const values = (encoding.mapped.get(column) ?? []).map((value) => toNumber(value) ?? NaN);
  const greatest = values.reduce((most, value) => (value > most ? value : most), 0);
  const least = values.reduce((low, value) => (value > 0 && value < low ? value : low), greatest);
  const hasDots = greatest > 0 && scene.clusterOf.includes(NO_CLUSTER);
  // Round values, whose dots are each about half as wide as the last.
  const samples = hasDots ? [1, 4, 16].map((part) => Math.max(least, roundDown(greatest / part))) : [];
  const entries = [...new Set(samples)].map((value): LegendEntry => ({
    key: `value:${value}`,
    label: formatAmount(value),
    mark: 'dot',
    radius: sizedRadius(Math.sqrt(value / greatest)),
  }));
  const sizeless = [...sizes.keys()].filter((node) => Number.isNaN(sizes[node]));
  const nodes = sizeless.filter((node) => !hiddenNodes[node]);
  const label = sizeless.some((node) => values[node] < 0) ? 'Negative, or no value' : 'No value';
  if (sizeless.length > 0)
    entries.push({
      key: 'missing',
      label,
      mark: 'hollow',
      radius: HOLLOW_RADIUS,
      count: nodes.length,
      nodes,
    });
  const hasRings = [...scene.clusters.values()].some(({ interior }) => interior.view === 'chord');
  const notes = sentences(
    ...(encoding.scale && column === display.colorBy ? [] : metricNotes(encoding.scope, column)),
    hasRings && (scene.isRouted ? 'A larger arc is more.' : 'A deeper arc is more.'),
  );
  return { key: 'size', column, heading: `Size: ${titleIn(encoding.scope, column)}`, entries, notes };
}

function edgeColorSection({ edgeColors, display, scope }: Encoding): LegendSection | undefined {
  if (!edgeColors) return undefined;
  const parts = colorParts(edgeColors.scale, scope.hiddenEdges, 'line');
  if (edgeColors.mixedCount > 0) {
    if (parts.ramp) parts.notes.push('Repeated edges show their mean.');
    else parts.entries.push({ key: 'mixed', label: 'Several of these', mark: 'line', color: MIXED });
  }
  const column = display.edgeColorBy;
  if (column === CHANGE) parts.notes.push(...metricNotes(scope, column, 'edges'));
  return { key: 'edgeColor', column, heading: `Edges: ${titleIn(scope, column)}`, ...parts };
}

function stripeSection({ scale, scene, display }: Encoding): LegendSection | undefined {
  const repeats = [...scene.clusters.values()].some(
    ({ interior: { view, arcs, members } }) => view === 'chord' && arcs.length > members.length,
  );
  if (!scale || !repeats) return undefined;
  const entry = { key: 'stripe', label: 'Same stripe, same node', mark: 'stripe' } as const;
  return { key: 'stripes', column: display.colorBy, heading: '', entries: [entry], notes: [] };
}

/** With the names that the display gives. */
function renamed(section: LegendSection, { legendNames, colorBy }: Display): LegendSection {
  const nameOf = (value?: string): string | undefined => legendNameOf(legendNames, section.column, value);
  const name = section.heading && nameOf();
  // Two sections of one column share its name, and must still be told apart.
  const prefix = section.key === 'size' && section.column === colorBy ? 'Size: ' : '';
  return {
    ...section,
    heading: name ? prefix + name : section.heading,
    entries: section.entries.map((entry) => ({
      ...entry,
      label: (entry.value !== undefined && nameOf(entry.value)) || entry.label,
    })),
  };
}

/** A file's own colours, which would only be explained by their codes. */
const isOfCodes = ({ entries }: LegendSection): boolean => {
  const values = entries.filter(({ key }) => key.startsWith('value:'));
  return (
    values.length > 0 &&
    values.every(({ label, color }) => color && /^(?:#[\da-f]{3,8}$|(?:rgb|hsl)a?\()/i.test(label))
  );
};

/** Empty if nothing is mapped. */
export const legendOf = (encoding: Encoding): LegendSection[] =>
  [colorSection, stripeSection, sizeSection, edgeColorSection]
    .flatMap((section) => section(encoding) ?? [])
    .map((section) => renamed(section, encoding.display))
    .filter((section) => !isOfCodes(section));

/** What a picture must say of itself while it shows only a backbone. */
export function backboneNote({ weakTieCount, hiddenTies, weighing: { known } }: Scope): string {
  if (weakTieCount === 0) return '';
  const shown = countShown(hiddenTies);
  const what = known.some((weight) => weight !== known[0])
    ? 'each node’s two strongest ties are'
    : 'a sample of two ties for each node is';
  return `One dense block: only ${what} drawn, ${formatNumber(shown)} of ${formatNumber(shown + weakTieCount)}.`;
}
