// The shapes of regions, in the drawing's units. Each region's members are spread over a grid and blurred. A region
// owns the cells where it is denser than every other and than a floor, so no two overlap, and its outline is the
// contour of that lead. Each region is worked out in a patch of the grid round it, so all cost a few times the grid.
import { blur2 } from 'd3-array';
import { contours } from 'd3-contour';
import { polygonArea, polygonContains } from 'd3-polygon';
import type { Columns } from '../../diagram/columns/columns.js';
import { clamp, emptyBox, extend, type Box } from '../../diagram/geometry.js';
import { MARGIN } from '../../diagram/model/regions.js';
import type { Network } from '../../diagram/network/network.js';
import type { FlatScene } from '../../diagram/scene/flat-scene.js';
import type { Point } from '../../diagram/types.js';
import { Once, type Task } from '../../slices.js';
import { rostersOf } from '../../state/scope/region-names.js';

/** Cells along the longer side. One is about 8 pixels on the first screen. */
const CELLS = 128;
/** Empty cells round the members, into which the blur spreads. */
const PADDING = 12;
/** A region must lead by this share of its own and its rival's density, which leaves a channel between the two. */
const LEAD = 0.07;
/** The floor, as a share of the density in which the median member stands. */
const FLOOR = 0.22;
/** Islands and holes under this share of a region's largest piece are noise. */
const LEAST_PIECE = 0.08;
/** A name keeps off so many of the best-connected nodes, which need room for their own labels. */
const HUBS_AVOIDED = 24;
/** Against a depth of at most 1: what it costs to cover a cell of a cluster, and the foremost hub. Chosen by eye. */
const CLUSTER_COVER = 1.2;
const HUB_COVER = 80;
/** However crowded its region, a name does not flee to the border, where it would seem a neighbour's. */
const MAX_COVER = 0.33;
/** About half a name's width and height on the first screen, in cells. */
const NAME_REACH = [10, 4];

export interface Territory {
  /** Closed lines. Holes run the other way round. */
  outlines: Point[][];
  /** Where its name stands, and its bands end. */
  middle: Point;
  /** That of a circle as large as its largest piece. */
  radius: number;
}

export const holds = ({ outlines }: Territory, { x, y }: Point): boolean =>
  outlines.filter((outline) =>
    polygonContains(
      outline.map((at) => [at.x, at.y]),
      [x, y],
    ),
  ).length %
    2 ===
  1;

class Grid {
  readonly cell: number;
  readonly width: number;
  readonly height: number;
  readonly #box: Box;

  constructor(box: Box, unit: number) {
    const [across, down] = [box.right - box.left, box.bottom - box.top];
    this.#box = box;
    this.cell = Math.max(across, down, unit) / CELLS;
    this.width = Math.ceil(across / this.cell) + 2 * PADDING;
    this.height = Math.ceil(down / this.cell) + 2 * PADDING;
  }

  holds({ x, y }: Point): boolean {
    const [from, to] = [this.pointAt(0, 0), this.pointAt(this.width - 1, this.height - 1)];
    return x > from.x && x < to.x && y > from.y && y < to.y;
  }

