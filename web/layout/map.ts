// The layout of a large network as a map, which is loaded on first use. The links between regions are cut, so that
// the forces lay out each region and each small component on its own. Each region is then fitted into its cell of
// the map, and the small components are packed into a strip below it. The numbers were chosen by trial.
import { stretch, type Task } from '../slices.js';
import type { LayoutCore } from '../wasm/layout-bindings.js';
import { placeBodies, SEARCH_EFFORT, type Bodies } from './bodies.js';
import { searchGraph } from './communities.js';
import { orient } from './orient.js';
import { removeOverlaps } from './overlap-removal.js';
import { packComponents } from './pack.js';
import { lookUp, setsOf } from './partition.js';
import { inset, measure, rangeOf, type Polygon } from './polygons.js';
import { chooseRegions } from './regions.js';
import { confine, face, fill } from './settle.js';
import { simulate } from './simulate.js';
import { territoriesOf } from './territories.js';
import { withGraph } from './topology.js';
import { MARGIN, type Topology } from './types.js';

/** The share of a region that its bodies take with their labels. More shows them larger, with less room for links. */
const FILL = 0.3;
/** Between regions, as a share of the side of a square as large as the map. */
const GAP = 0.03;
/** The map grows until the margin has no more than this share of the picture. */
const MAX_MARGIN_SHARE = 0.3;
/** The margin keeps no room for labels, so its components shrink to this share of their size. */
const MARGIN_SCALE = 0.5;
/** The share of the margin's strip that the boxes of its components fill. */
const MARGIN_FILL = 0.85;
/** With more bodies, single crossings within a region do not show from afar, and annealing is not worth its time. */
const MAX_ANNEALED_BODIES = 2000;

function linksWithin({ nodeCount, sources, targets, weights }: Topology, regionOf: Int32Array): Topology {
  const indices = new Int32Array(sources.length);
  let count = 0;
  for (let link = 0; link < sources.length; link++)
    if (sources[link] !== targets[link] && regionOf[sources[link]] === regionOf[targets[link]])
      indices[count++] = link;
  const kept = indices.subarray(0, count);
  return {
    nodeCount,
    sources: lookUp(kept, sources),
    targets: lookUp(kept, targets),
    weights: new Float64Array(count).map((_, at) => weights[kept[at]]),
  };
}

/** Visits each link between regions, from both of its ends. */
function eachCrossing(
  { sources, targets }: Topology,
  regionOf: Int32Array,
  visit: (body: number, own: number, other: number) => void,
): void {
  for (let link = 0; link < sources.length; link++) {
    const from = regionOf[sources[link]];
    const to = regionOf[targets[link]];
    if (from === to) continue;
    visit(sources[link], from, to);
    visit(targets[link], to, from);
  }
}

/** Draws the small components together, and gives the area that they need. */
function* tighten(places: Float64Array, scraps: number[][], { hardRadii, gap }: Bodies): Task<number> {
  let area = 0;
  for (const scrap of scraps) {
    for (const body of scrap) for (const axis of [0, 1]) places[2 * body + axis] *= MARGIN_SCALE;
    if (scrap.length > 1) {
      orient(places, scrap, 1.6);
      yield* stretch(0, 0, removeOverlaps(places, hardRadii, scrap));
      yield { share: 0 };
    }
    const span = (axis: number): number =>
      scrap.reduce((max, body) => Math.max(max, places[2 * body + axis] + hardRadii[body]), -Infinity) -
      scrap.reduce((min, body) => Math.min(min, places[2 * body + axis] - hardRadii[body]), Infinity);
    // Packing rounds a box up, by one and a half gaps on average.
    area += (span(0) + 1.5 * gap) * (span(1) + 1.5 * gap);
  }
  return area / MARGIN_FILL;
}

/** Fills the cells, which have an area of 1 in all. Gives the side of a square as large as the map became. */
function* populate(
  places: Float64Array,
  regions: number[][],
  cells: Polygon[],
  { areas, radii, minSide }: { areas: Float32Array; radii: Float32Array; minSide: number },
): Task<number> {
  // However small a cell is, the gap takes only a part of it.
  const lands = cells.map((cell) => inset(cell, Math.min(GAP / 2, 0.1 * Math.sqrt(measure(cell).area))));
  for (const [region, bodies] of regions.entries()) {
    fill(places, bodies, areas, lands[region]);
    yield { share: (0.6 * region) / regions.length };
  }
  const unscaled = places.slice();
  // A large disc may not fit a narrow cell. The whole map then grows.
  for (let side = minSide; side < Infinity; side *= 1.15) {
    let fits = true;
    for (let region = regions.length - 1; region >= 0 && fits; region--) {
      for (const body of regions[region])
        for (const axis of [0, 1]) places[2 * body + axis] = side * unscaled[2 * body + axis];
      const land: Polygon = lands[region].map(([x, y]) => [side * x, side * y]);
      fits = confine(places, regions[region], radii, land);
      yield { share: 0.6 };
    }
    if (fits) return side;
  }
  throw new Error('A region of the map has no room.');
}

