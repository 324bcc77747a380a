import { groves, membersOf } from '../support/networks.mjs';
import { trade } from '../support/trade.mjs';
import { seriousViolationsIn } from './axe.mjs';
import { expect, test } from './visit.mjs';

const idsOf = async (visit) => (await visit.graph()).nodes.map(({ id }) => id);
const detailsOf = (visit) => visit.viewer.getByRole('region', { name: 'Details' });
const select = (visit, ids) => visit.viewer.evaluate((viewer, given) => viewer.select(given), ids);

/** Two actions. */
async function openCleaning(visit) {
  await visit.press('Table');
  await visit.viewer.getByRole('tab', { name: 'Clean up' }).click();
}

/** Groves in which some nodes have other labels. */
function relabelled(labels) {
  const graph = groves({ placed: true });
  return { ...graph, nodes: graph.nodes.map((node) => ({ ...node, label: labels[node.id] ?? node.label })) };
}

async function showRings(visit, labels = {}) {
  await visit.show(relabelled(labels));
  for (const tree of ['Ash', 'Birch']) await visit.edit('cluster', membersOf(tree), { name: `${tree} wood` });
  await visit.viewer.evaluate((viewer) => viewer.fit());
}

const [ASH, BIRCH, CEDAR] = ['Ash', 'Birch', 'Cedar'].map((tree) => membersOf(tree));

test('what a land sends without the totals is four clicks away', async ({ visit, page }) => {
  const graph = trade({ lands: 12, blocs: { Northern: [1, 4, 7] }, all: 'World' });
  await visit.show(graph);
  await openCleaning(visit);
  const totals = visit.viewer.getByRole('region', { name: 'Likely totals' });
  await expect(totals.getByRole('checkbox', { checked: true })).toHaveCount(2);
  await expect(totals).toContainText('What it receives is the sum of Land');
  expect(await seriousViolationsIn(page)).toEqual([]);
  await visit.press('Remove 2');
  await expect(totals).toContainText('No node seems to be a sum');
  expect(await visit.graph()).toMatchObject(trade({ lands: 12 }));

  await visit.viewer.getByRole('tab', { name: 'Nodes' }).click();
  const sent = graph.edges
    .filter(({ source, target }) => source === 'Land 3' && target.startsWith('Land'))
    .reduce((sum, { weight }) => sum + weight, 0);
  await expect(visit.viewer.getByRole('row', { name: /^Land 3 / })).toContainText(sent.toLocaleString('en'));

  await visit.notices.getByRole('button', { name: 'Undo' }).click();
  expect(await idsOf(visit)).toContain('World');
});

test('a person who is there twice becomes one in three clicks', async ({ visit, page }) => {
  await showRings(visit, {
    [ASH[2]]: 'R. T. Quill',
    [BIRCH[2]]: ' R. T. Quill',
    [ASH[3]]: 'Ida Moss',
    [CEDAR[3]]: 'MOSS, Ida',
  });
  const [before, scene] = [await visit.graph(), await visit.scene()];
  await openCleaning(visit);
  const duplicates = visit.viewer.getByRole('region', { name: 'Likely duplicates' });
  await duplicates.getByRole('listitem').first().hover();
  await expect(visit.viewer.locator('.base')).not.toHaveCSS('opacity', '1');
  expect(await seriousViolationsIn(page)).toEqual([]);
  const { k } = await visit.onScreen(scene.clusters[0]);
  await visit.press('Merge R. T. Quill × 2');

  const after = await visit.graph();
  expect(after.nodes.filter(({ label }) => label?.includes('Quill'))).toHaveLength(1);
  expect(after.edges).toHaveLength(before.edges.length);
  expect((await visit.scene()).nodes).toEqual(scene.nodes);
  expect((await visit.onScreen(scene.clusters[0])).k).toBe(k);

  await duplicates.getByRole('button', { name: /^Not the same/ }).click();
  await expect(duplicates.getByRole('listitem')).toHaveCount(0);
  await visit.press('Bring back 1 dismissed');
  await duplicates.getByLabel('Keep').selectOption('MOSS, Ida');
  await duplicates.getByRole('button', { name: /^Merge/ }).click();
  await expect(visit.notices).toContainText('Merged “Ida Moss” into “MOSS, Ida”');
});

