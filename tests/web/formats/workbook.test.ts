import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { previewFiles, readFiles } from '../../../web/formats/files.js';
import { workbook } from '../../support/workbook.mjs';
import { edgesOf, expectRefusal, expectWarning, labelsOf, readGraph } from './support.js';

const HEADER = ['Source', 'Target', 'Weight'];
const ties = [HEADER, [1, 2, 1.5], [2, 3, 2]];
const trees = [
  ['Id', 'Label'],
  [1, 'Ash'],
  [2, 'Elm'],
  [3, 'Yew'],
];
const date = (serial) => ({ xml: ` s="1"><v>${serial}</v>` });

test('finds a table below a title and beside a margin, after an empty sheet', async () => {
  const graph = await readGraph(
    workbook({ Blank: [], Data: [['Roots, 2020'], [], ...ties.map((row) => [null, ...row])] }),
  );
  expect(edgesOf(graph)).toEqual(['1>2:1.5', '2>3:2']);
  expect(graph.warnings).toEqual([expect.stringMatching(/title.*line 1/)]);
});

test('pairs a node sheet with an edge sheet, and passes over notes and hidden sheets', async () => {
  const bytes = workbook(
    { About: [['Made in May']], Old: [HEADER, [7, 8, 9]], Trees: trees, Roots: ties },
    { hidden: 'Old' },
  );
  for (const graph of [await readGraph(bytes), await readFiles([{ name: 'wood.xlsx', bytes }])]) {
    expect(labelsOf(graph)).toEqual(['Ash', 'Elm', 'Yew']);
    expectWarning(graph, /Read the sheet "Roots", and skipped "About", "Old"\.$/);
  }
  expect(labelsOf(await readGraph(bytes, { nodeSheet: null }))).toEqual(['1', '2', '3']);
  expect(await previewFiles([{ name: 'wood.xlsx', bytes }])).toMatchObject({ names: HEADER });
  expect(labelsOf(await readGraph('from,to\n1,2', { nodeTable: workbook({ trees }) }))).toEqual([
    'Ash',
    'Elm',
    'Yew',
  ]);
});

test('says when another sheet may be meant, and takes a name or an index', async () => {
  const bytes = workbook({ May: ties, June: [HEADER, [4, 5, 6]] });
  expectWarning(await readGraph(bytes), /"May", and skipped "June"\. Another may hold/);
  for (const sheet of ['june', 1]) expect(edgesOf(await readGraph(bytes, { sheet }))).toEqual(['4>5:6']);
  await expectRefusal(bytes, /no sheet "July".*"May", "June"/, undefined, { sheet: 'July' });
});

test('reads dates as ISO text, from either epoch', async () => {
  const log = [
    ['from', 'to', 'date'],
    ['a', 'b', date(43831)],
    ['b', 'c', date(43831.75)],
  ];
  const datesOf = async (settings) =>
    (await readGraph(workbook({ log }, { settings }))).edges.map(({ attributes }) => attributes.date);
  expect(await datesOf('')).toEqual(['2020-01-01', '2020-01-01T18:00:00']);
  expect((await datesOf('date1904="true"'))[0]).toBe('2024-01-02');
});

test('takes the saved result of a formula, and names the cells that have none', async () => {
  const formula = (type, result) => ({ xml: `${type}><f>X()</f>${result}` });
  const sums = [
    HEADER,
    ['a', 'b', formula('', '<v>0.30000000000000004</v>')],
    ['b', 'c', formula('', '<v/>')],
    ['c', 'a', formula(' t="e"', '<v>#REF!</v>')],
  ];
  const graph = await readGraph(workbook({ sums }));
  expect(edgesOf(graph)).toEqual(['a>b:0.3', 'b>c', 'c>a']);
  expectWarning(graph, /no saved result.*C3/);
  expectWarning(graph, /an error.*C4/);
});

test('reads cells without addresses, and a name that is merged down its rows', async () => {
  const row = (...cells) =>
    `<row>${cells.map((cell) => (cell ? `<c t="str"><v>${cell}</v></c>` : '<c/>')).join('')}</row>`;
  const xml = `<sheetData>${row('from', 'to')}${row('a', 'b')}${row('', 'c')}</sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells>`;
  expect(edgesOf(await readGraph(workbook({ xml })))).toEqual(['a>b', 'a>c']);
});

test('refuses a workbook that is too large, or lies about its size', async () => {
  const far = (row, cell) =>
    workbook({ far: `<sheetData><row r="${row}"><c r="${cell}"><v>1</v></c></row></sheetData>` });
  await expectRefusal(far(1048576, 'XFD1048576'), /30,000,000 cells/);
  await expectRefusal(far(4e9, 'A1'), /1,048,576 rows/);
  for (const [size, cause] of [
    [2 ** 30, /256 megabytes/],
    [10, /damaged/],
  ] as const) {
    const bytes = Buffer.from(workbook({ ties }));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expectRefusal(bytes, cause);
  }
});

test('says what to do with other spreadsheets and archives', async () => {
  await expectRefusal(zipSync({ 'content.xml': new Uint8Array(1) }), /\.ods.*Save it as \.xlsx/);
  await expectRefusal(zipSync({ 'edges.csv': new Uint8Array(1) }), /Unzip it/);
  await expectRefusal(Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls\).*Save it as \.xlsx/);
  await expectRefusal(workbook({ Blank: [] }), /workbook is empty/);
  await expectRefusal(workbook({ ties }).subarray(0, 300), /cut short/);
});
