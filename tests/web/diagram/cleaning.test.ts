import { describe, expect, test } from 'vitest';
import { modelOf } from '../../../web/state/diagram.js';
import { History, MAX_UNDO_BYTES } from '../../../web/diagram/model/history.js';
import { createDiagram, openDiagram } from '../../../web/index.js';
import { seeded, tangle } from '../../support/networks.mjs';

function frozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const people = () =>
  frozen({
    directed: true,
    nodes: [
      { id: 'a', label: 'Ann', attributes: { town: 'Oslo', age: '' } },
      { id: 'b', label: 'Anne', attributes: { town: 'Rome', age: 41, job: 'judge' } },
      { id: 'c' },
      { id: 'd' },
    ],
    edges: [
      { source: 'c', target: 'b', weight: 2 },
      { source: 'a', target: 'b' },
      { source: 'a', target: 'c', weight: 3 },
      { source: 'b', target: 'b' },
      { source: 'c', target: 'd' },
    ],
    groups: [{ label: 'One', members: ['b', 'c'] }, { members: ['d'] }],
  });

test('a merge moves edges and groups to the first node, and fills its gaps', async () => {
  const diagram = await createDiagram(people());
  await diagram.mergeNodes(['a', 'b']);
  const { nodes, edges, groups } = diagram.graph;
  expect(nodes[0]).toEqual({ id: 'a', label: 'Ann', attributes: { town: 'Oslo', age: 41, job: 'judge' } });
  expect(edges).toEqual([
    { source: 'c', target: 'a', weight: 2 },
    { source: 'a', target: 'c', weight: 3 },
    { source: 'a', target: 'a' },
    { source: 'c', target: 'd' },
  ]);
  expect(groups).toEqual([{ label: 'One', members: ['a', 'c'] }, { members: ['d'] }]);
  diagram.undo();
  expect(diagram.graph).toEqual(people());
});

test('removal takes edges and emptied groups along, down to no node at all', async () => {
  const diagram = await createDiagram(people());
  await diagram.removeNodes(['d', 'b', 'd']);
  expect(diagram.graph).toMatchObject({ edges: [{ weight: 3 }], groups: [{ members: ['c'] }] });
  expect(() => diagram.moveNode('d', 0, 0)).toThrow('no node with the id "d"');
  await diagram.removeNodes(['a', 'c']);
  expect(diagram.scene()).toEqual({ nodes: [], links: [], clusters: [] });
});

test('a label changes alone, and an empty one goes', async () => {
  const diagram = await createDiagram(people());
  await diagram.relabelNode('a', 'Ann');
  expect(diagram.undo()).toBe(false);
  await diagram.relabelNode('c', ' Cy ');
  await diagram.relabelNode('a', '');
  expect(diagram.graph.nodes.map(({ label }) => label)).toEqual([undefined, 'Anne', 'Cy', undefined]);
  while (diagram.undo());
  expect(diagram.graph).toEqual(people());
});

test('what is refused changes nothing', async () => {
  const diagram = await createDiagram(people());
  await expect(diagram.removeNodes(['a', 'z'])).rejects.toThrow('no node with the id "z"');
  await expect(diagram.removeNodes('ab')).rejects.toThrow('list of node ids');
  await expect(diagram.mergeNodes(['a', 'a'])).rejects.toThrow('two different nodes');
  await expect(diagram.relabelNode('a', {})).rejects.toThrow('must be text');
  await diagram.removeNodes([]);
  const { columns } = modelOf(diagram);
  modelOf(diagram).drawPart({ whole: columns, focus: {}, nodes: [], edges: [], outside: [] });
  for (const call of [
    diagram.removeNodes(['a']),
    diagram.mergeNodes(['a', 'b']),
    diagram.relabelNode('a', 'A'),
  ])
    await expect(call).rejects.toThrow('Go back to the whole network');
  expect([diagram.undo(), diagram.graph]).toEqual([false, people()]);
});

test('steps that hold whole networks are dropped when they take too much, but never the last', () => {
  const history = new History();
  const released = [];
  for (const [step, share] of [0.4, 0.4, 0.4, 3].entries()) {
    history.beginStep([{ swap() {}, release: () => released.push(step), bytes: share * MAX_UNDO_BYTES }]);
    expect(released).toEqual([[], [], [0], [0, 1, 2]][step]);
  }
  expect(history.canUndo).toBe(true);
});

