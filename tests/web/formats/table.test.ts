import { expect, test } from 'vitest';
import { edgesOf, expectRefusal, expectWarning, readGraph } from './support.js';

test.each([
  'Source,Target,Weight\nAsh,Elm,1.5\nElm,Oak,2',
  'AMOUNT (EUR)\tTO\tFROM\n1.5\tElm\tAsh\n2\tOak\tElm',
  'from;to;amount\nAsh;Elm;1,5\nElm;Oak;2',
  'sep=;\nQuelle;Ziel;Gewicht\nAsh;Elm;1,50 €\nElm;Oak;2,00 €',
  'source_id|target_id|value\nAsh|Elm|15e-1\nElm|Oak|+2',
  'Links from Ash to Oak, 2024\n\nsource,target,weight\n,,\nAsh,Elm,"1,5"\n\nElm,Oak,2,\n',
  '"Trees" of the wood,,\nsource, target, weight\nAsh, "Elm", 1.5\n "Elm" ,Oak,2',
  '"","TreeA","TreeB","n"\n"1","Ash","Elm",1.5\n"2","Elm","Oak",2',
  '"a" "b" "weight"\n"4" "Ash" "Elm" 1.5\n"7" "Elm" "Oak" 2',
  '#,from,to,weight\n1,Ash,Elm,1.5\n2,Elm,Oak,2',
  '# ToNodeId\tFromNodeId\tWeight\nElm\tAsh\t1.5\n# more\nOak\tElm\t2',
  '#\tfrom\tto\tweight\n1\tAsh\tElm\t1.5\n2\tElm\tOak\t2',
  ',tree,weight\nAsh,Elm,1.5\nElm,Oak,2',
  '#source target weight\nAsh Elm 1.5\nElm Oak 2',
  'source,target,weight\nAsh,Elm,1.5\nsource,target,weight\nElm,Oak,2',
  'Ash,Elm,1.5\nElm,Oak,2',
  'My trees\n  Ash   Elm  1.5 # near\n  Elm\tOak  2',
  'Ash Elm 1,5\nElm Oak 2,0',
  "Ash Elm {'weight': 1.5, 'kind': 'a b'}\nElm Oak {'weight': 2, 'kind': 'c'}",
])('reads %j', async (text) => {
  expect(edgesOf(await readGraph(text))).toEqual(['Ash>Elm:1.5', 'Elm>Oak:2']);
});

test.each([
  ['a b', ['a>b']],
  ['from,to,label\na,b,"one\ngraph [\nthree\nfour"', ['a>b']],
  ['1 2\n# one more edge\n# and no more\n# at the end\n2 3', ['1>2', '2>3']],
  ['from,to\n"# 1",e\u0301', ['# 1>é']],
  ['1 2\n2 3 5\n3 1 2', ['1>2', '2>3:5', '3>1:2']],
  ['1,2\n2,3\n3,4', ['1>2', '2>3', '3>4']],
  ['node1,node2\nnode2,node3', ['node1>node2', 'node2>node3']],
  ['TreeA,TreeB\nAsh,Elm', ['Ash>Elm']],
  ['Red Oak,White Ash\nWhite Ash,Blue Gum', ['Red Oak>White Ash', 'White Ash>Blue Gum']],
  ['#ash,#elm\n#elm,oak', ['#ash>#elm', '#elm>oak']],
  ['from,to\n007,7\nNA,-9007199254740993', ['007>7', 'NA>-9007199254740993']],
  ['%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 5', ['1>2:5']],
  ['1 2 1700000000\n2 3 1700000001', ['1>2', '2>3']],
])('finds the edges of %j', async (text, edges) => expect(edgesOf(await readGraph(text))).toEqual(edges));

test.each([
  [';', ['1.234,5', '1.000'], [1234.5, 1000]],
  [';', ['1 234,5', '−2'], [1234.5, -2]],
  [';', ['１.５', '3-'], [1.5, -3]],
  [';', ['1.5', '1.234'], [1.5, 1.234]],
  ['\t', ['$1,234.50', '(3)'], [1234.5, -3]],
  ['\t', ['1,234', '0,125'], [1.234, 0.125]],
])('works out the decimal mark with %j and %j', async (delimiter, cells, weights) => {
  const rows = [['from', 'to', 'weight'], ...cells.map((cell) => ['a', 'b', cell])];
  const graph = await readGraph(rows.map((row) => row.join(delimiter)).join('\n'));
  expect([graph.edges.map((edge) => edge.weight), graph.warnings]).toEqual([weights, []]);
});

