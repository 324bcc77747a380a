// Following money: foci, paths, round trips, and the columns that go with them.
import { expect, test } from 'vitest';
import { chanceWarning } from '../../../web/diagram/model/chance.js';
import { spokenTableOf, tableOf } from '../../../web/export/tables/table.js';
import { lossText } from '../../../web/features/cleaning/edits.js';
import { findTrips } from '../../../web/features/round-trips/search.js';
import { createDiagram, readGraph } from '../../../web/index.js';
import { atOnce } from '../../../web/slices.js';
import { amountText } from '../../../web/state/scope/sums.js';
import { columnCoverageOf, currencyWarning } from '../../../web/state/scope/words.js';
import { ledgerCsv, plantedLedger } from '../../support/ledger.mjs';
import { tangle } from '../../support/networks.mjs';
import { opened, reopened, shownIds } from '../../support/workspace.mjs';

const graphOf = (rows, head = 'Date,Payer,Payee,Amount') =>
  readGraph([head, ...rows].join('\n'), { name: 'a.csv', directed: true });
// The direct way from a to c has b pay before it is paid.
const CHAIN = [
  '2021-01-20,a,b,100',
  '2021-01-05,b,c,90',
  '2021-01-22,b,d,80',
  '2021-02-20,d,c,70',
  '2021-02-21,c,a,60',
  '2021-01-02,e,a,50',
];
const chain = async () => opened(await graphOf(CHAIN));
const pathOf = ({ store: { scope, interaction } }) =>
  interaction.selection.path.nodes.map((node) => scope.network.idOf(node)).join('');
const showPath = ({ store }, ends, order) =>
  store.showPath(...[...ends].map((id) => store.scope.network.node(id)), order);

test.each([
  [{ way: 'onward' }, 'abcd'],
  [{ way: 'back' }, 'abcde'],
  [{ way: 'onward', inOrder: true }, 'abd'],
  [{ way: 'onward', days: 1 }, 'ab'],
  [{ way: 'back', days: 1 }, 'acde'],
  [{ way: 'onward', inOrder: true, expanded: ['d'] }, 'abcd'],
])('a focus of two steps with %j has %s, also after reopening', async (choice, ids) => {
  const workspace = await chain();
  await workspace.trail.set([{ nodes: ['a'], steps: 2, ...choice }]);
  expect(shownIds(workspace).join('')).toBe(ids);
  expect(workspace.save().version).toBe(4);
  expect((await reopened(workspace)).trail.foci).toEqual(workspace.trail.foci);
});

test('a focus counts as outside only those that a chain could go on to', async () => {
  const { trail, store } = await chain();
  await trail.set([{ nodes: ['a'], steps: 1, way: 'onward', inOrder: true }]);
  expect(store.scope.columns.part.outside).toEqual([0, 1]);
});

test.each([{ way: 'up' }, { days: -1 }, { days: '3' }])(
  'a focus with %j is refused by name',
  async (choice) => {
    await expect((await chain()).trail.set([{ nodes: ['a'], ...choice }])).rejects.toThrow(
      `"${Object.keys(choice)[0]}"`,
    );
  },
);

test('a path keeps to the order of time, unless it cannot or is not to', async () => {
  const workspace = await chain();
  showPath(workspace, 'ac');
  expect(pathOf(workspace)).toBe('abdc');
  expect(workspace.store.interaction.selection.path.steps.map(({ weight }) => weight)).toEqual([100, 80, 70]);
  expect((await reopened(workspace)).store.interaction.selection).toEqual(
    workspace.store.interaction.selection,
  );
  for (const order of [{}, { inOrder: true, days: 7 }]) {
    showPath(workspace, 'ac', order);
    expect([pathOf(workspace), workspace.store.interaction.selection.path.steps]).toEqual(['abc', undefined]);
  }
});

test('a path follows the filters', async () => {
  const workspace = await chain();
  showPath(workspace, 'ac', {});
  workspace.store.setDisplay({ time: { from: '2021-01-10' } });
  expect(pathOf(workspace)).toBe('abdc');
  workspace.store.setDisplay({ time: null });
  expect(pathOf(workspace)).toBe('abc');
});

