import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findings, projectGroups } from '../../scripts/lib/tidy.mjs';

const groups = projectGroups();

/** Checks some files, and lists what was found as "file:line check". */
async function found(sources: Record<string, string>, flags = groups.core.flags) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'chordlink-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = Object.entries(sources).map(([name, text]) => {
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    return file;
  });
  const group = { files: files.filter((file) => file.endsWith('.cpp')), flags: [...flags, `-I${folder}`] };
  const reports = await findings([group]);
  const errors = reports.flatMap((report) => [...report.matchAll(/^(.+):(\d+):\d+: error: .*\[([\w.-]+)/gm)]);
  expect(reports.length > 0).toBe(errors.length > 0);
  return [...new Set(errors.map(([, file, line, check]) => `${basename(file)}:${line} ${check}`))].sort();
}

const FAULTS = {
  'bugprone-integer-division': 'double half(int n) { return 1.0 + n / 2; }',
  'bugprone-macro-parentheses': '#define TWICE(x) x * 2',
  'clang-analyzer-core.DivideZero': 'int share(int n) { return n == 0 ? 1 / n : 0; }',
  'clang-analyzer-cplusplus.NewDelete': 'int stale() { int* p = new int(1); delete p; return *p; }',
  'clang-diagnostic-return-type': 'int nothing() {}',
  'misc-unused-parameters': 'int one(int n) { return 1; }',
  'misc-unused-using-decls': 'namespace n { struct Unused {}; } using n::Unused;',
  'modernize-use-nullptr': 'int* none() { return 0; }',
  'performance-no-int-to-ptr': 'int* at(long address) { return reinterpret_cast<int*>(address); }',
  'readability-identifier-naming': 'void Badly_named() {}',
};

test.each(['core', 'tests', 'wasm'] as const)(
  'each family of checks fires with the flags of %s',
  async (name) => {
    expect(groups[name].files).not.toEqual([]);
    const sources = {
      'a.cpp': 'int first();\n',
      'b.cpp': Object.values(FAULTS).join('\n'),
      'c.cpp': 'int last();',
    };
    const expected = Object.keys(FAULTS).map((check, line) => `b.cpp:${line + 1} ${check}`);
    expect(await found(sources, groups[name].flags)).toEqual(expected.sort());
  },
);

test('headers are checked', async () => {
  const sources = {
    'core/a.hpp': 'void Core_name();',
    'wasm/b.hpp': 'void Wasm_name();',
    'a.cpp': '#include "core/a.hpp"\n#include "wasm/b.hpp"',
  };
  expect(await found(sources)).toEqual([
    'a.hpp:1 readability-identifier-naming',
    'b.hpp:1 readability-identifier-naming',
  ]);
});

test('files may share a private name, and each is still checked', async () => {
  const file = (value: string) => `namespace {\nint* none() { return ${value}; }\n}`;
  expect(await found({ 'a.cpp': file('nullptr'), 'b.cpp': file('nullptr') })).toEqual([]);
  expect(await found({ 'a.cpp': file('0'), 'b.cpp': file('0'), 'c.cpp': file('0') })).toEqual(
    ['a', 'b', 'c'].map((name) => `${name}.cpp:2 modernize-use-nullptr`),
  );
});

test("a private name may be one that another file's header declares", async () => {
  const sources = {
    'core/b.hpp': 'struct Item {};',
    'a.cpp': 'using Item = int;',
    'b.cpp': '#include "core/b.hpp"\nItem* none() { return 0; }',
  };
  expect(await found(sources)).toEqual(['b.cpp:2 modernize-use-nullptr']);
});

test('a use in one file does not excuse an unused declaration in another', async () => {
  const start = '#include "core/item.hpp"\nusing n::Item;\n';
  const sources = {
    'core/item.hpp': '#pragma once\nnamespace n { struct Item {}; }',
    'a.cpp': start,
    'b.cpp': `${start}Item item;`,
  };
  expect(await found(sources)).toEqual(['a.cpp:2 misc-unused-using-decls']);
});

test('a file that does not compile is reported, and hides no other', async () => {
  expect(await found({ 'a.cpp': 'int a = missing;', 'b.cpp': 'int* b = 0;' })).toEqual([
    'a.cpp:1 clang-diagnostic-error',
    'b.cpp:1 modernize-use-nullptr',
  ]);
});
