import { expect, test } from './host.mjs';

const LENGTH = 2000;

test('long betweenness runs in a worker', async ({ host, page }) => {
  const nodes = Array.from({ length: LENGTH }, (_, id) => `node [ id ${id} ]`);
  const edges = nodes.slice(1).map((_, id) => `edge [ source ${id} target ${id + 1} ]`);
  host.files['/row.gml'] = `graph [ ${nodes.join(' ')} ${edges.join(' ')} ]`;
  await host.open('<chord-link src="row.gml"></chord-link>');
  const started = page.waitForEvent('worker');
  const second = await host.viewer.evaluate(
    async (viewer) => (await viewer.diagram.metric('betweenness'))[1],
  );
  await started;
  expect(second).toBeCloseTo(2 / (LENGTH - 1), 10);
});
