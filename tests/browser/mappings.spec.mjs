import { tangle } from '../support/networks.mjs';
import { expect, test } from './app.mjs';
import { violationsIn } from './axe.mjs';

const PAYMENTS = {
  directed: true,
  nodes: ['Ann', 'Bob', 'Cy', 'Di'].map((id, at) => ({ id, x: 150 * at, y: 90 * (at % 2) })),
  edges: [
    ['Ann', 'Bob', 50, 'loan'],
    ['Ann', 'Bob', 20, 'gift'],
    ['Bob', 'Ann', 5, 'gift'],
    ['Bob', 'Cy', 8, 'loan'],
    ['Cy', 'Di', 30, 'loan'],
  ].map(([source, target, weight, kind]) => ({ source, target, weight, attributes: { kind } })),
};

async function setDisplay(app, display) {
  await app.viewer.evaluate((viewer, given) => ((viewer.display = given), viewer.ready), display);
  await app.settle();
}
const attributesOf = (app, marks, name) =>
  app.viewer.locator(marks).evaluateAll((all, key) => all.map((mark) => mark.getAttribute(key)), name);
const fact = (app, name) => app.viewer.locator(`.details dt:text-is("${name}") + dd`);

test('the Display sheet maps a metric and an edge attribute, and the legend explains both', async ({
  app,
  page,
}) => {
  await app.show(PAYMENTS);
  await app.press('Display');
  await app.viewer.getByLabel('Colour by').selectOption({ label: 'Degree' });
  await app.viewer.getByLabel('Edge colour').selectOption('kind');
  const legend = app.viewer.getByRole('group', { name: 'Legend' });
  await expect(legend.locator('h2')).toHaveText(['Degree', 'Edges: kind']);
  await expect(legend.locator('.ramp span')).toHaveText(['1', '2']);
  await expect(legend.locator('.item')).toHaveText(['loan(3)', 'gift(2)', 'Several of these']);
  for (const place of [legend, app.viewer.getByRole('dialog')])
    await expect(place).toContainText('How many other nodes');
  await app.settle();
  expect(new Set(await attributesOf(app, '.picture .link', 'stroke')).size).toBe(3);
  expect(await violationsIn(page)).toEqual([]);
});

test('sizes space a routed ring, also when read-only and reopened, and are no edit', async ({ app }) => {
  const graph = tangle();
  graph.nodes = graph.nodes.map(({ id }, at) => ({ id, attributes: { n: 1 + (at % 4) ** 2 } }));
  await app.show(graph);
  await app.edit('setLinks', 'routed');
  await app.viewer.evaluate(async (viewer) => {
    await viewer.open(viewer.diagram.save());
    viewer.setAttribute('readonly', '');
  });
  await app.settle();
  const [before, plain] = [await app.scene(), await attributesOf(app, '.picture .arc', 'd')];
  await setDisplay(app, { sizeBy: 'n' });
  const sized = await app.scene();
  expect(sized.nodes).toEqual(before.nodes);
  expect(sized.clusters[0].arcs).not.toEqual(before.clusters[0].arcs);
  expect(await attributesOf(app, '.picture .arc', 'd')).not.toEqual(plain);
  await app.hover(await app.nodeAt(graph.nodes[3].id));
  await expect(app.viewer.locator('.tooltip')).toContainText('n: 10');
  expect(await app.edit('undo')).toBe(false);
  const saved = await app.viewer.evaluate((viewer) => viewer.save());
  await setDisplay(app, { sizeBy: undefined });
  expect(await app.scene()).toEqual(before);
  const isExplained = await app.viewer.evaluate(async (viewer, given) => {
    await viewer.open(given);
    return viewer.shadowRoot.querySelector('.legend').textContent.includes('Size: n');
  }, saved);
  expect(isExplained).toBe(true);
  expect(await app.scene()).toEqual(sized);
});

test('details give a node’s totals and metrics, and a path’s amounts', async ({ app }) => {
  await app.show(PAYMENTS);
  await setDisplay(app, { sizeBy: '@degree' });
  await app.click(await app.nodeAt('Bob'));
  await expect(fact(app, 'Total out')).toHaveText('13 on 2 edges');
  await expect(fact(app, 'Total in')).toHaveText('70 on 2 edges');
  await app.viewer.locator('.details').getByText('Metrics').click();
  await expect(fact(app, 'Degree')).toHaveText('2');
  await setDisplay(app, { filters: [{ of: 'edges', by: 'kind', values: ['loan'] }] });
  await expect(fact(app, 'Total in').locator('div div')).toHaveText([
    '50 on 1 edge shown',
    '70 on 2 edges in all',
  ]);
  await app.press('Path from here');
  await app.click(await app.nodeAt('Di'));
  await expect(app.viewer.locator('.details .item')).toHaveText(['Bobstart', 'Cy8', 'Di30']);
  await expect(fact(app, 'Least step')).toHaveText('Bob → Cy: 8');
});
