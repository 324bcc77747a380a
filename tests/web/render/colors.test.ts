import { expect, test } from 'vitest';
import { meaningOf } from '../../../web/diagram/columns/attributes.js';
import { createDiagram, readGraph, toSVG } from '../../../web/index.js';
import { PALETTE } from '../../../web/diagram/palette.js';
import { colorScale } from '../../../web/state/scales/color-scale.js';
import { fileDisplay } from '../../../web/state/opening/file-display.js';

const graphOf = (name, values, edges = []) => ({
  directed: false,
  nodes: values.map((value, at) => ({
    id: `n${at}`,
    x: 100 * Math.cos(at),
    y: 100 * Math.sin(at),
    attributes: { [name]: value },
  })),
  edges,
});
const scaleOf = (values, name = 'a') => colorScale(values, meaningOf(values, name));
const entriesOf = ({ legend }) => legend.map(({ label, items }) => [label, items.length]);
const marksIn = (svg, kind) =>
  Array.from(svg.matchAll(new RegExp(`<[^>]* class="${kind}"[^>]*>`, 'g')), ([tag]) =>
    Object.fromEntries(Array.from(tag.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value])),
  );

test('values that are colours are painted as they are', () => {
  const scale = scaleOf(['Red', '#f00', 'rgb(0, 20, 220)', '']);
  expect(scale.colors.slice(0, 3)).toEqual(['#ff0000', '#ff0000', '#0014dc']);
  expect(entriesOf(scale)).toEqual([
    ['Red', 2],
    ['rgb(0, 20, 220)', 1],
    ['No value', 1],
  ]);
});

test('text stays text, also beside colours', () => {
  expect(scaleOf(['Brown', 'Green', 'Smith']).colors).toEqual(PALETTE.slice(0, 3));
  const scale = scaleOf(['red', 'blue', 'lime', 'url(#a)', 'transparent'], 'color');
  expect(scale.colors).toEqual(['#ff0000', '#0000ff', '#00ff00', '#9aa1ad', '#9aa1ad']);
  expect(entriesOf(scale).at(-1)).toEqual(['Other', 2]);
});

test('an empty value is neither a zero, nor a group, nor a rare value', () => {
  const empty = ['', ' ', null, undefined, NaN];
  expect(entriesOf(scaleOf([0, 1, ...empty]))).toEqual([
    ['0', 1],
    ['1', 1],
    ['No value', 5],
  ]);
  const quantity = scaleOf([...Array.from({ length: 20 }, (_, at) => at + 5), 'NA', ...empty]);
  expect(quantity.ramp).toMatchObject({ low: 5, high: 24 });
  expect(entriesOf(quantity)).toEqual([['No value', 6]]);
  expect(entriesOf(scaleOf(['EU', 'NA']))).toEqual([
    ['EU', 1],
    ['NA', 1],
  ]);
  const many = scaleOf([...Array.from({ length: 27 }, (_, at) => `v${at}`), '']);
  expect(entriesOf(many).slice(-2)).toEqual([
    ['Other', 2],
    ['No value', 1],
  ]);
  expect(many.colors[26]).not.toBe(many.colors[27]);
});

const graphml = (keys, ...nodes) =>
  `<graphml>${keys}<graph>${nodes.map((data, at) => `<node id="n${at}">${data}</node>`).join('')}</graph></graphml>`;
const data = (fields) =>
  Object.entries(fields)
    .map(([key, value]) => `<data key="${key}">${value}</data>`)
    .join('');
const yed = (color, side) =>
  `<data key="y"><y:ShapeNode><y:Geometry x="${side}" y="0" width="${side}" height="${side}"/><y:Fill color="${color}"/></y:ShapeNode></data>`;
const json = (...nodes) => JSON.stringify({ nodes: nodes.map((node, id) => ({ id, ...node })), links: [] });

test.each([
  [
    'GEXF',
    `<gexf><graph><nodes><node id="a"><viz:color r="255" g="0" b="0"/><viz:size value="40"/></node>
    <node id="b"><viz:color hex="#0000ff"/><viz:size value="10"/></node></nodes></graph></gexf>`,
  ],
  [
    'GraphML from Gephi',
    graphml(
      ['r', 'g', 'b', 'size'].map((id) => `<key id="${id}" attr.name="${id}" attr.type="int"/>`).join(''),
      data({ r: 255, g: 0, b: 0, size: 40 }),
      data({ r: 0, g: 0, b: 255, size: 10 }),
    ),
  ],
  ['GraphML from yEd', graphml('', yed('#FF0000', 40), yed('#0000FF', 10))],
  [
    'GML',
    'graph [ node [ id 1 graphics [ w 40 h 40 fill "#FF0000" ] ] node [ id 2 graphics [ w 10 h 10 fill "#0000FF" ] ] ]',
  ],
  [
    'JSON',
    json({ color: { background: 'red' }, size: 40 }, { viz: { color: { r: 0, g: 0, b: 255 }, size: 10 } }),
  ],
  ['a node table', 'source,target\na,b\n', 'id,Colour,Size\na,red,40\nb,blue,10\n'],
])('the colours and sizes of %s are drawn', async (_, text, nodeTable = undefined) => {
  const graph = await readGraph(text, { nodeTable });
  const nodes = graph.nodes.map((node, at) => ({ ...node, x: 100 * at, y: 0 }));
  const dots = marksIn(
    await toSVG(await createDiagram({ ...graph, nodes }), { display: fileDisplay(graph) }),
    'node',
  );
  expect(dots.map(({ fill }) => fill)).toEqual(['#ff0000', '#0000ff']);
  expect((dots[0].r / dots[1].r) ** 2).toBeCloseTo(4, 1);
});

