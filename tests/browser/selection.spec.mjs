import { centreOf, groves, membersOf } from '../support/networks.mjs';
import { expect, test } from './app.mjs';

const ash = centreOf(0);
const near = (dx, dy) => ({ x: ash.x + dx, y: ash.y + dy });
const OUTLINES = {
  rectangle: [near(-85, -85), near(85, 85)],
  circle: [ash, near(0, 95)],
  lasso: [near(-90, -90), near(90, -90), near(90, 90), near(-90, 90), near(-90, -80)],
};

test.beforeEach(({ app }) => app.show(groves({ placed: true })));

const dragThrough = async (app, points) =>
  app.drag(...(await Promise.all(points.map((point) => app.onScreen(point)))));

for (const [tool, outline] of Object.entries(OUTLINES)) {
  test(`a ${tool} makes a chord diagram of what it encloses, and moves nothing else`, async ({ app }) => {
    const before = await app.scene();
    await app.press(`Select by ${tool}`);
    await dragThrough(app, outline);

    const { nodes, clusters } = await app.scene();
    expect(clusters.map(({ members }) => members)).toEqual([membersOf('Ash')]);
    expect(nodes).toEqual(before.nodes.filter(({ id }) => !clusters[0].members.includes(id)));
    await expect(app.viewer.locator('.picture .arc')).toHaveCount(clusters[0].arcs.length);
    await expect(app.viewer.locator('.picture .chord')).toHaveCount(clusters[0].chords.length);
    if (tool === 'circle') expect(Math.abs(clusters[0].radius - 95)).toBeLessThan(2);
  });
}

test('Shift draws a lasso with any tool, and undo and redo follow', async ({ app, page }) => {
  const before = await app.scene();
  await page.keyboard.down('Shift');
  await dragThrough(app, OUTLINES.lasso);
  await page.keyboard.up('Shift');
  const after = await app.scene();
  expect(after.clusters).toHaveLength(1);

  await page.keyboard.press('Control+z');
  expect(await app.scene()).toEqual(before);
  await app.press('Redo');
  expect(await app.scene()).toEqual(after);
});

test('an empty selection says what is missing', async ({ app }) => {
  await app.press('Select by rectangle');
  await dragThrough(app, [near(100, 100), near(140, 140)]);
  await expect(app.viewer.locator('.notice')).toContainText('at least two nodes');
  expect((await app.scene()).clusters).toEqual([]);
});

for (const [reducedMotion, glides] of [
  ['no-preference', true],
  ['reduce', false],
]) {
  test(`with motion set to ${reducedMotion}, nodes ${glides ? 'glide' : 'jump'} to their arcs`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    const dots = () =>
      app.viewer.locator('.picture .node').evaluateAll((all) => all.map((dot) => dot.getAttribute('cx')));
    const before = await dots();
    await app.viewer.evaluate((viewer, members) => viewer.diagram.cluster(members), membersOf('Ash'));

    await page.clock.runFor(250);
    const halfway = await dots();
    expect(halfway).toHaveLength(before.length - (glides ? 0 : 6));
    expect(halfway.filter((x) => !before.includes(x))).toHaveLength(glides ? 6 : 0);
    await page.clock.runFor(600);
    expect(await dots()).toHaveLength(before.length - 6);
  });
}
