import { expect, test } from 'vitest';
import { importFaults } from '../../scripts/lib/imports.mjs';

test.each([
  "import { a } from '../a.js';",
  "import type {\n  A,\n} from '../a.js';",
  "export * from '../a.js';",
  "import '../a.js';",
  "const load = () => import(\n  '../a.js'\n);",
])('a cycle that %j closes is refused', (text) => {
  expect(
    importFaults({ 'app/a.ts': "import { b } from './dialogs/b.js';", 'app/dialogs/b.ts': text }),
  ).toEqual(['Import cycle: app/a.ts -> app/dialogs/b.ts -> app/a.ts']);
});

test('a folder may import those below it, and neither those above nor those beside it', () => {
  expect(
    importFaults({
      'diagram/a.ts': "import '../jobs/b.js'; import '../graph.js';",
      'jobs/b.ts': "import '../graph.js';",
      'jobs/c.ts': "import type { D } from '../diagram/d.js';",
      'layout/e.ts': "import '../formats/f.js';",
    }),
  ).toEqual([
    'jobs/c.ts imports diagram/d.ts, but diagram is not below jobs.',
    'layout/e.ts imports formats/f.ts, but formats is not below layout.',
  ]);
});

test('a new folder must be given a place', () => {
  expect(importFaults({ 'plugins/a.ts': '' })).toEqual([expect.stringContaining('has no place')]);
});

test('only the list of features imports from a feature', () => {
  expect(
    importFaults({
      'element/features.ts': "import '../features/a/index.js';",
      'element/viewer.ts': "import '../features/a/index.js';",
      'features/a/index.ts': "import './part.js';",
      'features/b/index.ts': "import '../a/part.js';",
    }),
  ).toEqual([
    expect.stringMatching(/^element\/viewer.ts imports features\/a\/index.ts, but only/),
    expect.stringMatching(/^features\/b\/index.ts imports features\/a\/part.ts, but only/),
  ]);
});
