import type { ChordScale, RingWidths } from '../../diagram/scene/chord-ends.js';
import type { Cluster, FlatScene, Interior } from '../../diagram/scene/flat-scene.js';
import { flowOfEdge } from '../../diagram/network/flows.js';
import { attributeOf, textOf, type Network } from '../../diagram/network/network.js';
import { PALETTE } from '../../diagram/palette.js';
import type { Regions } from '../../diagram/model/regions.js';
import { colorScale, type ColorScale } from '../../state/scales/color-scale.js';
import { metricOf, valuesOf } from '../../state/scope/built-in.js';
import type { Display } from '../../state/settings.js';
import { edgeColorsOf, type EdgeColors } from './edge-colors.js';
import { mapCode, type NetworkMap } from '../map/network-map.js';
import { sizeScale } from '../../state/scales/size-scale.js';
import { withValueColors } from '../../state/scales/value-colors.js';
import { visibilityOf } from '../../state/scope/visibility.js';
import { weighingOf } from '../../diagram/columns/weighing.js';

/** A counting sort, which keeps nodes of one degree in their order. */
export function nodesByDegree(degrees: Int32Array): Int32Array {
  const places = new Int32Array(degrees.length + 2);
  for (let node = 0; node < degrees.length; node++) places[degrees[node]]++;
  for (let degree = degrees.length; degree >= 0; degree--) places[degree] += places[degree + 1];
  const ranking = new Int32Array(degrees.length);
  for (let node = degrees.length - 1; node >= 0; node--) ranking[--places[degrees[node]]] = node;
  return ranking;
}

/** All that painters may read of a diagram. They cannot edit it, and never reach the model. */
export interface SceneData {
  network: Network;
  scene: FlatScene;
  /** By cluster. */
  names: ReadonlyMap<number, string>;
  /** Each node's index into the palette. */
  colors: ReadonlyMap<number, number>;
  /** Those of a large network's automatic layout. Any step may replace them. */
  readonly regions?: Regions;
}

/** What a display makes of each node and tie: its text, colour and thickness, and whether it shows at all. */
export class Encoding {
  readonly network: Network;
  readonly scene: FlatScene;
  readonly names: ReadonlyMap<number, string>;
  readonly #colors: ReadonlyMap<number, number>;
  readonly #data: SceneData;
  readonly display: Display;
  /** See `Visibility`, for these and for what else is hidden. */
  readonly flows: Float64Array;
  readonly weights: (number | undefined)[];
  readonly hiddenFlows: Uint8Array;
  readonly missingFlows: Uint8Array;
  readonly hiddenZeros: number;
  readonly weakTieCount: number;
  /** The number of flows that are negative or missing. */
  readonly dashedCount: number;
  /** The whole weights of the flows that have one. Scales go by these, so that filters leave the scales alone. */
  readonly knownWeights: Float64Array;
  readonly chordScale: ChordScale;
  readonly #chordWidths = new WeakMap<Interior, RingWidths>();
  readonly thicknessOf: (weight: number) => number;
  /** That of each tie's heavier direction in view. */
  readonly thickness: Float32Array;
  readonly isWeighted: boolean;
  readonly hiddenNodes: Uint8Array;
  readonly hiddenTies: Uint8Array;
  readonly hiddenEdges: Uint8Array;
  /** By node, its neighbours that the filters leave. */
  readonly shownDegrees: Int32Array;
  /** Most such neighbours first. */
  readonly ranking: Int32Array;
  /** The values of the columns that colour and size the nodes, once they are known. */
  readonly mapped = new Map<string, unknown[]>();
  readonly scale?: ColorScale;
  /** By node, if sizes show an attribute (`sizeScale`). */
  readonly sizes?: Float64Array;
  readonly edgeColors?: EdgeColors;

  constructor(data: SceneData, display: Display) {
    const { network, scene, names, colors } = data;
    this.#data = data;
    this.network = network;
    this.scene = scene;
    this.names = names;
    this.#colors = colors;
    this.display = display;
    const whole = weighingOf(network, display.weightBy);
    const visibility = visibilityOf(this, whole.flows);
    const { flows, hiddenFlows, missingFlows } = visibility;
    this.flows = flows;
    this.weights = visibility.weights;
    this.hiddenFlows = hiddenFlows;
    this.missingFlows = missingFlows;
    this.hiddenZeros = visibility.hiddenZeros;
    this.weakTieCount = visibility.weakTieCount;
    this.hiddenNodes = visibility.hiddenNodes;
    this.hiddenTies = visibility.hiddenTies;
    this.hiddenEdges = visibility.hiddenEdges;
    this.knownWeights = whole.known;
    this.thicknessOf = whole.thicknessOf;
    this.isWeighted = whole.isWeighted;
    this.chordScale = whole.chordScale;
    this.thickness = new Float32Array(network.tieCount);
    let dashedCount = 0;
    for (let flow = 0; flow < flows.length; flow++) {
      if (hiddenFlows[flow]) continue;
      if (flows[flow] < 0 || missingFlows[flow]) dashedCount++;
      const thickness = whole.thicknessOf(flows[flow]);
      if (thickness > this.thickness[flow >> 1]) this.thickness[flow >> 1] = thickness;
    }
    this.dashedCount = dashedCount;
    this.shownDegrees = new Int32Array(network.nodeCount).map((_, node) => network.degree(node));
    for (let tie = 0; tie < network.tieCount; tie++) {
      if (!this.hiddenTies[tie] || network.tieSource[tie] === network.tieTarget[tie]) continue;
      this.shownDegrees[network.tieSource[tie]]--;
      this.shownDegrees[network.tieTarget[tie]]--;
    }
    this.ranking = nodesByDegree(this.shownDegrees);
    const [colorValues, sizeValues] = [display.colorBy, display.sizeBy].map((by) => {
      const values = by && (this.mapped.get(by) ?? valuesOf(this, 'nodes', by));
      if (values) this.mapped.set(by, values);
      return values;
    });
    this.scale = colorValues
      ? withValueColors(
          colorScale(colorValues, display.colorBy, Boolean(metricOf(display.colorBy))),
          display.colorBy,
          display,
        )
      : undefined;
    this.sizes = sizeValues ? sizeScale(sizeValues) : undefined;
    this.edgeColors = display.edgeColorBy ? edgeColorsOf(this, visibility) : undefined;
  }

  /** As they are now, like the scene and the names. Cleaning makes the encoding stale, and it then has none. */
  get regions(): Regions | undefined {
    return this.#data.network === this.network ? this.#data.regions : undefined;
  }

  /** The map, if there are regions and they are shown. */
  get map(): NetworkMap | undefined {
    return this.display.showMap ? mapCode.loaded?.mapOf(this) : undefined;
  }

  get hidesAny(): boolean {
    return this.hiddenEdges.includes(1) || this.hiddenNodes.includes(1);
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

  labelOf(node: number): string {
    const { network } = this;
    const { labelBy } = this.display;
    return (labelBy && textOf(attributeOf(network.graph.nodes[node], labelBy))) || network.labelOf(node);
  }

  arcColor(node: number): string {
    const index = this.#colors.get(node) ?? 0;
    return this.scale?.colors[node] ?? this.map?.colorOf(node, index) ?? PALETTE[index];
  }

  chordWidths(interior: Interior): RingWidths {
    const widths = this.#chordWidths.get(interior) ?? this.chordScale.widthsIn(interior, this.flows);
    this.#chordWidths.set(interior, widths);
    return widths;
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
