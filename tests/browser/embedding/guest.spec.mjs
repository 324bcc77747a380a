import { gmlOf, groves } from '../../support/networks.mjs';
import { App } from '../app.mjs';
import { expect, largeGml, test } from './host.mjs';

const VIEWER = '<chord-link src="groves.gml"></chord-link>';
const BOXED = `<div id="box">${VIEWER}</div><div id="other"></div>`;
const LONG_PAGE = { css: 'body { padding-bottom: 4000px }' };
const scrolled = (page) => page.evaluate(() => scrollY);
const styleBox = (page, style) =>
  page.locator('#box').evaluate((box, given) => Object.assign(box.style, given), style);

/** All of the drawing is in view, and it fills the element in one direction at least. */
async function expectFitted(host) {
  await host.settle();
  const box = await host.viewer.boundingBox();
  const drawn = await host.viewer.locator('svg.picture').evaluate((svg) => {
    const { x, y, width, height } = svg.getBBox();
    return { x, y, width, height };
  });
  expect(
    Math.min(drawn.x, drawn.y, box.width - drawn.x - drawn.width, box.height - drawn.y - drawn.height),
  ).toBeGreaterThanOrEqual(0);
  expect(Math.max(drawn.width / box.width, drawn.height / box.height)).toBeGreaterThan(0.5);
}

test('several on a page share one download and nothing else', async ({ host, page }) => {
  host.files['/two.gml'] = gmlOf(groves({ groups: 2 }));
  await host.open(`${VIEWER}<chord-link src="two.gml" theme="dark"></chord-link>`, {
    css: 'chord-link { height: 420px }',
  });
  const second = Object.assign(new App(page), { viewer: page.locator('chord-link').last() });
  await second.ready();
  const state = () =>
    second.viewer.evaluate((viewer) => [
      viewer.save(),
      viewer.shadowRoot.querySelector('.surface').innerHTML,
    ]);
  const before = await state();
  await host.click(await host.nodeAt('Hub'));
  await page.mouse.wheel(0, -300);
  await host.edit('dissolve', (await host.scene()).clusters[0].id);
  await host.viewer.evaluate((viewer) => viewer.remove());
  await second.settle();
  expect(await state()).toEqual(before);
  await second.edit('dissolve', (await second.scene()).clusters[0].id);
  expect((await second.scene()).clusters).toHaveLength(1);
  expect(host.requests.filter((url) => url.endsWith('.wasm'))).toHaveLength(1);
});

test('it follows its container, in a block, a flex box and a grid', async ({ host, page }) => {
  await host.open(BOXED);
  for (const [display, width, height] of [
    ['block', 1000, 700],
    ['flex', 500, 400],
    ['grid', 360, 640],
  ]) {
    await styleBox(page, { display, width: `${width}px`, height: `${height}px` });
    expect(await host.viewer.boundingBox()).toMatchObject({ width, height });
    await expectFitted(host);
  }
  await styleBox(page, { display: 'flex', width: '1200px', height: '300px' });
  expect(await host.viewer.boundingBox()).toMatchObject({ width: 1200, height: 300 });
});

test('it gets ready in a hidden tab, and fits when that is shown', async ({ host, page }) => {
  await host.open(BOXED, { css: '#box { display: none; width: 700px; height: 500px }' });
  expect((await host.scene()).clusters).toHaveLength(3);
  await styleBox(page, { display: 'block' });
  await expectFitted(host);
  await host.use((viewer) => viewer.flyTo(['Hub']));
  const camera = await host.camera();
  await styleBox(page, { display: 'none' });
  const before = await host.viewer.locator('svg.picture').innerHTML();
  await host.edit('dissolve', (await host.scene()).clusters[0].id);
  await styleBox(page, { display: 'block' });
  await expect.poll(() => host.viewer.locator('svg.picture').innerHTML()).not.toBe(before);
  expect(await host.camera()).toBe(camera);
});

