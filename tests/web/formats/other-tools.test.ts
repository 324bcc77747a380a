import { describe, expect, test } from 'vitest';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

describe('SIF', () => {
  test('has several targets a line, and nodes that stand alone', async () => {
    const graph = await readGraph('a pp b c\nd\n');
    expect([edgesOf(graph), labelsOf(graph), graph.directed]).toEqual([
      ['a>b', 'a>c'],
      ['a', 'b', 'c', 'd'],
      false,
    ]);
    expect(graph.edges[0].attributes).toEqual({ interaction: 'pp' });
  });

  test('is known by its name, or by a word that recurs between names', async () => {
    const named = await readGraph('red fox\teats\tvole', { name: 'web.sif' });
    expect([edgesOf(named), named.directed]).toEqual([['red fox>vole'], true]);
    expectWarning(await readGraph('fox eats vole\nvole eats seed'), /as SIF/);
    await expectRefusal('a pp b\nc pp', /a target/, 2, { name: 'cut.sif' });
  });

  test('leaves edge lists alone', async () => {
    expect(edgesOf(await readGraph('a hub 1\nb hub 2'))).toEqual(['a>hub:1', 'b>hub:2']);
    expect(edgesOf(await readGraph('a pp b', { columns: { source: 0, target: 1 } }))).toEqual(['a>pp']);
  });
});

describe('DOT', () => {
  test('has chains, sets, ports, defaults and clusters', async () => {
    const graph = await readGraph(`/* wood */ digraph "a b" {
      graph [rankdir=LR]; node [label="\\N", fillcolor=red]
      subgraph cluster_0 { label="Trees"; edge [weight=2]; a:n -> b -> c }
      a -> {d; e} // fungi
      e -> c [dir=back]
      a [label=<<b>Ash</b> &amp; co>, pos="1,2!"] b [label="El" + "m\\ntree"]
    }`);
    expect(edgesOf(graph)).toEqual(['a>b:2', 'b>c:2', 'a>d', 'a>e', 'c>e']);
    expect(labelsOf(graph)).toEqual(['Ash & co', 'Elm\ntree', 'c', 'd', 'e']);
    expect(graph.nodes[0]).toMatchObject({ x: 1, y: -2, attributes: { color: 'red' } });
    expect(graph).toMatchObject({
      directed: true,
      groups: [{ label: 'Trees', members: ['a', 'b', 'c'] }],
      warnings: [],
    });
  });

  test('merges the repeats of a strict graph', async () => {
    expect(edgesOf(await readGraph('strict graph { a--b; b -- a [weight=3] }'))).toEqual(['a>b:3']);
  });

  test('names the line of a fault, and keeps the limits', async () => {
    await expectRefusal('graph {\na -> b }', /written "--"/, 2);
    await expectRefusal('graph {\na [label="b] }', /never closed/, 2);
    await expectRefusal(`graph ${'{'.repeat(5000)}`, /levels of nesting/, 1);
    const many = Array.from({ length: 4000 }, (_, at) => at).join(' ');
    await expectRefusal(`graph { {${many}} -- {${many}} }`, /10,000,000 edges/, 1);
  });
});

test('GDF has types, defaults, quotes, colours and direction', async () => {
  const graph =
    await readGraph(`nodedef>name VARCHAR,label VARCHAR,x DOUBLE,y DOUBLE,color VARCHAR,code VARCHAR,age INT default 7
a,'O'Hara, K',1,2,'255,0,0',007
b,"Elm",3,4,,1,9
edgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE,directed BOOLEAN
a,b,1.5,true`);
  expect(graph.nodes[0]).toEqual({
    id: 'a',
    label: "O'Hara, K",
    x: 1,
    y: -2,
    attributes: { color: '#ff0000', code: '007', age: 7 },
  });
  expect([edgesOf(graph), graph.directed, graph.warnings]).toEqual([['a>b:1.5'], true, []]);
});

