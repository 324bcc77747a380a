import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build, transform } from 'esbuild';
import { build as buildChunks } from 'rolldown';
import { writeDeclarations } from './declarations.mjs';
import { licencesOf } from './licences.mjs';
import { root } from './shell.mjs';

/** The element's style sheets are imported as strings. @param {string} path */
const minifiedCss = async (path) =>
  (await transform(readFileSync(path, 'utf8'), { loader: 'css', minify: true })).code;

/** @type {import('esbuild').Plugin} */
const cssAsText = {
  name: 'css-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await minifiedCss(path),
      loader: 'text',
    }));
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
 * Names the chunk of each module that the element needs at once. Left alone, they fall into a chunk for each set of
 * lazy modules that shares them, and many small files compress badly. The three chunks follow the layers, so that
 * the main entry loads no renderer, and `toSVG` no user interface.
 */
function firstChunks() {
  /** @type {Set<string>[] | undefined} */
  let needs;
  /** @param {string} id @param {import('rolldown').ChunkingContext} graph */
  return (id, graph) => {
    needs ??= ['web/element/index.ts', 'web/index.ts'].map((entry) => {
      const found = new Set(graph.getModuleInfo(join(root, entry))?.importedIds);
      for (const each of found) graph.getModuleInfo(each)?.importedIds.forEach((other) => found.add(other));
      return found;
    });
    const [element, main] = needs;
    if (!element.has(id)) return null;
    if (main.has(id)) return 'diagram';
    return /^web[\\/](?:element|features|ui|interact)[\\/]/.test(relative(root, id)) ? 'viewer' : 'render';
  };
}

/**
 * Writes modules to one flat folder, so that each finds core.wasm and worker.js beside it.
 * Rolldown splits them, because esbuild's many small chunks make the first download a tenth larger.
 * Gives the files that went in.
 * @param {Record<string, string>} input @param {string} outdir
 */
export async function bundleModules(input, outdir) {
  rmSync(join(root, outdir), { recursive: true, force: true });
  const { output } = await buildChunks({
    cwd: root,
    input,
    external: /^node:/,
    transform: { target: 'es2022' },
    preserveEntrySignatures: 'allow-extension',
    plugins: [
      {
        name: 'css-as-text',
        load: {
          filter: { id: /\.css$/ },
          handler: async (path) => ({ code: await minifiedCss(path), moduleType: 'text' }),
        },
      },
    ],
    output: {
      dir: outdir,
      minify: true,
      comments: false,
      codeSplitting: {
        groups: [{ name: firstChunks(), debugName: 'first' }],
        includeDependenciesRecursively: false,
      },
    },
  });
  // In one piece, since a bundler copies it as it is.
  await build({ ...common, entryPoints: { worker: 'web/jobs/worker.ts' }, outdir });
  copyFileSync(join(root, 'web/wasm/core.wasm'), join(root, outdir, 'core.wasm'));
  const files = output.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : []));
  return { inputs: Object.fromEntries(files.map((file) => [relative(root, file).replaceAll(sep, '/'), {}])) };
}

export async function bundlePackage() {
  const entryPoints = { index: 'web/index.ts', element: 'web/element/index.ts' };
  const inputs = await bundleModules({ ...entryPoints, cli: 'web/cli/main.ts' }, 'dist');
  writeFileSync(join(root, 'dist/licences.txt'), licencesOf([inputs]));
  writeDeclarations(Object.values(entryPoints), 'dist/types');
}
