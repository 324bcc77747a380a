import { expect, test } from 'vitest';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

test('reads labels, positions and parameters, and vertices that have no line', async () => {
  const graph =
    await readGraph(`% trees\n*Network Grove\n*vertices 3\n 1 "Red Oak" 0.1 0.2 0.5 box ic Red x_fact 2
    2 Elm\n*Arcs :1 "shades"\n1 2 -1.5 w 3 l "at noon"\n*Edges\n`);
  expect(graph).toEqual({
    directed: true,
    nodes: [
      { id: '1', label: 'Red Oak', x: 0.1, y: 0.2, attributes: { color: 'Red' } },
      { id: '2', label: 'Elm' },
      { id: '3' },
    ],
    edges: [{ source: '1', target: '2', weight: -1.5, label: 'at noon', attributes: { relation: 'shades' } }],
    warnings: [],
  });
});

test.each([
  ['*Vertices 3\n*Arcs\n*Edges\n1 2', ['1>2'], false],
  ['*Vertices 3\n*Edgeslist\n1 2 3', ['1>2', '1>3'], false],
  ['*Vertices 3\n*Arcslist\n2 1 3', ['2>1', '2>3'], true],
  ['*Vertices 2\n*Matrix\n0 2\n1 0', ['1>2:2', '2>1:1'], true],
  ['*Vertices 3 1\n*Matrix\n0 4', ['1>3:4'], true],
])('reads %j', async (text, edges, directed) => {
  const graph = await readGraph(text);
  expect([edgesOf(graph), graph.directed]).toEqual([edges, directed]);
});

test('adds no vertex to a file that counts from 0', async () => {
  expect(labelsOf(await readGraph('*Vertices 2\n0 Ash\n1 Elm\n*Edges\n0 1'))).toEqual(['Ash', 'Elm']);
});

test("offers a project's partition as groups", async () => {
  const graph = await readGraph(
    '*Vertices 3\n*Edges\n1 2\n*Partition Soil\n*Vertices 3\n1\n2\n1\n*Network Next',
  );
  expect(graph.groups).toEqual([
    { label: 'Soil 1', members: ['1', '3'] },
    { label: 'Soil 2', members: ['2'] },
  ]);
  expectWarning(graph, /further network.*line 9/);
});

test('warns of a vertex past the count', async () => {
  expectWarning(await readGraph('*Vertices 2\n*Edges\n1 7'), /Added a node.*"7" on line 3/);
});

test.each([
  ['*Vertices 2\nAsh', /number of a vertex/, 2],
  ['*Vertices 1\n*Matrix\n0 1', /more cells/, 3],
  ['*Vertices 2\n*Matrix\n0 1\n1\n*Edges', /fewer cells/, 2],
  ['*Vertices 99999999999', /5,000,000 nodes/, 1],
])('refuses %j', (text, cause, line) => expectRefusal(text, cause, line));
