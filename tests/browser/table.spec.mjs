import { groves, membersOf } from '../support/networks.mjs';
import { violationsIn } from './axe.mjs';
import { expect, test } from './visit.mjs';

const grid = ({ viewer }) => viewer.getByRole('grid');
const heading = (visit, name) => grid(visit).getByRole('columnheader', { name, exact: true });
const sortBy = (visit, name) => heading(visit, name).locator('span').click();
const names = (visit) => grid(visit).getByRole('rowheader');
const nameCell = (visit, name) => grid(visit).getByRole('rowheader', { name, exact: true });
const selected = (visit) => grid(visit).locator('[aria-selected=true] [role=rowheader]');
const count = ({ viewer }) => viewer.locator('.table-controls').getByRole('status');
const openTab = ({ viewer }, name) => viewer.getByRole('tab', { name }).click();
const setDisplay = ({ viewer }, display) =>
  viewer.evaluate((element, given) => (element.display = given), display);

async function cellsOf(visit, name) {
  await expect(grid(visit).locator('.pending')).toHaveCount(0);
  const titles = await grid(visit).getByRole('columnheader').allTextContents();
  const cells = await nameCell(visit, name).locator('..').locator('> *').allTextContents();
  return Object.fromEntries(titles.map((title, at) => [title, cells[at]]));
}

/** Nodes on a grid, so that no layout is needed. */
function placed(edges, { directed = false, attributesOf = () => undefined } = {}) {
  const ids = [...new Set(edges.flatMap(({ source, target }) => [source, target]))];
  const side = Math.ceil(Math.sqrt(ids.length));
  const nodes = ids.map((id, at) => ({
    id,
    x: 60 * (at % side),
    y: 60 * Math.floor(at / side),
    attributes: attributesOf(id),
  }));
  return { directed, nodes, edges };
}
const chain = (length) =>
  Array.from({ length: length - 1 }, (_, at) => ({ source: `n${at}`, target: `n${at + 1}` }));

const trade = {
  name: 'trade.csv',
  text: 'from,to,amount,time\nUSA,Peru,1500000.25,1365984000\nPeru,USA,40,1397520000\nUSA,Chad,7,1365984000\nChad,USA,2,1365984000\nChad,Peru,-5,1397520000',
};

test('two clicks list the main brokers, also where betweenness waits to be asked for', async ({ visit }) => {
  await visit.show(placed(chain(3301)));
  await visit.press('Table');
  await expect(grid(visit).locator('.pending')).toHaveText(['Betweenness']);
  await expect(grid(visit).getByRole('row').nth(1)).toContainText('…');
  await sortBy(visit, 'Betweenness');
  await expect(heading(visit, 'Betweenness')).toHaveAttribute('aria-sort', 'descending');
  // The nearer the middle of a chain, the more paths pass.
  const steps = (await names(visit).allTextContents()).slice(0, 10).map((id) => Math.abs(id.slice(1) - 1650));
  expect(steps).toEqual([0, 1, 1, 2, 2, 3, 3, 4, 4, 5]);
});

test('one click tells what a country sends and receives, and edges show dates and exact amounts', async ({
  visit,
}) => {
  await visit.pick(trade);
  await visit.shows('5 directed edges');
  await visit.press('Table');
  await expect(count(visit)).toHaveText('3 nodes');
  expect(await cellsOf(visit, 'USA')).toMatchObject({
    'Amount out': '1,500,007.25',
    'Amount in': '42.00',
  });
  await openTab(visit, 'Edges');
  await expect(grid(visit).getByRole('columnheader')).toHaveText(['Source', 'Target', 'Amount', 'time']);
  await expect(grid(visit).getByRole('row').nth(1).locator('> *')).toHaveText([
    'USA',
    'Peru',
    '1,500,000.25',
    '2013-04-15',
  ]);

  await setDisplay(visit, { time: { from: 2014 } });
  await expect(count(visit)).toHaveText('2 of 5 edges');
  await sortBy(visit, 'Amount');
  await expect(names(visit)).toHaveText(['Peru', 'Chad']);
  expect((await visit.download(() => visit.press('Download CSV'))).text).toBe(
    '\uFEFFSource,Target,Amount,Change (From 2014 against Sept 2013 to Dec 2013),time (UTC)\r\nPeru,USA,40,40,2014-04-15 00:00:00\r\nChad,Peru,-5,-5,2014-04-15 00:00:00\r\n',
  );
  await visit.viewer.getByLabel('Include hidden').check();
  await expect(count(visit)).toHaveText('5 edges');
  await nameCell(visit, 'Peru').click();
  await expect(visit.viewer.locator('.details')).toContainText('Peru → USA');
  await expect(selected(visit)).toHaveText(['Peru']);
});

test('two clicks give each node with its cluster and degree in a spreadsheet', async ({ visit }) => {
  const pairs = ['=1+1 b', 'b c', 'c =1+1', 'c d'].map((pair) => pair.split(' '));
  await visit.show(placed(pairs.map(([source, target]) => ({ source, target }))));
  await visit.edit('cluster', ['=1+1', 'b', 'c'], { name: 'Trio' });
  const { name, text } = await visit.download(() => visit.choose('Export', 'Nodes'));
  expect(name).toMatch(/\.nodes\.csv$/);
  expect(text.split('\r\n').map((line) => line.split(',').slice(0, 3).join())).toEqual([
    '\uFEFFId,Cluster,Degree',
    "'=1+1,Trio,2",
    'b,Trio,2',
    'c,Trio,3',
    'd,,1',
    '',
  ]);
});

