import { describe, expect, test, vi } from 'vitest';
import { meaningOf } from '../../../web/diagram/columns/attributes.js';
import { publicScene } from '../../../web/diagram/model/public-scene.js';
import { modelToSvg } from '../../../web/export/figure/diagram-svg.js';
import { createDiagram, openDiagram, readGraph, toSVG } from '../../../web/index.js';
import { Encoding, MIXED } from '../../../web/render/encoding.js';
import { legendOf } from '../../../web/render/keys/legend.js';
import { DensityBuffer } from '../../../web/render/links/density.js';
import { modelOf } from '../../../web/state/diagram.js';
import { fileDisplay } from '../../../web/state/opening/file-display.js';
import { colorScale } from '../../../web/state/scales/color-scale.js';
import { rampOf } from '../../../web/state/scales/ramp.js';
import { Scope } from '../../../web/state/scope/scope.js';
import { changeDisplay, PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { tangle } from '../../support/networks.mjs';
import { passesOver, segmentsOf } from '../../support/topologies.mjs';

const encode = (diagram, display) =>
  new Encoding(new Scope(modelOf(diagram), changeDisplay(PLAIN_DISPLAY, display)));
const paintsOf = (svg, kind, paint) =>
  Array.from(
    svg.matchAll(new RegExp(`<[^>]* class="${kind}"[^>]*>`, 'g')),
    ([tag]) => tag.match(` ${paint}="([^"]*)"`)?.[1],
  );
const valueOf = (id) => 5 + ((id.length + 7 * id.charCodeAt(id.length - 1)) % 5) ** 2;

/** A tangle with leaves, a number on each node, and red and blue edges. */
async function picture(links) {
  const { nodes, edges } = tangle();
  const leaves = nodes
    .filter((_, at) => at % 3 === 0)
    .map(({ id }) => ({ source: id, target: `leaf ${id}` }));
  const diagram = await createDiagram({
    directed: true,
    nodes: [...nodes.map(({ id }) => id), ...leaves.map(({ target }) => target)].map((id) => ({
      id,
      attributes: { n: valueOf(id) },
    })),
    edges: [...edges, ...leaves].map((edge) => ({
      ...edge,
      attributes: { tint: valueOf(edge.source) % 2 ? '#ff0000' : '#0000ff' },
    })),
  });
  await diagram.autoCluster({ links });
  return diagram;
}

const placed = (edges, directed = false) =>
  createDiagram({
    directed,
    nodes: ['a', 'b', 'c', 'd'].map((id, at) => ({
      id,
      x: 100 * (at % 2),
      y: 100 * (at >> 1),
      attributes: { n: 4 ** at, side: at ? 'far' : 'near' },
    })),
    edges: edges.map(([source, target, v]) => ({ source, target, attributes: { v } })),
  });

describe('a ramp', () => {
  test('is even for even values, and spreads a long tail', () => {
    const even = Array.from({ length: 100 }, (_, at) => at);
    expect(rampOf(even)).toMatchObject({ isLogarithmic: false, low: 0, middle: 49.5, high: 99 });
    for (const sign of [1, -1]) {
      const tail = even.map((at) => (sign * 1e6) / (at + 1) ** 2).sort((a, b) => a - b);
      const { colorOf, colors, middle } = rampOf(tail);
      const steps = tail.map((value) => colors.indexOf(colorOf(value)));
      expect(steps).toEqual(steps.toSorted((a, b) => a - b));
      expect([steps[0], steps[99], colors.indexOf(colorOf(middle))]).toEqual([0, 16, 8]);
      expect(Math.max(...colors.map((_, step) => steps.filter((own) => own === step).length))).toBeLessThan(
        40,
      );
    }
  });

  test('for both signs has zero in its middle, and no other value there', () => {
    const { colorOf, colors, low, high } = rampOf([-2, -0.001, 0, 0.001, 6, 8, 9, 10]);
    expect([low, high]).toEqual([-10, 10]);
    expect([-2, -0.001, 0, 0.001, 2, 10].map((value) => colors.indexOf(colorOf(value)) - 8)).toEqual([
      -2, -1, 0, 1, 2, 8,
    ]);
  });

  test('is for metrics and amounts, and not for numbered groups', async () => {
    const scaleOf = (values) => colorScale(values, meaningOf(values, 'a'));
    expect(scaleOf([-1, 0, 1, 2]).ramp).toBeUndefined();
    expect(scaleOf([0.5, 1]).ramp).toBeDefined();
    const diagram = await placed([['a', 'b', 'x']]);
    await diagram.metric('core');
    expect(encode(diagram, { colorBy: '@core' }).scale.ramp).toBeDefined();
  });

  test.each([[[3, 3]], [[0]], [[-1e308, 1e308]], [[0, 5e-324, 1]]])('gives each of %j a colour', (values) => {
    const { colorOf, colors } = rampOf(values);
    for (const value of values) expect(colors).toContain(colorOf(value));
  });
});

describe('sizes in routed rings', () => {
  const size = (diagram, sizeBy) => modelOf(diagram).sizeArcs(encode(diagram, { sizeBy }).sizes);
  const sceneOf = (diagram) => publicScene(modelOf(diagram));

  test('are the lengths of arcs, which links and chords follow, and move nothing', async () => {
    const diagram = await picture('routed');
    const [before, saved] = [sceneOf(diagram), diagram.save()];
    size(diagram, 'n');
    const { nodes, links, clusters } = sceneOf(diagram);
    const discs = (all) => all.map(({ x, y, radius }) => [x, y, radius]);
    expect([nodes, discs(clusters)]).toEqual([before.nodes, discs(before.clusters)]);
    const isOn = ({ start, end }, angle) => (angle - start + 4 * Math.PI) % (2 * Math.PI) <= end - start;
    for (const { arcs, chords, x, y, radius } of clusters) {
      const lengths = arcs.map(({ node, start, end }) => (end - start) / valueOf(node));
      expect(Math.max(...lengths) / Math.min(...lengths)).toBeCloseTo(1, 2);
      for (const chord of chords) expect(isOn(arcs[chord.sourceArc], chord.sourceAngle)).toBe(true);
      for (const link of links) {
        const { source } = diagram.graph.edges[link.edges[0]];
        const arc = arcs.find(({ node }) => node === source);
        if (arc) expect(isOn(arc, Math.atan2(link.y1 - y, link.x1 - x))).toBe(true);
        expect(
          segmentsOf(link).some(([from, to]) => passesOver(from, to, { x, y, radius: 0.98 * radius })),
        ).toBe(false);
      }
    }
    expect(diagram.save()).toEqual(saved);
    size(diagram, '');
    expect(sceneOf(diagram)).toEqual(before);
  });

  test('hold through edits and undo, as in a reopened document', async () => {
    const diagram = await picture('routed');
    size(diagram, 'n');
    const [first, second] = diagram.scene().clusters;
    const [leaf] = diagram.scene().nodes;
    for (const edit of [
      () => diagram.moveNode(leaf.id, -leaf.x, leaf.y + 300),
      () => diagram.removeFromCluster(first.id, first.members[0]),
      () => diagram.setView(second.id, 'matrix'),
      () => diagram.undo(),
      () => diagram.setLinks('straight'),
      () => diagram.undo(),
    ]) {
      await edit();
      const reopened = await openDiagram(diagram.save());
      size(reopened, 'n');
      expect(sceneOf(diagram)).toEqual(sceneOf(reopened));
    }
  });

  test('are drawn by toSVG, which leaves the diagram as it was', async () => {
    const diagram = await picture('routed');
    const [before, plain] = [sceneOf(diagram), await toSVG(diagram)];
    const sized = await toSVG(diagram, { display: { sizeBy: 'n' } });
    expect(paintsOf(sized, 'arc', 'd')).not.toEqual(paintsOf(plain, 'arc', 'd'));
    expect(sized).toContain('>Size: n<');
    expect(sceneOf(diagram)).toEqual(before);
    size(diagram, 'n');
    expect(await toSVG(diagram)).toBe(plain);
  });

  test('leave straight rings alone', async () => {
    const diagram = await picture('straight');
    const before = sceneOf(diagram);
    size(diagram, 'n');
    expect(sceneOf(diagram)).toEqual(before);
  });
});

describe('edge colours', () => {
  test.each(['straight', 'routed'])('paint %s links, their arrowheads, chords and cells', async (links) => {
    const diagram = await picture(links);
    diagram.setView(diagram.scene().clusters[0].id, 'matrix');
    const svg = await toSVG(diagram, { display: { edgeColorBy: 'tint' } });
    const both = new Set(['#ff0000', '#0000ff']);
    expect(new Set([...paintsOf(svg, 'link', 'stroke'), ...paintsOf(svg, 'lane', 'stroke')])).toEqual(both);
    expect(new Set(paintsOf(svg, 'cell', 'fill'))).toEqual(both);
    expect(new Set(paintsOf(svg, 'chord', 'fill').filter((fill) => fill[0] === '#'))).toEqual(both);
    expect(paintsOf(svg, 'arrow', 'fill')).toEqual(expect.arrayContaining([...both]));
  });

  test('of a tie come from its edges in view, each direction by itself', async () => {
    const diagram = await placed(
      [
        ['a', 'b', 'x'],
        ['a', 'b', 'y'],
        ['b', 'a', 'y'],
      ],
      true,
    );
    const encoding = encode(diagram, { edgeColorBy: 'v' });
    const [x, y] = encoding.edgeColors.scale.colors;
    expect(encoding.edgeColors.flows).toEqual([MIXED, y]);
    expect(legendOf(encoding)[0].entries.map(({ key }) => key)).toEqual(['value:y', 'value:x', 'mixed']);
    const filters = [{ of: 'edges', by: 'v', values: ['x'] }];
    expect(encode(diagram, { edgeColorBy: 'v', filters }).edgeColors.flows[0]).toBe(x);
  });

  test('of repeated edges with numbers show the mean', async () => {
    const encoding = encode(
      await placed([
        ['a', 'b', -4],
        ['a', 'b', 10],
        ['c', 'd', 3],
      ]),
      { edgeColorBy: 'v' },
    );
    expect(encoding.edgeColors.flows[0]).toBe(encoding.edgeColors.scale.colors[2]);
    expect(legendOf(encoding)[0]).toMatchObject({
      ramp: { ticks: ['-10', '0', '10'] },
      notes: ['Repeated edges show their mean.'],
    });
  });

  test('in a crowd are mixed by their amounts', () => {
    const buffer = new DensityBuffer(4, 4);
    buffer.add(0, 1.5, 4, 1.5, 0.3, '#f00000');
    buffer.add(2.5, 0, 2.5, 4, 0.1, '#0000f0');
    const pixels = new Uint8ClampedArray(64);
    buffer.writeColors(0, pixels);
    expect([4, 6].map((at) => [...pixels.subarray(4 * at, 4 * at + 3)])).toEqual([
      [240, 0, 0],
      [180, 0, 60],
    ]);
  });

  test('stay in the export of a crowd', async () => {
    const nodes = Array.from({ length: 400 }, (_, at) => ({ id: `${at}`, x: 40 * (at % 20), y: 2 * at }));
    const edges = Array.from({ length: 4000 }, (_, at) => ({
      source: `${at % 400}`,
      target: `${(at * at) % 397}`,
      attributes: { v: at % 2 ? 'red' : 'blue' },
    }));
    const svg = await toSVG(await createDiagram({ directed: false, nodes, edges }), {
      display: { edgeColorBy: 'v' },
    });
    expect(
      Math.min(...paintsOf(svg, 'link', 'stroke-opacity').map((text) => Number(text ?? 1))),
    ).toBeLessThan(0.1);
    expect(
      paintsOf(svg, 'link', 'stroke').filter((color) => !['#ff0000', '#0000ff', MIXED].includes(color)),
    ).toEqual([]);
  });

  const each = (write) => write('b', '#ff0000') + write('c', '#0000ff');
  test.each([
    [
      'GML',
      `graph [ node [ id "a" ] node [ id "b" ] node [ id "c" ] ${each((to, color) => `edge [ source "a" target "${to}" graphics [ fill "${color}" ] ] `)}]`,
    ],
    [
      'GraphML',
      `<graphml><graph><node id="a"/><node id="b"/><node id="c"/>${each((to, color) => `<edge source="a" target="${to}"><data key="y"><y:PolyLineEdge><y:LineStyle color="${color}"/></y:PolyLineEdge></data></edge>`)}</graph></graphml>`,
    ],
    [
      'JSON',
      `{"edges":[${each((to, color) => `{"from":"a","to":"${to}","color":{"color":"${color}"}},`).slice(0, -1)}],"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}]}`,
    ],
    ['a table', `source,target,colour\n${each((to, color) => `a,${to},${color}\n`)}`],
  ])('that %s gives are used', async (_, text) => {
    const graph = await readGraph(text);
    const { edgeColors } = encode(await createDiagram(graph), fileDisplay(graph));
    expect(edgeColors.scale.colors).toEqual(['#ff0000', '#0000ff']);
  });
});

describe('the legend', () => {
  test('names and explains a metric, says if it is an estimate, and is exported whole', async () => {
    const diagram = await placed([['a', 'b', 'x']]);
    const estimate = { values: Float64Array.of(0, 1, 1, 2), samples: 3 };
    const { columns } = modelOf(diagram);
    vi.spyOn(columns, 'measured').mockReturnValue(estimate);
    vi.spyOn(columns, 'measure').mockResolvedValue(estimate);
    const display = { colorBy: '@betweenness', sizeBy: 'n', edgeColorBy: 'v' };
    const [color, size, edges] = legendOf(encode(diagram, display));
    expect([color, size, edges].map(({ heading }) => heading)).toEqual([
      'Betweenness',
      'Size: n',
      'Edges: v',
    ]);
    expect(color.notes).toEqual([
      expect.stringContaining('broker'),
      expect.stringMatching(/estimate.* 3 nodes/),
    ]);
    expect(size.entries.map(({ label }) => label)).toEqual(['50', '10', '2']);
    expect((size.entries[0].radius / size.entries[1].radius) ** 2).toBeCloseTo(5);
    const texts = Array.from(
      (await modelToSvg(modelOf(diagram), { display })).matchAll(/>([^<]+)<\/text>/g),
      ([, text]) => text,
    );
    for (const text of [color.heading, ...color.notes, size.heading, edges.heading])
      expect(texts.join(' ')).toContain(text);
  });

  test('counts what is in view, under keys and colours that filters leave alone', async () => {
    const diagram = await placed([]);
    const entries = (filters) => legendOf(encode(diagram, { colorBy: 'side', filters }))[0].entries;
    const [all, some] = [entries([]), entries([{ of: 'nodes', by: 'n', max: 4 }])];
    expect([all, some].map((list) => list.map(({ count }) => count))).toEqual([
      [3, 1],
      [1, 1],
    ]);
    expect(some.map(({ key, color }) => [key, color])).toEqual(all.map(({ key, color }) => [key, color]));
  });
});

test('hidden members are faint in a matrix, and are not counted in a collapsed cluster', async () => {
  const diagram = await placed([
    ['a', 'b'],
    ['b', 'c'],
    ['c', 'd'],
  ]);
  const id = diagram.cluster(['a', 'b', 'c', 'd'], { view: 'matrix' });
  const display = { filters: [{ of: 'nodes', by: 'n', min: 2 }] };
  const opacities = paintsOf(await toSVG(diagram, { display }), 'diagonal', 'fill-opacity');
  expect(opacities.map((opacity) => opacity < 0.2).filter(Boolean)).toHaveLength(1);
  diagram.setView(id, 'collapsed');
  expect(await toSVG(diagram, { display })).toMatch(/>3(?:\/4)?<\/text>/);
});
