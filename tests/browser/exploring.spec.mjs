import { centreOf, groves, membersOf } from '../support/networks.mjs';
import { expect, test } from './app.mjs';

const details = (app) => app.viewer.getByRole('region', { name: 'Details' });
const linkCount = (app, layer = '.picture') =>
  app.viewer.locator(`${layer} path.link`).evaluateAll(
    (paths) =>
      paths
        .map((path) => path.getAttribute('d'))
        .join('')
        .split('M').length - 1,
  );

test('a file without positions opens as clusters, which undo leaves alone and one press dissolves', async ({
  app,
}) => {
  await app.show(groves({ size: 8 }));
  const { clusters } = await app.scene();
  expect(clusters.map(({ members }) => members.filter((id) => /\d/.test(id)).sort()).sort()).toEqual(
    ['Ash', 'Birch', 'Cedar'].map((tree) => membersOf(tree, 8)),
  );
  await expect(app.viewer.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await app.press('Clusters');
  await app.press('Dissolve all');
  expect((await app.scene()).nodes).toHaveLength(28);
});

test('a placed drawing gets outlines, each accepted with a click and without a new layout', async ({
  app,
}) => {
  await app.viewer.evaluate((viewer, graph) => viewer.open(graph), groves({ placed: true, size: 8 }));
  await expect(app.viewer.locator('.suggestion')).toHaveCount(3);
  const before = await app.scene();
  await app.click(await app.onScreen(centreOf(0)));
  const after = await app.scene();
  expect(after.clusters[0].members).toEqual(expect.arrayContaining(membersOf('Ash', 8)));
  expect(before.nodes).toEqual(expect.arrayContaining(after.nodes));
  await expect(app.viewer.locator('.suggestion')).toHaveCount(2);
  await app.press('Accept all');
  expect((await app.scene()).clusters).toHaveLength(3);
});

test.describe('in a clustered drawing', () => {
  test.beforeEach(async ({ app }) => {
    await app.show(groves({ placed: true }));
    for (const tree of ['Ash', 'Birch']) await app.edit('cluster', membersOf(tree));
  });

  test('hovering an arc lights its copies, chords and links', async ({ app }) => {
    const { arcs, chords } = (await app.scene()).clusters[0];
    const isOwn = (arc) => arcs[arc].node === 'Ash 2';
    await app.hover(await app.nodeAt('Ash 2'));
    await expect(app.viewer.getByRole('tooltip')).toContainText('Ash 2');
    await expect(app.viewer.locator('.emphasis path.marker')).toHaveCount(
      arcs.filter((_, arc) => isOwn(arc)).length,
    );
    await expect(app.viewer.locator('.emphasis .chord')).toHaveCount(
      chords.filter(({ sourceArc, targetArc }) => isOwn(sourceArc) || isOwn(targetArc)).length,
    );
    expect(await linkCount(app, '.emphasis')).toBe(1);
  });

  test('a chord and a link have tooltips, and a click pins them', async ({ app }) => {
    const cluster = (await app.scene()).clusters[0];
    const { sourceAngle, sourceArc, targetArc } = cluster.chords.find(
      (chord) => Math.cos(chord.sourceAngle - chord.targetAngle) < 0,
    );
    const reach = 0.83 * cluster.radius;
    await app.hover(
      await app.onScreen({
        x: cluster.x + reach * Math.cos(sourceAngle),
        y: cluster.y + reach * Math.sin(sourceAngle),
      }),
    );
    await expect(app.viewer.getByRole('tooltip')).toContainText(
      `${cluster.arcs[sourceArc].node} – ${cluster.arcs[targetArc].node}`,
    );
    await expect(app.viewer.locator('.emphasis path.marker')).toHaveCount(2);

    const [hub, root] = [await app.nodeAt('Hub'), await app.nodeAt('Cedar 2')];
    await app.click({ x: (hub.x + root.x) / 2, y: (hub.y + root.y) / 2 });
    await app.hover({ x: 5, y: 100 });
    await expect(details(app)).toContainText('Root of Cedar');
    expect(await linkCount(app, '.emphasis')).toBe(1);
  });

  test('search finds a node in a collapsed cluster and flies to it', async ({ app, page }) => {
    await app.edit('setView', 'c2', 'collapsed');
    await app.viewer.getByRole('combobox', { name: 'Find a node' }).fill('bírch 5');
    await page.keyboard.press('Enter');
    await expect(details(app).getByRole('heading', { name: 'Birch 5' })).toBeVisible();
    await expect(details(app)).toContainText('height14');
    const cluster = (await app.scene()).clusters[1];
    expect(cluster.view).toBe('chord');
    expect(Math.abs((await app.onScreen(cluster)).y - 435)).toBeLessThan(40);
  });

  test('a shortest path shows across links and chords', async ({ app }) => {
    await app.click(await app.nodeAt('Ash leaf'));
    await app.press('Path from here');
    await app.click(await app.nodeAt('Hub'));
    await app.hover({ x: 5, y: 100 });
    await expect(details(app).locator('.item')).toHaveText([/Ash leaf/, /Ash 1/, /Ash 2/, /Hub/]);
    await expect(app.viewer.locator('.emphasis .chord')).toHaveCount(1);
    expect(await linkCount(app, '.emphasis')).toBe(2);
  });

  test('colours, labels and filters change the look and move nothing', async ({ app }) => {
    const [before, links] = [await app.scene(), await linkCount(app)];
    await app.press('Display');
    await app.viewer.getByLabel('Colour by').selectOption('kind');
    await expect(app.viewer.locator('.legend .item')).toHaveText([
      'Ash(6)',
      'Birch(6)',
      'Cedar(6)',
      'leaf(3)',
      'hub(1)',
    ]);
    await app.settle();
    const fills = await app.viewer
      .locator('.picture .arc')
      .evaluateAll((arcs) => arcs.map((arc) => arc.getAttribute('fill')));
    expect(new Set(fills).size).toBe(2);

    await app.viewer.getByLabel('Label by').selectOption('kind');
    await expect(app.viewer.locator('.label', { hasText: /^leaf$/ })).toHaveCount(3);
    await app.press('Filter');
    await app.viewer.getByLabel('Weight: at least').fill('2');
    await app.page.keyboard.press('Enter');
    await expect.poll(() => linkCount(app)).toBeLessThan(links);
    await app.viewer.getByLabel('Largest connected part only').check();
    await expect(app.viewer.locator('.label', { hasText: /^leaf$/ })).toHaveCount(0);
    await app.press('Show all');
    await app.press('Close the drawer');
    expect(await app.scene()).toEqual(before);
  });

  test('all clusters collapse and expand in one step each', async ({ app }) => {
    const before = await app.scene();
    await app.press('Clusters');
    await app.press('Collapse all');
    const collapsed = await app.scene();
    expect(collapsed.clusters.map(({ view }) => view)).toEqual(['collapsed', 'collapsed']);
    await app.press('Clusters');
    await app.press('Expand all');
    expect(await app.scene()).toEqual(before);
    await app.press('Undo');
    expect(await app.scene()).toEqual(collapsed);
    await app.press('Undo');
    expect(await app.scene()).toEqual(before);
    await app.press('Redo');
    expect(await app.scene()).toEqual(collapsed);
  });
});

test('a link that passes a disc is broken at its rim', async ({ app }) => {
  const nodes = [
    [-200, 0],
    [200, 0],
    [0, -30],
    [0, 30],
  ].map(([x, y], index) => ({ id: `n${index}`, x, y }));
  await app.show({
    directed: true,
    nodes,
    edges: [
      { source: 'n0', target: 'n1' },
      { source: 'n2', target: 'n3' },
    ],
  });
  await app.edit('cluster', ['n2', 'n3']);
  expect(await linkCount(app)).toBe(3);
  await expect(app.viewer.locator('.picture .link[stroke-opacity]')).toHaveCount(1);
  await expect(app.viewer.locator('.picture .arrow')).toHaveCount(1);
});
