// The metrics of nodes, a row each. Menus, tables, filters, the command and the cache all follow this table.
import { complete, searchCommunities } from '../layout/communities.js';
import { labelsOf, setsOf } from '../layout/partition.js';
import { withAffinities } from '../layout/topology.js';
import { inSlices, type Progress, type Task } from '../slices.js';
import type { Core } from '../wasm/bindings.js';
import type { Transfers } from '../wasm/chain-bindings.js';
import { WAYS, type MetricEdges, type StepwiseMetric } from '../wasm/metric-bindings.js';

export type MetricName =
  | 'degree'
  | 'strength'
  | 'outStrength'
  | 'inStrength'
  | 'betweenness'
  | 'pageRank'
  | 'core'
  | 'otherClusters'
  | 'passedOn'
  | 'community';

/** @internal */
export interface MetricInput {
  name: MetricName;
  edges: MetricEdges;
  /** The number of start nodes, for a metric that `isSlow`. */
  samples: number;
  clusterOf: Int32Array;
  /** For one that reads times: the edges by date. */
  transfers?: Transfers;
  resolution?: number;
  seed?: number;
}

/** @internal */
export interface Metric {
  title: string;
  explanation: string;
  /** What it reads besides the nodes and ties. It is worked out again when that changes. */
  reads?: ('weights' | 'clusters' | 'times' | 'search')[];
  /** It says nothing new of a network without direction. */
  isDirected?: boolean;
  /** It visits every tie from every node, so in a large network it may be estimated from some of them. */
  isSlow?: boolean;
  /** Its numbers name groups, which must stay the same whatever is shown. So it is always of the whole network. */
  isGrouping?: boolean;
  /** Scripts may count the columns of a table from before this one came, so it stands at the end. */
  isLast?: boolean;
  compute(core: Core, input: MetricInput): Float64Array | Task<Float64Array>;
}

const stepwise = (metric: StepwiseMetric): Task<Float64Array> => complete(metric, () => metric.values());

/** Numbered from 1, the largest first. */
function* communitiesOf(core: Core, { edges, resolution, seed }: MetricInput): Task<Float64Array> {
  const sets = setsOf(yield* searchCommunities(core, withAffinities(edges), { resolution, seed }));
  const largestFirst = sets.sort((a, b) => b.length - a.length);
  return Float64Array.from(labelsOf(largestFirst, edges.nodeCount), (rank) => rank + 1);
}

/** @internal */
export const METRICS: Readonly<Record<MetricName, Metric>> = {
  degree: {
    title: 'Degree',
    explanation: 'How many other nodes it is linked to.',
    compute: (core, { edges }) => core.degrees(edges),
  },
  strength: {
    title: 'Strength',
    explanation: 'The weights of all its edges, added up.',
    reads: ['weights'],
    compute: (core, { edges }) => core.strengths(edges, WAYS.both),
  },
  outStrength: {
    title: 'Out strength',
    explanation: 'How much it sends: the weights of the edges that leave it, added up.',
    reads: ['weights'],
    isDirected: true,
    compute: (core, { edges }) => core.strengths(edges, WAYS.out),
  },
  inStrength: {
    title: 'In strength',
    explanation: 'How much it receives: the weights of the edges that reach it, added up.',
    reads: ['weights'],
    isDirected: true,
    compute: (core, { edges }) => core.strengths(edges, WAYS.in),
  },
  betweenness: {
    title: 'Betweenness',
    explanation:
      'How much of a broker it is: the share of shortest paths between others that run through it.',
    isSlow: true,
    compute: (core, { edges, samples }) => stepwise(new core.Betweenness(edges, samples)),
  },
  pageRank: {
    title: 'PageRank',
    explanation: 'How important it is, if a link from an important node counts for more.',
    reads: ['weights'],
    compute: (core, { edges }) => stepwise(new core.PageRank(edges)),
  },
  core: {
    title: 'Core number',
    explanation:
      'How deep in the dense middle it is: the most neighbours that all in some group with it have in that group.',
    compute: (core, { edges }) => core.coreNumbers(edges),
  },
  otherClusters: {
    title: 'Other clusters',
    explanation: 'How many clusters, besides its own, it is linked to.',
    reads: ['clusters'],
    compute: (core, { edges, clusterOf }) => core.otherClusters(edges, clusterOf),
  },
  passedOn: {
    title: 'Passed on',
    explanation:
      'The share of what it receives that it sends on. Where edges have dates, that must be within a week.',
    reads: ['weights', 'times'],
    isDirected: true,
    isLast: true,
    compute: (core, { edges, transfers }) =>
      core.passedOn(transfers ?? { ...edges, times: new Float64Array(edges.sources.length), maxGap: 0 }),
  },
  community: {
    title: 'Community',
    explanation:
      'Its group by the Leiden method, numbered from the largest. A ring is only the dense part of one.',
    reads: ['weights', 'search'],
    isGrouping: true,
    isLast: true,
    compute: communitiesOf,
  },
};

/** @internal */
export const METRIC_NAMES = Object.keys(METRICS) as MetricName[];

/** @internal */
export function* metricTask(core: Core, input: MetricInput): Task<Float64Array> {
  const metric = METRICS[input.name].compute(core, input);
  return metric instanceof Float64Array ? metric : yield* metric;
}

/** A metric's value for each node. It is the same in a worker as on the main thread. @internal */
export function metricJob(core: Core, input: MetricInput, progress: Progress): Promise<Float64Array> {
  return inSlices(metricTask(core, input), progress);
}