test('a flight asked for in a hidden tab is there when that is shown', async ({ host, page }) => {
  await host.open('<div id="box"><chord-link src="groves.gml" toolbar="none"></chord-link></div>', {
    css: '#box { display: none; width: 700px; height: 500px }',
  });
  await host.use((viewer) => viewer.flyTo(['Ash 1']));
  await styleBox(page, { display: 'block' });
  const disc = (await host.scene()).clusters.find(({ members }) => members.includes('Ash 1'));
  await expect
    .poll(() => host.onScreen(disc))
    .toMatchObject({ x: expect.closeTo(358, 0), y: expect.closeTo(258, 0) });
  expect((await host.onScreen(disc)).k * disc.radius).toBeGreaterThan(50);
});

test('nothing waits for a frame in a browser tab in the background', async ({ host, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.addInitScript(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    window.requestAnimationFrame = () => 1;
  });
  await host.open();
  const views = await host.viewer.evaluate(async (viewer) => {
    await viewer.flyTo(['Hub']);
    const { view } = viewer.save();
    await viewer.fit();
    return [view, viewer.save().view];
  });
  expect(views).toEqual([expect.objectContaining({ radius: expect.any(Number) }), null]);
});

test('the wheel scrolls the page, until Ctrl is held or the viewer has the focus', async ({ host, page }) => {
  await host.open(VIEWER, LONG_PAGE);
  const wheel = async () => {
    const camera = await host.camera();
    await page.mouse.move(60, 200);
    await page.mouse.wheel(0, 40);
    await expect.poll(async () => (await scrolled(page)) > 0 || (await host.camera()) !== camera).toBe(true);
    await host.settle();
    return { zooms: (await host.camera()) !== camera, scrolls: (await scrolled(page)) > 0 };
  };
  await page.keyboard.down('Control');
  expect(await wheel()).toEqual({ zooms: true, scrolls: false });
  await page.keyboard.up('Control');
  await host.click({ x: 60, y: 200 });
  expect(await wheel()).toEqual({ zooms: true, scrolls: false });
  await host.click({ x: 60, y: 800 });
  await host.use((viewer) => (viewer.standalone = true));
  expect(await wheel()).toEqual({ zooms: true, scrolls: false });
  await host.use((viewer) => (viewer.standalone = false));
  expect(await wheel()).toEqual({ zooms: false, scrolls: true });
});

test('keys and swipes are the page’s until the viewer has the focus, which it never takes', async ({
  host,
  page,
}) => {
  await host.open(`<input autofocus>${VIEWER}`, LONG_PAGE);
  await host.use((viewer) => viewer.select(['Hub']));
  await host.hover(await host.nodeAt('Ash 1'));
  const surface = host.viewer.locator('.surface');
  await page.evaluate(() => {
    window.taken = [];
    addEventListener('keydown', (event) => event.defaultPrevented && window.taken.push(event.key));
  });
  const pressAll = async () => {
    for (const key of ['+', '/', 'Escape']) await page.keyboard.press(key);
    return page.evaluate(() => window.taken.splice(0));
  };
  expect(await pressAll()).toEqual([]);
  await expect(page.locator('body > input')).toHaveValue('+/');
  await expect(surface).toHaveCSS('touch-action', 'auto');
  await host.viewer.evaluate((viewer) => viewer.focus());
  await expect(surface).toHaveCSS('touch-action', 'none');
  expect(await pressAll()).toEqual(expect.arrayContaining(['+', '/']));
});

test('the page’s text styles stay out, and its menus stay on top', async ({ host, page }) => {
  await host.open(`<nav></nav>${VIEWER}`, {
    css: `body { text-transform: uppercase; white-space: nowrap; letter-spacing: 4px }
      nav { position: fixed; inset: 0; z-index: 1 }`,
  });
  await expect(host.labels().first()).toHaveCSS('text-transform', 'none');
  const { x, y } = await host.viewer.locator('.toolbar').boundingBox();
  expect(await page.evaluate((at) => document.elementFromPoint(...at).localName, [x + 20, y + 20])).toBe(
    'nav',
  );
});

