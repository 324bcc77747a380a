import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.mjs';

/** Files below some folders, relative to the root. @param {string[]} folders @param {RegExp} pattern */
export function filesIn(folders, pattern) {
  return folders
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
        join(folder, file),
      ),
    )
    .filter((file) => pattern.test(file))
    .sort();
}

export const cppSources = () => filesIn(['core', 'wasm', 'tests/core'], /\.[ch]pp$/);
export const prettierSources = [
  'web',
  'scripts',
  'tests',
  '*.mjs',
  'README.md',
  'docs',
  '!tests/**/fixtures/**',
];
