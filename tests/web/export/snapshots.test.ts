// Whole pictures as text. After a change that is meant to show, look at the files, then `npx vitest run -u`.
import { expect, test } from 'vitest';
import { createDiagram, toSVG } from '../../../web/index.js';
import { court, groves, membersOf, migration, tangle } from '../../support/networks.mjs';
import { rounded } from '../../support/snapshot.mjs';

async function automatic(options) {
  const diagram = await createDiagram(groves(options));
  await diagram.autoCluster();
  return diagram;
}

async function routed() {
  const diagram = await createDiagram(tangle({ groups: 3, size: 6, directed: true }));
  const groups = ['Ash', 'Birch', 'Cedar'].map((tree) => ({ members: membersOf(tree) }));
  await diagram.autoCluster({ links: 'routed', groups });
  return diagram;
}

async function banded(change = (graph) => graph) {
  const diagram = await createDiagram(change(court()));
  await diagram.autoCluster({ links: 'routed' });
  return diagram;
}

/** The links between two groves are negative. */
const signed = (graph) => ({
  ...graph,
  directed: true,
  edges: graph.edges.map((edge) =>
    /^Ash/.test(edge.source) && /^Birch/.test(edge.target) ? { ...edge, weight: -1 } : edge,
  ),
});

async function tableOfFlows() {
  const diagram = await createDiagram(migration());
  await diagram.autoCluster();
  return diagram;
}

async function everyView() {
  const diagram = await createDiagram(groves({ placed: true, directed: true }));
  diagram.cluster(membersOf('Ash'), { solver: 'paper', name: 'Ash wood' });
  diagram.cluster(membersOf('Birch'), { view: 'matrix' });
  diagram.cluster(membersOf('Cedar'), { view: 'collapsed' });
  return diagram;
}

test.each([
  ['node-link', () => createDiagram(groves({ groups: 2, size: 4, placed: true })), {}],
  ['automatic', () => automatic({ groups: 2 }), {}],
  ['routed', routed, {}],
  ['member-colors', routed, { display: { ringColors: 'member' } }],
  ['bands', banded, { width: 700, height: 500 }],
  ['signed-bands-dark', () => banded(signed), { width: 700, height: 500, theme: 'dark' }],
  ['table-of-flows', tableOfFlows, {}],
  ['every-view', everyView, { width: 700, height: 600 }],
  [
    'legend-dark',
    () => automatic({ size: 5 }),
    { theme: 'dark', display: { colorBy: 'kind', minWeight: 2 } },
  ],
])('the %s picture is as it was', async (name, make, options) => {
  await expect(rounded(await toSVG(await make(), options))).toMatchFileSnapshot(`snapshots/${name}.svg`);
});
