import { isRecord } from '../diagram/model/document.js';
import { textOf } from '../diagram/network/network.js';

export const LABEL_POLICIES = ['auto', 'all', 'none'] as const;
export type LabelPolicy = (typeof LABEL_POLICIES)[number];

export type Items = 'nodes' | 'edges';

/** Keeps the nodes or edges whose value in a column is one of `values`, or else a number from `min` to `max`. */
export interface Filter {
  of: Items;
  /** An attribute, or a built-in column such as `@degree`. */
  by: string;
  min?: number;
  max?: number;
  values?: string[];
}

/** Both ends are inside it, whole: from `2013` to `2013` is that year. An end that is left out is open. */
export interface TimeWindow {
  /** The attribute that holds the times. By default, the likeliest. */
  by?: string;
  from?: string | number;
  to?: string | number;
}

/** The colour, as `#rrggbb`, of one value of a column that colours by category. */
export interface ValueColor {
  by: string;
  value: string;
  color: string;
}

/** What the legend calls one value of a column, or the column itself if `value` is left out. */
export interface LegendName {
  by: string;
  value?: string;
  text: string;
}

/** A short text that is pinned to a node, or to the cluster that holds most of some nodes. */
export interface Note {
  text: string;
  node?: string;
  members?: string[];
}

/** How a diagram is shown. None of it moves anything. */
export interface Display {
  labels: LabelPolicy;
  /** Nodes whose labels show, or never show, whatever the policy. */
  shownLabels: string[];
  hiddenLabels: string[];
  /** Names of attributes. Empty for the labels and weights that the graph came with, and for no colouring. */
  labelBy: string;
  colorBy: string;
  sizeBy: string;
  weightBy: string;
  edgeColorBy: string;
  valueColors: ValueColor[];
  /** Each direction of a tie is hidden if its weight, with its sign, is less or is missing. */
  minWeight: number | null;
  /** Whether edges of weight zero are drawn. */
  showZeros: boolean;
  /** Whether one dense block has all its ties drawn, and not only its backbone. */
  showAllTies: boolean;
  largestComponent: boolean;
  /** A node or an edge is shown if it passes all. */
  filters: Filter[];
  time: TimeWindow | null;
  /** Whether nodes stay in view when `filters` or `time` have hidden all their edges. */
  showUnlinked: boolean;
  /** Above the picture, and `source` under it. */
  title: string;
  subtitle: string;
  source: string;
  legendNames: LegendName[];
  notes: Note[];
  /** Whether a key explains rings, arcs, chords, bundles and widths. */
  showKey: boolean;
  /** Whether a large network shows its regions, and bands for the links between them. */
  showMap: boolean;
}

export const PLAIN_DISPLAY: Readonly<Display> = {
  labels: 'auto',
  shownLabels: [],
  hiddenLabels: [],
  labelBy: '',
  colorBy: '',
  sizeBy: '',
  weightBy: '',
  edgeColorBy: '',
  valueColors: [],
  minWeight: null,
  showZeros: false,
  showAllTies: false,
  largestComponent: false,
  filters: [],
  time: null,
  showUnlinked: false,
  title: '',
  subtitle: '',
  source: '',
  legendNames: [],
  notes: [],
  showKey: false,
  showMap: true,
};

export const NO_FILTERS: Readonly<Partial<Display>> = {
  filters: [],
  time: null,
  minWeight: null,
  largestComponent: false,
};

/** One with no bounds and no values keeps all. */
export const isNarrowing = ({ min, max, values }: Filter): boolean => (min ?? max ?? values) !== undefined;

export const isFiltering = ({ filters, time, minWeight, largestComponent }: Display): boolean =>
  filters.some(isNarrowing) || time !== null || minWeight !== null || largestComponent;

export const legendNameOf = (names: LegendName[], by: string, value?: string): string | undefined =>
  names.findLast((name) => name.by === by && name.value === value)?.text;

const isFinite = (value: unknown): value is number => Number.isFinite(value);

function checkedFilter(given: unknown): Filter | [] {
  if (!isRecord(given) || typeof given.by !== 'string' || (given.of !== 'nodes' && given.of !== 'edges'))
    return [];
  const { of, by, min, max, values } = given;
  if (Array.isArray(values)) return { of, by, values: values.map(textOf) };
  return { of, by, ...(isFinite(min) && { min }), ...(isFinite(max) && { max }) };
}

function checkedColor(given: unknown): ValueColor | [] {
  const { by, value, color } = isRecord(given) ? given : ({} as never);
  const isColor = typeof color === 'string' && /^#[\da-f]{6}$/i.test(color);
  return typeof by === 'string' && isColor ? { by, value: textOf(value), color } : [];
}

function checkedName(given: unknown): LegendName | [] {
  const { by, value, text } = isRecord(given) ? given : ({} as never);
  return typeof by === 'string' && typeof text === 'string'
    ? { by, ...(value !== undefined && { value: textOf(value) }), text }
    : [];
}

function checkedNote(given: unknown): Note | [] {
  const { text, node, members } = isRecord(given) ? given : ({} as never);
  if (typeof text !== 'string') return [];
  return Array.isArray(members)
    ? { text, members: members.map(textOf) }
    : node === undefined
      ? []
      : { text, node: textOf(node) };
}

function checkedWindow(given: Record<string, unknown>): TimeWindow {
  const entries = (['by', 'from', 'to'] as const).map((key) => {
    const value = given[key];
    return [key, value instanceof Date ? value.toJSON() : value];
  });
  return Object.fromEntries(
    entries.filter(([key, value]) => typeof value === 'string' || (key !== 'by' && isFinite(value))),
  );
}

const checkedId = (id: unknown): string | [] => (typeof id === 'string' ? id : []);

/** For each list, what keeps its sound items. */
const ITEM_CHECKS: Partial<Record<keyof Display, (given: unknown) => unknown>> = {
  shownLabels: checkedId,
  hiddenLabels: checkedId,
  valueColors: checkedColor,
  filters: checkedFilter,
  legendNames: checkedName,
  notes: checkedNote,
};

/** Undefined if the value is not of the field's kind. */
function checkedField(field: keyof Display, value: unknown): unknown {
  const checkItem = ITEM_CHECKS[field];
  if (checkItem) return Array.isArray(value) ? value.flatMap(checkItem) : undefined;
  if (field === 'labels') return LABEL_POLICIES.find((policy) => policy === value);
  if (value === null) return PLAIN_DISPLAY[field] === null ? null : undefined;
  if (field === 'minWeight') return isFinite(value) ? value : undefined;
  if (field === 'time') return isRecord(value) ? checkedWindow(value) : undefined;
  return typeof value === typeof PLAIN_DISPLAY[field] ? value : undefined;
}

/** A display with those of the changes that are of the right kind. They may come from a document or a host page. */
export function changeDisplay(display: Display, changes: unknown): Display {
  if (!isRecord(changes)) return display;
  const entries = (Object.keys(PLAIN_DISPLAY) as (keyof Display)[]).map((field) => {
    const checked = checkedField(field, changes[field]);
    return [field, checked === undefined ? display[field] : checked];
  });
  return Object.fromEntries(entries);
}

/** A document's display. One that does not mention edges of weight zero was made with them in view. */
export const savedDisplay = (saved: unknown): Display =>
  changeDisplay({ ...PLAIN_DISPLAY, showZeros: true }, saved);
