import { describe, expect, test } from 'vitest';
import { createDiagram, openDiagram } from '../../../web/index.js';
import { groves, membersOf, seeded } from '../../support/networks.mjs';

const placed = () => createDiagram(groves({ placed: true }));
const reopened = (diagram) => openDiagram(JSON.stringify(diagram.save()));

describe('a new diagram', () => {
  test('keeps the positions that every node has', async () => {
    const graph = groves({ placed: true });
    expect((await createDiagram(graph)).scene().nodes).toEqual(
      graph.nodes.map(({ id, x, y }) => ({ id, x, y })),
    );
  });

  test('draws parallel and opposite edges as one mark, from the first one’s source', async () => {
    const nodes = [
      { id: '__proto__', x: 0, y: 0 },
      { id: 7, x: 10, y: 0 },
    ];
    const edges = [
      { source: 7, target: '__proto__' },
      { source: 7, target: 7 },
      { source: '__proto__', target: 7 },
    ];
    expect((await createDiagram({ directed: true, nodes, edges })).scene().links).toEqual([
      { edges: [0, 2], x1: 10, y1: 0, x2: 0, y2: 0 },
      { edges: [1], x1: 10, y1: 0, x2: 10, y2: 0 },
    ]);
  });

  test.each([0, 1, 2])('of %i lone nodes can be laid out, clustered and saved', async (count) => {
    const nodes = Array.from({ length: count }, (_, index) => ({ id: `n${index}` }));
    const diagram = await createDiagram({ directed: false, nodes, edges: [] });
    await diagram.layout();
    await diagram.autoCluster();
    expect(diagram.communities()).toHaveLength(count);
    expect((await reopened(diagram)).scene().nodes).toHaveLength(count);
  });

  test.each([
    [{ nodes: [] }, /list of nodes and a list of edges/],
    [{ nodes: [{}], edges: [] }, /Node 0 of the graph has no id/],
    [{ nodes: [{ id: 'a' }, { id: 'a' }], edges: [] }, /Two nodes have the id "a"/],
    [{ nodes: [{ id: 'a' }], edges: [{ source: 'a', target: 'b' }] }, /Edge 0 of the graph ends at "b"/],
  ])('refuses %j', (graph, cause) => expect(createDiagram(graph)).rejects.toThrow(cause));
});

describe('edits', () => {
  test.each([
    ['cluster', [['Hub']], /at least two nodes/],
    ['cluster', [['Hub', 'Oak']], /no node with the id "Oak"/],
    ['cluster', [['Hub', 'Ash leaf'], { solver: 'best' }], /"best" is not a solver/],
    ['cluster', [['Hub', 'Ash leaf'], { circle: { x: 0, y: 0 } }], /positive radius/],
    ['dissolve', ['c9'], /no cluster with the id "c9"/],
    ['setView', ['c1', 'pie'], /"pie" is not a view/],
    ['removeFromCluster', ['c1', 'Hub'], /not a member/],
    ['moveNode', ['Ash 1', 0, 0], /in a cluster already/],
    ['moveNode', ['Hub', Infinity, 0], /finite numbers/],
    ['communities', [{ resolution: -1 }], /resolution must be a positive number/],
  ])('%s(%j) names the cause and changes nothing', async (method, args, cause) => {
    const diagram = await placed();
    diagram.cluster(membersOf('Ash'));
    const before = diagram.save();
    expect(() => diagram[method](...args)).toThrow(cause);
    expect(diagram.save()).toEqual(before);
    expect([diagram.undo(), diagram.undo()]).toEqual([true, false]);
  });

  test.each([1, 2, 3])(
    'in sequence %i undo, redo and reopen whole, names and colours included',
    async (seed) => {
      const random = seeded(seed);
      const pick = (list) => list[Math.floor(random() * list.length)];
      const diagram = await createDiagram(groves({ groups: 5, placed: true }));
      const ids = diagram.graph.nodes.map(({ id }) => id);
      const history = [diagram.scene()];
      while (history.length < 40) {
        const cluster = pick(diagram.scene().clusters);
        const edits = [
          () =>
            diagram.cluster(ids.slice(Math.floor(random() * 30)).slice(0, 6), {
              name: pick(['Copse', undefined]),
            }),
          () => diagram.addToCluster(cluster.id, pick(ids.filter((id) => !cluster.members.includes(id)))),
          () => diagram.removeFromCluster(cluster.id, pick(cluster.members)),
          () =>
            diagram.setView(
              cluster.id,
              pick(['chord', 'matrix', 'collapsed'].filter((view) => view !== cluster.view)),
            ),
          () => diagram.renameCluster(cluster.id, `Wood ${history.length}`),
          () => diagram.moveCluster(cluster.id, 400 * random(), 400 * random()),
        ];
        (cluster ? pick(edits) : edits[0])();
        history.push(diagram.scene());
      }
      expect((await reopened(diagram)).scene()).toEqual(history.at(-1));
      for (const scene of history.toReversed().slice(1))
        expect(diagram.undo() && diagram.scene()).toEqual(scene);
      for (const scene of history.slice(1)) expect(diagram.redo() && diagram.scene()).toEqual(scene);
    },
  );

  test('a selection too large to read comes out collapsed, and stays so', async () => {
    const diagram = await createDiagram(groves({ groups: 40, placed: true }));
    const id = diagram.cluster(diagram.graph.nodes.slice(0, 200).map((node) => node.id));
    expect(diagram.scene().clusters[0].view).toBe('collapsed');
    expect(() => diagram.setView(id, 'chord')).toThrow(/more than 150 nodes/);
  });

  test('a disposed diagram says so', async () => {
    const diagram = await placed();
    diagram.dispose();
    expect(() => diagram.moveNode('Hub', 1, 1)).toThrow(/disposed/);
  });
});

