import { groves, membersOf } from '../../support/networks.mjs';
import { expect, test } from './host.mjs';

const NOTHING = { nodes: [], edges: [] };
const picture = (host) => host.viewer.locator('svg.picture').innerHTML();
const selection = (host) => host.viewer.evaluate((viewer) => viewer.selection.nodes);
const homeOf = ({ clusters }, id) => clusters.find(({ members }) => members.includes(id));
const background = (host) => host.viewer.locator('.viewer');

test('edits through `diagram` repaint, and are announced', async ({ host }) => {
  await host.open();
  expect(await host.heard('change')).toEqual([{ cause: 'open' }]);
  const [before, { id }] = [await picture(host), homeOf(await host.scene(), 'Ash 1')];
  await host.edit('setView', id, 'collapsed');
  expect(await picture(host)).not.toBe(before);
  await expect(host.labels().getByText('Ash 3', { exact: true })).toHaveCount(0);
  expect(await host.heard('change')).toEqual([{ cause: 'edit' }]);
  await host.edit('undo');
  await expect(host.labels().getByText('Ash 3', { exact: true })).toHaveCount(1);
  expect(await host.viewer.evaluate((viewer) => viewer.diagram === viewer.diagram)).toBe(true);

  await host.edit('dispose');
  expect(await host.viewer.evaluate((viewer) => viewer.diagram)).toBeUndefined();
  await expect(host.labels()).toHaveCount(0);
});

test('labels, toolbar and readonly work as attributes and as properties', async ({ host }) => {
  await host.open('<chord-link src="groves.gml" labels="none" toolbar="none" readonly></chord-link>');
  const state = (viewer) => [viewer.labels, viewer.toolbar, viewer.readOnly];
  expect(await host.use(state)).toEqual(['none', false, true]);
  await expect(host.labels()).toHaveCount(0);
  await expect(host.viewer.locator('.toolbar')).toBeHidden();
  const dragHub = async () => {
    const [scene, hub] = [await host.scene(), await host.nodeAt('Hub')];
    await host.drag(hub, { x: hub.x + 15, y: hub.y + 10 });
    return JSON.stringify(await host.scene()) !== JSON.stringify(scene);
  };
  expect(await dragHub()).toBe(false);

  await host.use((viewer) => Object.assign(viewer, { labels: 'all', toolbar: true, readOnly: false }));
  expect(await host.use(state)).toEqual(['all', true, false]);
  await expect(host.viewer).not.toHaveAttribute('readonly');
  await expect(host.labels()).toHaveCount(groves().nodes.length);
  await expect(host.viewer.locator('.toolbar')).toBeVisible();
  expect(await dragHub()).toBe(true);

  await host.use((viewer) => viewer.setAttribute('labels', 'some'));
  expect(await host.use((viewer) => viewer.labels)).toBe('auto');
});

test('display settings hold for whatever is opened, and win over a document’s', async ({ host }) => {
  await host.visit('<chord-link color-by="kind"></chord-link>');
  await host.use((viewer, data) => Object.assign(viewer, { data, display: { labelBy: 'height' } }), groves());
  await expect(host.viewer.locator('.legend')).toContainText('Birch');
  await expect(host.labels().getByText('12', { exact: true })).toHaveCount(3);
  await host.use((viewer) => {
    const saved = viewer.save();
    viewer.document = { ...saved, display: { ...saved.display, colorBy: 'height', minWeight: 2 } };
  });
  expect(await host.use((viewer) => viewer.display)).toMatchObject({ colorBy: 'kind', minWeight: 2 });
  await host.heard('change');
  await host.use((viewer) => viewer.removeAttribute('color-by'));
  await expect(host.viewer.locator('.legend')).toBeHidden();
  expect(await host.heard('change')).toEqual([{ cause: 'display' }]);
});

test('a file’s colours and sizes are used when it opens, but not over a host’s or a document’s', async ({
  host,
}) => {
  await host.visit('<chord-link></chord-link>');
  const file =
    'graph [ node [ id 1 color "red" size 40 ] node [ id 2 color "blue" size 10 ] edge [ source 1 target 2 ] ]';
  const open = (source) => host.use((viewer, given) => viewer.open(given).then(() => viewer.display), source);
  expect(await open(file)).toMatchObject({ colorBy: 'color', sizeBy: 'size' });
  await expect(host.viewer.locator('.base .node[fill="#ff0000"]')).toHaveCount(1);
  await host.viewer.getByRole('button', { name: 'Display' }).click();
  await host.viewer.getByLabel('Size by').selectOption('');
  const saved = await host.use((viewer) => viewer.save());
  expect(await open(saved)).toMatchObject({ colorBy: 'color', sizeBy: '' });
  expect(await open({ ...saved, display: undefined })).toMatchObject({ colorBy: '', sizeBy: '' });
  await host.use((viewer) => viewer.setAttribute('size-by', ''));
  expect(await open(file)).toMatchObject({ colorBy: 'color', sizeBy: '' });
});

