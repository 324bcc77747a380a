import { expect, test } from 'vitest';
import { createModel } from '../../../web/diagram/model/create.js';
import { ONLY_BACK, ONLY_ONWARD } from '../../../web/diagram/network/network.js';

const edges = ['01', '12', '23', '30', '43', '56'].map(([source, target]) => ({ source, target }));
const nodes = Array.from({ length: 7 }, (_, id) => ({ id: String(id) }));
const { network } = await createModel({ directed: true, nodes, edges });
const all = new Uint8Array(network.tieCount).fill(1);

test('a path follows the arrows if any does, and says when it could not', () => {
  expect(network.shortestPath(0, 3, all)).toEqual({
    nodes: [0, 1, 2, 3],
    ties: [0, 1, 2],
    againstArrows: false,
  });
  expect(network.shortestPath(0, 4, all)).toEqual({ nodes: [0, 3, 4], ties: [3, 4], againstArrows: true });
  expect(network.shortestPath(0, 5, all)).toBeUndefined();
  expect(network.shortestPath(0, 4, all.with(4, 0))).toBeUndefined();
});

test('a path does not follow a hidden direction of a mutual tie', async () => {
  const mutual = await createModel({
    directed: true,
    nodes,
    edges: [...edges, { source: '1', target: '0' }],
  });
  const path = (from, to, mask) => mutual.network.shortestPath(from, to, all.with(0, mask));
  expect(path(1, 0, ONLY_BACK)?.nodes).toEqual([1, 0]);
  expect(path(1, 0, ONLY_ONWARD)?.nodes).toEqual([1, 2, 3, 0]);
  expect(path(0, 1, ONLY_BACK)?.againstArrows).toBe(true);
});

test('the largest component ignores direction', () => {
  expect([...network.largestComponent(all)].sort()).toEqual([0, 1, 2, 3, 4]);
});

test('a mask of another size is refused', () => {
  expect(() => network.largestComponent(new Uint8Array(2))).toThrow(/one entry for each tie/);
});

test('ties gather the edges between two nodes, and outlast the core', async () => {
  const model = await createModel({
    directed: true,
    nodes,
    edges: ['10', '22', '01', '21'].map(([source, target]) => ({ source, target })),
  });
  model.dispose();
  const { tieSource, tieTarget, isMutual, edgesOf, tiesAt } = model.network;
  expect([tieSource, tieTarget, isMutual].map((array) => [...array])).toEqual([
    [1, 2, 2],
    [0, 2, 1],
    [1, 0, 0],
  ]);
  expect([...edgesOf.at(0)]).toEqual([0, 2]);
  expect([...tiesAt.at(2)]).toEqual([1, 2]);
  expect(tiesAt.sizeOf(6)).toBe(0);
  expect(() => model.network.largestComponent(new Uint8Array(3))).toThrow(/disposed/);
});
