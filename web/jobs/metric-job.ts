import { runInSlices, type Task } from '../layout/task.js';
import type { Progress } from '../layout/types.js';
import type { Core } from '../wasm/bindings.js';
import { WAYS, type MetricEdges, type StepwiseMetric } from '../wasm/metric-bindings.js';

interface Inputs {
  edges: MetricEdges;
  /** The number of start nodes for betweenness. */
  samples: number;
  clusterOf: Int32Array;
}

export interface MetricInput extends Inputs {
  name: keyof typeof METRICS;
}

const METRICS = {
  degree: (core: Core, { edges }: Inputs) => core.degrees(edges),
  strength: (core: Core, { edges }: Inputs) => core.strengths(edges, WAYS.both),
  outStrength: (core: Core, { edges }: Inputs) => core.strengths(edges, WAYS.out),
  inStrength: (core: Core, { edges }: Inputs) => core.strengths(edges, WAYS.in),
  betweenness: (core: Core, { edges, samples }: Inputs) => new core.Betweenness(edges, samples),
  pageRank: (core: Core, { edges }: Inputs) => new core.PageRank(edges),
  core: (core: Core, { edges }: Inputs) => core.coreNumbers(edges),
  otherClusters: (core: Core, { edges, clusterOf }: Inputs) => core.otherClusters(edges, clusterOf),
};

function* finish(metric: Float64Array | StepwiseMetric): Task<Float64Array> {
  if (!('advance' in metric)) return metric;
  try {
    for (let share = 0; share < 1; share = metric.advance()) yield { share };
    return metric.values();
  } finally {
    metric.delete();
  }
}

/** A metric's value for each node. It is the same in a worker as on the main thread. */
export function metricJob(core: Core, input: MetricInput, progress: Progress): Promise<Float64Array> {
  return runInSlices(finish(METRICS[input.name](core, input)), progress);
}
