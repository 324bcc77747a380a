import { readFileSync } from 'node:fs';
import { hcl } from 'd3-color';
import { describe, expect, test } from 'vitest';
import { HUE_DIFFERENCES, HUES, PALETTE } from '../../../web/diagram/palette.js';
import { createDiagram, openDiagram, toSVG } from '../../../web/index.js';
import { Encoding } from '../../../web/render/encoding.js';
import { SHAPE_RADIUS } from '../../../web/render/pens/pen.js';
import { modelOf } from '../../../web/state/diagram.js';
import { Scope } from '../../../web/state/scope/scope.js';
import { changeDisplay, PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { court, groves, membersOf, migration, tangle } from '../../support/networks.mjs';
import { distance } from '../../support/topologies.mjs';

const SCREEN = { width: 900, height: 600 };

async function routed(graph = court()) {
  const diagram = await createDiagram(graph);
  await diagram.autoCluster({ links: 'routed' });
  return diagram;
}

const encode = (diagram, display = {}) =>
  new Encoding(new Scope(modelOf(diagram), changeDisplay(PLAIN_DISPLAY, display)));

const marksIn = (svg, kind) =>
  Array.from(svg.matchAll(new RegExp(`<[^>]* class="${kind}"[^>]*>`, 'g')), ([tag]) =>
    Object.fromEntries(Array.from(tag.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value])),
  );

/** By node, the size of its name. */
const typeIn = (svg) =>
  new Map(marksIn(svg, 'label').map((mark) => [mark['data-node'], Number(mark['font-size'] ?? 11)]));

const degreeIn = ({ edges }, id) =>
  edges.filter(({ source, target }) => source === id || target === id).length;

describe('type', () => {
  test('grows with the number of neighbours, and never falls with it', async () => {
    const graph = court();
    const sizes = [...typeIn(await toSVG(await routed(graph), SCREEN))]
      .sort(([a], [b]) => degreeIn(graph, b) - degreeIn(graph, a))
      .map(([, size]) => size);
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
    expect(sizes[0]).toBeGreaterThan(1.7 * sizes.at(-1));
  });

  test('follows the column of sizes, where there is one', async () => {
    const graph = court();
    for (const node of graph.nodes) node.attributes = { worth: node.id === 'Elm 5' ? 900 : 10 };
    const sizes = typeIn(await toSVG(await routed(graph), { ...SCREEN, display: { sizeBy: 'worth' } }));
    expect(sizes.get('Elm 5')).toBeGreaterThan(1.7 * sizes.get('Ash 1'));
  });

  test('follows the neighbours that a filter leaves', async () => {
    const sizes = typeIn(await toSVG(await routed(), { ...SCREEN, display: { minWeight: 1 } }));
    expect(sizes.get('Ash 1')).toBeLessThan(1.3 * sizes.get('Elm 5'));
  });

  test('is the same among equals', async () => {
    const graph = groves({ groups: 4, size: 12 });
    const sizes = [...typeIn(await toSVG(await routed(graph), SCREEN)).values()];
    expect(sizes.length).toBeGreaterThan(30);
    expect(new Set(sizes).size).toBe(1);
  });

  test.each([SCREEN, { width: 390, height: 700 }])(
    'names each ring’s leader at $width pixels',
    async (size) => {
      const graph = court({ groups: 8, size: 12 });
      const diagram = await routed(graph);
      const named = typeIn(await toSVG(diagram, size));
      expect(named.size).toBeLessThan(0.6 * graph.nodes.length);
      for (const { members } of diagram.scene().clusters) {
        const most = Math.max(...members.map((id) => degreeIn(graph, id)));
        expect(
          members.some((id) => degreeIn(graph, id) === most && named.has(id)),
          members[0],
        ).toBe(true);
      }
    },
  );
});

