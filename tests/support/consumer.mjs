import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { which } from '../../scripts/lib/shell.mjs';

/** Prints how many clusters the package finds in groves.gml, and in the document that it saves. */
export const MAIN_JOB = `
import { readFileSync } from 'node:fs';
import { createDiagram, openDiagram, readGraph } from 'chordlink';
const diagram = await createDiagram(await readGraph(readFileSync('groves.gml')));
await diagram.autoCluster();
const reopened = await openDiagram(diagram.save());
console.log([diagram, reopened].map((each) => each.scene().clusters.length).join(' '));`;

/** Somebody else's project, in an empty folder outside ours. */
export class Consumer {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'chordlink-')));
  // Without the settings of the `npm test` that we run under.
  env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/.test(name),
    ),
  );

  constructor() {
    this.write({ 'package.json': '{ "private": true, "type": "module" }' });
  }

  /** Leaves no compiler on PATH. */
  keepOnly(...commands) {
    mkdirSync((this.env.PATH = join(this.folder, '.bin')));
    for (const name of commands) symlinkSync(which(name), join(this.env.PATH, name));
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(this.folder, name), text);
  }

  async run(command, ...args) {
    const { stdout } = await promisify(execFile)(command, args, { cwd: this.folder, env: this.env }).catch(
      (error) => {
        throw new Error(`${error.message}\n${error.stdout}`);
      },
    );
    return stdout.trim();
  }

  node(code) {
    this.write({ 'job.js': code });
    return this.run('node', 'job.js');
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
