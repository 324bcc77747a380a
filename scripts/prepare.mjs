// npm runs this before it packs, and when it installs the package from git.
import { buildPackage } from './lib/product.mjs';
import { buildTools, setUp } from './lib/setup.mjs';

// Before version 11, npm runs it in spite of --ignore-scripts.
if (process.env.npm_config_ignore_scripts !== 'true') {
  setUp(buildTools);
  await buildPackage();
}
