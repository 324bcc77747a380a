import { gunzipSync } from 'node:zlib';
import { groves, membersOf, tangle } from '../support/networks.mjs';
import { App } from './app.mjs';
import { seriousViolationsIn } from './axe.mjs';
import { expect, test } from './visit.mjs';

/** Worked out apart from the product. */
function around({ edges }, ids, passes = () => true) {
  const near = edges.filter(
    (edge) => passes(edge) && (ids.includes(edge.source) || ids.includes(edge.target)),
  );
  return [...new Set([...ids, ...near.flatMap(({ source, target }) => [source, target])])].sort();
}

const idsInView = (app) =>
  app.viewer.evaluate(({ diagram }) => diagram.graph.nodes.map(({ id }) => id).sort());
const crumbs = (app) => app.viewer.getByRole('navigation', { name: 'Focus' }).getByRole('listitem');
const set = (app, properties) =>
  app.viewer.evaluate((viewer, given) => Object.assign(viewer, given).ready, properties);
const select = (app, ...ids) => app.viewer.evaluate((viewer, given) => viewer.select(given), ids);
const expectInView = async (app, ids) => {
  await expect.poll(() => idsInView(app)).toEqual(ids);
  await app.settle();
};
const placesOf = ({ nodes, clusters }) => ({
  nodes,
  clusters: clusters.map(({ x, y, radius, members }) => ({ x, y, radius, members: members.toSorted() })),
});

test('three clicks show only an author and all 33 co-authors, each named on the screen', async ({
  app,
  page,
}) => {
  const graph = tangle({ groups: 12, size: 9 });
  const coauthors = graph.nodes.filter((_, index) => index % 3 === 1).slice(0, 33);
  graph.nodes.push({ id: 'Prolific, P' });
  graph.edges.push(...coauthors.map(({ id }) => ({ source: 'Prolific, P', target: id })));
  const wanted = around(graph, ['Prolific, P']);
  await app.show(graph);

  await app.viewer.getByRole('combobox', { name: 'Find a node' }).click();
  await page.keyboard.type('prolific');
  await app.viewer.getByRole('option').first().click();
  await app.press('Focus on neighbours');
  await expectInView(app, wanted);
  expect(wanted).toHaveLength(34);
  await expect(crumbs(app)).toHaveText(['Whole network', 'Prolific, P']);
  const labels = app.viewer.locator('text.label');
  expect((await labels.allTextContents()).sort()).toEqual(wanted);
  for (const label of await labels.all()) await expect(label).toBeInViewport({ ratio: 0.99 });

  const counts = wanted.map((id) => around(graph, [id]).filter((other) => !wanted.includes(other)).length);
  const marks = counts.flatMap((count) => (count > 0 ? `+${count}` : [])).sort();
  expect((await app.viewer.locator('text.outside').allTextContents()).sort()).toEqual(marks);
  const svg = await app.viewer.evaluate((viewer) => viewer.toSVG());
  expect(Array.from(svg.matchAll(/class="outside"[^>]*>([^<]*)</g), ([, text]) => text).sort()).toEqual(
    marks,
  );
});

test('the breadcrumb returns to exactly the picture that was left, from any depth', async ({ app }) => {
  const graph = groves({ groups: 4 });
  const state = async () => ({
    scene: await app.scene(),
    camera: await app.onScreen({ x: 0, y: 0 }),
    ...(await app.viewer.evaluate(({ display, selection }) => ({ display, selection }))),
  });
  await app.show(graph);
  const unedited = await app.scene();
  await app.edit('moveNode', 'Ash leaf', 5, 900);
  await set(app, { display: { colorBy: 'kind' } });
  await app.viewer.evaluate((viewer) => viewer.flyTo(['Hub']));
  await select(app, 'Hub');
  const top = await state();
  await app.press('Focus on neighbours');
  await expectInView(app, around(graph, ['Hub']));
  await app.edit('moveNode', 'Hub', 3, 4);
  await select(app, 'Ash 2');
  const middle = await state();
  await app.press('Focus on neighbours');
  await expectInView(app, around(graph, ['Ash 2']));
  await expect(crumbs(app)).toHaveText(['Whole network', 'Hub', 'Ash 2']);

  await crumbs(app).getByRole('button', { name: 'Hub' }).click();
  await expect.poll(state).toEqual(middle);
  await app.press('Whole network');
  await expect.poll(state).toEqual(top);
  await expect(crumbs(app)).toHaveCount(0);
  await app.edit('undo');
  expect(await app.scene()).toEqual(unedited);
});

test('an edited focus comes back as it was left, unless its nodes have changed', async ({ app }) => {
  await app.show(groves());
  const focus = [{ nodes: ['Ash 1'] }];
  const firstName = () => app.viewer.evaluate(({ diagram }) => diagram.save().names[0]?.[1]);
  await set(app, { focusTrail: focus });
  await app.viewer.evaluate(({ diagram }) => diagram.renameCluster(diagram.scene().clusters[0].id, 'Mine'));
  await set(app, { focusTrail: [] });
  await set(app, { focusTrail: [{ nodes: ['Hub'] }] });
  expect(await firstName()).toBeUndefined();
  await set(app, { focusTrail: [] });
  await set(app, { focusTrail: focus });
  expect(await firstName()).toBe('Mine');

  await set(app, { focusTrail: [] });
  await app.viewer.evaluate(({ diagram }) => diagram.removeNodes(['Ash 3']));
  await set(app, { focusTrail: focus });
  expect(await idsInView(app)).not.toContain('Ash 3');
  expect(await firstName()).toBeUndefined();
});

