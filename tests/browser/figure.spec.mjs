import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { violationsIn } from './axe.mjs';
import { expect, test } from './visit.mjs';

const MARKUP = '<img src=x onerror=boom()>';
const displayOf = (visit) => visit.viewer.evaluate((viewer) => viewer.display);
const passesAxe = async (page) => expect(await violationsIn(page)).toEqual([]);
const sizeOf = (png) => [png.readUInt32BE(16), png.readUInt32BE(20)];

test('title and legend are edited in place, undone, and stay text in the page, the SVG and the HTML file', async ({
  visit,
  page,
}, info) => {
  const { viewer } = visit;
  await visit.showEveryView();
  await visit.caption.getByRole('button').click();
  await expect(viewer.getByLabel('Title', { exact: true })).toBeFocused();
  for (const text of [`Woods ${MARKUP}`, '<b>Three</b>']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.type('A & B');
  await passesAxe(page);

  // One click both ends the title's editing and begins the legend's.
  await visit.press('Edit the legend');
  await viewer.getByLabel('Heading for kind').fill('<i>Sort</i>');
  await viewer.getByLabel('Name of leaf').fill(MARKUP);
  await visit.press('Colour of leaf');
  await passesAxe(page);
  await visit.press('Red');
  await visit.press('Done');
  await expect(page).toHaveTitle(`Woods ${MARKUP} · ChordLink`);
  expect((await displayOf(visit)).valueColors).toEqual([{ by: 'kind', value: 'leaf', color: '#d62f2f' }]);
  await expect(viewer.locator('.surface [fill="#d62f2f"]').first()).toBeAttached();

  for (let step = 0; step < 4; step++) await visit.press('Undo');
  expect(await displayOf(visit)).toMatchObject({
    subtitle: '<b>Three</b>',
    source: '',
    legendNames: [],
    valueColors: [],
  });
  for (let step = 0; step < 4; step++) await visit.press('Redo');

  await viewer.locator('.words .subtitle button').click();
  await page.keyboard.type('dropped');
  await page.keyboard.press('Escape');
  await expect(viewer.locator('.words .subtitle button')).toBeFocused();

  const svg = await visit.exportPicture('Slide', 'Dark');
  expect(svg.name).toMatch(/^Woods-img/);
  expect(svg.text).toMatch(/<svg[^>]* width="1920" height="1080".*fill="#14161b"/);
  expect(svg.text).not.toMatch(/<(?:img|b|i)[ >]/);
  for (const text of ['&lt;b&gt;Three&lt;/b&gt;', 'A &amp; B', '&lt;i&gt;Sort&lt;/i&gt;'])
    expect(svg.text).toContain(`>${text}</text>`);

  const showsAsText = async () => {
    await expect(viewer.locator('.words')).toHaveText([`Woods ${MARKUP}<b>Three</b>`, 'A & B']);
    await expect(viewer.locator('.legend h2').first()).toHaveText('<i>Sort</i>');
    await expect(viewer.locator('.legend')).toContainText(MARKUP);
    await expect(page.locator('img[src=x]')).toHaveCount(0);
  };
  await showsAsText();
  const html = await visit.download(() => visit.choose('Export', 'Interactive HTML'));
  const file = pathToFileURL(info.outputPath('figure.html'));
  await writeFile(file, html.bytes);
  await visit.go(file.href);
  await showsAsText();
});

test('a reader can open the key, and can edit nothing', async ({ visit, page }) => {
  const { viewer } = visit;
  await visit.showEveryView();
  await viewer.evaluate((element) => {
    element.display = { colorBy: 'kind', title: 'Woods' };
    element.setAttribute('readonly', '');
  });
  await expect(viewer.getByRole('heading', { name: 'Woods' })).toBeVisible();
  await visit.caption.getByRole('button').click();
  await viewer.locator('.legend h2').first().dblclick();
  await visit.press('Help');
  await viewer.getByLabel('Show the key').check();
  await page.keyboard.press('Escape');
  await expect(viewer.locator('.reading-key')).toContainText(/Ring.*Arc.*Chord.*Square.*Disc/);
  await expect(viewer.locator('.words :is(button, input), .legend :is(.edit, input)')).toHaveCount(0);
  await passesAxe(page);
  await visit.press('Hide the key');
  await expect(viewer.locator('.reading-key')).toBeHidden();
});

test('a typed size is checked, and a PNG too large for the canvas gets a smaller scale', async ({
  visit,
  page,
}) => {
  await visit.showEveryView();
  // As WebKit on iOS does, with a limit that is quicker to reach.
  await page.evaluate(() => {
    const getContext = Reflect.get(HTMLCanvasElement.prototype, 'getContext');
    HTMLCanvasElement.prototype.getContext = function (...given) {
      return this.width * this.height > 2 ** 22 ? null : getContext.apply(this, given);
    };
  });
  await expect(visit.viewer.evaluate((viewer) => viewer.toPNG(2, { size: 'slide' }))).rejects.toThrow(
    /too large.*The most is 1\.4/,
  );
  await visit.choose('Export', 'Picture');
  await visit.answer('Custom');
  await visit.dialog.getByLabel('Width').fill('7');
  await visit.answer('PNG');
  await expect(visit.dialog.getByRole('alert')).toContainText('width must be');
  await visit.dialog.getByLabel('Width').fill('1600');
  await visit.dialog.getByLabel('Height').focus();
  await expect(visit.dialog.getByRole('alert')).toBeHidden();
  await passesAxe(page);
  const png = await visit.download(() => visit.answer('Download'));
  const [width, height] = sizeOf(png.bytes);
  expect(width * height).toBeLessThanOrEqual(2 ** 22);
  expect(width).toBeGreaterThan(2800);
  expect(width / height).toBeCloseTo(2);
  await expect(visit.notices).toContainText('cannot draw 3,200 × 1,600 pixels');
});

test('a selection dims the exported picture unless it is left out', async ({ visit }) => {
  await visit.showEveryView();
  await visit.viewer.evaluate((viewer) => viewer.select(['Hub']));
  await visit.settle();
  expect((await visit.exportPicture('Slide')).text).toContain('class="picture" opacity');
  await visit.choose('Export', 'Picture');
  await visit.dialog.getByLabel('Selection').uncheck();
  expect((await visit.download(() => visit.answer('Download'))).text).toMatch(/class="picture" (?!opacity)/);
});
