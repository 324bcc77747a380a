import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './shell.mjs';

/** @type {import('esbuild').BuildOptions} */
export const common = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  loader: { '.css': 'text' },
  logLevel: 'warning',
};

/** Writes the npm package's modules to dist/, in one flat folder so that each finds core.wasm beside it. */
export async function bundlePackage() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  await build({ ...common, entryPoints: { index: 'web/index.ts' }, splitting: true, outdir: 'dist' });
  copyFileSync(join(root, 'web/wasm/core.wasm'), join(root, 'dist/core.wasm'));
}
