// The bands that stand for the links between regions, in the drawing's units. The strongest is routed first. Each
// takes the cheapest of a family of cubic curves, which pays for its length, for passing another region's middle or a
// large cluster, and for running close to a band before it.
import { distance, type Box } from '../../diagram/geometry.js';
import type { Circle, Point } from '../../diagram/types.js';
import { partnersOf, type RegionFigures } from './figures.js';
import type { Territory } from './territory.js';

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
/** A cluster whose radius is this share of the map's size would hide a band. Fewer than 800 fit into it. */
const OBSTACLE_FROM = 0.02;
const STEPS = 24;

export interface Band {
  regions: [number, number];
  links: number;
  width: number;
  points: Point[];
}

/** Each region's strongest tie, so that none seems cut off, and then the strongest of the rest. Strongest first. */
function strongestPairs(figures: RegionFigures[]): Pick<Band, 'regions' | 'links'>[] {
  const partners = figures.map(partnersOf);
  const pairs = partners
    .flatMap((others, one) =>
      others
        .filter((other) => other > one)
        .map((other) => ({ regions: [one, other] as [number, number], links: figures[one].links[other] })),
    )
    .sort((a, b) => b.links - a.links);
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

/** From 1 at no distance to 0 at `reach`. */
function closeness(a: Point, b: Point, reach: number): number {
  const squared = (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
  return squared < reach * reach ? 1 - Math.sqrt(squared) / reach : 0;
}

/** The side of a square as large as the map. */
export const sizeOf = ({ left, top, right, bottom }: Box): number =>
  right >= left ? Math.sqrt((right - left) * (bottom - top)) : 0;

/** `box` holds the regions. A band that left it would be cut by the window's edge. */
export function bandsOf(
  figures: RegionFigures[],
  territories: (Territory | undefined)[],
  box: Box,
  clusters: Circle[],
): Band[] {
  const size = sizeOf(box);
  const obstacles = clusters.filter(({ radius }) => radius > OBSTACLE_FROM * size);
  const pairs = strongestPairs(figures);
  const most = Math.max(FULL_WIDTH_FROM, pairs[0]?.links ?? 0);
  const bands: Band[] = [];
  for (const { regions, links } of pairs) {
    const [from, to] = regions.map((region) => territories[region]?.middle);
    if (!from || !to || distance(from, to) === 0) continue;
    const width = size * Math.max(NARROWEST, (WIDEST * links) / most);
    const others = territories.flatMap((each, region) => (each && !regions.includes(region) ? each : []));
    const costOf = (points: Point[], limit: number): number => {
      let cost = 0;
      for (let step = 1; step <= STEPS && cost < limit; step++) {
        const at = points[step];
        let rate = at.x < box.left || at.x > box.right || at.y < box.top || at.y > box.bottom ? 30 : 1;
        for (const { middle, radius } of others)
          rate += 14 * closeness(at, middle, Math.max(0.7 * radius, 0.085 * size) + width / 2);
        for (const disc of obstacles) if (closeness(at, disc, disc.radius + width / 2) > 0) rate += 3;
        for (const band of bands) {
          const reach = (width + band.width) / 2 + 0.022 * size;
          let nearest = 0;
          for (const point of band.points) nearest = Math.max(nearest, closeness(at, point, reach));
          rate += 4 * nearest;
        }
        cost += rate * distance(points[step - 1], at);
      }
      return cost;
    };
    let best = { points: [from, to], cost: Infinity };
    for (const near of BENDS) {
      for (const far of BENDS) {
        // An S is harder to follow than an arc, and a sharp one is never worth it.
        if (Math.abs(near - far) > 0.35) continue;
        const points = curve(from, to, near, far);
        const cost = costOf(points, best.cost) * (1 + 0.3 * Math.abs(near - far));
        if (cost < best.cost) best = { points, cost };
      }
    }
    bands.push({ regions, links, width, points: best.points });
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
