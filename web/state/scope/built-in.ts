// A column is one value for each node, or for each edge: an attribute, a metric, or something built in. Any column
// can colour, size, filter and sort. The names of all but attributes start with "@".
import type { Cluster, FlatScene } from '../../diagram/scene/flat-scene.js';
import { weigher } from '../../diagram/network/flows.js';
import { measured, METRIC_TITLES } from '../../diagram/columns/measured.js';
import { attributeOf, type Network } from '../../diagram/network/network.js';
import type { Regions } from '../../diagram/model/regions.js';
import type { MetricName } from '../../diagram/types.js';
import type { Display, Items } from '../settings.js';
import { mapCode } from '../../render/map/network-map.js';

/** The part of an `Encoding` that columns are read from. */
export interface ColumnSource {
  network: Network;
  scene: FlatScene;
  display: Display;
  readonly regions?: Regions;
  labelOf(node: number): string;
  nameOf(cluster: Cluster): string;
}

export const metricOf = (column: string): MetricName | undefined =>
  column[0] === '@' && Object.hasOwn(METRIC_TITLES, column.slice(1))
    ? (column.slice(1) as MetricName)
    : undefined;

/** The columns of nodes that a display reads. */
export const nodeColumnsOf = ({ colorBy, sizeBy, filters }: Display): string[] => [
  colorBy,
  sizeBy,
  ...filters.flatMap(({ of, by }) => (of === 'nodes' ? by : [])),
];

/** The metrics that must be worked out before a display can show whole. */
export const metricsOf = (display: Display): MetricName[] =>
  [...new Set(nodeColumnsOf(display))].flatMap((column) => metricOf(column) ?? []);

export function titleOf(column: string): string {
  const metric = metricOf(column);
  if (metric) return METRIC_TITLES[metric];
  return /^@(?:id|label|cluster|region|source|target|weight)$/.test(column)
    ? column[1].toUpperCase() + column.slice(2)
    : column;
}

/** Gives the value of one node or edge, by its index. */
export type Reader = (index: number) => unknown;

function nodeReader(source: ColumnSource, column: string): Reader | undefined {
  const { network, scene, display } = source;
  const { nodes } = network.graph;
  const metric = metricOf(column);
  if (metric) {
    const values = measured(source, metric, display.weightBy)?.values;
    return values && ((node) => values[node]);
  }
  if (column === '@id') return (node) => nodes[node].id;
  if (column === '@label') return (node) => source.labelOf(node);
  if (column === '@region') {
    const [titles, of] = [mapCode.loaded?.regionNames(source), source.regions?.of];
    return (node) => of && titles?.[of[node]];
  }
  if (column !== '@cluster') return (node) => attributeOf(nodes[node], column);
  const names = new Map([...scene.clusters].map(([id, cluster]) => [id, source.nameOf(cluster)]));
  return (node) => names.get(scene.clusterOf[node]);
}

function edgeReader(source: ColumnSource, column: string): Reader {
  const { network, display } = source;
  const { edges } = network.graph;
  if (column === '@weight') {
    const weigh = weigher(network.graph, display.weightBy);
    return (edge) => weigh(edges[edge]);
  }
  if (column === '@label') return (edge) => edges[edge].label;
  const end = column === '@source' ? 'source' : column === '@target' && 'target';
  return (edge) => (end ? source.labelOf(network.node(edges[edge][end])) : attributeOf(edges[edge], column));
}

/** Nothing for a metric that is yet to be worked out. */
export const readerOf = (source: ColumnSource, of: Items, column: string): Reader | undefined =>
  of === 'nodes' ? nodeReader(source, column) : edgeReader(source, column);

/** A column's values, in the order of the graph's nodes or edges. Nothing for a metric that is yet to be worked out. */
export function valuesOf(source: ColumnSource, of: Items, column: string): unknown[] | undefined {
  const read = readerOf(source, of, column);
  return read && source.network.graph[of].map((_, index) => read(index));
}
