import { describe, expect, test } from 'vitest';
import { createDiagram, openDiagram, toSVG } from '../../../web/index.js';
import { groves, membersOf, tangle } from '../../support/networks.mjs';
import { distance, passesOver, segmentsOf } from '../../support/topologies.mjs';

async function picture(links, graph = tangle()) {
  const diagram = await createDiagram(graph);
  await diagram.autoCluster({ links });
  return diagram;
}

const homeOf = ({ clusters }, id) => clusters.find(({ members }) => members.includes(id));
const arcsPerMember = ({ clusters }) =>
  clusters.flatMap(({ arcs }) => arcs).length / clusters.flatMap(({ members }) => members).length;

function linksOverDiscs({ links, clusters }) {
  const insides = clusters.map((disc) => ({ ...disc, radius: 0.98 * disc.radius }));
  return links.filter((link) =>
    segmentsOf(link).some(([from, to]) => insides.some((disc) => passesOver(from, to, disc))),
  );
}

describe('the style of links', () => {
  test('is straight in a new diagram, whose links have no path', async () => {
    const diagram = await picture(undefined);
    expect(diagram.links).toBe('straight');
    expect(diagram.scene().links.filter(({ path }) => path)).toEqual([]);
    expect(diagram.save().version).toBe(1);
  });

  test('under "auto" is routed only where straight links would shred the rims', async () => {
    expect(arcsPerMember((await picture('straight')).scene())).toBeGreaterThan(1.25);
    expect((await picture('auto')).links).toBe('routed');
    expect((await picture('auto', groves({ size: 12 }))).links).toBe('straight');
  });

  test('is kept by a layout that names none', async () => {
    const diagram = await picture('routed');
    await diagram.layout({ seed: 5 });
    expect(diagram.links).toBe('routed');
    await diagram.autoCluster();
    expect(diagram.links).toBe('routed');
    await diagram.layout({ links: 'straight' });
    expect(diagram.links).toBe('straight');
  });

  test('is switched in one step of undo that moves nothing', async () => {
    const diagram = await picture('straight');
    const places = ({ nodes, clusters }) => [
      nodes,
      clusters.map(({ id, x, y, radius }) => [id, x, y, radius]),
    ];
    const before = diagram.scene();
    await diagram.setLinks('routed');
    const after = diagram.scene();
    expect(arcsPerMember(after)).toBe(1);
    expect(places(after)).toEqual(places(before));
    await diagram.setLinks('routed');
    diagram.undo();
    expect([diagram.links, diagram.scene()]).toEqual(['straight', before]);
    diagram.redo();
    expect([diagram.links, diagram.scene()]).toEqual(['routed', after]);
  });

  test.each(['curved', undefined, null])('cannot be %j', async (style) => {
    const diagram = await picture('straight');
    await expect(diagram.setLinks(style)).rejects.toThrow(/link style/);
  });
});

describe('a routed picture', () => {
  test('gives each member one arc, which is longer for more edges', async () => {
    const graph = tangle();
    const degreeOf = (id) => graph.edges.filter(({ source, target }) => [source, target].includes(id)).length;
    const { clusters } = (await picture('routed', graph)).scene();
    expect(clusters).toHaveLength(5);
    for (const { arcs, members } of clusters) {
      expect(arcs.map(({ node }) => node).sort()).toEqual(members.toSorted());
      for (const a of arcs)
        for (const b of arcs.filter(({ node }) => degreeOf(node) > degreeOf(a.node)))
          expect(b.end - b.start).toBeGreaterThan(a.end - a.start);
    }
  });

  test('has paths from end to end, which keep off the discs', async () => {
    const scene = (await picture('routed')).scene();
    const routed = scene.links.filter(({ path }) => path);
    expect(routed.length).toBeGreaterThan(40);
    for (const { path, x1, y1, x2, y2 } of routed)
      expect([...path[0], ...path.at(-1)]).toEqual([x1, y1, x2, y2]);
    expect(linksOverDiscs(scene)).toEqual([]);
  });

  test('has its leaves beside their arcs, and they go with their ring', async () => {
    const diagram = await picture('routed');
    const leafFrom = (scene) => {
      const [leaf, { x, y }] = [scene.nodes.find(({ id }) => id === 'Ash leaf'), homeOf(scene, 'Ash 1')];
      return { x: leaf.x - x, y: leaf.y - y };
    };
    const { id, x, y, radius, arcs } = homeOf(diagram.scene(), 'Ash 1');
    const { start, end } = arcs.find(({ node }) => node === 'Ash 1');
    const middle = { x: radius * Math.cos((start + end) / 2), y: radius * Math.sin((start + end) / 2) };
    const before = leafFrom(diagram.scene());
    expect(distance(before, middle)).toBeLessThan(0.7 * radius);
    diagram.moveCluster(id, x + 2000, y);
    expect(distance(leafFrom(diagram.scene()), before)).toBeLessThan(0.1);
  });

  test.each(['matrix', 'collapsed'])('routes the links of a %s cluster too', async (view) => {
    const diagram = await picture('routed');
    const before = diagram.save();
    diagram.setView(homeOf(diagram.scene(), 'Ash 1').id, view);
    expect(linksOverDiscs(diagram.scene())).toEqual([]);
    diagram.undo();
    expect(diagram.save()).toEqual(before);
  });

  test('draws a matrix’s links on to its square', async () => {
    const diagram = await picture('routed');
    diagram.setView(homeOf(diagram.scene(), 'Ash 1').id, 'matrix');
    const svg = await toSVG(diagram, { display: { ringColors: 'member' } });
    const [, x, y, scale] = /translate\(([^,]+),([^)]+)\) ?scale\(([^)]+)\)[^>]*><path[^>]*class="matrix"/
      .exec(svg)
      .map(Number);
    const ends = [...svg.matchAll(/<path d="([^"]*)"[^>]*class="lane"/g)].flatMap(([, d]) =>
      d
        .split('M')
        .slice(1)
        .map((line) =>
          line
            .match(/-?[\d.]+/g)
            .slice(-2)
            .map(Number),
        ),
    );
    const onSquare = ends.filter(
      ([left, top]) => Math.abs(Math.max(Math.abs(left - x), Math.abs(top - y)) - 65 * scale) < 0.2,
    );
    const matrix = homeOf(diagram.scene(), 'Ash 1');
    const isAtPort = (px, py) => Math.abs(distance({ x: px, y: py }, matrix) - matrix.radius) < 0.01;
    const arriving = diagram
      .scene()
      .links.filter(({ path, x1, y1, x2, y2 }) => path && (isAtPort(x1, y1) || isAtPort(x2, y2)));
    expect(arriving.length).toBeGreaterThan(10);
    expect(onSquare).toHaveLength(arriving.length);
  });

  test('merges two rings into one whole rim', async () => {
    const diagram = await picture('routed');
    diagram.cluster([...membersOf('Ash', 8), ...membersOf('Birch', 8)]);
    expect(arcsPerMember(diagram.scene())).toBe(1);
    expect(linksOverDiscs(diagram.scene())).toEqual([]);
  });

  test('is saved as version 4, and opens exactly as it was', async () => {
    const diagram = await picture('routed');
    diagram.removeFromCluster(homeOf(diagram.scene(), 'Elm 2').id, 'Elm 2');
    const saved = JSON.parse(JSON.stringify(diagram.save()));
    expect(saved.version).toBe(4);
    const opened = await openDiagram(saved);
    expect([opened.links, opened.scene()]).toEqual(['routed', diagram.scene()]);
  });
});
