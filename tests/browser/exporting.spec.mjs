import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { tableMetrics } from '../../web/export/figure/glyph-widths.js';
import { membersOf } from '../support/networks.mjs';
import { expect, test } from './visit.mjs';

const addressOf = (type, bytes) => `data:image/${type};base64,${bytes.toString('base64')}`;
const sizeOf = (png) => [png.readUInt32BE(16), png.readUInt32BE(20)];

/** Of the pixels that either image inks, the share that differ. As an image, an SVG gets no outside styles. */
const difference = (page, ...addresses) =>
  page.evaluate(async (sources) => {
    const [a, b] = await Promise.all(
      sources.map(async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, image.width, image.height).data;
      }),
    );
    const differ = (one, at, other, from) =>
      [0, 1, 2, 3].some((c) => Math.abs(one[at + c] - other[from + c]) > 40);
    let [inked, wrong] = [0, 0];
    for (let at = 0; at < a.length; at += 4) {
      inked += differ(a, at, a, 0) || differ(b, at, a, 0);
      wrong += differ(a, at, b, at);
    }
    return a.length === b.length ? wrong / inked : 1;
  }, addresses);

for (const colorScheme of ['light', 'dark']) {
  test(`SVG and PNG look like the screen in the ${colorScheme} theme`, async ({ visit, page }) => {
    await page.emulateMedia({ colorScheme });
    await visit.showEveryView();
    // Fonts and the legend's card differ by design. The words of the two keys are 3% of the ink.
    await visit.viewer.evaluate((viewer) =>
      Object.assign(viewer, { toolbar: false, display: { labels: 'none', colorBy: '' } }),
    );
    await visit.settle();
    const screen = addressOf('png', await visit.viewer.screenshot());
    const svg = await visit.exportPicture('What is in view');
    expect(await difference(page, screen, addressOf('svg+xml', svg.bytes))).toBeLessThan(0.04);

    await visit.choose('Export', 'Picture');
    await visit.answer('What is in view');
    await visit.answer('PNG');
    await visit.dialog.getByLabel('Scale').selectOption('1');
    const png = await visit.download(() => visit.answer('Download'));
    expect(await difference(page, screen, addressOf('png', png.bytes))).toBeLessThan(0.04);
  });
}

test('an SVG stands alone, with real text, gradients and its legend; a PNG has the chosen scale', async ({
  visit,
}) => {
  await visit.showEveryView();
  const withLegend = await visit.exportPicture('Whole picture');
  expect(withLegend.name).toBe('Untitled.svg');
  for (const text of ['Hub', 'Ash 1', 'Birch 1', 'Cedar wood', 'kind', 'leaf'])
    expect(withLegend.text).toContain(`>${text}</text>`);

  await visit.viewer.evaluate((viewer) => (viewer.display = { colorBy: '' }));
  const { text } = await visit.exportPicture('Whole picture');
  expect(text).not.toMatch(/<style|<image|<foreignObject|var\(|currentColor|href=|NaN/);
  const used = [...text.matchAll(/url\(#([^)]+)\)/g)].map(([, id]) => id);
  expect(used.length).toBeGreaterThan(5);
  for (const id of used) expect(text).toMatch(new RegExp(`Gradient[^>]* id="${id}"`));

  const size = /width="(\d+)" height="(\d+)"/.exec(text).slice(1);
  await visit.choose('Export', 'Picture');
  await visit.answer('PNG');
  await visit.dialog.getByLabel('Scale').selectOption('3');
  const png = await visit.download(() => visit.answer('Download'));
  expect(sizeOf(png.bytes)).toEqual(size.map((side) => 3 * side));

  expect(text).toContain('class="background"');
  await visit.choose('Export', 'Picture');
  await visit.dialog.getByLabel('Transparent').check();
  expect((await visit.download(() => visit.answer('Download'))).text).not.toContain('class="background"');
});

test('the HTML file works from disk with no network, and opens in the page again', async ({
  visit,
  page,
  context,
  site,
}, info) => {
  await visit.showEveryView();
  const picture = await visit.picture();
  const html = await visit.download(() => visit.choose('Export', 'Interactive HTML'));
  const file = pathToFileURL(info.outputPath(html.name));
  await writeFile(file, html.bytes);

  const [requests, complaints] = [[], []];
  await context.setOffline(true);
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => complaints.push(message.text()));
  await visit.go(file.href);
  expect(await visit.picture()).toEqual(picture);
  await visit.hover(await visit.nodeAt('Ash 1'));
  await expect(visit.viewer.getByRole('tooltip')).toContainText('Ash 1');
  await visit.press('Clusters');
  await visit.press('Find and lay out');
  await expect(visit.caption).toContainText('Unsaved');
  expect((await visit.scene()).clusters.map(({ view }) => view)).toEqual(['chord', 'chord', 'chord']);
  expect(JSON.parse((await visit.download(() => visit.press('Save'))).text).format).toBe('chordlink');
  expect([requests.filter((url) => !url.startsWith('data:')), complaints]).toEqual([[file.href], []]);

  await context.setOffline(false);
  await visit.go(site);
  await visit.pick(html);
  await visit.shows('22 nodes');
  expect(await visit.picture()).toEqual(picture);
});

for (const format of ['GML', 'GraphML', 'GEXF'])
  test(`exported ${format} comes back with its positions and clusters`, async ({ visit }) => {
    await visit.showEveryView();
    const { nodes } = await visit.scene();
    const file = await visit.download(() => visit.choose('Export', new RegExp(`^${format}`)));
    await visit.pick(file);
    await visit.shows(`Untitled.${format.toLowerCase()}`);
    expect((await visit.scene()).nodes).toEqual(expect.arrayContaining(nodes));
    await expect(visit.notices).toContainText('3 groups in the file');
    await visit.press('Accept all');
    expect((await visit.scene()).clusters).toMatchObject(
      ['Ash', 'Birch', 'Cedar'].map((tree) => ({ name: `${tree} wood`, members: membersOf(tree) })),
    );
  });

test('the table of glyph widths is never narrower than the page’s font, nor much wider', async ({
  visit,
  page,
}) => {
  await visit.showEveryView();
  const letters = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));
  const names = ['Thébault', 'W. Didimo', 'Jürgen Øster…', 'MARTINELLI, G'];
  for (const weight of [400, 600]) {
    const widths = await page.evaluate(
      async ([font, texts]) => {
        await document.fonts.load(font);
        const context = Object.assign(document.createElement('canvas').getContext('2d'), { font });
        return texts.map((text) => context.measureText(text).width);
      },
      [`${weight} 1000px Inter`, [...letters, ...names]],
    );
    const ratios = [...letters, ...names].map(
      (text, at) => tableMetrics(1000).widthOf(text, weight > 400) / widths[at],
    );
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(1);
    expect(Math.max(...ratios.slice(letters.length))).toBeLessThan(1.15);
  }
});