describe('colour', () => {
  const huesOf = (diagram) => new Map(diagram.save().hues.map(([id, hue]) => [`c${id + 1}`, hue]));

  test('is one hue for a ring and its leaves, and another for each other ring', async () => {
    const diagram = await routed();
    const svg = await toSVG(diagram, SCREEN);
    const fills = new Map(
      [...marksIn(svg, 'arc'), ...marksIn(svg, 'node')].map((mark) => [mark['data-node'], mark.fill]),
    );
    const hues = huesOf(diagram);
    expect(new Set(hues.values()).size).toBe(diagram.scene().clusters.length);
    for (const { id, members } of diagram.scene().clusters) {
      for (const member of members)
        expect(Math.abs(hcl(fills.get(member)).h - hcl(HUES[hues.get(id)]).h)).toBeLessThan(20);
      if (members.includes('Ash 1')) expect(fills.get('Ash 1 page 3')).toBe(HUES[hues.get(id)]);
    }
  });

  test('differs between a ring and its nearest for every kind of vision', async () => {
    const diagram = await routed(tangle({ groups: 12, size: 10 }));
    const [{ clusters }, hues] = [diagram.scene(), huesOf(diagram)];
    expect(clusters.length).toBeGreaterThan(8);
    for (const ring of clusters) {
      const [, nearest] = clusters.toSorted((a, b) => distance(a, ring) - distance(b, ring));
      expect(HUE_DIFFERENCES[1][hues.get(ring.id)][hues.get(nearest.id)]).toBeGreaterThan(0.08);
    }
  });

  test('holds through an edit, its undo and reopening', async () => {
    const diagram = await routed();
    const before = huesOf(diagram);
    const svg = await toSVG(diagram, SCREEN);
    const [first, ...others] = diagram.scene().clusters;
    diagram.dissolve(first.id);
    for (const { id } of others) expect(huesOf(diagram).get(id)).toBe(before.get(id));
    diagram.undo();
    expect(huesOf(diagram)).toEqual(before);
    const arcsOf = (picture) => marksIn(picture, 'arc');
    expect(arcsOf(await toSVG(await openDiagram(diagram.save()), SCREEN))).toEqual(arcsOf(svg));
  });

  test('stays by member in a document that was routed before rings had hues, until it is asked for', async () => {
    const stored = JSON.parse(readFileSync('tests/fixtures/v2/document.json', 'utf8'));
    const diagram = await openDiagram(stored);
    const colorOf = (id) => PALETTE[stored.colors[stored.graph.nodes.findIndex((node) => node.id === id)]];
    const unchanged = async (display) =>
      marksIn(await toSVG(diagram, { display: { colorBy: '', ...display } }), 'arc').map(
        (arc) => arc.fill === colorOf(arc['data-node']),
      );
    expect(new Set(await unchanged({}))).toEqual(new Set([true]));
    expect(new Set(await unchanged({ ringColors: 'community' }))).toEqual(new Set([false]));
    expect(diagram.save().version).toBe(2);
  });

  test('that a document does not know is refused', async () => {
    const saved = (await routed()).save();
    await expect(openDiagram({ ...saved, hues: [[0, HUES.length]] })).rejects.toThrow(/a hue is unknown/);
  });
});

describe('from afar', () => {
  test('bundles are bands of one opacity, and few strands show at once', async () => {
    const svg = await toSVG(await routed(), SCREEN);
    const lanes = marksIn(svg, 'lane').flatMap(({ d }) => d.match(/M/g));
    expect(marksIn(svg, 'band').length).toBeGreaterThan(5);
    expect(new Set(marksIn(svg, 'band').map(({ opacity }) => opacity)).size).toBe(1);
    // Only a leaf's link is still a line.
    expect(lanes.length).toBeLessThanOrEqual(
      court().nodes.filter(({ id }) => degreeIn(court(), id) === 1).length,
    );
    const few = await toSVG(await routed(tangle({ groups: 3, size: 6 })), SCREEN);
    expect([marksIn(few, 'band').length, marksIn(few, 'lane').length > 0]).toEqual([0, true]);
  });

  test('a collar has the hues that members reach, under the filters', async () => {
    const diagram = await routed();
    const reached = async (display) => marksIn(await toSVG(diagram, { ...SCREEN, display }), 'reach').length;
    expect(await reached({})).toBeGreaterThan(await reached({ minWeight: 1 }));
    expect(await reached({ minWeight: 2.5 })).toBe(0);
  });
});

