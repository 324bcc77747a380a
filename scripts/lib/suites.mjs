import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildNative } from './core.mjs';
import { root, succeeds } from './shell.mjs';

/** @typedef {import('./stages.mjs').Tally} Tally */

/**
 * Runs a suite that writes a JSON report. One that fails and reports no failed test, as in a crash, counts as one.
 * @param {string} name @param {(report: string) => boolean} start @param {(report: any) => Tally} count
 * @returns {Tally}
 */
function tally(name, start, count) {
  const report = join(root, 'build/reports', `${name}.json`);
  mkdirSync(dirname(report), { recursive: true });
  rmSync(report, { force: true });
  const isGreen = start(report) && existsSync(report);
  const { passed = 0, failed = 0 } = existsSync(report)
    ? count(JSON.parse(readFileSync(report, 'utf8')))
    : {};
  return { passed, failed: Math.max(failed, isGreen ? 0 : 1) };
}

export const coreSuite = () =>
  tally(
    'core',
    (report) =>
      buildNative() &&
      succeeds('build/native/core_tests', ['--gtest_brief=1', `--gtest_output=json:${report}`]),
    ({ tests, failures, disabled }) => ({ passed: tests - failures - disabled, failed: failures }),
  );

/** @param {string} folder */
export const vitestSuite = (folder) =>
  tally(
    folder,
    (report) =>
      succeeds('vitest', [
        'run',
        `--dir=tests/${folder}`,
        '--reporter=default',
        '--reporter=json',
        `--outputFile.json=${report}`,
      ]),
    ({ numPassedTests, numFailedTests }) => ({ passed: numPassedTests, failed: numFailedTests }),
  );

/** @param {string} folder */
export const playwrightSuite = (folder) =>
  tally(
    folder,
    (report) =>
      succeeds('playwright', ['test', '--config', `tests/${folder}`, '--reporter=list,json'], {
        PLAYWRIGHT_JSON_OUTPUT_FILE: report,
      }),
    ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky }),
  );
