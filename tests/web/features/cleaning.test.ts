import { expect, test } from 'vitest';
import { Scope } from '../../../web/state/scope/scope.js';
import { createModel } from '../../../web/diagram/model/create.js';
import { findDuplicates } from '../../../web/features/cleaning/duplicates.js';
import { findTotals } from '../../../web/features/cleaning/totals.js';
import { nodeFinder } from '../../../web/features/search/find-nodes.js';
import { Encoding } from '../../../web/render/encoding.js';
import { atOnce } from '../../../web/slices.js';
import { PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { trade } from '../../support/trade.mjs';

/** Each name is linked to one hub, unless it is among the strangers. */
function club(names, { strangers = [], edges = [] } = {}) {
  const nodes = ['Hub', ...names, ...strangers].map((label, id) => ({ id, label }));
  return createModel({ nodes, edges: [...names.map((_, at) => ({ source: 0, target: at + 1 })), ...edges] });
}

async function duplicatesIn(model) {
  const { network } = await model;
  const labelOf = (node) => network.labelOf(node);
  const found = atOnce(findDuplicates(network, labelOf));
  return found.map(({ nodes, reason }) => `${nodes.map(labelOf).join(' = ')}: ${reason}`);
}

async function totalsIn(graph) {
  const { network } = await createModel(graph);
  const labelOf = (node) => network.labelOf(node);
  const found = atOnce(findTotals(network, labelOf, ''));
  return Object.fromEntries(
    found.map((each) => [labelOf(each.node), { ...each, parts: each.parts.map(labelOf).sort() }]),
  );
}

test('duplicates come with their reasons, the surest first', async () => {
  const names = [
    'Kowalczyk, B',
    'Kowalzcyk, B',
    'OKAFOR, N',
    'Ngozi Okafor',
    'Ada Byron',
    'Byron, Ada',
    'Søren Núñez',
    'SOREN NUNEZ',
    'Li Wu',
  ];
  expect(await duplicatesIn(club(names, { strangers: [' Li Wu'] }))).toEqual([
    'Li Wu =  Li Wu: Same name',
    'Søren Núñez = SOREN NUNEZ: Same but for case, accents or punctuation',
    'Ada Byron = Byron, Ada: Same words in another order',
    'Ngozi Okafor = OKAFOR, N: Initials fit',
    'Kowalczyk, B = Kowalzcyk, B: One letter differs',
  ]);
});

test('names that only look alike are left alone', async () => {
  const pairs = [
    ['Marta Silva', 'M. Silva'],
    ['Okafor, N', 'Okafor, P'],
    ['A. B. Moss', 'B. A. Moss'],
    ['1.2', '2.1', '12', '-12'],
    ['Station1041', 'Station1042'],
    ['C', 'C++', 'C#'],
    ['Henry I', 'Henry II'],
    ['Zhang, Y', 'Chang, Y'],
    ['かき', 'かぎ'],
    Array(9).fill('Unknown'),
    ['Peter Lund'],
  ];
  const model = club(pairs.flat(), { strangers: ['P. Lund'], edges: [{ source: 1, target: 2 }] });
  expect(await duplicatesIn(model)).toEqual([]);
});

test.each([1, 2, 3])('totals are found from their flows alone, with their parts (seed %i)', async (seed) => {
  const totals = await totalsIn(
    trade({ seed, blocs: { North: [1, 4, 7, 9], South: [0, 2, 3, 12, 15, 16] }, all: 'Everyone' }),
  );
  expect(Object.keys(totals)).toEqual(['Everyone', 'South', 'North']);
  expect(totals.North).toMatchObject({ isLikely: true, parts: ['Land 1', 'Land 4', 'Land 7', 'Land 9'] });
  expect(totals.North.reason).toMatch(/^What it receives is the sum of 4 others/);
  expect(await totalsIn(trade({ seed }))).toEqual({});
});

test('a name alone is offered, but not ticked', async () => {
  const { network } = await club(['Total', 'Totally', 'Rest of the world', 'All others', 'G-20']);
  const totals = await totalsIn(network.graph);
  expect(totals).toEqual({
    Total: expect.objectContaining({ isLikely: false }),
    'G-20': expect.objectContaining({ isLikely: false }),
  });
});

test.each([
  ['Ngozi Okafor', ['Okafor Ngozi', 'OKAFOR, N', 'OKAFOR, NA']],
  ['ngozi ada okafor', ['OKAFOR, NA']],
  ['Ngozi J. Okafor', ['Okafor Ngozi', 'OKAFOR, N', 'OKAFOR, NA']],
  ['okafor p', ['OKAFOR, P']],
  ['obrien', ['Seán O’Brien']],
  ['LUKASZ moller', ['Møller, Łukasz']],
  ['g20', ['G-20']],
  ['ann', ['Ann', 'Annette', 'Joanna']],
  ['?', ['Who?']],
  ['Nora Olsen', []],
])('a search for "%s" offers the best first', async (query, expected) => {
  const names = [
    'OKAFOR, NA',
    'OKAFOR, P',
    'OKAFOR, N',
    'Okafor Ngozi',
    'Seán O’Brien',
    'Møller, Łukasz',
    'G-20',
    'Joanna',
    'Annette',
    'Ann',
    'Who?',
    'N. O.',
  ];
  const encoding = new Encoding(new Scope(await club(names), PLAIN_DISPLAY));
  expect(nodeFinder(encoding)(query).map((node) => encoding.scope.labelOf(node))).toEqual(expected);
});

test.each([
  ['Müller & Söhne GmbH', 'Mueller & Soehne GmbH'],
  ['Anti-spoofing', 'Antispoofing'],
  ['Bjørn Håland', 'Bjoern Haaland'],
  ['Xiao Ming Wang', 'Xiaoming Wang'],
])('%s and %s are one name, even with no neighbour in common', async (one, other) => {
  expect(await duplicatesIn(club([one], { strangers: [other] }))).toEqual([
    `${one} = ${other}: Same but for case, accents or punctuation`,
  ]);
});

test('three spellings are one entry, and names that only look written out are none', async () => {
  expect(await duplicatesIn(club(['Muller', 'Mueller', 'Müller']))).toHaveLength(1);
  expect(
    await duplicatesIn(
      club([], { strangers: ['Xue Li', 'Xu Li', 'Li Na', 'Lina', 'Account 1 23', 'Account 12 3'] }),
    ),
  ).toEqual([]);
});
