import type { Reader } from '../../diagram/columns/attributes.js';
import type { Columns } from '../../diagram/columns/columns.js';
import type { Measured, MeasureOptions } from '../../diagram/columns/measure.js';
import type { Weighing } from '../../diagram/columns/weighing.js';
import type { Model } from '../../diagram/model/model.js';
import type { Regions } from '../../diagram/model/regions.js';
import { weakTies } from '../../diagram/network/backbone.js';
import { flowOfEdge } from '../../diagram/network/flows.js';
import { attributeOf, textOf, type Network } from '../../diagram/network/network.js';
import type { Cluster, FlatScene, Interior } from '../../diagram/scene/flat-scene.js';
import type { Graph, Items } from '../../graph.js';
import type { MetricName } from '../../jobs/metrics.js';
import { newsIn, nodeColumnsOf } from '../settings/display.js';
import type { Display } from '../settings/settings.js';
import { isNarrowing } from '../settings/values.js';
import { BUILT_IN, builtIn, metricOf, metricsOf, type BuiltIn } from './built-in.js';
import { inWindow, testOf } from './filters.js';
import { visibilityOf } from './visibility.js';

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

  constructor(model: Model, display: Display) {
    this.#model = model;
    this.network = model.network;
    this.graph = model.network.graph;
    this.columns = model.columns;
    this.scene = model.scene;
    this.names = model.names;
    this.colors = model.colors;
    this.regions = model.regions;
    this.display = display;
    this.weighing = model.columns.weighing(display.weightBy).value;
    const left = inWindow(model.columns, display);
    this.weights = left.weights;
    for (const filter of display.filters.filter(isNarrowing)) {
      const [passes, hidden] = [testOf(filter), filter.of === 'nodes' ? left.hiddenNodes : left.hiddenEdges];
      this.values(filter.of, filter.by)?.forEach((value, index) => (hidden[index] |= Number(!passes(value))));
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
    for (const name of metricsOf(display))
      await model.columns.measure(name, { ...options, weightBy: display.weightBy });
    return new Scope(model, display);
  }

  /** The same picture under other settings. */
  with(changes: Partial<Display>): Scope {
    const isSame = Object.keys(newsIn(changes, this.display)).length === 0;
    return isSame ? this : new Scope(this.#model, { ...this.display, ...changes });
  }

  /** Whether an edit of the drawing may have changed it. */
  get isOutdated(): boolean {
    const { display } = this;
    return (
      this.regions !== this.#model.regions ||
      nodeColumnsOf(display).some((name) => !metricOf(name) && builtIn('nodes', name)?.readsClusters) ||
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

  get hidesAny(): boolean {
    return this.hiddenEdges.includes(1) || this.hiddenNodes.includes(1);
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
    return column ? column.reader(this) : (index) => attributeOf(items[index], name);
  }

  /** The same for all cells, in the order of the nodes or edges. */
  values(of: Items, name: string): readonly unknown[] | undefined {
    if (!builtIn(of, name)) return this.columns.values(of, name);
    const read = this.reader(of, name);
    return read && this.graph[of].map((_, index) => read(index));
  }

  measured(name: MetricName): Measured | undefined {
    return this.columns.measured(name, this.display.weightBy);
  }

  measure(name: MetricName, options?: MeasureOptions): Promise<Measured> {
    return this.columns.measure(name, { ...options, weightBy: this.display.weightBy });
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
}
