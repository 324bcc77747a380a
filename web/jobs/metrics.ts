// The metrics of nodes, a row each. Menus, tables, filters, the command and the cache all follow this table.
import { inSlices, type Progress, type Task } from '../slices.js';
import type { Core } from '../wasm/bindings.js';
import { WAYS, type MetricEdges, type StepwiseMetric } from '../wasm/metric-bindings.js';

export type MetricName =
  | 'degree'
  | 'strength'
  | 'outStrength'
  | 'inStrength'
  | 'betweenness'
  | 'pageRank'
  | 'core'
  | 'otherClusters';

/** @internal */
export interface MetricInput {
  name: MetricName;
  edges: MetricEdges;
  /** The number of start nodes, for a metric that `isSlow`. */
  samples: number;
  clusterOf: Int32Array;
}

/** @internal */
export interface Metric {
  title: string;
  explanation: string;
  /** What it reads besides the nodes and ties. It is worked out again when that changes. */
  reads?: 'weights' | 'clusters';
  /** It says nothing new of a network without direction. */
  isDirected?: boolean;
  /** It visits every tie from every node, so in a large network it may be estimated from some of them. */
  isSlow?: boolean;
  compute(core: Core, input: MetricInput): Float64Array | StepwiseMetric;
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
    reads: 'weights',
    compute: (core, { edges }) => core.strengths(edges, WAYS.both),
  },
  outStrength: {
    title: 'Out strength',
    explanation: 'How much it sends: the weights of the edges that leave it, added up.',
    reads: 'weights',
    isDirected: true,
    compute: (core, { edges }) => core.strengths(edges, WAYS.out),
  },
  inStrength: {
    title: 'In strength',
    explanation: 'How much it receives: the weights of the edges that reach it, added up.',
    reads: 'weights',
    isDirected: true,
    compute: (core, { edges }) => core.strengths(edges, WAYS.in),
  },
  betweenness: {
    title: 'Betweenness',
    explanation:
      'How much of a broker it is: the share of shortest paths between others that run through it.',
    isSlow: true,
    compute: (core, { edges, samples }) => new core.Betweenness(edges, samples),
  },
  pageRank: {
    title: 'PageRank',
    explanation: 'How important it is, if a link from an important node counts for more.',
    reads: 'weights',
    compute: (core, { edges }) => new core.PageRank(edges),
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
    reads: 'clusters',
    compute: (core, { edges, clusterOf }) => core.otherClusters(edges, clusterOf),
  },
};

/** @internal */
export const METRIC_NAMES = Object.keys(METRICS) as MetricName[];

function* finish(metric: Float64Array | StepwiseMetric): Task<Float64Array> {
  if (!('advance' in metric)) return metric;
  try {
    for (let share = 0; share < 1; share = metric.advance()) yield { share };
    return metric.values();
  } finally {
    metric.delete();
  }
}

/** A metric's value for each node. It is the same in a worker as on the main thread. @internal */
export function metricJob(core: Core, input: MetricInput, progress: Progress): Promise<Float64Array> {
  return inSlices(finish(METRICS[input.name].compute(core, input)), progress);
}
