import { expect, test } from 'vitest';
import { Scope } from '../../../web/state/scope/scope.js';
import { autoCluster, layOut } from '../../../web/diagram/model/automatic.js';
import { carryOver } from '../../../web/diagram/model/carry-over.js';
import { mergeNodes, removeNodes } from '../../../web/diagram/model/cleaning.js';
import { documentOf, openDocument } from '../../../web/diagram/model/document.js';
import { MARGIN } from '../../../web/diagram/model/regions.js';
import { shownOnly } from '../../../web/export/documents/shown-only.js';
import { createDiagram } from '../../../web/index.js';
import { modelOf } from '../../../web/state/diagram.js';
import { changeDisplay, PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { fields, range } from '../../support/topologies.mjs';

const graph = {
  directed: false,
  nodes: range(850).map((node) => ({ id: `n${node}`, label: node === 849 ? 'Mole' : `n${node}` })),
  edges: fields(7, 120).map(([source, target]) => ({ source: `n${source}`, target: `n${target}` })),
};
const first = modelOf(await createDiagram(graph))!;
await autoCluster(first, { links: 'straight' });
const saved = JSON.stringify(documentOf(first));
const before = [...first.regions!.of];

test('regions come and go with their layout, and hold clusters whole', () => {
  for (const { interior } of first.scene.clusters.values())
    expect(new Set(interior.members.map((node) => before[node])).size).toBe(1);
  const scope = new Scope(first, PLAIN_DISPLAY);
  first.undo();
  expect([first.regions, scope.isOutdated]).toEqual([undefined, true]);
  first.redo();
  expect([[...first.regions!.of], scope.isOutdated]).toEqual([before, false]);
});

test('a name is a step of undo, is saved, and outlives a new layout', async () => {
  const model = await openDocument(saved);
  model.renameRegion(before[0], ' Optics ');
  model.undo();
  expect(model.regions!.names.size).toBe(0);
  model.redo();
  expect((await openDocument(JSON.stringify(documentOf(model)))).regions).toEqual(model.regions);
  await layOut(model, { seed: 5 });
  expect([...model.regions!.names]).toEqual([[model.regions!.of[0], 'Optics']]);
  model.renameRegion(model.regions!.of[0], '');
  expect(model.regions!.names.size).toBe(0);
  for (const region of [MARGIN, 7]) expect(() => model.renameRegion(region, 'x')).toThrow(/no region/);
});

test('regions follow removing and merging', async () => {
  const model = await openDocument(saved);
  removeNodes(model, [0]);
  expect([...model.regions!.of]).toEqual(before.slice(1));
  model.undo();
  mergeNodes(model, [5, 700]);
  expect([...model.regions!.of]).toEqual(before.toSpliced(700, 1));
  model.undo();
  expect([...model.regions!.of]).toEqual(before);
});

test('a new node joins its neighbours’ region, or the margin', async () => {
  const model = await carryOver(await openDocument(saved), {
    ...graph,
    nodes: [{ id: 'friend' }, { id: 'stranger' }, ...graph.nodes],
    edges: [...graph.edges, { source: 'friend', target: 'n300' }],
  });
  expect([...model.regions!.of]).toEqual([before[300], MARGIN, ...before]);
});

test('leaving hidden data out drops a name that quotes it', async () => {
  const model = await openDocument(saved);
  model.renameRegion(0, 'Friends of Mole');
  model.renameRegion(1, 'Optics');
  const encoding = new Scope(model, changeDisplay(PLAIN_DISPLAY, { largestComponent: true }));
  const { regions } = await shownOnly(model, encoding, { title: '' });
  expect(regions).toEqual({ of: before.slice(0, 840), names: [[1, 'Optics']] });
});

test('regions need version 3, and a document may lack them', async () => {
  const { regions: _, ...older } = JSON.parse(saved);
  expect(older.version).toBe(3);
  const again = documentOf(await openDocument({ ...older, version: 1 }));
  expect(JSON.parse(JSON.stringify(again))).toEqual({ ...older, version: 1 });
});

test.each([
  [null, /regions do not fit/],
  [{ of: [0], names: [] }, /regions do not fit/],
  [{ of: before.with(3, 1e9), names: [] }, /regions do not fit/],
  [{ of: before.with(3, -3), names: [] }, /regions do not fit/],
  [{ of: before, names: [[0, 7]] }, /region name/],
  [{ of: before }, /region name/],
])('damaged regions are refused (%#)', async (regions, message) => {
  await expect(openDocument({ ...JSON.parse(saved), regions })).rejects.toThrow(message);
});
