import { gzipSync } from 'node:zlib';
import { expect, test } from './visit.mjs';

const edges = { name: 'roots.csv', text: 'Source,Target,Weight\n1,2,3\n2,3,1\n3,1,2' };
const nodes = { name: 'trees.csv', text: 'Id,Label,soil\n1,Ash,clay\n2,Elm,sand\n3,Yew,clay' };
const labelsOf = (graph) => graph.nodes.map(({ id, label }) => label ?? id);
const edgesOf = (graph) => graph.edges.map(({ source, target, weight }) => [source, target, weight]);

test('the picker opens a file by its content, and shows what was guessed', async ({ visit, page }) => {
  const gml = 'graph [\nnode [ id 1 label " Érable" ]\nedge [ source 1 target 2 value 4 ] ]';
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    visit.choose('Open', 'Choose a file'),
  ]);
  await chooser.setFiles({ name: 'old.txt', mimeType: 'text/plain', buffer: Buffer.from(gml, 'latin1') });
  await visit.shows('old.txt');
  await expect(page).toHaveTitle('old.txt · ChordLink');
  await expect(visit.viewer.locator('.label', { hasText: 'Érable' })).toBeVisible();
  await visit.press('2 warnings from reading');
  await expect(visit.viewer.getByRole('listitem')).toHaveText([/Windows-1252/, /Added a node.*line 3/]);
});

test('a bad file gives its line and cause, and the picture stays', async ({ visit }) => {
  const before = await visit.picture();
  for (const [name, text, cause] of [
    ['cut.gml', 'graph [\nnode [ id 1 ]\nnode [ id 2', /cut\.gml, line 3: .*no closing/],
    ['empty.csv', '', /empty\.csv: The file is empty/],
    ['book.xlsx', 'PK\x03\x04', /book\.xlsx: .*Excel/],
    ['cut.gz', gzipSync(edges.text).subarray(0, 20), /cut\.gz: .*cut short/],
  ]) {
    await visit.pick({ name, text });
    await expect(visit.error).toHaveText(cause);
    expect(await visit.picture()).toEqual(before);
    await expect(visit.caption).toContainText('Les Misérables');
  }
  await visit.pick(edges);
  await visit.shows('roots.csv');
  await expect(visit.error).toHaveCount(0);
});

test('a node table joins its edge list, dropped beside it or after it', async ({ visit }) => {
  await visit.drop(nodes, { name: 'roots.csv.gz', text: gzipSync(edges.text) });
  await visit.shows('roots.csv.gz');
  expect(labelsOf(await visit.graph())).toEqual(['Ash', 'Elm', 'Yew']);

  await visit.drop({ ...edges, name: 'alone.csv' });
  await visit.shows('alone.csv');
  expect(labelsOf(await visit.graph())).toEqual(['1', '2', '3']);
  await visit.drop(nodes);
  await visit.press('Add to "alone.csv"');
  await expect(visit.dialog).toContainText('Node table: trees.csv');
  await visit.answer('Open');
  await expect.poll(async () => labelsOf(await visit.graph())).toEqual(['Ash', 'Elm', 'Yew']);
});

test('unclear columns are previewed, and read as chosen', async ({ visit }) => {
  const table = { name: 'finds.csv', text: 'year;tree;fungus;depth\n2001;Ash;Cep;1,5\n2002;Elm;Cep;2,5' };
  await visit.pick(table);
  await expect(visit.dialog).toContainText('Please check');
  await visit.answer('Close');
  await expect(visit.caption).toContainText('Les Misérables');

  await visit.pick(table);
  for (const [name, label] of Object.entries({ Source: 'tree', Target: 'fungus', Weight: 'depth' })) {
    await visit.dialog.getByRole('combobox', { name }).selectOption({ label });
    await expect(visit.dialog.locator('th', { hasText: label })).toContainText(name);
  }
  await expect(visit.dialog.locator('tbody tr').first()).toHaveText('2001AshCep1,5');
  await visit.dialog.getByLabel('Directed').check();
  await visit.answer('Open');
  await visit.shows('2 directed edges');
  expect(edgesOf(await visit.graph())).toEqual([
    ['Ash', 'Cep', 1.5],
    ['Elm', 'Cep', 2.5],
  ]);
});

test('a table’s direction can be changed, and the work on it stays, saved or not', async ({ visit }) => {
  await visit.pick(edges);
  await visit.shows('3 edges');
  await visit.press('Make it directed');
  await visit.shows('3 directed edges');

  await visit.edit('cluster', ['1', '2'], { name: 'Pair' });
  await visit.download(() => visit.press('Save'));
  await expect(visit.caption).not.toContainText('Unsaved');
  await visit.press('Columns');
  await visit.dialog.getByLabel('Directed').uncheck();
  await visit.answer('Open');
  await visit.shows('3 edges');
  expect((await visit.scene()).clusters).toMatchObject([{ name: 'Pair', members: ['1', '2'] }]);
  await expect(visit.caption).toContainText('Unsaved');
});

test('pasted text opens, and a fault in it can be mended where it is', async ({ visit, page }) => {
  await visit.paste('from\tto\nAsh\tElm\nElm\tYew');
  await visit.shows('3 nodes, 2 edges');
  await expect(visit.caption).toContainText('Unsaved');

  await visit.viewer.getByRole('combobox', { name: 'Find a node' }).focus();
  await visit.paste('Ash Elm');
  await expect(visit.viewer.getByRole('combobox', { name: 'Find a node' })).toHaveValue('Ash Elm');

  await visit.choose('Open', 'Paste text');
  await visit.dialog.getByRole('textbox').fill('graph [\nnode [ id 1 ]\nnode [ id 2');
  await visit.answer('Open');
  await expect(visit.dialog.getByRole('alert')).toContainText('line 3');
  await expect(visit.caption).toContainText('3 nodes, 2 edges');
  // The faulty line is selected, so typing replaces it.
  await page.keyboard.insertText('node [ id 2 ] ]');
  await visit.answer('Open');
  await visit.shows('2 nodes, 0 edges');
});

test('a file’s groups are offered as clusters', async ({ visit }) => {
  const data = [
    { id: 'Copse' },
    ...['a', 'b', 'c'].map((id) => ({ id, parent: 'Copse' })),
    { id: 'd' },
    ...['ab', 'bc', 'cd'].map(([source, target]) => ({ source, target })),
  ];
  await visit.pick({
    name: 'copse.json',
    text: JSON.stringify({ elements: data.map((each) => ({ data: each })) }),
  });
  await expect(visit.notices).toContainText('The file has 1 group.');
  await visit.press('Use as clusters');
  await expect.poll(async () => (await visit.scene()).clusters).toMatchObject([{ members: ['a', 'b', 'c'] }]);
});