  indexAt(x: number, y: number): number {
    const column = Math.floor((x - this.#box.left) / this.cell) + PADDING;
    return column + this.width * (Math.floor((y - this.#box.top) / this.cell) + PADDING);
  }

  pointAt(column: number, row: number): Point {
    return {
      x: this.#box.left + (column - PADDING) * this.cell,
      y: this.#box.top + (row - PADDING) * this.cell,
    };
  }
}

/** The members of a cluster are spread over its disc like a sunflower's seeds, so that it lies whole in its region. */
function placesOf(scene: FlatScene, members: number[]): Float64Array {
  const places = new Float64Array(2 * members.length);
  const seated: number[] = [];
  members.forEach((node, at) => {
    const home = scene.homeOf(node);
    places[2 * at] = home?.x ?? scene.positions[2 * node];
    places[2 * at + 1] = home?.y ?? scene.positions[2 * node + 1];
    if (!home) return;
    const seat = (seated[home.id] = (seated[home.id] ?? -1) + 1);
    const reach = 1.15 * home.radius * Math.sqrt((seat + 0.5) / home.interior.members.length);
    places[2 * at] += reach * Math.cos(2.4 * seat);
    places[2 * at + 1] += reach * Math.sin(2.4 * seat);
  });
  return places;
}

/** One region's density, in the rectangle of the grid that its members' cells blur into. */
class Patch {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly data: Float32Array;
  /** By cell, its index in the grid. */
  readonly cells: Int32Array;

  constructor(grid: Grid, occupied: Int32Array, blur: number) {
    const box = emptyBox();
    for (const cell of occupied) extend(box, cell % grid.width, Math.floor(cell / grid.width), PADDING);
    const left = (this.left = Math.max(0, box.left));
    const top = (this.top = Math.max(0, box.top));
    const width = (this.width = Math.min(grid.width, box.right + 1) - left);
    this.height = Math.min(grid.height, box.bottom + 1) - top;
    const data = (this.data = new Float32Array(width * this.height));
    this.cells = new Int32Array(data.length);
    for (const cell of occupied)
      data[(cell % grid.width) - left + width * (Math.floor(cell / grid.width) - top)]++;
    for (let at = 0; at < data.length; at++) {
      this.cells[at] = left + (at % width) + grid.width * (top + Math.floor(at / width));
      // A crowded cell counts for less, or a dense region would flood its sparse neighbours.
      data[at] = Math.sqrt(data[at]);
    }
    blur2(this, blur);
  }
}

/** The cell of a patch that lies deepest in its region, away from what a name should not cover. */
function deepestCell({ width, height, cells }: Patch, lead: Float32Array, covered: Float32Array): number {
  const depth = lead.map((value) => Number(value > LEAD));
  blur2({ data: depth, width, height }, 8, 6);
  let [best, most] = [-1, -Infinity];
  for (let at = 0; at < depth.length; at++) {
    if (lead[at] <= LEAD || depth[at] <= most) continue;
    const score = depth[at] - MAX_COVER * Math.tanh(covered[cells[at]] / MAX_COVER);
    if (score > most) [best, most] = [at, score];
  }
  return best;
}

/** By cell, how much a name there would hide of hubs and clusters. */
function coverOf(scene: FlatScene, network: Network, members: number[][], grid: Grid): Float32Array {
  const { width, height, cell } = grid;
  const cover = new Float32Array(width * height);
  const add = (at: Point, amount: number): void => {
    if (grid.holds(at)) cover[grid.indexAt(at.x, at.y)] += amount;
  };
  for (const { x, y, radius } of scene.clusters.values()) {
    const steps = Math.min(CELLS, Math.floor(radius / cell));
    for (let row = -steps; row <= steps; row++)
      for (let column = -steps; column <= steps; column++)
        if (Math.hypot(row, column) <= radius / cell)
          add({ x: x + column * cell, y: y + row * cell }, CLUSTER_COVER * Math.min(1, radius / cell));
  }
  members
    .flatMap((each) => each.slice(0, HUBS_AVOIDED))
    .sort((a, b) => network.degree(b) - network.degree(a))
    .slice(0, HUBS_AVOIDED)
    .forEach((node, rank) => add(scene.homeOf(node) ?? scene.positionOf(node), HUB_COVER / (1 + rank / 8)));
  blur2({ data: cover, width, height }, NAME_REACH[0] / 2, NAME_REACH[1] / 2);
  return cover;
}

interface Territories {
  box: Box;
  /** By region. One with no members has none. */
  all: (Territory | undefined)[];
}

const known = new WeakMap<FlatScene, { of: Int32Array; revision: number; territories: Once<Territories> }>();

/** They go by all members, shown or not, so that the map holds still under filters and is not worked out again for each. */
export function territoriesOf(scene: FlatScene, columns: Columns, of: Int32Array): Once<Territories> {
  const last = known.get(scene);
  if (last?.of === of && last.revision === scene.revision) return last.territories;
  const territories = new Once(shapesOf(scene, columns, of));
  known.set(scene, { of, revision: scene.revision, territories });
  return territories;
}

/** `items.map`, with a pause after each. */
function* inSteps<Item, Value>(items: Item[], make: (item: Item, index: number) => Value): Task<Value[]> {
  const values: Value[] = [];
  for (const item of items) yield void values.push(make(item, values.length));
  return values;
}

function* shapesOf(scene: FlatScene, columns: Columns, of: Int32Array): Task<Territories> {
  const members = rostersOf(columns, of).map((roster) => roster.members);
  yield;
  const places = yield* inSteps(members, (each) => placesOf(scene, each));
  const box = emptyBox();
  for (const list of places) for (let at = 0; at < list.length; at += 2) extend(box, list[at], list[at + 1]);
  if (!(box.right >= box.left)) return { box, all: [] };
  const grid = new Grid(box, scene.unit);
  const { width, height } = grid;
  const cells = yield* inSteps(places, (list) =>
    new Int32Array(list.length / 2).map((_, at) => grid.indexAt(list[2 * at], list[2 * at + 1])),
  );
  // Wide enough to bridge a typical link.
  const blur = clamp((0.7 * scene.unit) / grid.cell, 3, 4.5);
  const [first, second] = [0, 1].map(() => new Float32Array(width * height));
  const spread = (occupied: Int32Array): Patch | undefined => {
    if (occupied.length === 0) return undefined;
    const patch = new Patch(grid, occupied, blur);
    for (let at = 0; at < patch.data.length; at++) {
      const cell = patch.cells[at];
      second[cell] = Math.max(second[cell], Math.min(first[cell], patch.data[at]));
      first[cell] = Math.max(first[cell], patch.data[at]);
    }
    return patch;
  };
  const patches = yield* inSteps(cells, spread);
  const sample: number[] = [];
  for (const list of cells) for (let at = 0; at < list.length; at += 4) sample.push(first[list[at]]);
  const usual = Float32Array.from(sample).sort();
  const floor = FLOOR * usual[usual.length >> 1];
  // All keep off the margin.
  const beside: Point[] = [];
  for (let node = 0; node < of.length; node++) {
    const at = of[node] === MARGIN && (scene.homeOf(node) ?? scene.positionOf(node));
    if (at && grid.holds(at)) beside.push(at);
  }
  spread(Int32Array.from(beside, ({ x, y }) => grid.indexAt(x, y)));
  const cover = coverOf(scene, columns.network, members, grid);

  const all = yield* inSteps(patches, (patch, region): Territory | undefined => {
    if (!patch) return undefined;
    const pointAt = (x: number, y: number): Point => grid.pointAt(patch.left + x, patch.top + y);
    const lead = patch.data.map((own, at) => {
      const cell = patch.cells[at];
      const rival = Math.max(floor, own < first[cell] ? first[cell] : second[cell]);
      return (own - rival) / (own + rival);
    });
    const rings = contours()
      .size([patch.width, patch.height])
      .contour(lead as unknown as number[], LEAD)
      .coordinates.flat() as [number, number][][];
    const areas = rings.map((ring) => Math.abs(polygonArea(ring)));
    const largest = Math.max(0, ...areas);
    const deepest = deepestCell(patch, lead, cover);
    return {
      outlines: rings
        .filter((_, index) => areas[index] >= LEAST_PIECE * largest)
        .map((ring) =>
          ring
            .slice(1)
            .filter((_, at) => at % 2 === 0)
            .map(([x, y]) => pointAt(x, y)),
        ),
      // One that is outnumbered everywhere is named at its leader.
      middle:
        deepest < 0
          ? { x: places[region][0], y: places[region][1] }
          : pointAt((deepest % patch.width) + 0.5, Math.floor(deepest / patch.width) + 0.5),
      radius: grid.cell * Math.sqrt(Math.max(largest, 9) / Math.PI),
    };
  });
  return { box, all };
}

/** Places for a name: along the top, where it heads its region, and then ever lower. */
export function placesIn(territory: Territory): Point[] {
  const { middle, radius } = territory;
  const places = [-0.95, -0.8, -0.65, -0.45, 0.8, 0.65, -0.25, 0.45, 0, 0.25].flatMap((down) =>
    [0, -0.2, 0.2, -0.4, 0.4].map((across) => ({
      x: middle.x + across * radius,
      y: middle.y + down * radius,
    })),
  );
  const isWellInside = ({ x, y }: Point): boolean =>
    [-1, 1].every((side) => holds(territory, { x: x + 0.3 * side * radius, y: y + 0.08 * side * radius }));
  return [...places.filter(isWellInside), middle];
}