test('round trips keep to the order of time, are stored, and go when a step is hidden', async () => {
  const workspace = await chain();
  const { store } = workspace;
  const tripsOf = (order) => atOnce(findTrips(store.scope, order)).trips;
  expect(tripsOf({}).map(({ path }) => path.ties.length)).toEqual([3, 4]);
  expect(tripsOf({ inOrder: true, days: 7 })).toEqual([]);
  const [{ path, weight }, ...others] = tripsOf({ inOrder: true, days: 30 });
  store.select({ kind: 'path', from: path.nodes[0], to: path.nodes[0], path, inOrder: true });
  expect([pathOf(workspace), weight, others]).toEqual(['abdca', 60, []]);
  expect(pathOf(await reopened(workspace))).toBe('abdca');
  store.setDisplay({ minWeight: 65 });
  expect(store.interaction.selection.kind).toBe('nodes');
});

test('the share passed on counts what leaves within a week of coming, or without dates all that leaves', async () => {
  const graph = await graphOf(CHAIN);
  const shareOfB = async (data, options) =>
    (await (await createDiagram(data)).metric('passedOn', options))[1];
  expect(await shareOfB(graph)).toBe(0.8);
  expect(await shareOfB(graph, { display: { time: { to: '2021-01-21' } } })).toBe(0);
  expect(await shareOfB({ ...graph, edges: graph.edges.map((edge) => ({ ...edge, attributes: {} })) })).toBe(
    1,
  );
});

test.each([
  [{ from: '2021-02', to: '2021-02' }, 'Feb 2021 against Jan 2021', -90],
  [
    { from: '2021-02-01', to: '2021-02-20' },
    '1 Feb 2021 to 20 Feb 2021 against 12 Jan 2021 to 31 Jan 2021',
    -100,
  ],
  [
    { from: '2021-02', to: '2021-04' },
    'Feb 2021 to Apr 2021 against Nov 2020 to Jan 2021; the data begins within that',
    -90,
  ],
  [{ to: '2021-02' }, 'no earlier window', undefined],
])('the change in %j is "%s"', async (time, words, change) => {
  const { store } = await chain();
  store.setDisplay({ time });
  expect([columnCoverageOf(store.scope, '@change'), store.scope.values('nodes', '@change')[0]]).toEqual([
    words,
    change,
  ]);
});

test('the change filters like any column', async () => {
  const workspace = await chain();
  workspace.store.setDisplay({
    time: { from: '2021-02', to: '2021-02' },
    filters: [{ of: 'edges', by: '@change', min: 65 }],
  });
  expect(shownIds(workspace)).toEqual(['c', 'd']);
});

test('people get the file’s word for weights, and scripts the old headings in the old places', async () => {
  const { scope } = (await chain()).store;
  const titles = (table) => table.columns.map(({ title }) => title).join();
  expect(titles(spokenTableOf(scope, 'nodes'))).toContain('Degree,Total amount,Amount out,Amount in');
  expect(titles(tableOf(scope, 'nodes'))).toBe(
    'Id,Cluster,Degree,Strength,Out strength,In strength,Betweenness,PageRank,Core number,Other clusters,Passed on,Community',
  );
  expect(titles(spokenTableOf(scope, 'edges'))).toBe('Source,Target,Amount,Date');
});

test('currencies are added up apart, and warned of while several are in view', async () => {
  const { store } = await opened(
    await graphOf(['a,b,10,EUR', 'a,b,5,usd', 'a,c,1,EUR'], 'Payer,Payee,Amount,Currency'),
  );
  expect(amountText(store.scope, [0, 1, 2], String)).toBe('11 EUR and 5 USD');
  expect(currencyWarning(store.scope)).toContain('EUR and USD');
  store.setDisplay({ filters: [{ of: 'edges', by: 'Currency', values: ['EUR'] }] });
  expect(currencyWarning(store.scope)).toBeUndefined();
});

test('a merge names the payments and values that it drops', async () => {
  const graph = await graphOf(CHAIN);
  graph.nodes.forEach((node) => (node.attributes = { Risk: node.id === 'b' ? 'High' : 'Low' }));
  expect(lossText((await opened(graph)).store.scope, [0, 1])).toBe(
    '1 edge between them, of amount 100, and Risk “High” of “b”',
  );
});

