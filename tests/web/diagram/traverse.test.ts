import { expect, test } from 'vitest';
import { createModel } from '../../../web/diagram/create.js';
import { largestComponent, shortestPath } from '../../../web/diagram/traverse.js';

const edges = ['01', '12', '23', '30', '43', '56'].map(([source, target]) => ({ source, target }));
const nodes = Array.from({ length: 7 }, (_, id) => ({ id: String(id) }));
const { network } = await createModel({ directed: true, nodes, edges });
const all = () => true;

test('a path follows the arrows if any does, and says when it could not', () => {
  expect(shortestPath(network, 0, 3, all)).toEqual({
    nodes: [0, 1, 2, 3],
    ties: [0, 1, 2],
    againstArrows: false,
  });
  expect(shortestPath(network, 0, 4, all)).toEqual({ nodes: [0, 3, 4], ties: [3, 4], againstArrows: true });
  expect(shortestPath(network, 0, 5, all)).toBeUndefined();
  expect(shortestPath(network, 0, 4, (tie) => tie !== 4)).toBeUndefined();
});

test('the largest component ignores direction', () => {
  expect(largestComponent(network).sort()).toEqual([0, 1, 2, 3, 4]);
});
