import { readFile } from 'node:fs/promises';
import { seeded } from '../support/networks.mjs';
import { expect, test } from './app.mjs';
import { violationsIn } from './axe.mjs';

const TRADES = ['Fishing', 'Mining', 'Weaving', 'Farming'];
const SIZE = 220;

/** Four loosely knit towns, each with a trade and a mayor, and a few links from each to the next. */
function towns() {
  const random = seeded(7);
  const someone = (town) => `${town}-${Math.floor(SIZE * random())}`;
  const nodes = TRADES.flatMap((trade, town) =>
    Array.from({ length: SIZE }, (_, at) => ({ id: `${town}-${at}`, attributes: { trade } })),
  );
  const edges = nodes.flatMap(({ id }, at) => {
    const town = Math.floor(at / SIZE);
    const others = [someone(town), someone(town), someone(town), `${town}-0`];
    if (at % 8 === 0) others.push(someone((town + 1) % TRADES.length));
    return others.filter((target) => target !== id).map((target) => ({ source: id, target }));
  });
  return { directed: false, nodes, edges };
}

test('a region is pointed at, renamed, listed, reached by keys and opened', async ({ app, page }) => {
  await app.show(towns());
  const { viewer } = app;
  const names = viewer.locator('.region-name');
  expect((await names.allTextContents()).sort()).toEqual(TRADES.toSorted());
  const { x, y, width, height } = await names.filter({ hasText: 'Mining' }).boundingBox();
  const middle = { x: x + width / 2, y: y + height / 2 };
  await app.hover(middle);
  await expect(viewer.getByRole('tooltip')).toContainText(/Region · 220 nodes.*Led by 1-0/);

  await page.mouse.dblclick(middle.x, middle.y, { delay: 40 });
  const field = viewer.getByRole('textbox', { name: 'Region name' });
  await field.fill('The pit');
  await field.press('Enter');
  await expect(names.filter({ hasText: 'The pit' })).toHaveCount(1);
  const details = viewer.getByRole('region', { name: 'Details' });
  await expect(details.getByRole('heading', { level: 2 })).toHaveText('The pit');

  await app.press('Table');
  await viewer.getByRole('tab', { name: 'Regions' }).click();
  const downloading = page.waitForEvent('download');
  await app.press('Download CSV');
  expect(await readFile(await (await downloading).path(), 'utf8')).toMatch(/^The pit,220,1-0/m);
  expect(await violationsIn(page)).toEqual([]);
  await app.press('Close the drawer');
  await app.press('Undo');
  await expect(names.filter({ hasText: 'Mining' })).toHaveCount(1);

  await app.press('Close details');
  await viewer.locator('.surface').press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(details).toContainText('Linked regions');
  await details.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(viewer.locator('.surface')).toHaveAttribute('aria-label', /^Network of 220 nodes/);
  await expect(names).toHaveCount(0);
});

test('close up, the overview map and a node’s details name the region', async ({ app }) => {
  await app.show(towns());
  const { viewer } = app;
  await viewer.getByRole('combobox', { name: 'Find a node' }).fill('1-0');
  await viewer.getByRole('option').first().click();
  await expect(viewer.locator('.whereabouts')).toHaveText('Mining');
  const details = viewer.getByRole('region', { name: 'Details' });
  await details.getByRole('button', { name: 'Mining', exact: true }).click();
  await expect(details.getByRole('heading', { level: 2 })).toHaveText('Mining');
});
