import { createServer } from 'node:http';
import { resolve } from 'node:path';
import sirv from 'sirv';
import { root } from '../../scripts/lib/shell.mjs';

/** Serves a folder on a free local port, with extra headers, and `files` (path to text) before its own. */
export async function serve(folder, { headers = {}, files = {} } = {}) {
  const fromFolder = sirv(resolve(root, folder), { dev: true });
  const types = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0];
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (!Object.hasOwn(files, path)) return fromFolder(request, response);
    response.setHeader('content-type', `${types[path.split('.').at(-1)] ?? 'text/plain'}; charset=utf-8`);
    response.end(files[path]);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const close = () => new Promise((closed) => server.close(closed).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, close };
}
