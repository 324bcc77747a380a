import { expect, test } from 'vitest';
import { groves } from '../../support/networks.mjs';
import { opened, shownIds, workspaceOf } from '../../support/workspace.mjs';

const single = (id) => ({ nodes: [{ id }], edges: [] });

test('the last request wins, and one that it replaces is never loaded', async () => {
  const workspace = workspaceOf();
  const { requests } = workspace;
  let loads = 0;
  const first = requests.add({ kind: 'fresh', source: async () => (loads++, single('a')) });
  void requests.add({ kind: 'fresh', source: single('b') });
  await expect(first).rejects.toMatchObject({ name: 'AbortError' });
  await requests.ready;
  expect([shownIds(workspace), loads, workspace.errors]).toEqual([['b'], 0, []]);
});

test('a request takes over from new data that is on its way', async () => {
  const workspace = await opened(groves());
  const { requests, heard } = workspace;
  const update = requests.add({ kind: 'data', source: groves({ groups: 4 }) });
  update.catch(() => {});
  await Promise.resolve();
  await requests.add({ kind: 'fresh', source: single('b') });
  expect([shownIds(workspace), heard.flat().includes('data')]).toEqual([['b'], false]);
});

test('data builds on the document that was set before it', async () => {
  const sender = await opened(groves());
  sender.store.model.rename([...sender.store.model.scene.clusters.keys()][0], 'Mine');
  const { requests, store } = workspaceOf();
  void requests.add({ kind: 'document', source: JSON.parse(JSON.stringify(sender.save())) });
  await requests.add({ kind: 'data', source: groves({ groups: 4 }) });
  expect([[...store.model.names.values()], store.model.network.nodeCount]).toEqual([
    ['Mine'],
    groves({ groups: 4 }).nodes.length,
  ]);
});

test('a failure is reported once, rejects `ready`, and leaves the picture', async () => {
  const workspace = await opened(single('a'));
  const { requests, errors } = workspace;
  requests.add({ kind: 'fresh', source: { nodes: [{}], edges: [] } }).catch(() => {});
  await expect(requests.ready).rejects.toThrow('has no id');
  expect([shownIds(workspace), errors.length]).toEqual([['a'], 1]);
});

test('a host’s settings win over what is opened, but not over what its user has chosen since', async () => {
  const { requests, store } = workspaceOf();
  requests.setDisplay({ labels: 'all', colorBy: 'kind' });
  await requests.add({ kind: 'fresh', source: groves() });
  store.setDisplay({ labels: 'none' });
  await requests.add({ kind: 'data', source: groves() });
  expect(store.display).toMatchObject({ labels: 'none', colorBy: 'kind' });
  requests.setDisplay({ colorBy: undefined });
  await requests.add({ kind: 'fresh', source: groves() });
  expect(store.display).toMatchObject({ labels: 'all', colorBy: '' });
});

test('a focus waits for a picture, and an echo of the display changes no picture above', async () => {
  const workspace = workspaceOf();
  const { requests, store, heard } = workspace;
  requests.focusOn([{ nodes: ['Hub'], steps: 0 }]);
  requests.setDisplay({ largestComponent: true });
  await requests.add({ kind: 'fresh', source: groves() });
  expect(shownIds(workspace)).toEqual(['Hub']);
  store.setDisplay({ minWeight: 2 });
  heard.length = 0;
  requests.setDisplay(store.hostDisplay);
  expect([heard, store.trail[0].display]).toMatchObject([[], { minWeight: null, largestComponent: true }]);
  requests.setDisplay({ largestComponent: false });
  expect(store.trail[0].display.largestComponent).toBe(false);
  await requests.ready;
});
