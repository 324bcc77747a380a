import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { build, createServer } from 'vite';
import { root } from '../../../scripts/lib/shell.mjs';
import { Consumer, MAIN_JOB } from '../../support/consumer.mjs';
import { gmlOf, groves } from '../../support/networks.mjs';
import { writeGraphml } from '../../support/write-formats.mjs';
import { expect, largeGml, pageOf, test as base, watchWorkers } from './host.mjs';

const DATA = {
  'groves.gml': gmlOf(groves()),
  'two.graphml': writeGraphml(groves({ groups: 2 })),
  'large.gml': largeGml(),
};

const test = base.extend({
  consumer: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const consumer = new Consumer();
      consumer.keepOnly('node', 'npm', 'sh');
      const [packed] = JSON.parse(await consumer.run('npm', 'pack', root, '--json', '--ignore-scripts'));
      await consumer.run('npm', 'install', '--offline', '--no-audit', `./${packed.filename}`);
      consumer.write({ ...DATA, 'host.css': '' });
      await use(Object.assign(consumer, { packed }));
      consumer.remove();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

// All in one worker, so that the package is packed and installed once.
test.describe.configure({ mode: 'default' });

test('the package holds only what was built, with the notices of what it bundles', async ({ consumer }) => {
  const paths = consumer.packed.files.map(({ path }) => path);
  expect(paths.filter((path) => !/^(dist\/|LICENSE$|README\.md$|package\.json$)/.test(path))).toEqual([]);
  const notices = readFileSync(join(consumer.folder, 'node_modules/chordlink/dist/licences.txt'), 'utf8');
  for (const name of ['d3-force', 'flatbush', 'saxes', 'JSON for Modern C++', 'musl libc', 'Emscripten'])
    expect(notices).toContain(name);
  const tarball = new Uint8Array(readFileSync(join(consumer.folder, consumer.packed.filename))).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
});

test('it runs in Node, where the element is safe to import', async ({ consumer }) => {
  expect(await consumer.node(MAIN_JOB)).toBe('3 3');
  const exported = await consumer.node(`
    const before = Reflect.ownKeys(globalThis).length;
    const modules = [await import('chordlink'), await import('chordlink/element')];
    console.log(JSON.stringify([...modules.map(Object.keys), Reflect.ownKeys(globalThis).length - before]));`);
  expect(JSON.parse(exported)).toEqual([
    ['ReadError', 'createDiagram', 'openDiagram', 'readGraph', 'toSVG'],
    ['ChordLinkElement'],
    0,
  ]);
});

test('its command writes a picture, and an HTML file', async ({ consumer }) => {
  const command = join(consumer.folder, 'node_modules/.bin/chordlink');
  expect(await consumer.run(command, 'groves.gml')).toMatch(/<svg.*>Hub</s);
  await consumer.run(command, 'two.graphml', '-o', 'two.html');
  expect(readFileSync(join(consumer.folder, 'two.html'), 'utf8')).toContain('<chord-link');
});

test('strict TypeScript compiles against its declarations', async ({ consumer }) => {
  consumer.write({
    'typed.ts': `
      import { createDiagram, readGraph, toSVG, type Scene } from 'chordlink';
      import type { Picked } from 'chordlink/element';
      import 'chordlink/element';
      const viewer = document.createElement('chord-link');
      viewer.data = await readGraph('graph []');
      export const scene: Scene = (await createDiagram(viewer.data)).scene();
      export const svg: string = await toSVG(await createDiagram(viewer.data), { display: { labels: 'all' } });
      viewer.addEventListener('chordlink-select', ({ detail }) => viewer.flyTo((detail satisfies Picked).nodes));
      document.addEventListener('chordlink-error', ({ detail }) => detail.message.trim());
      // @ts-expect-error
      viewer.addEventListener('chordlink-change', ({ detail }) => detail.nodes);
      // @ts-expect-error
      viewer.diagram?.setView('c1', 'pie');
      // @ts-expect-error
      viewer.labels = 'some';`,
  });
  const tsc = [
    join(root, 'node_modules/typescript/bin/tsc'),
    'typed.ts',
    '--strict',
    '--noEmit',
    '--skipLibCheck',
    'false',
  ];
  for (const module of ['nodenext', 'preserve'])
    expect(await consumer.run('node', ...tsc, '--target', 'es2022', '--module', module)).toBe('');
});

/** Opens a GML file, a format that loads on demand, and a file that needs the worker. */
async function expectToWork(host, url) {
  const jobsDone = await watchWorkers(host.page);
  await host.page.goto(url);
  await host.ready();
  expect((await host.scene()).clusters).toHaveLength(3);
  await expect(host.labels().getByText('Hub')).toBeVisible();
  await host.use((viewer) => (viewer.src = 'two.graphml'));
  expect((await host.scene()).clusters).toHaveLength(2);
  await host.use((viewer) => (viewer.src = 'large.gml'));
  expect(await jobsDone()).toBe(2);
}

const VIEWER = '<chord-link src="groves.gml"></chord-link>';

test('it runs in a plain page', async ({ consumer, host }) => {
  consumer.write({ 'plain.html': pageOf(VIEWER, 'node_modules/chordlink/dist/element.js') });
  await expectToWork(host, `${await host.serve(consumer.folder)}plain.html`);
});

test.describe('it runs in a Vite project', () => {
  const configOf = (consumer) => {
    consumer.write({ 'index.html': pageOf(VIEWER, './main.js'), 'main.js': "import 'chordlink/element';" });
    return { root: consumer.folder, configFile: false, logLevel: 'warn' };
  };

  test('under development', async ({ consumer, host }) => {
    const server = await createServer({ ...configOf(consumer), server: { host: '127.0.0.1', port: 0 } });
    try {
      await expectToWork(host, (await server.listen()).resolvedUrls.local[0]);
    } finally {
      await server.close();
    }
  });

  test('when built', async ({ consumer, host }) => {
    await build({ ...configOf(consumer), base: './' });
    const files = Object.fromEntries(Object.entries(DATA).map(([name, text]) => [`/${name}`, text]));
    await expectToWork(host, await host.serve(join(consumer.folder, 'dist'), { files }));
  });
});
