import type { Reader } from '../../diagram/columns/attributes.js';
import type { Columns } from '../../diagram/columns/columns.js';
import type { Span } from '../../diagram/columns/dates.js';
import type { Measured, MeasureOptions, Measures } from '../../diagram/columns/measure.js';
import { overlaps, spanBetween, type Timeline } from '../../diagram/columns/timeline.js';
import { hasDates, transfersOf, type Dated, type TimeOrder } from '../../diagram/columns/transfers.js';
import type { Weighing } from '../../diagram/columns/weighing.js';
import { MAX_HUED } from '../../diagram/model/hues.js';
import type { Model } from '../../diagram/model/model.js';
import type { Regions } from '../../diagram/model/regions.js';
import { weakTies } from '../../diagram/network/backbone.js';
import { flowOfEdge } from '../../diagram/network/flows.js';
import { attributeOf, textOf, type Network } from '../../diagram/network/network.js';
import { countPapers, isBibliography } from '../../diagram/network/papers.js';
import type { Cluster, FlatScene, Interior } from '../../diagram/scene/flat-scene.js';
import { PAPERS } from '../../formats/shared/co-occurrence.js';
import type { Graph, Items } from '../../graph.js';
import { METRICS, type MetricName } from '../../jobs/metrics.js';
import type { Core } from '../../wasm/bindings.js';
import { newsIn, nodeColumnsOf } from '../settings/display.js';
import type { Display } from '../settings/settings.js';
import { isNarrowing, type Filter } from '../settings/values.js';
import { growthOf } from './growth.js';
import { BUILT_IN, builtIn, metricOf, metricsOf, type BuiltIn } from './built-in.js';
import { inWindow, testOf } from './filters.js';
import { withPresentNames } from './region-names.js';
import { countShown, visibilityOf } from './visibility.js';

/** Edges to add up: those of a scope, or of its whole network. */
export interface Weighed {
  network: Network;
  weights: (number | undefined)[];
  hiddenEdges?: Uint8Array;
  currency?: string;
}

/**
 * The nodes and edges of a picture that its filters and time window leave, and what they weigh then. Every figure
 * comes from here. It goes by the numbers of the picture's drawing, which in a focus has only a part of the network.
 */
export class Scope {
  readonly network: Network;
  /** The network's graph when this was made. Relabelling gives the same network another. */
  readonly graph: Graph;
  readonly columns: Columns;
  /** The model's own, which follows its edits, as the names and colours do. */
  readonly scene: FlatScene;
  /** By cluster. */
  readonly names: ReadonlyMap<number, string>;
  /** Each member's index into the palette. */
  readonly colors: ReadonlyMap<number, number>;
  readonly regions?: Regions;
  readonly display: Display;
  /** Of all edges at all times. Scales go by these, so that filters leave the scales alone. */
  readonly weighing: Weighing;
  /** By edge, within the time window. Undefined where it was left empty. */
  readonly weights: (number | undefined)[];
  /** See `Visibility` for these. */
  readonly flows: Float64Array;
  readonly missingFlows: Uint8Array;
  readonly hiddenFlows: Uint8Array;
  readonly hiddenTies: Uint8Array;
  readonly hiddenNodes: Uint8Array;
  readonly hiddenEdges: Uint8Array;
  readonly hiddenZeros: number;
  readonly weakTieCount: number;
  readonly #model: Model;
  #within?: Measures;
  #isPartial?: boolean;
  #growth?: Record<Items, Float64Array>;

  constructor(model: Model, given: Display) {
    this.#model = model;
    this.network = model.network;
    this.graph = model.network.graph;
    this.columns = model.columns;
    this.scene = model.scene;
    this.names = model.names;
    this.colors = model.colors;
    this.regions = model.regions;
    // Leaders' names depend on it.
    this.display = given;
    const display = (this.display = withPresentNames(this, given));
    this.weighing = model.columns.weighing(display.weightBy).value;
    const left = inWindow(model.columns, display);
    this.weights = left.weights;
    for (const filter of display.filters.filter(isNarrowing)) {
      const [passes, hidden] = [testOf(filter), filter.of === 'nodes' ? left.hiddenNodes : left.hiddenEdges];
      this.wholeValues(filter)?.forEach((value, index) => (hidden[index] |= Number(!passes(value))));
    }
    ({
      flows: this.flows,
      missingFlows: this.missingFlows,
      hiddenFlows: this.hiddenFlows,
      hiddenTies: this.hiddenTies,
      hiddenNodes: this.hiddenNodes,
      hiddenEdges: this.hiddenEdges,
      hiddenZeros: this.hiddenZeros,
      weakTieCount: this.weakTieCount,
    } = visibilityOf(model, display, left));
  }