test('a reader expands, retracts and steps out, and expanding moves nothing', async ({ app }) => {
  const graph = groves({ groups: 4 });
  const first = around(graph, ['Ash 3']);
  await app.show(graph);
  await set(app, { readOnly: true });
  await select(app, 'Ash 3');
  await app.press('Focus on neighbours');
  await expectInView(app, first);
  const before = placesOf(await app.scene());
  const added = around(graph, ['Birch 4']).filter((id) => !first.includes(id));
  await select(app, 'Birch 4');
  await app.press(`Expand +${added.length}`);
  await expectInView(app, [...first, ...added].sort());
  const after = placesOf(await app.scene());
  expect({ ...after, nodes: after.nodes.filter(({ id }) => first.includes(id)) }).toEqual(before);
  await app.press('Retract');
  await expectInView(app, first);
  await app.press('One step more');
  await expectInView(app, around(graph, first));
  await app.press('One step less');
  await expectInView(app, first);
  await app.press('One step less');
  await expectInView(app, ['Ash 3']);
});

test('a cluster opens by itself, and metrics there are the whole network’s', async ({ app }) => {
  const graph = groves({ placed: true });
  await app.show(graph);
  await app.edit('cluster', membersOf('Ash'), { name: 'Ash wood' });
  await app.click(await app.onScreen((await app.scene()).clusters[0]), { button: 'right' });
  await app.press('Focus');
  await expectInView(app, membersOf('Ash'));
  await expect(crumbs(app)).toHaveText(['Whole network', 'Ash wood']);
  const degrees = await app.viewer.evaluate(async ({ diagram }) => [...(await diagram.metric('degree'))]);
  expect(degrees).toEqual(membersOf('Ash').map((id) => around(graph, [id]).length - 1));
});

test('a host sets filters and a focus before the data, and may echo every change', async ({ app, page }) => {
  const graph = groves();
  const heavy = (min) => ({ filters: [{ of: 'edges', by: '@weight', min }] });
  await page.evaluate(
    ([data, display]) => {
      const viewer = document.createElement('chord-link');
      window.causes = [];
      viewer.addEventListener('chordlink-change', ({ detail }) => {
        window.causes.push(detail.cause);
        Object.assign(viewer, { focusTrail: viewer.focusTrail, display: viewer.display });
      });
      Object.assign(viewer, { focusTrail: [{ nodes: ['Ash 2'] }], display, data });
      document.querySelector('chord-link').replaceWith(viewer);
      return viewer.ready;
    },
    [graph, heavy(2)],
  );
  const passing = (min) => around(graph, ['Ash 2'], ({ weight }) => weight >= min);
  expect(await idsInView(app)).toEqual(passing(2));
  expect(await page.evaluate(() => window.causes)).toEqual(['open', 'focus']);

  await set(app, { display: heavy(1) });
  expect(await idsInView(app)).toEqual(passing(1));
  expect(passing(1)).not.toEqual(passing(2));

  // A filter that is set while the focus is being made is not lost.
  await set(app, { focusTrail: [] });
  await app.viewer.evaluate(async (viewer, display) => {
    const isBusy = new Promise((done) =>
      new MutationObserver(done).observe(viewer.shadowRoot.querySelector('.notices'), { childList: true }),
    );
    viewer.focusTrail = [{ nodes: ['Ash 2'] }];
    await isBusy;
    viewer.display = display;
    await viewer.ready;
  }, heavy(2));
  expect(await idsInView(app)).toEqual(passing(2));
  await set(app, { display: heavy(1) });

  const before = placesOf(await app.scene());
  graph.nodes.unshift({ id: 'Sapling' });
  graph.edges.unshift({ source: 'Sapling', target: 'Ash 2', weight: 1 });
  await set(app, { data: graph });
  expect(await idsInView(app)).toEqual(passing(1));
  const after = placesOf(await app.scene());
  expect({ ...after, nodes: after.nodes.filter(({ id }) => id !== 'Sapling') }).toEqual(before);
  const [trail, edges, picked] = await app.viewer.evaluate((viewer) => {
    viewer.selectPath('Hub', 'Ash 2');
    return [viewer.focusTrail, viewer.data.edges, viewer.selection.edges];
  });
  expect(trail).toEqual([{ nodes: ['Ash 2'], steps: 1 }]);
  expect(edges).toEqual(graph.edges);
  expect(picked.map((edge) => edges[edge].label)).toEqual(['Root of Ash']);

  await set(app, { focusTrail: [{}, { nodes: ['Hub'], steps: 0 }] });
  await expect(crumbs(app)).toHaveText(['Whole network', 'What was shown', 'Hub']);
  await expect(set(app, { focusTrail: [{ nodes: ['Hub'], steps: -1 }] })).rejects.toThrow(/whole number/);
  expect(await idsInView(app)).toEqual(['Hub']);
  await set(app, { focusTrail: [{ nodes: ['Nobody'] }] });
  await expect(app.viewer.locator('.notices')).toContainText('none of the nodes');
  expect(await idsInView(app)).toHaveLength(graph.nodes.length);
});

