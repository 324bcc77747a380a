// Usage: npm run bench -- browser [--no-peer] [--beside=SITE] [FILE | EDGE_COUNT]...
// Opens each network in the page in headless Chromium without a GPU, and times gestures on it. Then Cytoscape.js
// and a plain D3 SVG drawing get the same positions and gestures. A number stands for a generated network.
// `--beside` names the `site` folder of another build, such as the last release's, to measure in the same run.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { launchOptions } from '../support/chromium.mjs';
import { serve } from '../support/serve.mjs';
import { nested } from '../support/topologies.mjs';
import { frameTimes } from './browser/gestures.mjs';

const OUT = 'build/bench';
const MAX_PEER_EDGES = 200_000;
const MAX_WAIT_MS = 600_000;

function fileOf(input) {
  if (!/^\d+$/.test(input)) return input;
  const rows = nested(Math.ceil(input / 5)).map((edge) => edge.join(','));
  writeFileSync(`${OUT}/${input}.csv`, ['source,target', ...rows].join('\n'));
  return `${OUT}/${input}.csv`;
}

/** The most memory that the page's process, workers included, has held. Only Linux tells. */
async function peakMegabytes(browser) {
  if (process.platform !== 'linux') return NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1] / 1024;
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf));
}

/** Gives what `use` makes of a page in a browser of its own. */
async function inBrowser(url, use) {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(MAX_WAIT_MS);
    await page.goto(url);
    return await use(page, browser);
  } finally {
    await browser.close();
  }
}

/** `open` draws the network, and `targets` is what the gestures aim at. Of each of `afterwards`, the longest task is taken. */
function measure(url, picture, targets, { ready, open, afterwards = {} }) {
  return inBrowser(url, async (page, browser) => {
    await ready(page);
    await page.evaluate(() => {
      globalThis.longest = 0;
      const note = (list) =>
        list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration)));
      new PerformanceObserver(note).observe({ type: 'longtask' });
    });
    const takeLongest = () => page.evaluate(() => [longest, (longest = 0)][0]);
    const start = performance.now();
    await open(page);
    const seconds = (performance.now() - start) / 1000;
    await page.screenshot({ path: `${OUT}/${picture}.png` });
    const opening = await takeLongest();
    const row = {
      ...(await frameTimes(page, targets)),
      'task, opening': opening,
      'task, gestures': await takeLongest(),
      MB: await peakMegabytes(browser),
    };
    for (const [name, act] of Object.entries(afterwards)) {
      await act(page);
      await page.evaluate(() => subject.rest());
      row[`task, ${name}`] = await takeLongest();
    }
    return {
      'open s': Number(seconds.toFixed(1)),
      ...Object.fromEntries(Object.entries(row).map(([name, value]) => [name, Math.round(value)])),
    };
  });
}

/** Runs in the page. The busiest nodes, a place to take hold of the largest chord diagram, and what peers draw. */
function survey(mostEdges) {
  const viewer = document.querySelector('chord-link');
  const { nodes, edges } = viewer.data;
  const saved = viewer.diagram.save().drawing;
  const at = (node) => ({ x: saved.positions[2 * node], y: saved.positions[2 * node + 1] });
  const indexOf = new Map(nodes.map(({ id }, index) => [id, index]));
  const degrees = new Int32Array(nodes.length);
  for (const { source, target } of edges) for (const id of [source, target]) degrees[indexOf.get(id)]++;
  const { members, disc } = saved.clusters.find(({ view }) => view === 'chord');
  return JSON.stringify({
    hubs: [...degrees.keys()]
      .sort((a, b) => degrees[b] - degrees[a])
      .slice(0, 60)
      .map(at),
    grip: { x: disc[0], y: disc[1] },
    members,
    ...(edges.length <= mostEdges && {
      nodes: nodes.map((_, node) => at(node)),
      edges: edges.map(({ source, target }) => [indexOf.get(source), indexOf.get(target)]),
    }),
  });
}

