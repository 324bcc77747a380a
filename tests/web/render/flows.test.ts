import { expect, test } from 'vitest';
import { Scope } from '../../../web/state/scope/scope.js';
import { autoCluster } from '../../../web/diagram/model/automatic.js';
import { createModel } from '../../../web/diagram/model/create.js';
import { modelToSvg } from '../../../web/export/figure/diagram-svg.js';
import { neighbourNote, neighbourTitle, tiesByWeight } from '../../../web/features/details/neighbours.js';
import { readGraph } from '../../../web/formats/read.js';
import { describe, summarize } from '../../../web/interact/describe.js';
import { Encoding } from '../../../web/render/encoding.js';
import { halves } from '../../../web/render/links/link-paint.js';
import { cellsOf } from '../../../web/render/rings/matrix-shapes.js';
import { DEFAULT_COLORS } from '../../../web/render/theme.js';
import { pickedOf } from '../../../web/state/interaction/picked.js';
import { changeDisplay, PLAIN_DISPLAY, savedDisplay } from '../../../web/state/settings/display.js';

const LEDGER = `payer,payee,amount
Ann,Bob,1500000
Bob,Ann,40
Bob,Ann,2
Ann,Cy,-10
Cy,Ann,10
Ann,Di,0
Di,Ann,7
Bob,Cy,
Cy,Di,0`;
const [ANN, BOB, CY, DI] = [0, 1, 2, 3];
const [ANN_BOB, ANN_CY, ANN_DI, BOB_CY] = [0, 1, 2, 3];

const open = async (text = LEDGER, directed = true) => createModel(await readGraph(text, { directed }));
const model = await open();
model.clusterAll([{ members: [ANN, BOB, CY, DI], view: 'matrix' }]);
const [{ interior }] = model.scene.clusters.values();
const encode = (display = {}, data = model) =>
  new Encoding(new Scope(data, changeDisplay(PLAIN_DISPLAY, display)));

/** What the pointer would find on each cell. */
function cellTexts(display = {}) {
  const encoding = encode(display);
  const entries = cellsOf(interior, encoding).map(({ row, column, tie, flow }) => {
    const about = describe(encoding, { kind: 'tie', tie, flow });
    const ends = [row, column].map((at) => encoding.scope.labelOf(interior.members[at]));
    expect(about?.title).toBe(ends.join(' → '));
    return [ends.join(' '), about?.facts];
  });
  return Object.fromEntries(entries);
}

test('each cell has its own direction’s weight', () => {
  expect(cellTexts()).toEqual({
    'Ann Bob': 'Amount 1.5 million',
    'Bob Ann': 'Amount 42 · 2 edges',
    'Ann Cy': 'Amount -10',
    'Cy Ann': 'Amount 10',
    'Di Ann': 'Amount 7',
    'Bob Cy': 'Amount missing',
  });
  expect(pickedOf(encode().scope, { kind: 'tie', tie: ANN_BOB, flow: 1 }).edges).toEqual([1, 2]);
});

test('a mutual tie’s tooltip gives both directions, or the one in view', () => {
  const about = (tie, display = {}) => describe(encode(display), { kind: 'tie', tie });
  expect(about(ANN_CY)).toMatchObject({ title: 'Ann ↔ Cy', facts: 'Ann → Cy: -10\nCy → Ann: 10' });
  expect(about(ANN_CY, { minWeight: 1 })).toMatchObject({ title: 'Cy → Ann', facts: 'Amount 10' });
  expect(about(ANN_DI)).toMatchObject({ title: 'Di → Ann', facts: 'Amount 7' });
});

test('a neighbour’s row gives what goes out and what comes in', () => {
  const encoding = encode();
  const rows = (node) =>
    tiesByWeight(encoding.scope, node).map((tie) => neighbourNote(encoding.scope, tie, node));
  expect(rows(ANN)).toEqual(['out 1.5M · in 42', 'out -10 · in 10', 'out 0 · in 7']);
  expect(rows(BOB)).toEqual(['out 42 · in 1.5M', 'out missing']);
  expect(neighbourTitle(encoding.scope, ANN_BOB, BOB)).toBe('Bob → Ann: 42\nAnn → Bob: 1,500,000');
});