test('what is set before the element is defined takes effect', async ({ host, page }) => {
  await host.visit('<chord-link src="groves.gml"></chord-link>', { script: '' });
  await host.viewer.evaluate(
    (viewer, data) => Object.assign(viewer, { data, labels: 'none', readOnly: true }),
    groves({ groups: 2 }),
  );
  await page.evaluate(() => import('./element.js').then(() => {}));
  await host.ready();
  expect((await host.scene()).clusters).toHaveLength(2);
  await expect(host.viewer).toHaveAttribute('readonly');
  await expect(host.labels()).toHaveCount(0);
  expect(host.requests).not.toContain(`${host.url}groves.gml`);
});

test('a saved document reopens as the same picture, from a property or an address', async ({ host }) => {
  await host.open();
  await host.edit('setView', homeOf(await host.scene(), 'Ash 1').id, 'matrix');
  await host.use((viewer) => viewer.flyTo(['Birch 1']));
  const [scene, camera] = [await host.scene(), (await host.camera()).split(' ').map(Number)];
  const saved = (host.files['/saved.json'] = await host.use((viewer) => JSON.stringify(viewer.document)));
  for (const given of [{ document: saved }, { document: JSON.parse(saved) }, { src: 'saved.json' }]) {
    await host.visit('<chord-link></chord-link>');
    await host.use((viewer, properties) => Object.assign(viewer, properties), given);
    expect(await host.scene()).toEqual(scene);
    expect((await host.camera()).split(' ').map(Number)).toEqual(
      camera.map((part) => expect.closeTo(part, 4)),
    );
  }
});

test('new data keeps the positions, clusters, view and selection of what remains', async ({ host }) => {
  await host.open();
  await host.edit('renameCluster', homeOf(await host.scene(), 'Ash 1').id, 'Ashes');
  await host.use((viewer) => viewer.select(['Hub', 'Birch 6']));
  const [before, camera] = [await host.scene(), await host.camera()];
  const { nodes, edges } = groves();
  const stays = (id) => id !== 'Birch 6' && id !== 'Cedar leaf';
  await host.use((viewer, data) => (viewer.data = data), {
    nodes: [{ id: 'Sapling' }, ...nodes.filter(({ id }) => stays(id)).reverse()],
    edges: [
      ...edges.filter((edge) => stays(edge.source) && stays(edge.target)),
      { source: 'Ash leaf', target: 'Sapling' },
    ],
  });
  const after = await host.scene();
  const outline = ({ id, name, x, y, radius, members }) => ({
    id,
    name,
    x,
    y,
    radius,
    members: members.filter(stays).sort(),
  });
  expect(after.clusters.map(outline)).toEqual(before.clusters.map(outline));
  expect(after.nodes).toEqual(expect.arrayContaining(before.nodes.filter(({ id }) => stays(id))));
  expect(after.nodes.map(({ id }) => id)).toContain('Sapling');
  expect(await host.camera()).toBe(camera);
  expect(await host.heard('select')).toEqual([{ nodes: ['Hub'], edges: [] }]);
});

test('a click and a drag outlast new data that renumbers their node', async ({ host }) => {
  await host.open();
  const { nodes, edges } = groves();
  const send = (order) => host.use((viewer, data) => (viewer.data = data), { nodes: order, edges });
  await host.hold(await host.nodeAt('Hub'));
  await send(nodes.toReversed());
  await host.release();
  expect(await selection(host)).toEqual(['Hub']);

  const from = await host.nodeAt('Ash leaf');
  await host.hold(from, { x: from.x + 10, y: from.y });
  await send(nodes);
  await host.hover({ x: from.x + 30, y: from.y });
  await host.release();
  expect((await host.nodeAt('Ash leaf')).x - from.x).toBeCloseTo(30, 0);
});

test('a fitted view takes in new nodes that lie outside it', async ({ host }) => {
  await host.open(undefined, { css: 'chord-link { width: 500px }' });
  await host.use((viewer, data) => (viewer.data = data), groves({ groups: 9 }));
  const box = await host.viewer.boundingBox();
  const { nodes } = await host.scene();
  for (const axis of ['x', 'y']) {
    const sorted = nodes.toSorted((a, b) => a[axis] - b[axis]);
    expect((await host.onScreen(sorted[0]))[axis]).toBeGreaterThan(box[axis]);
    expect((await host.onScreen(sorted.at(-1)))[axis]).toBeLessThan(
      box[axis] + (axis === 'x' ? box.width : box.height),
    );
  }
});

