// A link shows what its sender saw: the selection, the camera, and named views.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { groves, membersOf } from '../support/networks.mjs';
import { violationsIn } from './axe.mjs';
import { expect, test, Visit } from './visit.mjs';

const MARKUP = '<img src=x onerror="window.hacked=1"> & </script><b>bold</b>';
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const kinds = (...values) => [{ of: 'nodes', by: 'kind', values }];
const use = (visit, act, given) => visit.viewer.evaluate(act, given);
const bar = (visit) => visit.viewer.getByRole('region', { name: 'Views' });
const caption = (visit) => bar(visit).locator('.current');
const names = (visit) => use(visit, (viewer) => viewer.views.map(({ name }) => name));
const documentIn = (link) => gunzipSync(Buffer.from(link.split('.').at(-1), 'base64url')).toString();
const seen = (visit) =>
  use(visit, (viewer) => ({
    index: viewer.viewIndex,
    selected: viewer.selection.nodes,
    filters: viewer.display.filters,
    foci: viewer.focusTrail.length,
  }));
const SEEN = [
  { index: 0, selected: ['Ash 1'], filters: [], foci: 0 },
  { index: 1, selected: [], filters: kinds('Birch', 'hub'), foci: 0 },
  { index: 2, selected: ['Cedar 2'], filters: [], foci: 1 },
];
const arrives = (visit, index) => expect.poll(() => seen(visit)).toEqual(SEEN[index]);

async function expectInView(visit, ids) {
  await expect(async () => {
    const [room, foot] = [
      await visit.viewer.boundingBox(),
      await visit.viewer.locator('.slot.footer').boundingBox(),
    ];
    for (const id of ids) {
      const { x, y } = await visit.nodeAt(id);
      expect([id, x > room.x, x < room.x + room.width, y > room.y, y < foot.y]).toEqual([
        id,
        true,
        true,
        true,
        true,
      ]);
    }
  }).toPass();
}

async function describe(visit, name, text) {
  await visit.viewer.getByLabel('Name of the view').fill(name);
  await visit.viewer.getByLabel('Caption of the view').fill(text);
}

async function set(visit, properties, selected = []) {
  await use(visit, (viewer, given) => Object.assign(viewer, given).ready, properties);
  await use(visit, (viewer, ids) => viewer.select(ids), selected);
}

/** A close look with a selection, a filtered picture, and a focus. */
async function makeViews(visit) {
  await visit.show(groves({ placed: true }));
  for (const tree of ['Ash', 'Birch', 'Cedar']) await visit.edit('cluster', membersOf(tree));
  await set(visit, {}, ['Ash 1']);
  await use(visit, (viewer) => viewer.flyTo(['Ash 1']));
  await visit.share();
  await visit.answer('Add views');
  await describe(visit, 'Ashes', MARKUP);
  await set(visit, { display: { filters: kinds('Birch', 'hub') } });
  await use(visit, (viewer) => viewer.fit());
  await visit.press('Add view');
  await describe(visit, 'Birches', 'Only these.');
  await set(visit, { display: { filters: [] }, focusTrail: [{ nodes: ['Cedar 2'] }] }, ['Cedar 2']);
  await visit.press('Add view');
  await describe(visit, 'Cedars', 'A focus.');
  await visit.press('Done');
}

test('each kind of selection comes back, and tells no host', async ({ visit }) => {
  await visit.showEveryView();
  const saved = await use(visit, (viewer) => viewer.save());
  const birches = (await visit.scene()).clusters[1].members;
  expect(saved).not.toHaveProperty('selection');
  for (const [selection, picked] of [
    [{ kind: 'nodes', nodes: ['Hub', 'Ash 2'] }, { edges: [] }],
    [{ kind: 'edge', nodes: ['Ash 1', 'Ash leaf'], bundle: false }, { edges: [expect.any(Number)] }],
    [{ kind: 'edge', nodes: ['Birch 1', 'Birch 2'], directed: true }, { edges: [expect.any(Number)] }],
    [{ kind: 'cluster', nodes: birches }, { cluster: 'c2' }],
    [
      { kind: 'path', nodes: ['Ash leaf', 'Ash 1', 'Ash 2'] },
      { edges: [expect.any(Number), expect.any(Number)] },
    ],
  ]) {
    const opened = await use(
      visit,
      async (viewer, given) => {
        let events = 0;
        viewer.addEventListener('chordlink-select', () => events++);
        await viewer.open(given);
        return { events, picked: viewer.selection, saved: viewer.save() };
      },
      { ...saved, selection },
    );
    expect(opened).toMatchObject({ events: 0, picked, saved: { version: 3, selection } });
  }
});

