import { buildWasm } from './core.mjs';

/** Builds the npm package into dist/, and the page into site/. */
export async function buildProduct() {
  buildWasm();
  // Imported late: on a fresh machine esbuild exists only after the set-up.
  await (await import('./bundle.mjs')).bundlePackage();
  await (await import('./site.mjs')).buildSite();
}
