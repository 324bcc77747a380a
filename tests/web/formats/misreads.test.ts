// Files that are easily read as another network than they mean.
import { describe, expect, test } from 'vitest';
import { hasOwnPositions } from '../../../web/diagram/model/create.js';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

const idsOf = (graph) => graph.nodes.map(({ id }) => id);

describe('the ends of an edge list', () => {
  test.each([
    ['"from","to"\n"Ash","Elm"\n"Yew",NA', ['Ash>Elm'], 3, /missing value.*"NA"/],
    ['from,to\nAsh,Elm\nYew,NA\nOak,NA', ['Ash>Elm'], 4, /missing value/],
    ['from,to\n1,2\n3,NaN', ['1>2'], 3, /missing value/],
    ['from,to\nZA,NA\nBW,NA', ['ZA>NA', 'BW>NA'], 3, /to be a name/],
    ['"from","to"\n"ZA","NA"\n"BW",NA', ['ZA>NA'], 3, /missing value/],
    ['from,to\nAsh,None\nElm,None', ['Ash>None', 'Elm>None'], 3, /to be a name/],
    ['from,to\n7,8.0\n8,7.0\n9,', ['7>8', '8>7'], 3, /whole number/],
    ['from,to\n2,2.0\n2.0,2.1', ['2>2.0', '2.0>2.1'], 3, /differ only/],
    [
      'from,to\nOld Oak,Old.Oak\nElm,Old.Oak\nOld Oak,Elm',
      ['Old Oak>Old Oak', 'Elm>Old Oak', 'Old Oak>Elm'],
      2,
      /R has/,
    ],
    ['from,to\nOld Oak,Elm\nOld.Oak,Red Ash', ['Old Oak>Elm', 'Old.Oak>Red Ash'], 4, /punctuation.*Old\.Oak/],
    ['% a note\n3 3 2\n2 1\n3 2', ['2>1', '3>2'], 3, /size of a matrix/],
  ])('%j', async (text, edges, nodeCount, warning) => {
    const graph = await readGraph(text);
    expect(edgesOf(graph)).toEqual(edges);
    expect(graph.nodes).toHaveLength(nodeCount);
    expectWarning(graph, warning);
  });

  test("KONECT's two sides are numbered apart", async () =>
    expect(edgesOf(await readGraph('% bip unweighted\n1 1\n2 1'))).toEqual([
      'left 1>right 1',
      'left 2>right 1',
    ]));

  test('a tabbed cell may start with a quoted word', async () =>
    expect(idsOf(await readGraph('from\tto\n"Big" Ash\tElm\nElm\t"Red Oak"'))).toEqual([
      '"Big" Ash',
      'Elm',
      'Red Oak',
    ]));

  test('a node table matches 2.0 to 2', async () =>
    expect(labelsOf(await readGraph('from,to\n1,2', { nodeTable: 'id,name\n1.0,Ash\n2.0,Elm' }))).toEqual([
      'Ash',
      'Elm',
    ]));
});

test.each([
  ['from,to,directed\na,b,TRUE', true],
  ['from,to,directed\na,b,0', false],
  ['from,to,Type\na,b,Orienté', true],
  ['from,to,Typ\na,b,Ungerichtet', false],
  ['from,to,Tipo\na,b,Dirigida', true],
  ['from,to,type\na,b,yes', false],
  [':START_ID,:END_ID,:TYPE\na,b,OWES', true],
  ['% asym unweighted\n% made from an undirected one\n1 2', true],
  ['{"graph":{"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b"}]}}', true],
  ['{"graph":{"directed":false,"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b"}]}}', false],
])('the direction of %j', async (text, directed) => {
  const graph = await readGraph(text);
  expect([graph.directed, graph.edges.length, graph.edges[0].weight]).toEqual([directed, 1, undefined]);
});

test.each([
  ['from,to,paperID\na,b,31', undefined],
  ['from,to,edge_id,metres\na,b,31,4', 4],
  ['from,to,journal,volume\na,b,Bark,31', undefined],
  ['from,to,volume\na,b,31', 31],
  ['from,to,calls per week\na,b,3', 3],
  ['a b 1999\nb c 2004', undefined],
  ['node1,node2,homology,combined_score\na,b,0.1,0.9', 0.9],
])('the weight in %j', async (text, weight) => expect((await readGraph(text)).edges[0].weight).toBe(weight));

describe('Matrix Market', () => {
  test.each([
    ['coordinate pattern symmetric\n% directed graph\n4 4 1\n2 1', ['2>1'], 4, false],
    ['coordinate real general\n% undirected\n2 2 1\n1 2 .5', ['1>2:0.5'], 2, true],
    ['coordinate pattern general\n2 3 1\n1 1', ['row 1>column 1'], 5, false],
    ['array real general\n2 2\n0\n3\n4\n0', ['2>1:3', '1>2:4'], 2, true],
    ['array real symmetric\n3 3\n0\n1\n2\n0\n3\n0', ['2>1:1', '3>1:2', '3>2:3'], 3, false],
  ])('%j', async (text, edges, nodeCount, directed) => {
    const graph = await readGraph(`%MatrixMarket matrix ${text}`);
    expect([edgesOf(graph), graph.nodes.length, graph.directed, graph.warnings]).toEqual([
      edges,
      nodeCount,
      directed,
      [],
    ]);
  });

  test('says what does not fit its size', async () => {
    const banner = '%%MatrixMarket matrix coordinate pattern general\n';
    expectWarning(await readGraph(`${banner}2 2 5\n1 2`), /promises 5 entries but holds 1/);
    await expectRefusal(`${banner}2 2 1\n1 3`, /column from 1 to 2/, 3);
    await expectRefusal(`${banner}9000000 9000000 1\n1 3`, /limit/, 2);
  });
});

