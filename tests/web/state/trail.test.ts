import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { removeNodes } from '../../../web/diagram/model/cleaning.js';
import { columnScale } from '../../../web/state/scales/value-colors.js';
import { groves } from '../../support/networks.mjs';
import { opened, reopened, shownIds } from '../../support/workspace.mjs';

const graphOf = (rows, nodes = {}) => ({
  directed: true,
  nodes: [...new Set(rows.flatMap((row) => row.slice(0, 2)))].map((id) => ({ id, attributes: nodes[id] })),
  edges: rows.map(([source, target, weight, attributes]) => ({ source, target, weight, attributes })),
});
const shownWeights = ({ store: { scope } }) => scope.shown('edges').map((edge) => scope.weights[edge]);
const note = (text, node = 'Hub') => ({ text, node });

describe('a focus reads cells as the whole network does', () => {
  test('the order of day and month', async () => {
    const dated = (date) => ({ date });
    const rows = [
      ['a', 'b', 1, dated('04/02/2024')],
      ['a', 'c', 2, dated('02/07/2024')],
      ['x', 'y', 4, dated('25/02/2024')],
    ];
    const workspace = await opened(graphOf(rows));
    await workspace.trail.set([{ nodes: ['a'] }]);
    workspace.store.setDisplay({ time: { from: '2024-02', to: '2024-02' } });
    expect(shownWeights(workspace)).toEqual([1]);
    expect(shownWeights(await reopened(workspace))).toEqual([1]);
  });

  test('what the numbers of a time column count, and which column is the likeliest', async () => {
    const rows = [
      ['a', 'b', 1, { time: 1500, born: '1990-01-01' }],
      ['x', 'y', 2, { time: 9000 }],
    ];
    const workspace = await opened(graphOf(rows));
    const { columns } = workspace.store.scope;
    await workspace.trail.set([{ nodes: ['a'] }]);
    const own = workspace.store.scope.columns;
    expect([own.timeline('time').isCalendar, own.times]).toEqual([false, columns.times]);
  });

  test('a weight that is missing, and the total between two nodes', async () => {
    const rows = [
      ['a', 'b', 5, { kind: 'sale' }],
      ['a', 'b', 7, { kind: 'loan' }],
      ['x', 'y', 1, { kind: 'sale', fee: 3 }],
    ];
    const workspace = await opened(graphOf(rows));
    const filters = [
      { of: 'edges', by: 'kind', values: ['sale'] },
      { of: 'edges', by: '@total', min: 10 },
    ];
    workspace.store.setDisplay({ filters });
    await workspace.trail.set([{ nodes: ['a'] }]);
    expect(shownWeights(workspace)).toEqual([5]);
    workspace.store.setDisplay({ filters: [], weightBy: 'fee' });
    expect(shownWeights(workspace)).toEqual([undefined]);
  });

  test('a quantity stays a ramp, unless the focus was stored with categories', async () => {
    const rows = Array.from({ length: 20 }, (_, at) => [`n${at}`, `n${at + 1}`, 1]);
    const scores = Object.fromEntries(rows.map(([id], score) => [id, { score }]));
    const workspace = await opened(graphOf(rows, scores));
    await workspace.trail.set([{ nodes: ['n5'] }]);
    const hasRamp = ({ store }) => columnScale(store.scope, 'nodes', 'score').ramp !== undefined;
    const saved = JSON.parse(JSON.stringify(workspace.save()));
    expect([hasRamp(workspace), hasRamp(await opened(saved))]).toEqual([true, true]);
    delete saved.focus[0].part.sharesTypes;
    expect(hasRamp(await reopened(await opened(saved)))).toBe(false);
  });
});

describe('what is written in a focus', () => {
  test('is there after leaving it, and its filters and colours are not', async () => {
    const { store, trail } = await opened(groves());
    store.setDisplay({ colorBy: 'kind' });
    await trail.set([{ nodes: ['Hub'] }]);
    const red = { by: 'kind', value: 'extra', color: '#ff0000' };
    const written = { notes: [note('Look')], title: 'Roots', legendNames: [{ by: 'kind', text: 'Tree' }] };
    store.editDisplay({ ...written, valueColors: [...store.display.valueColors, red] });
    store.setDisplay({ minWeight: 2, sizeBy: '@degree' });
    await trail.set([]);
    expect(store.display).toMatchObject({ ...written, valueColors: [red], minWeight: null, sizeBy: '' });
  });

  test('outlasts the undo of an earlier note above it, and goes with its own', async () => {
    const { store, trail } = await opened(groves());
    const texts = () => store.trail[0].display.notes.map(({ text }) => text);
    store.editDisplay({ notes: [note('Above')] });
    await trail.set([{ nodes: ['Hub'] }]);
    store.editDisplay({ notes: [...store.display.notes, note('Below')] });
    store.model.undo();
    expect(texts()).toEqual(['Above']);
    store.model.redo();
    await trail.set([]);
    store.model.undo();
    expect(texts()).toEqual(['Below']);
  });

  test('is kept also if a document has it in the focus alone', async () => {
    const workspace = await opened(groves());
    await workspace.trail.set([{ nodes: ['Hub'] }]);
    const saved = JSON.parse(JSON.stringify(workspace.save()));
    saved.focus[0].display.notes = [note('Old')];
    const { store, trail } = await opened(saved);
    await trail.set([]);
    expect(store.display.notes).toEqual([note('Old')]);
  });
});

