import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root, run } from './shell.mjs';

const SCRATCH = join(root, 'build/types');

/** Writes the type declarations of some entries in web/, and only those that they lead to. @param {string[]} entries @param {string} outdir */
export function writeDeclarations(entries, outdir) {
  rmSync(SCRATCH, { recursive: true, force: true });
  mkdirSync(SCRATCH, { recursive: true });
  const project = {
    extends: '../../tsconfig.json',
    include: [...entries, 'web/css.d.ts'].map((file) => `../../${file}`),
    compilerOptions: {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      // The lint stage checks types; a build should not stop for them.
      noCheck: true,
      rootDir: '../../web',
      outDir: '.',
    },
  };
  writeFileSync(join(SCRATCH, 'tsconfig.json'), JSON.stringify(project));
  run('tsc', ['--project', 'build/types']);

  const reached = new Set(entries.map((entry) => relative('web', entry).replace(/\.ts$/, '.d.ts')));
  for (const file of reached) {
    cpSync(join(SCRATCH, file), join(root, outdir, file));
    for (const [, path] of readFileSync(join(SCRATCH, file), 'utf8').matchAll(/["'](\.[^"']*)\.js["']/g))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
}
