// Usage: npm run bench -- money [FILE]
// Times the tab of round trips, and the table of nodes following a time window, in headless Chromium. The peer is a
// plain recount in the same page: degrees and sums of the window's rows, written into a table. A file needs Unix
// times in a column named time.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readGraph } from '../../dist/index.js';
import { launchOptions } from '../support/chromium.mjs';
import { serve } from '../support/serve.mjs';
import { openUnplaced } from './support.mjs';

const [file] = process.argv.slice(2);
const read = file
  ? await readGraph(readFileSync(file), { name: basename(file) })
  : await openUnplaced('24000');
const graph = { ...read, directed: true };
if (!file)
  graph.edges.forEach((edge, index) => (edge.attributes = { time: Date.UTC(2011, index % 60) / 1000 }));

const server = await serve('site');
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(server.url);
const viewer = page.locator('chord-link');
await viewer.evaluate((element) => customElements.whenDefined('chord-link').then(() => element.ready));
await viewer.evaluate(
  (element, text) => element.open((globalThis.graph = JSON.parse(text))),
  JSON.stringify(graph),
);
await viewer.getByRole('button', { name: 'Table', exact: true }).click();
await viewer.getByRole('columnheader', { name: 'Degree' }).click();
await page.waitForTimeout(2000);

/** Up to the frame that shows the new rows. The picture is painted after that. */
const followWindow = async (element, [from, to]) => {
  const start = performance.now();
  element.display = { time: { from, to } };
  const took = await new Promise((done) => requestAnimationFrame(() => done(performance.now() - start)));
  await element.ready;
  return took;
};
const recount = (element, [from, to]) => {
  const start = performance.now();
  const nodes = new Map();
  for (const { source, target, weight = 1, attributes } of graph.edges) {
    const month = new Date(1000 * attributes.time).toISOString().slice(0, 7);
    if (month < from || month > to) continue;
    for (const [id, other] of [
      [source, target],
      [target, source],
    ]) {
      const node = nodes.get(id) ?? nodes.set(id, { id, sum: 0, others: new Set() }).get(id);
      node.sum += weight;
      node.others.add(other);
    }
  }
  const top = [...nodes.values()].sort((a, b) => b.others.size - a.others.size).slice(0, 20);
  document.createElement('table').append(...top.map(({ id, sum }) => `${id} ${sum}`));
  return performance.now() - start;
};
const months = Array.from({ length: 9 }, (_, at) => `2013-0${at + 1}`);
const cases = {
  'a month': months.map((month) => [month, month]),
  'a year': months.map((month) => [month, month.replace('2013', '2014')]),
};
const table = {};
for (const [name, run] of Object.entries({ ChordLink: followWindow, 'plain recount': recount })) {
  table[name] = {};
  for (const [size, windows] of Object.entries(cases)) {
    const times = [];
    for (const window of windows) times.push(await viewer.evaluate(run, window));
    table[name][size] = Math.round(times.sort((a, b) => a - b)[times.length >> 1]);
  }
}
console.log('Median milliseconds for the table to follow a window of');
console.table(table);

await viewer.evaluate((element) => ((element.display = { time: null }), element.ready));
const search = (control) =>
  new Promise((done) => {
    const [start, root] = [performance.now(), control.getRootNode()];
    control.click();
    const look = () => {
      const text = root.querySelector('.trips-status')?.textContent;
      if (text?.includes('round trip'))
        done({ ms: Math.round(performance.now() - start), says: text.slice(0, 200) });
      else requestAnimationFrame(look);
    };
    look();
  });
console.table({
  'within 30 days a step': await viewer.getByRole('tab', { name: 'Round trips' }).evaluate(search),
  'in any order': await viewer.getByLabel('In order of time').evaluate(search),
  'in order of time': await viewer.getByLabel('In order of time').evaluate(search),
});
await browser.close();
await server.close();