describe('layouts', () => {
  test('the same input gives the same picture', async () => {
    const [one, other] = await Promise.all([1, 2].map(() => createDiagram(groves({ size: 9 }))));
    await Promise.all([one.autoCluster(), other.autoCluster()]);
    expect(one.scene().clusters).toHaveLength(3);
    expect(one.scene()).toEqual(other.scene());
  });

  test('clusters come from an attribute, and are named by its values', async () => {
    const diagram = await placed();
    await diagram.autoCluster({ attribute: 'kind' });
    expect(
      diagram
        .scene()
        .clusters.map(({ name }) => name)
        .sort(),
    ).toEqual(['Ash', 'Birch', 'Cedar', 'leaf']);
    await expect(diagram.autoCluster({ attribute: 'age' })).rejects.toThrow(
      'No node has an attribute "age".',
    );
    await expect(diagram.autoCluster({ weightBy: 'age' })).rejects.toThrow('No edge has an attribute "age".');
  });

  test('a new layout keeps the clusters, with their ids, names and views', async () => {
    const diagram = await placed();
    diagram.dissolve(diagram.cluster(membersOf('Ash')));
    const id = diagram.cluster(membersOf('Birch'), { name: 'Pale', view: 'matrix' });
    await diagram.layout();
    expect(diagram.scene().clusters).toMatchObject([{ id, name: 'Pale', view: 'matrix' }]);
  });

  test('an aborted layout leaves the picture as it was', async () => {
    const diagram = await placed();
    const before = diagram.scene();
    const stop = new AbortController();
    await expect(
      diagram.autoCluster({ signal: stop.signal, onProgress: () => stop.abort() }),
    ).rejects.toThrow(/abort/);
    expect(diagram.scene()).toEqual(before);
  });
});

describe('documents', () => {
  test.each([
    ['a newer version', (saved) => ({ ...saved, version: 5 }), /newer ChordLink/],
    ['something else', () => ({ nodes: [] }), /not a ChordLink document/],
    ['cut-off text', (saved) => JSON.stringify(saved).slice(0, 200), /not whole JSON/],
    [
      'a lost node',
      (saved) => ({ ...saved, graph: { ...saved.graph, nodes: saved.graph.nodes.slice(1) } }),
      /damaged: Edge/,
    ],
    [
      'a lost edge',
      (saved) => ({ ...saved, graph: { ...saved.graph, edges: saved.graph.edges.slice(1) } }),
      /does not fit/,
    ],
    ['no drawing', (saved) => ({ ...saved, drawing: {} }), /does not fit/],
  ])('%s is refused clearly', async (_, damage, cause) => {
    const diagram = await placed();
    diagram.cluster(membersOf('Ash'));
    await expect(openDiagram(damage(diagram.save()))).rejects.toThrow(cause);
  });
});
