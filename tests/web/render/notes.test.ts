import { expect, test } from 'vitest';
import { Scope } from '../../../web/state/scope/scope.js';
import { shownOnly } from '../../../web/export/documents/shown-only.js';
import { createDiagram, toSVG } from '../../../web/index.js';
import { Encoding } from '../../../web/render/encoding.js';
import { modelOf } from '../../../web/state/diagram.js';
import { documentWith } from '../../../web/state/document.js';
import { pinOf } from '../../../web/state/scope/pins.js';
import { changeDisplay, PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { groves, membersOf } from '../../support/networks.mjs';

const textsOf = (svg, kind) =>
  Array.from(svg.matchAll(new RegExp(`class="${kind}"[^>]*>([^<]*)<`, 'g')), ([, text]) => text);
const encode = (diagram, display = {}) =>
  new Encoding(new Scope(modelOf(diagram), changeDisplay(PLAIN_DISPLAY, display)));
const open = () => createDiagram(groves({ placed: true }));
const WITHOUT_BIRCH = [{ of: 'nodes', by: 'kind', values: ['Ash', 'Cedar'] }];

test('a label is whole where there is room, and cut where it would leave the view', async () => {
  const label = 'The Royal Society for the Care of Very Old and Rather Tall Trees';
  const nodes = [{ id: 'a', label, x: 0, y: 0 }];
  const diagram = await createDiagram({ directed: false, nodes, edges: [] });
  expect(textsOf(await toSVG(diagram, { width: 900, height: 600 }), 'label')).toEqual([label]);
  expect(textsOf(await toSVG(diagram, { width: 200, height: 200 }), 'label')).toEqual([
    expect.stringMatching(/^The Royal.*…$/),
  ]);
});

test('names and notes are wrapped, whole, and text', async () => {
  const diagram = await open();
  const text = '<script>alert(1)</script> and then a good many more words than one line holds';
  diagram.cluster(membersOf('Ash'), { name: text });
  const svg = await toSVG(diagram, { display: { notes: [{ text, node: 'Birch 1' }] } });
  expect(svg).not.toContain('<script');
  for (const kind of ['label heading', 'note-text']) {
    expect(textsOf(svg, kind).length).toBeGreaterThan(1);
    expect(textsOf(svg, kind).join(' ')).toBe(text.replaceAll('<', '&lt;').replaceAll('>', '&gt;'));
  }
});

test('a note follows its node through merges, into a document, and back through undo', async () => {
  const diagram = await open();
  const model = modelOf(diagram);
  const note = { text: 'Here', node: 'Ash 1' };
  const pinned = () => model.network.idOf(pinOf(encode(diagram).scope, note));
  await diagram.mergeNodes(['Ash 2', 'Ash 1']);
  await diagram.mergeNodes(['Birch 1', 'Ash 2']);
  expect(pinned()).toBe('Birch 1');
  expect(documentWith(model, { display: { notes: [note] } }).display.notes[0].node).toBe('Birch 1');
  diagram.undo();
  expect(pinned()).toBe('Ash 2');
});

test('a note goes to the cluster with most of its members, and has no mark while they are free', async () => {
  const diagram = await open();
  const note = { text: 'These', members: membersOf('Ash') };
  expect(pinOf(encode(diagram).scope, note)).toBeUndefined();
  diagram.cluster([note.members[0], ...membersOf('Cedar')]);
  diagram.cluster([...note.members.slice(1), ...membersOf('Birch')], { view: 'collapsed' });
  const { scene, network } = modelOf(diagram);
  expect(scene.homeOf(pinOf(encode(diagram).scope, note)).interior.members).toContain(
    network.node('Birch 1'),
  );
});

test('notes of hidden marks are in no picture, and in no document of what is shown', async () => {
  const diagram = await open();
  diagram.cluster([...membersOf('Ash'), 'Birch 2']);
  const notes = [
    { text: 'Secret', node: 'Birch 1' },
    { text: 'Open', members: [...membersOf('Ash'), 'Birch 2'] },
  ];
  const display = { notes, filters: WITHOUT_BIRCH };
  expect(textsOf(await toSVG(diagram, { display }), 'note-text')).toEqual(['Open']);
  const saved = await shownOnly(modelOf(diagram), encode(diagram, display).scope, { title: 'Trees' });
  expect(saved.display.notes).toEqual([{ text: 'Open', members: membersOf('Ash') }]);
});

test('under a filter, labels rank by the neighbours that are left', async () => {
  const nodes = [...'habcdxyz'].map((id, x) => ({
    id,
    x,
    y: x % 2,
    attributes: { kind: 'abcd'.includes(id) ? 'Birch' : 'Ash' },
  }));
  const edges = ['ha', 'hb', 'hc', 'hd', 'hx', 'yx', 'zx'].map(([source, target]) => ({ source, target }));
  const diagram = await createDiagram({ directed: false, nodes, edges });
  const first = (display) => nodes[encode(diagram, display).hierarchy.ranking[0]].id;
  expect([first({}), first({ filters: WITHOUT_BIRCH })]).toEqual(['h', 'x']);
});

test('a collapsed disc too small for a count in full size still shows it', async () => {
  const diagram = await open();
  const members = membersOf('Ash');
  diagram.cluster(members, { view: 'collapsed' });
  const svg = await toSVG(diagram, { width: 130, height: 130 });
  expect(svg).toMatch(new RegExp(`font-size="[\\d.]+"[^>]*class="count"[^>]*>${members.length}<`));
});
