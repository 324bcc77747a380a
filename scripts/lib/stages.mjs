// What `npm test` and `npm run lint` share: a choice of stages, and one closing summary.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, openSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, root } from './shell.mjs';

/** @typedef {{ passed: number, failed: number }} Tally */
/** @typedef {() => Tally | Promise<Tally>} Stage */
/** @typedef {Tally & { name: string, seconds: number }} Outcome */

/** A check is no test, so it counts only when it fails. @param {boolean} isClean @returns {Tally} */
export const check = (isClean) => ({ passed: 0, failed: isClean ? 0 : 1 });

/** The stages that the command line names, or else the usual ones. @param {string[]} all @param {string[]} usual */
export function chosenStages(all, usual = all) {
  const named = process.argv.slice(2);
  const unknown = named.find((name) => !all.includes(name));
  if (unknown) fail(`There is no stage "${unknown}". The stages are: ${all.join(', ')}.`);
  return named.length > 0 ? named : usual;
}

/** @param {string} name @param {Stage} stage @returns {Promise<Outcome>} */
export async function runStage(name, stage) {
  console.log(`\n== ${name}`);
  const start = performance.now();
  const tally = await stage();
  return { ...tally, name, seconds: Math.round((performance.now() - start) / 1000) };
}

/**
 * Starts this script again for one stage, beside the stages that follow. The function that it gives waits for the end,
 * and only then prints the stage's output, so that the two do not mix.
 * @param {string} name @returns {() => Promise<Outcome>}
 */
export function runAside(name) {
  const log = join(root, 'build/reports', `${name}.log`);
  mkdirSync(dirname(log), { recursive: true });
  console.log(`\n== ${name} runs meanwhile, and writes to ${log}`);
  const file = openSync(log, 'w');
  const child = fork(process.argv[1], [name], { stdio: ['ignore', file, file, 'ipc'] });
  // A crash sends nothing.
  let outcome = { ...check(false), name, seconds: 0 };
  child.on('message', (sent) => ([outcome] = /** @type {Outcome[]} */ (sent)));
  const closed = once(child, 'close');
  return async () => {
    await closed;
    process.stdout.write(readFileSync(log));
    return outcome;
  };
}

/** Prints a line for each stage, sets the exit code, and gives the total. @param {Outcome[]} outcomes */
export function summarise(outcomes) {
  const total = { passed: 0, failed: 0 };
  console.log();
  for (const { name, passed, failed, seconds } of outcomes) {
    total.passed += passed;
    total.failed += failed;
    console.log(`${name.padEnd(12)} ${(failed > 0 ? 'FAILED' : 'ok').padEnd(6)} ${seconds} s`);
  }
  process.exitCode = total.failed > 0 ? 1 : 0;
  return total;
}
