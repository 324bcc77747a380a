// Checks that the imports in web/ point one way. oxlint's no-cycle knows no folders, and does not follow import().
import { readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { root } from './shell.mjs';
import { filesIn } from './sources.mjs';

/** What lies directly in web/, from the top down. Each may import only itself and the rows below its own. */
const LAYERS = [
  ['app', 'cli'],
  ['element'],
  ['features'],
  ['ui'],
  ['index.ts'],
  ['export', 'interact'],
  ['render'],
  ['state'],
  ['diagram'],
  ['jobs'],
  ['formats', 'layout'],
  ['wasm'],
  ['graph.ts', 'message.ts', 'numbers.ts', 'signals.ts', 'slices.ts', 'css.d.ts'],
];

const FEATURE_LIST = 'element/features.ts';

/** A relative path after `from`, `import` or `import(`, in the quotes that Prettier leaves. */
const IMPORT = /\b(?:from|import)\s*\(?\s*['`](\.\.?\/[^'`]*)['`]/g;

/** @typedef {Map<string, string[]>} Imports The files that each file imports. */

/** @param {string} file */
const partOf = (file) => file.split('/')[0];
/** @param {string} file */
const layerOf = (file) => LAYERS.findIndex((layer) => layer.includes(partOf(file)));

/** @param {Imports} imports */
function layerFaults(imports) {
  return [...imports].flatMap(([file, targets]) => {
    if (layerOf(file) < 0) return [`${file} has no place in LAYERS of scripts/lib/imports.mjs.`];
    return targets
      .filter((target) => partOf(target) !== partOf(file) && layerOf(target) <= layerOf(file))
      .map((target) => `${file} imports ${target}, but ${partOf(target)} is not below ${partOf(file)}.`);
  });
}

/** So that a feature's folder can be deleted: only the list of features may import from it. @param {Imports} imports */
function featureFaults(imports) {
  const featureOf = (/** @type {string} */ file) => /^features\/([^/]+)\//.exec(file)?.[1];
  return [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => featureOf(target) && featureOf(target) !== featureOf(file) && file !== FEATURE_LIST)
      .map((target) => `${file} imports ${target}, but only ${FEATURE_LIST} may import from a feature.`),
  );
}

/** Depth-first search: each import of a file that is still on the path closes a cycle. @param {Imports} imports */
function cycleFaults(imports) {
  /** @type {string[]} */
  const faults = [];
  const seen = new Set();
  /** @param {string} file @param {string[]} path */
  const visit = (file, path) => {
    if (path.includes(file))
      faults.push(`Import cycle: ${[...path.slice(path.indexOf(file)), file].join(' -> ')}`);
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of imports.get(file) ?? []) visit(target, [...path, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  return faults;
}

/** @param {Record<string, string>} sources The text of each file, by its path below web/. */
export function importFaults(sources) {
  /** @type {Imports} */
  const imports = new Map();
  for (const [file, text] of Object.entries(sources)) {
    const paths = Array.from(text.matchAll(IMPORT), ([, path]) => posix.join(posix.dirname(file), path));
    imports.set(file, [...new Set(paths.map((path) => path.replace(/\.js$/, '.ts')))]);
  }
  return [...layerFaults(imports), ...featureFaults(imports), ...cycleFaults(imports)];
}

/** Prints the faults in web/, and says whether there were none. */
export function checkImports() {
  const sources = filesIn(['web'], /\.ts$/).map((file) => [
    file.split(sep).slice(1).join('/'),
    readFileSync(join(root, file), 'utf8'),
  ]);
  const faults = importFaults(Object.fromEntries(sources));
  for (const fault of faults) console.error(fault);
  return faults.length === 0;
}
