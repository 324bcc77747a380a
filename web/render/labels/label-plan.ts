// The labels of a large network as a map has them, after Been, Daiches and Yap's dynamic map labelling: each has a
// rank, one side, and a zoom from which it may show. None of these depends on the camera. Sides are chosen when
// first asked for: the foremost labels' in the order of rank and clear of each other, the rest each on its own.
import Flatbush from 'flatbush';
import { bearing, emptyBox, extend, polar, type Box } from '../../diagram/geometry.js';
import { NO_CLUSTER, type Cluster } from '../../diagram/scene/flat-scene.js';
import type { Point } from '../../diagram/types.js';
import type { Task } from '../../slices.js';
import { ARCS_FROM, RenderContext } from '../context.js';
import { HUBS } from '../hierarchy.js';
import { MATRIX_HALF_SIDE } from '../rings/matrix-shapes.js';
import { memberPoint } from '../screen/transition.js';
import { Captions } from './captions.js';
import type { Caption, TextMeasurer } from './measurer.js';
import { clearFrom, clearOfAll, sweep, type Due, type Pinned } from './pinned.js';
import { directionsAwayFrom, GAP, levelSpot, radialSpot, type Spot } from './spots.js';

/** Square pixels of the drawing for each label that may show: about 50 on a laptop's first screen. Chosen by eye. */
const AREA_PER_LABEL = 16_000;
/** Past the first screen, labels get less area each, since ever more of them find no place. Chosen by eye. */
const CROWDING = 0.65;
/** From this length of a typical link on the screen, every node may be named. */
const ALL_FROM_SPACING = 30;
/** The room of a small laptop, in which the hubs should all be named. */
const FIRST_SCREEN = { width: 1000, height: 640 };
/** So many labels are level if they can be: about those of the first screen. */
const LEVEL = 64;
/** So many may stand off on a tick. */
const TICKED = 24;
/** So many choose their sides clear of each other, which is quadratic. */
export const FOREMOST = 300;
/** The rest are many, and try only so many sides. */
const MINOR_SIDES = 3;
/** In pixels: from one line to four. */
const TICKS = [16, 32, 50, 72];
/** In characters. A label cannot be cut to suit its neighbours, as it would change with the zoom. */
const LENGTH = 32;
/** A ring of more members has no room for level labels all round. */
const MAX_LEVEL_MEMBERS = 10;

/** A label's way to stand by its node. */
export interface Side extends Pinned {
  /** In pixels from the pin, beside a dot of this radius. */
  spotAt(radius: number): Spot;
  hasTick: boolean;
}

export interface Planned extends Side, Due {
  caption: Caption;
}

export class LabelPlan {
  /** The nodes that may be named, by rank. */
  readonly nodes: Int32Array;
  readonly #context: RenderContext;
  readonly #captions: Captions;
  readonly #clusters: Cluster[];
  readonly #index?: Flatbush;
  /** So many, the hubs and the leaders of regions, cover a cluster rather than wait. */
  readonly #musts: number;
  readonly #area: number;
  readonly #firstZoom: number;
  readonly #closest: RenderContext;
  readonly #names: readonly Due[];
  readonly #foremost: Planned[] = [];
  readonly #others = new Map<number, Planned>();