/** Runs in the page. */
function watchViewer() {
  const viewer = document.querySelector('chord-link');
  const surface = viewer.shadowRoot.querySelector('.surface');
  const before = viewer.diagram;
  const frame = () => new Promise((done) => requestAnimationFrame(done));
  globalThis.subject = {
    camera() {
      const [k, x, y] = surface.dataset.camera.split(' ').map(Number);
      return { k, x, y: y + surface.getBoundingClientRect().top };
    },
    async opened() {
      while (viewer.diagram === before) {
        const obstacle = document.querySelector('dialog') ?? viewer.shadowRoot.querySelector('[role=alert]');
        if (obstacle) throw new Error(obstacle.textContent);
        await frame();
      }
      await viewer.ready;
    },
    async rest() {
      do await frame();
      while (surface.hasAttribute('data-painting'));
    },
  };
}

async function compare(url, title, file, withPeers) {
  const name = basename(file);
  const chordLink = {
    async ready(page) {
      await page.evaluate(() =>
        customElements.whenDefined('chord-link').then(() => document.querySelector('chord-link').ready),
      );
      await page.evaluate(watchViewer);
    },
    async open(page) {
      await page.locator('input[type=file]').first().setInputFiles(file);
      await page.evaluate(() => subject.opened());
    },
    afterwards: {
      saving: (page) => Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+s')]),
      async 'collapse all'(page) {
        await page.getByRole('button', { name: 'Clusters', exact: true }).click();
        await page.getByRole('button', { name: 'Collapse all' }).click();
      },
    },
  };
  // The picture is the same each time, so it is surveyed where that adds nothing to the figures.
  const drawing = await inBrowser(url, async (page) => {
    await chordLink.ready(page);
    await chordLink.open(page);
    return JSON.parse(await page.evaluate(survey, withPeers ? MAX_PEER_EDGES : 0));
  });
  const rows = { [`${name}: ${title}`]: await measure(url, `${name}-${title}`, drawing, chordLink) };
  const peerTargets = { hubs: drawing.hubs, grip: drawing.nodes?.[drawing.members[0]] };
  for (const peer of drawing.edges ? ['Cytoscape.js', 'D3 SVG'] : []) {
    rows[`${name}: ${peer}`] = await measure(`${url}peers.html`, `${name}-${peer}`, peerTargets, {
      ready: (page) =>
        page.evaluate((text) => void (globalThis.drawing = JSON.parse(text)), JSON.stringify(drawing)),
      open: (page) =>
        page.evaluate(async (which) => {
          globalThis.subject = await peers[which](document.querySelector('div'), drawing);
          for (let frame = 0; frame < 3; frame++) await new Promise((done) => requestAnimationFrame(done));
        }, peer),
    });
  }
  return rows;
}

const { values: options, positionals: inputs } = parseArgs({
  options: { 'no-peer': { type: 'boolean' }, beside: { type: 'string' } },
  allowPositionals: true,
});
if (options.beside && !existsSync(`${options.beside}/index.html`))
  throw new Error(`${options.beside} is no built site: it has no index.html.`);
mkdirSync(OUT, { recursive: true });
const peers = await build({ entryPoints: ['tests/bench/browser/peers.mjs'], bundle: true, write: false });
const server = await serve('site', {
  files: {
    '/peers.js': peers.outputFiles[0].text,
    '/peers.html':
      '<!doctype html><body style="margin: 0; overflow: hidden"><div style="height: 100vh"></div><script src="peers.js"></script>',
  },
});
const other = options.beside && (await serve(options.beside));
const rows = {};
for (const file of (inputs.length > 0 ? inputs : ['10000']).map(fileOf)) {
  Object.assign(rows, await compare(server.url, 'ChordLink', file, !options['no-peer']));
  if (other) Object.assign(rows, await compare(other.url, 'other build', file, false));
}
await server.close();
await other?.close();
console.table(rows);
console.log(
  `Gestures are in ms a frame, and the longest tasks in ms (0 is under 50). "Sharp" is the ms from a gesture's end to the finished picture. Pictures are in ${OUT}/.`,
);