test('a link, and an element that is attached again, keep the trail', async ({ visit, page }) => {
  await visit.show(groves());
  const top = await visit.scene();
  await set(visit, {
    focusTrail: [
      { nodes: ['Hub'], steps: 2 },
      { nodes: ['Ash 1'], expanded: ['Ash 2'] },
    ],
  });
  const picture = await visit.picture();
  const link = await visit.share();
  await expect(visit.dialog).toContainText('holds the hidden data too');
  await visit.go(link);
  expect(await visit.picture()).toEqual(picture);
  await page.evaluate(async () => {
    const viewer = document.querySelector('chord-link');
    const parent = viewer.parentElement;
    viewer.remove();
    await new Promise((done) => setTimeout(done));
    await parent.appendChild(viewer).ready;
  });
  expect(await visit.picture()).toEqual(picture);
  await visit.press('Whole network');
  await expect.poll(() => visit.scene()).toEqual(top);
});

test('a draft keeps a focus on a network that was cleaned after it was first stored', async ({
  visit,
  page,
  site,
}) => {
  const stored = (store) =>
    page.evaluate(
      (name) =>
        new Promise((done) => {
          indexedDB.open('chordlink').onsuccess = ({ target: { result } }) => {
            const all = result.transaction(name).objectStore(name).getAll();
            all.onsuccess = () => (result.close(), done(all.result.join()));
          };
        }),
      store,
    );
  await visit.show(groves());
  await set(visit, { display: { sizeBy: '@degree' } });
  await expect.poll(() => stored('heads')).toContain('Ash leaf');
  await visit.edit('removeNodes', ['Ash leaf']);
  await set(visit, { focusTrail: [{ nodes: ['Ash 1'] }] });
  await expect.poll(() => stored('tails')).toContain('"focus"');
  const [picture, graph] = [await visit.picture(), await visit.graph()];
  await visit.go(site);
  await visit.press('Restore');
  await expect(crumbs(visit)).toHaveCount(2);
  expect([await visit.picture(), await visit.graph()]).toEqual([picture, graph]);
});

test('a link and an HTML file can leave the hidden data out', async ({ visit, page }) => {
  const unpacked = (data) => gunzipSync(Buffer.from(data, 'base64url')).toString();
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await visit.show(groves());
  await set(visit, { focusTrail: [{ nodes: ['Ash 1'] }] });
  const scene = await visit.scene();
  const whole = await visit.share();
  expect(unpacked(whole.split('.').at(-1))).toContain('Birch');
  await visit.dialog.getByLabel('Leave out the hidden data').check();
  await expect.poll(copied).not.toBe(whole);
  const link = await copied();
  expect(unpacked(link.split('.').at(-1))).not.toMatch(/Birch|Cedar|Hub/);
  await visit.answer('Done');

  await visit.choose('Export', 'Interactive HTML');
  await expect(visit.dialog).toContainText('The file holds the hidden data too');
  await visit.dialog.getByLabel('Leave out the hidden data').check();
  const { text } = await visit.download(() => visit.answer('Download'));
  const json = unpacked(/id="chordlink-document" type="text\/plain">([\w-]+)</.exec(text)[1]);
  expect(json).toContain('Ash leaf');
  expect(json).not.toMatch(/Birch|Cedar|Hub/);
  await visit.go(link);
  expect(await visit.scene()).toEqual(scene);
});

test('the dashboard sets a focus and a filter, and its chart follows the breadcrumb', async ({
  page,
  site,
}) => {
  await page.context().unrouteAll();
  await page.goto(`${site}dashboard.html`);
  const overview = new App(page);
  await expect(page.locator('.column')).toHaveCount(77);
  await page.getByRole('button', { name: /^Myriel:/ }).press('Enter');
  await overview.press('Focus');
  await expect(page.locator('.column')).toHaveCount(11);
  await page.getByRole('slider').fill('5');
  await expectInView(overview, ['Mlle.Baptistine', 'Mme.Magloire', 'Myriel', 'Valjean']);
  await overview.press('Whole network');
  await expect(page.locator('.column')).toHaveCount(77);
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no serious violation in a ${colorScheme} focus`, async ({ visit, page }) => {
    await page.emulateMedia({ colorScheme });
    await visit.show(groves());
    await set(visit, { focusTrail: [{ nodes: ['Hub'] }] });
    await select(visit, 'Ash 2');
    await expect(visit.viewer.getByRole('button', { name: /^Expand/ })).toBeVisible();
    expect(await seriousViolationsIn(page)).toEqual([]);
    await visit.share();
    expect(await seriousViolationsIn(page)).toEqual([]);
  });
}
