import { test as base, expect } from '@playwright/test';
import { serve } from '../support/serve.mjs';
import config from './playwright.config.mjs';

/** It has positions and nothing to cluster, so the page is ready at once. */
const TINY_SAMPLE = {
  nodes: [
    { id: 'Sun', x: 0, y: 0 },
    { id: 'Moon', x: 90, y: 30 },
  ],
  links: [{ source: 'Sun', target: 'Moon' }],
};

/** Spares a page, or all of a context's, laying out a sample that the test would only replace. */
export const shrinkFirstSample = (scope) =>
  scope.route('**/samples/les-miserables.json', (route) => route.fulfill({ json: TINY_SAMPLE }));

/** Runs in the page, since asking from outside costs a round trip each time, and sleeps between them. */
async function settleInPage([viewer], patience) {
  const frame = () => new Promise(requestAnimationFrame);
  const gone = async (selector) => {
    const deadline = Date.now() + patience;
    while (viewer?.shadowRoot?.querySelector(selector)) {
      if (Date.now() > deadline) throw new Error(`The viewer still has ${selector}.`);
      await frame();
    }
  };
  await gone('.progress');
  await frame();
  await frame();
  await gone('[data-painting]');
}

/** The page, driven as a user would: points are where things are on the screen. */
export class App {
  constructor(page) {
    this.page = page;
    this.viewer = page.locator('chord-link').first();
  }

  async ready() {
    await this.viewer.evaluate((viewer) => customElements.whenDefined('chord-link').then(() => viewer.ready));
  }

  /** Waits until nothing is in progress and the last change is painted. */
  async settle() {
    await this.viewer.evaluateAll(settleInPage, config.expect.timeout);
  }

  /** Opens a graph, and hides the suggestions that come with a placed one. */
  async show(graph) {
    await this.viewer.evaluate((viewer, given) => viewer.open(given), graph);
    await this.settle();
    const hide = this.viewer.locator('.notices').getByRole('button', { name: 'Hide' });
    if (!(await hide.count())) return;
    await hide.click();
    await this.settle();
  }

  /** Chooses files, each `{ name, text }`, with the picker. */
  async pick(...files) {
    const chosen = files.map(({ name, text }) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(text),
    }));
    await this.page.locator('input[type=file]').setInputFiles(chosen);
  }

  /** As text, since Playwright takes minutes to hand over the paths of a large routed picture. */
  scene() {
    return this.viewer.evaluate((viewer) => JSON.stringify(viewer.diagram.scene())).then(JSON.parse);
  }

  /** Calls a method of the diagram. */
  async edit(method, ...args) {
    const result = await this.viewer.evaluate(
      (viewer, [name, given]) => viewer.diagram[name](...given),
      [method, args],
    );
    await this.settle();
    return result;
  }

  /** Where a point of the drawing is on the screen, and the zoom. */
  async onScreen(point) {
    await this.settle();
    const { turn, camera, box } = await this.viewer.evaluateAll(([viewer]) => {
      const { turn = 0, camera } = viewer.shadowRoot.querySelector('.surface').dataset;
      const { x, y } = viewer.getBoundingClientRect();
      return { turn: Number(turn), camera, box: { x, y } };
    });
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const [x, y] = [cos * point.x - sin * point.y, sin * point.x + cos * point.y];
    const [k, left, top] = camera.split(' ').map(Number);
    return { x: box.x + left + k * x, y: box.y + top + k * y, k };
  }

  /** A free node, or the middle of a member's longest arc. */
  async nodeAt(id) {
    const { nodes, clusters } = await this.scene();
    const cluster = clusters.find(({ members }) => members.includes(id));
    if (!cluster) return this.onScreen(nodes.find((node) => node.id === id));
    const [{ start, end }] = cluster.arcs
      .filter(({ node }) => node === id)
      .sort((a, b) => b.end - b.start - a.end + a.start);
    const [angle, reach] = [(start + end) / 2, 0.95 * cluster.radius];
    return this.onScreen({ x: cluster.x + reach * Math.cos(angle), y: cluster.y + reach * Math.sin(angle) });
  }

  async hover({ x, y }) {
    await this.page.mouse.move(x - 2, y - 1);
    await this.page.mouse.move(x, y);
    await this.settle();
  }

  async click(point, options) {
    await this.hover(point);
    await this.page.mouse.click(point.x, point.y, options);
    await this.settle();
  }

  /** Presses at the first point and moves through the rest. `release` ends the drag. */
  async hold(first, ...rest) {
    await this.hover(first);
    await this.page.mouse.down();
    for (const { x, y } of rest) await this.page.mouse.move(x, y, { steps: 6 });
    await this.settle();
  }

  async release() {
    await this.page.mouse.up();
    await this.settle();
  }

  async drag(...points) {
    await this.hold(...points);
    await this.release();
  }

  async press(name) {
    await this.page.getByRole('button', { name, exact: true }).click();
    await this.settle();
  }
}

async function openApp(page, site) {
  await page.goto(site);
  const app = new App(page);
  await app.ready();
  return app;
}

/**
 * `site` is the built site's address. `app` is its page, open on a tiny sample, and `sampleApp` is the same on the real
 * first sample. Any uncaught error fails a test.
 */
export const test = base.extend({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve('site');
      await use(server.url);
      await server.close();
    },
    { scope: 'worker' },
  ],
  async page({ page }, use) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    // This one is an event without an exception, which Playwright does not report.
    await page.addInitScript(() =>
      addEventListener('error', ({ message, error }) => error || !message || reportError(new Error(message))),
    );
    await use(page);
    expect(errors).toEqual([]);
  },
  async app({ page, site }, use) {
    await shrinkFirstSample(page);
    await use(await openApp(page, site));
  },
  async sampleApp({ page, site }, use) {
    await use(await openApp(page, site));
  },
});

export { expect };
