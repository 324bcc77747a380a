import { expect, test } from 'vitest';
import { pauseAlways } from '../../support/clock.mjs';
import { ClusterCopier, clustersIn, drawingWith } from '../../../web/app/saving/cluster-copies.js';
import { createModel } from '../../../web/diagram/model/create.js';
import { documentOf, openDocument } from '../../../web/diagram/model/document.js';
import { replaceDrawing } from '../../../web/diagram/model/replace-drawing.js';
import { toJson } from '../../../web/export/documents/json.js';
import { clique, range } from '../../support/topologies.mjs';

/** Enough for a rough search, and for a scene in several parts. */
const RINGS = 1600;
const membersOf = (ring) => range(5, 5 * ring);
const centreOf = (ring) => ({ x: 200 * (ring % 40), y: 200 * Math.floor(ring / 40) });

/** A row of cliques, each tied to the next. */
async function necklace(isUnseen) {
  const pairs = range(RINGS).flatMap((ring) => [
    ...clique(membersOf(ring)),
    [5 * ring, (5 * ring + 7) % (5 * RINGS)],
  ]);
  const graph = {
    directed: false,
    nodes: range(5 * RINGS).map((id) => ({ id: `${id}` })),
    edges: pairs.map(([source, target]) => ({ source: `${source}`, target: `${target}` })),
  };
  const model = await createModel(graph, { laysOut: isUnseen });
  const positions = Float64Array.from(
    range(5 * RINGS).flatMap((node) => {
      const { x, y } = centreOf(Math.floor(node / 5));
      return [x + 20 * Math.cos(node), y + 20 * Math.sin(node)];
    }),
  );
  const kind = { radius: 50, view: 'chord', solver: 'refined', annexes: true } as const;
  const clusters = range(RINGS).map((id) => ({ id, members: membersOf(id), ...centreOf(id), ...kind }));
  await replaceDrawing(
    model,
    { positions, clusters, unit: 40, regrouped: true, isLayout: true },
    { isUnseen },
  );
  return model;
}

const pictureOf = ({ scene, colors }) =>
  JSON.stringify([
    [...scene.positions],
    [...scene.clusters],
    range(scene.links.count).map((tie) => [...scene.links.path(tie).points]),
    [...colors].sort(([a], [b]) => a - b),
  ]);

test('a scene that is taken in parts, with no spiral before it, is the one that is taken whole', async () => {
  const [parted, whole] = [await necklace(true), await necklace(false)];
  const picture = pictureOf(whole);
  expect(pictureOf(parted) === picture).toBe(true);
  for (const model of [parted, whole]) model.undo();
  expect(parted.scene.clusters.size).toBe(0);
  expect(pictureOf(parted) === pictureOf(whole)).toBe(true);
  parted.redo();
  expect(pictureOf(parted) === picture).toBe(true);
});

test('a document that is written in parts has the usual text, and opens as it was', async () => {
  const model = await necklace(true);
  const saved = { ...documentOf(model), view: null, views: undefined, display: {} };
  const text = await (await toJson(saved)).text();
  expect(text === JSON.stringify(saved)).toBe(true);
  expect(pictureOf(await openDocument(JSON.parse(text))) === pictureOf(model)).toBe(true);
});

test('a drawing that is copied in slices is the usual one, even if an edit comes between', async () => {
  const model = await necklace(true);
  const due = pauseAlways();
  const copier = new ClusterCopier(model);
  const copying = copier.catchUp();
  model.dissolve([0]);
  await copying;
  due.mockRestore();
  const saved = documentOf(model, drawingWith(model, clustersIn(copier.take().blocks)));
  expect(JSON.stringify(saved) === JSON.stringify(documentOf(model))).toBe(true);
});

test('after an edit only the clusters that it touched are copied again', async () => {
  const model = await necklace(true);
  const copier = new ClusterCopier(model);
  const { blocks } = copier.take();
  const [member] = model.scene.clusters.get(63).interior.members;
  const edits = [
    // Each is the last of its block, and linked to the first of the next.
    () => model.moveCluster(31, { x: centreOf(31).x + 5, y: centreOf(31).y + 30 }),
    () => model.removeFromCluster(63, member),
    () => model.moveNode(member, centreOf(500)),
    () => model.setView([95], 'matrix'),
    () => model.setView([127], 'collapsed'),
    () => model.dissolve([159]),
    ...Array(6).fill(() => model.undo()),
  ];
  for (const edit of edits) {
    edit();
    const changed = copier.take();
    expect(changed.isAll).toBe(false);
    expect(changed.blocks.size).toBeLessThan(blocks.size / 3);
    for (const [block, clusters] of changed.blocks) blocks.set(block, clusters);
    expect(JSON.stringify(clustersIn(blocks)) === JSON.stringify(model.engine.drawing.save().clusters)).toBe(
      true,
    );
  }
  expect(copier.take().blocks.size).toBe(0);
});

test('a disc that is dropped among many leaves none overlapping', async () => {
  const model = await necklace(true);
  model.moveCluster(0, { x: centreOf(820).x + 10, y: centreOf(820).y });
  const discs = [...model.scene.clusters.values()];
  expect(discs[820]).not.toMatchObject(centreOf(820));
  const overlap = (a, b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius;
  expect(discs.filter((a) => discs.some((b) => overlap(a, b)))).toEqual([]);
});
