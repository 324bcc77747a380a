import { describe, expect, test } from 'vitest';
import { previewFiles } from '../../../web/formats/files.js';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

const previewOf = (bytes, options?) => previewFiles([{ name: 'table', bytes }], options);
const pairsOf = (graph) =>
  graph.edges
    .map(({ source, target, weight }) => `${[source, target].sort().join('-')}:${weight ?? 1}`)
    .sort();
const names = (count, stem = 'n') => Array.from({ length: count }, (_, at) => `${stem}${at}`);

describe('a matrix', () => {
  test.each([
    ',Ash,Red Elm,Oak\nAsh,0,1.5,0\nRed Elm,2,0,3\nOak,4,0,0',
    '\tAsh\tRed Elm\tOak\r\nAsh\t\t1.5\t\r\nRed Elm\t2\t\t3\r\nOak\t4\t\t\r\n',
    'Ash\tRed Elm\tOak\nAsh\t\t1.5\t\nRed Elm\t2\t\t3\nOak\t4\t\t',
    'from \\ to;Ash;Red Elm;Oak\nAsh;-;1,5;0,0\nRed Elm;2;x;3\nOak;4;NA;–',
    '"Ash" "Red.Elm" "Oak"\n"Ash" 0 1.5 NA\n"Red Elm" 2 0 3\n"Oak" 4 0 0',
    'Id,Oak,Ash,Red Elm\nAsh,0,0,1.5\nRed Elm,3,2,0\nOak,0,4,0',
    'Pollen, 2024\n\nSource,Ash,Red Elm,Oak,\nAsh,0,1.5,0,\nRed Elm,2,0,3,\nOak,4,0,0,\nSource: our count',
    'Sum of n,Column Labels,,,\nRow Labels,Ash,Red Elm,Oak,Grand Total\nAsh,,1.5,,1.5\nRed Elm,2,,3,5\nOak,4,,,4\nGrand Total,6,1.5,3,10.5',
    ',Ash,Red Elm,Oak,All\nAsh,0,1.5,0,1.5\nRed Elm,2,0,3,5\nOak,4,0,0,4\nAll,6,1.5,3,10.5',
    ',Ash,Red Elm,Oak,Sent\nAsh,0,1.5,0,1.5\nRed Elm,2,0,3,5\nOak,4,0,0,4\nGot,6,1.5,3,',
    ',Ash,Red Elm,Oak\nAsh,0,1.5,0\nRed Elm,2,0,3\nOak,4,0,0\n,6,1.5,3',
    ',,To,,\n,,Ash,Red Elm,Oak\nFrom,Ash,0,1.5,0\n,Red Elm,2,0,3\n,Oak,4,0,0',
    '"","name","Ash","Red Elm","Oak"\n"1","Ash",0,1.5,0\n"2","Red Elm",2,0,3\n"3","Oak",4,0,0',
    'Ash,Red Elm,Oak,name\n0,1.5,0,Ash\n2,0,3,Red Elm\n4,0,0,Oak',
    'Oak,Red Elm,Ash,tree\n0,1.5,0,Ash\n3,0,2,Red Elm\n0,0,4,Oak',
    'tree,soil,Ash,Red Elm,Oak\nAsh,clay,0,1.5,0\nRed Elm,sand,2,0,3\nOak,clay,4,0,0',
    'tree,Ash,Red Elm,Oak\n,kg,kg,kg\nAsh,0,1.5,0\nRed Elm,2,0,3\nOak,4,0,0',
    'Ash,Red Elm,Oak\n0,1.5,0\n2,0,3\n4,0,0',
    'Ash,0,1.5,0\nRed Elm,2,0,3\nOak,4,0,0',
  ])('is directed in %j', async (text) => {
    const graph = await readGraph(text);
    expect(edgesOf(graph).sort()).toEqual(['Ash>Red Elm:1.5', 'Oak>Ash:4', 'Red Elm>Ash:2', 'Red Elm>Oak:3']);
    expect([graph.directed, labelsOf(graph)]).toEqual([true, ['Ash', 'Red Elm', 'Oak']]);
    expect(await previewOf(text)).toMatchObject({ shape: 'matrix', ambiguous: false });
  });

  test.each([
    '0 5 0\n2 0 3\n4 0 0',
    ',1,2,3\n1,0,5,0\n2,2,0,3\n3,4,0,0',
    'id,1,2,3\n1,0,5,0\n2,2,0,3\n3,4,0,0',
    '"","V1","V2","V3"\n"1",0,5,0\n"2",2,0,3\n"3",4,0,0',
    '"X1" "X2" "X3"\n"1" 0 5 0\n"2" 2 0 3\n"3" 4 0 0',
    '"1" "2" "3"\n"1" 0 5 0\n"2" 2 0 3\n"3" 4 0 0',
    '0.0e+00 5.0e+00 0.0e+00\n2.0e+00 0.0e+00 3.0e+00\n4.0e+00 0.0e+00 0.0e+00',
  ])('has numbered nodes in %j', async (text) =>
    expect(edgesOf(await readGraph(text))).toEqual(['1>2:5', '2>1:2', '2>3:3', '3>1:4']),
  );

  test.each([
    ',a,b,c\na,0,5,6\nb,5,0,7\nc,6,7,0',
    ',a,b,c\na,,5,6\nb,,,7\nc,,,',
    ',a,b,c\na,,,\nb,5,,\nc,6,7,',
    ',a,b,c\na,0\nb,5,0\nc,6,7,0',
    'a b c\na 0 5 6\nb 0 7\nc 0',
    'a,0\nb,5,0\nc,6,7,0',
    ',a,b\nb,5,\nc,6,7',
    ',b,c\na,5,6\nb,,7',
    ',a,b,c\nb,5,,\nc,6,7,',
  ])('is undirected in %j', async (text) => {
    const graph = await readGraph(text);
    expect([graph.directed, pairsOf(graph), graph.nodes.length]).toEqual([
      false,
      ['a-b:5', 'a-c:6', 'b-c:7'],
      3,
    ]);
  });

  test('takes a direction as an option, and says when zeros fill one triangle', async () => {
    expect(edgesOf(await readGraph(',a,b\na,1,5\nb,5,0', { directed: true }))).toEqual([
      'a>a:1',
      'a>b:5',
      'b>a:5',
    ]);
    const graph = await readGraph(',a,b,c\na,0,5,6\nb,0,0,7\nc,0,0,0');
    expect(graph.directed).toBe(true);
    expectWarning(graph, /only one triangle/);
  });

  test.each([',a,b,c\na,1,.5,-.25\nb,.5,1,0\nc,-.25,0,1', ',a,b,c\na,1\nb,.5**,1\nc,−.25,0,1'])(
    'of correlations keeps signs and makes no loops: %j',
    async (text) => expect(pairsOf(await readGraph(text))).toEqual(['a-b:0.5', 'a-c:-0.25']),
  );

  test('keeps a node named All, and reports a cell that is no number', async () => {
    const graph = await readGraph(',a,b,All\na,0,5,1\nb,2,0,many\nAll,9,7,0');
    expect(labelsOf(graph)).toEqual(['a', 'b', 'All']);
    expectWarning(graph, /no number.*"many" on line 3/);
  });

  test('is recognised when it is longer than the rows that are sampled', async () => {
    const ids = names(300);
    const rows = ids.map((_, row) => ids.map((_, column) => Number(column === (row + 1) % 300)).join());
    for (const lines of [rows, [`,${ids.join()}`, ...rows.map((row, at) => `${ids[at]},${row}`)]]) {
      const { nodes, edges, warnings } = await readGraph(lines.join('\n'));
      expect([nodes.length, edges.length, warnings]).toEqual([300, 300, []]);
    }
  });

  test('is refused if it has too many cells', () => {
    const ids = names(5001);
    return expectRefusal(`,${ids.join()}\n${ids.map((id) => `${id},1`).join('\n')}`, /25,000,000 cells/);
  });
});

