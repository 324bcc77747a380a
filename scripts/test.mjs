// Usage: npm test [-- STAGE...]. With no stage named, all of them run.
import { buildNative, configureNative } from './lib/core.mjs';
import { buildProduct } from './lib/product.mjs';
import { setUp, testTools } from './lib/setup.mjs';
import { fail, run } from './lib/shell.mjs';
import { cppSources, filesIn, prettierSources } from './lib/sources.mjs';

/** @type {Record<string, () => unknown>} */
const stages = {
  build: buildProduct,
  lint() {
    run('clang-format', ['--dry-run', '--Werror', ...cppSources()]);
    run('prettier', ['--check', '--log-level=warn', ...prettierSources]);
    run('oxlint', ['--deny-warnings', 'web', 'scripts', 'tests']);
    run('tsc', []);
  },
  tidy() {
    configureNative();
    const flags = ['-std=c++20', '-I.', '-isystem', 'build/include'];
    run('clang-tidy', ['--quiet', ...filesIn(['core', 'tests/core'], /\.cpp$/), '--', ...flags]);
  },
  core() {
    buildNative();
    run('build/native/core_tests', ['--gtest_brief=1']);
  },
  web: () => run('vitest', ['run', '--dir', 'tests/web', '--testTimeout=120000']),
  browser: () => run('playwright', ['test', '--config', 'tests/browser']),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(stages);
const unknown = chosen.find((name) => !Object.hasOwn(stages, name));
if (unknown) fail(`There is no stage "${unknown}". The stages are: ${Object.keys(stages).join(', ')}.`);

setUp(testTools);
for (const name of chosen) {
  console.log(`\n== ${name}`);
  await stages[name]();
}
