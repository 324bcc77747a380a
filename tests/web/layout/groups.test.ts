import { expect, test } from 'vitest';
import { chooseGroups, findCommunities } from '../../../web/layout/index.js';
import { loadCore } from '../../../web/wasm/load.js';
import { blocks, chain, clique, grid, range, seeded, star, topologyOf } from '../../support/topologies.mjs';

const core = await loadCore();
const choose = (edges, options = {}) => chooseGroups(core, topologyOf(edges), options);
const membersOf = async (edges, options = {}) =>
  (await choose(edges, options)).map(({ members }) => members).sort((a, b) => a[0] - b[0]);
const find = (edges, options = {}) => [...findCommunities(core, topologyOf(edges), options)];

test('finds planted communities', () => {
  expect(find(blocks(6, 15, 0.6, 0.03))).toEqual(range(90).map((node) => Math.floor(node / 15)));
});

test('weights count unless turned off, and those not positive draw nothing together', () => {
  const weigh = (other) => clique(range(6)).map(([a, b]) => [a, b, a % 2 === b % 2 ? 9 : other]);
  for (const other of [1, 0, -50]) expect(find(weigh(other))).toEqual([0, 1, 0, 1, 0, 1]);
  expect(find(weigh(1), { weighted: false })).toEqual([0, 0, 0, 0, 0, 0]);
  expect(
    find([
      [0, 1, -1],
      [2, 3, 0],
    ]),
  ).toEqual([0, 0, 1, 1]);
  expect(() => find(weigh(1), { resolution: -1 })).toThrow('The resolution must be');
});

test.each([
  ['a chain', chain(range(40))],
  ['a ring', chain([...range(8), 0])],
  ['a star', star(0, range(30, 1))],
  ['a tree', range(200, 1).map((node) => [Math.floor((node - 1) / 3), node])],
  ['a grid', grid(12)],
  ['a triangle, however often repeated', range(5).flatMap(() => [...clique(range(3)), [0, 0]])],
])('%s stays node-link', async (_, edges) => {
  expect(await choose(edges)).toEqual([]);
});

test('a community whose members all have many outside links is a matrix, but not for one hub', async () => {
  const leaves = (member, count) => star(member, range(count, 10 + 40 * member));
  const viewWith = async (links) =>
    (await choose([...clique(range(10)).map(([a, b]) => [a, b, 1000]), ...links])).map(({ view }) => view);
  expect(await viewWith(range(10).flatMap((member) => leaves(member, 10)))).toEqual(['chord']);
  expect(await viewWith(range(10).flatMap((member) => leaves(member, 40)))).toEqual(['matrix']);
  expect(await viewWith(leaves(0, 400))).toEqual(['chord']);
});

test('leaves and tails stay outside a dense community', async () => {
  const edges = [
    ...clique(range(8)),
    ...clique(range(8, 8)),
    [0, 8],
    ...star(1, [16, 17]),
    ...chain([9, 18, 19]),
  ];
  expect(await membersOf(edges)).toEqual([range(8), range(8, 8)]);
});

test('a dense community without triangles is a cluster', async () => {
  const biclique = range(4).flatMap((hub) => star(hub, range(6, 4)));
  expect(await membersOf([...biclique, ...clique(range(9, 10)), [0, 10]])).toEqual([range(10), range(9, 10)]);
});

test('a broker between communities stays outside', async () => {
  const teams = [range(7), range(7, 7), range(7, 14)];
  expect(await membersOf([...teams.flatMap(clique), ...star(21, [0, 1, 2, 7, 8, 14, 15])])).toEqual(teams);
});

test('a large community is split where it can be', async () => {
  const edges = blocks(4, 15, 0.8, 0.05);
  expect(new Set(find(edges, { resolution: 0.01 })).size).toBe(1);
  expect(await membersOf(edges, { resolution: 0.01 })).toEqual(
    range(4).map((block) => range(15, 15 * block)),
  );
});

test('one too dense to split is a matrix, or collapsed above 150', async () => {
  const edges = [...clique(range(160)), ...clique(range(40, 160)), ...clique(range(25, 200))];
  expect((await choose(edges)).map(({ members, view }) => [members.length, view])).toEqual([
    [160, 'collapsed'],
    [40, 'matrix'],
    [25, 'chord'],
  ]);
});

test('a nearly complete network with weak structure is one matrix', async () => {
  const random = seeded(4);
  const edges = blocks(1, 50, 0.8, 0).map(([a, b]) => [a, b, random() ** 3]);
  expect(await choose(edges)).toEqual([{ members: range(50), view: 'matrix' }]);
});

test('given groups are kept, however sparse, unless they have one member', async () => {
  const groupOf = Int32Array.from([900, -1, 900, 4, 2, 2]);
  expect(await membersOf(chain(range(6)), { groupOf })).toEqual([
    [0, 2],
    [4, 5],
  ]);
});
