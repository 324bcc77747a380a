import { expect, test } from 'vitest';
import { createModel } from '../../../web/diagram/model/create.js';
import type { MetricName } from '../../../web/diagram/types.js';
import { createDiagram, toSVG, type Graph } from '../../../web/index.js';

function graphOf(nodeCount: number, ends: number[][], directed = false): Graph {
  return {
    directed,
    nodes: Array.from({ length: nodeCount }, (_, node) => ({
      id: String(node),
      x: 40 * node,
      y: 40 * (node % 3),
    })),
    edges: ends.map(([source, target, weight, cost]) => ({
      source: String(source),
      target: String(target),
      weight,
      attributes: cost ? { cost } : {},
    })),
  };
}

const row = (length: number): Graph =>
  graphOf(
    length,
    Array.from({ length: length - 1 }, (_, node) => [node, node + 1]),
  );

// prettier-ignore
const KITE = graphOf(4, [[0, 1, 1, 10], [1, 2, 2], [2, 0, 4], [2, 3, 8, 30]], true);

test.each<[MetricName, number[]]>([
  ['degree', [2, 2, 3, 1]],
  ['strength', [5, 3, 14, 8]],
  ['outStrength', [1, 2, 12, 0]],
  ['inStrength', [4, 1, 2, 8]],
  ['betweenness', [1 / 6, 2 / 6, 3 / 6, 0]],
  ['core', [2, 2, 2, 1]],
])('%s of a small directed graph', async (name, wanted) => {
  const values = await (await createDiagram(KITE)).metric(name);
  expect([...values]).toEqual(wanted.map((value) => expect.closeTo(value, 12)));
});

test('weights may come from an attribute, and edges that lack it weigh nothing', async () => {
  const diagram = await createDiagram(KITE);
  expect([...(await diagram.metric('strength', { weightBy: 'cost' }))]).toEqual([10, 10, 30, 30]);
  expect(await diagram.metric('pageRank', { weightBy: 'cost' })).not.toEqual(
    await diagram.metric('pageRank'),
  );
});

test('other clusters follow the clusters, even those made while it is worked out', async () => {
  const diagram = await createDiagram(KITE);
  const before = diagram.metric('otherClusters');
  diagram.cluster(['0', '1']);
  await before;
  expect([...(await diagram.metric('otherClusters'))]).toEqual([0, 0, 1, 0]);
  diagram.undo();
  expect([...(await diagram.metric('otherClusters'))]).toEqual([0, 0, 0, 0]);
});

test('an unknown metric is an error that lists the names', async () => {
  const diagram = await createDiagram(KITE);
  await expect(diagram.metric('constructor' as MetricName)).rejects.toThrow(/not a metric.*degree.*pageRank/);
});

test('betweenness reports progress and can be cancelled', async () => {
  const diagram = await createDiagram(row(9000));
  const running = new AbortController();
  const options = { signal: running.signal, onProgress: (share: number) => share < 1 && running.abort() };
  await expect(diagram.metric('betweenness', options)).rejects.toMatchObject({ name: 'AbortError' });
});

test('a large network is sampled only if that is allowed, and an estimate is not taken for exact', async () => {
  // Most nodes are alone, which makes the network large and the searches short.
  const model = await createModel(
    graphOf(30_000, [
      [0, 1],
      [1, 2],
    ]),
  );
  const estimate = await model.columns.measure('betweenness', {}, { maySample: true });
  expect(estimate.samples).toBeLessThan(30_000);
  const exact = await model.columns.measure('betweenness');
  expect(exact.samples).toBeUndefined();
  expect(exact.values[1] * 29_999 * 29_998).toBeCloseTo(2);
  expect((await model.columns.measure('betweenness', {}, { maySample: true })).values).toBe(exact.values);
});

test('toSVG works out the metrics that its display needs', async () => {
  const display = { colorBy: '@betweenness' };
  const [fresh, knowing] = [await createDiagram(row(5)), await createDiagram(row(5))];
  await knowing.metric('betweenness');
  const svg = await toSVG(fresh, { display });
  expect(svg).toBe(await toSVG(knowing, { display }));
  expect(svg).not.toBe(await toSVG(fresh));
});