  /** The scope once the metrics that its display reads are known. */
  static async measured(model: Model, display: Display, options?: MeasureOptions): Promise<Scope> {
    const names = metricsOf(display);
    // Filters read the whole network's, and decide what is shown.
    for (const name of names) await model.columns.measure(name, display, options);
    const scope = new Scope(model, display);
    for (const name of names) await scope.measure(name, options);
    return scope;
  }

  /** The same picture under other settings. */
  with(changes: Partial<Display>): Scope {
    const isSame = Object.keys(newsIn(changes, this.display)).length === 0;
    return isSame ? this : new Scope(this.#model, { ...this.display, ...changes });
  }

  /** The whole network with nothing hidden, by its own numbers. */
  get whole(): Weighed {
    const { whole } = this.columns;
    const { weights } = whole.weighing(this.display.weightBy).value;
    return { network: whole.network, weights, currency: this.currency };
  }

  /** Whether an edit of the drawing may have changed it. */
  get isOutdated(): boolean {
    const { display } = this;
    return (
      this.regions !== this.#model.regions ||
      nodeColumnsOf(display).some(
        (name) => (this.measuresShown || !metricOf(name)) && builtIn('nodes', name)?.readsClusters,
      ) ||
      (!display.showAllTies && this.isOneBlock !== this.weakTieCount > 0)
    );
  }

  /** Whether the free nodes are one dense block, of which a backbone is enough. */
  get isOneBlock(): boolean {
    return weakTies(this.network, this.flows, this.scene.clusterOf) !== undefined;
  }

  get isWeighted(): boolean {
    return this.weighing.isWeighted;
  }

  /** The attribute that names the weights' currencies, if there are several. Another column of weights may be converted. */
  get currency(): string | undefined {
    const { currency } = this.columns;
    const read = currency && this.columns.weighing().value.weights;
    const { weights } = this.weighing;
    const isRead = read && (read === weights || read.every((weight, edge) => weight === weights[edge]));
    return isRead && this.isWeighted ? currency : undefined;
  }

  get hidesAny(): boolean {
    return this.hiddenEdges.includes(1) || this.hiddenNodes.includes(1);
  }

  /** Whether it leaves anything out by choice. Edges of weight zero, which are hidden unasked, do not count. */
  get isPartial(): boolean {
    const { columns, display, hiddenNodes, hiddenEdges } = this;
    return (this.#isPartial ??=
      columns.part !== undefined ||
      display.time !== null ||
      hiddenNodes.includes(1) ||
      hiddenEdges.length - countShown(hiddenEdges) > this.hiddenZeros);
  }

  /** Whether its metrics are of what is shown, and that is not all. */
  get measuresShown(): boolean {
    return this.display.measure === 'shown' && this.isPartial;
  }

  /** That of the time window's column, or of the likeliest. */
  get timeline(): Timeline | undefined {
    return this.timelineOf(this.display.time?.by);
  }

  get window(): Span | undefined {
    const { time } = this.display;
    return time && this.timeline ? spanBetween(this.timeline, time) : undefined;
  }

  /** How the time window differs from the one before it, if there is such a one. */
  get growth(): Record<Items, Float64Array> | undefined {
    return (this.#growth ??= growthOf(this));
  }

  /** By cluster, its index into `HUES`, if colour means community. */
  get hues(): ReadonlyMap<number, number> | undefined {
    const { hues, keepsMemberColors } = this.#model;
    const by = this.display.ringColors || (keepsMemberColors ? 'member' : 'community');
    const hasAll =
      this.scene.isRouted && !this.regions && hues.size > 0 && this.scene.clusters.size <= MAX_HUED;
    return hasAll && by === 'community' ? hues : undefined;
  }

  get core(): Core {
    return this.#model.engine.core;
  }

  /** The edges in view, for the core to follow. They keep to the order of time if that is asked and they have dates. */
  transfers({ inOrder, days }: TimeOrder): Dated {
    const timeline = inOrder && hasDates(this.timeline) ? this.timeline : undefined;
    return transfersOf(this, timeline, { days, window: this.window });
  }

  timelineOf(by: string | undefined): Timeline | undefined {
    return this.columns.timeline(by, this.display.dateOrder);
  }

  hidden(of: Items): Uint8Array {
    return of === 'nodes' ? this.hiddenNodes : this.hiddenEdges;
  }

  /** The indices of the nodes or edges in view. */
  shown(of: Items): number[] {
    const hidden = this.hidden(of);
    return [...hidden.keys()].filter((index) => !hidden[index]);
  }

  /** The built-in columns that say something of this network. */
  builtIn(of: Items): BuiltIn[] {
    return BUILT_IN[of].filter((column) => column.isOffered?.(this) ?? true);
  }

  /** Reads any column, a cell at a time. Nothing for a metric that is yet to be worked out. */
  reader(of: Items, name: string): Reader | undefined {
    const [column, items] = [builtIn(of, name), this.graph[of]];
    if (this.countsPapers(of, name)) return this.#paperCounter();
    return column ? column.reader(this) : (index) => attributeOf(items[index], name);
  }

  /** The same for all cells, in the order of the nodes or edges. */
  values(of: Items, name: string): readonly unknown[] | undefined {
    if (!builtIn(of, name) && !this.countsPapers(of, name)) return this.columns.values(of, name);
    const read = this.reader(of, name);
    return read && this.graph[of].map((_, index) => read(index));
  }

  /** The same with the whole network's metrics. A filter takes these, as those of what is shown would depend on it. */
  wholeValues({ of, by }: Pick<Filter, 'of' | 'by'>): readonly unknown[] | undefined {
    const column = builtIn(of, by);
    if (!column?.metric) return column ? this.values(of, by) : this.columns.values(of, by);
    const values = this.columns.measured(column.metric, this.display)?.values;
    return values && Array.from(values, (value) => (column.isNumeric ? value : String(value)));
  }

  /** Nothing until it has been asked for, or while a slow one is yet to be worked out for this scope. */
  measured(name: MetricName): Measured | undefined {
    const whole = this.columns.measured(name, this.display);
    return whole && this.#isOfShown(name) ? this.shownMeasures.quick(this.core, name, this.display) : whole;
  }

  /** The whole network's is worked out too, so that it is always at hand. */
  async measure(name: MetricName, options?: MeasureOptions): Promise<Measured> {
    const whole = await this.columns.measure(name, this.display, options);
    return this.#isOfShown(name) ? this.shownMeasures.measure(name, this.display, options) : whole;
  }

  get shownMeasures(): Measures {
    return (this.#within ??= this.columns.within(this));
  }

  /** The edges of a flow that are in view, or all of them if the whole flow is hidden. */
  edgesOfFlow(flow: number): number[] {
    const { network, hiddenEdges, hiddenFlows } = this;
    return [...network.edgesOf.at(flow >> 1)].filter(
      (edge) => flowOfEdge(network, edge) === flow && hiddenEdges[edge] === hiddenFlows[flow],
    );
  }

  /** A tie's directions that are in view. */
  shownFlows(tie: number): number[] {
    return [2 * tie, 2 * tie + 1].filter((flow) => !this.hiddenFlows[flow]);
  }

  /** The number of a node's ties in the whole network. */
  wholeDegree(node: number): number {
    return this.columns.whole.network.degree(this.columns.inWhole('nodes', node));
  }

  /** Those that a tie in view leads to. */
  neighboursOf(node: number): number[] {
    const ties = this.network.tiesAt.at(node).filter((tie) => !this.hiddenTies[tie]);
    return Array.from(ties, (tie) => this.network.across(tie, node));
  }

  labelOf(node: number): string {
    const { network } = this;
    const { labelBy } = this.display;
    return (labelBy && textOf(attributeOf(network.graph.nodes[node], labelBy))) || network.labelOf(node);
  }

  /** The member with the most neighbours. */
  leaderOf({ interior }: Cluster): number {
    const { network } = this;
    return interior.members.reduce((best, node) =>
      network.degree(node) > network.degree(best) ? node : best,
    );
  }

  nameOf(cluster: Cluster): string {
    return (
      this.names.get(cluster.id) ??
      `${this.labelOf(this.leaderOf(cluster))} and ${cluster.interior.members.length - 1} more`
    );
  }

  shownMembers({ members }: Interior): number[] {
    return members.filter((node) => !this.hiddenNodes[node]);
  }

  showsCluster({ interior }: Cluster): boolean {
    return interior.members.some((node) => !this.hiddenNodes[node]);
  }

  #isOfShown(name: MetricName): boolean {
    return this.measuresShown && !METRICS[name].isGrouping;
  }

  #paperCounter(): Reader {
    const { columns, window, timeline } = this;
    const isInWindow = (year?: number): boolean =>
      !window || timeline?.by !== 'years' || overlaps(timeline.spanOf(year), window);
    const shown = new Set(this.shown('edges').map((edge) => columns.inWhole('edges', edge)));
    return (node) =>
      countPapers(
        columns.whole.network,
        columns.inWhole('nodes', node),
        (edge) => shown.has(edge),
        isInWindow,
      );
  }

  /** Whether a column is a bibliography's count of papers, and follows the scope. */
  countsPapers(of: Items, name: string): boolean {
    return (
      of === 'nodes' &&
      name === PAPERS &&
      this.measuresShown &&
      isBibliography(this.columns.whole.network.graph)
    );
  }
}