test('data may be read, changed in place and set again', async ({ host }) => {
  await host.open();
  const before = await host.scene();
  await host.use((viewer) => {
    const { data } = viewer;
    data.nodes.unshift({ id: 'Sapling' });
    data.edges.splice(0, 1, { source: 'Sapling', target: 'Ash leaf' });
    viewer.data = data;
  });
  const after = await host.scene();
  expect(after.nodes).toEqual(expect.arrayContaining(before.nodes));
  expect(after.clusters.map(({ members }) => members.sort())).toEqual(
    before.clusters.map(({ members }) => members.sort()),
  );
});

test('data that is set with a document builds on it, however often it is set', async ({ host }) => {
  await host.open();
  await host.edit('dissolve', homeOf(await host.scene(), 'Ash 1').id);
  const [saved, before] = [await host.use((viewer) => viewer.save()), await host.scene()];
  await host.visit('<chord-link></chord-link>');
  await host.use(
    async (viewer, [document, data]) => {
      viewer.document = document;
      for (let round = 0; round < 20; round++) {
        viewer.data = { ...data, nodes: [...data.nodes, { id: `Seed ${round}` }] };
        await new Promise((later) => setTimeout(later, round % 3));
      }
    },
    [saved, groves()],
  );
  const after = await host.scene();
  expect(after.clusters).toHaveLength(2);
  expect(after.nodes).toEqual([...before.nodes, expect.objectContaining({ id: 'Seed 19' })]);
  expect(await host.heard('error')).toEqual([]);
});

test('hovering and clicking fire events that name nodes and edges', async ({ host }) => {
  await host.open();
  await host.hover(await host.nodeAt('Ash 1'));
  expect((await host.heard('hover')).at(-1)).toEqual({ nodes: ['Ash 1'], edges: [] });
  await host.hover({ x: 700, y: 800 });
  expect(await host.heard('hover')).toEqual([NOTHING]);

  const twig = groves().edges.findIndex(({ target }) => target === 'Ash leaf');
  const { x1, y1, x2, y2 } = (await host.scene()).links.find(({ edges }) => edges.includes(twig));
  await host.click(await host.onScreen({ x: (x1 + 2 * x2) / 3, y: (y1 + 2 * y2) / 3 }));
  const [picked] = await host.heard('select');
  expect({ ...picked, nodes: picked.nodes.toSorted() }).toEqual({
    nodes: ['Ash 1', 'Ash leaf'],
    edges: [twig],
  });
  // A host that hands the event back leaves the edge selected.
  await host.use((viewer, { nodes }) => viewer.select(nodes), picked);
  expect(await host.use((viewer) => viewer.selection)).toEqual(picked);
  await host.page.keyboard.press('Escape');
  expect(await host.heard('select')).toEqual([NOTHING]);
});

test('select, highlight and selectPath show, and fire no event', async ({ host }) => {
  await host.open();
  const base = host.viewer.locator('.base');
  await host.use((viewer) => viewer.highlight(['Ash 1', 'nobody']));
  await expect(base).not.toHaveCSS('opacity', '1');
  await host.use((viewer) => viewer.highlight(null));
  await expect(base).toHaveCSS('opacity', '1');

  await host.use((viewer) => viewer.select(new Set(['Hub', 'nobody'])));
  expect(await selection(host)).toEqual(['Hub']);
  await expect(host.viewer.getByRole('heading', { name: 'Hub' })).toBeVisible();
  expect(await host.use((viewer) => viewer.selectPath('Ash leaf', 'Hub'))).toEqual([
    'Ash leaf',
    'Ash 1',
    'Ash 2',
    'Hub',
  ]);
  expect(await host.use((viewer) => viewer.selectPath('Hub', 'nobody'))).toEqual([]);
  await host.use((viewer) => viewer.select([]));
  expect(await selection(host)).toEqual([]);
  expect([...(await host.heard('select')), ...(await host.heard('hover'))]).toEqual([]);
});

