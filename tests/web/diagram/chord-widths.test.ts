import { expect, test } from 'vitest';
import { createDiagram, openDiagram, toSVG } from '../../../web/index.js';
import { groves, membersOf, migration, seeded, tangle } from '../../support/networks.mjs';

const TAU = 2 * Math.PI;

async function picture(graph, links = 'straight') {
  const diagram = await createDiagram(graph);
  await diagram.autoCluster({ links });
  return diagram;
}

/** Each chord end of a ring, with the weight that leaves there or else that of the whole chord. */
function endsOf({ directed, edges }, { arcs, chords }) {
  return chords.flatMap((chord) =>
    ['source', 'target'].map((side) => {
      const arc = arcs[chord[`${side}Arc`]];
      const all = chord.edges.map((edge) => edges[edge]);
      const leaving = all.filter(({ source }) => directed && source === arc.node);
      const weight = Math.abs(
        (leaving.length > 0 ? leaving : all).reduce((sum, edge) => sum + edge.weight, 0),
      );
      return { arc, weight, angle: chord[`${side}Angle`], width: chord[`${side}Width`] };
    }),
  );
}

const weighed = (graph, weightOf) => ({
  ...graph,
  edges: graph.edges.map((edge) => ({ ...edge, weight: weightOf(edge) })),
});

const SPREADS = {
  small: (random) => 1 + Math.floor(4 * random()),
  signed: (random) => Math.round(20 * random() - 10),
  vast: (random) => 10 ** Math.round(24 * random() - 12),
  extreme: (random) => (random() < 0.5 ? Number.MAX_VALUE / 4 : 1e-300),
};

test.each(Object.keys(SPREADS).flatMap((name) => ['straight', 'routed'].map((links) => [name, links])))(
  'widths follow %s weights in every ring, with %s links',
  async (name, links) => {
    const random = seeded(3);
    const graph = weighed(tangle({ directed: true, placed: true }), () => SPREADS[name](random));
    const diagram = await createDiagram(graph);
    for (const tree of ['Ash', 'Birch', 'Cedar']) diagram.cluster(membersOf(tree, 8));
    await diagram.setLinks(links);
    for (const ring of diagram.scene().clusters) {
      const ends = endsOf(graph, ring).sort((a, b) => a.weight - b.weight);
      expect(ends[0].width).toBeGreaterThan(0);
      ends.slice(1).forEach(({ weight, width }, before) => {
        expect(width).toBeGreaterThanOrEqual(ends[before].width);
        expect(width === ends[before].width || weight > ends[before].weight).toBe(true);
      });
      expect(ends.at(-1).width / ends[0].width).toBeGreaterThanOrEqual(2);
      for (const { arc, angle } of ends)
        expect((angle - arc.start + TAU) % TAU).toBeLessThan(arc.end - arc.start);
    }
  },
);

test('rings of different sizes share one scale, which an edit elsewhere leaves alone', async () => {
  const graph = groves({ placed: true });
  const diagram = await createDiagram(graph);
  diagram.cluster(membersOf('Ash'), { circle: { x: 260, y: 0, radius: 90 } });
  const [alone] = diagram.scene().clusters;
  diagram.cluster(membersOf('Birch'), { circle: { x: -130, y: 225, radius: 130 } });
  const [ash, birch] = diagram.scene().clusters;
  const widthOf = (ring, weight) =>
    ring.radius * endsOf(graph, ring).find((end) => end.weight === weight).width;
  expect(widthOf(birch, 3)).toBeCloseTo(widthOf(ash, 3), 6);
  expect(widthOf(ash, 3)).toBeCloseTo(3 * widthOf(ash, 1), 6);
  expect(widthOf(alone, 3)).toBe(widthOf(ash, 3));
});

test.each(['straight', 'routed'])(
  'a table of flows is a classic chord diagram, with %s links',
  async (links) => {
    const graph = migration();
    const diagram = await picture(graph, links);
    const [ring, ...others] = diagram.scene().clusters;
    expect([ring.members.length, others]).toEqual([graph.nodes.length, []]);
    const totalOf = (id) =>
      graph.edges
        .filter(({ source, target }) => source === id || target === id)
        .reduce((sum, { weight }) => sum + weight, 0);
    const scale = (ring.arcs[0].end - ring.arcs[0].start) / totalOf(ring.arcs[0].node);
    for (const { node, start, end } of ring.arcs)
      expect((end - start) / totalOf(node) / scale).toBeCloseTo(1, 3);
    for (const { weight, width } of endsOf(graph, ring)) expect(width / weight / scale).toBeCloseTo(1, 3);
    expect((await openDiagram(diagram.save())).scene()).toEqual(diagram.scene());
  },
);

test('a picture has a key to its widths only if weights differ', async () => {
  const keyOf = async (graph) =>
    Array.from(
      (await toSVG(await picture(graph))).matchAll(/<text [^>]*class="key"[^>]*>([^<]*)</g),
      ([, text]) => text,
    );
  expect(await keyOf(weighed(groves(), ({ weight }) => [0, 1000, 2000, 5000][weight]))).toEqual([
    'Chords’ weight',
    '1K',
    '2K',
    '5K',
  ]);
  expect(await keyOf(weighed(groves(), () => 7))).toEqual([]);
});

test('a negative chord is dashed, and as wide as a positive one of its size', async () => {
  const graph = groves({ groups: 2, placed: true });
  const [first, second] = graph.edges;
  [first.weight, second.weight] = [-10, 10];
  const diagram = await createDiagram(graph);
  diagram.cluster(membersOf('Ash'));
  const widths = [0, 1].map(
    (edge) => diagram.scene().clusters[0].chords.find(({ edges }) => edges[0] === edge).sourceWidth,
  );
  expect(widths[0]).toBe(widths[1]);
  const chords = (await toSVG(diagram)).match(/<path[^>]*class="chord"[^>]*>/g);
  expect(chords.filter((chord) => chord.includes('stroke-dasharray'))).toHaveLength(1);
});
