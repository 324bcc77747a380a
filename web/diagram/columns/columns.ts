import type { Items } from '../../graph.js';
import { METRIC_NAMES, METRICS, type MetricName } from '../../jobs/metrics.js';
import { Once } from '../../slices.js';
import { attributeOf, type Network } from '../network/network.js';
import type { Focus } from '../types.js';
import { meaningOf, survey, type Column, type Meaning } from './attributes.js';
import { workOut, type Measured, type MeasureOptions } from './measure.js';
import { readTimeline, timeColumns, type Timeline } from './timeline.js';
import { weigh, type Weighing } from './weighing.js';

/** What a focus takes of the whole network. It has no data of its own. */
export interface Part {
  whole: Columns;
  focus: Focus;
  /** The index in the whole network of each node, and of each edge. */
  nodes: number[];
  edges: number[];
  /** By node, the number of its neighbours that the filters show but the part lacks. */
  outside: number[];
  /** It was stored when a focus chose between a ramp and categories by its own values, and keeps those colours. */
  hasOwnScales?: boolean;
}

/**
 * The columns that a network's data gives: attributes, times, weights and metrics. Each is typed, parsed or worked out
 * once, for the whole network. A focus reads the same ones, in the order of its own drawing. Write to none of them.
 */
export class Columns {
  readonly network: Network;
  readonly part?: Part;
  /** These, unless they are a part's. */
  readonly whole: Columns;
  readonly #clusterOf: Int32Array;
  readonly #known = new Map<string, unknown>();
  readonly #measured = new Map<string, Measured & { clusterOf?: Int32Array }>();

  /** `clusterOf` is the scene's own, which follows the edits. */
  constructor(network: Network, clusterOf: Int32Array, part?: Part) {
    this.network = network;
    this.part = part;
    this.whole = part?.whole ?? this;
    this.#clusterOf = clusterOf;
  }

  attributes(of: Items): Column[] {
    const { whole } = this;
    return whole.#once(`attributes ${of}`, () => survey(whole.network.graph[of], this.times));
  }

  /** The attributes that hold times, the likeliest first. */
  get times(): string[] {
    const { whole } = this;
    return whole.#once('times', () => timeColumns(whole.network.graph));
  }

  values(of: Items, attribute: string): readonly unknown[] {
    return this.#once(`values ${of} ${attribute}`, () =>
      this.network.graph[of].map((item) => attributeOf(item, attribute)),
    );
  }

  meaning(of: Items, attribute: string): Meaning {
    const judge = this.part?.hasOwnScales ? this : this.whole;
    return judge.#once(`meaning ${of} ${attribute}`, () => meaningOf(judge.values(of, attribute), attribute));
  }

  /** That of one attribute, or of the likeliest. Nothing if there is none. */
  timeline(by: string | undefined = this.times[0]): Timeline | undefined {
    if (by === undefined) return undefined;
    return this.#once(`timeline ${by}`, () => {
      if (!this.part) return readTimeline(this.network.graph, by);
      const all = this.whole.timeline(by);
      const [nodes, edges] = (['nodes', 'edges'] as const).map((of) => all?.[of] && this.pick(of, all[of]));
      return all && { ...all, nodes, edges };
    });
  }

  /** Its `value` is the result. Its `steps` get there with pauses. */
  weighing(weightBy = ''): Once<Weighing> {
    return this.#once(
      `weighing ${weightBy}`,
      () => new Once(weigh(this.network, this.whole.network.graph, weightBy)),
    );
  }

  /** Nothing if it is yet to be worked out, or if the clusters that it counts have changed since. */
  measured(name: MetricName, weightBy = ''): Measured | undefined {
    const { whole, part } = this;
    const found = whole.#measured.get(keyOf(name, weightBy));
    if (!found || found.clusterOf?.some((cluster, node) => cluster !== whole.#clusterOf[node]))
      return undefined;
    return part ? { ...found, values: Float64Array.from(this.pick('nodes', found.values)) } : found;
  }

  /** Works a metric out, unless it is known. */
  async measure(name: MetricName, options: MeasureOptions = {}): Promise<Measured> {
    if (!Object.hasOwn(METRICS, name))
      throw new Error(`"${name}" is not a metric. Use one of: ${METRIC_NAMES.join(', ')}.`);
    options.signal?.throwIfAborted();
    const { network, part } = this;
    const { weightBy = '', maySample } = options;
    const found = this.measured(name, weightBy);
    if (found && (maySample || !found.samples)) return found;
    if (part) return this.whole.measure(name, options).then(() => this.measure(name, options));
    const edges = { ...network.topology(), directed: network.graph.directed };
    if (weightBy)
      edges.weights = Float64Array.from(this.weighing(weightBy).value.weights, (each) => each ?? 0);
    // The clusters may change while this waits.
    const clusterOf = this.#clusterOf.slice();
    const result = await workOut({ name, edges, clusterOf }, options);
    this.#measured.set(keyOf(name, weightBy), {
      ...result,
      ...(METRICS[name].reads === 'clusters' && { clusterOf }),
    });
    return result;
  }

  /** The index in the whole network of a node or an edge. */
  inWhole(of: Items, index: number): number {
    return this.part?.[of][index] ?? index;
  }

  /** The values for these nodes or edges, from those for the whole network's. */
  pick<Value>(of: Items, all: ArrayLike<Value>): Value[] {
    return this.network.graph[of].map((_, index) => all[this.inWhole(of, index)]);
  }

  #once<Value>(key: string, make: () => Value): Value {
    if (!this.#known.has(key)) this.#known.set(key, make());
    return this.#known.get(key) as Value;
  }
}

const keyOf = (name: MetricName, weightBy: string): string =>
  METRICS[name].reads === 'weights' ? `${name} ${weightBy}` : name;