  /** Labels keep off the `names` of regions. */
  constructor(context: RenderContext, measurer: TextMeasurer, nodes: Int32Array, names: readonly Due[]) {
    const { encoding } = context.style;
    const { scene } = encoding;
    this.#context = context;
    this.#closest = this.#contextAt(1e6);
    this.#captions = new Captions(context, measurer);
    this.nodes = nodes;
    this.#names = names;
    this.#musts =
      nodes.subarray(0, LEVEL).findLastIndex((node, rank) => rank < HUBS || encoding.map?.isLeader(node)) + 1;
    this.#clusters = [...scene.clusters.values()].filter((cluster) => encoding.scope.showsCluster(cluster));
    const box = emptyBox();
    for (const node of this.nodes)
      if (scene.clusterOf[node] === NO_CLUSTER)
        extend(box, scene.positions[2 * node], scene.positions[2 * node + 1], scene.unit);
    if (this.#clusters.length > 0) this.#index = new Flatbush(this.#clusters.length);
    for (const { x, y, radius } of this.#clusters) {
      this.#index?.add(x - radius, y - radius, x + radius, y + radius);
      extend(box, x, y, radius);
    }
    this.#index?.finish();
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    this.#firstZoom = Math.min(FIRST_SCREEN.width / width, FIRST_SCREEN.height / height);
    // A long, thin drawing has the space on either side for its labels.
    this.#area = Math.max(width * height, Math.max(width, height) ** 2 / 2);
  }

  /** The zoom from which the view has room for a label of this rank. It never falls with the rank. */
  floorOf(rank: number): number {
    const count =
      rank < this.#musts
        ? (rank + 1) / 2
        : rank < LEVEL
          ? rank + 1
          : LEVEL * ((rank + 1) / LEVEL) ** CROWDING;
    return Math.min(
      Math.sqrt((count * AREA_PER_LABEL) / this.#area),
      ALL_FROM_SPACING / this.#context.frame.unit,
    );
  }

  /** How many labels the view has room for at a zoom. */
  countAt(k: number): number {
    let [low, high] = [0, this.nodes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.floorOf(middle) <= k) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Chooses the sides of some labels, and pauses after each that had none yet. */
  *choose(ranks: number[]): Task {
    for (const rank of ranks) {
      while (this.#foremost.length < Math.min(rank + 1, FOREMOST)) yield void this.at(this.#foremost.length);
      if (rank >= FOREMOST && !this.#others.has(rank)) yield void this.at(rank);
    }
  }

  at(rank: number): Planned {
    if (rank >= FOREMOST) {
      const planned = this.#others.get(rank) ?? this.#choose(rank, []);
      this.#others.set(rank, planned);
      return planned;
    }
    while (this.#foremost.length <= rank)
      this.#foremost.push(this.#choose(this.#foremost.length, this.#foremost));
    return this.#foremost[rank];
  }

  /** The sides that a label could take, best first. */
  *sidesOf(rank: number, caption: Caption): Generator<Side> {
    const { network, frame, style } = this.#context;
    const node = this.nodes[rank];
    const home = style.encoding.scene.homeOf(node);
    const [least, most] = home
      ? [0, 0]
      : [this.#contextAt(this.floorOf(rank)).nodeRadius(node), this.#closest.nodeRadius(node)];
    const side = (pin: Point, direction: number, tick = 0, isRadial = false): Side => {
      const spotAt = (radius: number): Spot =>
        isRadial
          ? radialSpot({ x: 0, y: 0, radius }, direction, caption)
          : levelSpot({ x: 0, y: 0, radius }, direction, caption, GAP + tick);
      // A dot grows with the zoom, and pushes its label out. The box holds all of that way.
      const [near, far] = [spotAt(least), spotAt(most)];
      const box = {
        x: (near.x + far.x) / 2,
        y: (near.y + far.y) / 2,
        halfWidth: near.halfWidth + Math.abs(far.x - near.x) / 2,
        halfHeight: near.halfHeight + Math.abs(far.y - near.y) / 2,
        angle: near.angle,
      };
      return { pin, box, spotAt, hasTick: tick > 0 };
    };
    let ways: [Point, number][];
    if (!home) {
      const pin = style.encoding.scene.positionOf(node);
      const links = [...network.tiesAt.at(node).subarray(0, 24)]
        .filter((tie) => frame.links.has(tie))
        .map((tie) => frame.links.heading(tie, network.tieSource[tie] === node ? 0 : 1));
      ways = directionsAwayFrom(links).map((direction) => [pin, direction]);
    } else if (home.interior.view === 'collapsed') {
      ways = directionsAwayFrom([]).map((direction) => [polar(home, home.radius, direction), direction]);
    } else if (home.interior.view === 'matrix') {
      const { y } = memberPoint(home, node);
      const half = MATRIX_HALF_SIDE * home.radius;
      ways = [
        [{ x: home.x - half, y }, Math.PI],
        [{ x: home.x + half, y }, 0],
      ];
    } else {
      const direction = bearing(home, memberPoint(home, node));
      ways = [[polar(home, home.radius + home.lanes, direction), direction]];
      if (rank >= LEVEL && home.interior.members.length > MAX_LEVEL_MEMBERS) yield side(...ways[0], 0, true);
    }
    for (const way of ways) yield side(...way);
    if (rank >= LEVEL && home?.interior.view === 'chord') yield side(...ways[0], 0, true);
    for (const tick of rank < TICKED ? TICKS : [])
      for (const [pin, direction] of ways)
        for (const swing of ways.length > 2 ? [0] : [0, -0.6, 0.6, -1.2, 1.2, -1.7, 1.7])
          yield side(pin, direction + swing, tick);
  }

  /** The first side that is clear by the time that the label is due, or else that which is clear soonest. */
  #choose(rank: number, before: Planned[]): Planned {
    const caption = this.#captions.ofNode(this.nodes[rank], rank < TICKED ? 2 * LENGTH : LENGTH);
    const floor = this.floorOf(rank);
    const due = Math.max(floor, this.#firstZoom);
    let best: (Planned & { cost: number }) | undefined;
    let tries = rank < FOREMOST ? Infinity : MINOR_SIDES;
    for (const side of this.sidesOf(rank, caption)) {
      if (tries-- === 0) break;
      let from = clearOfAll(side, before, clearOfAll(side, this.#names, floor));
      if (best && from >= best.cost) continue;
      const clear = this.#clearOfClusters(side, due);
      if (rank >= this.#musts) from = Math.max(from, clear);
      // Covering a cluster, or standing in another region, is a little worse than not, and far better than waiting.
      const flaws =
        Number(clear > Math.max(from, due)) + (rank < LEVEL && this.#isAbroad(rank, side, due) ? 2 : 0);
      const cost = Math.max(from, due) * (1 + flaws / 100);
      if (!best || cost < best.cost) best = { ...side, caption, from, cost };
      if (cost <= due) break;
    }
    return best as Planned;
  }

  #isAbroad(rank: number, { pin, box }: Side, k: number): boolean {
    const { map, style } = this.#context;
    const region = map?.regionAt({ x: pin.x + box.x / k, y: pin.y + box.y / k });
    return region !== undefined && region !== style.encoding.scope.regions?.of[this.nodes[rank]];
  }

  /** A cluster that is too small to show its members is a texture, which a label may cover. */
  #clearOfClusters(side: Side, k: number): number {
    const { left, top, right, bottom }: Box = sweep(side, k);
    let clear = 0;
    for (const index of this.#index?.search(left, top, right, bottom) ?? []) {
      const { x, y, radius, interior } = this.#clusters[index];
      const isSquare = interior.view === 'matrix';
      const body = { x, y, radius: isSquare ? MATRIX_HALF_SIDE * radius : radius };
      clear = Math.max(clear, clearFrom(side, body, isSquare, Math.max(k, ARCS_FROM / radius)));
    }
    return clear;
  }

  #contextAt(k: number): RenderContext {
    const { frame, style, camera } = this.#context;
    return new RenderContext(frame, style, { ...camera, k });
  }
}
