import { describe, expect, test } from 'vitest';
import { mergeNodes } from '../../../web/diagram/model/cleaning.js';
import { pickedOf } from '../../../web/state/interaction/picked.js';
import { groves } from '../../support/networks.mjs';
import { opened, reopened, shownIds, workspaceOf } from '../../support/workspace.mjs';

const picked = ({ store }, topic = 'selection') => pickedOf(store.scope, store.interaction[topic]).nodes;
const nodeOf = ({ store }, id) => store.model.network.node(id);
const withSapling = (graph) => ({
  ...graph,
  nodes: [{ id: 'Sapling' }, ...graph.nodes],
  edges: [{ source: 'Sapling', target: 'Ash 2', weight: 1 }, ...graph.edges],
});

describe('the stream of changes', () => {
  test('tells a change that a listener makes after the one that caused it, to all listeners', async () => {
    const { store } = await opened(groves());
    const order = [];
    store.subscribe(({ has }) => has('selection') && store.setDisplay({ title: 'Chosen' }));
    store.subscribe(({ has }) => order.push(has('selection') ? 'selection' : 'display'));
    store.setInteraction({ selection: { kind: 'nodes', nodes: [0] } });
    expect(order).toEqual(['selection', 'display']);
  });

  test('goes on after a listener has failed, and leaves out one that has unsubscribed', async () => {
    const { store, heard } = await opened(groves());
    const leave = store.subscribe(() => {
      throw new Error('Broken');
    });
    expect(() => store.setDisplay({ title: 'One' })).toThrow('Broken');
    leave();
    store.setDisplay({ title: 'Two' });
    expect(heard).toEqual([['display'], ['display']]);
  });

  test('has nothing for what stays the same', async () => {
    const { store, heard } = await opened(groves());
    store.setMode({ tool: 'move' });
    store.setInteraction({ selection: undefined });
    expect(heard).toEqual([]);
  });
});

describe('edits', () => {
  test('are refused while reading, and a refusal of the diagram is reported', async () => {
    const { store, said } = await opened(groves());
    store.edit((model) => model.cluster([0]));
    expect(said.get('report')).toMatchObject({ isError: true, text: expect.stringContaining('two nodes') });
    store.setMode({ tool: 'lasso' });
    store.setMode({ isLocked: true });
    store.editDisplay({ title: 'Mine' });
    expect([store.display.title, store.mode.tool]).toEqual(['', 'move']);
  });

  test('of the display are steps of undo, and other settings are not', async () => {
    const { store } = await opened(groves());
    store.editDisplay({ title: 'Mine' });
    store.setDisplay({ labels: 'all' });
    store.model.undo();
    expect(store.display).toMatchObject({ title: '', labels: 'all' });
    store.model.redo();
    expect(store.display.title).toBe('Mine');
  });

  test('of clusters renew a scope that reads them, and no other', async () => {
    const workspace = await opened(groves());
    const { store } = workspace;
    const [id] = store.model.scene.clusters.keys();
    const { scope } = store;
    store.model.rename(id, 'Wood');
    expect(store.scope).toBe(scope);
    store.setDisplay({ filters: [{ of: 'nodes', by: '@cluster', values: ['Wood'] }] });
    expect(shownIds(workspace)).toHaveLength(store.model.scene.clusters.get(id).interior.members.length);
    store.model.undo();
    expect(shownIds(workspace)).toEqual([]);
  });

  test('of the network keep the selection on the same nodes', async () => {
    const workspace = await opened(groves());
    const at = (id) => nodeOf(workspace, id);
    workspace.store.setInteraction({ selection: { kind: 'nodes', nodes: [at('Cedar 2'), at('Ash 2')] } });
    mergeNodes(workspace.store.model, [at('Ash 1'), at('Ash 2')]);
    expect(picked(workspace)).toEqual(['Cedar 2']);
  });
});

describe('a metric that the display reads', () => {
  const busy = { filters: [{ of: 'nodes', by: '@degree', min: 4 }] };

  test('is worked out, and then filters', async () => {
    const workspace = await opened(groves());
    const { network } = workspace.store.model;
    workspace.store.setDisplay(busy);
    await workspace.metrics.settled;
    const wanted = network.graph.nodes.filter((_, node) => network.degree(node) >= 4);
    expect(shownIds(workspace)).toEqual(wanted.map(({ id }) => id).sort());
  });

  test('leaves the display if the user cancels', async () => {
    const { store, metrics, said } = await opened(groves());
    store.setDisplay({ ...busy, sizeBy: '@degree', colorBy: 'kind' });
    await Promise.resolve();
    said.get('metrics').actions.Cancel();
    await metrics.settled;
    expect(store.display).toMatchObject({ filters: [], sizeBy: '', colorBy: 'kind' });
  });
});

