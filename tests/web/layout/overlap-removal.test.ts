import { expect, test } from 'vitest';
import { PlacedCircles, removeOverlaps } from '../../../web/layout/overlap-removal.js';
import { runAtOnce } from '../../../web/layout/task.js';
import { clique, distance, pointsOf, range } from '../../support/topologies.mjs';

test('parts a heap of circles, and moves neither the largest nor one that is clear', () => {
  const radii = Float32Array.from(range(100), (body) => (body === 7 ? 40 : 2 + (body % 3)));
  const positions = new Float64Array(200).fill(5000, 198);
  runAtOnce(removeOverlaps(positions, radii, range(100)));
  const points = pointsOf(positions);
  expect(clique(range(100)).filter(([a, b]) => distance(points[a], points[b]) < radii[a] + radii[b])).toEqual(
    [],
  );
  expect([points[7], points[99]]).toEqual([
    { x: 0, y: 0 },
    { x: 5000, y: 5000 },
  ]);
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