test('flyTo resolves with the nodes in view, and fit goes back', async ({ host, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await host.visit('<chord-link toolbar="none"></chord-link>');
  await host.use((viewer, data) => (viewer.data = data), groves({ groups: 12 }));
  const [fitted, far] = [await host.camera(), await host.nodeAt('Oak 1')];
  await host.viewer.evaluate((viewer, ids) => viewer.flyTo(ids), membersOf('Oak'));
  const [near, box] = [
    await host.onScreen(homeOf(await host.scene(), 'Oak 1')),
    await host.viewer.boundingBox(),
  ];
  expect(near.k).toBeGreaterThan(far.k);
  expect([near.x, near.y]).toEqual([
    expect.closeTo(box.x + box.width / 2, 0),
    expect.closeTo(box.y + box.height / 2, 0),
  ]);
  await host.viewer.evaluate((viewer) => viewer.fit());
  expect(await host.camera()).toBe(fitted);
});

test('calls made before the picture is there are meant for it', async ({ host, page }) => {
  await host.visit('');
  await page.evaluate(async () => {
    const viewer = Object.assign(document.createElement('chord-link'), { src: 'groves.gml' });
    viewer.select(['Hub']);
    const flown = viewer.flyTo(['Ash leaf']);
    document.body.append(viewer);
    await flown;
  });
  expect(await selection(host)).toEqual(['Hub']);
  expect(await host.use((viewer) => viewer.save().view)).not.toBeNull();
});

test('the theme is the page’s colour scheme, unless it is set', async ({ host, page }) => {
  const [light, dark] = ['rgb(255, 255, 255)', 'rgb(20, 22, 27)'];
  await page.emulateMedia({ colorScheme: 'dark' });
  await host.open(undefined, { css: '.follows { color-scheme: light dark }' });
  await expect(background(host)).toHaveCSS('background-color', light);
  const disc = host.viewer.locator('svg.picture .disc').first();
  const fill = await disc.getAttribute('fill');
  await page.evaluate(() => document.body.classList.add('follows'));
  await expect(background(host)).toHaveCSS('background-color', dark);
  await expect(disc).not.toHaveAttribute('fill', fill);
  await host.use((viewer) => (viewer.theme = 'light'));
  await expect(background(host)).toHaveCSS('background-color', light);
  await expect(disc).toHaveAttribute('fill', fill);
});

test('CSS custom properties reach the picture, also when they change later', async ({ host, page }) => {
  const names = ['background', 'text', 'node', 'link', 'disc', 'accent', 'panel', 'muted'];
  const colorOf = (name) => `rgb(${names.indexOf(name) + 1}, 99, 99)`;
  const colors = names.map((name) => `--chordlink-${name}: ${colorOf(name)};`).join('');
  await host.open(undefined, {
    css: `.brand { ${colors} --chordlink-label-size: 15px; font-family: monospace }`,
  });
  await host.use((viewer) => viewer.select(['Hub']));
  await page.evaluate(() => document.body.classList.add('brand'));
  await expect(host.viewer.locator('svg.labels')).toHaveAttribute('font-size', '15');
  await expect(host.viewer.locator('svg.labels')).toHaveAttribute('font-family', 'monospace');
  for (const name of ['text', 'node', 'link', 'disc', 'accent'])
    await expect.poll(() => host.viewer.locator('.surface').innerHTML(), name).toContain(colorOf(name));
  await expect(background(host)).toHaveCSS('background-color', colorOf('background'));
  await expect(host.viewer.locator('.details')).toHaveCSS('background-color', colorOf('panel'));
  await expect(host.viewer.locator('.hint')).toHaveCSS('color', colorOf('muted'));
});

test('`links` chooses the style of what opens, and switches the picture in view', async ({ host }) => {
  const styles = (viewer) => [viewer.links, viewer.diagram.links];
  await host.open('<chord-link src="groves.gml" links="routed"></chord-link>');
  expect(await host.use(styles)).toEqual(['routed', 'routed']);
  await host.heard('change');

  await host.use((viewer) => (viewer.links = 'straight'));
  expect(await host.use(styles)).toEqual(['straight', 'straight']);
  expect(await host.heard('change')).toEqual([{ cause: 'edit' }]);
  const straight = await host.use((viewer) => viewer.save());
  await host.edit('undo');
  expect(await host.use(styles)).toEqual(['straight', 'routed']);

  // A named style wins over a document's, and `auto` does not.
  await host.use((viewer, document) => void Object.assign(viewer, { links: 'routed', document }), straight);
  expect(await host.use(styles)).toEqual(['routed', 'routed']);
  await host.use((viewer, document) => void Object.assign(viewer, { links: null, document }), straight);
  expect(await host.use(styles)).toEqual(['auto', 'straight']);
});

test('new data keeps a routed picture routed, with its rings in their places', async ({ host }) => {
  await host.open('<chord-link src="groves.gml" links="routed"></chord-link>');
  const places = async () => (await host.scene()).clusters.map(({ x, y }) => [x, y]);
  const before = await places();
  await host.use((viewer) => {
    const { data } = viewer;
    viewer.data = { ...data, edges: [...data.edges, { source: 'Ash 5', target: 'Cedar 6' }] };
  });
  expect(await host.use((viewer) => viewer.diagram.links)).toBe('routed');
  expect(await places()).toEqual(before);
});
