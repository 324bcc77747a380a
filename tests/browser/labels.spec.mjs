import { groves } from '../support/networks.mjs';
import { expect, test } from './app.mjs';
import { measureLabels, overlaps } from './measure-labels.mjs';

for (const sample of ['Les Misérables', 'Flare class dependencies']) {
  test(`no label of ${sample} overlaps another or a cluster, at three zoom levels`, async ({
    sampleApp: app,
    page,
  }) => {
    await app.press('Open');
    await page.locator('.entry', { hasText: sample }).click();
    await app.ready();
    for (const steps of [[], ['Zoom out', 'Zoom out'], ['Zoom in', 'Zoom in', 'Zoom in', 'Zoom in']]) {
      for (const step of steps) await app.press(step);
      const labels = await measureLabels(app);
      expect(labels.length).toBeGreaterThan(8);
      expect(await overlaps(app, labels)).toEqual([]);
      expect(
        labels.filter(({ size, rightwards }) => size < 10.99 || size > 24 || rightwards < -1e-6),
      ).toEqual([]);
    }
  });
}

test('from afar the hub keeps its label, and a hidden label shows on hover', async ({ app }) => {
  await app.show(groves({ groups: 12, size: 5, placed: true }));
  for (let step = 0; step < 2; step++) await app.press('Zoom out');
  const shown = await app.viewer.locator('.label').allTextContents();
  expect(shown).toContain('Hub');
  const hidden = (await app.scene()).nodes.find(({ id }) => !shown.includes(id));
  await app.hover(await app.onScreen(hidden));
  await expect(app.viewer.locator('.label').getByText(hidden.id, { exact: true })).toBeVisible();
});

test('labels show for all, none, or one by one', async ({ app }) => {
  await app.show(groves({ groups: 12, size: 5, placed: true }));
  await app.press('Display');
  await app.press('All');
  await expect(app.viewer.locator('.label')).toHaveCount(73);
  await app.press('None');
  await expect(app.viewer.locator('.label')).toHaveCount(0);
  await app.press('Display');
  await app.click(await app.nodeAt('Hub'));
  await app.press('Show');
  await expect(app.viewer.getByRole('button', { name: 'Show', exact: true })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await app.press('Close details');
  await expect(app.viewer.locator('.label')).toHaveText(['Hub']);
});

test('a label too long for any view is shortened, and whole in the tooltip', async ({ app }) => {
  const graph = groves({ placed: true });
  graph.nodes[0].label = 'The oldest and most tangled root system of the whole wood, '.repeat(3) + 'they say';
  await app.show(graph);
  await expect(app.viewer.locator('.label', { hasText: 'The oldest' })).toHaveText(/^.{10,119}…$/);
  await app.hover(await app.nodeAt('Hub'));
  await expect(app.viewer.getByRole('tooltip')).toContainText(graph.nodes[0].label.slice(0, 130));
});

test('the viewer says when it cannot draw all labels, until it can', async ({ app }) => {
  const nodes = Array.from({ length: 3100 }, (_, id) => ({
    id: `n${id}`,
    x: id % 62,
    y: Math.floor(id / 62),
  }));
  await app.show({ directed: false, nodes, edges: [] });
  const notice = app.viewer.getByText('Only the 3,000 best-connected nodes in view are labelled.');
  await expect(notice).toHaveCount(0);
  await app.viewer.evaluate((viewer) => (viewer.labels = 'all'));
  await expect(notice).toBeVisible();
  await app.viewer.evaluate((viewer) => viewer.flyTo(['n0', 'n63']));
  await expect(notice).toHaveCount(0);
});
