// What keeps a user from misreading the picture, or losing sight of it.
import { groves, membersOf } from '../support/networks.mjs';
import { clique, range } from '../support/topologies.mjs';
import { expect, test } from './app.mjs';

test('a line between collapsed clusters is as thick as its edges are many, and lists them', async ({
  app,
}) => {
  const graph = groves({ placed: true });
  for (const member of membersOf('Ash')) graph.edges.push({ source: member, target: 'Birch 1', weight: 1 });
  await app.show(graph);
  for (const name of ['Ash', 'Birch'])
    await app.edit('cluster', membersOf(name), { view: 'collapsed', name });
  const {
    clusters: [ash, birch],
    nodes,
  } = await app.scene();
  const leaf = nodes.find(({ id }) => id === 'Ash leaf');
  const middle = await app.onScreen({ x: (ash.x + birch.x) / 2, y: (ash.y + birch.y) / 2 });
  const widthAt = (point) =>
    app.viewer.locator('.picture .link').evaluateAll((paths, { x, y }) => {
      const { top } = paths[0].ownerSVGElement.getBoundingClientRect();
      return Number(
        paths.findLast((path) => path.isPointInStroke({ x, y: y - top })).getAttribute('stroke-width'),
      );
    }, point);
  expect(await widthAt(middle)).toBeGreaterThan(
    2 * (await widthAt(await app.onScreen({ x: (ash.x + leaf.x) / 2, y: (ash.y + leaf.y) / 2 }))),
  );

  await app.click(middle);
  const details = app.viewer.getByRole('region', { name: 'Details' });
  await expect(details.getByRole('heading', { level: 2 })).toHaveText('Ash – Birch');
  await expect(details).toContainText('7 edges, of weight 7 in all');
  await expect(details).toContainText('Ash 3 – Birch 4');
  expect(await app.viewer.evaluate((viewer) => viewer.selection.edges.length)).toBe(7);
});

test('a filter says what it hides, also to a search, and is lifted with a click', async ({ app, page }) => {
  const graph = groves({ placed: true });
  graph.nodes.push({ id: 'Hermit', x: 400, y: 300 });
  await app.show(graph);
  await app.viewer.evaluate((viewer) => (viewer.display = { largestComponent: true }));
  await expect(app.viewer.locator('.chips')).toContainText('22 of 23 nodes');
  await page.getByRole('combobox', { name: 'Find a node' }).fill('Hermit');
  await expect(page.getByRole('option')).toHaveText(/a filter hides some/);
  await app.press('Show all');
  await expect(app.viewer.locator('.picture .node')).toHaveCount(23);
  await expect(app.viewer.locator('.chips')).toBeHidden();
});

test('negative weights are explained', async ({ app }) => {
  const graph = groves();
  graph.edges[0].weight = -4;
  await app.show(graph);
  await expect(app.viewer.locator('.notices')).toContainText('Negative weights (1 edge)');
});

test('on the full page, shortcuts need no focus on the drawing', async ({ sampleApp: app, page }) => {
  const before = await app.scene();
  await app.edit('dissolve', before.clusters[0].id);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.keyboard.press('Control+z');
  expect(await app.scene()).toEqual(before);
  await page.keyboard.press('/');
  await expect(page.getByRole('combobox', { name: 'Find a node' })).toBeFocused();
});

test('a fitted view follows a cluster that is pushed out of it', async ({ sampleApp: app }) => {
  const [top, other] = (await app.scene()).clusters.sort((a, b) => a.y - b.y);
  await app.edit('moveCluster', other.id, top.x, top.y + 5);
  const pushed = (await app.scene()).clusters.find(({ id }) => id === top.id);
  expect(pushed.y).toBeLessThan(top.y - top.radius);
  const { y } = await app.onScreen({ x: pushed.x, y: pushed.y - pushed.radius });
  expect(y).toBeGreaterThan((await app.viewer.boundingBox()).y);
});

test('a network that is one matrix is fitted so that every row and column has its label', async ({ app }) => {
  const ids = range(48).map(String);
  const edges = clique(ids).map(([source, target]) => ({ source, target }));
  await app.show({ directed: false, nodes: ids.map((id) => ({ id })), edges });
  await expect(app.viewer.locator('.labels text')).toHaveCount(2 * 48);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test('no label is cut off, a tap in a ring’s middle collapses it, and details leave their node in view', async ({
    sampleApp: app,
    page,
  }) => {
    const boxes = await app.viewer
      .locator('.labels text')
      .evaluateAll((labels) => labels.map((label) => label.getBoundingClientRect().toJSON()));
    expect(boxes.length).toBeGreaterThan(20);
    expect(boxes.filter(({ left, right }) => left < -2 || right > 392)).toEqual([]);

    for (const cluster of (await app.scene()).clusters) {
      const { x, y } = await app.onScreen(cluster);
      await page.touchscreen.tap(x, y);
    }
    const { nodes, clusters } = await app.scene();
    expect(new Set(clusters.map(({ view }) => view))).toEqual(new Set(['collapsed']));

    const [lowest] = nodes.sort((a, b) => b.y - a.y);
    const { x, y } = await app.onScreen(lowest);
    await page.touchscreen.tap(x, y);
    const sheet = await app.viewer.getByRole('region', { name: 'Details' }).boundingBox();
    expect(y).toBeGreaterThan(sheet.y);
    await expect.poll(async () => (await app.onScreen(lowest)).y).toBeLessThan(sheet.y);
  });
});
