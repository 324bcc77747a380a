import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { HOSTILE, hostileNetwork } from '../support/hostile.mjs';
import { membersOf } from '../support/networks.mjs';
import { expect, test } from './visit.mjs';

const [SCRIPT, IMAGE, QUOTES, PROTO, CONTROLS] = HOSTILE;
const TITLE = `</title>${SCRIPT}${IMAGE} $&`;

/** Expects text to be shown as it is, and none of the text to have become an element. */
async function expectText(place, text) {
  await expect(place).toContainText(text);
  await expect(place.page().locator('xmp, [onerror]')).toHaveCount(0);
}

async function showHostile(visit) {
  // As text, since Playwright drops a key named __proto__.
  await visit.viewer.evaluate(
    (viewer, json) => viewer.open(JSON.parse(json)),
    JSON.stringify(hostileNetwork()),
  );
  await visit.edit('cluster', HOSTILE, { name: SCRIPT });
  await visit.edit('cluster', membersOf('Birch'), { name: QUOTES, view: 'matrix' });
  await visit.edit('cluster', membersOf('Cedar'), { name: IMAGE, view: 'collapsed' });
  const saved = JSON.parse((await visit.download(() => visit.press('Save'))).text);
  const display = { labels: 'all', colorBy: PROTO };
  await visit.pick({ name: 'a', text: JSON.stringify({ ...saved, title: TITLE, credit: QUOTES, display }) });
  await visit.shows(TITLE);
}

test('hostile text stays text in every view and panel', async ({ visit, page }) => {
  await showHostile(visit);
  const [tooltip, details] = [
    visit.viewer.getByRole('tooltip'),
    visit.viewer.getByLabel('Details', { exact: true }),
  ];
  await expect(page).toHaveTitle(`${TITLE} · ChordLink`);
  const labels = await visit.viewer.locator('.label').allTextContents();
  // On the chord diagram, and on the matrix too.
  expect(labels.filter((label) => label === PROTO).length).toBeGreaterThan(1);
  for (const text of [SCRIPT, IMAGE, QUOTES, PROTO]) {
    expect(labels).toContain(text);
    await expectText(visit.viewer.getByLabel('Legend', { exact: true }), text);
    await visit.hover(await visit.nodeAt(text));
    await expectText(tooltip, text);
  }

  await visit.click(await visit.nodeAt(IMAGE));
  await expectText(details.getByRole('heading').first(), IMAGE);
  await expectText(details.locator('dl').last(), PROTO + IMAGE);
  await details.getByRole('button', { name: SCRIPT }).first().click();
  await expectText(details.getByRole('heading').first(), SCRIPT);
  await visit.press('Close details');

  const { clusters, links } = await visit.scene();
  await visit.hover(await visit.onScreen(clusters[2]));
  await expectText(tooltip, IMAGE);
  const { edges } = hostileNetwork();
  const twig = links.find((link) => edges[link.edges[0]].target === 'Cedar leaf');
  await visit.click(await visit.onScreen({ x: (twig.x1 + 2 * twig.x2) / 3, y: (twig.y1 + 2 * twig.y2) / 3 }));
  await expectText(details, `${SCRIPT} ${IMAGE} ${QUOTES}`);
  await visit.viewer.evaluate((viewer, ends) => viewer.selectPath(...ends), [IMAGE, PROTO]);
  await expectText(details, `Shortest pathLeast step${IMAGE} → ${PROTO}`);
  await expectText(details, `1 step${IMAGE}`);

  await visit.viewer.getByRole('combobox', { name: 'Find a node' }).fill('<img');
  await expectText(visit.viewer.getByRole('listbox'), IMAGE);
  for (const sheet of ['Display', 'Clusters']) {
    await visit.press(sheet);
    await expectText(visit.viewer.getByRole('dialog', { name: sheet }), IMAGE);
  }
});

test('hostile text stays text in dialogs and messages', async ({ visit }) => {
  const name = `${IMAGE}.csv`;
  await visit.pick({ name, text: `${IMAGE},${PROTO},${SCRIPT}\n${SCRIPT},${IMAGE},a\n${PROTO},,b` });
  await expectText(visit.dialog.getByRole('heading', { level: 2 }), name);
  await expectText(visit.dialog.getByRole('table'), SCRIPT + IMAGE);
  await visit.answer('Open');
  await visit.shows(name);
  await visit.edit('moveNode', SCRIPT, 5, 5);

  await visit.pick({ name, text: 'graph [' });
  await expectText(visit.error, name);
  await visit.pick({ name: 'b', text: `graph [ node [ id 1 ] edge [ source 1 target "${IMAGE}" ] ]` });
  await expectText(visit.notices, `"${name}" is kept`);
  await visit.press('1 warning from reading');
  await expectText(visit.viewer.getByRole('dialog'), IMAGE);
  await visit.choose('Open', 'Unsaved work');
  await expectText(visit.dialog, name);
});

test('hostile text stays text in every export', async ({ visit, page, site }, info) => {
  await showHostile(visit);
  const { nodes, edges } = hostileNetwork();
  const expectWhole = async () => {
    const graph = await visit.graph();
    expect(JSON.stringify([graph.nodes, graph.edges])).toBe(JSON.stringify([nodes, edges]));
    await expectText(visit.caption, TITLE);
  };

  const svg = await visit.exportPicture();
  expect(svg.name).toMatch(/^[\w-]+\.svg$/);
  const parsed = await page.evaluate((text) => {
    const drawing = new DOMParser().parseFromString(text, 'image/svg+xml');
    const texts = [...drawing.querySelectorAll('text')].map(({ textContent }) => textContent);
    return { texts, strays: drawing.querySelectorAll('parsererror, script, xmp, img').length };
  }, svg.text);
  const legal = HOSTILE.map((text) => (text === CONTROLS ? `a${'\ufffd'.repeat(5)}b` : text));
  expect(parsed).toEqual({ texts: expect.arrayContaining(legal), strays: 0 });
  expect((await visit.exportPicture('PNG')).bytes.toString('latin1', 1, 4)).toBe('PNG');

  const gml = await visit.download(() => visit.choose('Export', /^GML/));
  const html = await visit.download(() => visit.choose('Export', 'Interactive HTML'));
  await visit.go(await visit.share());
  await expectWhole();

  const file = pathToFileURL(info.outputPath(html.name));
  await writeFile(file, html.bytes);
  await visit.go(file.href);
  await expectWhole();

  await visit.go(site);
  await visit.pick(gml);
  await visit.shows(gml.name);
  const labels = (await visit.graph()).nodes.map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(HOSTILE.filter((text) => text !== CONTROLS)));
});
