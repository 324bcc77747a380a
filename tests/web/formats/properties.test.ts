import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeGml } from '../../../web/formats/gml/write.js';
import * as xml from '../../../web/formats/xml/write.js';
import { dblpReply, samplePapers } from '../../support/dblp-mock.mjs';
import { writeCsv, writeGexf, writeGraphml, writeJson, writePajek } from '../../support/write-formats.mjs';
import { labelsOf, ReadError, readGraph } from './support.js';

const RUNS = { seed: 5, numRuns: 200 };
const PIECES = [...'aZ09 ,;|"\'\\&<>[]{}#%*é松🌲\n', '\\n', '&amp;', '__proto__', 'label', 'id', 'graph ['];
const text = fc
  .string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 6 })
  .map((raw) => raw.trim() || 'Ash');
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);

function graphs(nodeExtras = {}, edgeExtras = {}) {
  const node = fc.record({ id: text, label: text, ...nodeExtras });
  return fc.uniqueArray(node, { selector: ({ id }) => id, minLength: 1 }).chain((nodes) => {
    const end = fc.constantFrom(...nodes.map(({ id }) => id));
    const edges = fc.array(fc.record({ source: end, target: end, weight: number, ...edgeExtras }), {
      minLength: 1,
    });
    return fc.record({ directed: fc.boolean(), nodes: fc.constant(nodes), edges });
  });
}

const holds = (arbitrary, check, runs = RUNS) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    runs,
  );

test.each([writeGraphml, writeGexf, writeJson])('a graph survives %o', (write) =>
  holds(graphs(), async (graph) =>
    expect(await readGraph(write(graph))).toEqual({ ...graph, warnings: expect.any(Array) }),
  ),
);

/** A column has one type, so its numbers come back as text if it also holds text. */
function withOneTypeAColumn(items) {
  const entriesOf = ({ attributes }) => Object.entries(attributes);
  const texts = new Set(
    items.flatMap(entriesOf).flatMap(([name, value]) => (typeof value === 'string' ? name : [])),
  );
  const typed = ([name, value]) => [name, texts.has(name) ? String(value) : value];
  return items.map((item) => ({ ...item, attributes: Object.fromEntries(entriesOf(item).map(typed)) }));
}

test.each([writeGml, xml.writeGraphml, xml.writeGexf])(
  'our %o keeps positions, attributes and groups',
  (write) => {
    const attributes = fc.dictionary(text, fc.oneof(text, number), { minKeys: 1, maxKeys: 3 });
    return holds(graphs({ attributes }, { label: text, attributes }), async (plain) => {
      const nodes = plain.nodes.map((node, at) => ({ ...node, x: at / 3, y: at * -1e21 + 0 }));
      const graph = {
        ...plain,
        nodes,
        groups: [{ label: nodes[0].label, members: nodes.slice(0, 3).map(({ id }) => id) }],
      };
      expect(await readGraph(write(graph))).toEqual({
        ...graph,
        nodes: withOneTypeAColumn(nodes),
        edges: withOneTypeAColumn(graph.edges),
        warnings: [],
      });
    });
  },
);

// Beside a node `a`, the cell `a;b` would be taken for two names.
test('edges survive CSV', () =>
  holds(graphs(), async (graph) =>
    expect((await readGraph(writeCsv(graph), { separator: null })).edges).toEqual(graph.edges),
  ));

test('labels and weights survive Pajek', () =>
  holds(graphs(), async (graph) => {
    const read = await readGraph(writePajek(graph));
    const named = ({ nodes, edges }) =>
      edges.map((edge) => [nodes.findIndex(({ id }) => id === edge.source), edge.weight]);
    expect([labelsOf(read), named(read)]).toEqual([labelsOf(graph), named(graph)]);
  }));

const writeReply = () => JSON.stringify(dblpReply(samplePapers(2)));
const writeSpaced = ({ edges }) => edges.map(({ weight }, at) => `${at} ${at % 3} ${weight}`).join('\n');
const insert = fc.oneof(
  fc.constantFrom('', '\t', 'null', ...PIECES).map((piece) => Buffer.from(piece)),
  fc.uint8Array({ maxLength: 2 }),
);
const mutations = fc.array(fc.record({ at: fc.nat(), cut: fc.nat(30), insert }), {
  minLength: 1,
  maxLength: 4,
});

test.each([writeGml, writeGraphml, writeGexf, writeJson, writePajek, writeCsv, writeSpaced, writeReply])(
  'mutated output of %o gives a sound graph or a ReadError',
  (write) =>
    holds(
      fc.tuple(graphs(), mutations),
      async ([graph, changes]) => {
        const bytes = [...Buffer.from(write(graph))];
        for (const { at, cut, insert } of changes) bytes.splice(at % (bytes.length || 1), cut, ...insert);
        const read = await readGraph(Uint8Array.from(bytes)).catch((error) => error);
        if (read instanceof Error) return expect(read).toBeInstanceOf(ReadError);
        const ids = new Set(read.nodes.map(({ id }) => id));
        expect(ids.size).toBe(read.nodes.length);
        expect(
          read.edges.filter(
            (edge) => !ids.has(edge.source) || !ids.has(edge.target) || !Number.isFinite(edge.weight ?? 1),
          ),
        ).toEqual([]);
      },
      { ...RUNS, numRuns: 400 },
    ),
);
