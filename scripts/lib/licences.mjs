import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.mjs';

/** What is compiled into core.wasm and its loader, all under the MIT licence. */
const IN_THE_CORE = {
  'JSON for Modern C++': 'Copyright (c) 2013-2022 Niels Lohmann',
  Emscripten: 'Copyright (c) 2010-2014 Emscripten authors',
  'musl libc': 'Copyright (c) 2005-2020 Rich Felker, et al.',
};

const ISC = `Permission to use, copy, modify, and/or distribute this software for any
purpose with or without fee is hereby granted, provided that the above
copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES
WITH REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF
MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR
ANY SPECIAL, DIRECT, INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES
WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR
IN CONNECTION WITH THE USE OR PERFORMANCE OF THIS SOFTWARE.`;

/** @param {string[]} path */
const read = (...path) => readFileSync(join(root, ...path), 'utf8').trim();

/** @param {string} folder */
function licenceOf(folder) {
  const { name, version, license, author } = JSON.parse(read(folder, 'package.json'));
  const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
  if (file) return [`${name} ${version}`, read(folder, file)];
  if (license !== 'ISC') throw new Error(`${name} is bundled, but its package holds no licence text.`);
  return [`${name} ${version}`, `The ISC License\n\nCopyright (c) ${author} and contributors\n\n${ISC}`];
}

/** Our own licence, and that of every package among some bundles' inputs. @param {{ inputs: object }[]} bundles */
export function licencesOf(bundles) {
  const inputs = bundles.flatMap(({ inputs: files }) => Object.keys(files));
  const folders = new Set(inputs.flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  // It carries its own copy of that parser.
  if (folders.has('node_modules/read-excel-file')) folders.add('node_modules/saxen');
  const own = read('LICENSE');
  const sections = [
    ['ChordLink', own],
    ...[...folders].sort().map(licenceOf),
    ...Object.entries(IN_THE_CORE).map(([name, holder]) => [name, own.replace(/^Copyright.*/m, holder)]),
    ['libc++ and libc++abi', 'The LLVM Project. Apache License 2.0 with LLVM Exceptions.'],
  ];
  return sections.map(([name, text]) => `${name}\n${'='.repeat(name.length)}\n\n${text}\n`).join('\n\n');
}
