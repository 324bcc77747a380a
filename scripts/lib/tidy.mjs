import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { jsonFolder } from './core.mjs';
import { root } from './shell.mjs';
import { filesIn } from './sources.mjs';

/** @param {string} file @param {string[]} flags @returns {Promise<boolean>} */
function isTidy(file, flags) {
  return new Promise((resolve) =>
    execFile('clang-tidy', ['--quiet', file, '--', ...flags], { cwd: root }, (error, findings) => {
      if (error) console.error(findings || error.message);
      resolve(!error);
    }),
  );
}

/** Runs clang-tidy on every processor, and says whether it found nothing. */
export async function tidy() {
  const flags = ['-std=c++20', '-I.', '-isystem', jsonFolder()];
  const waiting = filesIn(['core', 'tests/core'], /\.cpp$/);
  let isClean = true;
  const work = async () => {
    for (let file; (file = waiting.pop());) if (!(await isTidy(file, flags))) isClean = false;
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return isClean;
}
