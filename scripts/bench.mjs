// Usage: npm run bench [-- NAME [FILE...]]. With no name, every benchmark runs on generated input.
import { basename } from 'node:path';
import { buildProduct } from './lib/product.mjs';
import { browserTools, buildTools, setUp, sfdp } from './lib/setup.mjs';
import { fail, run } from './lib/shell.mjs';
import { filesIn } from './lib/sources.mjs';

const ENDING = '.bench.mjs';
const all = filesIn(['tests/bench'], /\.bench\.mjs$/).map((file) => basename(file, ENDING));
const [name, ...args] = process.argv.slice(2);
if (name && !all.includes(name)) fail(`There is no benchmark "${name}". There are: ${all.join(', ')}.`);

const needsSfdp = (name ?? 'layout') === 'layout' && !args.includes('--no-peer');
setUp([...buildTools, ...browserTools, ...(needsSfdp ? [sfdp] : [])]);
await buildProduct();
for (const each of name ? [name] : all) {
  console.log(`\n== ${each}`);
  run(process.execPath, [`tests/bench/${each}${ENDING}`, ...args]);
}
