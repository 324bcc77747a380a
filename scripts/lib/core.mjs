import { copyFileSync, cpSync, existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { includeFolderOf } from './setup.mjs';
import { output, root, run, succeeds } from './shell.mjs';

const jobs = String(process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? availableParallelism());

/** A folder that holds only nlohmann/: the system's own include folder would shadow Emscripten's headers. */
export function jsonFolder() {
  const folder = join(root, 'build', 'include');
  const copy = join(folder, 'nlohmann');
  const original = join(includeFolderOf('nlohmann/json.hpp') ?? '', 'nlohmann');
  if (!existsSync(copy)) cpSync(original, copy, { recursive: true, dereference: true });
  return folder;
}

/** CMake runs every time, since a folder that an earlier version left may lack a setting. @param {string} folder */
const configuration = (folder) => [
  '-B',
  folder,
  '-G',
  'Unix Makefiles',
  `-DJSON_INCLUDE_DIR=${jsonFolder()}`,
];

/** Debian's Emscripten needs Debian's acorn, which a Node from elsewhere does not find by itself. */
function emscriptenEnvironment() {
  const acorn = output('dpkg', ['-L', 'node-acorn'])
    .split('\n')
    .find((path) => path.endsWith('/acorn/package.json'));
  const folders = [process.env.NODE_PATH, acorn && dirname(dirname(acorn))];
  return { NODE_PATH: folders.filter(Boolean).join(delimiter) };
}

/** The folder with Emscripten's headers. */
export const emscriptenSysroot = () => join(output('em-config', ['CACHE']).trim(), 'sysroot');

/** Compiles the core to WebAssembly, and puts it beside its type declarations. */
export function buildWasm() {
  const env = emscriptenEnvironment();
  run('emcmake', ['cmake', ...configuration('build/wasm')], env);
  run('cmake', ['--build', 'build/wasm', '-j', jobs, '--', '-s'], env);
  for (const file of ['core.js', 'core.wasm']) {
    copyFileSync(join(root, 'build/wasm', file), join(root, 'web/wasm', file));
  }
}

/** Compiles the core and its tests for this machine, under ASan and UBSan. Says whether that worked. */
export function buildNative() {
  run('cmake', configuration('build/native'));
  return succeeds('cmake', ['--build', 'build/native', '-j', jobs, '--', '-s']);
}
