import { inWorker } from '../../jobs/in-worker.js';
import { metricJob, type MetricInput } from '../../jobs/metric-job.js';
import type { Progress } from '../../layout/index.js';
import { compileCore, loadCore } from '../../wasm/load.js';
import type { MetricEdges } from '../../wasm/metric-bindings.js';
import { weigher } from '../network/flows.js';
import { measured, METRIC_TITLES, remember, type Measurable, type Measured } from './measured.js';
import type { Network } from '../network/network.js';
import { parts } from '../network/part.js';
import type { MetricName } from '../types.js';

export interface MeasureOptions {
  weightBy?: string;
  /** Betweenness of a large network may be estimated. */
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

function edgesOf(network: Network, weightBy: string): MetricEdges {
  const { graph } = network;
  const edges = { ...network.topology(), directed: Boolean(graph.directed) };
  if (!weightBy) return edges;
  const weigh = weigher(graph, weightBy);
  return { ...edges, weights: Float64Array.from(graph.edges, (edge) => weigh(edge) ?? 0) };
}

async function run(input: MetricInput, progress: Progress): Promise<Float64Array> {
  const work = sizeOf(input.edges) * (input.name === 'betweenness' ? input.samples : PASSES);
  const done =
    work < MIN_WORKER_WORK
      ? undefined
      : await inWorker({ job: 'metric', input, core: await compileCore() }, progress);
  // In an instance of its own, whose memory goes with it.
  return done ? (done.result as Float64Array) : metricJob(await loadCore(), input, progress);
}

/** Works a metric out, unless it is known, and remembers it. */
export async function measure(
  data: Measurable,
  name: MetricName,
  { weightBy = '', maySample = false, signal, onProgress }: MeasureOptions = {},
): Promise<Measured> {
  if (!Object.hasOwn(METRIC_TITLES, name))
    throw new Error(`"${name}" is not a metric. Use one of: ${Object.keys(METRIC_TITLES).join(', ')}.`);
  signal?.throwIfAborted();
  const found = measured(data, name, weightBy);
  if (found && (maySample || !found.samples)) return found;

  const { network } = data;
  const part = parts.get(network);
  if (part) {
    await measure(part.whole, name, { weightBy, maySample, signal, onProgress });
    return measure(data, name, { weightBy, maySample, signal, onProgress });
  }
  const edges = edgesOf(network, weightBy);
  const affordable = Math.max(MIN_SAMPLES, Math.floor(MAX_WORK / sizeOf(edges)));
  const isSampled = maySample && name === 'betweenness' && affordable < network.nodeCount;
  const samples = isSampled ? affordable : network.nodeCount;
  // The clusters may change while this waits.
  const clusterOf = data.scene.clusterOf.slice();
  const values = await run({ name, edges, samples, clusterOf }, { signal, onProgress });
  const result = isSampled ? { values, samples } : { values };
  remember({ network, scene: { clusterOf } }, name, weightBy, result);
  return result;
}
