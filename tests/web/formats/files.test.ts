import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { previewFiles, readFiles } from '../../../web/formats/files.js';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const edges = file('a.csv', 'Source,Target\n1,2\n2,3');
const nodes = file('b.csv', 'Id;Label;X;Y;height\n1;Ash;0,5;1;12,5\n2;007;2;3;\n4;Yew;4;5;3');

test.each([[[edges, nodes]], [[nodes, edges]]])('joins a node table in either order', async (files) => {
  const graph = await readFiles(files);
  expect(graph.nodes).toStrictEqual([
    { id: '1', label: 'Ash', x: 0.5, y: -1, attributes: { height: 12.5 } },
    { id: '2', label: '007', x: 2, y: -3 },
    { id: '3' },
    { id: '4', label: 'Yew', x: 4, y: -5, attributes: { height: 3 } },
  ]);
  expectWarning(graph, /Node table: Found no row.*"3"/);
});

test('tells tables with no headers apart', async () => {
  const graph = await readFiles([file('a', '1 Ash\n2 Elm\n3 Oak'), file('b', '1 2\n1 3')]);
  expect(labelsOf(graph)).toEqual(['Ash', 'Elm', 'Oak']);
});

test('joins by name when the edges use names, to any format', async () => {
  const graph = await readGraph('graph [ node [ id "Ash" age 1 ] ]', {
    nodeTable: 'id,name,soil\n7,Ash,clay',
  });
  expect(graph.nodes).toEqual([{ id: 'Ash', attributes: { age: 1, id: 7, soil: 'clay' } }]);
});

test('takes a node table of one column', async () => {
  expect(labelsOf(await readGraph('from,to\nAsh,Elm', { nodeTable: 'Name\nAsh\nElm\nRed Oak' }))).toEqual([
    'Ash',
    'Elm',
    'Red Oak',
  ]);
});

test('refuses a node table that matches nothing', () =>
  expectRefusal(edges.bytes, /Node table: No column/, undefined, { nodeTable: 'id,label\nx,Ash' }));

test('says which files it left out, and which is at fault', async () => {
  expectWarning(await readFiles([edges, file('more.csv', 'from,to\n5,6')]), /Skipped "more.csv"/);
  await expect(readFiles([file('bad.gml', 'graph [\nnode [')])).rejects.toThrow(/^bad.gml, line 2: /);
});

test('previews an unclear table, and reads it as chosen', async () => {
  const files = [file('t.csv', 'tree,fungus,rings,depth\nAsh,Cep,3,4\nElm,Cep,5')];
  const preview = await previewFiles(files);
  expect(structuredClone(preview)).toMatchObject({
    name: 't.csv',
    names: ['tree', 'fungus', 'rings', 'depth'],
    rows: [
      ['Ash', 'Cep', '3', '4'],
      ['Elm', 'Cep', '5', ''],
    ],
    columns: { source: 0, target: 1, weight: null, label: null, header: true },
    ambiguous: true,
  });
  const graph = await readFiles(files, { columns: { ...preview.columns, weight: 2 } });
  expect([edgesOf(graph), graph.warnings]).toEqual([['Ash>Cep:3', 'Elm>Cep:5'], []]);
});

test('has nothing to ask about a clear table or another format', async () => {
  expect(await previewFiles([nodes, edges])).toMatchObject({ name: 'a.csv', ambiguous: false });
  expect(await previewFiles([file('a', '1 2 5\n2 3 6')])).toMatchObject({ ambiguous: false });
  expect(await previewFiles([file('a', 'graph [ ]')])).toBeUndefined();
});

test('previews from the start of a file alone', async () => {
  const rows = Array.from({ length: 300_000 }, (_, at) => `${at},${at * 7}`);
  const files = [{ name: 'cut.gz', bytes: gzipSync(`from,to\n${rows.join('\n')}`).subarray(0, -100) }];
  expect((await previewFiles(files)).names).toEqual(['from', 'to']);
  await expect(readFiles(files)).rejects.toThrow(/cut short/);
});
