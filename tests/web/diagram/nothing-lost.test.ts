import { afterEach, describe, expect, test, vi } from 'vitest';
import { pauseAlways } from '../../support/clock.mjs';
import { carryOver } from '../../../web/diagram/model/carry-over.js';
import { createDiagram } from '../../../web/index.js';
import { nextTurn } from '../../../web/slices.js';
import { modelOf } from '../../../web/state/diagram.js';
import { followCluster } from '../../../web/state/interaction/follow.js';
import { groves, membersOf } from '../../support/networks.mjs';

afterEach(() => vi.restoreAllMocks());

const placed = () => createDiagram(groves({ placed: true }));
const namesOf = (diagram) => diagram.scene().clusters.map(({ name }) => name);

describe('a first layout', () => {
  test.each(['layout', 'autoCluster'])('by %s keeps the steps before it', async (method) => {
    const diagram = await createDiagram(groves());
    const scenes = [diagram.scene()];
    diagram.cluster(membersOf('Ash'));
    scenes.push(diagram.scene());
    await diagram[method]();
    for (const scene of scenes.toReversed()) expect(diagram.undo() && diagram.scene()).toEqual(scene);
    expect(modelOf(diagram).isPlaced).toBe(false);
  });

  test('of an untouched diagram undoes to a plain drawing at most', async () => {
    const [plain, clustered] = await Promise.all([1, 2].map(() => createDiagram(groves())));
    await plain.layout();
    expect(plain.undo()).toBe(false);
    await clustered.autoCluster();
    const free = clustered.scene().nodes;
    expect([clustered.undo(), clustered.undo()]).toEqual([true, false]);
    expect(clustered.scene()).toMatchObject({ clusters: [], nodes: expect.arrayContaining(free) });
  });

  test.each([0.81, 1])(
    'changes nothing if it is cancelled at %d, while clusters are solved',
    async (from) => {
      const diagram = await createDiagram(groves());
      const before = diagram.save();
      const stop = new AbortController();
      pauseAlways();
      const onProgress = (share) => share >= from && stop.abort();
      await expect(diagram.autoCluster({ signal: stop.signal, onProgress })).rejects.toThrow(/abort/);
      expect(diagram.save()).toEqual(before);
    },
  );
});

describe('an edit meanwhile', () => {
  test('stops a layout, which says why', async () => {
    const diagram = await placed();
    const running = diagram.layout();
    diagram.moveNode('Hub', 5, 7);
    await expect(running).rejects.toMatchObject({
      name: 'AbortError',
      message: expect.stringMatching(/edited/),
    });
    expect(diagram.scene().nodes[0]).toEqual({ id: 'Hub', x: 5, y: 7 });
  });

  test('is kept by a change of link style, which still happens', async () => {
    const diagram = await placed();
    pauseAlways();
    const running = diagram.setLinks('routed');
    diagram.cluster(membersOf('Ash'), { name: 'Late' });
    await running;
    expect([diagram.links, namesOf(diagram)]).toEqual(['routed', ['Late']]);
  });

  test('is carried over to new data', async () => {
    const diagram = await placed();
    const id = diagram.cluster(membersOf('Ash'));
    // The cluster's inside is read just before the new picture is built.
    const { interior } = modelOf(diagram).scene.clusters.get(0);
    vi.spyOn(interior.arcs, 'flatMap').mockImplementationOnce(() => {
      void nextTurn().then(() => diagram.renameCluster(id, 'Late'));
      return [];
    });
    pauseAlways();
    const model = await carryOver(modelOf(diagram), groves({ groups: 4 }));
    expect([...model.names.values()]).toEqual(['Late']);
  });
});

describe('names', () => {
  test('may be numbers', async () => {
    const diagram = await placed();
    diagram.cluster(membersOf('Ash'), { name: 5 });
    expect(namesOf(diagram)).toEqual(['5']);
    await diagram.autoCluster({ groups: [{ members: membersOf('Birch'), label: 6 }] });
    expect(namesOf(diagram)).toEqual(['6']);
  });

  test('stay with most of their members when clusters are found again', async () => {
    const diagram = await placed();
    diagram.cluster([...membersOf('Cedar', 3), 'Ash 1'], { name: 'Mostly cedar' });
    diagram.cluster(['Ash 2', 'Ash 3', 'Birch 1', 'Birch 2'], { name: 'Halves' });
    await diagram.autoCluster();
    const named = diagram.scene().clusters.filter(({ name }) => name);
    expect(named).toMatchObject([
      { name: 'Mostly cedar', members: expect.arrayContaining(membersOf('Cedar')) },
    ]);
  });

  test('are joined by a merge, unless it is given one', async () => {
    const diagram = await placed();
    diagram.cluster(membersOf('Ash', 4), { name: 'Small' });
    diagram.cluster(membersOf('Birch'), { name: 'Large' });
    const all = [...membersOf('Ash'), ...membersOf('Birch')];
    diagram.cluster(all);
    expect(namesOf(diagram)).toEqual(['Large + Small']);
    diagram.undo();
    expect(namesOf(diagram)).toEqual(['Small', 'Large']);
    diagram.cluster(all, { name: 'Both' });
    expect(namesOf(diagram)).toEqual(['Both']);
  });

  test.each([
    [3, ['Ash', undefined]],
    [4, [undefined, 'Ash']],
  ])('go with the majority when %i of 6 members are taken', async (count, names) => {
    const diagram = await placed();
    diagram.cluster(membersOf('Ash'), { name: 'Ash' });
    diagram.cluster(membersOf('Ash', count));
    expect(namesOf(diagram)).toEqual(names);
  });
});

test('a selected cluster is followed by its members, and not by its id', async () => {
  const diagram = await placed();
  const model = modelOf(diagram);
  const regroup = (...groups) => diagram.autoCluster({ groups: groups.map((members) => ({ members })) });
  await regroup(membersOf('Ash'));
  let selection = { kind: 'cluster', cluster: 0 };
  model.subscribe((change) => (selection = followCluster(selection, model.scene, change)));
  const selected = () => diagram.scene().clusters[selection.cluster].members.toSorted();
  await regroup([...membersOf('Birch'), 'Hub'], membersOf('Ash', 5));
  expect([selection.cluster, selected()]).toEqual([1, membersOf('Ash', 5)]);
  diagram.undo();
  expect([selection.cluster, selected()]).toEqual([0, membersOf('Ash')]);
  diagram.cluster(membersOf('Ash', 3));
  expect(selected()).toEqual(membersOf('Ash').slice(3));
  await regroup(membersOf('Cedar'));
  expect(selection).toBeUndefined();
});
