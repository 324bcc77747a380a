import { expect, test } from 'vitest';
import { PlacedCircles, removeOverlaps } from '../../../web/layout/overlap-removal.js';
import { atOnce } from '../../../web/slices.js';
import { clique, distance, pointsOf, range } from '../../support/topologies.mjs';

test('parts a heap of circles, and moves neither the largest nor one that is clear', () => {
  const radii = Float32Array.from(range(100), (body) => (body === 7 ? 40 : 2 + (body % 3)));
  const positions = new Float64Array(200).fill(5000, 198);
  atOnce(removeOverlaps(positions, radii, range(100)));
  const points = pointsOf(positions);
  expect(clique(range(100)).filter(([a, b]) => distance(points[a], points[b]) < radii[a] + radii[b])).toEqual(
    [],
  );
  expect([points[7], points[99]]).toEqual([
    { x: 0, y: 0 },
    { x: 5000, y: 5000 },
  ]);
});

test('a pressed crowd keeps its order outwards, and its bearings', () => {
  const places = range(4000).map((body) => [0.3 * Math.sqrt(body + 1), 2.4 * body]);
  const positions = Float64Array.from(
    places.flatMap(([r, angle]) => [r * Math.cos(angle), r * Math.sin(angle)]),
  );
  atOnce(removeOverlaps(positions, new Float32Array(4000).fill(1), range(4000)));
  const points = pointsOf(positions).slice(500);
  const turned = points.filter(({ x, y }, at) => Math.cos(Math.atan2(y, x) - places[500 + at][1]) < 0.95);
  expect(turned).toEqual([]);
  expect(clique(range(400)).filter(([a, b]) => distance(points[a], points[b]) < 2)).toEqual([]);
  const radius = ({ x, y }) => Math.hypot(x, y);
  expect(points.filter((point, at) => at >= 1000 && radius(point) < radius(points[at - 1000]))).toEqual([]);
});

test.each([1, 1e-200])('a circle of radius %f lands just outside a forbidden disc', (radius) => {
  const [x, y] = new PlacedCircles(radius).addNear(0, 0, radius, 0, (a, b) => Math.hypot(a, b) > 100);
  expect(Math.hypot(x, y)).toBeGreaterThan(100);
  expect(Math.hypot(x, y)).toBeLessThan(112);
});

test('a crowd from one place ends compact and without overlaps', () => {
  const placed = new PlacedCircles(1);
  const points = range(6000).map((each) => placed.addNear(0, 0, 1, each));
  expect(Math.max(...points.map(([x, y]) => Math.hypot(x, y)))).toBeLessThan(2.5 * Math.sqrt(6000));
  const last = points.slice(-500).map(([x, y]) => ({ x, y }));
  expect(clique(range(500)).filter(([a, b]) => distance(last[a], last[b]) < 2)).toEqual([]);
});
