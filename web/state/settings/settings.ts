// The settings of a display, a row each. Checks, documents, foci, views, the element's attributes, the Display sheet
// and the command's flags all follow this table.
import type { Items } from '../../graph.js';
import {
  checkedColor,
  checkedFilter,
  checkedLegendName,
  checkedNote,
  checkedWindow,
  type Filter,
  type LegendName,
  type Note,
  type TimeWindow,
  type ValueColor,
} from './values.js';

const LABEL_POLICIES = ['auto', 'all', 'none'] as const;
export type LabelPolicy = (typeof LABEL_POLICIES)[number];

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
  /** What colour means with routed links and no `colorBy`. Empty for the community, or as an older document had it. */
  ringColors: '' | 'community' | 'member';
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
  /** What metrics are measured on: the whole network, or what filters, time and focus leave. Filters take the whole. */
  measure: 'all' | 'shown';
  /** How dates such as 03/04/2013 are read if none of them has a number above 12. Empty for a guess. */
  dateOrder: '' | 'day' | 'month';
  /** Those of the search for the communities in the column `@community`. */
  resolution: number;
  seed: number;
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

/** @internal */
export interface Setting<Value = unknown> {
  initial: Value;
  /** Gives nothing for a value of another kind. It may come from a document or a host page. */
  check(this: void, given: unknown): Value | undefined;
  /** The first version of documents whose readers know it. It may matter only beside other settings. */
  since: number | ((display: Display) => number);
  /**
   * `filter` hides nodes or edges unless it has its initial value, and `filterRule` changes what filters hide.
   * `mapping` is what a named view keeps besides those. `writing` is the user's own work, which all pictures of a trail share.
   */
  role?: 'filter' | 'filterRule' | 'mapping' | 'writing';
  /** For one that speaks of a drawing's own clusters or components: what of it still holds in a focus. */
  inFocus?(this: void, value: Value): Value;
  /** For one that names a column: which it takes, and what its menu and the choice of none are called. */
  column?: { of: Items; isNumeric?: boolean; takesBuiltIn?: boolean; label: string; none: string };
  choices?: readonly string[];
  attribute?: string;
  /** `off` is a flag that clears it. `argument` is what the help calls its value. */
  flag?: { name: string; off?: string; argument?: string; help: string };
}

function flag(usage: string, help: string, off?: string): Setting['flag'] {
  const [name, argument] = usage.split(' ');
  return { name, argument, help, off };
}

const text = { initial: '', check: (given: unknown) => (typeof given === 'string' ? given : undefined) };
const toggle = {
  initial: false,
  check: (given: unknown) => (typeof given === 'boolean' ? given : undefined),
};
const listOf = <Item>(checkItem: (given: unknown) => Item | []) => ({
  initial: [],
  check: (given: unknown) => (Array.isArray(given) ? (given.flatMap(checkItem) as Item[]) : undefined),
});
const oneOf = <const Choice extends string>(...choices: Choice[]) => ({
  initial: choices[0],
  check: (given: unknown) => choices.find((choice) => choice === given),
  choices: choices.filter(Boolean),
});
const numberIf = (fits: (given: number) => boolean) => ({
  initial: 1,
  check: (given: unknown) =>
    typeof given === 'number' && Number.isFinite(given) && fits(given) ? given : undefined,
});
const ids = listOf((id) => (typeof id === 'string' ? id : []));

/** The columns that name a drawing's own clusters and regions. */
const OF_DRAWING = ['@cluster', '@region'];