function* placeRegions(
  core: LayoutCore,
  bodies: Bodies,
  { regionOf, communities }: { regionOf: Int32Array; communities: Int32Array },
  seed: number,
  aspect: number,
): Task<Float64Array> {
  const { links, hardRadii, halfWidths, halfHeights, gap } = bodies;
  const regions = setsOf(regionOf).sort((a, b) => regionOf[a[0]] - regionOf[b[0]]);
  const areas = halfWidths.map((halfWidth, body) => Math.PI * halfWidth * halfHeights[body]);
  const needs = regions.map((region) => region.reduce((sum, body) => sum + areas[body] / FILL, 0));
  const need = needs.reduce((sum, each) => sum + each);
  const ties = regions.map(() => regions.map(() => 0));
  eachCrossing(links, regionOf, (_, own, other) => ties[own][other]++);
  const shares = needs.map((each) => each / need);

  // Until the end, each region is shown round its place in a map without a margin, and the margin is not shown.
  let early: { x: number; y: number }[] | undefined;
  const preview = (places: Float64Array): Float64Array => {
    const centres = (early ??= territoriesOf(shares, ties, aspect, seed).map(measure));
    return places.map((value, at) => {
      const centre = centres[regionOf[at >> 1]];
      return centre ? 0.7 * value + Math.sqrt(need) * (at & 1 ? centre.y : centre.x) : 0;
    });
  };
  const { places, scraps } = yield* withGraph(core, linksWithin(links, regionOf), function* (graph) {
    const options = { seed, aspect: 1, spread: bodies.spread };
    const found = yield* stretch(0, 0.75, simulate(core, graph, communities, bodies.radii, options), preview);
    if (bodies.refine && regionOf.length <= MAX_ANNEALED_BODIES)
      yield* stretch(0.75, 0.85, bodies.refine(graph, found, regions));
    return {
      places: found,
      scraps: setsOf(graph.components()).filter(([body]) => regionOf[body] === MARGIN),
    };
  });

  const marginArea = yield* stretch(0.85, 0.85, tighten(places, scraps, bodies));
  const area = Math.max(need, marginArea * (1 / MAX_MARGIN_SHARE - 1));
  const shape = Math.max(0.25, Math.min(4, aspect)) * (1 + marginArea / area);
  const cells = territoriesOf(shares, ties, shape, seed);
  const centres = cells.map(measure);
  const pulls = new Float64Array(places.length);
  eachCrossing(links, regionOf, (body, own, other) => {
    pulls[2 * body] += centres[other].x - centres[own].x;
    pulls[2 * body + 1] += centres[other].y - centres[own].y;
  });
  for (const region of regions) face(places, region, pulls);
  const room = { areas, radii: hardRadii, minSide: Math.sqrt(area) };
  const side = yield* stretch(0.85, 1, populate(places, regions, cells, room));
  if (scraps.length === 0) return places;

  const [[left, right], [, bottom]] = [0, 1].map((axis) => rangeOf(cells.flat(), axis));
  const extents = { halfWidths: hardRadii, halfHeights: hardRadii };
  packComponents(places, scraps, extents, { aspect, gap, width: Math.round(side * (right - left)) });
  const inMargin = scraps.flat();
  const top = inMargin.reduce((min, body) => Math.min(min, places[2 * body + 1] - hardRadii[body]), Infinity);
  for (const body of inMargin) places[2 * body + 1] += side * (bottom + GAP) - top;
  return places;
}

/** The bodies' places and, if the network has a main component, their regions. `bodyOf` is by node. */
export function* placeOnMap(
  core: LayoutCore,
  bodies: Bodies,
  seed: number,
  aspect: number,
  bodyOf: Int32Array,
): Task<{ places: Float64Array; regionOf?: Int32Array }> {
  const sizes = new Int32Array(bodies.radii.length);
  for (const body of bodyOf) sizes[body]++;
  const { communities, components } = yield* withGraph(core, bodies.links, function* (graph) {
    return {
      communities: yield* stretch(0, 0.1, searchGraph(core, graph, { seed }, SEARCH_EFFORT)),
      components: setsOf(graph.components()),
    };
  });
  const regionOf = chooseRegions(bodies.links, components, communities, sizes);
  const placing = regionOf
    ? placeRegions(core, bodies, { regionOf, communities }, seed, aspect)
    : placeBodies(core, bodies, seed, aspect);
  return { places: yield* stretch(0.1, 1, placing), regionOf };
}
