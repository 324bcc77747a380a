import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { common } from './bundle.mjs';
import { root } from './shell.mjs';

const SOURCE = 'web/app/dashboard';

/** Adds the example dashboard to site/, whose element.js it loads as any other page would. Gives what it bundled. */
export async function buildDashboard() {
  const { metafile } = await build({
    ...common,
    entryPoints: ['main.ts', 'dashboard.css'].map((file) => ({ in: `${SOURCE}/${file}`, out: 'dashboard' })),
    outdir: 'site',
    plugins: [],
    loader: { '.woff2': 'file' },
    metafile: true,
  });
  copyFileSync(join(root, SOURCE, 'dashboard.html'), join(root, 'site/dashboard.html'));
  return metafile;
}
