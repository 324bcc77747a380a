// The bands that stand for the links between regions, in the drawing's units. The strongest is routed first. Each
// takes the cheapest of a family of cubic curves, which pays for its length, for passing another region's middle or a
// large cluster, and for running close to a band before it.
import { distance, type Box } from '../../diagram/geometry.js';
import type { Circle, Point } from '../../diagram/types.js';
import { partnersOf, type RegionFigures } from '../../state/scope/region-figures.js';
import { holds, type Territory } from './territory.js';

/** More bands than this to a region, or in all, would be a tangle of their own. */
const BANDS_A_REGION = 1.25;
const MAX_BANDS = 22;
/** As shares of the map's size: the widest band, which is about 20 pixels on the first screen, and the narrowest. */
const WIDEST = 0.023;
const NARROWEST = 0.0022;
/** A band of so few links is not drawn at the full width, even if it is the strongest. */
const FULL_WIDTH_FROM = 24;
/** How far each handle of a curve may lie to the side, as a share of the distance between its ends. */
const BENDS = [0.1, -0.1, 0.22, -0.22, 0.36, -0.36, 0.55, -0.55];
/** A cluster whose radius is this share of the map's size is worth going round. */
const OBSTACLE_FROM = 0.02;
/** As a share of the map's size: a third of a name's width on the first screen, and a little over half its height. */
const NAME_RADIUS = 0.055;
/** As a share of the map's size: how far a band reaches into its regions. */
const DOCK = 0.028;
const STEPS = 32;
const TOLL_CELLS = 128;
/** In times the length, for leaving the map and for passing each kind of thing. Chosen by eye. */
const TOLLS = { outside: 30, middle: 14, name: 90, cluster: 3, band: 4 };
/** As a share of the map's size, how far a band keeps others off. */
const CLEARANCE = 0.028;

export interface Band {
  regions: [number, number];
  links: number;
  width: number;
  points: Point[];
}

type Pair = Pick<Band, 'regions' | 'links'>;

/** Strongest first. */
export const linkedPairs = (figures: RegionFigures[]): Pair[] =>
  figures
    .flatMap((each, one) =>
      partnersOf(each, one)
        .filter((other) => other > one)
        .map((other): Pair => ({ regions: [one, other], links: each.links[other] })),
    )
    .sort((a, b) => b.links - a.links);

/** Each region's strongest tie, so that none seems cut off, and then the strongest of the rest. Strongest first. */
function strongestPairs(figures: RegionFigures[]): Pair[] {
  const partners = figures.map(partnersOf);
  const pairs = linkedPairs(figures);
  const count = Math.min(MAX_BANDS, Math.ceil(BANDS_A_REGION * figures.length));
  const needed = pairs.filter(({ regions: [a, b] }) => partners[a][0] === b || partners[b][0] === a);
  // The very strongest come before all, as a reader takes a missing band for a weak tie.
  const chosen = new Set([...new Set([...pairs.slice(0, count >> 1), ...needed, ...pairs])].slice(0, count));
  return pairs.filter((pair) => chosen.has(pair));
}

function curve(from: Point, to: Point, near: number, far: number): Point[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const along = step / STEPS;
    const aside = 3 * along * (1 - along) * ((1 - along) * near + along * far);
    return { x: from.x + along * dx - aside * dy, y: from.y + along * dy + aside * dx };
  });
}

/** The stretch of a line from just inside the territory at its start to just inside that at its end. */
function bridge(points: Point[], [from, to]: (Territory | undefined)[], depth: number): Point[] {
  const leaves = Math.max(
    1,
    points.findIndex((point) => !from || !holds(from, point)),
  );
  const enters = Math.min(
    STEPS - 1,
    points.findLastIndex((point) => !to || !holds(to, point)),
  );
  const [first, last] = [leaves, Math.max(leaves - 1, enters)];
  const start = points.findLastIndex((point, at) => at < first && distance(point, points[first]) >= depth);
  const end = points.findIndex((point, at) => at > last && distance(point, points[last]) >= depth);
  return points.slice(Math.max(0, start), end < 0 ? undefined : end + 1);
}

/** What it costs to pass each cell of a grid over the map, beyond the length. */
class Tolls {
  readonly #box: Box;
  readonly #cell: number;
  readonly #columns: number;
  readonly #rows: number;
  readonly #tolls: Float32Array;

  constructor(box: Box) {
    const [across, down] = [box.right - box.left, box.bottom - box.top];
    this.#box = box;
    this.#cell = Math.max(across, down) / TOLL_CELLS;
    this.#columns = Math.floor(across / this.#cell) + 1;
    this.#rows = Math.floor(down / this.#cell) + 1;
    this.#tolls = new Float32Array(this.#columns * this.#rows);
  }

  at({ x, y }: Point): number {
    const { left, top, right, bottom } = this.#box;
    if (x < left || x > right || y < top || y > bottom) return TOLLS.outside;
    return this.#tolls[
      Math.floor((x - left) / this.#cell) + this.#columns * Math.floor((y - top) / this.#cell)
    ];
  }

