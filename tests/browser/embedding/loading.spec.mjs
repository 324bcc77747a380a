import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { gmlOf, groves } from '../../support/networks.mjs';
import { writeCsv, writeGraphml, writeJson, writePajek } from '../../support/write-formats.mjs';
import { expect, largeGml, test, watchWorkers } from './host.mjs';

const CORS = { headers: { 'access-control-allow-origin': '*' } };
const LARGE = '<chord-link src="large.gml"></chord-link>';
const alertOf = (host) => host.viewer.getByRole('alert');

test('two lines show the automatic picture, drawn by the time `ready` resolves', async ({ host, page }) => {
  await host.visit('<chord-link src="groves.gml"></chord-link>', { script: '' });
  const drawn = await page.evaluate(async () => {
    await import('./element.js');
    const viewer = document.querySelector('chord-link');
    await viewer.ready;
    return [...viewer.shadowRoot.querySelectorAll('svg.labels text')].map((text) => text.textContent);
  });
  expect(drawn).toEqual(expect.arrayContaining(['Hub', 'Ash 1', 'Cedar leaf']));
  expect((await host.scene()).clusters.map(({ view }) => view)).toEqual(['chord', 'chord', 'chord']);
  expect(await host.viewer.boundingBox()).toMatchObject({ width: 1424, height: 560 });
});

for (const [name, write] of Object.entries({ 'groves.gml': gmlOf, 'groves.csv': writeCsv })) {
  test(`the first picture of ${name} takes at most 400 kB gzipped, all from the page’s own host`, async ({
    host,
  }) => {
    host.files[`/${name}`] = write(groves());
    await host.open(`<chord-link src="${name}"></chord-link>`);
    expect(host.requests.filter((url) => !url.startsWith(host.url))).toEqual([]);
    const ours = host.requests.map((url) => new URL(url).pathname).filter((path) => !(path in host.files));
    expect(ours).toEqual(expect.arrayContaining(['/element.js', '/core.wasm']));
    const sizes = ours.map(
      (path) => gzipSync(readFileSync(new URL(`../../../dist${path}`, import.meta.url))).length,
    );
    const total = sizes.reduce((sum, size) => sum + size);
    console.log(`First picture of ${name}: ${total} bytes gzipped in ${ours.length} files`);
    expect(total).toBeLessThanOrEqual(400_000);
  });
}

test('panels load on first use, and one that cannot says so', async ({ host, page }) => {
  await host.open();
  await page.route('**/tab-*.js', (route) => route.abort());
  await host.viewer.getByRole('button', { name: 'Table' }).click();
  await expect(host.viewer.getByRole('alert')).toContainText('could not be loaded');
  host.requests.length = 0;
  await host.use((viewer) => viewer.select(['Hub']));
  await expect(host.viewer.getByRole('region', { name: 'Details' })).toContainText('3 neighbours');
  await expect(host.viewer.evaluate((viewer) => viewer.toSVG())).resolves.toContain('<svg');
  expect(host.requests.some((url) => url.includes('exports'))).toBe(true);
});

test('other formats load on demand, under the strict policy', async ({ host }) => {
  await host.open();
  const graph = groves({ groups: 2 });
  for (const write of [writeCsv, writeGraphml, writeJson, writePajek]) {
    host.files[`/${write.name}`] = write(graph);
    host.requests.length = 0;
    await host.use((viewer, src) => (viewer.src = src), write.name);
    expect(await host.viewer.evaluate((viewer) => viewer.data.edges.length)).toBe(graph.edges.length);
    expect(host.requests.some((url) => url.endsWith('.js'))).toBe(true);
  }
});

test('panels, gestures and exports break no rule of the strict policy', async ({ host, page }) => {
  await host.open('<chord-link src="groves.gml" color-by="label"></chord-link>');
  await host.click(await host.nodeAt('Ash 1'));
  await expect(host.viewer.getByRole('region', { name: 'Details' })).toBeVisible();
  const openers = await host.viewer.locator('.toolbar button[aria-expanded]:visible').all();
  expect(openers.length).toBeGreaterThan(1);
  for (const opener of openers) await opener.click();
  await page.keyboard.press('Escape');
  const files = await host.viewer.evaluate(async (viewer) => [
    await viewer.toSVG(),
    (await viewer.toPNG()).type,
  ]);
  expect(files).toEqual([expect.stringMatching(/<svg.*>Hub</s), 'image/png']);
  await host.settle();
  expect(host.requests.filter((url) => !url.startsWith(host.url))).toEqual([]);
});

test('a large file gives one picture from its own origin, another origin, or with no worker', async ({
  host,
  page,
}) => {
  host.files['/large.gml'] = largeGml();
  const jobsDone = await watchWorkers(page);
  await host.open(LARGE);
  const scene = await host.scene();
  expect(scene.clusters.length).toBeGreaterThan(20);
  expect(await jobsDone()).toBe(2);

  const elsewhere = await host.serve('dist', CORS);
  const script = `${elsewhere}element.js`;
  const policy = `default-src 'self' ${elsewhere}; script-src 'self' ${elsewhere} 'wasm-unsafe-eval'`;
  await host.open(LARGE, { script, policy: `${policy}; worker-src blob: ${elsewhere}` });
  expect(await jobsDone()).toBe(2);
  expect(await host.scene()).toEqual(scene);
  expect(host.requests).toContain(`${elsewhere}core.wasm`);
  expect(host.violations).toEqual([]);

  await host.open(LARGE, { script, policy });
  expect(await jobsDone()).toBe(0);
  expect(await host.scene()).toEqual(scene);
  expect(new Set(host.violations.splice(0))).toEqual(new Set(['worker-src']));
  await expect.poll(() => page.workers().length).toBe(0);
});

