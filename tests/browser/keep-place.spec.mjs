import { blocks, clique, grid, range, star } from '../support/topologies.mjs';
import { expect, test } from './app.mjs';
import { violationsIn } from './axe.mjs';

const graphOf = (size, pairs, placeOf = () => ({})) => ({
  nodes: range(size).map((node) => ({ id: `${node}`, label: `Person ${node}`, ...placeOf(node) })),
  edges: pairs.map(([a, b]) => ({ source: `${a}`, target: `${b}` })),
});
const HUB = 112;
const FAR = [...range(15), ...range(15, 210), 105, 119];
/** A lattice of 15 by 15, whose middle is tied to its top and bottom rows. */
const lattice = () =>
  graphOf(225, [...grid(15), ...star(HUB, FAR)], (node) => ({
    x: 60 * (node % 15),
    y: 60 * Math.floor(node / 15),
  }));
const meet = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

async function zoomIn(app) {
  await app.show(lattice());
  await app.viewer.locator('.surface').focus();
  for (let step = 0; step < 3; step++) {
    await app.page.keyboard.press('+');
    await app.settle();
  }
}

test('an overview map shows when zoomed in, and moves the view by pointer and keys', async ({
  app,
  page,
}) => {
  const map = app.viewer.getByRole('application', { name: /Overview map/ });
  await expect(map).toHaveCount(0);
  await zoomIn(app);
  const box = await map.boundingBox();
  await app.drag({ x: box.x + box.width / 2, y: box.y + box.height / 2 }, { x: box.x - 30, y: box.y - 30 });
  const corner = await app.nodeAt('0');
  expect(Math.abs(corner.x - page.viewportSize().width / 2)).toBeLessThan(30);
  await map.press('ArrowRight');
  expect((await app.nodeAt('0')).x).toBeLessThan(corner.x - 200);
  await map.press('Enter');
  await expect(map).toBeHidden();
  await expect(app.viewer.locator('.surface')).toBeFocused();

  await page.setViewportSize({ width: 320, height: 300 });
  await zoomIn(app);
  await expect(map).toBeHidden();
});

test('neighbours out of view are named at the edge or counted, clear of all panels', async ({
  app,
  page,
}) => {
  await zoomIn(app);
  await app.click(await app.nodeAt(`${HUB}`));
  const names = app.viewer.getByRole('group', { name: 'Neighbours out of view' }).getByRole('button');
  await expect(names.first()).toBeVisible();
  // The names are laid out again when the details panel has taken its room.
  await expect(app.viewer.locator('.details h2')).toBeVisible();
  await app.settle();
  const counts = (await names.locator('small').allTextContents()).map(Number);
  expect(counts.reduce((sum, count) => sum + 1 + count, 0)).toBe(FAR.length);
  const all = [
    ...(await names.all()),
    ...['.overview', '.details', '.toolbar'].map((each) => app.viewer.locator(each)),
  ];
  const boxes = await Promise.all(all.map((each) => each.boundingBox()));
  expect(boxes.filter((a, index) => boxes.slice(0, index).some((b) => meet(a, b)))).toEqual([]);
  const hub = await app.nodeAt(`${HUB}`);
  const ids = (await names.locator('bdi').allTextContents()).map((text) => Number(text.split(' ')[1]));
  ids.forEach((id, index) => (id < 15 || id >= 210) && expect(boxes[index].y < hub.y).toBe(id < 15));
  expect(await violationsIn(page)).toEqual([]);

  await names.first().press('Enter');
  await expect(app.viewer.locator('.details h2')).toHaveText(`Person ${ids[0]}`);
  const { x, y } = await app.nodeAt(`${ids[0]}`);
  expect(meet({ x, y, width: 1, height: 1 }, await app.viewer.locator('.free').boundingBox())).toBe(true);
});

test('an oversized cluster opens as a focus, and a dense block as its backbone', async ({ app, page }) => {
  const teams = blocks(8, 20, 0.7, 0.005).map((pair) => pair.map((node) => node + 160));
  await app.show(graphOf(320, [...clique(range(160)), ...teams, [0, 160]]));
  await app.edit('cluster', range(320).map(String));
  await app.click(await app.onScreen((await app.scene()).clusters[0]));
  const crumbs = app.viewer.getByRole('navigation', { name: 'Focus' }).getByRole('listitem');
  await expect(crumbs).toHaveCount(2);
  const { clusters } = await app.scene();
  expect(clusters.length).toBeGreaterThan(5);

  await app.click(await app.onScreen(clusters.find(({ view }) => view === 'collapsed')), { button: 'right' });
  await app.press('Open as a picture of its own');
  await expect(crumbs).toHaveCount(3);
  expect((await app.scene()).clusters).toEqual([]);
  const notices = app.viewer.locator('.notices');
  await expect(notices).toContainText(/One dense block.* of 12,720/);
  expect(await violationsIn(page)).toEqual([]);
  await app.press('Show all ties');
  await expect(notices).toContainText('all its ties are drawn');
  await app.press('Whole network');
  await expect(notices).not.toContainText('dense block');

  await app.viewer.locator('.surface').press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(crumbs).toHaveCount(2);
});
