import { isSame } from '../../formats/shared/values.js';
import type { Items } from '../../graph.js';
import type { MetricName } from '../../jobs/metrics.js';
import { Once } from '../../slices.js';
import type { Transfers } from '../../wasm/chain-bindings.js';
import { attributeOf, textOf, type Network } from '../network/network.js';
import type { Focus } from '../types.js';
import { meaningOf, survey, type Column, type Meaning } from './attributes.js';
import type { Span } from './dates.js';
import { Measures, type Basis, type Measured, type MeasureOptions } from './measure.js';
import {
  datesOf,
  orderingOf,
  readTimeline,
  timeColumns,
  type DateOrder,
  type Ordering,
  type Timeline,
} from './timeline.js';
import { hasDates, transfersOf } from './transfers.js';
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

/** Nodes and edges that a scope leaves: 1 for each that it hides, and what each edge weighs there. */
export interface Left {
  hiddenNodes: Uint8Array;
  hiddenEdges: Uint8Array;
  weights: (number | undefined)[];
  window?: Span;
}

/** Enough for the one in view, and for those that a panel compares it with. */
const KEPT_SCOPES = 4;
/** Money that rests for longer is mixed with the node's own. A week allows for a weekend and a bank's delay. */
const PASSING_DAYS = 7;
const CURRENCY_NAME =
  /^(?:.*[ _])?(?:currency(?:[ _]?code)?|ccy|w(?:ä|ae)hrung|devise|moneda|moeda|valuta)$/i;
/** A column of currencies or weights is filled in on some of the first so many edges. */
const NAMED_IN = 1000;