test('a host gets the same picture and display in whatever order it makes its settings and the focus', async () => {
  const rows = ['ab', 'bc', 'ca', 'cd', 'de', 'xy', 'yz'].map(([source, target], at) => [
    source,
    target,
    at,
    { year: 2000 + at },
  ]);
  const steps = [
    (requests) => requests.setDisplay({ largestComponent: true }),
    (requests) => requests.setDisplay({ minWeight: 1 }),
    (requests) => requests.setDisplay({ showZeros: true }),
    (requests) => requests.setDisplay({ time: { to: '2005' } }),
    (requests) => requests.setDisplay({ filters: [{ of: 'nodes', by: '@degree', min: 2 }] }),
    (requests) => requests.focusOn([{ nodes: ['a', 'x'], steps: 2 }]),
  ];
  const after = async (order) => {
    const workspace = await opened(graphOf(rows));
    for (const step of order)
      await Promise.resolve(step(workspace.requests)).then(
        () => workspace.requests.count && workspace.requests.ready,
      );
    await workspace.metrics.settled;
    return [workspace.store.scope.graph, shownIds(workspace), workspace.store.hostDisplay];
  };
  const orders = fc.shuffledSubarray(steps, { minLength: 2 });
  await fc.assert(
    fc.asyncProperty(orders, async (order) => {
      expect(await after(order)).toEqual(await after(order.toReversed()));
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('going back restores a picture’s look and selection, and an edited focus comes back', async () => {
  const { store, trail, screen } = await opened(groves());
  const selection = { kind: 'nodes', nodes: [3] };
  store.setInteraction({ selection });
  screen.look = { view: { x: 1, y: 2, radius: 3 } };
  await trail.set([{ nodes: ['Ash 1'] }]);
  screen.look = {};
  const { model } = store;
  expect(store.interaction.selection).toBeUndefined();
  model.rename([...model.scene.clusters.keys()][0], 'Mine');
  await trail.set([]);
  expect([store.interaction.selection, store.trail[0].view]).toEqual([selection, { x: 1, y: 2, radius: 3 }]);
  await trail.set([{ nodes: ['Ash 1'] }]);
  expect(store.model).toBe(model);
});

test('a focus follows cleaning and new data, and ends when its nodes are gone', async () => {
  const workspace = await opened(groves());
  const { store, trail, heard, said } = workspace;
  await trail.set([{ nodes: ['Ash 1'] }]);
  removeNodes(store.whole, [store.whole.network.node('Ash 3')]);
  await expect.poll(() => shownIds(workspace)).not.toContain('Ash 3');

  heard.length = 0;
  await workspace.open(groves(), { isUpdate: true });
  expect([shownIds(workspace).includes('Ash 3'), heard.flat().includes('focus')]).toEqual([true, false]);

  await workspace.open({ nodes: [{ id: 'Hub' }], edges: [] }, { isUpdate: true });
  expect([trail.foci, shownIds(workspace), said.get('report').text]).toEqual([
    [],
    ['Hub'],
    expect.stringContaining('none of'),
  ]);
});

test('refiltering takes the filters in view to the pictures above', async () => {
  const workspace = await opened(
    graphOf([
      ['a', 'b', 5],
      ['a', 'c', 1],
    ]),
  );
  const { store, trail } = workspace;
  store.setDisplay({ minWeight: 2 });
  await trail.set([{ nodes: ['a'] }]);
  store.setDisplay({ minWeight: null });
  expect([shownIds(workspace), trail.isStale]).toEqual([['a', 'b'], false]);
  trail.refilter();
  await expect.poll(() => shownIds(workspace)).toEqual(['a', 'b', 'c']);
  expect(store.trail[0].display.minWeight).toBeNull();
});
