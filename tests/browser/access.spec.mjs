import { centreOf, groves, membersOf } from '../support/networks.mjs';
import { expect, test } from './app.mjs';
import { seriousViolationsIn } from './axe.mjs';

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no serious violation in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.show({ ...groves({ size: 8 }), warnings: ['A row was skipped.'] });
    await app.viewer.evaluate((viewer) => (viewer.display = { colorBy: 'kind' }));
    await app.click(await app.onScreen((await app.scene()).clusters[0]), { button: 'right' });
    for (const sheet of ['Clusters', 'Display', 'Help']) {
      await app.press(sheet);
      expect(await seriousViolationsIn(page)).toEqual([]);
    }
    await app.click(await app.nodeAt('Ash 1'));
    await app.viewer.getByRole('combobox', { name: 'Find a node' }).fill('ash');
    expect(await seriousViolationsIn(page)).toEqual([]);
  });
}

test('the keyboard alone finds, selects, clusters, moves, collapses and dissolves', async ({ app, page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await app.settle();
  };
  const tabTo = async (control) => {
    for (let step = 0; step < 40 && !(await control.evaluate((element) => element.matches(':focus'))); step++)
      await press('Tab');
    await expect(control).toBeFocused();
  };
  const status = app.viewer.getByRole('status');
  await app.viewer.evaluate((viewer, graph) => viewer.open(graph), groves({ placed: true, size: 8 }));
  await tabTo(app.viewer.getByRole('button', { name: 'Hide' }));
  await press('Enter');
  await tabTo(app.viewer.getByRole('application'));

  await press('/');
  await page.keyboard.type('ash 1');
  await press('Enter');
  await expect(status).toContainText('Ash 1');
  await expect(app.viewer.locator('.cursor')).toBeVisible();
  await press('ArrowLeft', ' ', 'ArrowLeft', ' ', 'g');
  const [made] = (await app.scene()).clusters;
  expect(made.members).toHaveLength(3);
  await expect(status).toContainText('Chord diagram');

  await press('Shift+ArrowDown', ' ');
  expect((await app.scene()).clusters[0]).toMatchObject({ view: 'collapsed', x: made.x });
  expect((await app.scene()).clusters[0].y).toBeGreaterThan(made.y);

  await press('Enter');
  await tabTo(app.viewer.getByRole('button', { name: 'Matrix' }));
  await press('Enter');
  expect((await app.scene()).clusters[0].view).toBe('matrix');
  await expect(app.viewer.getByRole('button', { name: 'Matrix' })).toBeFocused();
  await press('Escape', 'Delete');
  expect((await app.scene()).clusters).toEqual([]);
  await press('Control+z');
  expect((await app.scene()).clusters).toHaveLength(1);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true });

  test('fingers tap, pan, pinch, and hold to move or select', async ({ app, page }) => {
    const device = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      device.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map(({ x, y }, id) => ({ x, y, id })),
      });
    const swipe = async (frames, isHeld) => {
      await touch('touchStart', ...frames[0]);
      if (isHeld) await expect(app.viewer.locator('.hint')).toHaveText(/^Dra[gw] /);
      for (const frame of frames.slice(1)) await touch('touchMove', ...frame);
      await touch('touchEnd');
      await app.settle();
    };
    await app.show(groves({ placed: true }));
    const ash = centreOf(0);
    const lasso = [
      [-100, 110],
      [100, 110],
      [100, -110],
      [-100, -110],
      [-110, 0],
    ];
    await swipe(
      await Promise.all(lasso.map(async ([x, y]) => [await app.onScreen({ x: ash.x + x, y: ash.y + y })])),
      true,
    );
    expect((await app.scene()).clusters[0].members).toEqual(membersOf('Ash'));

    const hub = await app.nodeAt('Hub');
    await swipe([[hub], [{ x: hub.x + 30, y: hub.y }], [await app.onScreen(ash)]], true);
    expect((await app.scene()).clusters[0].members).toContain('Hub');

    await swipe([[await app.nodeAt('Cedar leaf')]]);
    await expect(app.viewer.getByRole('heading', { name: 'Cedar leaf' })).toBeInViewport();

    const before = await app.onScreen(ash);
    await swipe([[{ x: 300, y: 120 }], [{ x: 270, y: 120 }], [{ x: 250, y: 120 }]]);
    expect(Math.round((await app.onScreen(ash)).x - before.x)).toBe(-50);
    await swipe(
      [40, 60, 80].map((reach) => [
        { x: 180 - reach, y: 200 },
        { x: 180 + reach, y: 200 },
      ]),
    );
    expect((await app.onScreen(ash)).k / before.k).toBeCloseTo(2, 1);
  });

  test('every control is within the screen', async ({ sampleApp: app, page }) => {
    await app.press('Display');
    for (const control of await page.getByRole('button').all())
      await expect(control).toBeInViewport({ ratio: 1 });
  });
});
