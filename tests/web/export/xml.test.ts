import { describe, expect, test } from 'vitest';
import { createModel } from '../../../web/diagram/model/create.js';
import { toXml } from '../../../web/export/networks.js';
import { writeGml } from '../../../web/formats/gml/write.js';
import { writeGexf, writeGraphml } from '../../../web/formats/xml/write.js';
import { readGraph } from '../../../web/index.js';
import { Encoding } from '../../../web/render/encoding.js';
import { diagramOf } from '../../../web/state/diagram.js';
import { Scope } from '../../../web/state/scope/scope.js';
import { PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { HOSTILE, hostileNetwork } from '../../support/hostile.mjs';

describe.each([
  ['graphml', writeGraphml],
  ['gexf', writeGexf],
] as const)('%s', (format, write) => {
  test('gives back text, places, clusters, colours and metrics', async () => {
    // Illegal characters have a test of their own.
    const clean = (value) =>
      JSON.parse(
        JSON.stringify(value)
          .replaceAll(JSON.stringify(HOSTILE[4]), '"Jürgen 🌲"')
          .replaceAll(JSON.stringify(HOSTILE[4]).slice(1, -1), '松'),
      );
    const [graph, names] = [clean(hostileNetwork()), clean(HOSTILE)];
    const model = await createModel(graph);
    const diagram = diagramOf(model);
    diagram.cluster(names, { name: HOSTILE[2] });
    diagram.moveNode('Hub', -12.5, 7);
    const { values } = await model.columns.measure('degree', {});
    const encoding = new Encoding(new Scope(model, PLAIN_DISPLAY));

    const read = await readGraph(toXml(encoding, format));
    expect(read.nodes).toMatchObject(graph.nodes.map(({ id, attributes = {} }) => ({ id, attributes })));
    expect(read.edges).toMatchObject(graph.edges);
    expect(read.nodes[0]).toMatchObject({ id: 'Hub', x: -12.5, y: 7 });
    expect(read.nodes[1].attributes).toMatchObject({ degree: values[1], color: encoding.arcColor(1) });
    expect(read.groups).toEqual([{ label: HOSTILE[2], members: names }]);
  });

  test('keeps nested values, taken names and missing weights, and replaces illegal characters', async () => {
    const attributes = { x: 'ten', cluster: 'own', spells: [{ start: 1 }], alive: true };
    const read = await readGraph(
      write({
        directed: true,
        nodes: [{ id: 'a\x01', attributes }, { id: 'a\x02', label: 'half \ud800' }, { id: 'b' }],
        edges: [
          { source: 'a\x01', target: 'a\x02', weight: 2 },
          { source: 'b', target: 'b' },
          { source: 'b', target: 'b', attributes: { weight: null } },
        ],
        groups: [{ members: ['b'] }],
      }),
    );
    expect(read.nodes.map(({ id }) => id)).toEqual(['a\uFFFD', 'a\uFFFD (1)', 'b']);
    expect(read.nodes[0].attributes).toEqual(attributes);
    expect(read.nodes[1].label).toBe('half \uFFFD');
    expect(read.edges.map((edge) => edge.weight ?? edge.attributes.weight)).toEqual([2, 1, null]);
    expect([read.groups, read.warnings]).toEqual([[{ members: ['b'] }], []]);
  });
});

test('GML has one type a column, and no value that Gephi would take for the weight', () => {
  const edge = (weight, share, note) => ({
    source: '1',
    target: '1',
    weight,
    attributes: { share, note, value: 9 },
  });
  const gml = writeGml({
    directed: true,
    nodes: [{ id: '1' }],
    edges: [edge(1, 2, 3), edge(1.5, 0.5, 'R&D')],
  });
  expect(gml).toMatch(/weight 1\.0 share 2\.0 note "3" value_\d+ 9/);
  expect(gml).toContain('"R&amp;D"');
});
