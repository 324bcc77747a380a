import { nested } from '../support/topologies.mjs';
import { expect, test } from './visit.mjs';

const tableOf = (nodeCount) => ({
  name: 'large.csv',
  text: ['source,target', ...nested(nodeCount).map((edge) => edge.map((node) => `node ${node}`).join())].join(
    '\n',
  ),
});

/** The share of the visible bitmap's pixels in a square that have ink. */
const inkAround = (visit, { x, y }, reach) =>
  visit.viewer.locator('.base canvas:visible').evaluate(
    (canvas, [left, top, side]) => {
      const box = canvas.getBoundingClientRect();
      const { data } = canvas.getContext('2d').getImageData(left - box.left, top - box.top, side, side);
      return data.filter((value, at) => at % 4 === 3 && value > 0).length / side ** 2;
    },
    [x - reach, y - reach, 2 * reach],
  );

test('a large network is worked out in workers, drawn on a canvas, and gains detail and gestures up close', async ({
  visit,
  page,
}) => {
  const workers = [];
  page.on('worker', (worker) => workers.push(worker));
  await visit.pick(tableOf(5000));
  await visit.shows('25,000 edges');
  const surface = visit.viewer.locator('.surface');
  await expect(surface).toHaveAttribute('data-painter', 'canvas');
  expect(workers.length).toBe(2);
  await expect.poll(() => page.workers()).toEqual([]);

  const before = await visit.scene();
  const [cluster] = before.clusters;
  const distant = await visit.onScreen(cluster);
  expect(await inkAround(visit, distant, 3)).toBe(1);
  expect(await inkAround(visit, { x: 8, y: 60 }, 3)).toBe(0);
  await visit.hover(distant);
  await expect(visit.viewer.locator('.tooltip')).toContainText(`${cluster.members.length} members`);

  await visit.drag(distant, { x: 40, y: 120 });
  const moved = (await visit.scene()).clusters[0];
  expect((await visit.onScreen(moved)).x).toBeCloseTo(40, 0);
  expect(await inkAround(visit, { x: 40, y: 120 }, 3)).toBe(1);

  await visit.viewer.evaluate((viewer, ids) => viewer.flyTo(ids), cluster.members);
  await visit.settle();
  await expect(surface).toHaveAttribute('data-painter', 'svg');
  await expect(visit.viewer.locator('.picture .chord')).toHaveCount(moved.chords.length);
  await visit.edit('undo');
  expect(await visit.scene()).toEqual(before);
});

test('selecting thousands of nodes gives a collapsed cluster and says why', async ({ visit, page }) => {
  await visit.pick(tableOf(5000));
  await visit.shows('25,000 edges');
  await page.getByRole('button', { name: /rectangle/i }).click();
  await visit.drag({ x: 4, y: 110 }, { x: 1430, y: 790 });
  await expect(visit.notices).toContainText(/\d,\d{3} nodes are too many .* so the cluster is collapsed/);
  const large = (await visit.scene()).clusters.filter(({ members }) => members.length > 1000);
  expect(large.map(({ view }) => view)).toEqual(['collapsed']);
});

test('a long layout shows its progress and an early picture, and cancelling keeps the old one', async ({
  visit,
  page,
}) => {
  const picture = await visit.picture();
  await visit.pick(tableOf(50_000));
  const preview = visit.viewer.locator('.preview');
  await expect(preview).toBeVisible({ timeout: 100_000 });
  const hasInk = (canvas) =>
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  expect(await preview.evaluate(hasInk)).toBe(true);
  await expect(visit.viewer.locator('.progress')).toContainText('Finding clusters');
  await visit.press('Cancel');
  await expect.poll(() => page.workers()).toEqual([]);
  await expect(preview).toHaveCount(0);
  expect(await visit.picture()).toEqual(picture);
  await expect(visit.viewer.locator('.picture .node')).toHaveCount(2);
});

test('a large draft is rewritten only where an edit touched it, and comes back whole', async ({
  visit,
  page,
}) => {
  test.slow();
  page.on('dialog', (dialog) => dialog.accept());
  await visit.pick(tableOf(10_000));
  await expect(visit.caption).toContainText('large.csv', { timeout: 100_000 });
  await visit.ready();
  await page.evaluate(() => {
    const put = Reflect.get(IDBObjectStore.prototype, 'put');
    globalThis.writes = [];
    let stores = [];
    IDBObjectStore.prototype.put = function (...record) {
      stores.push(this.name);
      if (this.name === 'drafts') {
        const all = stores;
        stores = [];
        this.transaction.addEventListener('complete', () => writes.push(all));
      }
      return put.apply(this, record);
    };
  });
  const written = async (index) => {
    await expect.poll(() => page.evaluate(() => writes.length), { timeout: 60_000 }).toBe(index + 1);
    const stores = await page.evaluate((at) => writes[at], index);
    return (name) => stores.filter((store) => store === name).length;
  };
  await visit.edit('setView', 'c3', 'matrix');
  const first = await written(0);
  expect(first('heads')).toBeGreaterThan(1);
  await visit.edit('dissolve', 'c200');
  const second = await written(1);
  expect(second('heads')).toBe(0);
  expect(second('clusters')).toBeLessThan(first('clusters'));

  const text = () => visit.viewer.evaluate((viewer) => JSON.stringify(viewer.diagram.save()));
  const before = await text();
  await page.reload();
  await visit.ready();
  await visit.press('Restore');
  await expect(visit.caption).toContainText('large.csv', { timeout: 100_000 });
  expect((await text()) === before).toBe(true);
});
