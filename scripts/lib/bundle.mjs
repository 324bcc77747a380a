import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { root } from './shell.mjs';

/** The element's style sheets are imported as strings. @type {import('esbuild').Plugin} */
const cssAsText = {
  name: 'css-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, 'utf8'), { loader: 'css', minify: true });
      return { contents: code, loader: 'text' };
    });
  },
};

/** @type {import('esbuild').BuildOptions} */
export const common = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  plugins: [cssAsText],
  logLevel: 'warning',
};

/**
 * Writes modules to one flat folder, so that each finds core.wasm and worker.js beside it.
 * @param {Record<string, string>} entryPoints @param {string} outdir
 */
export async function bundleModules(entryPoints, outdir) {
  rmSync(join(root, outdir), { recursive: true, force: true });
  await build({ ...common, entryPoints, splitting: true, outdir });
  // In one piece, since not every bundler can split a worker.
  await build({ ...common, entryPoints: { worker: 'web/jobs/worker.ts' }, outdir });
  copyFileSync(join(root, 'web/wasm/core.wasm'), join(root, outdir, 'core.wasm'));
}

export async function bundlePackage() {
  await bundleModules({ index: 'web/index.ts', element: 'web/element/index.ts' }, 'dist');
}