test('doubtful dates are read as is stored, and new data follows the picture’s order', async () => {
  const [sure, doubtful] = await Promise.all([
    graphOf(['20/01/2021,a,b,1', '02/03/2021,b,c,1']),
    graphOf(['02/03/2021,b,c,1', '03/02/2021,a,b,1']),
  ]);
  const inMarch = (workspace) => {
    workspace.store.setDisplay({ time: { from: '2021-03', to: '2021-03' } });
    return shownIds(workspace).join('');
  };
  const workspace = await opened(doubtful);
  expect(inMarch(workspace)).toBe('ab');
  workspace.store.setDisplay({ dateOrder: 'day' });
  expect(inMarch(await reopened(workspace))).toBe('bc');
  const updated = await opened(sure);
  await updated.open(doubtful, { isUpdate: true });
  expect(inMarch(updated)).toBe('bc');
});

test('merged authors count each paper once, and their papers follow the time window', async () => {
  const papers = [
    [2001, 'Ash, I.', 'Elm, O.'],
    [2002, 'Ash, Ida B.', 'Elm, O.'],
    [2002, 'Ash, I.', 'Ash, Ida B.', 'Elm, O.'],
    [2003, 'Ash, I.'],
  ];
  const records = papers.map(
    ([year, ...names], at) =>
      `TY  - JOUR\n${names.map((name) => `AU  - ${name}\n`).join('')}TI  - ${'wxyz'[at].repeat(30)}\nPY  - ${year}\nER  - \n`,
  );
  const diagram = await createDiagram(await readGraph(records.join('\n'), { name: 'a.ris' }));
  await diagram.layout();
  await diagram.mergeNodes(diagram.graph.nodes.map(({ id }) => id).filter((id) => id.startsWith('Ash')));
  expect(diagram.graph.edges.reduce((sum, { weight = 1 }) => sum + weight, 0)).toBe(3);
  const { store } = await opened(diagram.graph);
  expect(store.scope.values('nodes', 'papers')).toEqual([4, 3]);
  store.setDisplay({ time: { from: 2002 } });
  expect(store.scope.values('nodes', 'papers')).toEqual([3, 2]);
});

test('a node’s community is that of the search, whatever the links, filters and focus', async () => {
  const workspace = await opened(tangle());
  const { store } = workspace;
  const communities = async () => {
    await store.scope.measure('community');
    return Object.fromEntries(
      store.scope.values('nodes', '@community').map((value, node) => [store.scope.network.idOf(node), value]),
    );
  };
  const diagram = await createDiagram(tangle());
  const found = (options) =>
    Object.fromEntries(
      diagram.communities(options).flatMap((ids, at) => ids.map((id) => [id, String(at + 1)])),
    );
  store.setDisplay({ resolution: 6, seed: 3 });
  expect(await communities()).toEqual(found({ resolution: 6, seed: 3 }));
  store.setDisplay({ resolution: 1, seed: 1 });
  await workspace.trail.set([{ nodes: [store.scope.network.idOf(0)] }]);
  expect(found()).toMatchObject(await communities());
});

test('rings in a random network are called no clearer than chance, and real groups are not', async () => {
  const warningOf = async (graph) => chanceWarning((await opened(graph)).store.model);
  expect(await warningOf(await readGraph(ledgerCsv(plantedLedger()), { name: 'a.csv' }))).toMatch(
    'no clearer than chance',
  );
  expect(await warningOf(tangle())).toBeUndefined();
});

test.each(['straight', 'routed'])('with %s links, a higher resolution gives smaller rings', async (links) => {
  // Three groups of 20, each of two halves that are only a little denser.
  const ids = Array.from({ length: 60 }, (_, node) => node);
  const chance = (a, b) =>
    Math.floor(a / 10) === Math.floor(b / 10) ? 85 : Math.floor(a / 20) === Math.floor(b / 20) ? 35 : 2;
  const edges = ids.flatMap((a) =>
    ids
      .filter((b) => a < b && (a * 7919 + b * b * 104_729) % 101 < chance(a, b))
      .map((b) => ({ source: a, target: b })),
  );
  const diagram = await createDiagram({ nodes: ids.map((id) => ({ id })), edges });
  const largest = async (resolution) => {
    await diagram.autoCluster({ resolution, links });
    return Math.max(...diagram.scene().clusters.map(({ members }) => members.length));
  };
  expect([await largest(1), await largest(2.5)]).toEqual([20, 10]);
});