test('moved or re-attached, it shows the same picture and fetches nothing again', async ({ host, page }) => {
  await host.open(BOXED);
  await host.edit('setView', (await host.scene()).clusters[0].id, 'matrix');
  await host.use((viewer) => (viewer.select(['Hub']), viewer.flyTo(['Ash leaf'])));
  const state = () =>
    host.use((viewer) => [viewer.diagram.scene(), viewer.selection, viewer.save().view.radius.toFixed(4)]);
  const before = await state();
  const isKept = await host.use((viewer) => {
    const { diagram } = viewer;
    document.querySelector('#other').append(viewer);
    return diagram === viewer.diagram;
  });
  expect(isKept).toBe(true);

  const away = await page.evaluate(async () => {
    const viewer = document.querySelector('chord-link');
    let away;
    for (let round = 0; round < 3; round++) {
      viewer.remove();
      await new Promise((later) => setTimeout(later));
      away = [viewer.diagram, viewer.shadowRoot.childElementCount, viewer.data.nodes.length];
      document.querySelector('#box').append(viewer);
      await new Promise((later) => setTimeout(later));
    }
    await viewer.ready;
    return away;
  });
  expect(away).toEqual([undefined, 0, groves().nodes.length]);
  expect(await state()).toEqual(before);
  expect(host.requests.filter((url) => url.endsWith('.gml'))).toHaveLength(1);
  await host.use((viewer) => viewer.fit());
  await host.click(await host.nodeAt('Ash leaf'));
  expect(await host.heard('select')).toEqual([{ nodes: ['Ash leaf'], edges: [] }]);
});

test('removed in the middle of its work, it ends its worker, and starts again when it is back', async ({
  host,
  page,
}) => {
  host.files['/large.gml'] = largeGml();
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...given) {
      postMessage.apply(this, given);
      if (!window.removed) (window.removed = document.querySelector('chord-link')).remove();
    };
  });
  await host.visit('<chord-link src="large.gml"></chord-link>');
  await page.waitForFunction(() => window.removed);
  await expect.poll(() => page.workers().length).toBe(0);
  await page.evaluate(() => document.body.append(window.removed));
  await host.ready();
  expect((await host.scene()).clusters.length).toBeGreaterThan(20);
  expect(await host.heard('error')).toEqual([]);
});

test('200 mounts and removals leave memory flat', async ({ host, page, context }) => {
  test.slow();
  await host.visit('');
  const tools = await context.newCDPSession(page);
  await page.evaluate(() => {
    const { instantiate } = WebAssembly;
    Object.assign(window, { cores: [], viewers: [] });
    WebAssembly.instantiate = async (...given) => {
      const instance = await instantiate(...given);
      window.cores.push(new WeakRef(instance));
      return instance;
    };
  });
  const cycle = (count) =>
    page.evaluate(
      async ([rounds, data]) => {
        for (let round = 0; round < rounds; round++) {
          const viewer = document.body.appendChild(
            Object.assign(document.createElement('chord-link'), { data }),
          );
          window.viewers.push(new WeakRef(viewer));
          // Every fifth goes before it has drawn anything, and the others while they move.
          if (round % 5 === 4) await new Promise((later) => setTimeout(later));
          else await viewer.ready;
          viewer.select(['Hub']);
          void viewer.flyTo(['Hub']);
          viewer.remove();
        }
        window.heard.change.length = 0;
      },
      [count, groves({ groups: 2, size: 5 })],
    );
  const alive = async () => {
    await tools.send('HeapProfiler.collectGarbage');
    return page.evaluate(() =>
      [window.cores, window.viewers].map((all) => all.filter((each) => each.deref()).length),
    );
  };
  const measure = async () => {
    await expect.poll(alive).toEqual([0, 0]);
    return { ...(await tools.send('Memory.getDOMCounters')), ...(await tools.send('Runtime.getHeapUsage')) };
  };
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await cycle(40);
  const warm = await measure();
  await cycle(160);
  const after = await measure();
  console.log(`JavaScript heap after 40 and 200 mounts: ${warm.usedSize} and ${after.usedSize} bytes`);
  expect(await page.evaluate(() => window.cores.length)).toBeGreaterThanOrEqual(160);
  expect(after.nodes).toBeLessThanOrEqual(warm.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(warm.jsEventListeners);
  // The engine goes on compiling for a while. One leaked viewer a round would add tens of megabytes.
  expect(after.usedSize - warm.usedSize).toBeLessThan(1_500_000);
});
