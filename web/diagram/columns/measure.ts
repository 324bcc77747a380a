import { inWorker } from '../../jobs/in-worker.js';
import { metricJob, METRICS, type MetricInput } from '../../jobs/metrics.js';
import type { Progress } from '../../slices.js';
import { compileCore, loadCore } from '../../wasm/load.js';
import type { MetricEdges } from '../../wasm/metric-bindings.js';

export interface Measured {
  /** By node. */
  values: Float64Array;
  /** The number of start nodes, if the values are an estimate from only those. */
  samples?: number;
}

export interface MeasureOptions {
  weightBy?: string;
  /** A slow metric of a large network may be estimated. */
  maySample?: boolean;
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

// Work is counted in visits to nodes and arcs, each of which takes a few nanoseconds.

/** Betweenness that may be estimated does about this much, which takes two or three seconds. */
const MAX_WORK = 500e6;
/** Fewer start nodes would not even tell the main brokers. */
const MIN_SAMPLES = 50;
/** Less is done before a worker would have started. */
const MIN_WORKER_WORK = 10e6;
/** What the other metrics cost, in passes over the graph. PageRank's rounds are more, but come in slices. */
const PASSES = 50;

const sizeOf = ({ nodeCount, sources, directed }: MetricEdges): number =>
  nodeCount + sources.length * (directed ? 1 : 2);

async function run(input: MetricInput, progress: Progress): Promise<Float64Array> {
  const work = sizeOf(input.edges) * (METRICS[input.name].isSlow ? input.samples : PASSES);
  const done =
    work < MIN_WORKER_WORK
      ? undefined
      : await inWorker({ job: 'metric', input, core: await compileCore() }, progress);
  // In an instance of its own, whose memory goes with it.
  return done ? (done.result as Float64Array) : metricJob(await loadCore(), input, progress);
}

export async function workOut(
  input: Omit<MetricInput, 'samples'>,
  { maySample, signal, onProgress }: MeasureOptions,
): Promise<Measured> {
  const { nodeCount } = input.edges;
  const affordable = Math.max(MIN_SAMPLES, Math.floor(MAX_WORK / sizeOf(input.edges)));
  const samples = maySample && METRICS[input.name].isSlow && affordable < nodeCount ? affordable : undefined;
  return { values: await run({ ...input, samples: samples ?? nodeCount }, { signal, onProgress }), samples };
}
