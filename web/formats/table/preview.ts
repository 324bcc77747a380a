import { atOnce } from '../../slices.js';
import type { Columns, Projection, ReadOptions, TableShape } from '../options.js';
import { listKinds } from './adjacency.js';
import {
  DIRECTIONS,
  findDirectionColumn,
  namesOneWayEnds,
  oppositesDiffer,
  statedDirection,
} from './direction.js';
import { findFrame, numbered, sampleGrid } from './grid.js';
import { findLayout, type Layout } from './layout.js';
import { kindsOf } from './matrix.js';
import { guessMatrix } from './matrix-shape.js';
import { findEnds, namesNodeTable } from './names.js';
import { MarkFinder, parseNumber } from './numbers.js';
import type { Plan } from './plan.js';
import { findReading, type Reading } from './shape.js';
import { listedKinds } from './two-mode-list.js';

const ROWS_SHOWN = 8;

/** What a page needs to let the user choose columns. Plain data. */
export interface TablePreview {
  shape: TableShape;
  /** Only where there are two kinds of node. */
  projection?: Projection;
  /** What the sources and the targets are called. */
  kinds: [string, string];
  /** What parts several names in one cell. */
  separator: string | null;
  /** Whether a matrix's first column names its rows. */
  hasRowNames?: boolean;
  /** A column of row numbers has the empty name. */
  names: string[];
  /** The first rows below the header, each as long as `names`. */
  rows: string[][];
  /** How the table will be read, with columns as indices. Those of a list can be passed back as `options.columns`. */
  columns: Columns & {
    source: number;
    target: number;
    weight: number | null;
    label: number | null;
    header: boolean;
  };
  /** The weight's decimal mark, as far as the first rows show it. */
  decimal: '.' | ',';
  directed: boolean;
  /** Only if neither the options nor the file state a direction: whether the header or the first rows suggest one. */
  seemsDirected?: boolean;
  /** Whether to ask the user before reading. */
  ambiguous: boolean;
  /** Sentences that say what is in doubt. */
  doubts: string[];
  /** Why this is probably no edge list at all. */
  objection?: string;
}

export function previewTable(head: string, options: ReadOptions): TablePreview {
  const layout = findLayout(head);
  const reading = findReading(head, layout, options);
  const { shape, projection } = reading;
  const own =
    'plan' in reading ? previewList(layout, reading.plan, options) : previewRagged(reading, options);
  return {
    ...own,
    shape,
    ...(projection && { projection }),
    separator: 'plan' in reading ? reading.separator : null,
    // Ties between two kinds have no direction to guess.
    ...(projection && { seemsDirected: undefined }),
    ambiguous: own.ambiguous || reading.ambiguous,
    doubts: own.objection ? own.doubts : [...reading.guesses.map((guess) => `${guess}.`), ...own.doubts],
  };
}

type Part = Omit<TablePreview, 'shape' | 'separator'>;

/** A matrix or an adjacency list, whose columns have no roles to choose. */
function previewRagged(reading: Exclude<Reading, { plan: Plan }>, options: ReadOptions): Part {
  const frame = 'frame' in reading ? reading.frame : undefined;
  const { layout, header } = 'frame' in reading ? reading.frame : reading.lists;
  const rows = layout.sample.slice(Number(header), Number(header) + ROWS_SHOWN).map((row) => row.cells);
  const heading = frame ? [...(frame.hasSide ? [frame.corner] : []), ...frame.top] : layout.sample[0]?.cells;
  const width = Math.max(header ? heading.length : 0, ...rows.map((cells) => cells.length));
  const names = numbered(width).map((number, at) => (header ? (heading[at] ?? '') : `Column ${number}`));
  const decimal = options.columns?.decimal;
  const finder = frame && !decimal ? sampleGrid(frame).finder : undefined;
  return {
    kinds: 'frame' in reading ? kindsOf(reading.frame) : listKinds(reading.lists),
    hasRowNames: frame?.hasSide,
    names,
    rows: rows.map((cells) => names.map((_, column) => cells[column] ?? '')),
    columns: { source: 0, target: 1, weight: null, label: null, header, ...(decimal && { decimal }) },
    decimal: decimal ?? finder?.mark ?? '.',
    directed: options.directed ?? false,
    ambiguous: Boolean(finder?.doubt),
    doubts: finder?.doubt ? [`The decimal mark in ${finder.doubt.cell} is unclear.`] : [],
  };
}

function previewList(layout: Layout, plan: Plan, options: ReadOptions): Part {
  const { names, rows, source, target, weight, label, header, objection } = plan;
  const decimal = options.columns?.decimal;
  const finder = new MarkFinder(layout.delimiter);
  if (weight !== null && !decimal) for (const cells of rows) finder.see(cells[weight] ?? '', 0);
  const direction = findDirectionColumn(plan) ?? -1;
  const hasDirectedRow = rows.some((cells) => DIRECTIONS.get(cells[direction]?.toLowerCase()));
  const doubts = objection ? [objection] : plan.guesses.map((guess) => `${guess}.`);
  if (finder.doubt) doubts.push(`The decimal mark in ${finder.doubt.cell} is unclear.`);
  const isStated = (options.directed ?? statedDirection(layout)) !== undefined || direction >= 0;
  const edges = rows.map((cells) => ({
    source: cells[source],
    target: cells[target],
    weight: parseNumber(cells[weight ?? -1] ?? '', decimal ?? finder.mark),
  }));
  return {
    kinds: listedKinds(plan),
    names,
    rows: rows.slice(0, ROWS_SHOWN).map((cells) => names.map((_, column) => cells[column] ?? '')),
    columns: { source, target, weight, label, header, ...(decimal && { decimal }) },
    decimal: decimal ?? finder.mark,
    directed: options.directed ?? statedDirection(layout) ?? hasDirectedRow,
    ...(!isStated && { seemsDirected: namesOneWayEnds(plan) || atOnce(oppositesDiffer(edges)) }),
    ambiguous: plan.ambiguous || Boolean(objection ?? finder.doubt),
    doubts,
    ...(objection && { objection }),
  };
}

/** How much a table looks like an edge list rather than a node table, by its header, name and first column. */
export function edgeListScore(head: string, fileName: string): number {
  const layout = findLayout(head);
  const { sample, width } = layout;
  const first = sample[0]?.cells ?? [];
  const repeats = new Set(sample.map((row) => row.cells[0])).size < sample.length;
  const matrix = guessMatrix(findFrame(head, layout));
  const isMatrix = matrix !== undefined && !matrix.listDoubt;
  const byHeader = findEnds(first) || isMatrix ? 1 : -Number(namesNodeTable(first));
  const byName = Number(/edge|link|arc|ties/i.test(fileName)) - Number(/node|vert|attr/i.test(fileName));
  return width < 2 ? -8 : 4 * byHeader + 2 * byName + Number(repeats);
}