describe('two kinds of node', () => {
  test('stay apart where their names coincide', async () => {
    const text = 'seller/buyer,Ash,Elm\nAsh,1,2\nElm,3,0\nOak,0,4';
    const graph = await readGraph(text);
    expect(edgesOf(graph)).toEqual([
      'Ash>Ash (buyer):1',
      'Ash>Elm (buyer):2',
      'Elm>Ash (buyer):3',
      'Oak>Elm (buyer):4',
    ]);
    expect(graph.nodes[3]).toEqual({ id: 'Ash (buyer)', label: 'Ash', attributes: { kind: 'buyer' } });
    expectWarning(graph, /Kept the rows and the columns apart/);
    expect(labelsOf(await readGraph(text, { shape: 'matrix' }))).toEqual(['Ash', 'Elm', 'Oak']);
  });

  test.each([
    ',fair,ball\nAnn,1,1\nBob,1,1\nCy,0,1',
    'person,fair,ball\nAnn,x,x\nBob,X,x\nCy,,x',
    'person,event\nAnn,fair\nAnn,ball\nBob,fair\nBob,ball\nCy,ball',
  ])('are shown, or projected, in %j', async (text) => {
    const both = await readGraph(text);
    expect([
      both.nodes.length,
      both.edges.length,
      new Set(both.nodes.map((node) => node.attributes.kind)).size,
    ]).toEqual([5, 5, 2]);
    expect(pairsOf(await readGraph(text, { projection: 'source' }))).toEqual([
      'Ann-Bob:2',
      'Ann-Cy:1',
      'Bob-Cy:1',
    ]);
    expect(pairsOf(await readGraph(text, { projection: 'target' }))).toEqual(['ball-fair:2']);
  });

  test('may have years for columns, or the same numbers for ids', async () => {
    expect(edgesOf(await readGraph('crop,2019,2020\nRye,1,2\nOats,3,0'))).toEqual([
      'Rye>2019:1',
      'Rye>2020:2',
      'Oats>2019:3',
    ]);
    expect((await readGraph('person_id,event_id\n1,1\n1,2\n2,1')).nodes).toHaveLength(4);
  });

  test('authors are linked by their papers, with titles and years', async () => {
    const text =
      'Year,Title,Authors,Pages\n2019,Note,"Ash, A.; Elm, E.",4\n2021,Note,"Elm, E.; Ash, A.",9\n2022,Solo,"Oak, O.",2';
    const graph = await readGraph(text);
    expect(labelsOf(graph)).toEqual(['Ash, A.', 'Elm, E.', 'Oak, O.']);
    expect(graph.edges).toEqual([
      {
        source: 'Ash, A.',
        target: 'Elm, E.',
        weight: 2,
        label: 'Note\nNote (2)',
        attributes: { years: [2019, 2021] },
      },
    ]);
    expect((await readGraph(text, { projection: 'none' })).nodes).toHaveLength(6);
  });

  test.each([
    'Paper,Author 1,Author 2,Author 3\nP1,a,b,c\nP2,a,b,',
    'Author 1,Author 2,Author 3\na,b,c\na,b,',
    'Authors\na; b; c\na; b',
    'Title,Authors\n,a;b;c\nP2,a;b',
    'Film,Cast\nF1,"a, b, c"\nF2,"a, b"',
  ])('those who share a row of %j are linked', async (text) =>
    expect(pairsOf(await readGraph(text))).toEqual(['a-b:2', 'a-c:1', 'b-c:1']),
  );

  test('one huge row makes no edges', async () => {
    const graph = await readGraph(`Title,Authors\nBig,${names(3000).join(';')}\nSmall,n1;n2`);
    expect([graph.nodes.length, edgesOf(graph)]).toEqual([3000, ['n1>n2:1']]);
    expectWarning(graph, /more than 500 members.*"Big"/);
  });
});

