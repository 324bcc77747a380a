import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fromPacked, packedIn, toHtml } from '../../../web/export/documents/html.js';
import { toJson } from '../../../web/export/documents/json.js';
import { fromLink, toFragment } from '../../../web/export/documents/link.js';
import { createDiagram } from '../../../web/index.js';
import { HOSTILE, hostileNetwork } from '../../support/hostile.mjs';
import { seeded } from '../../support/networks.mjs';

const diagram = await createDiagram(hostileNetwork());
diagram.cluster(HOSTILE, { name: HOSTILE.join() });
const saved = diagram.save();
const json = await toJson(saved);
const doc = (await toFragment(json)).slice('doc='.length);

function docOf(content) {
  const data = gzipSync(content).toString('base64url');
  return `1.${data.length}.${data}`;
}

test.each([0, 1, 2000, 4001])(
  'a document of %i nodes is written in parts as its plain JSON',
  async (length) => {
    const nodes = Array.from({ length }, (_, id) => ({ id: String(id) }));
    const document = { ...saved, graph: { directed: false, groups: [{ members: [] }], nodes, edges: [] } };
    expect(await (await toJson(document)).text()).toBe(JSON.stringify(document));
  },
);

test('a link holds the whole document in characters that need no escape', async () => {
  expect(doc).toMatch(/^1\.\d+\.[\w-]+$/);
  expect(JSON.stringify(await fromLink(doc))).toBe(await json.text());
});

test('a link survives wrapped lines and the punctuation of a sentence', async () => {
  expect(await fromLink(`${doc.replace(/.{72}/g, '$&\r\n ')}).`)).toEqual(await fromLink(doc));
});

test('a link that is cut anywhere says so', async () => {
  for (let length = 0; length < doc.length; length += length < 20 ? 1 : 37)
    await expect(fromLink(doc.slice(0, length))).rejects.toThrow(/was cut off/);
});

test('a changed character never gives another picture', async () => {
  const [random, text] = [seeded(5), await json.text()];
  for (let round = 0; round < 200; round++) {
    const at = Math.floor(random() * doc.length);
    const changed = doc.slice(0, at) + 'Az09-_%.'[round % 8] + doc.slice(at + 1);
    const outcome = await fromLink(changed).then(JSON.stringify, ({ message }) => message);
    if (outcome !== text) expect(outcome).toMatch(/^This link /);
  }
});

test.each([
  ['from a later release', `2${doc.slice(1)}`, /newer ChordLink \(link format 2/],
  ['with a later document', docOf(JSON.stringify({ ...saved, version: 99 })), /newer ChordLink \(format 99/],
  ['with other data', docOf('{"nodes": []}'), /not a ChordLink document/],
  ['too long', '1.1000001.A', /too large: it has more than 1,000,000/],
  ['that unpacks without end', docOf(Buffer.alloc(33 * 2 ** 20)), /too large: it unpacks/],
])('a link %s is refused', (_, given, cause) => expect(fromLink(given)).rejects.toThrow(cause));

test('no link is made that could not be opened', async () => {
  const noise = Array.from({ length: 120_000 }, seeded(2)).join();
  for (const content of [noise, Buffer.alloc(33 * 2 ** 20)])
    expect(await toFragment(new Blob([content]))).toBeUndefined();
});

test('an HTML file holds the title as text, and gives its document back', async () => {
  const template = '<title>ChordLink</title><script id="chordlink-document" type="text/plain"></script>';
  const html = await (await toHtml(template, "</title><b> $' &", json)).text();
  expect(html).toContain("<title>&#60;/title&#62;&#60;b&#62; $' &#38; · ChordLink</title>");
  expect(html.match(/</g)).toHaveLength(4);
  expect(JSON.stringify(await fromPacked(packedIn(html)))).toBe(await json.text());
  await expect(fromPacked(packedIn(html.slice(0, -200)))).rejects.toThrow(/cut short/);
});
