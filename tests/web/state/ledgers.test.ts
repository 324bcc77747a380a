// Random runs of what an analyst does, on random ledgers. After each step, every figure must equal a recount of the rows.
import { expect, test } from 'vitest';
import { mergeNodes } from '../../../web/diagram/model/cleaning.js';
import { metricsOfTable, rowsOf, tableOf } from '../../../web/export/tables/table.js';
import { readGraph } from '../../../web/formats/read.js';
import { amountText, edgesRound } from '../../../web/state/scope/sums.js';
import { coverageOf } from '../../../web/state/scope/words.js';
import { ledgerCsv, randomOf, timeOf } from '../../support/ledger.mjs';
import { opened, reopened } from '../../support/workspace.mjs';
import { alike, endsOf, fewestSteps, focused, merged, passing, round, total } from './recount.js';

const [SEEDS, STEPS] = [12, 30];
const SECTORS = ['food', 'steel', 'cargo'];
const sectorOf = (id) => SECTORS[Number(id.slice(4)) % 3];
const cents = (amount) => Math.round(100 * amount) + 0;

/** Nearly all days are 12 or less, so that a part of the ledger seldom tells which of day and month comes first. */
function randomRows({ below, pick, next }) {
  const rows = Array.from({ length: 160 }, (_, at) => {
    const payer = below(24);
    const payee = next() < 0.75 ? 6 * Math.floor(payer / 6) + below(6) : below(24);
    const day = (Date.UTC(2021, at === 0 ? 0 : below(12), at === 0 ? 20 : 1 + below(12)) - timeOf(0)) / 864e5;
    const kind = pick(['loan', 'invoice']);
    return {
      day,
      payer: `firm${payer}`,
      payee: `firm${payee}`,
      cents: 1 + below(900_000),
      kind,
      reference: `R${at}`,
    };
  });
  return rows.filter(({ payer, payee }, at) => payer !== payee || (at === 0 && (rows[0].payee += '0')));
}

function displayOf({ months, least, kind, sectors, leastTotal, colorBy = '' }) {
  const [from, to] = months?.map((month) => `2021-${String(month + 1).padStart(2, '0')}`) ?? [];
  const filters = [
    least && { of: 'edges', by: '@weight', min: least },
    kind && { of: 'edges', by: 'Kind', values: [kind] },
    sectors && { of: 'nodes', by: 'sector', values: sectors },
  ];
  return {
    time: months ? { from, to } : null,
    filters: filters.filter(Boolean),
    minWeight: leastTotal ?? null,
    colorBy,
  };
}

/** The product and what it should hold, side by side. `asked` is the whole network's, and `own` that of the focus. */
class Run {
  seen = { asked: {} };
  merges = [];
  views = [];
  notes = [];
  undoing = [];

  constructor(workspace, rows, random) {
    Object.assign(this, { workspace, rows, random });
  }

  get store() {
    return this.workspace.store;
  }
  get all() {
    return merged(this.rows, this.merges);
  }
  get asked() {
    return this.seen.own ?? this.seen.asked;
  }
  get shown() {
    const { asked, focus, own } = this.seen;
    const above = passing(this.all, asked, sectorOf);
    return focus ? passing(focused(above, focus), own, sectorOf) : above;
  }

  ask(changes) {
    const asked = { ...this.asked, ...changes };
    this.seen = { ...this.seen, [this.seen.focus ? 'own' : 'asked']: asked };
    this.store.setDisplay(displayOf(asked));
  }
}

const maybe = ({ random }, value) => (random.next() < 0.6 ? value : undefined);