test('the filter judges each direction by itself, with its sign', () => {
  expect(Object.keys(cellTexts({ minWeight: 43 }))).toEqual(['Ann Bob']);
  expect(Object.keys(cellTexts({ minWeight: 10 })).sort()).toEqual(['Ann Bob', 'Bob Ann', 'Cy Ann']);
  expect([...encode({ minWeight: 10 }).scope.hiddenTies]).toEqual([0, 0, 1, 1, 1]);
  expect(encode({ minWeight: -10 }).scope.shownFlows(ANN_CY)).toHaveLength(2);
  expect(encode({ minWeight: -10 }).scope.shownFlows(BOB_CY)).toEqual([]);
});

test('zeros are hidden unless asked for, or saved before there was a choice', async () => {
  expect(encode().scope.hiddenZeros).toBe(2);
  for (const display of [{ showZeros: true }, savedDisplay({ labels: 'all' }), savedDisplay(undefined)])
    expect(cellTexts(display)).toMatchObject({ 'Ann Di': 'Amount 0', 'Cy Di': 'Amount 0' });
  expect(savedDisplay(PLAIN_DISPLAY).showZeros).toBe(false);
  expect(encode({}, await open('from,to,weight\na,b,5\na,b,-5')).scope.hidesAny).toBe(false);
});

test('only a weight that was left empty is missing', async () => {
  const links = [{ weight: null, fee: 3 }, { weight: 4 }, {}].map((fields, at) => ({
    source: 'a',
    target: `n${at}`,
    ...fields,
  }));
  const data = await open(JSON.stringify({ nodes: [{ id: 'a' }], links }));
  const facts = (display) =>
    [0, 1, 2].map((tie) => describe(encode(display, data), { kind: 'tie', tie })?.facts);
  expect(facts({})).toEqual(['Weight missing', 'Weight 4', 'Weight 1']);
  expect(facts({ weightBy: 'fee' })).toEqual(['Fee 3', 'Fee missing', 'Fee missing']);
});

test('a bundle adds up neither directions nor signs', async () => {
  const data = await open(`${LEDGER}\nBob,Di,5`);
  data.clusterAll([
    { members: [ANN, BOB], view: 'collapsed', name: 'West' },
    { members: [CY, DI], view: 'collapsed', name: 'East' },
  ]);
  expect(summarize(encode({}, data), [ANN_CY, ANN_DI, 5]).totals).toEqual([
    'West → East: 2 edges, of amount 5 and -10 in all',
    'East → West: 2 edges, of amount 17 in all',
  ]);
});

const marksOf = (svg: string, kind: string) =>
  [...svg.matchAll(new RegExp(`<path [^>]*class="${kind}"[^>]*>`, 'g'))].map(([tag]) =>
    Object.fromEntries([...tag.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value])),
  );

test('a negative link is dashed and as wide as its opposite, and a hidden direction has no arrowhead', async () => {
  const data = await open('from,to,weight\na,b,-10\nb,a,10\nb,c,1');
  await autoCluster(data, { links: 'straight' });
  const links = marksOf(await modelToSvg(data, {}), 'link');
  const [light, heavy, negative] = links.map((link) => Number(link['stroke-width']));
  expect(links.map((link) => 'stroke-dasharray' in link)).toEqual([false, false, true]);
  expect(links[2].stroke).toBe(DEFAULT_COLORS.negative[0]);
  expect([negative, heavy > 2 * light]).toEqual([heavy, true]);
  const arrows = async (display) =>
    marksOf(await modelToSvg(data, { display }), 'arrow').flatMap(({ d }) => d.match(/Z/g));
  expect([(await arrows({})).length, (await arrows({ minWeight: 0 })).length]).toEqual([3, 2]);
});

test('opposed camps get a ring each, and the routed links between them are dashed', async () => {
  const rows = Array.from({ length: 12 }, (_, b) =>
    Array.from({ length: b }, (_row, a) => `n${a},n${b},${a % 2 === b % 2 ? 0.8 : -0.9}`),
  );
  const data = await open(['source,target,weight', ...rows.flat()].join('\n'), false);
  await autoCluster(data, { links: 'routed' });
  const camps = [...data.scene.clusters.values()].map((cluster) =>
    cluster.interior.members.map((node) => node % 2).join(''),
  );
  expect(camps.sort()).toEqual(['000000', '111111']);
  const links = marksOf(await modelToSvg(data, {}), 'link');
  expect(new Set(links.map((link) => 'stroke-dasharray' in link))).toEqual(new Set([true]));
});

test('a line is halved by its length', () => {
  expect(halves([0, 0, 2, 0, 2, 8])).toEqual([
    [0, 0, 2, 0, 2, 3],
    [2, 3, 2, 8],
  ]);
});
