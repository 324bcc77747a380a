import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { root } from '../../scripts/lib/shell.mjs';
import { Consumer, MAIN_JOB } from '../support/consumer.mjs';
import { gmlOf, groves } from '../support/networks.mjs';

test('the last commit installs from a git URL, builds itself and runs', async () => {
  const consumer = new Consumer();
  try {
    await consumer.run('npm', 'install', '--no-audit', `git+${pathToFileURL(root)}`);
    consumer.write({ 'groves.gml': gmlOf(groves()) });
    expect(await consumer.node(MAIN_JOB)).toBe('3 3');
    expect(existsSync(join(consumer.folder, 'node_modules/chordlink/dist/types/index.d.ts'))).toBe(true);
  } finally {
    consumer.remove();
  }
});
