import { buildWasm } from './core.mjs';

/** Builds the npm package into dist/. */
export async function buildProduct() {
  buildWasm();
  // Imported late: on a fresh machine esbuild exists only after the set-up.
  const { bundlePackage } = await import('./bundle.mjs');
  await bundlePackage();
}
