import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import { Scope } from '../../../web/state/scope/scope.js';
import { createModel } from '../../../web/diagram/model/create.js';
import { toCsv } from '../../../web/export/tables/csv.js';
import { rowsOf, tableOf } from '../../../web/export/tables/table.js';
import { PLAIN_DISPLAY } from '../../../web/state/settings/display.js';

async function modelOf(ids, edges = [], directed = false) {
  const nodes = ids.map((id, at) => ({
    x: 50 * at,
    y: 40 * (at % 2),
    ...(typeof id === 'string' ? { id } : id),
  }));
  return createModel({
    directed,
    nodes,
    edges: edges.map(([source, target, weight]) => ({ source, target, weight })),
  });
}

async function cellsOf(model, name, { display = {}, includesHidden = false, isRaw = false } = {}) {
  const table = tableOf(new Scope(model, { ...PLAIN_DISPLAY, ...display }), name, includesHidden);
  const text = (await toCsv(table, rowsOf(table, includesHidden), isRaw)).join('');
  expect(text.startsWith('\uFEFF')).toBe(!isRaw);
  return Papa.parse<string[]>(text, { delimiter: ',', newline: '\r\n', skipEmptyLines: true }).data;
}

test('text that a spreadsheet would run or change is guarded, and other text is not', async () => {
  const formulas = ['=1+1', '+x', '-x', '@x', '\tx', '\rx', ' =A1', '-1+2', '=A1\n+1'];
  const changed = ['007', 'SEPT2', 'MARCH1', '2-Mar', '3-4', '1E5', '1.10', '12345678901234567890'];
  const safe = ['-5', '42', 'Zoë', 'a,"b"\nc', 'Mary2', 'a;b', '2013-04-05'];
  const ids = [...formulas, ...changed, ...safe];
  const model = await modelOf(ids);
  expect((await cellsOf(model, 'nodes')).flat()).toEqual([
    'Id',
    ...formulas.map((id) => `'${id}`),
    ...changed.map((id) => `\t${id}`),
    ...safe,
  ]);
  expect((await cellsOf(model, 'nodes', { isRaw: true })).flat()).toEqual(['Id', ...ids]);
});

test('numbers keep their sign and digits, headings are guarded, and repeated columns are left out', async () => {
  const model = await modelOf([
    { id: 'a', label: 'Ann', attributes: { name: 'Ann', '=x': -(0.1 + 0.2), degree: 'PhD' } },
    { id: 'b', label: 'Bob', attributes: { name: 'Bob', '=x': '-1.50' } },
  ]);
  expect(await cellsOf(model, 'nodes')).toEqual([
    ['Label', 'Id', "'=x", 'degree (attribute)'],
    ['Ann', 'a', '-0.30000000000000004', 'PhD'],
    ['Bob', 'b', '-1.50', ''],
  ]);
});

test('an estimate says so in its heading', async () => {
  const model = await modelOf(['a']);
  vi.spyOn(model.columns, 'measured').mockImplementation((name) =>
    name === 'betweenness' ? { values: Float64Array.of(0.5), samples: 1 } : undefined,
  );
  expect((await cellsOf(model, 'nodes'))[0]).toEqual(['Id', 'Betweenness (estimate)']);
});

test('a cluster’s row counts each edge once, and only those that are listed', async () => {
  const edges = ['ab1', 'ba2', 'ab4', 'bc8', 'aa16', 'cd32', 'da64', 'ad128', 'de256'].map((edge) => [
    edge[0],
    edge[1],
    Number(edge.slice(2)),
  ]);
  const rowOf = async (directed, options?) => {
    const model = await modelOf([...'abcde'], edges, directed);
    model.clusterAll([{ members: [0, 1, 2], view: 'chord' }]);
    return (await cellsOf(model, 'clusters', options))[1].slice(1).map(Number);
  };
  const display = { filters: [{ of: 'nodes', by: '@id', values: [...'abde'] }] };
  expect(await rowOf(true)).toEqual([3, 2 / 3, 31, 64, 160]);
  expect(await rowOf(false)).toEqual([3, 2 / 3, 31, 224]);
  expect(await rowOf(true, { display })).toEqual([2, 1, 23, 64, 128]);
  expect(await rowOf(true, { display, includesHidden: true })).toEqual([3, 2 / 3, 31, 64, 160]);
});
