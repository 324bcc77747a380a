import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { writeDeclarations } from './declarations.mjs';
import { licencesOf } from './licences.mjs';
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
  const { metafile } = await build({ ...common, entryPoints, splitting: true, outdir, metafile: true });
  // In one piece, since a bundler copies it as it is.
  await build({ ...common, entryPoints: { worker: 'web/jobs/worker.ts' }, outdir });
  copyFileSync(join(root, 'web/wasm/core.wasm'), join(root, outdir, 'core.wasm'));
  return metafile;
}

export async function bundlePackage() {
  const entryPoints = { index: 'web/index.ts', element: 'web/element/index.ts' };
  const metafile = await bundleModules(entryPoints, 'dist');
  writeFileSync(join(root, 'dist/licences.txt'), licencesOf([metafile]));
  writeDeclarations(Object.values(entryPoints), 'dist/types');
}
