import { expect, test } from 'vitest';
import { createModel } from '../../../web/diagram/model/create.js';
import { toGml } from '../../../web/export/networks.js';
import { readGraph } from '../../../web/index.js';
import { diagramOf } from '../../../web/state/diagram.js';
import { HOSTILE, hostileNetwork } from '../../support/hostile.mjs';

test('exported GML is plain ASCII, and gives back text, places and clusters', async () => {
  const graph = hostileNetwork();
  const model = await createModel(graph);
  const diagram = diagramOf(model);
  diagram.cluster(HOSTILE, { name: HOSTILE[2] });
  diagram.moveNode('Hub', -12.5, 7);
  const gml = toGml(model);
  expect(gml).toMatch(/^[\n -~]+$/);

  const read = await readGraph(gml);
  const textsOf = ({ nodes }) =>
    nodes.map(({ id, label, attributes }) => [id, label, Object.entries(attributes)]);
  expect(textsOf(read)).toEqual(textsOf(graph));
  expect(read.edges).toEqual(graph.edges);
  expect(read.nodes[0]).toMatchObject({ id: 'Hub', x: -12.5, y: 7 });
  expect(read.groups).toEqual([{ label: HOSTILE[2], members: HOSTILE }]);
});