test('a program’s default style, and words under the same names, are not used', () => {
  for (const [name, values] of Object.entries({
    color: ['#fc0', '#fc0'],
    colour: ['oak', 'ash'],
    size: [30, 30],
    Size: ['S', 'L'],
  }))
    expect(fileDisplay(graphOf(name, values))).toEqual({ colorBy: '', sizeBy: '', edgeColorBy: '' });
});

test.each([
  [
    'GraphML',
    graphml('<key id="v" attr.name="v" attr.type="int"><default>0</default></key>', data({ v: '' }), ''),
  ],
  [
    'GEXF',
    `<gexf><graph><attributes class="node"><attribute id="0" title="v" type="float"><default>0</default></attribute></attributes>
    <nodes><node id="a"><attvalues><attvalue for="0" value=""/></attvalues></node><node id="b"/></nodes></graph></gexf>`,
  ],
  ['GML', 'graph [ node [ id 1 v "" ] node [ id 2 v 0 ] ]'],
  ['JSON', json({ v: null }, { v: 0 })],
  ['a node table', 'source,target\na,b\n', 'id,v\na,\nb,0\n'],
])('an empty value in %s is missing, and a zero is not', async (_, text, nodeTable = undefined) => {
  const graph = await readGraph(text, { nodeTable });
  expect(
    scaleOf(
      graph.nodes.map((node) => node.attributes?.v),
      'v',
    ).legend,
  ).toMatchObject([
    { label: '0', items: [1] },
    { label: 'No value', items: [0] },
  ]);
});

test('a dot without a size is hollow, and one of the background’s colour has an edge', async () => {
  const sized = await toSVG(await createDiagram(graphOf('a', [9, 0, ''])), { display: { sizeBy: 'a' } });
  expect(marksIn(sized, 'node').map(({ fill }) => fill)).toEqual(['#5b6577', '#5b6577', '#fff']);
  const diagram = await createDiagram(graphOf('a', ['white', 'black']));
  const edges = async (theme) =>
    marksIn(await toSVG(diagram, { theme, display: { colorBy: 'a' } }), 'node').map(({ stroke }) => stroke);
  expect(await edges('light')).toEqual(['#5b6577', '#fff']);
  expect(await edges('dark')).toEqual(['#14161b', '#a4adbe']);
});

test.each([
  ['collapsed', 0],
  ['chord', 50_000],
])('a %s cluster that is one mark gives each colour its share of the ring', async (view, far) => {
  const graph = graphOf('a', ['red', 'blue', 'red', 'red', 'red', 'red', 'red', 'blue', 'lime']);
  for (const node of graph.nodes.slice(0, 8)) graph.edges.push({ source: node.id, target: 'n0' });
  graph.nodes[8].x = far || 400;
  const diagram = await createDiagram(graph);
  diagram.cluster(
    graph.nodes.slice(0, 8).map(({ id }) => id),
    { view },
  );
  const svg = await toSVG(diagram, { display: { colorBy: 'a' } });
  const [{ cx, cy }] = marksIn(svg, far ? 'ring' : 'base');
  const ends = marksIn(svg, 'share').map(({ d, stroke }) => {
    const [x, y] = d.split(' ').at(-1).split(',');
    return [stroke, Math.round(Math.atan2(y - cy, x - cx) / (Math.PI / 8)) * 22.5];
  });
  // From the top, three quarters end at the left.
  expect(ends.map(([color, angle]) => [color, (angle + 360) % 360])).toEqual([
    ['#ff0000', 180],
    ['#0000ff', 270],
  ]);
});

test('under one colour, the arcs of a repeated member share a stripe that no other member has', async () => {
  const graph = graphOf('a', Array(12).fill('same'));
  graph.nodes.forEach((node, at) => {
    const [radius, angle] = at < 4 ? [20, at * 1.57] : [300, at * 0.785];
    Object.assign(node, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
    graph.edges.push({ source: node.id, target: at < 4 ? `n${(at + 1) % 4}` : `n${at % 2}` });
  });
  const diagram = await createDiagram(graph);
  diagram.cluster(['n0', 'n1', 'n2', 'n3'], { solver: 'paper' });
  const { arcs } = diagram.scene().clusters[0];
  const repeated = arcs.filter(({ node }) => arcs.filter((arc) => arc.node === node).length > 1);
  const svg = await toSVG(diagram, { display: { colorBy: 'a' } });
  const stripes = marksIn(svg, 'stripe').map(({ fill }) => fill);
  const firstOf = (list) => list.map((each) => list.indexOf(each));
  expect(firstOf(stripes)).toEqual(firstOf(repeated.map(({ node }) => node)));
  expect(new Set(stripes).size).toBe(2);
  expect(new Set(marksIn(svg, 'arc').map(({ fill }) => fill))).toEqual(new Set([PALETTE[0]]));
  expect(stripes).not.toContain(PALETTE[0]);
  expect(marksIn(await toSVG(diagram), 'stripe')).toEqual([]);
});
