import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, hasOnlySnap } from './chromium.mjs';
import { fail, root, run, succeeds, which } from './shell.mjs';

/** @typedef {{ name: string, found: () => unknown, apt: string, elsewhere: string }} Tool */

/** The include folder that holds a header. @param {string} header */
export function includeFolderOf(header) {
  const folders = [
    process.env.CHORDLINK_INCLUDE,
    '/usr/include',
    '/usr/local/include',
    '/opt/homebrew/include',
  ];
  return folders.find((folder) => folder && existsSync(join(folder, header)));
}

/** @param {string} name @param {string} apt @param {string} elsewhere @returns {Tool} */
const command = (name, apt, elsewhere) => ({ name, found: () => which(name), apt, elsewhere });

/** @param {string} name @param {string} apt @param {string} elsewhere @returns {Tool} */
const header = (name, apt, elsewhere) => ({ name, found: () => includeFolderOf(name), apt, elsewhere });

/** @type {Tool[]} */
export const buildTools = [
  command('emcc', 'emscripten', 'brew install emscripten (or activate an emsdk)'),
  command('cmake', 'cmake', 'brew install cmake'),
  command('make', 'make', 'brew install make'),
  header('nlohmann/json.hpp', 'nlohmann-json3-dev', 'brew install nlohmann-json (or set CHORDLINK_INCLUDE)'),
];

/** @type {Tool} */
const chromium = {
  name: 'chromium',
  found: findChromium,
  apt: 'chromium',
  elsewhere: 'npx playwright install chromium (or set CHROMIUM to the executable of a Chrome)',
};

/** @type {Tool[]} */
export const browserTools = [chromium];

export const clangFormat = command('clang-format', 'clang-format', 'brew install clang-format');

/** @type {Tool[]} */
export const testTools = [
  ...buildTools,
  ...browserTools,
  clangFormat,
  command('clang-tidy', 'clang-tidy', 'brew install llvm (and put its bin folder on PATH)'),
  command('git', 'git', 'xcode-select --install'),
  command('g++', 'g++', 'xcode-select --install'),
  header('gtest/gtest.h', 'libgtest-dev', 'brew install googletest'),
];

/** @param {Tool[]} missing */
function installSystemPackages(missing) {
  const packages = missing.map((tool) => tool.apt);
  const install = ['apt-get', 'install', '-y', '--no-install-recommends', ...packages];
  if (!which('apt-get')) {
    fail(missing.map((tool) => `${tool.name} is missing. Install it with: ${tool.elsewhere}`).join('\n'));
  }
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !which('sudo')) fail(`Tools are missing. As root, run: ${install.join(' ')}`);

  console.error(`Installing ${packages.join(', ')} with apt-get${isRoot ? '' : ', through sudo'}.`);
  const [program, ...prefix] = [...(isRoot ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive'];
  run(program, [...prefix, 'apt-get', 'update']);
  run(program, [...prefix, ...install]);
}

function installNodePackages() {
  const lock = join(root, 'package-lock.json');
  const stamp = join(root, 'node_modules', '.installed-from');
  const wanted = createHash('sha256').update(readFileSync(lock)).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  console.error('Installing npm packages.');
  run('npm', ['install', '--no-save', '--ignore-scripts', '--include=dev', '--dry-run=false']);
  writeFileSync(stamp, wanted);
}

function downloadChromium() {
  console.error("Ubuntu's Chromium is a snap, which tests cannot drive. Installing Playwright's instead.");
  if (!succeeds('playwright', ['install', '--with-deps', '--no-shell', 'chromium']))
    fail(
      'Chromium could not be downloaded. Install Google Chrome, or set CHROMIUM to the executable of one.',
    );
}

/** Installs whichever of the tools and npm packages are missing. @param {Tool[]} tools */
export function setUp(tools) {
  installNodePackages();
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  if (tools.includes(chromium) && !chromium.found() && hasOnlySnap(release)) downloadChromium();
  const missing = tools.filter((tool) => !tool.found());
  if (missing.length > 0) installSystemPackages(missing);
}
