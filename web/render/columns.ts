// A column is one value for each node, or for each edge: an attribute, a metric, or something built in. Any column
// can colour, size, filter and sort. The names of all but attributes start with "@".
import { weigher } from '../diagram/flows.js';
import { measured, METRIC_TITLES } from '../diagram/measured.js';
import { attributeOf } from '../diagram/network.js';
import type { MetricName } from '../diagram/types.js';
import type { Display, Items } from './display.js';
import type { Encoding } from './encoding.js';

export type ColumnSource = Pick<Encoding, 'network' | 'scene' | 'display' | 'labelOf' | 'nameOf'>;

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
  return /^@(?:id|label|cluster|source|target|weight)$/.test(column)
    ? column[1].toUpperCase() + column.slice(2)
    : column;
}

function nodeColumn(source: ColumnSource, column: string): unknown[] | undefined {
  const { network, scene, display } = source;
  const { nodes } = network.graph;
  const metric = metricOf(column);
  if (metric) {
    const values = measured(source, metric, display.weightBy)?.values;
    return values && Array.from(values);
  }
  if (column === '@id') return nodes.map(({ id }) => id);
  if (column === '@label') return nodes.map((_, node) => source.labelOf(node));
  if (column !== '@cluster') return nodes.map((node) => attributeOf(node, column));
  const names = new Map([...scene.clusters].map(([id, cluster]) => [id, source.nameOf(cluster)]));
  return Array.from(scene.clusterOf, (id) => names.get(id));
}

function edgeColumn(source: ColumnSource, column: string): unknown[] {
  const { network, display } = source;
  const { edges } = network.graph;
  if (column === '@weight') return edges.map(weigher(network.graph, display.weightBy));
  if (column === '@label') return edges.map(({ label }) => label);
  const end = column === '@source' ? 'source' : column === '@target' && 'target';
  return edges.map((edge) => (end ? source.labelOf(network.node(edge[end])) : attributeOf(edge, column)));
}

/** A column's values, in the order of the graph's nodes or edges. Nothing for a metric that is yet to be worked out. */
export const valuesOf = (source: ColumnSource, of: Items, column: string): unknown[] | undefined =>
  of === 'nodes' ? nodeColumn(source, column) : edgeColumn(source, column);