  /** Adds a toll that falls from `peak` at a point to nothing at `reach`, and is level above `cap`. */
  add(at: Point, reach: number, peak: number, cap = Infinity): void {
    const x = (at.x - this.#box.left) / this.#cell - 0.5;
    const y = (at.y - this.#box.top) / this.#cell - 0.5;
    const radius = reach / this.#cell;
    const [right, bottom] = [Math.min(this.#columns - 1, x + radius), Math.min(this.#rows - 1, y + radius)];
    for (let row = Math.max(0, Math.ceil(y - radius)); row <= bottom; row++) {
      for (let column = Math.max(0, Math.ceil(x - radius)); column <= right; column++) {
        const closeness = 1 - Math.sqrt((column - x) ** 2 + (row - y) ** 2) / radius;
        if (closeness > 0) this.#tolls[column + this.#columns * row] += Math.min(cap, peak * closeness);
      }
    }
  }

  /** Stops counting at `limit`. */
  costOf(points: Point[], limit: number): number {
    let cost = 0;
    for (let step = 1; step < points.length && cost < limit; step++)
      cost += (1 + this.at(points[step])) * distance(points[step - 1], points[step]);
    return cost;
  }
}

/** The side of a square as large as the map. */
export const sizeOf = ({ left, top, right, bottom }: Box): number =>
  right >= left ? Math.sqrt((right - left) * (bottom - top)) : 0;

/**
 * `box` holds the regions. A band that left it would be cut by the window's edge. With `only`, they are that region's further
 * bands, which the strongest leave out.
 */
export function bandsOf(
  figures: RegionFigures[],
  territories: (Territory | undefined)[],
  box: Box,
  clusters: Circle[],
  only?: number,
): Band[] {
  const size = sizeOf(box);
  if (!(size > 0)) return [];
  const tolls = new Tolls(box);
  const chargeMiddle = (territory: Territory | undefined, sign: number): void => {
    if (!territory) return;
    const { middle, radius } = territory;
    tolls.add(middle, Math.max(0.7 * radius, 0.09 * size), sign * TOLLS.middle);
    // A band that went under a name would seem to end there. Names are wide, so three discs stand for one.
    for (const step of [-1, 0, 1]) {
      const at = { x: middle.x + step * NAME_RADIUS * size, y: middle.y };
      tolls.add(at, 1.2 * NAME_RADIUS * size, sign * TOLLS.name);
    }
  };
  for (const territory of territories) chargeMiddle(territory, 1);
  for (const disc of clusters)
    if (disc.radius > OBSTACLE_FROM * size)
      tolls.add(disc, disc.radius + (WIDEST * size) / 2, 4 * TOLLS.cluster, TOLLS.cluster);
  const strongest = strongestPairs(figures);
  const most = Math.max(FULL_WIDTH_FROM, strongest[0]?.links ?? 0);
  const pairs =
    only === undefined
      ? strongest
      : linkedPairs(figures).filter(
          ({ regions: [a, b] }) =>
            (a === only || b === only) &&
            !strongest.some(({ regions }) => regions[0] === a && regions[1] === b),
        );
  const bands: Band[] = [];
  for (const { regions, links } of pairs) {
    const [from, to] = regions.map((region) => territories[region]?.middle);
    if (!from || !to || distance(from, to) === 0) continue;
    const width = size * Math.max(NARROWEST, (WIDEST * links) / most);
    for (const region of regions) chargeMiddle(territories[region], -1);
    let best = { points: [from, to], cost: Infinity };
    for (const near of BENDS) {
      for (const far of BENDS) {
        // An S is harder to follow than an arc, and a sharp one is never worth it.
        if (Math.abs(near - far) > 0.35) continue;
        const points = curve(from, to, near, far);
        const cost = tolls.costOf(points, best.cost) * (1 + 0.3 * Math.abs(near - far));
        if (cost < best.cost) best = { points, cost };
      }
    }
    for (const region of regions) chargeMiddle(territories[region], 1);
    const { points } = best;
    const reach = width / 2 + CLEARANCE * size;
    // Overlapping tolls add up, so each is weighed by the stretch that it stands for.
    for (let step = 1; step < points.length; step++)
      tolls.add(points[step], reach, (TOLLS.band * distance(points[step - 1], points[step])) / reach);
    bands.push({
      regions,
      links,
      width,
      points: bridge(
        points,
        regions.map((region) => territories[region]),
        DOCK * size,
      ),
    });
  }
  return bands;
}

export function distanceToBand({ points, width }: Band, at: Point): number {
  const away = points.slice(1).map((to, index) => {
    const from = points[index];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const along = Math.max(
      0,
      Math.min(1, ((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy)),
    );
    return distance(at, { x: from.x + along * dx, y: from.y + along * dy });
  });
  return Math.min(...away) - width / 2;
}