test('a plain link shows a phone the selection and all that a wide window showed', async ({
  visit,
  page,
}) => {
  await visit.show(groves({ placed: true }));
  await visit.click(await visit.nodeAt('Hub'));
  await visit.press('Zoom out');
  await visit.drag({ x: 700, y: 120 }, { x: 330, y: 120 });
  const link = await visit.share();
  await page.setViewportSize(PHONE.viewport);
  await visit.go(link);
  expect((await seen(visit)).selected).toEqual(['Hub']);
  await expectInView(visit, ['Hub', 'Ash leaf', 'Birch leaf', 'Cedar leaf']);
});

test('views are made, changed and undone, and outlast changes to the network', async ({ visit, page }) => {
  await makeViews(visit);
  await use(visit, (viewer) => viewer.showView(1));
  await arrives(visit, 1);
  await visit.press('Edit views');
  expect(await violationsIn(page, ['chord-link', '.views'])).toEqual([]);
  await visit.viewer.getByLabel('Caption of the view').pressSequentially(' r f -');
  await visit.press('Earlier');
  expect(await names(visit)).toEqual(['Birches', 'Ashes', 'Cedars']);
  await set(visit, {}, ['Hub']);
  await visit.press('Update');
  const [first] = await use(visit, (viewer) => viewer.save().views);
  expect(first).toMatchObject({ caption: expect.stringContaining('r f -'), selection: { nodes: ['Hub'] } });
  await visit.press('Delete');
  expect(await names(visit)).toEqual(['Ashes', 'Cedars']);
  for (let step = 0; step < 4; step++) await visit.press('Undo');
  expect(await use(visit, (viewer) => viewer.views[1])).toEqual({ name: 'Birches', caption: 'Only these.' });
  await visit.press('Done');

  await visit.edit('removeNodes', ['Birch leaf']);
  await use(visit, (viewer) => {
    viewer.data = { ...viewer.data, nodes: viewer.data.nodes.toReversed() };
    return viewer.ready.then(() => viewer.diagram.autoCluster());
  });
  for (const index of [2, 1, 0]) {
    await use(visit, (viewer, at) => viewer.showView(at), index);
    await arrives(visit, index);
    await expectInView(visit, SEEN[index].selected);
  }

  await set(visit, { focusTrail: [{ nodes: ['Hub'] }] });
  await visit.pick(await visit.download(() => visit.press('Save')));
  await expect.poll(() => seen(visit)).toMatchObject({ index: -1, foci: 1 });
  await set(visit, { focusTrail: [] });

  // Unsaved work comes back as it was left, and not on its first view.
  await set(visit, {}, ['Hub']);
  await visit.edit('moveNode', 'Hub', 3, 4);
  await visit.choose('Open', 'Les Misérables');
  await visit.shows('2 nodes');
  await expect(bar(visit)).toBeHidden();
  await page.reload();
  await visit.press('Restore');
  await expect.poll(() => seen(visit)).toMatchObject({ index: -1, selected: ['Hub'] });
  expect(await names(visit)).toHaveLength(3);
});

test('a reader steps through views in the page, the iframe and the HTML file, also by touch', async ({
  visit,
  page,
  site,
  browser,
}, info) => {
  test.slow();
  await makeViews(visit);
  const focused = await visit.scene();
  const link = await visit.share();
  const file = info.outputPath('views.html');
  writeFileSync(file, (await visit.download(() => visit.answer('Download as HTML'))).bytes);
  const framed = link.replace('#', 'embed.html?readonly&toolbar=none#');

  const phone = await browser.newContext({ ...PHONE, reducedMotion: 'reduce' });
  const small = new Visit(await phone.newPage());
  for (const address of [link, framed, pathToFileURL(file).href]) {
    await visit.go(address);
    await arrives(visit, 0);
    await expect(caption(visit).locator('p')).toHaveText(MARKUP);
    await expect(bar(visit).locator('img, b')).toHaveCount(0);
    // A frame takes keys once it has the focus.
    if (address === framed) await caption(visit).click();
    await page.keyboard.press('ArrowRight');
    await arrives(visit, 1);
    await expect(bar(visit).locator('[aria-live]')).toHaveText('View 2 of 3: Birches. Only these.');
    await visit.press('Next view');
    await arrives(visit, 2);
    expect(await visit.scene()).toEqual(focused);
    const asksToStay = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
    expect(await page.evaluate(asksToStay)).toBe(false);
    await expect(bar(visit).getByRole('button', { name: 'Edit views' })).toHaveCount(
      address === framed ? 0 : 1,
    );

    await small.go(address);
    await expectInView(small, membersOf('Ash'));
    await bar(small).getByRole('button', { name: 'Next view' }).tap();
    await arrives(small, 1);
  }
  const touch = await phone.newCDPSession(small.page);
  const { y } = await caption(small).boundingBox();
  for (const [type, x] of [['touchStart', 60], ['touchMove', 140], ['touchMove', 260], ['touchEnd']])
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: y + 10 }] : [] });
  await arrives(small, 0);
  await phone.close();

  await visit.go(`${site}#${link.split('#')[1]}`);
  expect(await violationsIn(page, ['chord-link', '.views'])).toEqual([]);
  const back = bar(visit).getByRole('button', { name: 'Back to this view' });
  await expect(back).toBeHidden();
  const start = await visit.nodeAt('Ash 1');
  await visit.press('Zoom out');
  await back.click();
  await expect.poll(async () => (await visit.nodeAt('Ash 1')).k).toBeCloseTo(start.k, 3);
  await expect(back).toBeHidden();
});

