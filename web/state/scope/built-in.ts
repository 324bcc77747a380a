// The columns that are no attributes, a row each. Their names start with "@". Menus, tables, filters and the command
// all follow this table.
import type { Column, Reader } from '../../diagram/columns/attributes.js';
import type { Columns } from '../../diagram/columns/columns.js';
import type { Measured } from '../../diagram/columns/measure.js';
import type { Regions } from '../../diagram/model/regions.js';
import { flowOfEdge, sumFlows } from '../../diagram/network/flows.js';
import type { Network } from '../../diagram/network/network.js';
import type { Cluster, FlatScene } from '../../diagram/scene/flat-scene.js';
import type { Items } from '../../graph.js';
import { METRIC_NAMES, METRICS, type Metric, type MetricName } from '../../jobs/metrics.js';
import { nodeColumnsOf } from '../settings/display.js';
import type { Display } from '../settings/settings.js';
import { inWindow } from './filters.js';
import { periodsOf } from './periods.js';
import { regionNames } from './region-names.js';

/** The part of a scope that the columns of edges are read from. */
interface EdgeSource {
  network: Network;
  columns: Columns;
  display: Display;
  weights: (number | undefined)[];
  growth?: Record<Items, Float64Array>;
  labelOf(node: number): string;
}

/** The same for the columns of nodes. */
export interface ColumnSource extends EdgeSource {
  scene: FlatScene;
  regions?: Regions;
  measured(name: MetricName): Measured | undefined;
  nameOf(cluster: Cluster): string;
}

export interface BuiltIn<Source = ColumnSource> extends Column, Pick<Metric, 'isLast'> {
  /** Its values change with the clusters. */
  readsClusters?: boolean;
  /** It tells all nodes apart, so it is of no use as a colour. */
  isName?: boolean;
  metric?: MetricName;
  /** Whether it says anything of this network. One that does not is left out of menus. */
  isOffered?(source: Source): boolean;
  /** Nothing for a metric that is yet to be worked out. */
  reader(source: Source): Reader | undefined;
}

const metricColumn = (metric: MetricName): BuiltIn => ({
  name: `@${metric}`,
  title: METRICS[metric].title,
  explanation: METRICS[metric].explanation,
  isNumeric: !METRICS[metric].isGrouping,
  isLast: METRICS[metric].isLast,
  readsClusters: METRICS[metric].reads?.includes('clusters'),
  metric,
  isOffered: ({ network }) => network.graph.directed || !METRICS[metric].isDirected,
  reader(source) {
    const values = source.measured(metric)?.values;
    return values && ((node) => (METRICS[metric].isGrouping ? String(values[node]) : values[node]));
  },
});

export const CHANGE = '@change';

const changeColumn = (of: Items, what: string): BuiltIn<EdgeSource> => ({
  name: CHANGE,
  title: 'Change',
  explanation: `The weight of ${what} in the time window, less that in the window before it.`,
  isNumeric: true,
  isLast: true,
  isOffered: (source) => periodsOf(source) !== undefined,
  reader:
    ({ growth }) =>
    (index) =>
      growth?.[of][index],
});

const endColumn = (name: string, title: string, ends: 'sources' | 'targets'): BuiltIn<EdgeSource> => ({
  name,
  title,
  isNumeric: false,
  isOffered: ({ network }) => network.graph.directed,
  reader: (source) => (edge) => source.labelOf(source.network.ends[ends][edge]),
});

export const BUILT_IN: { readonly nodes: BuiltIn[]; readonly edges: BuiltIn<EdgeSource>[] } = {
  nodes: [
    ...METRIC_NAMES.map(metricColumn),
    changeColumn('nodes', 'all its edges'),
    {
      name: '@cluster',
      title: 'Cluster',
      isNumeric: false,
      readsClusters: true,
      isOffered: ({ scene }) => scene.clusters.size > 0,
      reader(source) {
        const { clusters, clusterOf } = source.scene;
        const names = new Map([...clusters].map(([id, cluster]) => [id, source.nameOf(cluster)]));
        return (node) => names.get(clusterOf[node]);
      },
    },
    {
      name: '@region',
      title: 'Region',
      isNumeric: false,
      isOffered: ({ regions }) => regions !== undefined,
      reader(source) {
        const [names, of] = [regionNames(source), source.regions?.of];
        return (node) => of && names[of[node]];
      },
    },
    {
      name: '@id',
      title: 'Id',
      isNumeric: false,
      isName: true,
      isOffered: () => false,
      reader:
        ({ network }) =>
        (node) =>
          network.idOf(node),
    },
    {
      name: '@label',
      title: 'Label',
      isNumeric: false,
      isName: true,
      reader: (source) => (node) => source.labelOf(node),
    },
  ],
  edges: [
    {
      name: '@weight',
      title: 'Weight',
      isNumeric: true,
      isOffered: ({ columns, display }) => columns.weighing(display.weightBy).value.isWeighted,
      reader:
        ({ weights }) =>
        (edge) =>
          weights[edge],
    },
    {
      name: '@total',
      title: 'Total between two',
      explanation: 'The weights of all edges from one node to another, added up.',
      isNumeric: true,
      isOffered: ({ network: { graph, tieCount, isMutual } }) =>
        graph.edges.length > tieCount + (graph.directed ? isMutual.filter(Boolean).length : 0),
      // A focus may lack some of those edges, so they are added up in the whole network.
      reader({ columns, display }) {
        const { network } = columns.whole;
        const { hiddenEdges, weights } = inWindow(columns.whole, display);
        const flows = sumFlows(network, (edge) => (hiddenEdges[edge] ? NaN : weights[edge]));
        return (edge) => flows[flowOfEdge(network, columns.inWhole('edges', edge))];
      },
    },
    {
      name: '@label',
      title: 'Label',
      isNumeric: false,
      isOffered: ({ network }) => network.graph.edges.some(({ label }) => label),
      reader:
        ({ network }) =>
        (edge) =>
          network.graph.edges[edge].label,
    },
    endColumn('@source', 'Source', 'sources'),
    endColumn('@target', 'Target', 'targets'),
    changeColumn('edges', 'all edges between its ends'),
  ],
};

export const builtIn = (of: Items, name: string): BuiltIn | undefined =>
  BUILT_IN[of].find((column) => column.name === name);

export const titleOf = (name: string): string =>
  (builtIn('nodes', name) ?? builtIn('edges', name))?.title ?? name;

export const metricOf = (name: string): MetricName | undefined => builtIn('nodes', name)?.metric;

/** The metrics that must be worked out before a display can show whole. */
export const metricsOf = (display: Display): MetricName[] =>
  [...new Set(nodeColumnsOf(display))].flatMap((column) => metricOf(column) ?? []);