describe('new data', () => {
  test('is one change, which blocks nothing and keeps the display and all that is pointed at', async () => {
    const workspace = await opened(groves());
    const { store, heard } = workspace;
    const at = (id) => nodeOf(workspace, id);
    const tie = store.model.network.tieBetween(at('Birch 1'), at('Birch 2'));
    store.setDisplay({ colorBy: 'kind' });
    store.setInteraction({
      selection: { kind: 'tie', tie },
      hover: { kind: 'node', node: at('Hub') },
      pathFrom: at('Ash 1'),
    });
    const [ends, place] = [picked(workspace), store.model.scene.positionOf(at('Hub'))];
    heard.length = 0;
    await workspace.open(withSapling(groves()), { isUpdate: true });
    expect(heard).toEqual([['data', 'network', 'scene', 'display', 'selection']]);
    expect([picked(workspace), picked(workspace, 'hover'), store.interaction.pathFrom]).toEqual([
      ends,
      ['Hub'],
      at('Ash 1'),
    ]);
    expect([store.display.colorBy, store.model.scene.positionOf(at('Hub'))]).toEqual(['kind', place]);
  });

  test('is not lost to work that the user starts meanwhile', async () => {
    const workspace = await opened(groves());
    const update = workspace.open(withSapling(groves()), { isUpdate: true });
    await Promise.all([workspace.trail.set([{ nodes: ['Ash 2'] }]), update]);
    expect(shownIds(workspace)).toContain('Sapling');
    expect(workspace.trail.foci).toHaveLength(1);
  });

  test('keeps an edit and a setting that are made meanwhile', async () => {
    const workspace = await opened(groves());
    const { store } = workspace;
    const update = workspace.open(withSapling(groves()), { isUpdate: true });
    await new Promise((done) => setImmediate(done));
    store.model.rename([...store.model.scene.clusters.keys()][0], 'Mine');
    store.setDisplay({ labels: 'none' });
    await update;
    expect([[...store.model.names.values()], store.display.labels]).toEqual([['Mine'], 'none']);
  });

  test('opens afresh if no node remains, and leaves the picture if it is bad', async () => {
    const workspace = await opened(groves());
    const { store, heard } = workspace;
    const { model } = store;
    const bad = { nodes: [{ id: 'Hub' }], edges: [{ source: 'Hub', target: 'Nobody' }] };
    await expect(workspace.open(bad, { isUpdate: true })).rejects.toThrow('Nobody');
    expect([store.model, heard]).toEqual([model, []]);
    await workspace.open({ nodes: [{ id: 'x' }], edges: [] }, { isUpdate: true });
    expect([shownIds(workspace), heard.flat().includes('open'), model.isDisposed]).toEqual([
      ['x'],
      true,
      true,
    ]);
  });
});

test('a document brings back its display, view and selection', async () => {
  const workspace = await opened(groves());
  workspace.screen.look = { view: { x: 1, y: 2, radius: 3, aspect: 2 } };
  workspace.store.setDisplay({ minWeight: 2 });
  workspace.store.showPath(nodeOf(workspace, 'Ash 1'), nodeOf(workspace, 'Ash 2'));
  const again = await reopened(workspace);
  expect([again.store.display, again.store.trail[0].view]).toEqual([
    workspace.store.display,
    workspace.screen.look.view,
  ]);
  expect(again.store.interaction.selection).toEqual(workspace.store.interaction.selection);
});

test('closing frees every picture, and an opening that is cancelled changes nothing', async () => {
  const empty = workspaceOf();
  const opening = empty.open(groves());
  empty.said.get('progress').actions.Cancel();
  await expect(opening).rejects.toMatchObject({ name: 'AbortError' });
  expect([empty.store.model, empty.store.mode.isBusy]).toEqual([undefined, false]);

  const workspace = await opened(groves());
  await workspace.trail.set([{ nodes: ['Hub'] }]);
  const models = workspace.store.trail.map(({ model }) => model);
  models[1].moveNode(models[1].network.node('Hub'), { x: 1, y: 1 });
  workspace.close();
  expect(models.map(({ isDisposed }) => isDisposed)).toEqual([true, true]);
});
