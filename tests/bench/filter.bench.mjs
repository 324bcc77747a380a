// Usage: npm run bench -- filter [FILE]
// Times filters and time windows in headless Chromium, from the change to the finished picture, with the filter
// panel open. The peer is Cytoscape.js, which hides the same edges of the same positions. A file needs Unix times in a column named time.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readGraph } from '../../dist/index.js';
import { launchOptions } from '../support/chromium.mjs';
import { serve } from '../support/serve.mjs';
import { openUnplaced } from './support.mjs';

const [file] = process.argv.slice(2);
const graph = file
  ? await readGraph(readFileSync(file), { name: basename(file) })
  : await openUnplaced('24000');
if (!file)
  graph.edges.forEach((edge, index) => (edge.attributes = { time: Date.UTC(2011, index % 60) / 1000 }));
const timeOf = (edge) => 1000 * edge.attributes.time;
const months = Array.from({ length: 12 }, (_, at) => `2013-${String(at + 1).padStart(2, '0')}`);
const cases = {
  'a month': months.map((month) => [month, month]),
  'a year': months.map((month) => [month, month.replace('2013', '2014')]),
  'nearly all': months.map((month) => [month.replace('2013', '2010'), '2020-01']),
};

const server = await serve('site');
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(server.url);
const viewer = page.locator('chord-link');
await viewer.evaluate((element) => customElements.whenDefined('chord-link').then(() => element.ready));
await viewer.evaluate((element, text) => element.open(JSON.parse(text)), JSON.stringify(graph));
await viewer.getByRole('button', { name: 'Filter', exact: true }).click();
await viewer.locator('.timeline').waitFor();

const ours = (element, [from, to]) =>
  new Promise((done) => {
    const start = performance.now();
    const surface = element.shadowRoot.querySelector('.surface');
    element.display = { time: { from, to } };
    const observer = new MutationObserver(() => {
      if (surface.hasAttribute('data-painting')) return;
      observer.disconnect();
      done(performance.now() - start);
    });
    observer.observe(surface, { attributeFilter: ['data-painting'] });
  });
const theirs = ([from, to]) =>
  new Promise((done) => {
    const start = performance.now();
    const isOutside = (edge) => edge.data('month') < from || edge.data('month') > to;
    peer.batch(() => peer.edges().forEach((edge) => edge.toggleClass('out', isOutside(edge))));
    peer.forceRender();
    peer.one('render', () => done(performance.now() - start));
  });
async function medians(run) {
  const row = {};
  for (const [name, windows] of Object.entries(cases)) {
    const times = [];
    for (const window of windows) times.push(await run(window));
    row[name] = Math.round(times.sort((a, b) => a - b)[times.length >> 1]);
  }
  return row;
}

const table = { ChordLink: await medians((window) => viewer.evaluate(ours, window)) };
const places = await viewer.evaluate((element) => {
  const { nodes, clusters } = element.diagram.scene();
  return [
    ...nodes,
    ...clusters.flatMap(({ members, x, y }) => members.map((id, at) => ({ id, x: x + at, y }))),
  ];
});
const elements = [
  ...places.map(({ id, x, y }) => ({ data: { id }, position: { x, y } })),
  ...graph.edges.map((edge, at) => ({
    data: {
      id: `edge ${at}`,
      source: edge.source,
      target: edge.target,
      month: new Date(timeOf(edge)).toISOString().slice(0, 7),
    },
  })),
];
await page.goto('about:blank');
await page.addScriptTag({ path: 'node_modules/cytoscape/dist/cytoscape.min.js' });
await page.evaluate((text) => {
  document.body.style.height = '560px';
  const style = [{ selector: '.out', style: { display: 'none' } }];
  globalThis.peer = cytoscape({
    container: document.body,
    elements: JSON.parse(text),
    style,
    layout: { name: 'preset' },
  });
}, JSON.stringify(elements));
table['Cytoscape.js'] = await medians((window) => page.evaluate(theirs, window));
console.log('Median milliseconds to repaint a window of');
console.table(table);
await browser.close();
await server.close();
