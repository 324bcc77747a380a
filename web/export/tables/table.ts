// The tables of nodes, edges and clusters, as the drawer lists them and as CSV holds them. A row is an index, and a
// cell is read only when it is needed, so that a million rows cost little until they are sorted or searched.
import type { Column, Reader } from '../../diagram/columns/attributes.js';
import { textOf } from '../../diagram/network/network.js';
import type { MetricName } from '../../diagram/types.js';
import { toNumber } from '../../formats/shared/values.js';
import type { Items } from '../../graph.js';
import { METRICS } from '../../jobs/metrics.js';
import { builtIn, CHANGE, metricOf, titleOf, type BuiltIn } from '../../state/scope/built-in.js';
import type { Scope } from '../../state/scope/scope.js';
import { columnCoverageOf, coverageOf, spoken, titleIn, weightWord } from '../../state/scope/words.js';
import { clusterTable } from './cluster-table.js';
import { regionTable } from './region-table.js';
import type { Table, TableColumn, TableName } from './table-types.js';

/** A slow metric visits every tie from every node. This many visits take about a tenth of a second. */
const MAX_QUICK_VISITS = 2e7;
function isSame(a: Reader | undefined, b: Reader | undefined, size: number): boolean {
  for (let row = 0; row < size; row++) {
    const [one, other] = [a?.(row), b?.(row)];
    if (one !== other && textOf(one) !== textOf(other)) return false;
  }
  return true;
}

/** Adds the attributes, but for those that only repeat one of `repeated`. */
function withAttributes(scope: Scope, of: Items, own: TableColumn[], repeated: string[]): TableColumn[] {
  const size = scope.network.graph[of].length;
  const readers = repeated.map((name) => scope.reader(of, name));
  const titles = new Set(own.map(({ title }) => title.toLowerCase()));
  const attributes = scope.columns.attributes(of).flatMap((column) => {
    const read = scope.reader(of, column.name);
    if (readers.some((other) => isSame(read, other, size))) return [];
    const title = titles.has(column.title.toLowerCase()) ? `${column.title} (attribute)` : column.title;
    return { ...column, title, read, isMappable: !column.isCompound };
  });
  return [...own.filter(({ isLast }) => !isLast), ...attributes, ...own.filter(({ isLast }) => isLast)];
}

const hasLabels = (scope: Scope): boolean =>
  scope.network.graph.nodes.some(({ id }, node) => scope.labelOf(node) !== id);

function tableMetrics(scope: Scope): BuiltIn[] {
  const { network, scene, isWeighted } = scope;
  const isStrengthDegree = !isWeighted && !(network.graph.directed && network.isMutual.includes(1));
  return scope
    .builtIn('nodes')
    .filter(({ metric, readsClusters }) => metric && (!readsClusters || scene.clusters.size > 0))
    .filter(({ metric }) => metric !== 'strength' || !isStrengthDegree);
}

const named = (of: Items, name: string): Column =>
  builtIn(of, name) ?? { name, title: name, isNumeric: false };

/** The metrics of the node table. `quick` leaves out those that would keep the user waiting. */
export function metricsOfTable(scope: Scope, which: 'quick' | 'all'): MetricName[] {
  const { nodeCount, tieCount } = scope.network;
  const skipsSlow = which === 'quick' && nodeCount * (nodeCount + tieCount) > MAX_QUICK_VISITS;
  return tableMetrics(scope)
    .flatMap(({ metric }) => metric ?? [])
    .filter((name) => !skipsSlow || !METRICS[name].isSlow);
}

const changeColumns = (scope: Scope, of: Items): BuiltIn[] =>
  scope.builtIn(of).filter(({ name }) => name === CHANGE);

function nodeColumns(scope: Scope): TableColumn[] {
  const names = hasLabels(scope) ? ['@label', '@id'] : ['@id'];
  const groups = scope
    .builtIn('nodes')
    .filter(({ metric, isName, isNumeric }) => !metric && !isName && !isNumeric);
  const own = [
    ...names.map((name) => named('nodes', name)),
    ...groups.toReversed(),
    ...tableMetrics(scope),
    ...changeColumns(scope, 'nodes'),
  ].map((column) => {
    const metric = metricOf(column.name);
    const samples = metric && scope.measured(metric)?.samples;
    return {
      ...column,
      ...(samples && {
        title: `${column.title} (estimate)`,
        explanation: `${column.explanation} It is estimated from the paths that start at ${samples.toLocaleString('en')} nodes.`,
      }),
      read: scope.reader('nodes', column.name),
      isMappable: !names.includes(column.name),
      isDerived: metric !== undefined || column.name === CHANGE,
    };
  });
  return withAttributes(scope, 'nodes', own, names);
}

