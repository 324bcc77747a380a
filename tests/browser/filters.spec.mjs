import { groves } from '../support/networks.mjs';
import { expect, test } from './app.mjs';
import { seriousViolationsIn } from './axe.mjs';

/** Ratings over three years, with Unix times. Every third is negative. */
function ratings() {
  const graph = groves({ size: 8, directed: true });
  const edges = graph.edges.map(({ source, target }, index) => ({
    source,
    target,
    attributes: {
      rating: (index % 3 ? 1 : -1) * (1 + (index % 5)),
      time: Date.UTC(2012, (7 * index) % 35, 15) / 1000,
    },
  }));
  return { ...graph, edges };
}
const monthOf = ({ attributes }) => new Date(1000 * attributes.time).toISOString().slice(0, 7);
const displayOf = (app) => app.viewer.evaluate((viewer) => viewer.display);

test('the negative ratings of 2013, and then month by month, take four clicks', async ({ app, page }) => {
  const graph = ratings();
  const wanted = graph.edges.filter((edge) => edge.attributes.rating < 0 && monthOf(edge).startsWith('2013'));
  await app.show(graph);
  const scene = await app.scene();
  await app.press('Filter');
  await app.press('Negative');
  const camera = await app.onScreen({ x: 0, y: 0 });
  await app.press('2013');
  const chips = app.viewer.locator('.chips');
  await expect(chips).toContainText(
    new RegExp(`rating ≤ -1.*2013.* ${wanted.length} of ${graph.edges.length} edges shown`),
  );

  await app.viewer.evaluate((viewer) => {
    globalThis.seen = [];
    viewer.addEventListener('chordlink-change', () =>
      seen.push([
        viewer.display.time.from,
        Number(/(\d+) of \d+ edges/.exec(viewer.shadowRoot.querySelector('.chips').textContent)[1]),
      ]),
    );
  });
  await app.press('Play');
  await page.waitForFunction(() => seen.length === 13, undefined, { timeout: 60_000 });
  const months = Array.from({ length: 12 }, (_, at) => `2013-${String(at + 1).padStart(2, '0')}`);
  expect(await page.evaluate(() => seen)).toEqual([
    ...months.map((month) => [month, wanted.filter((edge) => monthOf(edge) === month).length]),
    ['2013-01', wanted.length],
  ]);
  expect([await app.scene(), await app.onScreen({ x: 0, y: 0 })]).toEqual([scene, camera]);
});

test('a window is drawn, dragged, moved by keys and typed', async ({ app, page }) => {
  await app.show(ratings());
  await app.press('Filter');
  const { x, y, width } = await app.viewer.locator('.timeline .brush').boundingBox();
  const bar = (index) => ({ x: x + (width * (index + 0.5)) / 29, y: y + 20 });
  const span = async () => {
    const { from, to } = (await displayOf(app)).time;
    return `${from} ${to}`;
  };
  await app.drag(bar(2), bar(5));
  expect(await span()).toBe('2012-03 2012-06');
  await app.drag(bar(3), bar(15));
  expect(await span()).toBe('2013-03 2013-06');
  await app.viewer.getByRole('slider', { name: 'Time: end' }).press('ArrowRight');
  expect(await span()).toBe('2013-03 2013-07');
  const from = app.viewer.getByRole('textbox', { name: 'Time: from' });
  await from.fill('soon');
  await page.keyboard.press('Enter');
  expect(await from.evaluate((input) => input.validationMessage)).toContain('“soon” is not a time');
  await from.fill('2012');
  await page.keyboard.press('Enter');
  expect(await span()).toBe('2012 2013-07');
});

test('filters combine, say when nothing matches, and come off one by one', async ({ app, page }) => {
  await app.show(ratings());
  await app.viewer.evaluate((viewer) => (viewer.readOnly = true));
  await app.press('Filter');
  await app.viewer.getByRole('checkbox', { name: /^leaf/ }).check();
  await expect(app.viewer.locator('.picture .node')).toHaveCount(3);
  await app.viewer.getByLabel('Degree: at least').fill('2');
  await page.keyboard.press('Enter');
  await expect(app.viewer.locator('.notices')).toContainText('Nothing matches all these filters together.');
  await expect(app.viewer.locator('.value-list .check', { hasText: 'leaf' })).toHaveText('leaf0');
  expect(await seriousViolationsIn(page)).toEqual([]);

  await app.press('Remove the filter kind: leaf');
  await expect(app.viewer.locator('.notice')).toHaveCount(0);
  await expect(app.viewer.getByRole('checkbox', { name: /^leaf/ })).not.toBeChecked();
  expect((await displayOf(app)).filters).toEqual([{ of: 'nodes', by: '@degree', min: 2 }]);
});