test('a host steps through views, which glide unless motion is reduced', async ({ visit, page }) => {
  await makeViews(visit);
  await use(visit, (viewer) => {
    const own = Object.assign(document.createElement('chord-link'), {
      toolbar: false,
      readOnly: true,
      document: viewer.save(),
    });
    window.heard = [];
    own.addEventListener('chordlink-select', () => window.heard.push('select'));
    own.addEventListener('chordlink-view', ({ detail }) => {
      window.heard.push(detail.name);
      window.echo = own.showView(detail.index);
    });
    // Time goes by frames, so that a busy machine sees as many steps of a flight.
    let now = performance.now();
    const tick = () => {
      now += 20;
      requestAnimationFrame(tick);
    };
    performance.now = () => now;
    tick();
    viewer.before(own);
    viewer.hidden = true;
    return own.ready;
  });
  const camerasTo = (index) =>
    use(
      visit,
      async (viewer, at) => {
        const surface = viewer.shadowRoot.querySelector('.surface');
        const cameras = new Set();
        new MutationObserver(() => cameras.add(surface.dataset.camera)).observe(surface, {
          attributes: true,
        });
        await viewer.showView(at);
        await window.echo;
        return cameras.size;
      },
      index,
    );
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await camerasTo(1)).toBeGreaterThan(3);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await camerasTo(0)).toBeLessThan(4);
  await use(visit, (viewer) => viewer.showView(7));
  await arrives(visit, 0);
  expect(await page.evaluate(() => window.heard)).toEqual(['Ashes', 'Birches', 'Ashes']);
});

test('leaving hidden data out keeps what any view shows, and nothing else', async ({ visit, page }) => {
  const graph = groves({ placed: true });
  for (const edge of graph.edges) edge.attributes = { date: ['2011-01-01', '2012-02-02', '2013-03-03'] };
  const year = (at) => ({ by: 'date', from: at, to: at });
  await visit.show(graph);
  await set(visit, { display: { filters: kinds('Ash'), time: year('2011') } }, ['Ash 1', 'Cedar 1']);
  await visit.press('Display');
  await visit.press('Add views');
  await describe(visit, 'First', '');
  await set(visit, { display: { filters: kinds('Birch', 'Secret'), time: year('2012') } });
  await set(visit, { focusTrail: [{ nodes: ['Birch 1'], steps: 2 }] });
  await visit.press('Add view');
  await visit.share();
  await visit.dialog.getByLabel('Leave out the hidden data').check();
  const field = visit.dialog.getByLabel('Link', { exact: true });
  await expect(visit.dialog).toContainText('Copied');
  const link = await field.inputValue();
  const text = documentIn(link);
  for (const secret of ['Cedar', 'Hub', 'leaf', 'Secret', '2013-03']) expect(text).not.toContain(secret);
  for (const { source, attributes } of JSON.parse(text).graph.edges)
    expect(attributes.date).toEqual([source.startsWith('Ash') ? '2011-01-01' : '2012-02-02']);

  await visit.go(link);
  expect((await seen(visit)).selected).toEqual(['Ash 1']);
  const labels = () => use(visit, (viewer) => viewer.toSVG({ area: 'all' }));
  expect(await labels()).toContain('Ash 3');
  expect(await labels()).not.toContain('Birch 3');
  await page.keyboard.press('PageDown');
  await expect
    .poll(() => use(visit, (viewer) => viewer.diagram.graph.nodes.map(({ id }) => id)))
    .toEqual(membersOf('Birch'));
});

test('damaged views and selections never stop a document from opening', async ({ visit }) => {
  const saved = JSON.parse(readFileSync(new URL('../fixtures/v2/document.json', import.meta.url), 'utf8'));
  const huge = { box: { left: -1e300, top: 0, right: 1e300, bottom: 1 }, anchors: [3, ['Hub']] };
  for (const damage of [
    { views: 'many', selection: 7 },
    { views: [null, 3, []], selection: { kind: 'path', nodes: ['Hub', {}, 'Nobody'] } },
    { selection: { kind: 'edge', nodes: ['Hub'] } },
    { views: [{ name: 4, caption: {}, camera: huge, display: { filters: 1 }, selection: { nodes: 1 } }] },
    { views: [{ camera: { box: {} }, focus: [{ nodes: 5, part: 1 }], fingerprint: 'x' }] },
  ]) {
    await use(visit, (viewer, given) => viewer.open(given), { ...saved, view: null, ...damage });
    await expectInView(visit, ['Hub', 'Ash leaf']);
  }
  expect(await names(visit)).toEqual(['View 1']);
});
