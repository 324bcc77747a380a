// The tables of nodes, edges and clusters, as the drawer lists them and as CSV holds them. A row is an index, and a
// cell is read only when it is needed, so that a million rows cost little until they are sorted or searched.
import type { Column, Reader } from '../../diagram/columns/attributes.js';
import { textOf } from '../../diagram/network/network.js';
import type { MetricName } from '../../diagram/types.js';
import { toNumber } from '../../formats/shared/values.js';
import type { Items } from '../../graph.js';
import { METRICS } from '../../jobs/metrics.js';
import { builtIn, metricOf, titleOf, type BuiltIn } from '../../state/scope/built-in.js';
import type { Scope } from '../../state/scope/scope.js';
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
  return [...own, ...attributes];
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

function nodeColumns(scope: Scope): TableColumn[] {
  const names = hasLabels(scope) ? ['@label', '@id'] : ['@id'];
  const groups = scope.builtIn('nodes').filter(({ metric, isName }) => !metric && !isName);
  const own = [
    ...names.map((name) => named('nodes', name)),
    ...groups.toReversed(),
    ...tableMetrics(scope),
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
      isDerived: metric !== undefined,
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
    const read = scope.reader('edges', '@weight');
    const isOrigin = ({ name }: Column): boolean =>
      !/^weight$/i.test(name) && isSame(read, scope.reader('edges', name), edges.length);
    const origin = display.weightBy || scope.columns.attributes('edges').find(isOrigin)?.name;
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
  return [...withAttributes(scope, 'edges', own, repeated), ...(hasLabels(scope) ? ids : [])];
}

/** A cluster's figures count only what is shown, unless `countsHidden`. A node's metrics are of the whole network. */
export function tableOf(scope: Scope, name: TableName, countsHidden = false): Table {
  if (name === 'regions') return regionTable(scope, countsHidden);
  if (name === 'clusters') return clusterTable(scope, countsHidden);
  return name === 'nodes'
    ? { columns: nodeColumns(scope), hidden: scope.hiddenNodes }
    : { columns: edgeColumns(scope), hidden: scope.hiddenEdges };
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
