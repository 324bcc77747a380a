import { expect, test } from './visit.mjs';

const rows = 'Ann,Bob,1500000\nBob,Ann,42\nAnn,Cy,-10\nCy,Ann,10\nBob,Cy,300\nCy,Di,0\nDi,Ann,7';
const ledger = { name: 'ledger.csv', text: `from,to,amount\n${rows}` };

test('a table opens as directed if its header or its weights suggest it', async ({ visit }) => {
  await visit.pick({ name: 'paid.csv', text: 'payer,payee\nAnn,Bob\nBob,Cy' });
  await visit.shows('2 directed edges');
  await visit.pick({ name: 'even.csv', text: 'from,to,amount\nAnn,Bob,2\nBob,Ann,2\nBob,Cy,1' });
  await visit.shows('3 edges');
  // The telling rows come after those that a preview reads.
  const filler = Array.from({ length: 250 }, (_, at) => `Ann,n${at},1\n`).join('');
  await visit.pick({ name: 'late.csv', text: `from,to,amount\n${filler}${rows}` });
  await visit.shows('257 directed edges');
  await visit.press('Make it undirected');
  await visit.shows('257 edges');
});

test('a ledger’s cells, rows and filter keep the directions apart', async ({ visit }) => {
  const { viewer } = visit;
  await visit.pick(ledger);
  await visit.shows('7 directed edges');
  await expect(viewer.locator('.notices')).toContainText('1 edge of weight zero is hidden');
  const id = await visit.edit('cluster', ['Ann', 'Bob', 'Cy', 'Di'], { view: 'matrix' });
  await viewer.evaluate((element) => element.fit());
  const { members, x, y, radius } = (await visit.scene()).clusters.find((cluster) => cluster.id === id);
  const offset = (name) => 0.65 * radius * ((2 * members.indexOf(name) + 1) / 4 - 1);
  const cell = (from, to) => visit.onScreen({ x: x + offset(to), y: y + offset(from) });

  await visit.hover(await cell('Ann', 'Bob'));
  await expect(viewer.locator('.tooltip')).toHaveText('Ann → BobAmount 1.5 million');
  await visit.click(await cell('Bob', 'Ann'));
  await expect(viewer.locator('.tooltip')).toHaveText('Bob → AnnAmount 42');
  await expect(viewer.locator('.details')).toContainText(
    /Bob → AnnAmount42.*Ann → BobAmount1.5 million \(1,500,000\)/,
  );

  const shades = (cells) =>
    cells.evaluateAll((all) => all.map((each) => each.getAttribute('fill-opacity')).sort());
  await visit.click(await cell('Ann', 'Ann'));
  await expect(viewer.locator('.details .item').first()).toHaveText('Bobout 1.5M · in 42');
  const selected = await shades(viewer.locator('.cluster:has(.marker) .cell'));
  expect(new Set(selected).size).toBeGreaterThan(2);
  expect(await shades(viewer.locator('.picture .cell'))).toEqual(expect.arrayContaining(selected));

  await viewer.evaluate((element) => (element.display = { minWeight: 300 }));
  await expect(viewer.locator('.chips')).toContainText(/Amount ≥ 300.*2 of 7 edges shown/);
});

test('a document from before zeros were hidden still shows them', async ({ visit }) => {
  await visit.pick(ledger);
  await visit.shows('7 directed edges');
  const saved = await visit.viewer.evaluate((viewer) => viewer.save());
  expect(saved.display.showZeros).toBe(false);
  delete saved.display.showZeros;
  await visit.show(saved);
  expect(await visit.viewer.evaluate((viewer) => viewer.display.showZeros)).toBe(true);
  await expect(visit.viewer.locator('.notices')).not.toContainText('weight zero');
});