const ACTIONS = {
  window(run) {
    const first = run.random.below(10);
    run.ask({ months: maybe(run, [first, Math.min(11, first + run.random.below(7))]) });
  },
  filter(run) {
    const { pick, below } = run.random;
    const choices = {
      least: 1 + below(4000),
      kind: 'loan',
      sectors: SECTORS.toSpliced(below(3), 1),
      leastTotal: 0.005 + below(5000),
    };
    const name = pick(Object.keys(choices));
    run.ask({ [name]: run.asked[name] ? undefined : choices[name] });
  },
  colour: (run) => run.ask({ colorBy: run.random.pick(['', 'sector', '@inStrength']) }),
  async focus(run) {
    const { pick } = run.random;
    const start = !run.seen.focus && pick([...endsOf(run.shown)]);
    const focus = start && {
      nodes: [start],
      steps: pick([1, 2]),
      way: pick([undefined, undefined, 'onward', 'back']),
      days: pick([undefined, undefined, 40]),
    };
    run.seen = { asked: run.seen.asked, ...(focus && { focus, own: run.seen.asked }) };
    await run.workspace.trail.set(focus ? [focus] : []);
  },
  merge(run) {
    const ids = [0, 1].map(() => run.random.pick([...endsOf(run.all)]));
    if (run.seen.focus || ids[0] === ids[1] || run.views.some(({ focus }) => focus?.nodes[0] === ids[1]))
      return;
    run.store.edit((model) =>
      mergeNodes(
        model,
        ids.map((id) => model.network.node(id)),
      ),
    );
    run.merges.push(ids);
    run.undoing.push(() => run.merges.pop());
  },
  note(run) {
    const text = `note ${run.random.below(1e6)}`;
    run.store.editDisplay({
      notes: [...run.store.display.notes, { text, node: run.store.scope.network.idOf(0) }],
    });
    run.notes.push(text);
    if (!run.seen.focus) run.undoing.push(() => run.notes.splice(run.notes.indexOf(text), 1));
  },
  addView(run) {
    const { views } = run.workspace;
    const view = { ...run.seen };
    views.add();
    run.views.splice(views.index, 0, view);
    if (!run.seen.focus) run.undoing.push(() => run.views.splice(run.views.indexOf(view), 1));
  },
  async showView(run) {
    if (run.views.length === 0) return;
    const index = run.random.below(run.views.length);
    run.seen = run.views[index];
    await run.workspace.views.show(index);
  },
  undo(run) {
    if (run.seen.focus) return;
    expect(run.store.model.undo()).toBe(run.undoing.length > 0);
    run.undoing.pop()?.();
  },
  async reopen(run) {
    const old = run.workspace;
    [run.workspace, run.undoing] = [await reopened(old, { resumes: true }), []];
    old.close();
  },
};

function recordsOf(scope, name) {
  const table = tableOf(scope, name);
  return Array.from(rowsOf(table), (row) =>
    Object.fromEntries(table.columns.map((column) => [column.name, column.read?.(row)])),
  );
}

function checkTables(run, scope) {
  const { shown } = run;
  const edges = recordsOf(scope, 'edges');
  expect(
    edges.map((edge) => [edge.Reference, edge['@source'], edge['@target'], cents(edge['@weight'])]),
  ).toEqual(shown.map((row) => [row.reference, row.payer, row.payee, row.cents]));
  const nodes = recordsOf(scope, 'nodes');
  expect(nodes.map((node) => node['@id'])).toEqual(expect.arrayContaining([...endsOf(shown)]));
  for (const node of nodes) {
    const id = node['@id'];
    const sums = round(shown, [id]);
    const partners = endsOf(shown.filter(({ payer, payee }) => payer === id || payee === id));
    expect([id, cents(node['@outStrength']), cents(node['@inStrength']), node['@degree']]).toEqual([
      id,
      sums.out,
      sums.in,
      Math.max(0, partners.size - 1),
    ]);
  }
  const table = tableOf(scope, 'clusters');
  table.clusters.forEach(({ interior }, row) => {
    const figures = table.columns.filter(({ name }) => ['@inside', '@in', '@out'].includes(name));
    expect(Object.fromEntries(figures.map(({ name, read }) => [name.slice(1), cents(read(row))]))).toEqual(
      round(
        shown,
        interior.members.map((node) => scope.network.idOf(node)),
      ),
    );
  });
}