test('it sorts in natural order with the missing last, and searches without accents', async ({ visit }) => {
  const ages = { 'Room 10': 5, 'Room 9': 30, Zoë: -2 };
  const edges = ['Room 10', 'attic', 'Room 9'].map((source) => ({ source, target: 'Zoë' }));
  await visit.show(placed(edges, { attributesOf: (id) => ({ age: ages[id] }) }));
  await visit.press('Table');
  for (const [column, order] of [
    ['age', ['Room 9', 'Room 10', 'Zoë', 'attic']],
    ['age', ['Zoë', 'Room 10', 'Room 9', 'attic']],
    ['age', ['Room 10', 'Zoë', 'attic', 'Room 9']],
    ['Id', ['attic', 'Room 9', 'Room 10', 'Zoë']],
  ]) {
    await sortBy(visit, column);
    await expect(names(visit)).toHaveText(order);
  }
  const search = visit.viewer.getByLabel('Search nodes');
  await search.fill('ZOE');
  await expect(names(visit)).toHaveText(['Zoë']);
  await search.fill('9 room');
  await expect(count(visit)).toHaveText('1 of 4 nodes');
  await search.fill('cellar');
  await visit.press('Clear the search');
  await expect(names(visit)).toHaveCount(4);
});

test('rows and the picture share their hover and selection, in a read-only viewer too', async ({ visit }) => {
  await visit.show(placed(chain(100)));
  await visit.viewer.evaluate((viewer) => viewer.toggleAttribute('readonly', true));
  await visit.press('Table');
  await nameCell(visit, 'n1').click();
  await expect(visit.viewer.locator('.details h2')).toHaveText('n1');
  await expect(visit.viewer.locator('.surface')).toHaveAttribute('data-hover', 'node');
  await expect(visit.viewer.locator('.tooltip')).toBeHidden();
  await nameCell(visit, 'n3').click({ modifiers: ['Shift'] });
  await nameCell(visit, 'n2').click({ modifiers: ['ControlOrMeta'] });
  await expect(selected(visit)).toHaveText(['n1', 'n3']);
  await expect(visit.viewer.locator('.details h2')).toContainText('2 nodes');

  await visit.click(await visit.nodeAt('n74'));
  await expect(selected(visit)).toHaveText(['n74']);
  await expect(selected(visit)).toBeInViewport();
  await visit.hover(await visit.nodeAt('n75'));
  await expect(grid(visit).locator('.hovered [role=rowheader]')).toHaveText(['n75']);
});

test('the clusters follow edits, undo and another network', async ({ visit }) => {
  await visit.show(groves({ placed: true }));
  await visit.press('Table');
  await openTab(visit, 'Clusters');
  await expect(visit.viewer.getByText('There are no clusters.')).toBeVisible();
  await visit.edit('cluster', membersOf('Ash'), { name: 'Ashes' });
  expect(await cellsOf(visit, 'Ashes')).toMatchObject({ Size: String(membersOf('Ash').length) });
  await nameCell(visit, 'Ashes').click();
  await expect(visit.viewer.locator('.details h2')).toHaveText('Ashes');
  await visit.edit('undo');
  await expect(count(visit)).toHaveText('0 clusters');
  await openTab(visit, 'Nodes');
  await visit.viewer.getByLabel('Search nodes').fill('ash');
  await visit.show(placed(chain(3)));
  await expect(names(visit)).toHaveText(['n0', 'n1', 'n2']);
});

test('the keyboard reaches the last of more rows than a browser can lay out', async ({ visit, page }) => {
  await visit.viewer.evaluate((viewer) => {
    const nodes = ['a', 'b'].map((id, at) => ({ id, x: 90 * at, y: 0 }));
    const edges = Array.from({ length: 300_000 }, (_, at) => ({ source: 'a', target: 'b', weight: at + 1 }));
    return viewer.open({ directed: false, nodes, edges });
  });
  await visit.press('Table');
  await openTab(visit, 'Edges');
  await expect(grid(visit)).toHaveAttribute('aria-rowcount', '300001');
  await grid(visit).press('ControlOrMeta+End');
  const active = async () =>
    grid(visit).locator(`#${await grid(visit).getAttribute('aria-activedescendant')}`);
  await expect(await active()).toHaveText('300,000');
  await expect(await active()).toBeInViewport({ ratio: 0.9 });
  expect(await grid(visit).getByRole('row').count()).toBeLessThan(60);
  for (const key of ['ControlOrMeta+ArrowUp', 'Enter', 'ArrowDown', 'ArrowDown'])
    await page.keyboard.press(key);
  await expect(await active()).toHaveText('299,999');
});

for (const colorScheme of ['light', 'dark']) {
  test(`a heading explains, sizes and filters by keyboard, and axe passes in the ${colorScheme} theme`, async ({
    visit,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await visit.show(placed(chain(30)));
    await visit.press('Table');
    await grid(visit).getByRole('rowheader').first().click();
    for (const key of ['ArrowUp', 'ArrowRight', 'Alt+ArrowDown']) await page.keyboard.press(key);
    await expect(visit.viewer.getByRole('dialog', { name: 'Degree' })).toContainText('How many other nodes');
    expect(await violationsIn(page, ['chord-link', '.drawer'])).toEqual([]);
    for (const key of ['ArrowUp', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
    await expect(grid(visit)).toBeFocused();
    await visit.press('More about Degree');
    await visit.press('Filter by this');
    await expect(visit.viewer.getByRole('tab', { name: 'Filters' })).toHaveAttribute('aria-selected', 'true');
    expect(await visit.viewer.evaluate((viewer) => viewer.display)).toMatchObject({
      sizeBy: '@degree',
      filters: [{ of: 'nodes', by: '@degree' }],
    });
  });
}
