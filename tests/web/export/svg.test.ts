import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { tableMetrics } from '../../../web/export/figure/glyph-widths.js';
import { VectorDensity } from '../../../web/export/figure/vector-density.js';
import { createDiagram, toSVG } from '../../../web/index.js';
import { DensityBuffer } from '../../../web/render/links/density.js';
import { groves, seeded } from '../../support/networks.mjs';

const sizeOf = (svg) => /width="(\d+)" height="(\d+)"/.exec(svg).slice(1).map(Number);

test('it has the size that was asked for, and a side that was left out suits the drawing', async () => {
  const nodes = [0, 1].map((at) => ({ id: `n${at}`, x: 200 * at, y: 100 * at }));
  const diagram = await createDiagram({ directed: false, nodes, edges: [] });
  expect(sizeOf(await toSVG(diagram, { width: 300, height: 500 }))).toEqual([300, 500]);
  expect(sizeOf(await toSVG(diagram, { width: 600 }))).toEqual([600, 300]);
  expect(sizeOf(await toSVG(diagram, { height: 200 }))).toEqual([400, 200]);
});

test('bad arguments are refused by name', async () => {
  const diagram = await createDiagram(groves());
  await expect(toSVG(diagram, { width: -1 })).rejects.toThrow(/width must be/);
  await expect(toSVG(diagram, { theme: 'sepia' })).rejects.toThrow(/not a theme/);
  await expect(toSVG(diagram.scene())).rejects.toThrow(/not a diagram/);
  diagram.dispose();
  await expect(toSVG(diagram)).rejects.toThrow(/disposed/);
});

test('an empty network gives a picture without a NaN', async () => {
  const svg = await toSVG(await createDiagram({ directed: false, nodes: [], edges: [] }));
  expect(svg).toMatch(/<svg[^>]* width="\d+"/);
  expect(svg).not.toMatch(/NaN|Infinity/);
});

test('markup and controls in labels stay text in well-formed XML', async () => {
  const labels = ['<script>&amp;"', 'a\u0001b\ud800', ']]></text>'];
  const nodes = labels.map((label, at) => ({ id: `n${at}`, label, x: 0, y: 100 * at }));
  const texts = new Set();
  const parser = new SaxesParser();
  parser.on('text', (text) => text.trim() && texts.add(text));
  parser.write(await toSVG(await createDiagram({ directed: false, nodes, edges: [] }))).close();
  expect(texts).toEqual(new Set([labels[0], 'a\ufffdb\ufffd', labels[2]]));
});

test('accents take no width, and scripts outside the table a safe one', () => {
  const { widthOf } = tableMetrics(10);
  expect(widthOf('Thébault', false)).toBe(widthOf('Thebault', false));
  expect(widthOf('iii', false)).toBeLessThan(widthOf('mmm', false) / 3);
  for (const text of ['東京', '서울']) expect(widthOf(text, false)).toBeCloseTo(21);
});

test('faint lines, alone and in a crowd, add up to the opacity that the screen gives them', () => {
  const drawn = [];
  const layer = new VectorDensity({
    lines(_key, _kind, segments, { opacity }) {
      for (let at = 0; at < segments.length; at += 4) drawn.push({ y: segments[at + 1], opacity });
    },
  });
  const screen = new DensityBuffer(200, 20);
  layer.begin(screen);
  const crowds = { 2: 1, 8: 10, 14: 40 };
  for (const [row, count] of Object.entries(crowds)) {
    for (let line = 0; line < count; line++)
      for (const sink of [layer, screen]) sink.add(-500, Number(row) + 0.5, 900, Number(row) + 0.5, 0.004);
  }
  Array.from(layer.draw('#000'));
  const pixels = new Uint8ClampedArray(4 * 200 * 20);
  screen.writeAlphas(0, pixels);
  for (const row of Object.keys(crowds).map(Number)) {
    const clear = drawn
      .filter(({ y }) => y === row + 0.5)
      .reduce((rest, { opacity }) => rest * (1 - opacity), 1);
    expect(Math.abs(Math.log((1 - clear) / (pixels[4 * (200 * row + 100) + 3] / 255)))).toBeLessThan(0.25);
  }
});

test('no link of a dense picture is too faint for eight bits', async () => {
  const random = seeded(1);
  const nodes = Array.from({ length: 2000 }, (_, at) => ({
    id: `${at}`,
    x: 1600 * random(),
    y: 1000 * random(),
  }));
  const anyNode = () => `${Math.floor(2000 * random())}`;
  const edges = Array.from({ length: 20_000 }, () => ({ source: anyNode(), target: anyNode() }));
  const svg = await toSVG(await createDiagram({ directed: false, nodes, edges }));
  const links = Array.from(
    svg.matchAll(/<path d="([^"]*)" class="link"[^>]*?(?:stroke-opacity="([^"]*)")?\/>/g),
  );
  expect(links.reduce((count, [, d]) => count + d.split('M').length - 1, 0)).toBeGreaterThan(19_900);
  expect(Math.min(...links.map(([, , opacity = 1]) => Number(opacity)))).toBeGreaterThan(2 / 255);
});