test('says when the decimal mark is a guess, and takes it as an option', async () => {
  const text = 'from\tto\tweight\na\tb\t1,234';
  expectWarning(await readGraph(text), /decimal mark.*"1,234" to be 1234.*line 2/);
  expect(await readGraph(text, { columns: { decimal: ',' } })).toMatchObject({
    edges: [{ weight: 1.234 }],
    warnings: [],
  });
});

test('keeps other columns, and those chosen as weight and label, as attributes', async () => {
  const text = 'year,buyer,seller,sum,zip,note\n2020,Ash,Elm,5,01234,<b>\n2021,Elm,Oak,6,2,';
  const columns = { source: 'Seller', target: 1, weight: 'sum', label: 'note' };
  const graph = await readGraph(text, { columns, directed: true });
  expect(graph).toMatchObject({ directed: true, warnings: [] });
  expect(graph.edges).toStrictEqual([
    {
      source: 'Elm',
      target: 'Ash',
      weight: 5,
      label: '<b>',
      attributes: { year: 2020, sum: 5, zip: '01234', note: '<b>' },
    },
    { source: 'Oak', target: 'Elm', weight: 6, attributes: { year: 2021, sum: 6, zip: '2' } },
  ]);
});

test('obeys a choice of no header and no weight', async () => {
  const graph = await readGraph('from,to,1\na,b,2', { columns: { header: false, weight: null } });
  expect(edgesOf(graph)).toEqual(['from>to', 'a>b']);
  await expectRefusal('from,to\na,b', /no column "sum".*"from", "to"/, undefined, {
    columns: { weight: 'sum' },
  });
});

test.each([
  ['Source,Target,Type\na,b,Directed', true],
  ['Source,Target,Type\na,b,Undirected', false],
  ['# Directed graph\n1 2', true],
  ['# Undirected graph\n1 2', false],
])('takes the direction from %j', async (text, directed) =>
  expect((await readGraph(text)).directed).toBe(directed),
);

test.each([
  ['from,to,label\na,b,"x\ny"\nc,,z', /no target.*line 4/],
  ['from,to,weight\na,b,1\nb,c,heavy', /weight.*"heavy" on line 3/],
  ['from,to,weight\na,b,1\nb,c,1,5', /past the last column.*line 3/],
  ['Trees\nfrom,to\na,b', /title.*line 1/],
  ['from,to\nAsh,ASH', /only in case.*"ASH"/],
  ['from,to\n4,2,9\n1,4,8', /numbers the rows/],
  ['a,b\nc,d', /line 1 to be an edge/],
  ['from,to\na,b\nb,a', /undirected/],
  ['from,to,height,age\na,b,1,2', /no weight column/],
])('warns of %j', async (text, warning) => expectWarning(await readGraph(text), warning));

test('counts lines across chunks and long quoted cells', async () => {
  const graph = await readGraph(
    `from,to,label\n${'a,b,c\n'.repeat(20_000)}a,b,"${'long\n'.repeat(40_000)}"\na,`,
  );
  expect(graph.edges).toHaveLength(20_001);
  expectWarning(graph, /no target \(line 60003\)/);
});

test.each([
  ['from,to\na,b\n"c,d\ne,f', /never closed/, 3],
  ['from,to\na,b\n"Big" Ash,d\n"e",f', /stray/, 3],
  ['Ash\nElm', /two columns/, 1],
  [',a,b,c\na,,kin,foe\nb,kin,,pal\nc,foe,pal,', /adjacency matrix.*not numbers/, undefined],
  ['Id,Label\n1,Ash\n2,Elm', /node table/, undefined],
  ['This is a note about the trees\nthat grow beside the old mill', /do not form columns/, undefined],
  ['from,to\n', /no nodes/, undefined],
])('refuses %j', (text, cause, line) => expectRefusal(text, cause, line));
