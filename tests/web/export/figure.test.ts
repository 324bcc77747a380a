import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { shownOnly } from '../../../web/export/documents/shown-only.js';
import { compose } from '../../../web/export/figure/figure.js';
import { tableMetrics } from '../../../web/export/figure/glyph-widths.js';
import { wrap } from '../../../web/export/figure/words.js';
import { createDiagram, toSVG } from '../../../web/index.js';
import { RenderContext } from '../../../web/render/context.js';
import { Encoding } from '../../../web/render/encoding.js';
import { readingKeyOf } from '../../../web/render/keys/reading-key.js';
import { TextMeasurer } from '../../../web/render/labels/measurer.js';
import { ShapeCache } from '../../../web/render/rings/shape-cache.js';
import { colorsOfTheme } from '../../../web/render/theme.js';
import { modelOf } from '../../../web/state/diagram.js';
import { Scope } from '../../../web/state/scope/scope.js';
import { changeDisplay, PLAIN_DISPLAY } from '../../../web/state/settings/display.js';
import { groves, membersOf } from '../../support/networks.mjs';

const WORDS = {
  title: '<b>Woods</b> & trees',
  subtitle: ']]></text>',
  source: '<script>x()</script>',
  colorBy: 'kind',
  legendNames: [
    { by: 'kind', text: '<i>Sort</i>' },
    { by: 'kind', value: 'leaf', text: '<u>Leaves' },
  ],
  valueColors: [{ by: 'kind', value: 'leaf', color: '#123456' }],
  showKey: true,
};
const measurer = new TextMeasurer(tableMetrics(11));
const encode = (diagram, display) =>
  new Encoding(new Scope(modelOf(diagram), changeDisplay(PLAIN_DISPLAY, display)));

async function woods() {
  const diagram = await createDiagram(groves({ placed: true }));
  await diagram.cluster(membersOf('Ash'));
  return diagram;
}

function textsOf(svg) {
  const texts = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  return texts;
}

test('the words are in the SVG as text, and each part can be left out', async () => {
  const diagram = await woods();
  const parts = {
    title: [WORDS.title, WORDS.subtitle, WORDS.source],
    legend: ['<i>Sort</i>', '<u>Leaves'],
    key: ['How to read this', 'Chord'],
  };
  for (const left of ['none', ...Object.keys(parts)]) {
    const texts = textsOf(await toSVG(diagram, { display: WORDS, size: 'slide', [left]: false }));
    for (const [part, words] of Object.entries(parts))
      expect(words.filter((word) => texts.includes(word))).toEqual(part === left ? [] : words);
  }
  await expect(toSVG(diagram, { size: 'poster' })).rejects.toThrow(/not a size.*slide/);
});

test.each([
  { size: 'slide' },
  { size: 'page' },
  { size: 'column' },
  { width: 400, height: 300 },
  { width: 500, height: 1200 },
  { height: 500 },
])('at %o nothing covers the drawing or leaves the page, however long the words', async (options) => {
  const long = 'Many words about woods. '.repeat(30);
  const display = { ...WORDS, title: long, subtitle: long, source: '森'.repeat(400), sizeBy: '@degree' };
  const diagram = await woods();
  await diagram.metric('degree');
  const encoding = encode(diagram, display);
  const theme = { ...colorsOfTheme('light'), fontFamily: 'Inter', fontSize: 11 };
  const style = { encoding, theme, shapeCache: new ShapeCache(encoding, theme) };
  const context = new RenderContext(encoding.scene, style, { k: 1, x: 0, y: 0, width: 900, height: 600 });
  const figure = compose({ context, measurer, emphases: [] }, options);
  const boxes = [
    { ...figure.context.camera, ...figure.origin },
    ...figure.blocks.filter(({ name }) => name !== 'widths'),
  ];
  expect(boxes).toHaveLength(5);
  boxes.forEach((a, at) => {
    expect(Math.min(a.x, a.y)).toBeGreaterThanOrEqual(0);
    expect(a.x + a.width).toBeLessThanOrEqual(figure.width / figure.zoom + 1);
    expect(a.y + a.height).toBeLessThanOrEqual(figure.height / figure.zoom + 1);
    for (const b of boxes.slice(0, at)) {
      const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
      const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
      expect(Math.min(across, down)).toBeLessThan(0.01);
    }
  });
});

test('lines are no wider than asked, and lose no letter', () => {
  const text = `Short words, ${'long'.repeat(30)} and ${'森🌲'.repeat(20)}`;
  const lines = wrap(text, measurer, 100);
  for (const line of lines) expect(measurer.caption(line, Infinity).width).toBeLessThanOrEqual(100);
  expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
});

test('the key lists only what the picture has', async () => {
  const nodes = ['a', 'b', 'c', 'd'].map((id, at) => ({ id, x: 90 * (at % 2), y: 90 * (at >> 1) }));
  const edges = ['ab', 'bc', 'ca', 'cd'].map(([source, target], at) => ({
    source,
    target,
    attributes: { n: at + 1 },
  }));
  const diagram = await createDiagram({ directed: false, nodes, edges });
  const terms = (display = {}) => readingKeyOf(encode(diagram, display)).map(({ term }) => term);
  expect(terms()).toEqual(['Dot']);
  await diagram.cluster(['a', 'b', 'c']);
  expect(terms({ weightBy: 'n' })).toEqual(['Ring', 'Arc', 'Chord', 'Dot', 'Width']);
});

test('leaving out the hidden data leaves out the words about it, and keeps chosen colours', async () => {
  const nodes = ['open', 'secret'].map((kind, at) => ({
    id: `n${at}`,
    x: 90 * at,
    y: 0,
    attributes: { kind },
  }));
  const diagram = await createDiagram({ directed: false, nodes, edges: [] });
  const encoding = encode(diagram, {
    title: 'The secret ones',
    source: 'Our survey',
    colorBy: 'kind',
    filters: [{ of: 'nodes', by: 'kind', values: ['open'] }],
    legendNames: ['open', 'secret'].map((value, at) => ({ by: 'kind', value, text: `Group ${'AB'[at]}` })),
    valueColors: [{ by: 'kind', value: 'open', color: '#123456' }],
  });
  const saved = await shownOnly(modelOf(diagram), encoding.scope, { title: 'The secret ones' });
  expect(JSON.stringify(saved)).not.toContain('secret');
  expect(saved.display).toMatchObject({
    source: 'Our survey',
    legendNames: [{ text: 'Group A' }],
    valueColors: [{ color: '#123456' }],
  });
});
