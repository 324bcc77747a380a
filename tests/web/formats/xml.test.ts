import { expect, test } from 'vitest';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

const graphml = (body, keys = '') =>
  `<graphml>${keys}<graph edgedefault="undirected">\n${body}\n</graph></graphml>`;
const withEntities = (entities, id) => `<!DOCTYPE graphml [${entities}]>${graphml(`<node id="${id}"/>`)}`;

test('GraphML: types, defaults, names as labels, and direction by edge', async () => {
  const keys = `<key id="a" for="node" attr.name="name"/><key id="b" attr.name="old" attr.type="boolean"/>
    <key id="w" for="edge" attr.name="Weight" attr.type="double"><default>2</default></key>`;
  const body = `<node id="1"><data key="a"><![CDATA[ <Ash> ]]></data><data key="b">false</data></node>
    <edge source="1" target="1" directed="true"/><edge source="1" target="1" directed="true"><data key="w">1e3</data></edge>`;
  const graph = await readGraph(graphml(body, keys), { name: 'misnamed.gml' });
  expect(graph.nodes).toEqual([{ id: '1', label: '<Ash>', attributes: { name: '<Ash>', old: false } }]);
  expect(edgesOf(graph)).toEqual(['1>1:2', '1>1:1000']);
  expect(graph.directed).toBe(true);
});

test('GraphML: the labels, centres and groups of yEd', async () => {
  const drawn = (label, x) =>
    `<data key="g"><y:ShapeNode><y:Geometry x="${x}" y="0" width="30" height="10"/><y:NodeLabel/>
     <y:NodeLabel>${label}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data>`;
  const graph = await readGraph(
    graphml(`<node id="g">${drawn('Grove', 0)}<graph><node id="g::a">${drawn('Ash', 5)}</node></graph></node>
      <edge source="g" target="g::a"><data key="e"><y:Arc><y:EdgeLabel>holds</y:EdgeLabel></y:Arc></data></edge>`),
  );
  expect(graph.nodes).toContainEqual({ id: 'g::a', label: 'Ash', x: 20, y: 5 });
  expect(graph.groups).toEqual([{ label: 'Grove', members: ['g::a'] }]);
  expect(graph.edges[0].label).toBe('holds');
});

test.each([
  ['xy', 2],
  [['x', 'y', 'size', 'r', 'g', 'b'], -2],
])('GraphML: y is flipped only with the keys of Gephi (%s)', async (names, y) => {
  const keys = [...names].map((name) => `<key id="${name}" for="node" attr.type="float"/>`).join('');
  const graph = await readGraph(
    graphml('<node id="a"><data key="x">1</data><data key="y">2</data></node>', keys),
  );
  expect(graph.nodes).toEqual([{ id: 'a', x: 1, y }]);
});

test('GEXF: attributes, looks and both kinds of hierarchy', async () => {
  const graph = await readGraph(`<gexf><graph defaultedgetype="directed">
    <attributes class="node"><attribute id="0" title="age" type="integer"/></attributes>
    <attributes class="edge"><attribute id="0" title="weight" type="float"/></attributes>
    <nodes><node id="a" label="Ash" pid="g"><attvalues><attvalue for="0" value="7"/></attvalues>
      <viz:position x="1" y="2"/><viz:color r="255" g="0" b="16"/></node>
      <node id="g" label="Grove"><nodes><node id="b"/></nodes></node></nodes>
    <edges><edge source="a" target="b" weight="2"/>
      <edge source="b" target="a"><attvalues><attvalue id="0" value="3"/></attvalues></edge></edges></graph></gexf>`);
  expect(graph.nodes[0]).toEqual({
    id: 'a',
    label: 'Ash',
    x: 1,
    y: -2,
    attributes: { age: 7, color: '#ff0010' },
  });
  expect(graph).toMatchObject({ directed: true, groups: [{ label: 'Grove', members: ['a', 'b'] }] });
  expect(edgesOf(graph)).toEqual(['a>b:2', 'b>a:3']);
});

test.each([
  [graphml('<node id="a"/>\n<edge\nsource="a" target=""/>'), /no target.*line 3/],
  [graphml('<node id="a"/><hyperedge/>'), /hyperedge.*line 2/],
  [graphml('<node id="a"><data key="k">1</data></node>'), /does not declare.*line 2/],
  [graphml('<node id="a"/></graph><graph><node id="b"/>'), /further graph/],
  [graphml('<node id="Ash & Elm"/>'), /"&".*line 2/],
  [
    '<gexf><graph><nodes><node id="a"><attvalues><attvalue for="k" value="1" end="3"/><attvalue for="k" value="2" start="4"/></attvalues></node></nodes></graph></gexf>',
    /changes over time/,
  ],
])('warns of %j', async (text, warning) => expectWarning(await readGraph(text), warning));

test('reads plain entities of the file and of HTML', async () => {
  const graph = await readGraph(withEntities('<!ENTITY t "Fr&#234;ne">', '&t; &eacute; &lt;'));
  expect(labelsOf(graph)).toEqual(['Frêne é <']);
});

test.each([
  ['nested entities', withEntities('<!ENTITY a "xx"><!ENTITY b "&a;&a;">', '&b;'), /never expanded/, 2],
  ['an outside entity', withEntities('<!ENTITY a SYSTEM "beside.txt">', '&a;'), /not defined/, 2],
  ['a much used entity', withEntities(`<!ENTITY a "${'x'.repeat(9999)}">`, '&a;'.repeat(999)), /too much/, 2],
  ['an unclosed tag', graphml('<node id="a">'), /"<node>" is never closed.*line 3/, 2],
  ['a cut file', '<graphml>\n<graph>\n<node id="a"/>', /cut short/, 2],
  ['an unquoted value', graphml('<node id=a/>'), /XML is broken/, 2],
  ['other XML', '<?xml version="1.0"?>\n<svg/>', /"<svg>"/, 2],
  ['a web page', '<!DOCTYPE html><html></html>', /web page/, undefined],
])('refuses %s', (_, text, cause, line) => expectRefusal(text, cause, line));
