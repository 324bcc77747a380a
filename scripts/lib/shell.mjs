import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string} message @returns {never} */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/** The full path of a command on PATH. @param {string} command @returns {string | undefined} */
export function which(command) {
  const endings = process.platform === 'win32' ? ['.exe', '.bat', '.cmd'] : [''];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, command + ending)))
    .find((path) => existsSync(path));
}

/**
 * Runs a command from the project's root, and says whether it succeeded.
 * @param {string} command @param {string[]} args @param {Record<string, string>} [env]
 */
export function succeeds(command, args, env = {}) {
  const path = [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    // Progress goes to stderr, so that `npm pack --json` stays parseable when it triggers a build.
    stdio: ['inherit', process.env.npm_lifecycle_event === 'prepare' ? 2 : 'inherit', 'inherit'],
    shell: process.platform === 'win32',
    env: { ...process.env, PATH: path, ...env },
  });
  if (status !== 0)
    console.error(`\nFailed: ${command} ${args.join(' ').slice(0, 200)}\n${error?.message ?? ''}`);
  return status === 0;
}

/** Runs a command, and stops the script if it fails. @param {Parameters<typeof succeeds>} call */
export function run(...call) {
  if (!succeeds(...call)) process.exit(1);
}

/** What a command prints, or nothing if it fails. @param {string} command @param {string[]} args */
export function output(command, args) {
  const { status, stdout } = spawnSync(command, args, { cwd: root, encoding: 'utf8' });
  return status === 0 ? stdout : '';
}
