import { expect, test } from 'vitest';
import { Scope } from '../../../web/state/scope/scope.js';
import { createDiagram, openDiagram, toSVG } from '../../../web/index.js';
import { Encoding } from '../../../web/render/encoding.js';
import { modelOf } from '../../../web/state/diagram.js';
import { PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { blocks, range, seeded } from '../../support/topologies.mjs';

async function drawn(size, pairs, weigh?) {
  const diagram = await createDiagram({
    nodes: range(size).map((node) => ({ id: `${node}` })),
    edges: pairs.map(([a, b]) => ({ source: `${a}`, target: `${b}`, weight: weigh?.() })),
  });
  await diagram.autoCluster({ links: 'auto' });
  return diagram;
}

test('a complete network of 150 nodes is a matrix, without a note', async () => {
  const diagram = await drawn(150, blocks(1, 150, 1, 0));
  expect(diagram.scene().clusters.map(({ view }) => view)).toEqual(['matrix']);
  expect(await toSVG(diagram)).not.toContain('dense block');
});

test('a larger one shows a sample of its ties and says so, also when it is opened again', async () => {
  const diagram = await openDiagram((await drawn(200, blocks(1, 200, 1, 0))).save());
  expect(diagram.scene().nodes).toHaveLength(200);
  const {
    shownDegrees,
    scope: { weakTieCount, hiddenEdges },
  } = new Encoding(new Scope(modelOf(diagram), PLAIN_DISPLAY));
  expect(Math.min(...shownDegrees)).toBe(2);
  expect(Math.max(...shownDegrees)).toBeLessThan(12);
  expect(weakTieCount).toBeGreaterThanOrEqual(19_900 - 400);
  expect(hiddenEdges).not.toContain(1);
  expect(await toSVG(diagram)).toMatch(/a sample of two ties for each node is drawn, \d+ of 19,900/);
  expect(await toSVG(diagram, { display: { showAllTies: true } })).not.toContain('dense block');
});

test('with weights, the ties that show are the two strongest of either end', async () => {
  const random = seeded(5);
  const diagram = await drawn(200, blocks(1, 200, 1, 0), () => 1 + random());
  const { edges, nodes } = diagram.graph;
  const strongest = nodes.flatMap(({ id }) =>
    edges
      .filter(({ source, target }) => source === id || target === id)
      .sort((a, b) => b.weight - a.weight)
      .slice(0, 2),
  );
  const { hiddenTies, network } = new Scope(modelOf(diagram), PLAIN_DISPLAY);
  expect(new Set(edges.filter((_, edge) => !hiddenTies[network.tieOfEdge[edge]]))).toEqual(
    new Set(strongest),
  );
  expect(await toSVG(diagram)).toContain('two strongest ties');
});

test('a random network is one block, though a search finds groups in it', async () => {
  expect((await drawn(200, blocks(1, 200, 0.3, 0))).scene().clusters).toEqual([]);
});

test('a dense network that has groups keeps them, and all its ties', async () => {
  const diagram = await drawn(200, blocks(4, 50, 0.9, 0.02));
  expect(diagram.scene().clusters.length).toBeGreaterThanOrEqual(4);
  expect(new Scope(modelOf(diagram), PLAIN_DISPLAY).hiddenTies).not.toContain(1);
});
