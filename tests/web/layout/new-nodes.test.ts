import { expect, test } from 'vitest';
import { autoCluster } from '../../../web/diagram/model/automatic.js';
import { carryOver } from '../../../web/diagram/model/carry-over.js';
import { createModel } from '../../../web/diagram/model/create.js';
import { chain, clique, distance, pointsOf, range, star } from '../../support/topologies.mjs';

const graphOf = (nodeCount, edges) => ({
  directed: false,
  nodes: range(nodeCount).map((node) => ({ id: String(node) })),
  edges: edges.map(([source, target]) => ({ source: String(source), target: String(target) })),
});

test('new nodes land near their neighbours, apart from all others and outside discs', async () => {
  const edges = [...clique(range(8)), ...chain([0, 8, 9])];
  const old = await createModel(graphOf(10, edges));
  await autoCluster(old, {});
  const added = [...star(3, range(5, 10)), ...star(9, range(5, 15))];
  const model = await carryOver(old, graphOf(20, [...edges, ...added]));
  const { positions, unit, clusters } = model.scene;
  const points = pointsOf(positions);
  const [disc] = clusters.values();

  expect(points.slice(0, 10)).toEqual(pointsOf(old.scene.positions));
  for (const [neighbour, node] of added) {
    expect(distance(points[node], points[neighbour])).toBeLessThan(2.5 * unit);
    expect(distance(points[node], disc)).toBeGreaterThan(disc.openRadius + unit / 2);
    const others = points.filter((_, other) => other !== node);
    expect(Math.min(...others.map((other) => distance(other, points[node])))).toBeGreaterThan(0.79 * unit);
  }
});
