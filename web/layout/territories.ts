// Shares a map out among its regions, as a Voronoi treemap does: the cells of a power diagram, whose sites move to
// their centroids and whose weights change until each has its area. Cells are convex, so they are compact, and
// whatever outlines their contents cannot overlap. Of several starts, the one with the shortest links is kept.
import { clip, measure, type Polygon } from './polygons.js';

// Chosen by trial. More find slightly better neighbours, in more time.
const STARTS = 10;
const ROUNDS = 3;
const STEPS_A_ROUND = 8;
const LAST_STEPS = 120;
const COAST_CORNERS = 24;
/** Of the coast's superellipse. 2 is an ellipse, which would waste the window's corners. */
const SQUARENESS = 4;

interface Site {
  x: number;
  y: number;
  weight: number;
}

/** A rounded box of area 1 round the origin. */
function coastOf(aspect: number): Polygon {
  const bend = (value: number): number => Math.sign(value) * Math.abs(value) ** (2 / SQUARENESS);
  const corners: Polygon = Array.from({ length: COAST_CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * (corner + 0.5)) / COAST_CORNERS;
    return [aspect * bend(Math.cos(angle)), bend(Math.sin(angle))];
  });
  const side = Math.sqrt(measure(corners).area);
  return corners.map(([x, y]) => [x / side, y / side]);
}

const squared = (a: Site, b: Site): number => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;

function cellsOf(sites: Site[], coast: Polygon): Polygon[] {
  const height = ({ x, y, weight }: Site): number => (x * x + y * y - weight) / 2;
  return sites.map((site) =>
    sites.reduce(
      (cell, other) =>
        other === site ? cell : clip(cell, other.x - site.x, other.y - site.y, height(other) - height(site)),
      coast,
    ),
  );
}

function relax(sites: Site[], shares: number[], coast: Polygon, steps: number): void {
  for (let step = 0; step < steps; step++) {
    cellsOf(sites, coast).forEach((cell, region) => {
      const { area, x, y } = measure(cell);
      const site = sites[region];
      if (area > 0) [site.x, site.y] = [x, y];
      site.weight += 0.3 * (shares[region] - area);
    });
    // Every site stays inside its own cell, so that no cell is ever empty.
    for (const site of sites.toSorted((a, b) => a.weight - b.weight)) {
      for (const other of sites)
        if (other !== site) site.weight = Math.min(site.weight, other.weight + 0.95 * squared(site, other));
    }
  }
}

/** Over all pairs, their links times the way between them, which is about nothing for neighbours. */
function costOf(sites: Site[], shares: number[], ties: number[][]): number {
  let cost = 0;
  for (let a = 1; a < sites.length; a++) {
    for (let b = 0; b < a; b++) {
      const touching = (Math.sqrt(shares[a]) + Math.sqrt(shares[b])) / 2;
      cost += ties[a][b] * Math.max(0, Math.sqrt(squared(sites[a], sites[b])) - touching);
    }
  }
  return cost;
}

function swapSites(sites: Site[], shares: number[], ties: number[][]): void {
  let cost = costOf(sites, shares, ties);
  for (let before = Infinity; cost < before;) {
    before = cost;
    for (let a = 1; a < sites.length; a++) {
      for (let b = 0; b < a; b++) {
        [sites[a], sites[b]] = [sites[b], sites[a]];
        const swapped = costOf(sites, shares, ties);
        if (swapped < cost) cost = swapped;
        else [sites[a], sites[b]] = [sites[b], sites[a]];
      }
    }
  }
}

/** A cell for each region, in a map of area 1. `shares` sum to 1, and `ties` counts the links of each pair. */
export function territoriesOf(shares: number[], ties: number[][], aspect: number, seed: number): Polygon[] {
  const coast = coastOf(aspect);
  let state = (Math.abs(seed | 0) % 2147483646) + 1;
  // Park and Miller's generator, from -0.4 to 0.4, which is inside the coast.
  const random = (): number => 0.8 * ((state = (state * 48271) % 2147483647) / 2147483647 - 0.5);
  const starts = Array.from({ length: STARTS }, () => {
    const sites = shares.map(() => ({
      x: random() * Math.sqrt(aspect),
      y: random() / Math.sqrt(aspect),
      weight: 0,
    }));
    for (let round = 0; round < ROUNDS; round++) {
      if (round > 0) swapSites(sites, shares, ties);
      relax(sites, shares, coast, STEPS_A_ROUND);
    }
    return { sites, cost: costOf(sites, shares, ties) };
  });
  const { sites } = starts.reduce((best, start) => (start.cost < best.cost ? start : best));
  relax(sites, shares, coast, LAST_STEPS);
  return cellsOf(sites, coast);
}
