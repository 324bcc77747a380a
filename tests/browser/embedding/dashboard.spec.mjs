import { App, expect, test } from '../app.mjs';
import { seriousViolationsIn } from '../axe.mjs';

async function openDashboard(page, site) {
  await page.goto(`${site}dashboard.html`);
  const [overview, closeUp] = ['#overview', '#close-up'].map((id) =>
    Object.assign(new App(page), { viewer: page.locator(id) }),
  );
  await closeUp.ready();
  const selections = async () => [
    ...(await page
      .locator('chord-link')
      .evaluateAll((all) => all.map((each) => each.selection.nodes.sort()))),
    (await page.locator('[aria-pressed=true] .name').allTextContents()).sort(),
  ];
  return {
    overview,
    closeUp,
    bar: (name) => page.getByRole('button', { name: new RegExp(`^${name}:`) }),
    expectSelected: (...ids) => expect.poll(selections).toEqual([ids, ids, ids]),
  };
}

test('two viewers and a bar chart select in step, whichever is clicked', async ({ page, site }) => {
  const { overview, closeUp, bar, expectSelected } = await openDashboard(page, site);
  await expect(page.locator('.column')).toHaveCount(77);
  await expect(page.locator('.column').first()).toHaveAccessibleName('Valjean: 158');
  expect(new Set((await closeUp.scene()).clusters.map(({ view }) => view))).toEqual(new Set(['matrix']));

  const fitted = await closeUp.onScreen({ x: 0, y: 0 });
  await bar('Fantine').locator('.reach').click();
  await expectSelected('Fantine');
  expect((await closeUp.onScreen({ x: 0, y: 0 })).k).toBeGreaterThan(fitted.k);
  await bar('Marius')
    .locator('.reach')
    .click({ modifiers: ['Shift'] });
  await expectSelected('Fantine', 'Marius');
  await overview.click(await overview.nodeAt('Gavroche'));
  await expectSelected('Gavroche');
  await page.getByRole('button', { name: 'Clear' }).click();
  await expectSelected();
  await closeUp.click(await closeUp.nodeAt('Napoleon'));
  await expectSelected('Napoleon');
  await bar('Napoleon').press('Enter');
  await expectSelected();
});

test('hovering shows in the other views', async ({ page, site }) => {
  const { overview, closeUp, bar } = await openDashboard(page, site);
  await overview.hover(await overview.nodeAt('Napoleon'));
  await expect(page.locator('.highlighted .name')).toHaveText('Napoleon');
  await expect(closeUp.viewer.locator('.base')).not.toHaveCSS('opacity', '1');
  await bar('Javert').locator('.reach').hover();
  await expect(page.locator('.highlighted .name')).toHaveText('Javert');
  await expect(overview.viewer.locator('.base')).not.toHaveCSS('opacity', '1');
  await page.locator('h1').hover();
  for (const { viewer } of [overview, closeUp])
    await expect(viewer.locator('.base')).toHaveCSS('opacity', '1');
});

test('it fits a phone, and axe finds no serious violation', async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openDashboard(page, site);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await seriousViolationsIn(page)).toEqual([]);
});
