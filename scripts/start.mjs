// Usage: npm start. Serves on the port in PORT, or on the first free one from 8080.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buildProduct } from './lib/product.mjs';
import { buildTools, setUp } from './lib/setup.mjs';
import { fail, root } from './lib/shell.mjs';

setUp(buildTools);
await buildProduct();

const { default: sirv } = await import('sirv');
const server = createServer(sirv(join(root, 'site'), { dev: true }));
let port = Number(process.env.PORT ?? 8080);
server.on('error', (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === 'EADDRINUSE' && !process.env.PORT) server.listen(++port, '127.0.0.1');
  else fail(`The page cannot be served on port ${port}: ${error.message}`);
});
server.on('listening', () => console.log(`\nChordLink is at http://localhost:${port}/`));
server.listen(port, '127.0.0.1');