test('the details rename, merge and remove, and the selection follows', async ({ visit, page }) => {
  await showRings(visit);
  const details = detailsOf(visit);
  await select(visit, [CEDAR[1]]);
  await visit.press('Rename…');
  expect(await seriousViolationsIn(page)).toEqual([]);
  await page.keyboard.type('<b>Old cedar');
  await page.keyboard.press('Enter');
  await expect(details.getByRole('heading', { level: 2 })).toHaveText('<b>Old cedar');

  await visit.edit('removeNodes', [ASH[0]]);
  await expect(details.getByRole('heading', { level: 2 })).toHaveText('<b>Old cedar');
  await expect(visit.notices.getByRole('button', { name: 'Undo' })).toHaveCount(0);

  await select(visit, [BIRCH[0], CEDAR[1]]);
  await visit.press('Merge into one…');
  await details.getByLabel('Keep name').selectOption('<b>Old cedar');
  await visit.press('Merge');
  expect(await idsOf(visit)).not.toContain(BIRCH[0]);
  await visit.press('Remove node');
  await expect(details).toBeHidden();
  expect(await idsOf(visit)).not.toContain(CEDAR[1]);

  // The hit test goes by the new numbers.
  await visit.click(await visit.nodeAt(CEDAR[4]));
  await page.keyboard.press('Delete');
  await expect.poll(() => idsOf(visit)).not.toContain(CEDAR[4]);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await idsOf(visit)).toContain(CEDAR[4]);
});

test('a read-only viewer offers no cleaning', async ({ visit, page }) => {
  await showRings(visit);
  await visit.viewer.evaluate((viewer) => (viewer.readOnly = true));
  await visit.click(await visit.nodeAt(CEDAR[4]));
  await expect(detailsOf(visit)).toBeVisible();
  await expect(detailsOf(visit).getByRole('button', { name: /Rename|Remove/ })).toHaveCount(0);
  await page.keyboard.press('Delete');
  await visit.press('Table');
  await expect(visit.viewer.getByRole('tab', { name: 'Nodes' })).toBeVisible();
  await expect(visit.viewer.getByRole('tab', { name: 'Clean up' })).toBeHidden();
  expect(await idsOf(visit)).toContain(CEDAR[4]);
});

test('clusters merge by a drop in the middle, or from the details, and not by a drop on the rim', async ({
  visit,
}) => {
  await showRings(visit);
  const before = await visit.scene();
  const [ash, birch] = before.clusters;
  const middle = await visit.onScreen(birch);
  await visit.hold(await visit.onScreen(ash), { x: middle.x + 0.8 * middle.k * birch.radius, y: middle.y });
  await expect(visit.viewer).toContainText('Drop it in the middle of Birch wood');
  await visit.release();
  expect((await visit.scene()).clusters).toHaveLength(2);
  await visit.edit('undo');

  await visit.hold(await visit.onScreen(ash), await visit.onScreen(birch));
  await expect(visit.viewer).toContainText('Release to merge with Birch wood');
  await visit.release();
  const merged = [{ x: birch.x, y: birch.y, name: 'Ash wood + Birch wood', members: [...BIRCH, ...ASH] }];
  expect((await visit.scene()).clusters).toMatchObject(merged);
  await visit.edit('undo');
  expect(await visit.scene()).toEqual(before);

  await visit.click(await visit.onScreen(ash), { button: 'right' });
  await visit.press('Merge with');
  expect((await visit.scene()).clusters).toMatchObject(merged);
});

test('search finds a surname and an initial from the whole name, however fast it is typed', async ({
  visit,
  page,
}) => {
  await showRings(visit, { [ASH[1]]: 'QUILL, R', [ASH[2]]: 'QUILL, T' });
  await visit.viewer.getByRole('combobox', { name: 'Find a node' }).fill('Rósa Quill');
  await page.keyboard.press('Enter');
  await expect(detailsOf(visit).getByRole('heading', { level: 2 })).toHaveText('QUILL, R');
});

test('a total is pointed out on opening, and namesakes in a node’s details', async ({ visit }) => {
  await visit.viewer.evaluate(
    (viewer, graph) => viewer.open(graph),
    trade({ lands: 12, blocs: {}, all: 'World' }),
  );
  await expect(visit.notices).toContainText('“World” looks like a total');
  await visit.press('Review totals');
  await expect(visit.viewer.locator('.drawer')).toContainText('Likely totals');

  await visit.show(relabelled({ 'Birch 2': 'Ash 1' }));
  await expect(visit.notices).not.toContainText('total');
  await visit.viewer.evaluate((viewer) => viewer.select(['Birch 2']));
  await visit.press('2 nodes have this name. Select them to merge.');
  expect(await visit.viewer.evaluate((viewer) => viewer.selection.nodes)).toEqual(['Ash 1', 'Birch 2']);
});