function checkChange(run, scope) {
  const { months } = run.asked;
  if (!months || months[0] === 0) return;
  const ids = new Set(scope.graph.nodes.map(({ id }) => id));
  const among = run.all.filter(({ payer, payee }) => ids.has(payer) && ids.has(payee));
  const earlier = [2 * months[0] - months[1] - 1, months[0] - 1];
  const [now, before] = [months, earlier].map((each) =>
    passing(among, { ...run.asked, months: each }, sectorOf),
  );
  const turnover = (rows, id) => total(rows.filter(({ payer, payee }) => payer === id || payee === id));
  for (const node of recordsOf(scope, 'nodes'))
    expect(cents(node['@change'])).toBe(turnover(now, node['@id']) - turnover(before, node['@id']));
  for (const edge of recordsOf(scope, 'edges')) {
    const ends = { payer: edge['@source'], payee: edge['@target'] };
    expect(cents(edge['@change'])).toBe(total(alike(now, ends)) - total(alike(before, ends)));
  }
}

/** Cards and selections give the sums in view, and the whole network's under them. */
function checkCards(run, scope) {
  const nodes = [0, 1, 2].map(() => run.random.below(scope.network.nodeCount));
  const ids = nodes.map((node) => scope.network.idOf(node));
  const sumsIn = (part, some) =>
    Object.fromEntries(
      Object.entries(edgesRound(part, some)).map(([way, edges]) => [
        way,
        cents(Number(amountText(part, edges, String))),
      ]),
    );
  expect(sumsIn(scope, nodes)).toEqual(round(run.shown, ids));
  expect(
    sumsIn(
      scope.whole,
      nodes.map((node) => scope.columns.inWhole('nodes', node)),
    ),
  ).toEqual(round(run.all, ids));
  if (run.shown.length < run.all.length) expect(coverageOf(scope)).not.toBe('whole network');
}

function checkPath(run, { network }) {
  const [from, to] = [0, 1].map(() => run.random.below(network.nodeCount));
  if (from === to) return;
  run.store.showPath(from, to, { inOrder: true, days: 90 });
  const { nodes, steps } = run.store.interaction.selection.path ?? {};
  expect(steps?.length ?? Infinity).toBe(fewestSteps(run.shown, network.idOf(from), network.idOf(to), 90));
  steps?.forEach(({ edge, time, weight }, at) => {
    const row = run.shown.find(
      ({ reference }) => reference === network.graph.edges[edge].attributes.Reference,
    );
    expect([row.payer, row.payee, timeOf(row.day), row.cents]).toEqual([
      network.idOf(nodes[at]),
      network.idOf(nodes[at + 1]),
      time,
      cents(weight),
    ]);
    expect(time).toBeGreaterThanOrEqual(steps[at - 1]?.time ?? 0);
  });
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))(
  'ledger %i has the figures of a recount',
  async (seed) => {
    const random = randomOf(seed);
    const rows = randomRows(random);
    const graph = await readGraph(ledgerCsv(rows), { name: 'ledger.csv', directed: true });
    for (const node of graph.nodes) node.attributes = { sector: sectorOf(node.id) };
    const run = new Run(await opened(graph), rows, random);
    const done = [];
    for (let step = 0; step < STEPS; step++) {
      done.push(random.pick(Object.keys(ACTIONS)));
      try {
        await ACTIONS[done.at(-1)](run);
        await run.workspace.metrics.measure(metricsOfTable(run.store.scope, 'all'));
        const { scope, display } = run.store;
        expect(display).toMatchObject(displayOf(run.asked));
        expect(display.notes.map(({ text }) => text).sort()).toEqual(run.notes.toSorted());
        for (const check of [checkTables, checkChange, checkCards, checkPath]) check(run, scope);
      } catch (error) {
        error.message = `After ${done.join(', ')}: ${error.message}`;
        throw error;
      }
    }
    run.workspace.close();
  },
);
