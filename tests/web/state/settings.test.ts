import { expect, test } from 'vitest';
import { parseCommand } from '../../../web/cli/arguments.js';
import { HELP } from '../../../web/cli/help.js';
import { BUILT_IN } from '../../../web/state/scope/built-in.js';
import { Scope } from '../../../web/state/scope/scope.js';
import {
  changeDisplay,
  filtersOf,
  PLAIN_DISPLAY,
  SETTING_ROWS,
} from '../../../web/state/settings/display.js';
import { opened } from '../../support/workspace.mjs';

test.each(SETTING_ROWS)(
  '%s takes its initial value, and no value of another kind',
  (name, { initial, check }) => {
    expect(check(initial)).toEqual(initial);
    expect(changeDisplay(PLAIN_DISPLAY, { [name]: () => {} })).toEqual(PLAIN_DISPLAY);
  },
);

test.each(SETTING_ROWS.filter(([, { flag }]) => flag))(
  'the flag of %s sets it, and is in the help',
  (name, { flag, initial, choices }) => {
    const typed = choices?.at(-1) ?? '3';
    const wanted = !flag.argument ? true : Array.isArray(initial) ? [typed] : initial === null ? 3 : typed;
    expect(parseCommand([`--${flag.name}`, ...(flag.argument ? [typed] : [])]).display).toEqual({
      [name]: wanted,
    });
    if (flag.off) expect(parseCommand([`--${flag.off}`]).display[name]).toBe(initial);
    for (const each of [flag.name, flag.off ?? flag.name]) expect(HELP).toContain(`--${each}`);
  },
);

test('the settings that filter are exactly those that change which nodes or edges are shown', async () => {
  const edge = (source, target, weight, attributes) => ({ source, target, weight, attributes });
  const { store } = await opened({
    nodes: [...'abcdxy'].map((id) => ({ id, attributes: { name: id } })),
    edges: [
      edge('a', 'b', 2, { year: 2001, fee: 0 }),
      edge('b', 'c', 0, { year: 2001, fee: 1 }),
      edge('c', 'd', 1, { year: 2003 }),
      edge('x', 'y', 1, { year: 2001 }),
      edge('a', 'c', 3, { year: 2001 }),
    ],
  });
  const base = { ...PLAIN_DISPLAY, time: { to: 2002 } };
  const other = {
    minWeight: 2,
    time: { to: 2000 },
    weightBy: 'fee',
    filters: [{ of: 'nodes', by: 'name', values: ['a'] }],
  };
  const shown = (display) =>
    ['nodes', 'edges'].map((of) => new Scope(store.model, display).shown(of)).join(';');
  const hiding = SETTING_ROWS.filter(([name, { initial }]) => {
    const value = other[name] ?? (typeof initial === 'boolean' ? !initial : 'name');
    return shown(changeDisplay(base, { [name]: value })) !== shown(base);
  });
  expect(hiding.map(([name]) => name)).toEqual(Object.keys(filtersOf(base)));
});

test.each(
  Object.entries(BUILT_IN).flatMap(([of, columns]) => columns.map((column) => [of, column.name, column])),
)(
  'the column of %s %s has a value of its kind for each, and the help names it',
  async (of, name, { metric, isNumeric }) => {
    const edges = [
      { source: 'a', target: 'b', label: 'Loan', attributes: { year: 2012 } },
      { source: 'b', target: 'c', weight: 2, attributes: { year: 2013 } },
    ];
    const { store } = await opened({ directed: true, nodes: [...'abc'].map((id) => ({ id })), edges });
    store.setDisplay({ time: { from: 2013 } });
    if (metric) await store.scope.measure(metric);
    const values = store.scope.values(of, name);
    expect(values.map((value) => typeof value === 'number')).toEqual(
      store.scope.graph[of].map(() => isNumeric),
    );
    expect(HELP).toContain(name);
  },
);
