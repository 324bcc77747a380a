import { gmlOf, groves } from '../../support/networks.mjs';
import { serve } from '../../support/serve.mjs';
import { App, test as base, expect } from '../app.mjs';

export const STRICT = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** Large enough to be read and laid out in workers. */
export const largeGml = () =>
  `# ${'padding '.repeat(50_000)}\n${gmlOf(groves({ groups: 36, size: 22 }))}`.replaceAll('′', '+');

export const pageOf = (body, script = 'element.js') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title><link rel="stylesheet" href="host.css">
${script && `<script type="module" src="${script}"></script>`}${body}</html>`;

/** Counts the jobs that workers have finished, since the page would do them itself without a word. */
export async function watchWorkers(page) {
  await page.addInitScript(() => {
    window.jobsDone = 0;
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        this.addEventListener('message', ({ data }) => (window.jobsDone += data.type === 'done'));
      }
    };
  });
  return () => page.evaluate(() => window.jobsDone);
}

/** Somebody else's page, which has the package's files beside it and a strict policy. */
class Host extends App {
  requests = [];
  violations = [];
  /** By path. A test may add to them while the page is open. */
  files = { '/favicon.ico': '', '/groves.gml': gmlOf(groves()) };
  #servers = [];

  async serve(folder, options) {
    this.#servers.push(await serve(folder, options));
    return this.#servers.at(-1).url;
  }

  async visit(
    body = '<chord-link src="groves.gml"></chord-link>',
    { css = '', script, policy = STRICT } = {},
  ) {
    Object.assign(this.files, { '/host.html': pageOf(body, script), '/host.css': css });
    const headers = policy ? { 'content-security-policy': policy } : {};
    this.url = await this.serve('dist', { headers, files: this.files });
    await this.page.goto(`${this.url}host.html`);
  }

  async open(...visit) {
    await this.visit(...visit);
    await this.ready();
  }

  /** The details of the events of a type since the last call. */
  async heard(type) {
    await this.settle();
    const heard = await this.page.evaluate((name) => window.heard[name].splice(0), type);
    return heard.map((detail) => (type === 'error' ? { message: detail.message } : detail));
  }

  /** Runs a function on the element, and waits for what it asked for. */
  async use(act, given) {
    const result = await this.viewer.evaluate(act, given);
    await this.ready();
    await this.settle();
    return result;
  }

  camera() {
    return this.viewer.locator('.surface').getAttribute('data-camera');
  }

  labels() {
    return this.viewer.locator('svg.labels text');
  }

  close() {
    return Promise.all(this.#servers.map((server) => server.close()));
  }
}

/** A test fails if the page's policy is violated, unless it takes the violation from `host.violations`. */
export const test = base.extend({
  async host({ page, context }, use) {
    const host = new Host(page);
    context.on('request', (request) => host.requests.push(request.url()));
    await page.exposeFunction('reportViolation', (directive) => host.violations.push(directive));
    await page.addInitScript(() => {
      addEventListener('securitypolicyviolation', (event) =>
        window.reportViolation(event.effectiveDirective),
      );
      window.heard = { hover: [], select: [], change: [], error: [] };
      for (const [type, heard] of Object.entries(window.heard))
        addEventListener(`chordlink-${type}`, ({ detail }) => heard.push(detail));
    });
    await use(host);
    await host.close();
    expect(host.violations).toEqual([]);
  },
});

export { expect };
