// Phones and tiles: the picture gets the room, and nothing covers what the user is looking at.
import { groves, membersOf } from '../support/networks.mjs';
import { seriousViolationsIn } from './axe.mjs';
import { measureLabels, overlaps } from './measure-labels.mjs';
import { expect, test } from './visit.mjs';

const PHONE = { width: 390, height: 844 };
const TILE = { width: 400, height: 300 };
const DESK = { width: 1440, height: 900 };

/** Long labels, and no positions. Laid out in a wide window, it is wide. */
function longNames() {
  const graph = groves({ groups: 8, size: 8 });
  for (const node of graph.nodes) node.label = `${node.id} of the Northern Uplands Survey`;
  return graph;
}

async function showWide(visit) {
  await visit.page.setViewportSize(DESK);
  await visit.show(longNames());
  await visit.viewer.evaluate((viewer) => (viewer.display = { colorBy: 'kind' }));
  await expect(visit.viewer.locator('.legend')).toBeVisible();
}

async function resize(visit, size) {
  await visit.page.setViewportSize(size);
  await visit.settle();
  await visit.viewer.evaluate((viewer) => viewer.fit());
  await visit.settle();
}

/** The box on the screen round all marks, without labels. */
const drawingBox = (visit) =>
  visit.viewer.locator('svg.picture').evaluate((svg) => {
    const [{ x, y, width, height }, origin] = [svg.getBBox(), svg.getBoundingClientRect()];
    return { x: x + origin.x, y: y + origin.y, width, height };
  });

const meet = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Those of some parts of the viewer that lie over a box. */
async function covering(visit, box, selector) {
  const names = [];
  for (const part of await visit.viewer.locator(selector).all()) {
    const own = await part.boundingBox();
    if (own && meet(own, box)) names.push(await part.getAttribute('class'));
  }
  return names;
}

const surface = (visit) => visit.viewer.locator('.surface');
const state = (visit) =>
  visit.viewer.evaluate(({ diagram }) => JSON.stringify([diagram.save(), diagram.scene()]));

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a link fills a phone, opens for reading, and is one tap from editing', async ({ visit, page }) => {
    await showWide(visit);
    const saved = await visit.viewer.evaluate((viewer) => viewer.save());
    const caption = 'A caption that is long enough to run over two lines on a phone.';
    await visit.show({
      ...saved,
      display: { ...saved.display, title: 'Groves of the uplands', source: 'Made up' },
      views: ['All', 'Again', 'Once more'].map((name) => ({ name, caption })),
    });
    const link = await visit.share();
    await page.setViewportSize(PHONE);
    await visit.go(link);
    await expect(visit.viewer.locator('.views')).toContainText('1 of 3');
    await visit.settle();
    const box = await drawingBox(visit);
    expect(box.width).toBeGreaterThan(0.85 * PHONE.width);
    expect(box.height).toBeGreaterThan(box.width);
    expect(await covering(visit, box, '.legend, .toolbar, .views')).toEqual([]);
    const labels = await measureLabels(visit);
    expect(labels.length).toBeGreaterThan(3);
    expect(await overlaps(visit, labels)).toEqual([]);

    const hub = await visit.nodeAt('Hub');
    await page.touchscreen.tap(hub.x, hub.y);
    await expect(visit.viewer.locator('.details > :nth-child(3)')).toContainText(/^\d+ neighbours/);
    expect(await seriousViolationsIn(page)).toEqual([]);

    const undo = visit.viewer.getByRole('button', { name: 'Undo' });
    await expect(undo).toBeHidden();
    await visit.viewer.getByRole('button', { name: 'Edit', exact: true }).tap();
    await expect(undo).toBeVisible();
  });
});

