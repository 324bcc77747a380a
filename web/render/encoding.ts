import { flowOfEdge } from '../diagram/network/flows.js';
import { type Network } from '../diagram/network/network.js';
import { PALETTE } from '../diagram/palette.js';
import type { ChordScale } from '../diagram/scene/chord-ends.js';
import type { FlatScene } from '../diagram/scene/flat-scene.js';
import { sizeScale } from '../state/scales/size-scale.js';
import { columnScale, type ColumnScale } from '../state/scales/value-colors.js';
import type { Scope } from '../state/scope/scope.js';
import type { Display } from '../state/settings/settings.js';
import { Hierarchy } from './hierarchy.js';
import { Hues } from './hues.js';
import { RegionMap } from './map/region-map.js';
import { RingScales } from './rings/scales.js';
import type { Theme } from './theme.js';

/** For a flow whose edges are of different groups. It is darker than the palette, and than missing values. */
export const MIXED = '#56607a';

/** Making an encoding for so many takes a few milliseconds. */
const MAX_FOLLOWING_TIES = 50_000;

/** So many strands can still be followed one by one. Chosen by eye. */
const MAX_FOLLOWED_STRANDS = 36;

const hasManyStrands = ({ links }: FlatScene, hiddenTies: Uint8Array): boolean =>
  [...links.strands()].filter(([tie]) => !hiddenTies[tie]).length > MAX_FOLLOWED_STRANDS;

export interface EdgeColors {
  /** By edge. */
  scale: ColumnScale;
  /** By flow, from its edges in view: the colour that they share, or else that of their mean, or else `MIXED`. */
  flows: (string | undefined)[];
  /** The number of flows whose edges differ. */
  mixedCount: number;
}

function edgeColorsOf({ network, hiddenEdges }: Scope, scale: ColumnScale): EdgeColors {
  const { values } = scale;
  const flows = Array<string | undefined>(2 * network.tieCount);
  const [means, counts] = [0, 1].map(() => new Float64Array(flows.length));
  const mixed = new Set<number>();
  scale.colors.forEach((color, edge) => {
    if (hiddenEdges[edge]) return;
    const flow = flowOfEdge(network, edge);
    if ((flows[flow] ??= color) !== color) mixed.add(flow);
    if (!Number.isFinite(values[edge])) return;
    const count = ++counts[flow];
    means[flow] += (values[edge] as number) / count - means[flow] / count;
  });
  for (const flow of mixed) flows[flow] = scale.ramp?.colorOf(means[flow]) ?? MIXED;
  return { scale, flows, mixedCount: mixed.size };
}

/** What a display makes of each node and tie in a scope: its colour, size and thickness. Painters read only this. */
export class Encoding {
  readonly scope: Scope;
  readonly network: Network;
  readonly display: Display;
  /** The scope's, or a turned copy that follows it. */
  readonly scene: FlatScene;
  /** The number of flows that are negative or missing. */
  readonly dashedCount: number;
  readonly chordScale: ChordScale;
  readonly thicknessOf: (weight: number) => number;
  /** That of each tie's heavier direction in view. */
  readonly thickness: Float32Array;
  /** By node, its neighbours that the filters leave. */
  readonly shownDegrees: Int32Array;
  readonly hierarchy: Hierarchy;
  /** The values of the columns that colour and size the nodes, once they are known. */
  readonly mapped = new Map<string, readonly unknown[]>();
  readonly scale?: ColumnScale;
  /** By node, if sizes show a column (`sizeScale`). */
  readonly sizes?: Float64Array;
  readonly edgeColors?: EdgeColors;
  /** A large network's regions, unless they are switched off. */
  readonly map?: RegionMap;
  /** Set if colour means community. */
  readonly hues?: Hues;
  /** Whether routed links are bands from afar. */
  readonly hasBands: boolean;
  #rings?: RingScales;

  /** It takes over the scales of a `previous` one that still hold, which a timeline would else make at each step. */
  constructor(scope: Scope, scene = scope.scene, previous?: Encoding) {
    const { network, display, regions, flows, hiddenFlows, missingFlows, hiddenTies } = scope;
    const { chordScale, thicknessOf } = scope.weighing;
    this.scope = scope;
    this.network = network;
    this.display = display;
    this.scene = scene;
    this.chordScale = chordScale;
    this.thicknessOf = thicknessOf;

    this.thickness = new Float32Array(network.tieCount);
    let dashedCount = 0;
    for (let flow = 0; flow < flows.length; flow++) {
      if (hiddenFlows[flow]) continue;
      if (flows[flow] < 0 || missingFlows[flow]) dashedCount++;
      const thickness = thicknessOf(flows[flow]);
      if (thickness > this.thickness[flow >> 1]) this.thickness[flow >> 1] = thickness;
    }
    this.dashedCount = dashedCount;

    this.shownDegrees = new Int32Array(network.nodeCount).map((_, node) => network.degree(node));
    for (let tie = 0; tie < network.tieCount; tie++) {
      if (!hiddenTies[tie] || network.tieSource[tie] === network.tieTarget[tie]) continue;
      this.shownDegrees[network.tieSource[tie]]--;
      this.shownDegrees[network.tieTarget[tie]]--;
    }

    this.scale = columnScale(scope, 'nodes', display.colorBy, previous?.scale);
    const sizeValues = display.sizeBy ? scope.values('nodes', display.sizeBy) : undefined;
    this.sizes = sizeValues && sizeScale(sizeValues);
    this.hierarchy = new Hierarchy(scope, this.shownDegrees, this.sizes);
    const hues = this.scale ? undefined : scope.hues;
    this.hues = hues && new Hues(scope, hues, this.hierarchy);
    if (this.scale) this.mapped.set(display.colorBy, this.scale.values);
    if (sizeValues) this.mapped.set(display.sizeBy, sizeValues);
    const edgeScale = columnScale(scope, 'edges', display.edgeColorBy, previous?.edgeColors?.scale);
    this.edgeColors = edgeScale && edgeColorsOf(scope, edgeScale);
    // A band could not show the colours of edges, and with members' colours it is the lanes that tell whose a link is.
    this.hasBands = scope.hues !== undefined && !edgeScale && hasManyStrands(scene, hiddenTies);
    this.map = regions && display.showMap ? new RegionMap(this, regions.of) : undefined;
  }

  get rings(): RingScales {
    return (this.#rings ??= new RingScales(this.scope, this.sizes));
  }

  /** Whether an edit calls for another. A map's colours and scales hardly depend on one cluster, and take long. */
  get followsEdits(): boolean {
    return !this.scope.regions && this.network.tieCount <= MAX_FOLLOWING_TIES;
  }

  /** The colour of a node's community or region, if that is what colour means. */
  hueOf(node: number): string | undefined {
    return this.scale ? undefined : (this.hues?.of(node) ?? this.map?.colorOf(node));
  }

  arcColor(node: number, theme?: Theme): string {
    const index = this.scope.colors.get(node) ?? 0;
    return (
      this.scale?.colors[node] ??
      this.hues?.toneOf(node, theme) ??
      this.map?.colorOf(node, index) ??
      PALETTE[index]
    );
  }
}
