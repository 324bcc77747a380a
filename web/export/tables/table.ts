// The tables of nodes, edges and clusters, as the drawer lists them and as CSV holds them. A row is an index, and a
// cell is read only when it is needed, so that a million rows cost little until they are sorted or searched.
import { clockOf } from '../../diagram/columns/dates.js';
import { measured } from '../../diagram/columns/measured.js';
import { textOf } from '../../diagram/network/network.js';
import { timeColumns } from '../../diagram/columns/timeline.js';
import type { MetricName } from '../../diagram/types.js';
import { toNumber } from '../../formats/shared/values.js';
import type { Graph } from '../../graph.js';
import { attributeColumns, builtIn, metricColumns, type Column } from '../../diagram/columns/attributes.js';
import { metricOf, readerOf, type Reader } from '../../state/scope/built-in.js';
import type { Items } from '../../state/settings.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { mapCode } from '../../render/map/network-map.js';
import * as map from '../../render/map/region-map.js';
import { clusterTable } from './cluster-table.js';
import { regionTable } from './region-table.js';
import type { Table, TableColumn, TableName } from './table-types.js';

// The column of regions is read in one go, and cannot wait for code.
mapCode.loaded = map;

/** Betweenness visits every tie from every node. This many visits take about a tenth of a second. */
const MAX_QUICK_VISITS = 2e7;
const MAX_SAMPLED = 500;
const MILLISECONDS_IN = { seconds: 1000, milliseconds: 1 } as Record<string, number | undefined>;

/** The numbers among some of a column's cells, evenly picked. */
export function sampleOf(read: Reader, size: number): number[] {
  const count = Math.min(size, MAX_SAMPLED);
  return Array.from(
    { length: count },
    (_, at) => toNumber(read(Math.floor((at * size) / count))) ?? [],
  ).flat();
}

function isSame(a: Reader | undefined, b: Reader | undefined, size: number): boolean {
  for (let row = 0; row < size; row++) {
    const [one, other] = [a?.(row), b?.(row)];
    if (one !== other && textOf(one) !== textOf(other)) return false;
  }
  return true;
}

const surveys = new WeakMap<Graph, Record<Items, TableColumn[]>>();

/** The attributes' columns, without their readers. They are found once for a graph. */
function survey(encoding: Encoding, of: Items): TableColumn[] {
  const { graph } = encoding.network;
  const known = surveys.get(graph);
  if (known) return known[of];
  const times = timeColumns(graph);
  const columnsOf = (items: Items): TableColumn[] =>
    attributeColumns(graph[items]).map((column) => {
      const read = times.includes(column.name) && readerOf(encoding, items, column.name);
      if (!read) return column;
      const numbers = sampleOf(read, graph[items].length);
      const unixUnit = MILLISECONDS_IN[clockOf(Math.min(...numbers), Math.max(...numbers))];
      return { ...column, isTime: true, unixUnit };
    });
  surveys.set(graph, { nodes: columnsOf('nodes'), edges: columnsOf('edges') });
  return survey(encoding, of);
}

/** Adds the attributes, but for those that only repeat one of `repeated`. */
function withAttributes(
  encoding: Encoding,
  of: Items,
  own: TableColumn[],
  repeated: string[],
): TableColumn[] {
  const size = encoding.network.graph[of].length;
  const readers = repeated.map((name) => readerOf(encoding, of, name));
  const titles = new Set(own.map(({ title }) => title.toLowerCase()));
  const attributes = survey(encoding, of).flatMap((column) => {
    const read = readerOf(encoding, of, column.name);
    if (readers.some((other) => isSame(read, other, size))) return [];
    const title = titles.has(column.title.toLowerCase()) ? `${column.title} (attribute)` : column.title;
    return { ...column, title, read, isMappable: !column.isCompound };
  });
  return [...own, ...attributes];
}

const hasLabels = (encoding: Encoding): boolean =>
  encoding.network.graph.nodes.some(({ id }, node) => encoding.labelOf(node) !== id);

