import type { Stepwise } from './layout-bindings.js';

/** core/metrics/edges.hpp */
export interface MetricEdges {
  nodeCount: number;
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
  directed: boolean;
}

export interface StepwiseMetric extends Stepwise {
  values(): Float64Array;
}

/** As `Way` in core/metrics/counts.hpp. */
export const WAYS = { both: 0, out: 1, in: 2 } as const;

/** What wasm/metrics.cpp exposes. Each gives a value for each node. */
export interface MetricBindings {
  degrees(edges: MetricEdges): Float64Array;
  strengths(edges: MetricEdges, way: (typeof WAYS)[keyof typeof WAYS]): Float64Array;
  coreNumbers(edges: MetricEdges): Float64Array;
  otherClusters(edges: MetricEdges, clusterOf: Int32Array): Float64Array;
  Betweenness: new (edges: MetricEdges, samples: number) => StepwiseMetric;
  PageRank: new (edges: MetricEdges) => StepwiseMetric;
}
