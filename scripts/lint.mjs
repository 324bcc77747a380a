// Usage: npm run lint [-- STAGE...]. With no stage named, all run, the quickest first. None needs a build.
import { checkImports } from './lib/imports.mjs';
import { lintTools, setUp } from './lib/setup.mjs';
import { succeeds } from './lib/shell.mjs';
import { cppSources, prettierSources } from './lib/sources.mjs';
import { check, chosenStages, runStage, summarise } from './lib/stages.mjs';
import { vitestSuite } from './lib/suites.mjs';
import { tidy } from './lib/tidy.mjs';

/** @type {Record<string, import('./lib/stages.mjs').Stage>} */
const stages = {
  imports: () => check(checkImports()),
  oxlint: () => check(succeeds('oxlint', ['--deny-warnings', 'web', 'scripts', 'tests'])),
  'clang-format': () => check(succeeds('clang-format', ['--dry-run', '--Werror', ...cppSources()])),
  tsc: () => check(succeeds('tsc', [])),
  prettier: () => check(succeeds('prettier', ['--check', '--log-level=warn', ...prettierSources])),
  // A clean report from clang-tidy means something only if it finds the faults that these tests plant.
  'tidy-tests': () => vitestSuite('lint'),
  tidy: async () => check(await tidy()),
};

const chosen = chosenStages(Object.keys(stages));
setUp(lintTools);
const outcomes = [];
for (const name of chosen) outcomes.push(await runStage(name, stages[name]));
summarise(outcomes);
