import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { writeGml } from '../../../web/formats/gml/write.js';
import { writeCsv, writeGraphml, writeJson, writePajek } from '../../support/write-formats.mjs';
import { expectRefusal, readGraph } from './support.js';

test('refuses a file past the size limit, also once unzipped', async () => {
  await expectRefusal(new Uint8Array(257 * 2 ** 20), /256 megabytes/);
  await expectRefusal(gzipSync(new Uint8Array(257 * 2 ** 20), { level: 1 }), /256 megabytes/);
});

test.each([
  ['GML', `graph [ ${'a [ '.repeat(1e5)}`],
  ['XML', `<graphml>${'<a>'.repeat(1e5)}`],
  ['JSON', '['.repeat(1e5)],
])('refuses deep nesting in %s', (_, text) => expectRefusal(text, /200 levels of nesting/, 1));

test('refuses too many columns', () => expectRefusal('a,'.repeat(30_000), /20,000 columns/, 1));

test('refuses so many defaults that a small file would fill the memory', () => {
  const keys = Array.from({ length: 300 }, (_, id) => `<key id="${id}"><default>1</default></key>`);
  return expectRefusal(`<graphml>${keys.join('')}</graphml>`, /default value/, 1);
});

test.each([
  'graph [ edge [ source "__proto__" target "constructor" __proto__ "x" ] ]',
  'from,to,__proto__\n__proto__,constructor,x',
  '{"links": [{"source": "__proto__", "target": "constructor", "__proto__": "x"}]}',
  '<graphml><graph><edge source="__proto__" target="constructor"><data key="__proto__">x</data></edge></graph></graphml>',
])('takes __proto__ for an ordinary name in %j', async (text) => {
  const { nodes, edges } = structuredClone(await readGraph(text));
  expect(nodes).toEqual([{ id: '__proto__' }, { id: 'constructor' }]);
  expect(Object.entries(edges[0].attributes)).toEqual([['__proto__', 'x']]);
});

describe.each([writeGml, writeCsv, writeGraphml, writeJson, writePajek].map((write) => [write.name, write]))(
  '%s',
  (_, write) => {
    const nodes = Array.from({ length: 100 }, (_, id) => ({ id: String(id + 1), label: 'Ash' }));
    const edges = Array.from({ length: 100_000 }, (_, at) => ({
      source: `${(at % 99) + 1}`,
      target: '99',
      weight: at,
    }));
    const text = write({ directed: true, nodes, edges });

    test('reports rising progress, and makes no empty attributes', async () => {
      const shares = [];
      const graph = await readGraph(text, { onProgress: (share) => shares.push(share) });
      expect(shares.length).toBeGreaterThan(1);
      expect(shares).toEqual(shares.toSorted((a, b) => a - b));
      expect(shares.at(-1)).toBe(1);
      expect(graph.edges.at(-1)).toStrictEqual(edges.at(-1));
    });

    test('lets a timer cancel it', async () => {
      const controller = new AbortController();
      // Each report holds the thread for a while, so that a slice ends however fast the machine is.
      const onProgress = () =>
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30) &&
        setTimeout(() => controller.abort());
      await expect(readGraph(text, { signal: controller.signal, onProgress })).rejects.toMatchObject({
        name: 'AbortError',
      });
    });
  },
);