describe('UCINET DL', () => {
  test.each([
    ['dl n=2\nlabels:\na,"b c"\ndata:\n0 2\n2 0', ['a>b c:2'], false],
    ['DL, N = 2, labels embedded\ndata:\na b\na 0 1\nb 3 0', ['a>b:1', 'b>a:3'], true],
    ['dl n=3 format=lowerhalf diagonal=absent data: 1 0 2', ['2>1:1', '3>2:2'], false],
    ['dl n=3 format=edgelist1\nlabels embedded:\ndata:\na b 2\nb c', ['a>b:2', 'b>c'], true],
    ['dl n=3 format=nodelist1\ndata:\n1 2 3', ['1>2', '1>3'], true],
    ['dl nr=1, nc=2\nrow labels:\na\ncol labels:\nx y\ndata:\n1 1', ['a>x:1', 'a>y:1'], false],
    ['dl nr=2 nc=2 format=edgelist2\ndata:\n1 1', ['row 1>column 1'], false],
  ])('%j', async (text, edges, directed) => {
    const graph = await readGraph(text);
    expect([edgesOf(graph), graph.directed, graph.warnings]).toEqual([edges, directed, []]);
  });

  test('names the relation of each matrix', async () => {
    const graph = await readGraph('dl n=2 nm=2\nmatrix labels:\nlikes,owes\ndata:\n0 1 0 0\n0 0 1 0');
    expect(graph.edges.map(({ attributes }) => attributes.relation)).toEqual(['likes', 'owes']);
  });

  test('refuses data that do not fit the size', async () => {
    await expectRefusal('dl n=4000000\ndata:\n0 1', /end too soon/, 3);
    await expectRefusal('dl n=1\ndata:\n0\n1', /more data/, 4);
    await expectRefusal('dl n=2 format=el1\ndata:\n1 3', /no node "3"/, 3);
    await expectRefusal('dl n=9000000\ndata:', /5,000,000 nodes/, 1);
  });
});

test('VOSviewer JSON has strengths, positions, scores and clusters', async () => {
  const items = [
    { id: 1, label: 'moss', x: 1, y: 2, cluster: 1, weights: { Documents: 4 } },
    { id: 2, label: 'fern', x: 0, y: 0, cluster: 1 },
  ];
  const network = {
    items,
    links: [{ source_id: 1, target_id: 2, strength: 3 }],
    clusters: [{ cluster: 1, label: 'Shade' }],
  };
  const graph = await readGraph(JSON.stringify({ network }));
  expect(edgesOf(graph)).toEqual(['1>2:3']);
  expect(graph.nodes[0]).toMatchObject({ label: 'moss', y: -2, attributes: { Documents: 4 } });
  expect(graph.groups).toEqual([{ label: 'Shade', members: ['1', '2'] }]);
});

test('CX gathers its aspects from fragments in any order', async () => {
  const mappings = {
    NODE_FILL_COLOR: { type: 'DISCRETE', definition: 'COL=kind,T=string,K=0=a,,b,V=0=#FF0000' },
  };
  const graph = await readGraph(
    JSON.stringify([
      { numberVerification: [] },
      { edges: [{ '@id': 0, s: 0, t: 1, i: 'binds' }] },
      { nodes: [{ '@id': 0, n: 'Ash' }] },
      { nodes: [{ '@id': 1, n: 'Elm' }] },
      { nodeAttributes: [{ po: 0, n: 'kind', v: 'a,b' }] },
      { edgeAttributes: [{ po: 0, n: 'weight', v: '2.5', d: 'double' }] },
      { cartesianLayout: [{ node: 0, x: 1, y: 2 }] },
      { cyVisualProperties: [{ properties_of: 'nodes:default', mappings }] },
      { cyGroups: [{ '@id': 9, n: 'Trees', nodes: [0, 1] }] },
    ]),
  );
  expect([edgesOf(graph), labelsOf(graph)]).toEqual([['0>1:2.5'], ['Ash', 'Elm']]);
  expect(graph.nodes[0]).toMatchObject({ x: 1, y: 2, attributes: { color: '#FF0000' } });
  expect(graph.groups).toEqual([{ label: 'Trees', members: ['0', '1'] }]);
});

test('CX2 has short names, defaults and bypasses', async () => {
  const graph = await readGraph(
    JSON.stringify([
      { CXVersion: '2.0' },
      { attributeDeclarations: [{ nodes: { name: { a: 'n' } }, edges: { weight: { v: 4 } } }] },
      {
        nodes: [
          { id: 0, x: 1, y: 2, v: { n: 'Ash' } },
          { id: 1, v: { n: 'Elm' } },
        ],
      },
      {
        edges: [
          { id: 0, s: 0, t: 1 },
          { id: 1, s: 1, t: 0, v: { weight: 5 } },
        ],
      },
      { nodeBypasses: [{ id: 0, v: { NODE_BACKGROUND_COLOR: '#00FF00' } }] },
    ]),
  );
  expect([edgesOf(graph), labelsOf(graph)]).toEqual([
    ['0>1:4', '1>0:5'],
    ['Ash', 'Elm'],
  ]);
  expect(graph.nodes[0]).toMatchObject({ x: 1, y: 2, attributes: { color: '#00FF00' } });
});