describe('lists', () => {
  test.each([
    'ash,elm,oak,yew\nelm,oak\nfir',
    'ash\telm\toak\tyew\nelm\toak\t\t\nfir\t\t\t',
    '# networkx\nash elm oak yew\nelm oak\noak\nyew\nfir',
    'fir\nash;elm;oak;yew\nelm;ash;oak\noak;ash;elm\nyew;ash',
    'ash: elm, oak, yew\nelm: oak\nfir:',
    'Name,Friend 1,Friend 2,Friend 3\nash,elm,oak,yew\nelm,oak,NA,NA\nfir,NA,NA,NA',
  ])('reads the adjacency list %j', async (text) => {
    const graph = await readGraph(text);
    expect([pairsOf(graph), graph.nodes.length]).toEqual([
      ['ash-elm:1', 'ash-oak:1', 'ash-yew:1', 'elm-oak:1'],
      5,
    ]);
  });

  test.each(['b;c', '"b, c"', 'b | c', `"['b', 'c']"`, '"b\nc"'])('splits the cell %j', async (cell) => {
    const graph = await readGraph(`from,to,weight\na,${cell},2\nb,c,3`);
    expect(edgesOf(graph)).toEqual(['a>b:2', 'a>c:2', 'b>c:3']);
    expectWarning(graph, /several names/);
  });

  test.each(['from,to\n"Ash, A.","Elm, E."\n"Elm, E.","Oak, A."', 'from,to\nsp|1|A,sp|2|B\nsp|2|B,sp|3|C'])(
    'keeps the names of %j whole',
    async (text) => expect((await readGraph(text)).nodes).toHaveLength(3),
  );

  test('chosen columns mean a plain edge list', async () => {
    const columns = { source: 0, target: 1 };
    const graph = await readGraph('from,to\na,b;c\nb,c', { columns });
    expect(edgesOf(graph)).toEqual(['a>b;c', 'b>c']);
    expectWarning(graph, /may list several/);
    expect(edgesOf(await readGraph('0,1,1\n1,0,1\n1,1,0', { columns }))).toEqual(['0>1:1', '1>0:1', '1>1:0']);
  });

  test('an unknown shape is refused', () =>
    expectRefusal('a,b', /shape takes edge-list or/, undefined, { shape: 'grid' }));
});
