import { expect, test } from 'vitest';
import { writeGml } from '../../../web/formats/gml/write.js';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

const read = (body) => readGraph(`graph [\n${body}\n]`);
const PAIR = 'node [ id 1 ] node [ id 2 ]\n';

test('keeps loops and repeats, and prefers weight to value', async () => {
  const graph =
    await read(`${PAIR}edge [ source 1 target 2 value 2 ] edge [ source 1 target 2 value 9 weight 3E-1 ]
    edge [ source 2 target 2 ] directed 1`);
  expect(graph).toStrictEqual({
    directed: true,
    nodes: [{ id: '1' }, { id: '2' }],
    edges: [
      { source: '1', target: '2', weight: 2, attributes: { value: 2 } },
      { source: '1', target: '2', weight: 0.3, attributes: { value: 9 } },
      { source: '2', target: '2' },
    ],
    warnings: [],
  });
});

test('takes comments, a header, a direction outside the graph, and capitals', async () => {
  const graph = await readGraph('# [\nCreator "x"\ndirected 1\nGRAPH\n[ NODE [ ID 1 LABEL "Ash" ] # ]\n]');
  expect(graph).toMatchObject({ directed: true, nodes: [{ id: '1', label: 'Ash' }] });
});

test('tells apart ids that are text, negative or wide', async () => {
  const graph =
    await read(`node [ id "a" ] node [ id -1 ] node [ id 9007199254740993 ] node [ id 9007199254740992 ]
    node [ id 100000 ] edge [ source 9007199254740993 target 1e+05 ]`);
  expect(labelsOf(graph)).toEqual(['a', '-1', '9007199254740993', '9007199254740992', '100000']);
  expect(edgesOf(graph)).toEqual(['9007199254740993>100000']);
});

test.each([
  ['" Ash "', 'Ash'],
  ['007', '007'],
  ['"Fr&#234;ne &amp;amp; &eacute;&#x1F332; AT&T &nosuch;"', 'Frêne &amp; é🌲 AT&T &nosuch;'],
  ['"<b>Ash</b> ] # ["', '<b>Ash</b> ] # ['],
  [String.raw`"1: Roots. \n2: Leaves."`, '1: Roots.\n2: Leaves.'],
  [String.raw`"C:\new folder\notes"`, String.raw`C:\new folder\notes`],
  [String.raw`"docs\notes.txt"`, String.raw`docs\notes.txt`],
  [String.raw`"On $\nu$ trees"`, String.raw`On $\nu$ trees`],
  ['"C:\\trees\\"', 'C:\\trees\\'],
  [String.raw`"<a b=\"c\" d=\"e\">"`, '<a b="c" d="e">'],
  ['"The "Major" Oak"', 'The "Major" Oak'],
  ['"Red\nOak"', 'Red\nOak'],
  ['Red Oak', 'Red Oak'],
])('reads the label %s', async (written, label) => {
  const graph = await read(`node [ id 1 label ${written} age 3 ]`);
  expect(graph.nodes).toEqual([{ id: '1', label, attributes: { age: 3 } }]);
});

test('keeps nested, repeated and infinite attributes, and takes a name for a label', async () => {
  const { nodes } = await read('node [ id 1 name "Ash" h -inf k nan tag "a" tag "b" site [ row 2 ] ]');
  const attributes = { name: 'Ash', h: -Infinity, k: NaN, tag: ['a', 'b'], site: { row: 2 } };
  expect(nodes).toEqual([{ id: '1', label: 'Ash', attributes }]);
});

test.each([
  ['graphics [ x 1 y 2 ]', 2],
  ['graphics [ center [ x 1 y 2 ] ]', 2],
  ['pos "1, 2"', 2],
  ['pos 1 pos 2', 2],
  ['x 1 y 2', 2],
  ['graphics [ x 1 y 2 ] ] Creator "Gephi" more [', -2],
])('takes the position from %s', async (fields, y) => {
  expect((await read(`node [ id 1 ${fields} ]`)).nodes).toEqual([{ id: '1', x: 1, y }]);
});

test('offers the groups of yEd and OGDF', async () => {
  const yed = await read(
    'node [ id 1 gid 3 ] node [ id 2 gid 3 ] node [ id 3 isGroup 1 LabelGraphics [ text "Grove" ] ]',
  );
  expect(yed.groups).toEqual([{ label: 'Grove', members: ['1', '2'] }]);
  const ogdf = await readGraph(`graph [ ${PAIR} ] rootcluster [ vertex "1" cluster [ id 1 vertex "2" ] ]`);
  expect(ogdf.groups).toEqual([{ members: ['2'] }]);
});

test.each([
  ['node [ id 3 age < 40 years ]', /without quotation marks.*"< 40 years" on line 3/],
  ['node [ id 1 ]', /id is taken.*line 3/],
  ['node [ age 1 ]', /no id.*line 3/],
  ['node [ label\nid 3 ]', /no value.*"label" on line 3/],
  ['edge [ source 1 ]', /no target.*line 3/],
  ['edge [ source 1 target 9 ]', /Added a node.*"9" on line 3/],
  ['edge [ source 1 target 2 weight nan ]', /weight.*line 3/],
  ['edge [ source 1 target 2 weight 1,5 ]', /comma.*line 3/],
  ['edge [ source 1 target 2 directed 1 ] edge [ source 1 target 2 ]', /Only 1 of 2 edges are directed/],
  ['node [ id 3 x 0 y 0 ] node [ id 4 x 0 y 0 ]', /positions.*all the same/],
  ['] graph [ node [ id 3 ]', /further graph.*line 3/],
])('warns of %s', async (body, warning) => expectWarning(await read(PAIR + body), warning));

test('groups repeated warnings', async () => {
  const { warnings } = await read(PAIR + 'edge [ source 1 ]\n'.repeat(1000));
  expect(warnings).toEqual(['Skipped an edge that has no target (line 3, line 4, line 5; 1,000 in all).']);
});

test.each([
  ['graph [\nnode [ id 1\nnode [ id 2 ]\n]', /"node \[" has no closing/, 2],
  ['graph [\nnode [ id 1 ]\nedge [ sour', /cut short/, 3],
  ['graph [\nnode [ id 1 ]\n]\n]', /closes nothing/, 4],
  ['graph [\nnode [ id 1 label "Ash ]\nnode [ id 2 label "Elm" ]\n]', /no closing quotation mark/, 2],
  ['graph [\nnode [ id 1 2 ]\n]', /Expected a key but found "2"/, 2],
  ['graph [ ]', /no nodes/, undefined],
])('refuses %j', (text, cause, line) => expectRefusal(text, cause, line));

test('writes what strict readers need, and restores the rest', async () => {
  const graph = {
    directed: false,
    nodes: [
      { id: 'a', label: 'Frêne', x: 1e-7, y: 2, attributes: { cluster: 'own', 'leaf size': 3e9 } },
      { id: 'b', label: 'Frêne' },
    ],
    edges: [
      { source: 'a', target: 'b', label: 'x\n"y"\\n' },
      { source: 'b', target: 'a', weight: 2, attributes: { key: 1 } },
    ],
    groups: [{ label: 'Grove', members: ['a', 'b'] }],
  };
  const text = writeGml(graph);
  expect(text).toMatch(/^[ -~\n]*$/);
  for (const part of [
    'multigraph 1',
    'source 0 target 1',
    'label "Fr&#234;ne (b)"',
    'x 1.0e-7',
    'leaf_size 3000000000.0',
  ])
    expect(text).toContain(part);
  expect(await readGraph(text)).toStrictEqual({ ...graph, warnings: [] });
});
