import { inWorker } from '../../jobs/in-worker.js';
import {
  METRIC_NAMES,
  metricJob,
  METRICS,
  metricTask,
  type MetricInput,
  type MetricName,
} from '../../jobs/metrics.js';
import { atOnce, type Progress } from '../../slices.js';
import type { Core } from '../../wasm/bindings.js';
import type { Transfers } from '../../wasm/chain-bindings.js';
import { compileCore, loadCore } from '../../wasm/load.js';
import type { MetricEdges } from '../../wasm/metric-bindings.js';
import type { DateOrder } from './timeline.js';

export interface Measured {
  /** By node. */
  values: Float64Array;
  /** The number of start nodes, if the values are an estimate from only those. */
  samples?: number;
}

/** The settings of a display that metrics read. */
export interface Basis {
  weightBy?: string;
  time?: { by?: string } | null;
  dateOrder?: DateOrder;
  resolution?: number;
  seed?: number;
}

export interface MeasureOptions {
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

const workOf = ({ name, edges, samples }: MetricInput): number =>
  sizeOf(edges) * (METRICS[name].isSlow ? samples : PASSES);

async function run(input: MetricInput, progress: Progress): Promise<Float64Array> {
  const done =
    workOf(input) < MIN_WORKER_WORK
      ? undefined
      : await inWorker({ job: 'metric', input, core: await compileCore() }, progress);
  // In an instance of its own, whose memory goes with it.
  return done ? (done.result as Float64Array) : metricJob(await loadCore(), input, progress);
}

/** What is measured: some edges, and the index in the network of each node that they are numbered by, if not all are. */
interface Subject {
  edges: MetricEdges;
  nodes?: number[];
  /** The same edges by date, if they have any. They go by the network's own numbers. */
  transfers(this: void): Transfers | undefined;
}

/** The metrics of a network, or of what a scope leaves of it. Each is worked out once. */
export class Measures {
  readonly #clusterOf: Int32Array;
  readonly #subjectOf: (basis: Basis) => Subject;
  readonly #known = new Map<string, Measured & { clusterOf?: Int32Array }>();

  /** `clusterOf` is the scene's own, which follows the edits. */
  constructor(clusterOf: Int32Array, subjectOf: (basis: Basis) => Subject) {
    this.#clusterOf = clusterOf;
    this.#subjectOf = subjectOf;
  }

  /** Nothing if it is yet to be worked out, or if the clusters that it counts have changed since. */
  known(name: MetricName, basis: Basis): Measured | undefined {
    const found = this.#known.get(keyOf(name, basis));
    return found?.clusterOf?.some((cluster, node) => cluster !== this.#clusterOf[node]) ? undefined : found;
  }

  /** As `known`, but one that takes no time is worked out on the spot. So colours keep up with a window that plays. */
  quick(core: Core, name: MetricName, basis: Basis): Measured | undefined {
    const found = this.known(name, basis);
    if (found) return found;
    const { input, keep } = this.#prepare(name, basis);
    return workOf(input) < MIN_WORKER_WORK ? keep(atOnce(metricTask(core, input))) : undefined;
  }

  /** Works a metric out, unless it is known. */
  async measure(name: MetricName, basis: Basis, options: MeasureOptions = {}): Promise<Measured> {
    if (!Object.hasOwn(METRICS, name))
      throw new Error(`"${name}" is not a metric. Use one of: ${METRIC_NAMES.join(', ')}.`);
    const { maySample, signal, onProgress } = options;
    signal?.throwIfAborted();
    const found = this.known(name, basis);
    if (found && (maySample || !found.samples)) return found;
    const { input, keep } = this.#prepare(name, basis, maySample);
    return keep(await run(input, { signal, onProgress }));
  }

  #prepare(name: MetricName, basis: Basis, maySample = false) {
    const { edges, nodes, transfers } = this.#subjectOf(basis);
    const { isSlow, reads = [] } = METRICS[name];
    // The clusters may change while it is worked out.
    const clusterOf = this.#clusterOf.slice();
    const affordable = Math.max(MIN_SAMPLES, Math.floor(MAX_WORK / sizeOf(edges)));
    const samples = maySample && isSlow && affordable < edges.nodeCount ? affordable : undefined;
    const input: MetricInput = {
      name,
      edges,
      transfers: reads.includes('times') ? transfers() : undefined,
      resolution: basis.resolution,
      seed: basis.seed,
      samples: samples ?? edges.nodeCount,
      clusterOf: nodes ? Int32Array.from(nodes, (node) => clusterOf[node]) : clusterOf,
    };
    const keep = (found: Float64Array): Measured => {
      const isWhole = found.length === clusterOf.length;
      const values = isWhole ? found : new Float64Array(clusterOf.length);
      if (!isWhole) nodes?.forEach((node, at) => (values[node] = found[at]));
      const measured = { values, samples, ...(reads.includes('clusters') && { clusterOf }) };
      this.#known.set(keyOf(name, basis), measured);
      return measured;
    };
    return { input, keep };
  }
}

function keyOf(
  name: MetricName,
  { weightBy = '', time, dateOrder = '', resolution = 1, seed = 1 }: Basis,
): string {
  const read = { weights: weightBy, times: [time?.by, dateOrder], search: [resolution, seed], clusters: '' };
  return JSON.stringify([name, METRICS[name].reads?.map((each) => read[each])]);
}