/** @internal */
export const SETTINGS: { readonly [Name in keyof Display]: Setting<Display[Name]> } = {
  labels: {
    ...oneOf(...LABEL_POLICIES),
    since: 1,
    attribute: 'labels',
    flag: flag('labels POLICY', 'auto, all or none.'),
  },
  shownLabels: {
    ...ids,
    since: 1,
    flag: flag('show-label ID', 'Always name this node. May be given several times.'),
  },
  hiddenLabels: {
    ...ids,
    since: 1,
    flag: flag('hide-label ID', 'Never name this node. May be given several times.'),
  },
  labelBy: {
    ...text,
    since: 1,
    column: { of: 'nodes', label: 'Label by', none: 'Name' },
    attribute: 'label-by',
    flag: flag('label-by NAME', 'A node attribute.'),
  },
  colorBy: {
    ...text,
    since: 1,
    role: 'mapping',
    column: { of: 'nodes', takesBuiltIn: true, label: 'Colour by', none: 'Member' },
    attribute: 'color-by',
    flag: flag('color-by NAME', "A column of nodes. Default: the file's colours.", 'no-color-by'),
  },
  ringColors: {
    ...oneOf('', 'community', 'member'),
    since: 4,
    role: 'mapping',
    flag: flag('ring-colors BY', 'With routed links: community, the default, or member.'),
  },
  sizeBy: {
    ...text,
    since: 1,
    role: 'mapping',
    column: { of: 'nodes', isNumeric: true, takesBuiltIn: true, label: 'Size by', none: 'Neighbours' },
    attribute: 'size-by',
    flag: flag('size-by NAME', "A numeric column of nodes. Default: the file's sizes.", 'no-size-by'),
  },
  edgeColorBy: {
    ...text,
    since: 3,
    role: 'mapping',
    column: { of: 'edges', takesBuiltIn: true, label: 'Edge colour', none: 'Plain' },
    attribute: 'edge-color-by',
    flag: flag('edge-color-by NAME', 'A column of edges.'),
  },
  weightBy: {
    ...text,
    since: 1,
    role: 'filterRule',
    column: { of: 'edges', isNumeric: true, label: 'Weight by', none: 'As read' },
    attribute: 'weight-by',
    flag: flag('weight-by NAME', 'An edge attribute.'),
  },
  valueColors: { ...listOf(checkedColor), since: 3, role: 'writing' },
  minWeight: {
    initial: null,
    check: (given) => (given === null || Number.isFinite(given) ? (given as number | null) : undefined),
    since: 1,
    role: 'filter',
    flag: flag('min-weight N', 'Hide edges of less weight, each direction by itself. Signs count.'),
  },
  showZeros: {
    ...toggle,
    since: 1,
    role: 'filterRule',
    flag: flag(
      'show-zeros',
      'Edges of weight zero. Default: hidden, or as a document has them.',
      'hide-zeros',
    ),
  },
  showAllTies: {
    ...toggle,
    since: 3,
    role: 'mapping',
    flag: flag('show-all-ties', 'Draw all ties of one dense block, and not only its backbone.'),
  },
  largestComponent: {
    ...toggle,
    since: 1,
    role: 'filter',
    inFocus: () => false,
    flag: flag('largest-component', 'Hide all other components.'),
  },
  filters: {
    ...listOf(checkedFilter),
    since: 3,
    role: 'filter',
    inFocus: (filters) => filters.filter(({ by }) => !OF_DRAWING.includes(by)),
  },
  time: { initial: null, check: checkedWindow, since: 3, role: 'filter' },
  showUnlinked: {
    ...toggle,
    since: 3,
    role: 'filterRule',
    flag: flag('show-unlinked', 'Keep the nodes whose edges are all filtered out.'),
  },
  measure: {
    ...oneOf('all', 'shown'),
    since: ({ colorBy, sizeBy }) => ([colorBy, sizeBy].some((column) => column[0] === '@') ? 4 : 1),
    role: 'mapping',
    flag: flag(
      'measure WHAT',
      "What metrics are measured on: all or shown. Default: all, but a document's picture keeps its own.",
    ),
  },
  dateOrder: {
    ...oneOf('', 'day', 'month'),
    since: ({ time }) => (time ? 4 : 1),
    role: 'writing',
    flag: flag('date-order FIRST', 'day or month: which comes first in 03/04/2013, if no date tells.'),
  },
  resolution: { ...numberIf((given) => given > 0), since: 1, role: 'writing' },
  seed: { ...numberIf(Number.isInteger), since: 1, role: 'writing' },
  title: {
    ...text,
    since: 3,
    role: 'writing',
    flag: flag('title TEXT', 'Above the picture. It also names an HTML file or a document.', 'no-title'),
  },
  subtitle: {
    ...text,
    since: 3,
    role: 'writing',
    flag: flag('subtitle TEXT', 'Under the title.', 'no-title'),
  },
  source: {
    ...text,
    since: 3,
    role: 'writing',
    flag: flag('source-line TEXT', "Under the picture, such as 'Source: our survey'.", 'no-title'),
  },
  legendNames: { ...listOf(checkedLegendName), since: 3, role: 'writing' },
  notes: { ...listOf(checkedNote), since: 3, role: 'writing' },
  showKey: {
    ...toggle,
    since: 3,
    flag: flag('key', 'The key that tells how to read rings, arcs, chords and bundles.', 'no-key'),
  },
  showMap: { ...toggle, initial: true, since: 3 },
};