describe('one scale', () => {
  test('makes an arc’s area stand for its neighbours in every ring', async () => {
    const { rings, network, scene } = encode(await routed());
    const areas = [...scene.clusters.values()].flatMap(({ interior }) =>
      interior.arcs.map((arc) => {
        const depth = 1 - rings.innerOf(interior, arc) / SHAPE_RADIUS;
        return (depth * (arc.end - arc.start) * interior.size ** 2) / network.degree(arc.node);
      }),
    );
    expect(Math.max(...areas) / Math.min(...areas)).toBeCloseTo(1, 6);
  });

  test('gives a weight one width in a crowded ring and in an airy one', async () => {
    const diagram = await createDiagram(groves({ size: 22, placed: true }));
    diagram.cluster(membersOf('Ash', 22));
    diagram.cluster(membersOf('Birch', 4));
    const { rings, scene } = encode(diagram);
    const [crowded, airy] = [...scene.clusters.values()].map(
      ({ interior }) => rings.chordWidths(interior).widthOf(3) * interior.size * rings.chordRadius(interior),
    );
    expect(crowded).toBeCloseTo(airy, 6);
  });
});

describe('a table of flows', () => {
  test('has a region with few partners in its ring too', async () => {
    const graph = migration();
    graph.nodes.push({ id: 'Isle' });
    graph.edges.push({ source: 'Isle', target: 'Ash', weight: 12 });
    const diagram = await createDiagram(graph);
    await diagram.autoCluster();
    expect(diagram.scene().clusters.map(({ members }) => members.length)).toEqual([7]);
  });

  test('has a ribbon for each direction', async () => {
    const diagram = await createDiagram(migration());
    await diagram.autoCluster();
    const ribbons = marksIn(await toSVG(diagram), 'chord').flatMap(({ d }) => d.match(/M/g));
    expect(ribbons).toHaveLength(migration().edges.length);
  });
});

test('a matrix names its rows and its columns, and has a key to its shades', async () => {
  const diagram = await createDiagram(groves({ groups: 2, size: 10, placed: true, directed: true }));
  diagram.cluster(membersOf('Ash', 10), { view: 'matrix' });
  const svg = await toSVG(diagram);
  const names = marksIn(svg, 'label').map((mark) => mark['data-node']);
  for (const id of membersOf('Ash', 10)) expect(names.filter((each) => each === id)).toHaveLength(2);
  expect(svg).toContain('>Cells’ weight, from row to column<');
});

test('a file’s own colours get no legend of codes', async () => {
  const graph = groves({ placed: true });
  graph.nodes.forEach((node, at) => (node.attributes.color = at % 2 ? '#dc1400' : '#0014dc'));
  const svg = await toSVG(await createDiagram(graph), { display: { colorBy: 'color' } });
  expect(svg).toContain('fill="#dc1400"');
  expect(svg).not.toMatch(/>#dc1400/);
});

test('with straight links, the member with the most neighbours gets the most rim', async () => {
  const diagram = await createDiagram(court({ groups: 3, size: 8 }));
  await diagram.autoCluster({ links: 'straight', groups: [{ members: membersOf('Ash', 8) }] });
  const { arcs, members } = diagram.scene().clusters.find((ring) => ring.members.includes('Ash 1'))!;
  const lengthOf = (id) =>
    arcs.reduce((sum, { node, start, end }) => sum + (node === id ? end - start : 0), 0);
  expect(members.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0]).toBe('Ash 1');
});
