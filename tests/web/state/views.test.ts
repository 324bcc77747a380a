import { expect, test } from 'vitest';
import { removeNodes } from '../../../web/diagram/model/cleaning.js';
import { groves } from '../../support/networks.mjs';
import { opened, reopened, shownIds } from '../../support/workspace.mjs';

/** The whole network filtered, and then a focus with a selection. */
async function withTwoViews() {
  const workspace = await opened(groves());
  const { store, trail, views } = workspace;
  store.setDisplay({ minWeight: 2 });
  views.add();
  store.setDisplay({ minWeight: null });
  await trail.set([{ nodes: ['Ash 1'] }]);
  store.setInteraction({ selection: { kind: 'nodes', nodes: [store.model.network.node('Ash 2')] } });
  views.add();
  return workspace;
}

test('a view brings back its filters, focus and selection', async () => {
  const workspace = await withTwoViews();
  const { store, trail, views } = workspace;
  const [ids, { positions }] = [shownIds(workspace), store.model.scene];
  await views.show(0);
  expect([trail.foci, store.display.minWeight, store.interaction.selection]).toEqual([[], 2, undefined]);
  await views.show(1);
  expect([shownIds(workspace), store.model.scene.positions, views.madeSelection]).toEqual([
    ids,
    positions,
    true,
  ]);
});

test('a document opens on its first view, unless it resumes', async () => {
  const workspace = await withTwoViews();
  const [fresh, resumed] = [await reopened(workspace), await reopened(workspace, { resumes: true })];
  expect([fresh.views.index, fresh.trail.foci.length, fresh.store.display.minWeight]).toEqual([0, 0, 2]);
  expect([resumed.views.index, resumed.trail.foci.length]).toEqual([-1, 1]);
});

test('of several views that are asked for at once, the last arrives', async () => {
  const { views, trail, heard } = await withTwoViews();
  heard.length = 0;
  await Promise.all([views.show(0), views.show(1), views.show(0)]);
  expect([views.index, trail.foci, heard.flat().filter((topic) => topic === 'view')]).toEqual([
    0,
    [],
    ['view'],
  ]);
});

test('a filter or a selection of the user’s is wandering, and a title is not', async () => {
  const { store, views } = await withTwoViews();
  await views.show(0);
  store.setDisplay({ title: 'Groves' });
  expect(store.views.hasWandered).toBe(false);
  store.setDisplay({ showUnlinked: true });
  expect(store.views.hasWandered).toBe(true);
  await views.show(0);
  store.setInteraction({ selection: { kind: 'nodes', nodes: [0] } });
  expect(store.views.hasWandered).toBe(true);
});

test('adding, renaming, moving and deleting are steps of undo', async () => {
  const { store, views } = await opened(groves());
  const seen = [];
  const names = () => views.list.map(({ name }) => name);
  for (const step of [
    () => views.add(),
    () => views.add(),
    () => views.revise({ name: 'Last' }),
    () => views.revise({}, 0),
    () => views.remove(),
  ]) {
    seen.push(names());
    step();
  }
  expect([seen.at(-1), names()]).toEqual([['Last', 'View 1'], ['View 1']]);
  for (const before of seen.toReversed()) expect([store.model.undo(), names()]).toEqual([true, before]);
});

test('a view’s focus has the notes and the title of today, and is cut again from a network that has changed', async () => {
  const workspace = await withTwoViews();
  const { store, views } = workspace;
  store.editDisplay({ notes: [{ text: 'Old', node: 'Ash 1' }], title: 'Old' });
  views.update();
  await views.show(0);
  const written = { notes: [{ text: 'New', node: 'Ash 1' }], title: '' };
  store.editDisplay(written);
  await views.show(1);
  expect(store.display).toMatchObject(written);
  await views.show(0);
  removeNodes(store.model, [store.model.network.node('Ash 3')]);
  await views.show(1);
  expect([shownIds(workspace).includes('Ash 2'), shownIds(workspace).includes('Ash 3')]).toEqual([
    true,
    false,
  ]);
});