test('Pajek keeps relations, and a partition that comes first', async () => {
  const graph = await readGraph(
    '*Partition p\n*Vertices 3\n1\n2\n2\n*Network n\n*Vertices 3\n*Arcs :1 "owes"\n*Arcs :2\n3 1\n*Arcs\n1: 2 3 4\n5: 1 2',
  );
  expect(edgesOf(graph)).toEqual(['3>1', '2>3:4', '1>2']);
  expect(graph.edges.map(({ attributes }) => attributes.relation)).toEqual(['2', 'owes', '5']);
  expect(graph.groups.map(({ members }) => members)).toEqual([['1'], ['2', '3']]);
});

test('GEXF: a mutual edge goes both ways, and an omitted weight is 1', async () => {
  const graph = await readGraph(`<gexf><graph defaultedgetype="directed">
    <attributes class="edge"><attribute id="0" title="value" type="double"/></attributes><edges>
    <edge source="a" target="b" type="mutual"><attvalues><attvalue for="0" value="70"/></attvalues></edge>
    <edge source="b" target="c" weight="3"/></edges></graph></gexf>`);
  expect(edgesOf(graph)).toEqual(['a>b:1', 'b>a:1', 'b>c:3']);
});

test('a JSON node keeps its id beside a key', async () => {
  const { nodes } = await readGraph('{"nodes":[{"id":"a","key":"k","metadata":{"id":3}}],"links":[]}');
  expect(nodes).toEqual([{ id: 'a', attributes: { key: 'k' } }]);
});

test("graphology's key is the id, with or without attributes", async () => {
  const { nodes } = await readGraph('{"nodes":[{"key":"a","attributes":{"age":3}},{"key":"b"}],"edges":[]}');
  expect(nodes).toEqual([{ id: 'a', attributes: { age: 3 } }, { id: 'b' }]);
});

describe('opaque ids', () => {
  const edges = 'from,to\nt1,t2\nt3,t4';
  test('give way to a column of distinct words', async () => {
    const nodeTable = 'id,kind,tree\nt1,tall,Ash\nt2,tall,Elm\nt3,low,Yew\nt4,low,Box';
    const graph = await readGraph(edges, { nodeTable });
    expect(labelsOf(graph)).toEqual(['Ash', 'Elm', 'Yew', 'Box']);
    expectWarning(graph, /"tree" to hold the labels/);
  });

  test('stay beside a column of kinds', async () =>
    expect(
      labelsOf(await readGraph(edges, { nodeTable: 'id,kind\nt1,tall\nt2,tall\nt3,low\nt4,low' })),
    ).toEqual(['t1', 't2', 't3', 't4']));

  test.each([
    'source_id,target_id,source_name,target_name\n1,2,Ash,Elm',
    '{"nodes":[{"id":1,"title":"Ash"},{"id":2,"title":"Elm"}],"links":[]}',
  ])('are named in %j', async (text) => expect(labelsOf(await readGraph(text))).toEqual(['Ash', 'Elm']));
});

describe('longitude and latitude', () => {
  const edges = 'from,to\na,b\nb,c';
  const json = (nodes) => JSON.stringify({ nodes, links: [] });

  test.each([
    [edges, 'id,Longitude,Latitude\na,10,61\nb,12,59\nc,14,60'],
    [edges, 'Id,X,Y\na,10.5,60.8\nb,12.5,59.2\nc,14.5,60.1'],
    [edges, 'id,lng,lat\na,178,61\nb,180,59\nc,-178,60'],
    ['from,to,from_lon,from_lat,to_lon,to_lat\na,b,10,61,12,59\nb,c,12,59,14,60', undefined],
    [
      json([
        { id: 'a', lon: 10, lat: 61 },
        { id: 'b', lon: 12, lat: 59 },
        { id: 'c', lon: 14, lat: 60 },
      ]),
      undefined,
    ],
  ])('give a map with north up: %j %j', async (text, nodeTable) => {
    const graph = await readGraph(text, { nodeTable });
    const [a, b, c] = graph.nodes;
    expect(hasOwnPositions(graph)).toBe(true);
    expect(a.y < c.y && c.y < b.y).toBe(true);
    // At 60 degrees north, two degrees east are as long as one degree north.
    expect(b.x - a.x).toBeCloseTo(1);
    expect(c.x - b.x).toBeCloseTo(1);
  });

  test('a node without them goes below the map', async () => {
    const graph = await readGraph(edges, { nodeTable: 'id,lon,lat\na,1,5\nb,3,4\nc,,' });
    expect(graph.nodes[2].y).toBeGreaterThan(graph.nodes[1].y);
    expectWarning(graph, /below the map.*"c"/);
  });

  test('leave a layout alone', async () => {
    const nodes = [
      { id: 'a', x: 1, y: 2, lon: 9, lat: 9 },
      { id: 'b', x: 3, y: 4, lon: 8, lat: 7 },
    ];
    expect((await readGraph(json(nodes))).nodes[1]).toMatchObject({ x: 3, y: 4 });
  });
});