/** The scene with edges named by their ends, as their indices change. */
function pictureOf(diagram) {
  const { nodes, links, clusters } = diagram.scene();
  const endsOf = ({ edges }) => [diagram.graph.edges[edges[0]].source, diagram.graph.edges[edges[0]].target];
  const named = (mark) => ({ ...mark, edges: endsOf(mark) });
  return {
    nodes,
    links: links.map(named),
    clusters: clusters.map((cluster) => ({
      ...cluster,
      chords: cluster.chords.map((chord) => [...endsOf(chord), chord.sourceAngle]),
    })),
  };
}

describe.each(['straight', 'routed'])('with %s links', (links) => {
  async function picture() {
    const diagram = await createDiagram(frozen(tangle({ groups: 7, size: 8 })));
    await diagram.autoCluster({ links });
    for (const { id } of diagram.scene().clusters) diagram.renameCluster(id, `Name of ${id}`);
    return diagram;
  }

  test('removing a member leaves all else as it was', async () => {
    const diagram = await picture();
    const before = pictureOf(diagram);
    const [home, ...others] = before.clusters;
    await diagram.removeNodes([home.members[0]]);
    const after = pictureOf(diagram);
    expect(after.nodes).toEqual(before.nodes);
    expect(after.clusters.slice(1)).toEqual(others);
    const { x, y, radius, name } = home;
    expect(after.clusters[0]).toMatchObject({ x, y, radius, name, members: home.members.slice(1) });
    for (const { node, color } of after.clusters[0].arcs)
      expect(home.arcs.find((arc) => arc.node === node).color).toBe(color);
    const elsewhere = (all) => all.filter(({ edges }) => !edges.some((id) => home.members.includes(id)));
    expect(elsewhere(before.links).length).toBeGreaterThan(3);
    expect(elsewhere(after.links)).toEqual(elsewhere(before.links));
  });

  test('a cluster left with one member goes, with its name, and undo brings both back', async () => {
    const diagram = await picture();
    const { id, members } = diagram.scene().clusters[0];
    diagram.setView(id, 'matrix');
    const before = diagram.save();
    await diagram.removeNodes(members.slice(1));
    expect(diagram.scene().nodes.map((node) => node.id)).toContain(members[0]);
    expect(diagram.save().names).toEqual(before.names.slice(1));
    expect(diagram.save().matrices).toEqual(before.matrices.slice(1));
    diagram.undo();
    expect(diagram.save()).toEqual(before);
  });

  test('through many merges no disc moves, and each link ends on an arc of its node', async () => {
    const diagram = await picture();
    const random = seeded(5);
    const pick = () => diagram.graph.nodes[Math.floor(random() * diagram.graph.nodes.length)].id;
    const discs = new Map(diagram.scene().clusters.map(({ id, x, y, radius }) => [id, { x, y, radius }]));
    while (diagram.graph.nodes.length > 12) {
      const ids = [...new Set([pick(), pick(), pick()])];
      await (ids.length > 1 ? diagram.mergeNodes(ids) : diagram.removeNodes(ids));
      const after = pictureOf(diagram);
      for (const cluster of after.clusters) expect(cluster).toMatchObject(discs.get(cluster.id));
      for (const { edges, x1, y1, x2, y2 } of after.links) {
        for (const [id, x, y] of [
          [edges[0], x1, y1],
          [edges[1], x2, y2],
        ]) {
          const home = after.clusters.find(({ members, view }) => view === 'chord' && members.includes(id));
          if (!home) continue;
          const angle = Math.atan2(y - home.y, x - home.x);
          const holds = ({ node, start, end }) =>
            node === id && (angle - start + 4 * Math.PI + 1e-6) % (2 * Math.PI) <= end - start + 2e-6;
          expect(home.arcs.some(holds)).toBe(true);
        }
      }
      const reopened = await openDiagram(diagram.save());
      expect(reopened.scene()).toEqual(diagram.scene());
      reopened.dispose();
    }
  });
});
