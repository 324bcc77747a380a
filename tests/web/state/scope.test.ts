import { describe, expect, test } from 'vitest';
import { Encoding } from '../../../web/render/encoding.js';
import { Scope } from '../../../web/state/scope/scope.js';
import { createModel } from '../../../web/diagram/model/create.js';
import { hiddenByOthers } from '../../../web/features/filters/card.js';
import { readGraph } from '../../../web/formats/read.js';
import { changeDisplay, PLAIN_DISPLAY } from '../../../web/state/settings/display.js';

const edge = (ends, weight, attributes) => ({ source: ends[0], target: ends[1], weight, attributes });
const model = await createModel({
  directed: true,
  nodes: [
    { id: 'a', attributes: { team: 'red', age: 30, tags: ['x', 'y'] } },
    { id: 'b', attributes: { team: 'red', age: '41', tags: ['y'] } },
    { id: 'c', attributes: { team: 'blue', age: 'NA' } },
    { id: 'd' },
  ],
  edges: [
    edge('ab', 4, { day: '2012-12-31T23:59:59Z', kind: 'gift' }),
    edge('ab', 12, { day: '2013-01-01', kind: 'loan' }),
    edge('bc', -2, { day: '2013-12-31 23:59', kind: 'loan' }),
    edge('ca', 6, { day: '2014-01-01', kind: 'gift' }),
    edge('cd', 1, { kind: 'gift' }),
  ],
});
const encode = (display, data = model) => new Scope(data, changeDisplay(PLAIN_DISPLAY, display));
function shown(display, data = model) {
  const { hiddenNodes, hiddenEdges } = encode(display, data);
  const ids = data.network.graph.nodes.filter((_, node) => !hiddenNodes[node]).map(({ id }) => id);
  return [ids.join(''), [...hiddenEdges.keys()].filter((index) => !hiddenEdges[index]).join('')];
}
const ofNodes = (by, choice) => ({ of: 'nodes', by, ...choice });
const ofEdges = (by, choice) => ({ of: 'edges', by, ...choice });

test.each([
  ['values', [ofNodes('team', { values: ['red'] })], ['ab', '01']],
  ['no value', [ofNodes('team', { values: ['', 'blue'] })], ['cd', '4']],
  ['one of a list', [ofNodes('tags', { values: ['x'] })], ['a', '']],
  ['a range, with both bounds inside', [ofNodes('age', { min: 30, max: 41 })], ['ab', '01']],
  ['no bounds', [ofNodes('team', {})], ['abcd', '01234']],
  ['a signed weight', [ofEdges('@weight', { max: -1 })], ['bc', '2']],
  ['each edge by itself', [ofEdges('@weight', { min: 13 })], ['', '']],
  ['the total between two', [ofEdges('@total', { min: 13 })], ['ab', '01']],
  [
    'nodes and edges together',
    [ofEdges('kind', { values: ['gift'] }), ofNodes('@id', { values: [...'acd'] })],
    ['acd', '34'],
  ],
  ['nonsense', [{ of: 'rows', by: 'x' }, null, ofNodes(3, { min: 1 })], ['abcd', '01234']],
])('a filter by %s', (_, filters, expected) => expect(shown({ filters })).toEqual(expected));

test('a metric filters like an attribute', async () => {
  await model.columns.measure('degree');
  expect(shown({ filters: [ofNodes('@degree', { min: 2 })] })).toEqual(['abc', '0123']);
});

test('nodes that lose all their edges can stay', () => {
  expect(shown({ filters: [ofEdges('@weight', { max: -1 })], showUnlinked: true })).toEqual(['abcd', '2']);
});

describe('a time window', () => {
  test.each([
    [{ from: '2013', to: '2013' }, '12'],
    [{ from: 2013, to: 2013 }, '12'],
    [{ to: '2013-01' }, '01'],
    [{ from: new Date('2013-12-31T23:59:01Z') }, '3'],
    [{ by: 'day' }, '0123'],
  ])('%j holds whole years, months and days', (time, edges) => expect(shown({ time })[1]).toBe(edges));

  test('narrows a chord to the edges in it, and moves no chord', () => {
    model.cluster([0, 1, 2]);
    const [{ interior }] = model.scene.clusters.values();
    const [whole, part] = [{}, { time: { to: '2012' } }].map((display) => new Encoding(encode(display)));
    expect([whole.scope.flows[0], part.scope.flows[0], part.scope.edgesOfFlow(0)]).toEqual([16, 4, [0]]);
    expect(part.thickness[0]).toBeLessThan(whole.thickness[0]);
    const [before, after] = [whole, part].map((encoding) => encoding.rings.chordWidths(interior).ends);
    const end = 2 * interior.chords.findIndex(({ tie }) => tie === 0);
    expect(after[end].width).toBeLessThan(0.6 * before[end].width);
    expect(after.map(({ angle }) => angle)).toEqual(before.map(({ angle }) => angle));
    model.undo();
  });

  test('gives an edge with a list of years the share of its weight that is inside', async () => {
    const papers = await createModel({
      directed: false,
      nodes: [{ id: 'a' }, { id: 'b' }],
      edges: [edge('ab', 3, { years: [2001, 2001, 2005] })],
    });
    expect([2001, 2005].map((from) => encode({ time: { from, to: from } }, papers).flows[0])).toEqual([2, 1]);
  });

  test('follows the spells and dated weights of GEXF', async () => {
    const graph = await readGraph(`<gexf><graph mode="dynamic" timeformat="double">
      <attributes class="edge" mode="dynamic"><attribute id="0" title="Weight" type="float"/></attributes>
      <nodes><node id="a"/><node id="b" start="2"/>
        <node id="c"><spells><spell end="1"/><spell start="5" end="6"/></spells></node></nodes>
      <edges><edge source="a" target="b"><attvalues>
          <attvalue for="0" value="2" start="2" end="3"/><attvalue for="0" value="8" start="4" end="6"/></attvalues></edge>
        <edge source="a" target="c" timestamps="&lt;[1, 6]&gt;"/></edges></graph></gexf>`);
    const dynamic = await createModel(graph);
    const at = (from) => ({ time: { from, to: from }, showUnlinked: true });
    expect([1, 3, 5, 6].map((time) => shown(at(time), dynamic).join(' '))).toEqual([
      'ac 1',
      'ab 0',
      'abc 0',
      'abc 01',
    ]);
    expect([at(3), at(5), {}].map((display) => encode(display, dynamic).flows[0])).toEqual([2, 8, 5]);
    expect(graph.warnings ?? []).toEqual([]);
  });
});

test('a filter’s card counts what all the other settings leave', () => {
  const kind = { of: 'edges', by: 'kind', values: ['gift'] } as const;
  for (const others of [{ minWeight: 5 }, { minWeight: 2, largestComponent: true }]) {
    const expected = encode(others).hiddenEdges;
    expect(expected).toContain(1);
    expect(hiddenByOthers(encode({ ...others, filters: [kind] }), kind)).toEqual(expected);
  }
});
