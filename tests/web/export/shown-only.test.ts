import { expect, test } from 'vitest';
import { Scope } from '../../../web/state/scope/scope.js';
import { createModel } from '../../../web/diagram/model/create.js';
import { openDocument } from '../../../web/diagram/model/document.js';
import { shownOnly } from '../../../web/export/documents/shown-only.js';
import { openDiagram } from '../../../web/index.js';
import { documentWith } from '../../../web/state/document.js';
import { changeDisplay, PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { groves, membersOf } from '../../support/networks.mjs';

const encodingOf = (model, changes) => new Scope(model, changeDisplay(PLAIN_DISPLAY, changes));

test('nothing that is hidden remains anywhere, and what is shown keeps its place', async () => {
  const graph = groves({ placed: true });
  const [mole] = graph.nodes.filter(({ id }) => id === 'Ash 6');
  Object.assign(mole, { label: 'Secret Mole', attributes: { kind: 'Secret kind' } });
  graph.edges.push({ source: 'Ash 1', target: 'Ash 2', weight: -7, label: 'Secret grudge' });
  graph.groups = [
    { label: 'Round secret mole', members: membersOf('Ash') },
    { label: 'Secret club', members: membersOf('Cedar') },
  ];
  const model = await createModel(graph);
  const names = { Ash: 'Friends of Secret Mole', Birch: 'White wood', Cedar: 'Secret wood' };
  for (const [tree, name] of Object.entries(names))
    model.cluster(
      membersOf(tree).map((id) => model.network.node(id)),
      { name },
    );
  const degrees = (await model.columns.measure('degree')).values;
  const encoding = encodingOf(model, {
    filters: [
      { of: 'nodes', by: 'kind', values: ['Ash', 'Birch', 'hub', 'Secret wish'] },
      { of: 'edges', by: '@weight', min: 0 },
    ],
    shownLabels: ['Ash 6', 'Hub'],
    hiddenLabels: ['Cedar 1'],
    sizeBy: '@degree',
  });
  const saved = await shownOnly(model, encoding, { title: 'About Secret Mole' });
  expect(JSON.stringify(saved)).not.toMatch(/secret|Ash 6|Cedar|leaf/i);
  expect(saved).toMatchObject({
    version: 1,
    display: { shownLabels: ['Hub'], sizeBy: 'Degree in the whole network' },
  });

  const [before, after] = [await openDiagram(documentWith(model, {})), await openDiagram(saved)];
  const shown = ['Hub', ...membersOf('Ash', 5), ...membersOf('Birch')];
  expect(
    after.graph.nodes.map(({ id, attributes }) => [id, attributes?.['Degree in the whole network']]),
  ).toEqual(shown.map((id) => [id, degrees[model.network.node(id)]]));
  const looks = (diagram) =>
    diagram.scene().clusters.map(({ x, y, radius, arcs }) => ({
      disc: [x, y, radius],
      colors: Object.fromEntries(
        arcs.filter(({ node }) => shown.includes(node)).map(({ node, color }) => [node, color]),
      ),
    }));
  expect(looks(after)).toEqual(looks(before).slice(0, 2));
  expect(after.scene().nodes[0]).toEqual(before.scene().nodes[0]);
  expect(after.scene().clusters.map(({ name }) => name)).toEqual([undefined, 'White wood']);
});

test('categories keep their colours, though the commonest is gone', async () => {
  const graph = groves();
  graph.edges.forEach((edge) => (edge.attributes = { from: edge.source.split(' ')[0] }));
  const before = encodingOf(await createModel(graph), {
    colorBy: 'kind',
    edgeColorBy: 'from',
    filters: [{ of: 'nodes', by: 'kind', values: ['Cedar', 'hub'] }],
  });
  const saved = await shownOnly(await createModel(graph), before, { title: 'Wood' });
  expect(JSON.stringify(saved)).not.toMatch(/Ash|Birch/);
  const after = encodingOf(await openDocument(saved), saved.display);
  expect(after.scale?.colors).toEqual(before.scale?.colors.filter((_, node) => !before.hiddenNodes[node]));
  expect(after.edgeColors?.scale.colors).toEqual(
    before.edgeColors?.scale.colors.filter((_, edge) => !before.hiddenEdges[edge]),
  );
});

test.each([
  [{ date: ['2013-05-01', '2019-01-01'] }, 3],
  [
    {
      weights: [
        { start: 2013, end: 2014, value: 2 },
        { start: 2019, end: 2020, value: 77 },
      ],
    },
    2,
  ],
])('times outside the window go, and the edge weighs what it did in it', async (attributes, weight) => {
  const nodes = [{ id: 'a' }, { id: 'b' }];
  const edges = [{ source: 'a', target: 'b', weight: 6, attributes }];
  const model = await createModel({ directed: false, nodes, edges });
  const encoding = encodingOf(model, { time: { from: 2013, to: 2013 } });
  expect(encoding.isPartial).toBe(true);
  const { graph } = await shownOnly(model, encoding, { title: 'Pair' });
  expect(graph).toMatchObject({ edges: [{ weight }] });
  expect(JSON.stringify(graph)).toContain('2013');
  expect(JSON.stringify(graph)).not.toMatch(/2019|77/);
});
