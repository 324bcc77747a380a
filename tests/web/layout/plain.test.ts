import { expect, test } from 'vitest';
import { layoutNetwork } from '../../../web/layout/index.js';
import { loadCore } from '../../../web/wasm/load.js';
import {
  blocks,
  chain,
  clique,
  distance,
  grid,
  neighbourhoodQuality,
  pointsOf,
  range,
  star,
  topologyOf,
} from '../../support/topologies.mjs';

const core = await loadCore();
const draw = async (edges, options = {}, nodeCount?) =>
  pointsOf(await layoutNetwork(core, topologyOf(edges, nodeCount), options));
const extent = (points, axis) => [
  Math.min(...points.map((p) => p[axis])),
  Math.max(...points.map((p) => p[axis])),
];
const span = (points, axis) => extent(points, axis).reduce((low, high) => high - low);
const closest = (points) =>
  points.reduce(
    (least, a, i) => points.slice(0, i).reduce((d, b) => Math.min(d, distance(a, b)), least),
    Infinity,
  );

test('the seed decides the picture, which is rounded to hundredths', async () => {
  const edges = blocks(4, 8, 0.7, 0.03);
  const points = await draw(edges, { seed: 3 });
  expect(await draw(edges, { seed: 3 })).toEqual(points);
  expect(await draw(edges, { seed: 4 })).not.toEqual(points);
  for (const { x } of points) expect(Math.round(x * 100) / 100).toBe(x);
});

test.each([
  ['nothing', [], 0],
  ['lone nodes', [], 30],
  [
    'loops, repeats and odd weights',
    [
      [0, 0],
      [0, 1, 0],
      [1, 0, -3],
      [1, 2, 1e308],
      [2, 1, 1e308],
      [2, 3, NaN],
    ],
    5,
  ],
  ['a large star', star(0, range(600, 1)), 601],
  ['a large clique', clique(range(120)), 120],
])('places every node apart from the others: %s', async (_, edges, nodeCount) => {
  const points = await draw(edges, {}, nodeCount);
  expect(points.filter(({ x, y }) => Number.isFinite(x + y))).toHaveLength(nodeCount);
  expect(closest(points)).toBeGreaterThan(11.9);
});

test('a circle can select each community, and links are about 40 long', async () => {
  const edges = blocks(8, 10, 0.7, 0.015);
  const points = await draw(edges);
  for (const block of range(8)) {
    const members = points.slice(10 * block, 10 * block + 10);
    const [x, y] = ['x', 'y'].map((axis) => extent(members, axis).reduce((low, high) => (low + high) / 2));
    const radius = Math.max(...members.map((member) => distance(member, { x, y })));
    expect(points.filter((point) => distance(point, { x, y }) < radius + 5)).toEqual(members);
  }
  const lengths = edges.map(([a, b]) => distance(points[a], points[b])).sort((a, b) => a - b);
  expect(lengths[lengths.length >> 1]).toBeGreaterThan(30);
  expect(lengths[lengths.length >> 1]).toBeLessThan(65);
});

test.each([1, 2, 3])('a grid unfolds, untorn (seed %i)', async (seed) => {
  expect(neighbourhoodQuality(grid(30), await draw(grid(30), { seed }))).toBeGreaterThan(0.97);
});

test('a grid large enough for the brisk pace unfolds too', async () => {
  expect(neighbourhoodQuality(grid(50), await draw(grid(50)))).toBeGreaterThan(0.97);
});

test.each([0.5, 1.6, 3])('components are packed apart, to the aspect %f', async (aspect) => {
  const parts = range(60).map((part) => range(1 + (part % 7), 7 * part));
  const points = await draw(
    parts.flatMap((nodes, i) => (i % 2 ? chain(nodes) : clique(nodes))),
    { aspect },
    420,
  );
  expect(Math.abs(Math.log(span(points, 'x') / span(points, 'y') / aspect))).toBeLessThan(0.15);
  const boxes = parts.map((nodes) =>
    ['x', 'y'].map((axis) =>
      extent(
        nodes.map((node) => points[node]),
        axis,
      ),
    ),
  );
  const meet = (a, b) => a.every(([low, high], axis) => low <= b[axis][1] && b[axis][0] <= high);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)))).toEqual([]);
});

test('refuses an aspect that is no positive number', async () => {
  await expect(draw([[0, 1]], { aspect: NaN })).rejects.toThrow('The aspect must be a positive number');
});
