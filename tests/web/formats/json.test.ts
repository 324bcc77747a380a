import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { savedDocumentIn } from '../../../web/formats/saved.js';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

const [a, b] = [{ id: 'a' }, { id: 'b' }];
const link = { source: 'a', target: 'b', weight: 2 };

test.each([
  [
    'D3 by index',
    { nodes: [{ name: 'a' }, { name: 'b' }], links: [{ source: 0, target: 1, value: 2 }] },
    false,
  ],
  ['D3 by name', { nodes: [{ name: 'a' }, { name: 'b' }], links: [link] }, false],
  ['D3 after a run', { nodes: [a, b], links: [{ source: a, target: b, value: 2, index: 0 }] }, false],
  ['networkx', { directed: true, graph: {}, nodes: [a, b], edges: [link] }, true],
  ['old networkx', { directed: false, nodes: [a, b], links: [{ source: 0, target: 1, weight: 2 }] }, false],
  [
    'Cytoscape.js by kind',
    { elements: { nodes: [{ data: a }, { data: b }], edges: [{ data: link }] } },
    false,
  ],
  ['Cytoscape.js in one list', [{ data: link }, { data: a }, { data: b }], false],
  [
    'graphology',
    {
      options: { type: 'mixed' },
      nodes: [{ key: 'a' }, { key: 'b' }],
      edges: [{ source: 'a', target: 'b', attributes: { weight: 2 } }],
    },
    true,
  ],
  [
    'graphology, undirected',
    { attributes: {}, nodes: [{ key: 'a' }, { key: 'b' }], edges: [{ ...link, undirected: true }] },
    false,
  ],
  ['JSON Graph Format', { graph: { directed: true, nodes: { a: {}, b: {} }, edges: [link] } }, true],
  ['vis.js', { nodes: [a, b], edges: [{ from: 'a', to: 'b', value: 2 }] }, false],
  ['a list of triples', [['a', 'b', 2]], false],
])('reads %s', async (_, value, directed) => {
  const graph = await readGraph(JSON.stringify(value));
  expect([labelsOf(graph), edgesOf(graph), graph.directed]).toEqual([['a', 'b'], ['a>b:2'], directed]);
});

test('takes numbers for ids when they match, not for places in the list', async () => {
  const graph = await readGraph('{"nodes":[{"id":1},{"id":0},{"id":2}],"links":[{"source":0,"target":2}]}');
  expect(edgesOf(graph)).toEqual(['0>2']);
});

test('keeps wide ids apart, and takes NaN, comments, trailing commas and JSON Lines', async () => {
  const graph = await readGraph(`// trees
    {"nodes": [{"id": 9007199254740993, "h": NaN, "k": -Infinity}, {"id": 9007199254740992},], "links": []}`);
  expect(graph.nodes).toEqual([
    { id: '9007199254740993', attributes: { h: NaN, k: -Infinity } },
    { id: '9007199254740992' },
  ]);
  expect(edgesOf(await readGraph('{"source":1,"target":2}\n{"source":2,"target":3}'))).toEqual([
    '1>2',
    '2>3',
  ]);
});

test('keeps the positions and parents of Cytoscape.js', async () => {
  const graph = await readGraph(
    JSON.stringify([{ data: a }, { data: { ...b, parent: 'a' }, position: { x: 1, y: 2 }, locked: false }]),
  );
  expect(graph.nodes[1]).toEqual({ id: 'b', x: 1, y: 2 });
  expect(graph.groups).toEqual([{ label: 'a', members: ['b'] }]);
});

test('names the line of a bad edge', async () => {
  expectWarning(
    await readGraph('{"nodes": [{"id": "a"}],\n"links": [\n{"source": "a"}]}'),
    /no target.*line 3/,
  );
});

test.each([
  ['{"nodes": [\n{"id": 1}\n{"id": 2}]}', /Expected a comma/, 3],
  ['{"nodes": [\n{"id": 1', /cut short/, 2],
  ["{\n'nodes': []}", /double quotes/, 2],
  ['{"nodes": [\n"a\n]}', /no closing quotation mark/, 2],
  ['{"nodes": [1,\n2}', /Expected "\]"/, 2],
  ['{"trees": 3}', /not a network/, undefined],
  ['{"nodes": [], "adjacency": []}', /node_link_data/, undefined],
  ['{"nodes": [1], "format": "chordlink"}', /openDiagram/, undefined],
])('refuses %j', (text, cause, line) => expectRefusal(text, cause, line));

test.each([
  ['\ufeff {"graph": {"a": "}\\""}, "format" : "chordlink"}', true],
  ['{"nodes": [{"format": "chordlink"}]}', false],
  ['{"format": "other", "name": "chordlink"}', false],
  ['graph [ format "chordlink" ]', false],
])('%j is a saved document: %s', async (text, isSaved) => {
  for (const bytes of [text, Buffer.from(text), Buffer.from(text, 'utf16le'), gzipSync(text)])
    expect((await savedDocumentIn([{ name: 'a', bytes }]))?.trim()).toBe(isSaved ? text.trim() : undefined);
});
