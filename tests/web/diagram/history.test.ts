import { afterEach, expect, test, vi } from 'vitest';
import { createModel } from '../../../web/diagram/model/create.js';
import { documentOf } from '../../../web/diagram/model/document.js';
import { History } from '../../../web/diagram/model/history.js';
import { replaceDrawing } from '../../../web/diagram/model/replace-drawing.js';
import { groves, membersOf } from '../../support/networks.mjs';

afterEach(() => vi.restoreAllMocks());

const placed = () => createModel(groves({ placed: true }));
const groupOf = ({ network }, name) => ({
  members: membersOf(name).map((id) => network.node(id)),
  view: 'chord',
  name,
});

function logged(log, name) {
  return { swap: () => log.push(name), release: () => log.push(`release ${name}`) };
}

test('a step is undone backwards and redone forwards', () => {
  const [history, log] = [new History(), []];
  history.beginStep([logged(log, 'a'), logged(log, 'b')]);
  history.undo();
  history.undo();
  history.redo();
  history.redo();
  expect(log).toEqual(['b', 'a', 'a', 'b']);
  expect([history.canUndo, history.canRedo]).toEqual([true, false]);
});

test('200 steps are kept, and each is released once: as the oldest, as undone, or with all', () => {
  const [history, log] = [new History(), []];
  for (let step = 0; step <= 200; step++) history.beginStep([logged(log, step)]);
  expect(log.splice(0)).toEqual(['release 0']);
  history.undo();
  history.beginStep();
  expect(log.splice(0)).toEqual([200, 'release 200']);
  history.undo();
  history.undo();
  history.clear();
  history.clear();
  expect(log).toEqual([199, ...Array.from({ length: 199 }, (_, step) => `release ${step + 1}`)]);
});

test('a step can swap the graph itself, between edits of the drawing', async () => {
  const model = await placed();
  const { graph } = model.network;
  const snapshot = () => structuredClone(documentOf(model));
  const states = [snapshot()];
  model.clusterAll([groupOf(model, 'Ash')]);
  states.push(snapshot());

  let other = { ...graph, nodes: graph.nodes.map((node) => ({ ...node, label: 'Felled' })) };
  const swap = () => ([model.network.graph, other] = [other, model.network.graph]);
  swap();
  model.finishStep([{ swap }], { name: (set) => set(0, 'Stumps') });
  states.push(snapshot());
  expect(states[2]).toMatchObject({
    graph: { nodes: graph.nodes.map(() => ({ label: 'Felled' })) },
    names: [[0, 'Stumps']],
  });

  model.moveCluster(0, { x: -300, y: 0 });
  states.push(snapshot());
  for (const state of states.toReversed().slice(1)) expect(model.undo() && snapshot()).toEqual(state);
  expect(model.network.graph).toBe(graph);
  for (const state of states.slice(1)) expect(model.redo() && snapshot()).toEqual(state);
});

test('clusters made together are one step, and none is made if one is refused', async () => {
  const model = await placed();
  const groups = ['Ash', 'Birch', 'Cedar'].map((tree) => groupOf(model, tree));
  const before = documentOf(model);
  expect(() => model.clusterAll([...groups, { members: [0], view: 'chord' }])).toThrow(/at least two/);
  expect(documentOf(model)).toEqual(before);
  model.clusterAll(groups);
  const after = documentOf(model);
  expect(model.scene.clusters.size).toBe(3);
  expect([model.undo(), model.undo()]).toEqual([true, false]);
  expect(documentOf(model)).toEqual(before);
  expect(model.redo() && documentOf(model)).toEqual(after);
});

test('a step that leaves the drawing alone still cancels a drag, and so does its undo', async () => {
  const model = await placed();
  const id = model.cluster(groupOf(model, 'Ash').members);
  const before = model.scene.positions.slice();
  for (const act of [() => model.rename(id, 'Copse'), () => model.undo()]) {
    model.dragCluster(id, { x: -500, y: 0 });
    expect(model.scene.positions).not.toEqual(before);
    act();
    expect(model.scene.positions).toEqual(before);
  }
});

test('dropped steps give their memory back to the core', async () => {
  const instantiate = vi.spyOn(WebAssembly, 'instantiate');
  const nodes = Array.from({ length: 4000 }, (_, id) => ({ id: String(id) }));
  const model = await createModel({ directed: false, nodes, edges: [] });
  const { exports } = await instantiate.mock.results[0].value;
  const memory = Object.values(exports).find((item) => item instanceof WebAssembly.Memory);
  const positions = model.scene.positions.slice();
  const bytesAfter = async (steps, then = () => {}) => {
    for (let step = 0; step < steps; step++) {
      await replaceDrawing(model, { positions, unit: 40 });
      then();
    }
    return memory.buffer.byteLength;
  };
  const empty = await bytesAfter(1);
  const full = await bytesAfter(210);
  expect(full).toBeGreaterThan(empty);
  expect(await bytesAfter(200)).toBe(full);
  expect(await bytesAfter(200, () => model.undo())).toBe(full);
  expect(await bytesAfter(200, () => model.forgetHistory())).toBe(full);
});
