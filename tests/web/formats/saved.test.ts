// One network, in each format, saved in each way.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { writeCsv, writeGexf, writeGraphml, writeJson, writePajek } from '../../support/write-formats.mjs';
import { expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

const names = ['Érable', 'Frêne’s €', '__proto__'];
const graph = {
  directed: false,
  nodes: names.map((name) => ({ id: name, label: name })),
  edges: [
    { source: names[0], target: names[1], weight: 1.5 },
    { source: names[1], target: names[2], weight: -2e-9 },
  ],
};
const gml = `graph [
${names.map((name) => `node [ id "${name}" label "${name}" ]`).join('\n')}
${graph.edges.map((edge) => `edge [ source "${edge.source}" target "${edge.target}" weight ${edge.weight} ]`).join('\n')}
]`;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const WAYS = {
  pasted: (text) => `\n  ${text}\n\n`,
  'in a Markdown fence': (text) => `\`\`\`text\n${text}\n\`\`\`\n`,
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE with no mark': utf16,
  'UTF-16BE with no mark': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('’', '\x92').replaceAll('€', '\x80'), 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'empty lines': (text) => Buffer.from(text.replaceAll('\n', ' \n\n')),
  'Ctrl-Z at the end': (text) => Buffer.from(`${text}\x1a`),
  gzip: (text) => gzipSync(utf16(`\ufeff${text}`)),
};

describe.each([
  ['GML', gml],
  ['CSV', writeCsv(graph)],
  ['JSON', writeJson(graph)],
  ['GraphML', writeGraphml(graph)],
  ['GEXF', writeGexf(graph)],
  ['Pajek', writePajek(graph)],
])('%s', (_, text) => {
  test.each(Object.keys(WAYS))('%s', async (way) => {
    const read = await readGraph(WAYS[way](text));
    expect(labelsOf(read)).toEqual(names);
    expect(read.edges.map((edge) => edge.weight)).toEqual([1.5, -2e-9]);
    expect(read.edges).toEqual((await readGraph(text)).edges);
    expect(read.warnings).toEqual(
      way === 'Windows-1252' ? [expect.stringMatching(/Windows-1252.*line \d/)] : [],
    );
  });
});

test.each(['from,to\nFr&#234;ne,b', '[\n["Fr&#234;ne", "b"]]'])(
  'leaves the entity in %j, and says so',
  async (text) => {
    const read = await readGraph(text);
    expect(labelsOf(read)).toEqual(['Fr&#234;ne', 'b']);
    expectWarning(read, /entities.*line 2/);
  },
);

test('uses an encoding that is declared or chosen', async () => {
  const xml =
    '<?xml version="1.0" encoding="windows-1251"?><graphml><graph><node id="\xc4\xf3\xe1"/></graph></graphml>';
  expect(labelsOf(await readGraph(Buffer.from(xml, 'latin1')))).toEqual(['Дуб']);
  const table = Buffer.from('from,to\n\xc4\xf3\xe1,b', 'latin1');
  expect(labelsOf(await readGraph(table, { encoding: 'windows-1251' }))).toEqual(['Дуб', 'b']);
  await expectRefusal(table, /encoding "leaf"/, undefined, { encoding: 'leaf' });
});

test('keeps UTF-8 when only a byte of it is damaged', async () => {
  const read = await readGraph(Buffer.concat([Buffer.from('from,to\n松树,Érable\na,b'), Buffer.of(0xff)]));
  expect(labelsOf(read)).toContain('松树');
  expectWarning(read, /damaged.*line 3/);
});

test.each([
  [' \n', /empty/],
  [Buffer.from('PK\x03\x04...'), /Excel/],
  [Buffer.of(1, 0, 0, 2, 3), /binary/],
  [gzipSync(gml).subarray(0, 30), /gzip.*cut short/],
  ['(tlp "2.3")', /Tulip/],
  [undefined, /string or a Uint8Array/],
])('names what it cannot read (%#)', (input, cause) => expectRefusal(input, cause));
