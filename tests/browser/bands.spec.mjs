import { court } from '../support/networks.mjs';
import { expect, test } from './visit.mjs';

async function showBands(visit) {
  await visit.show(court({ groups: 8, size: 10 }));
  await visit.edit('autoCluster', { links: 'routed' });
  await visit.viewer.evaluate((viewer) => viewer.fit());
  await visit.settle();
  const bands = visit.viewer.locator('.picture .band');
  expect(await bands.count()).toBeGreaterThan(8);
  return bands;
}

test('bands turn into strands as the view closes in, and back', async ({ visit }) => {
  const bands = await showBands(visit);
  for (let step = 0; step < 3; step++) await visit.press('Zoom in');
  await expect(bands).toHaveCount(0);
  expect(await visit.viewer.locator('.picture .link').count()).toBeGreaterThan(0);
  await visit.viewer.evaluate((viewer) => viewer.fit());
  await expect(bands).not.toHaveCount(0);
});

test('hovering over a member brings its strands', async ({ visit }) => {
  await showBands(visit);
  const strands = visit.viewer.locator('.emphasis .link');
  await expect(strands).toHaveCount(0);
  const { x, y, width, height } = await visit.viewer.locator('.label[data-node="Ash 1"]').boundingBox();
  await visit.page.mouse.move(x + width / 2, y + height / 2);
  await expect(strands).not.toHaveCount(0);
});

test('Display brings back the colours of members, and a document keeps that', async ({ visit }) => {
  const bands = await showBands(visit);
  await visit.press('Display');
  await visit.viewer.getByText('By member').click();
  await expect(bands).toHaveCount(0);
  expect((await visit.viewer.evaluate((viewer) => viewer.save())).display.ringColors).toBe('member');
});