test('hundreds of rings are the same whether a worker solves some, fails, or is forbidden', async ({
  host,
  page,
}) => {
  host.files['/large.gml'] = gmlOf(groves({ groups: 320, size: 8 })).replaceAll('′', '+');
  const element = '<chord-link src="large.gml" links="straight"></chord-link>';
  const drawing = () => host.use((viewer) => JSON.stringify(viewer.diagram.save().drawing));
  const jobsDone = await watchWorkers(page);
  await host.open(element);
  const shared = await drawing();
  // Reading and layout are two jobs at most.
  expect(await jobsDone()).toBeGreaterThan(3);
  await expect.poll(() => page.workers().length).toBe(0);

  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      postMessage(request) {
        super.postMessage(request.job === 'rims' ? { ...request, core: null } : request);
      }
    };
  });
  await host.open(element);
  expect(await jobsDone()).toBeLessThan(3);
  expect((await drawing()) === shared).toBe(true);

  await host.open(element, { policy: `default-src 'self' 'wasm-unsafe-eval'; worker-src 'none'` });
  expect(await jobsDone()).toBe(0);
  expect((await drawing()) === shared).toBe(true);
  host.violations.splice(0);
});

test('loading the module twice is harmless', async ({ host, page }) => {
  await host.open();
  await page.evaluate(() => import('./element.js?again').then(() => {}));
  await host.use((viewer, graph) => viewer.open(graph), groves({ groups: 2 }));
  expect((await host.scene()).clusters).toHaveLength(2);
});

test('a missing file is an error inside the element, an event and a rejection', async ({ host }) => {
  await host.visit('<chord-link src="absent.gml"></chord-link>');
  await expect(alertOf(host)).toContainText(/absent\.gml.*404/);
  await expect(host.ready()).rejects.toThrow(/404/);
  expect(await host.heard('error')).toEqual([{ message: expect.stringMatching(/absent\.gml.*404/) }]);

  host.files['/absent.gml'] = host.files['/groves.gml'];
  await host.use((viewer) => (viewer.src = 'absent.gml'));
  await expect(alertOf(host)).toHaveCount(0);
  expect((await host.scene()).clusters).toHaveLength(3);
});

test('bad input names its cause, and the picture stays', async ({ host }) => {
  host.files['/cut.gml'] = 'graph [\n node [ id 1 ]\n node [ id "2';
  await host.open(undefined, { policy: '' });
  const scene = await host.scene();
  const closed = await host.serve('dist', { files: host.files });
  for (const [name, value, cause] of [
    ['src', 'cut.gml', /cut\.gml.*line 3/i],
    ['src', 'host.html', /web page|HTML/],
    ['src', `${closed}groves.gml`, /CORS/],
    ['data', { nodes: [{ id: 'a' }], links: [] }, /list of edges/],
    ['data', { nodes: [{ id: 'a' }], edges: [{ source: 'a', target: '<b>' }] }, /"<b>"/],
    ['data', 7, /list of nodes/],
    ['document', '{"format":', /damaged/],
    ['document', { format: 'chordlink', version: 99 }, /newer/],
  ]) {
    await expect(
      host.use((viewer, given) => Object.assign(viewer, given), { [name]: value }),
    ).rejects.toThrow(cause);
    await expect(alertOf(host)).toContainText(cause);
    expect(await host.heard('error')).toHaveLength(1);
    expect(await host.scene()).toEqual(scene);
  }
});

test('a core that cannot be loaded is named, and is tried again', async ({ host, page }) => {
  const answers = [
    [(route) => route.fulfill({ status: 404 }), /core\.wasm.*404/],
    [(route) => route.fulfill({ contentType: 'text/html', body: '<p>' }), /core\.wasm.*web page/],
    [(route) => route.abort(), /core could not be loaded.*core\.wasm/],
  ];
  for (const [answer, cause] of answers) {
    await page.route('**/core.wasm', answer);
    await host.visit();
    await expect(alertOf(host)).toContainText(cause);
    await page.unrouteAll();
  }
  await host.use((viewer) => (viewer.src = 'groves.gml'));
  expect((await host.scene()).clusters).toHaveLength(3);
});

test('a policy that forbids WebAssembly is named', async ({ host }) => {
  await host.visit(undefined, { policy: "default-src 'self'" });
  await expect(alertOf(host)).toContainText(/Content Security Policy/i);
  await host.settle();
  expect(host.violations.splice(0)).toContain('script-src');
});

test('the last request wins, and an earlier one that is slow cannot come back', async ({ host, page }) => {
  await host.open('<chord-link src="groves.gml"></chord-link>');
  await host.heard('change');
  const outcome = await page.evaluate(
    async ([slow, fast]) => {
      const viewer = document.querySelector('chord-link');
      const [started, answer] = [Promise.withResolvers(), Promise.withResolvers()];
      const first = viewer.open(() => (started.resolve(), answer.promise)).catch((error) => error.name);
      await started.promise;
      await viewer.open(fast);
      answer.resolve(slow);
      return first;
    },
    [groves({ groups: 4 }), groves({ groups: 2 })],
  );
  expect(outcome).toBe('AbortError');
  expect(await host.heard('change')).toEqual([{ cause: 'open' }]);
  expect(await host.heard('error')).toEqual([]);
  expect((await host.scene()).clusters).toHaveLength(2);
});
