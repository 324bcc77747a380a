import { expect, test } from 'vitest';
import { advice, lintTools, testTools } from '../../../scripts/lib/setup.mjs';

const tools = [...testTools, ...lintTools];
const adviceOn = (name: string, platform: string, ...commands: string[]) =>
  advice(
    tools.find((tool) => tool.name === name)!,
    platform,
    (command) => commands.includes(command),
  );

test.each([
  ['cmake', 'linux', 'dnf', 'Run "sudo dnf install cmake".'],
  ['nlohmann/json.hpp', 'linux', 'dnf', 'Run "sudo dnf install json-devel".'],
  ['cmake', 'win32', 'winget', 'Run "winget install --exact --id Kitware.CMake".'],
  ['emcc', 'darwin', 'brew', 'Run "brew install emscripten".'],
  ['clang-tidy', 'darwin', 'brew', `Run "brew install llvm", and put LLVM's bin folder on PATH.`],
  ['cmake', 'linux', 'pacman', 'Install CMake, and put cmake on PATH.'],
  ['cmake', 'darwin', 'port', 'Install CMake, and put cmake on PATH.'],
  ['cmake', 'freebsd', 'pkg', 'Install CMake, and put cmake on PATH.'],
])('the advice for %s on %s with %s', (name, platform, manager, expected) => {
  expect(adviceOn(name, platform, manager)).toBe(`${name} is missing. ${expected}`);
});

test('a tool that the package manager lacks comes from its own source', () => {
  expect(adviceOn('emcc', 'linux', 'dnf')).toContain('emsdk');
  expect(adviceOn('emcc', 'win32', 'winget')).toContain('emsdk');
  expect(adviceOn('nlohmann/json.hpp', 'win32', 'winget')).toContain('CHORDLINK_INCLUDE');
});

test.each([
  ['linux', /brew|winget|xcode/],
  ['win32', /brew|dnf|sudo|xcode/],
  ['darwin', /dnf|winget/],
])('%s is never given the commands of another system', (platform, foreign) => {
  expect(tools.map((tool) => advice(tool, platform, () => true)).join('\n')).not.toMatch(foreign);
});
