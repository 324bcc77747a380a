import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { common } from './bundle.mjs';
import { licencesOf } from './licences.mjs';
import { root } from './shell.mjs';

/** The file opens only its own document, so it needs no reader that loads on demand. @type {import('esbuild').Plugin} */
const withoutReaders = {
  name: 'without-readers',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, importer }) =>
      kind === 'dynamic-import' && /[\\/]web[\\/]formats[\\/]/.test(importer)
        ? { external: true }
        : undefined,
    );
  },
};

/** The template of an exported HTML file, which web/export/documents/html.ts fills. Its policy lets it fetch nothing. */
async function standaloneTemplate() {
  const inMemory = { ...common, write: /** @type {const} */ (false), metafile: /** @type {const} */ (true) };
  const script = await build({
    ...inMemory,
    entryPoints: ['web/app/standalone.ts'],
    plugins: [...(common.plugins ?? []), withoutReaders],
    // With no address of its own it starts no worker, and works in slices.
    define: { 'import.meta.url': '"about:blank"' },
  });
  const style = await build({
    ...inMemory,
    entryPoints: ['web/app/app.css'],
    plugins: [],
    loader: { '.woff2': 'dataurl' },
  });
  const code = script.outputFiles[0].text;
  if (/<\/?script/i.test(code))
    throw new Error('The standalone script holds a script tag, so it cannot be inlined.');
  const hash = createHash('sha256').update(code).digest('base64');
  const core = gzipSync(readFileSync(join(root, 'web/wasm/core.wasm'))).toString('base64url');
  const logo = `data:image/svg+xml;base64,${readFileSync(join(root, 'web/app/logo.svg'), 'base64')}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; img-src data:; font-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ChordLink</title>
<link rel="icon" href="${logo}">
<style>${style.outputFiles[0].text}</style>
</head>
<body>
<header><h1><img src="${logo}" alt="" width="26" height="26"><span>ChordLink</span></h1></header>
<main><chord-link standalone></chord-link><noscript>This picture needs JavaScript. Open the file in a web browser.</noscript></main>
<script id="chordlink-document" type="text/plain"></script>
<script id="chordlink-core" type="text/plain">${core}</script>
<script type="module">${code}</script>
<script id="licences" type="text/plain">
${licencesOf([script.metafile, style.metafile])}</script>
</body>
</html>
`;
}

/** The command reads it from the package, and the site gets a copy. */
export async function writeStandaloneTemplate() {
  writeFileSync(join(root, 'dist/standalone.txt'), await standaloneTemplate());
}
