import { expect, test } from 'vitest';
import { layoutClustered } from '../../../web/layout/index.js';
import { measure } from '../../../web/layout/polygons.js';
import { territoriesOf } from '../../../web/layout/territories.js';
import { MARGIN } from '../../../web/layout/types.js';
import { loadCore } from '../../../web/wasm/load.js';
import {
  chain,
  clique,
  distance,
  fields,
  pointsOf,
  range,
  star,
  topologyOf,
} from '../../support/topologies.mjs';

const core = await loadCore();
const chords = (sets) => sets.map((members) => ({ members, view: 'chord' }));

function boxOf(points) {
  const [xs, ys] = ['x', 'y'].map((axis) => points.map((point) => point[axis]));
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  return { top, bottom, area: (Math.max(...xs) - Math.min(...xs)) * (bottom - top) };
}

/** The widest clear band between two sets of points, over 360 directions. */
function gapBetween(a, b) {
  const gaps = range(360).map((degrees) => {
    const [x, y] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
    const along = (point) => x * point.x + y * point.y;
    return Math.min(...b.map(along)) - Math.max(...a.map(along));
  });
  return Math.max(...gaps);
}

// Six fields of 120 in a row, 150 triangles and 200 isolated nodes.
const teams = range(72).map((team) => range(8, 10 * team));
const edges = [...fields(6, 120), ...range(150).flatMap((each) => clique(range(3, 720 + 3 * each)))];
const plan = await layoutClustered(core, topologyOf(edges, 1370), chords(teams));
const regions = plan.regions!;
const points = pointsOf(plan.positions);
const inRegion = (region) => points.filter((_, node) => regions[node] === region);

test('the regions are the communities of the main component, and the rest is the margin', () => {
  const byField = range(6).map((field) => [...new Set(regions.subarray(120 * field, 120 * (field + 1)))]);
  expect(byField.flat().sort((a, b) => a - b)).toEqual(range(6));
  expect(new Set(regions.subarray(720))).toEqual(new Set([MARGIN]));
});

test('a straight gap parts any two regions, and linked ones are neighbours', () => {
  const side = Math.sqrt(boxOf(points.slice(0, 720)).area);
  for (const [a, b] of clique(range(6)))
    expect(gapBetween(inRegion(a), inRegion(b))).toBeGreaterThan(0.02 * side);
  for (const [a, b] of chain(range(6)))
    expect(gapBetween(inRegion(regions[120 * a]), inRegion(regions[120 * b]))).toBeLessThan(0.15 * side);
});

test('the main component has most of the room, above the margin', () => {
  const main = boxOf(points.slice(0, 720));
  expect(main.area / boxOf(points).area).toBeGreaterThan(0.55);
  expect(boxOf(inRegion(MARGIN)).top).toBeGreaterThan(main.bottom);
});

test('nothing overlaps', () => {
  const clustered = new Set(teams.flat());
  const dots = points.filter((_, node) => !clustered.has(node)).map((point) => ({ ...point, radius: 6.9 }));
  const marks = [...plan.clusters, ...dots];
  const overlaps = (a, at) => marks.slice(0, at).some((b) => distance(a, b) < a.radius + b.radius);
  expect(marks.filter(overlaps)).toEqual([]);
});

test('many communities are merged into twelve regions at most, the largest first', async () => {
  const many = await layoutClustered(core, topologyOf(fields(40, 30)), chords(teams));
  const sizes = range(Math.max(...many.regions!) + 1).map(
    (region) => many.regions!.filter((each) => each === region).length,
  );
  expect(sizes.length).toBeGreaterThanOrEqual(5);
  expect(sizes.length).toBeLessThanOrEqual(12);
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
});

test('a region may be one huge disc', async () => {
  const huge = { members: range(900), view: 'collapsed' as const };
  const tail = [...star(0, range(899, 1)), ...chain(range(101, 899))];
  const { positions, clusters } = await layoutClustered(core, topologyOf(tail), [huge]);
  for (const point of pointsOf(positions).slice(900))
    expect(distance(point, clusters[0])).toBeGreaterThan(clusters[0].radius);
});

test('a middling network, and one of scraps alone, have no regions', async () => {
  const middling = await layoutClustered(core, topologyOf(fields(6, 120)), chords(teams));
  expect(middling.regions).toBeUndefined();
  const scraps = await layoutClustered(core, topologyOf(teams.flatMap(clique), 1000), chords(teams));
  expect(scraps.regions).toBeUndefined();
});

test.each([0.3, 1, 4])('cells have their shares of a map of aspect %d', (aspect) => {
  const shares = [0.45, 0.2, 0.1, 0.1, 0.06, 0.03, 0.03, 0.03];
  const ties = shares.map(() => shares.map(() => 1));
  territoriesOf(shares, ties, aspect, 1).forEach((cell, region) =>
    expect(Math.abs(measure(cell).area / shares[region] - 1)).toBeLessThan(0.2),
  );
});
