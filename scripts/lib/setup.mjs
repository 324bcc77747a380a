import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, findHeadlessShell, hasOnlySnap, isDebian } from './chromium.mjs';
import { fail, root, run, succeeds, which } from './shell.mjs';

/** @typedef {'dnf' | 'brew' | 'winget'} Manager */

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {() => unknown} found
 * @property {{ apt: string } & Partial<Record<Manager, string>>} packages Its name in each manager that has it.
 * @property {string} otherwise How to get it without one of those.
 * @property {Partial<Record<Manager, string>>} [afterwards] What is left to do after a manager has installed it.
 */

const osRelease = () => (existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '');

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

/** @param {string} name @param {Tool['packages']} packages @param {string} source @returns {Tool} */
const command = (name, packages, source) => ({
  name,
  found: () => which(name),
  packages,
  otherwise: `Install ${source}, and put ${name} on PATH.`,
});

/** @param {string} name @param {Tool['packages']} packages @param {string} source @returns {Tool} */
const header = (name, packages, source) => ({
  name,
  found: () => includeFolderOf(name),
  packages,
  otherwise: `Install ${source}, and set CHORDLINK_INCLUDE to the folder that holds ${name}.`,
});

/** @type {Tool[]} */
export const buildTools = [
  command('emcc', { apt: 'emscripten', brew: 'emscripten' }, 'and activate emsdk (https://emscripten.org)'),
  command('cmake', { apt: 'cmake', dnf: 'cmake', brew: 'cmake', winget: 'Kitware.CMake' }, 'CMake'),
  command('make', { apt: 'make', dnf: 'make', winget: 'ezwinports.make' }, 'GNU Make'),
  header(
    'nlohmann/json.hpp',
    { apt: 'nlohmann-json3-dev', dnf: 'json-devel', brew: 'nlohmann-json' },
    'nlohmann/json',
  ),
];

/** @type {Tool} */
const chromium = {
  name: 'chromium',
  found: findChromium,
  packages: { apt: 'chromium', dnf: 'chromium' },
  otherwise: 'Run "npx playwright install chromium", or set CHROMIUM to the executable of a Chrome.',
};

/** It only makes the browser tests faster, so it is wanted only where it is known to be packaged. @type {Tool} */
const headlessShell = {
  name: 'chromium-headless-shell',
  found: () => !isDebian(osRelease()) || findHeadlessShell(),
  packages: { apt: 'chromium-headless-shell' },
  otherwise: 'Set CHROMIUM to the executable of a Chrome.',
};

/** @type {Tool[]} */
export const browserTools = [chromium];

/** The layout benchmark's peer. @type {Tool} */
export const sfdp = command('sfdp', { apt: 'graphviz', dnf: 'graphviz', brew: 'graphviz' }, 'Graphviz');

const llvm = { dnf: 'clang-tools-extra', winget: 'LLVM.LLVM' };
const LLVM_ON_PATH = "put LLVM's bin folder on PATH";

/** @type {Tool} */
export const clangFormat = {
  ...command('clang-format', { ...llvm, apt: 'clang-format', brew: 'clang-format' }, 'LLVM'),
  afterwards: { winget: LLVM_ON_PATH },
};

/** What the core and its tests are compiled with for this machine. @type {Tool[]} */
const nativeTools = [
  command('g++', { apt: 'g++', dnf: 'gcc-c++ libasan libubsan' }, 'a C++20 compiler with ASan and UBSan'),
  header('gtest/gtest.h', { apt: 'libgtest-dev', dnf: 'gtest-devel', brew: 'googletest' }, 'GoogleTest'),
];

/** @type {Tool[]} */
export const testTools = [
  ...buildTools,
  ...nativeTools,
  ...browserTools,
  headlessShell,
  command('git', { apt: 'git', dnf: 'git', brew: 'git', winget: 'Git.Git' }, 'Git'),
];

/** clang-tidy reads the headers of both compilers. @type {Tool[]} */
export const lintTools = [
  ...buildTools,
  ...nativeTools,
  clangFormat,
  {
    ...command('clang-tidy', { ...llvm, apt: 'clang-tidy', brew: 'llvm' }, 'LLVM'),
    afterwards: { brew: LLVM_ON_PATH, winget: LLVM_ON_PATH },
  },
];

const INSTALL = { dnf: 'sudo dnf install', brew: 'brew install', winget: 'winget install --exact --id' };

/**
 * How to get a tool on a system without apt-get.
 * @param {Tool} tool @param {string} platform @param {(command: string) => unknown} has Whether a command exists.
 */
export function advice(tool, platform, has) {
  /** @type {Record<string, Manager | undefined>} */
  const managers = { linux: 'dnf', darwin: 'brew', win32: 'winget' };
  const manager = managers[platform];
  const name = manager && has(manager) && tool.packages[manager];
  if (!manager || !name) return `${tool.name} is missing. ${tool.otherwise}`;
  const afterwards = tool.afterwards?.[manager];
  return `${tool.name} is missing. Run "${INSTALL[manager]} ${name}"${afterwards ? `, and ${afterwards}` : ''}.`;
}

/** @param {Tool[]} missing */
function installSystemPackages(missing) {
  const packages = missing.map((tool) => tool.packages.apt);
  const install = ['apt-get', 'install', '-y', '--no-install-recommends', ...packages];
  if (!which('apt-get')) {
    fail(missing.map((tool) => advice(tool, process.platform, which)).join('\n'));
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
  if (tools.includes(chromium) && !chromium.found() && hasOnlySnap(osRelease())) downloadChromium();
  const missing = tools.filter((tool) => !tool.found());
  if (missing.length > 0) installSystemPackages(missing);
}