test('turning is no edit, edits land under the pointer, and a camera keeps its subject', async ({
  visit,
  page,
}) => {
  await showWide(visit);
  const before = await state(visit);
  await resize(visit, PHONE);
  await expect(surface(visit)).not.toHaveAttribute('data-turn', '0');
  expect(await state(visit)).toBe(before);

  const slide = await visit.viewer.evaluate(async (viewer) => {
    const holder = document.body.appendChild(document.createElement('div'));
    holder.innerHTML = await viewer.toSVG({ width: 1600, height: 900 });
    const boxes = [...holder.querySelectorAll('.disc')].map((disc) => disc.getBoundingClientRect());
    holder.remove();
    const span = (side) =>
      Math.max(...boxes.map((box) => box[side])) - Math.min(...boxes.map((box) => box[side]));
    return { width: span('x'), height: span('y') };
  });
  expect(slide.width).toBeGreaterThan(slide.height);

  const from = await visit.onScreen((await visit.scene()).clusters[0]);
  const to = { x: from.x + 24, y: from.y + 12 };
  // A pan ends the fit, so the camera stays where it is after the edit.
  await surface(visit).press('Control+ArrowLeft');
  await surface(visit).press('Control+ArrowRight');
  await visit.drag(from, to);
  const [moved] = (await visit.scene()).clusters;
  const landed = await visit.onScreen(moved);
  expect(Math.hypot(landed.x - to.x, landed.y - to.y)).toBeLessThan(2);
  // The turned scene has followed the edit: a member is found at its arc's new place.
  await visit.click(await visit.nodeAt(moved.members[0]));
  expect(await visit.viewer.evaluate((viewer) => viewer.selection.nodes)).toEqual([moved.members[0]]);
  await page.keyboard.press('Escape');
  await visit.press('Undo');
  expect(await state(visit)).toBe(before);

  const view = () => visit.viewer.evaluate((viewer) => viewer.save().view);
  await surface(visit).press('+');
  await surface(visit).press('Control+ArrowDown');
  const saved = await view();
  const middle = await visit.onScreen(saved);
  const box = await surface(visit).boundingBox();
  expect(middle.x).toBeCloseTo(box.x + box.width / 2, 0);
  expect(middle.y).toBeCloseTo(box.y + box.height / 2, 0);
  await page.setViewportSize(DESK);
  await expect(surface(visit)).toHaveAttribute('data-turn', '0');
  expect((await view()).x).toBeCloseTo(saved.x, 3);
  expect((await view()).y).toBeCloseTo(saved.y, 3);
});

test('a drawing with coordinates of its own is not turned, even as a link', async ({ visit, page }) => {
  const graph = groves({ placed: true });
  for (const node of graph.nodes) node.x *= 4;
  await visit.show(graph);
  const link = await visit.share();
  await page.setViewportSize(PHONE);
  await visit.go(link);
  await visit.settle();
  const box = await drawingBox(visit);
  expect(box.width).toBeGreaterThan(2 * box.height);
});

test('in a tile the tools and the legend are a line each', async ({ visit, page }) => {
  await showWide(visit);
  await page.addStyleTag({ content: 'header { display: none }' });
  await resize(visit, TILE);
  const box = await drawingBox(visit);
  expect(box.height).toBeGreaterThan(0.55 * TILE.height);
  expect(await covering(visit, box, '.legend, .toolbar')).toEqual([]);
  for (const name of ['Display', 'Undo', 'Fit to view', 'Help'])
    await expect(visit.viewer.getByRole('button', { name })).toBeInViewport({ ratio: 1 });
  expect(await seriousViolationsIn(page)).toEqual([]);
});

for (const size of [DESK, { width: 700, height: 600 }, PHONE]) {
  test(`at ${size.width} px nothing covers the picture, the legend or the chosen node`, async ({
    visit,
    page,
  }) => {
    await showWide(visit);
    await resize(visit, size);
    const camera = await surface(visit).getAttribute('data-camera');
    const picture = await drawingBox(visit);
    await surface(visit).press('g');
    await expect(visit.notices).toContainText('Select at least two nodes');
    await visit.settle();
    expect(await covering(visit, picture, '.notice')).toEqual([]);
    expect(await surface(visit).getAttribute('data-camera')).toBe(camera);
    await visit.press('Dismiss');

    await visit.viewer.evaluate((viewer) => (viewer.display = { colorBy: 'kind', largestComponent: true }));
    await expect(visit.viewer.locator('.chip')).toBeVisible();
    await visit.settle();
    expect(await covering(visit, picture, '.chips')).toEqual([]);
    expect(await surface(visit).getAttribute('data-camera')).toBe(camera);

    const panels = '.details, .sheet, .drawer';
    const ids = ['Ash', 'Birch', 'Cedar', 'Elm'].map((tree) => membersOf(tree)[0]);
    for (const [index, opener] of ['', 'Display', 'Help', 'Table'].entries()) {
      await visit.viewer.evaluate((viewer) => viewer.fit());
      await visit.click(await visit.nodeAt(ids[index]));
      await expect(visit.viewer.locator('.details')).toContainText(ids[index]);
      if (opener) await visit.press(opener);
      await expect(visit.viewer.locator(panels).filter({ visible: true })).toHaveCount(opener ? 2 : 1);
      await expect
        .poll(async () =>
          covering(visit, { ...(await visit.nodeAt(ids[index])), width: 1, height: 1 }, panels),
        )
        .toEqual([]);
      expect(await covering(visit, await visit.viewer.locator('.legend').boundingBox(), panels)).toEqual([]);
      await surface(visit).focus();
      await page.keyboard.press('Escape');
      await visit.settle();
    }
  });
}

test('a table that states its direction is not asked about it', async ({ visit }) => {
  await visit.pick({ name: 'open.csv', text: 'Source,Target\nA,B\nB,C\n' });
  await expect(visit.notices).toContainText('read as undirected');
  await visit.pick({ name: 'stated.csv', text: 'Source,Target,Type\nA,B,Undirected\nB,C,Undirected\n' });
  await visit.shows('stated.csv');
  await expect(visit.notices).not.toContainText('read as');
});
