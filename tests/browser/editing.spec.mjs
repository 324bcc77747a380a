import { centreOf, groves, membersOf } from '../support/networks.mjs';
import { expect, test } from './app.mjs';

const ash = centreOf(0);

test.beforeEach(async ({ app }) => {
  await app.show(groves({ placed: true }));
  await app.edit('cluster', membersOf('Ash'), { circle: { ...ash, radius: 95 } });
  await app.edit('cluster', membersOf('Birch'));
});

test('a node follows the pointer, and only it moves', async ({ app }) => {
  const before = await app.scene();
  await app.drag(await app.nodeAt('Hub'), await app.onScreen({ x: 40, y: -70 }));
  const [hub, ...others] = (await app.scene()).nodes;
  expect(Math.hypot(hub.x - 40, hub.y + 70)).toBeLessThan(2);
  expect(others).toEqual(before.nodes.slice(1));
});

test('Escape cancels a drag', async ({ app, page }) => {
  const before = await app.scene();
  await app.hold(await app.onScreen(ash), await app.onScreen({ x: 100, y: -200 }));
  expect(await app.scene()).not.toEqual(before);
  await page.keyboard.press('Escape');
  await app.release();
  expect(await app.scene()).toEqual(before);
});

test('a dropped cluster pushes a node out of its way, in one step of undo', async ({ app }) => {
  const before = await app.scene();
  await app.drag(await app.onScreen(ash), await app.onScreen({ x: 20, y: 0 }));
  const { nodes, clusters } = await app.scene();
  expect(Math.abs(clusters[0].x - 20)).toBeLessThan(2);
  expect(Math.hypot(nodes[0].x - clusters[0].x, nodes[0].y - clusters[0].y)).toBeGreaterThan(95);
  await app.press('Undo');
  expect(await app.scene()).toEqual(before);
});

test('a node is dropped into a cluster, moved on to another and dragged out, in one colour', async ({
  app,
}) => {
  const homes = async () => (await app.scene()).clusters.map(({ members }) => members.includes('Hub'));
  const colors = async () =>
    (await app.scene()).clusters[0].arcs
      .filter(({ node }) => node !== 'Hub')
      .map(({ node, color }) => node + color);
  const before = new Set(await colors());

  await app.hold(await app.nodeAt('Hub'), await app.onScreen(ash));
  await expect(app.viewer.locator('.hint')).toHaveText('Release to add Hub to this cluster');
  await app.release();
  expect(await homes()).toEqual([true, false]);
  expect(new Set(await colors())).toEqual(before);

  await app.drag(await app.nodeAt('Hub'), await app.onScreen(centreOf(1)));
  expect(await homes()).toEqual([false, true]);
  await app.drag(await app.nodeAt('Hub'), await app.onScreen({ x: 30, y: 20 }));
  expect(await homes()).toEqual([false, false]);
  expect(Math.abs((await app.scene()).nodes[0].x - 30)).toBeLessThan(2);
});

test('a click collapses a cluster to a node that lists its members, and another brings it back', async ({
  app,
}) => {
  const before = await app.scene();
  await app.click(await app.onScreen(ash));
  const [collapsed] = (await app.scene()).clusters;
  expect(collapsed.view).toBe('collapsed');
  expect(collapsed.radius).toBeLessThan(before.clusters[0].radius / 2);

  await app.hover(await app.onScreen(ash));
  for (const member of membersOf('Ash')) await expect(app.viewer.getByRole('tooltip')).toContainText(member);
  await app.click(await app.onScreen(ash));
  expect(await app.scene()).toEqual(before);
});

test('the details of a cluster rename it, compare the solvers, switch its view and dissolve it', async ({
  app,
}) => {
  const details = app.viewer.getByRole('region', { name: 'Details' });
  const cluster = async () => (await app.scene()).clusters.find(({ id }) => id === 'c1');
  await app.click(await app.onScreen(ash), { button: 'right' });
  await expect(details).toContainText('6 members');
  await expect(details).toContainText(/\d+% of pairs/);

  await details.getByLabel('Name').fill('Old wood');
  await details.getByLabel('Name').press('Enter');
  await expect(app.viewer.locator('.label', { hasText: 'Old wood' })).toBeVisible();

  const paper = details.getByRole('button', { name: /As in the paper/, includeHidden: true });
  await expect(paper).toHaveCount(0);
  await details.getByText('Compare solvers').click();
  const promised = await paper.textContent();
  await paper.click();
  expect((await cluster()).solver).toBe('paper');
  expect(promised).toContain(`${(await cluster()).arcs.length} arcs`);
  await expect(paper).toHaveText(promised);

  await app.press('Matrix');
  await expect(app.viewer.locator('.picture .matrix')).toHaveCount(1);
  await app.press('Dissolve');
  expect(await cluster()).toBeUndefined();
  await expect(details).toBeHidden();
});

test('a matrix takes a dropped node, describes its cells, and opens as a matrix again', async ({ app }) => {
  await app.edit('setView', 'c1', 'matrix');
  await app.drag(await app.nodeAt('Hub'), await app.onScreen(ash));
  const [{ members, radius }] = (await app.scene()).clusters;
  const offset = (id) => 0.65 * radius * ((2 * members.indexOf(id) + 1) / members.length - 1);
  const cell = (row, column) => app.onScreen({ x: ash.x + offset(column), y: ash.y + offset(row) });

  await app.hover(await cell('Hub', 'Ash 2'));
  await expect(app.viewer.getByRole('tooltip')).toContainText('Root of Ash');
  await app.click(await cell('Hub', 'Ash 5'));
  expect((await app.scene()).clusters[0].view).toBe('collapsed');
  await app.click(await app.onScreen(ash));
  expect((await app.scene()).clusters[0].view).toBe('matrix');
});

test('the wheel zooms about the pointer, and the background pans', async ({ app, page }) => {
  const hub = await app.nodeAt('Hub');
  await app.hover(hub);
  await page.mouse.wheel(0, -400);
  await expect.poll(async () => (await app.nodeAt('Hub')).k).toBeGreaterThan(1.5 * hub.k);
  expect(Math.abs((await app.nodeAt('Hub')).x - hub.x)).toBeLessThan(2);

  await app.drag({ x: 1300, y: 100 }, { x: 1200, y: 160 });
  expect(Math.abs((await app.nodeAt('Hub')).x - hub.x + 100)).toBeLessThan(2);
  await app.press('Fit to view');
  expect(Math.abs((await app.nodeAt('Hub')).k / hub.k - 1)).toBeLessThan(0.05);
});
