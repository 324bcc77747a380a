import { groves } from '../support/networks.mjs';
import { expect, test } from './app.mjs';
import { violationsIn } from './axe.mjs';

const MARKUP = '<img src=x> & co';

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function doubleClick(app, point) {
  await app.hover(point);
  await app.page.mouse.dblclick(point.x, point.y, { delay: 40 });
}

async function write(app, name, text, key = 'Enter') {
  const field = app.viewer.getByRole('textbox', { name, exact: true });
  await expect(field).toBeFocused();
  await field.fill(text);
  await field.press(key);
  await app.settle();
}

test('a double click renames a cluster in one step of undo, and leaves it open', async ({ app, page }) => {
  await app.show(groves({ size: 8 }));
  const [{ id, x, y }] = (await app.scene()).clusters;
  await app.edit('moveCluster', id, x + 5, y);
  const heading = app.viewer.locator('.label.heading');
  await doubleClick(app, await app.onScreen((await app.scene()).clusters[0]));
  await write(app, 'Cluster name', MARKUP);
  await expect(heading).toHaveText(MARKUP);
  expect((await app.scene()).clusters[0].view).toBe('chord');
  await doubleClick(app, await middleOf(heading));
  await write(app, 'Cluster name', 'Dropped', 'Escape');
  await expect(heading).toHaveText(MARKUP);
  await page.keyboard.press('F2');
  await write(app, 'Cluster name', 'Elders');
  await expect(heading).toHaveText('Elders');
  await app.press('Undo');
  await app.press('Undo');
  await expect(heading).toHaveCount(0);
  await app.press('Undo');
  expect((await app.scene()).clusters[0]).toMatchObject({ x, view: 'chord' });
});

test('a note is added, follows its mark, and is edited and deleted', async ({ app, page }) => {
  await app.show(groves({ size: 8 }));
  const note = app.viewer.locator('.note-text');
  await app.click(await app.nodeAt('Ash 1'));
  await app.press('Add a note');
  await write(app, 'Note', MARKUP);
  await expect(note).toHaveText(MARKUP);
  await expect(app.viewer.locator('img')).toHaveCount(0);
  await page.keyboard.press('n');
  await expect(app.viewer.locator('.writing')).toBeVisible();
  expect(await violationsIn(page, 'chord-link')).toEqual([]);
  await write(app, 'Note', 'By key');
  await app.press('Close details');

  const home = (await app.scene()).clusters.find(({ members }) => members.includes('Ash 1'));
  await app.edit('moveCluster', home.id, home.x + home.radius / 2, home.y);
  const [pin, arc] = [await middleOf(app.viewer.locator('.pin')), await app.nodeAt('Ash 1')];
  expect(Math.hypot(pin.x - arc.x, pin.y - arc.y)).toBeLessThan(12);

  await doubleClick(app, await middleOf(note));
  await write(app, 'Note', 'By mouse');
  await expect(note).toHaveText('By mouse');
  await app.press('Delete note');
  await expect(note).toHaveCount(0);
  await app.press('Undo');
  await expect(note).toHaveText('By mouse');
});

test('on a phone the drawing takes the width, and labels and notes stay apart and in view', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const graph = groves({ size: 12 });
  for (const node of graph.nodes) node.label = `${node.id} of the Royal Society for Trees`;
  await app.show(graph);
  await app.viewer.evaluate(
    (viewer) => (viewer.display = { notes: [{ text: 'The oldest of them all', node: 'Ash 1' }] }),
  );
  await expect(app.viewer.locator('.note-card')).toHaveCount(1);
  await app.settle();
  const { count, outside, overlaps } = await app.viewer.locator('.label, .note-card').evaluateAll((marks) => {
    const covers = (mark, point) => {
      const { x, y, width, height } = mark.getBBox();
      const at = point.matrixTransform(mark.getScreenCTM().inverse());
      return at.x > x && at.x < x + width && at.y > y && at.y < y + height;
    };
    const pointsOf = (mark) => {
      const { x, y, width, height } = mark.getBBox();
      const at = (step) => new DOMPoint(x + (width * step) / 60, y + height * [0.15, 0.5, 0.85][step % 3]);
      return Array.from({ length: 61 }, (_, step) => at(step).matrixTransform(mark.getScreenCTM()));
    };
    const where = (check) =>
      marks
        .filter((mark) => pointsOf(mark).some((point) => check(point, mark)))
        .map((mark) => mark.textContent);
    return {
      count: marks.length,
      outside: where(({ x }) => x < 0 || x > innerWidth),
      overlaps: where((point, mark) => marks.some((other) => other !== mark && covers(other, point))),
    };
  });
  expect({ outside, overlaps }).toEqual({ outside: [], overlaps: [] });
  expect(count).toBeGreaterThan(3);
  // This drawing is tall, and it takes a taller window for the width to be what limits it.
  await page.setViewportSize({ width: 390, height: 1100 });
  await expect
    .poll(() => app.viewer.locator('svg.picture').evaluate((svg) => svg.getBBox().width))
    .toBeGreaterThanOrEqual(0.85 * 390);
});
