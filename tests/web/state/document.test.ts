import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openDocument } from '../../../web/diagram/model/document.js';
import { openDiagram } from '../../../web/index.js';
import { documentWith } from '../../../web/state/document.js';
import { openFoci, savedFocus } from '../../../web/state/focus/stored.js';
import { savedDisplay } from '../../../web/state/settings/display.js';

const fixture = (version) =>
  JSON.parse(readFileSync(new URL(`../../fixtures/v${version}/document.json`, import.meta.url), 'utf8'));

test.each([1, 2])(
  'a version %i document rises to 3 only while it uses something of that',
  async (version) => {
    const old = fixture(version);
    const model = await openDocument(old);
    const display = savedDisplay(old.display);
    expect(display).toMatchObject({ filters: [], time: null, edgeColorBy: '' });
    expect(await openFoci(model, old)).toEqual([]);
    expect(documentWith(model, { display }).version).toBe(version);
    for (const change of [
      { filters: [{ of: 'nodes', by: 'kind', values: [] }] },
      { time: { from: 2013 } },
      { showUnlinked: true },
      { edgeColorBy: 'kind' },
      { colorBy: '@core' },
      { sizeBy: '@degree' },
    ]) {
      const saved = documentWith(model, { display: { ...display, ...change } });
      expect(saved).toMatchObject({ version: 3, graph: old.graph, drawing: old.drawing });
    }
  },
);

test('foci are saved as they were opened, and the library opens the whole network', async () => {
  const saved = fixture(3);
  const foci = await openFoci(await openDocument(saved), saved);
  expect(foci).toHaveLength(2);
  // Settings that came later are written out with their initial values.
  expect(foci.map(savedFocus)).toEqual(
    saved.focus.map((each) => ({ ...each, display: savedDisplay(each.display) })),
  );
  expect((await openDiagram(saved)).graph).toEqual(saved.graph);
});

test.each([
  ['a node that is not there', (focus) => (focus.part.nodes[0] = 9999), /does not fit/],
  ['an edge that leaves it', (focus) => (focus.part.nodes.pop(), focus.part.outside.pop()), /not one of its/],
  ['no part', (focus) => delete focus.part, /no part/],
  ['steps that are text', (focus) => (focus.steps = 'two'), /whole number/],
  ['no drawing', (focus) => delete focus.drawing, /drawing is missing/],
])('a focus with %s is refused', async (_, damage, message) => {
  const saved = fixture(3);
  damage(saved.focus[1]);
  await expect(openFoci(await openDocument(saved), saved)).rejects.toThrow(message);
});
