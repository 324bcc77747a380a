// Usage: npm test [-- STAGE...]. With no stage named, all run but `git`, which compiles the core a second time.
import { buildProduct } from './lib/product.mjs';
import { setUp, testTools } from './lib/setup.mjs';
import { check, chosenStages, runAside, runStage, summarise } from './lib/stages.mjs';
import { coreSuite, playwrightSuite, vitestSuite } from './lib/suites.mjs';

/** @type {Record<string, import('./lib/stages.mjs').Stage>} */
const stages = {
  build: () => buildProduct().then(() => check(true)),
  core: coreSuite,
  web: () => vitestSuite('web'),
  browser: () => playwrightSuite('browser'),
  git: () => playwrightSuite('git'),
};

const all = Object.keys(stages);
const chosen = chosenStages(
  all,
  all.filter((name) => name !== 'git'),
);

setUp(testTools);
const outcomes = [];
let joinCore;
for (const name of chosen) {
  // The core's tests keep only one processor busy, and no other stage needs them.
  if (name === 'core' && name !== chosen.at(-1)) joinCore ??= runAside(name);
  else outcomes.push(await runStage(name, stages[name]));
}
if (joinCore) outcomes.push(await joinCore());
// A stage that runs aside leaves the summary to its parent, so that there is one closing line.
if (process.send) process.send(outcomes);
else {
  const { passed, failed } = summarise(outcomes);
  console.log(`\n${passed} passed, ${failed} failed`);
}
