import { expect, test } from 'vitest';
import { createDiagram, toSVG } from '../../../web/index.js';
import { cutEnd, distinctTexts } from '../../../web/render/labels/shorten.js';
import { groves, membersOf, seeded } from '../../support/networks.mjs';

function shortened(labels, limit) {
  const texts = distinctTexts(labels, limit);
  return labels.map((label) => texts.get(label) ?? cutEnd(label, limit));
}

/** The different texts among all of a picture's labels. */
async function labelsOf(diagram) {
  const svg = await toSVG(diagram, { display: { labels: 'all' } });
  const layer = svg.slice(svg.indexOf('class="labels"'));
  return [
    ...new Set(Array.from(layer.matchAll(/<text[^>]*class="label"[^>]*>([^<]+)</g), ([, text]) => text)),
  ];
}

test('labels that begin alike show where they part, and others are cut at their ends', () => {
  const labels = [
    'University of California, Berkeley',
    'University of California, Davis',
    'Massachusetts Institute of Technology',
  ];
  expect(shortened(labels, 24)).toEqual([
    'University of C…Berkeley',
    'University of C…Davis',
    'Massachusetts Institute…',
  ]);
});

test.each([14, 24])('different labels never read the same at %i characters', (limit) => {
  const words = [
    'Department of Trade',
    'Department of Trade and Industry',
    'aaaaaaaaaaaa',
    'a',
    '1',
    '2',
    '🌳🌳🌳',
  ];
  for (let seed = 1; seed <= 200; seed++) {
    const random = seeded(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const label = () =>
      Array.from({ length: pick([2, 3, 4, 6]) }, () => pick(words)).join(pick([' ', '', '.']));
    const labels = [...new Set(Array.from({ length: pick([5, 40, 200]) }, label))];
    const texts = shortened(labels, limit);
    expect(texts.filter((text, index) => texts.indexOf(text) !== index || !text.isWellFormed())).toEqual([]);
  }
});

test('a picture tells apart members, free nodes and clusters whose names begin alike', async () => {
  const graph = groves({ placed: true });
  for (const node of graph.nodes) node.label = `The Royal Society for the Care of ${node.id}`;
  const diagram = await createDiagram(graph);
  diagram.cluster(membersOf('Ash'));
  for (const tree of ['Birch', 'Cedar'])
    diagram.cluster(membersOf(tree), { view: 'collapsed', name: `Holdings of the Crown Estate, ${tree}` });
  // Names of clusters are headings, which are never cut.
  const labels = await labelsOf(diagram);
  expect(labels).toHaveLength(10);
  expect(new Set(labels).size).toBe(10);
});

test('an exported picture has all labels, however many', async () => {
  const nodes = Array.from({ length: 3200 }, (_, id) => ({
    id: `n${id}`,
    x: id % 60,
    y: Math.floor(id / 60),
  }));
  expect(await labelsOf(await createDiagram({ directed: false, nodes, edges: [] }))).toHaveLength(3200);
});

test('an exported legend tells apart values that begin alike', async () => {
  const graph = groves({ placed: true });
  for (const { attributes } of graph.nodes)
    attributes.kind = `Registered with the commission as ${attributes.kind}`;
  const svg = await toSVG(await createDiagram(graph), { display: { colorBy: 'kind', labels: 'none' } });
  for (const kind of ['Ash', 'Birch', 'Cedar']) expect(svg).toContain(`…${kind}<`);
});