export const currencyOf = (value: unknown): string => textOf(value).trim().toUpperCase();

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
  readonly #measures: Measures;
  /** Those of the last few scopes, the latest first. */
  #within: { left: Left; measures: Measures }[] = [];

  /** `clusterOf` is the scene's own, which follows the edits. */
  constructor(network: Network, clusterOf: Int32Array, part?: Part) {
    this.network = network;
    this.part = part;
    this.whole = part?.whole ?? this;
    this.#clusterOf = clusterOf;
    this.#measures = new Measures(clusterOf, (basis) => {
      const { weights } = this.weighing(basis.weightBy).value;
      const edges = { ...network.topology(), directed: network.graph.directed };
      if (basis.weightBy) edges.weights = Float64Array.from(weights, (each) => each ?? 0);
      return { edges, transfers: () => this.#passing({ weights }, basis) };
    });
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
  timeline(by: string | undefined = this.times[0], order: DateOrder = ''): Timeline | undefined {
    if (by === undefined) return undefined;
    return this.#once(`timeline ${order} ${by}`, () => {
      if (!this.part) return readTimeline(this.network.graph, by, order);
      const all = this.whole.timeline(by, order);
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

  /** A metric of the whole network, if it has been worked out. */
  measured(name: MetricName, basis: Basis = {}): Measured | undefined {
    const found = this.whole.#measures.known(name, basis);
    return found && this.part
      ? { ...found, values: new Float64Array(this.pick('nodes', found.values)) }
      : found;
  }

  /** Works a metric of the whole network out, unless it is known. */
  async measure(name: MetricName, basis: Basis = {}, options: MeasureOptions = {}): Promise<Measured> {
    const found = await this.whole.#measures.measure(name, basis, options);
    return this.measured(name, basis) ?? found;
  }

  /** The metrics of some of the nodes and edges, taken as a network of their own. A hidden node has 0. */
  within(scope: Left): Measures {
    const kept = this.#within.find(({ left }) => isSameLeft(left, scope));
    if (kept) return kept.measures;
    // Not the scope itself, which holds far more.
    const { hiddenNodes, hiddenEdges, weights, window } = scope;
    const left = { hiddenNodes, hiddenEdges, weights, window };
    const subject = new Once(subjectOf(this.network, left));
    const measures = new Measures(this.#clusterOf, (basis) => ({
      ...subject.value,
      transfers: () => this.#passing(left, basis),
    }));
    this.#within = [{ left, measures }, ...this.#within.slice(0, KEPT_SCOPES - 1)];
    return measures;
  }

  /** The attribute that names each edge's currency, if there are several. */
  get currency(): string | undefined {
    const { whole } = this;
    const isMixed = (name: string): boolean =>
      CURRENCY_NAME.test(name.trim()) && new Set(whole.values('edges', name).map(currencyOf)).size > 1;
    return whole.#once('currency', () => whole.#firstNames().find(isMixed));
  }

  /** The attribute that the weights were read from, if it is still there. */
  get weightOrigin(): string | undefined {
    const { whole } = this;
    const { edges } = whole.network.graph;
    const holdsWeights = (name: string): boolean =>
      !/^weight$/i.test(name) &&
      edges.some(({ weight }) => weight !== undefined) &&
      edges.every((edge) => edge.weight === undefined || edge.weight === attributeOf(edge, name));
    return whole.#once('weight origin', () => whole.#firstNames().find(holdsWeights));
  }

  /** How the likeliest column of dates such as 03/04/2013 is read, if there is one. `wanted` settles a doubt. */
  dateOrder(wanted?: DateOrder): Ordering | undefined {
    const { whole } = this;
    const [by] = this.times;
    if (by === undefined) return undefined;
    const { edges, nodes } = whole.network.graph;
    return orderingOf(datesOf([edges, nodes], by), wanted);
  }

  /** The index in the whole network of a node or an edge. */
  inWhole(of: Items, index: number): number {
    return this.part?.[of][index] ?? index;
  }

  /** The values for these nodes or edges, from those for the whole network's. */
  pick<Value>(of: Items, all: ArrayLike<Value>): Value[] {
    return this.network.graph[of].map((_, index) => all[this.inWhole(of, index)]);
  }

  #firstNames(): string[] {
    const first = this.network.graph.edges.slice(0, NAMED_IN);
    return [...new Set(first.flatMap((edge) => Object.keys(edge.attributes ?? {})))];
  }

  #passing(left: Pick<Left, 'weights'> & Partial<Left>, { time, dateOrder }: Basis): Transfers | undefined {
    const timeline = this.timeline(time?.by, dateOrder);
    if (!hasDates(timeline)) return undefined;
    const days = timeline.isCalendar ? PASSING_DAYS : Infinity;
    return transfersOf({ ...left, network: this.network }, timeline, { days, window: left.window }).transfers;
  }

  #once<Value>(key: string, make: () => Value): Value {
    if (!this.#known.has(key)) this.#known.set(key, make());
    return this.#known.get(key) as Value;
  }
}

function isSameLeft(one: Left, other: Left): boolean {
  return (
    isSame(one.window, other.window) &&
    (['hiddenNodes', 'hiddenEdges', 'weights'] as const).every(
      (list) => one[list] === other[list] || one[list].every((value, at) => value === other[list][at]),
    )
  );
}

function* subjectOf({ graph, ends }: Network, { hiddenNodes, hiddenEdges, weights }: Left) {
  const nodes = [...hiddenNodes.keys()].filter((node) => !hiddenNodes[node]);
  const edges = [...hiddenEdges.keys()].filter((edge) => !hiddenEdges[edge]);
  const numbers = new Int32Array(hiddenNodes.length);
  nodes.forEach((node, at) => (numbers[node] = at));
  yield;
  const [sources, targets] = [ends.sources, ends.targets].map((end) =>
    new Int32Array(edges.length).map((_, at) => numbers[end[edges[at]]]),
  );
  const shownWeights = new Float64Array(edges.length).map((_, at) => weights[edges[at]] ?? 0);
  const { directed } = graph;
  return { nodes, edges: { nodeCount: nodes.length, sources, targets, weights: shownWeights, directed } };
}