function edgeColumns(scope: Scope): TableColumn[] {
  const { network, weights, display } = scope;
  const { edges } = network.graph;
  const column = (name: string): TableColumn => ({
    ...named('edges', name),
    read: scope.reader('edges', name),
    isMappable: true,
  });
  const own = [column('@source'), column('@target')];
  if (display.weightBy || edges.some(({ weight = 1 }, edge) => weight !== 1 || weights[edge] === undefined)) {
    // The file's own word for the weights stays in the heading, as its column is left out.
    const origin = display.weightBy || scope.columns.weightOrigin;
    const title = origin ? `Weight (${origin})` : 'Weight';
    own.push({ ...column('@weight'), title });
  }
  if (edges.some(({ label }) => label)) own.push(column('@label'));
  // Labels need not be distinct, so only ids tell the ends for certain.
  const ids = (['source', 'target'] as const).map((end) => ({
    name: `@${end}Id`,
    title: `${titleOf(`@${end}`)} id`,
    isNumeric: false,
    read: (edge: number) => edges[edge][end],
  }));
  const repeated = own.slice(2).map(({ name }) => name);
  const change = changeColumns(scope, 'edges').map(() => ({ ...column(CHANGE), isDerived: true }));
  return [...withAttributes(scope, 'edges', own, repeated), ...(hasLabels(scope) ? ids : []), ...change];
}

/** A cluster's figures count only what is shown, unless `countsHidden`. A node's go by the display's `measure`. */
export function tableOf(scope: Scope, name: TableName, countsHidden = false): Table {
  const table =
    name === 'nodes' || name === 'edges'
      ? { columns: (name === 'nodes' ? nodeColumns : edgeColumns)(scope), hidden: scope.hidden(name) }
      : (name === 'regions' ? regionTable : clusterTable)(scope, countsHidden);
  const covers = scope.measuresShown ? coverageOf(scope) : undefined;
  const coverage = ({ name: by, isDerived, isNumeric }: TableColumn): string | undefined => {
    if (by === CHANGE) return columnCoverageOf(scope, by);
    if (name !== 'nodes') return isDerived && !countsHidden ? covers : undefined;
    return (isDerived && isNumeric) || scope.countsPapers(name, by) ? covers : undefined;
  };
  return { ...table, columns: table.columns.map((column) => ({ ...column, covers: coverage(column) })) };
}

/** The same for people: in the file's word for weights, with all amounts together. Scripts rely on `tableOf`. */
export function spokenTableOf(scope: Scope, name: TableName, countsHidden = false): Table {
  const table = tableOf(scope, name, countsHidden);
  const inWords = (column: TableColumn): TableColumn => {
    if (column.name === '@weight' && weightWord(scope) !== 'weight')
      return { ...column, title: titleIn(scope, '@weight') };
    if (!column.isDerived) return column;
    // A region's name may follow "Weight with".
    const [, ours, rest] = /^(\S+(?: \S+)?)(.*)$/s.exec(column.title) ?? [];
    return {
      ...column,
      title: spoken(scope, ours) + rest,
      explanation: spoken(scope, column.explanation ?? ''),
    };
  };
  const columns = table.columns.filter(({ isLast }) => !isLast);
  const after = columns.findLastIndex((column) => /^@(?:weight|degree|\w*strength)$/i.test(column.name));
  columns.splice(after < 0 ? columns.length : after + 1, 0, ...table.columns.filter(({ isLast }) => isLast));
  return { ...table, columns: columns.map(inWords) };
}

export function rowsOf({ hidden }: Table, includesHidden = false): Int32Array {
  const rows = new Int32Array(hidden.length).map((_, row) => row);
  return includesHidden ? rows : rows.filter((row) => !hidden[row]);
}

/** A Unix time as `2014-08-08 04:00:00`, in UTC, which is a form that Excel reads in every country. */
export function dateOf({ unixUnit }: TableColumn, value: unknown): string | undefined {
  const text = unixUnit ? (new Date((toNumber(value) ?? NaN) * unixUnit).toJSON() as string | null) : null;
  return text?.replace('T', ' ').replace(/(?:\.000)?Z$/, '');
}