function tableMetrics({ network, scene, isWeighted }: Encoding): Column[] {
  const isStrengthDegree = !isWeighted && !(network.graph.directed && network.isMutual.includes(1));
  return metricColumns(network.graph).filter(({ name }) =>
    name === '@strength' ? !isStrengthDegree : name !== '@otherClusters' || scene.clusters.size > 0,
  );
}

/** The metrics of the node table. `quick` leaves out those that would keep the user waiting. */
export function metricsOfTable(encoding: Encoding, which: 'quick' | 'all'): MetricName[] {
  const { nodeCount, tieCount } = encoding.network;
  const skipsSlow = which === 'quick' && nodeCount * (nodeCount + tieCount) > MAX_QUICK_VISITS;
  return tableMetrics(encoding)
    .flatMap(({ name }) => metricOf(name) ?? [])
    .filter((name) => !skipsSlow || name !== 'betweenness');
}

function nodeColumns(encoding: Encoding): TableColumn[] {
  const names = hasLabels(encoding) ? ['@label', '@id'] : ['@id'];
  const clusters = encoding.scene.clusters.size > 0 ? [builtIn('@cluster')] : [];
  const regions = encoding.regions ? [builtIn('@region')] : [];
  const own = [...names.map((name) => builtIn(name)), ...regions, ...clusters, ...tableMetrics(encoding)].map(
    (column) => {
      const metric = metricOf(column.name);
      const samples = metric === 'betweenness' && measured(encoding, metric)?.samples;
      return {
        ...column,
        ...(samples && {
          title: `${column.title} (estimate)`,
          explanation: `${column.explanation} It is estimated from the paths that start at ${samples.toLocaleString('en')} nodes.`,
        }),
        read: readerOf(encoding, 'nodes', column.name),
        isMappable: !names.includes(column.name),
        isDerived: metric !== undefined,
      };
    },
  );
  return withAttributes(encoding, 'nodes', own, names);
}

function edgeColumns(encoding: Encoding): TableColumn[] {
  const { network, weights, display } = encoding;
  const { edges } = network.graph;
  const column = (name: string): TableColumn => ({
    ...builtIn(name),
    read: readerOf(encoding, 'edges', name),
    isMappable: true,
  });
  const own = [column('@source'), column('@target')];
  if (display.weightBy || edges.some(({ weight = 1 }, edge) => weight !== 1 || weights[edge] === undefined)) {
    // The file's own word for the weights stays in the heading, as its column is left out.
    const read = readerOf(encoding, 'edges', '@weight');
    const isOrigin = ({ name }: Column): boolean =>
      !/^weight$/i.test(name) && isSame(read, readerOf(encoding, 'edges', name), edges.length);
    const origin = display.weightBy || survey(encoding, 'edges').find(isOrigin)?.name;
    const title = origin ? `Weight (${origin})` : 'Weight';
    own.push({ ...column('@weight'), title, isNumeric: true, read: (edge) => weights[edge] });
  }
  if (edges.some(({ label }) => label)) own.push(column('@label'));
  // Labels need not be distinct, so only ids tell the ends for certain.
  const ids = (['source', 'target'] as const).map((end) => ({
    name: `@${end}Id`,
    title: `${builtIn(`@${end}`).title} id`,
    isNumeric: false,
    read: (edge: number) => edges[edge][end],
  }));
  const repeated = own.slice(2).map(({ name }) => name);
  return [...withAttributes(encoding, 'edges', own, repeated), ...(hasLabels(encoding) ? ids : [])];
}

/** A cluster's figures count only what is shown, unless `countsHidden`. A node's metrics are of the whole network. */
export function tableOf(encoding: Encoding, name: TableName, countsHidden = false): Table {
  if (name === 'regions') return regionTable(encoding, countsHidden);
  if (name === 'clusters') return clusterTable(encoding, countsHidden);
  return name === 'nodes'
    ? { columns: nodeColumns(encoding), hidden: encoding.hiddenNodes }
    : { columns: edgeColumns(encoding), hidden: encoding.hiddenEdges };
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
