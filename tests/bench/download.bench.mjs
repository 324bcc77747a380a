// Usage: npm run bench -- download [--beside=DIST] [FILE...]
// Sums what a plain page with `<chord-link src=…>` fetches of the package up to its first picture, workers included.
// Each file counts once, gzipped at level 6, and the network's own file does not count.
// `--beside` names the `dist` folder of another build, such as the last release's, to measure in the same run.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { root } from '../../scripts/lib/shell.mjs';
import { launchOptions } from '../support/chromium.mjs';
import { gmlOf, groves } from '../support/networks.mjs';
import { serve } from '../support/serve.mjs';
import { nested } from '../support/topologies.mjs';
import { writeCsv } from '../support/write-formats.mjs';

/** With 25,000 edges, it is read and laid out in workers, and drawn on a canvas as a map. */
const LARGE_NODES = 5000;

function generated() {
  const rows = nested(LARGE_NODES).map((edge) => edge.map((node) => `node ${node}`).join());
  return [
    ['small.gml', gmlOf(groves())],
    ['small.csv', writeCsv(groves())],
    ['large.csv', ['source,target', ...rows].join('\n')],
  ];
}

/** The gzipped size of each file that is fetched from a build's folder, by its path. */
async function downloads(browser, folder, name, content) {
  const src = encodeURIComponent(name);
  const files = {
    '/host.html': `<!doctype html><script type="module" src="element.js"></script><chord-link src="${src}"></chord-link>`,
    [`/${src}`]: content,
    '/favicon.ico': '',
  };
  const server = await serve(folder, { files });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const paths = new Set();
  page.context().on('request', (request) => paths.add(new URL(request.url()).pathname));
  try {
    await page.goto(`${server.url}host.html`);
    await page.evaluate(() =>
      customElements.whenDefined('chord-link').then(() => document.querySelector('chord-link').ready),
    );
    return new Map(
      [...paths]
        .filter((path) => !(path in files))
        .map((path) => [path, gzipSync(readFileSync(resolve(root, folder, `.${path}`))).length]),
    );
  } finally {
    await page.close();
    await server.close();
  }
}

const { values, positionals } = parseArgs({
  options: { beside: { type: 'string' } },
  allowPositionals: true,
});
const inputs = positionals.length
  ? positionals.map((file) => [basename(file), readFileSync(file)])
  : generated();
const builds = { this: 'dist', ...(values.beside && { beside: values.beside }) };
const kilobytes = (bytes = 0) => Math.round(bytes / 100) / 10;

const browser = await chromium.launch(launchOptions);
const rows = [];
try {
  for (const [input, content] of inputs) {
    for (const [build, folder] of Object.entries(builds)) {
      const sizes = await downloads(browser, folder, input, content);
      rows.push({
        input,
        build,
        files: sizes.size,
        'kB gzipped': kilobytes([...sizes.values()].reduce((sum, size) => sum + size)),
        'of which core.wasm': kilobytes(sizes.get('/core.wasm')),
        'of which worker.js': kilobytes(sizes.get('/worker.js')),
      });
    }
  }
} finally {
  await browser.close();
}
console.table(rows);
