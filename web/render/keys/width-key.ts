// The key to the widths of chords or bands: a few weights, each with a ribbon as wide as it is in the picture.
import { least } from 'd3-array';
import { sampleOf } from '../../diagram/columns/attributes.js';
import { round } from '../../diagram/geometry.js';
import { flowAt } from '../../diagram/network/flows.js';
import type { Point } from '../../diagram/types.js';
import { weightWord } from '../../state/scope/words.js';
import { CHORDS_FROM, DETAIL_FROM, type RenderContext } from '../context.js';
import type { TextMeasurer } from '../labels/measurer.js';
import { SHAPE_RADIUS, type Pen, type Text } from '../pens/pen.js';
import { cellColor, cellOpacity } from '../rings/matrix-shapes.js';
import { WAIST } from '../rings/ribbon.js';
import type { Theme } from '../theme.js';
import { collar, roundDown, WIDEST_SAMPLE, type Widths } from './samples.js';

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 2 });
/** In pixels. A thinner sample than the least would not show. */
const SAMPLE_LENGTH = 24;

const THINNEST_SAMPLE = 1;
/** Its distance from the picture's corner. */
export const KEY_MARGIN = 12;
/** A lower picture needs all its height for the drawing. */
export const KEY_FROM_HEIGHT = 300;
/** With more rings than this in view, nobody is reading widths. */
const MAX_RINGS = 60;

export interface WidthKey {
  width: number;
  height: number;
  /** From its top left corner. */
  draw(pen: Pen, corner: Point): void;
}

export const keyHeight = ({ lineHeight }: TextMeasurer): number => lineHeight + WIDEST_SAMPLE + 2;

/**
 * The key to the scale that the rings share, or to the shades of a matrix. None if all weights are equal, or nothing
 * shows them. From afar, a map has the key to its bands instead.
 */
export function widthKeyOf(context: RenderContext, measurer: TextMeasurer): WidthKey | undefined {
  const { encoding, theme } = context.style;
  if (context.camera.height < KEY_FROM_HEIGHT) return undefined;
  const bands = context.map?.bandWidths(context.camera);
  if (bands) return keyOf(bands, measurer, theme);
  const reach = encoding.hues && context.detail < 0.5 ? collarKeyOf(measurer, theme) : undefined;
  return beside(encoding.chordScale.isWeighted ? weightKeyOf(context, measurer) : undefined, reach);
}

const wordsAt = (key: string, text: string, at: Point, theme: Theme): Text => ({
  key,
  kind: 'key',
  text,
  ...at,
  angle: 0,
  anchor: 'start',
  fill: theme.muted,
  halo: theme.background,
});

function collarKeyOf(measurer: TextMeasurer, theme: Theme): WidthKey {
  const lines = ['Groups that a', 'member reaches'].map((text) => measurer.caption(text, Infinity));
  const height = keyHeight(measurer);
  const draw = (pen: Pen, { x, y }: Point): void => {
    collar(pen, { x: x + SAMPLE_LENGTH / 2 + 2, y: y + height / 2 }, theme);
    lines.forEach(({ text }, line) => {
      const at = { x: x + SAMPLE_LENGTH + 10, y: y + height / 2 + (line - 0.5) * measurer.lineHeight };
      pen.text(wordsAt(`key-collar${line}`, text, at, theme));
    });
  };
  return { width: SAMPLE_LENGTH + 10 + Math.max(...lines.map(({ width }) => width)), height, draw };
}

function weightKeyOf(context: RenderContext, measurer: TextMeasurer): WidthKey | undefined {
  const { encoding, theme } = context.style;
  const rings = context.discs.filter(
    ({ radius, cluster: { interior } }) => radius >= CHORDS_FROM && interior.chords.length > 0,
  );
  if (rings.length === 0) return shadeKeyOf(context, measurer);
  if (rings.length > MAX_RINGS) return undefined;
  const [{ radius, cluster }] = rings;
  const { widthOf } = encoding.rings.chordWidths(cluster.interior);
  const pixelsOf = (weight: number): number =>
    (widthOf(weight) * radius * encoding.rings.chordRadius(cluster.interior)) / SHAPE_RADIUS;

  const sizes = rings.flatMap(({ cluster: { interior } }) =>
    interior.chords.flatMap(({ tie }) =>
      [2 * tie, flowAt(encoding.scope.flows, tie, 1)].map((flow) => Math.abs(encoding.scope.flows[flow])),
    ),
  );
  const lightest = sizes.reduce((least, size) => (size > 0 ? Math.min(least, size) : least), Infinity);
  const weights: number[] = [];
  let weight = roundDown(sizes.reduce((a, b) => Math.max(a, b)));
  for (; weight > 0 && weight < Infinity && weights.length < 3; weight = roundDown(0.9 * weight)) {
    const isLast = weight <= lightest || pixelsOf(weight) < THINNEST_SAMPLE;
    const fits = pixelsOf(weight) <= (weights.length > 0 ? 0.6 * pixelsOf(weights[0]) : WIDEST_SAMPLE);
    if (fits || (isLast && weights.length === 0)) weights.unshift(weight);
    if (isLast || widthOf(weight) === widthOf(0)) break;
  }

  const name = `Chords’ ${encoding.display.weightBy || weightWord(encoding.scope)}`;

  const samples = weights.map((each) => ({ value: each, pixels: pixelsOf(each) }));
  return beside(keyOf({ text: name, samples, waist: WAIST }, measurer, theme), shadeKeyOf(context, measurer));
}

/** For the lightest weight, one in the middle of the scale, and the heaviest. */
function shadeKeyOf(
  { discs, style: { encoding, theme } }: RenderContext,
  measurer: TextMeasurer,
): WidthKey | undefined {
  const matrices = discs.filter(
    ({ cluster, radius }) => cluster.interior.view === 'matrix' && radius >= DETAIL_FROM,
  );
  if (matrices.length === 0 || encoding.edgeColors) return undefined;
  const { known } = encoding.scope.weighing;
  const sizes = sampleOf((index) => Math.abs(known[index]), known.length).filter(Boolean);
  const nearest = (share: number): number =>
    least(sizes, (size) => Math.abs(encoding.thicknessOf(size) - share)) ?? 0;
  const values = new Set([0, 0.5, 1].map((share) => roundDown(nearest(share))));
  const samples = Array.from(values, (value) => ({
    value,
    pixels: 10,
    opacity: cellOpacity(encoding.thicknessOf(value)),
  }));
  const [color, other] = new Set(
    matrices.map(({ cluster }) => cellColor(cluster.interior.members[0], encoding, theme)),
  );
  const text = `Cells’ ${encoding.display.weightBy || weightWord(encoding.scope)}${encoding.network.graph.directed ? ', from row to column' : ''}`;
  return keyOf({ text, samples, waist: 1 }, measurer, theme, other ? theme.text : color);
}

function beside(one?: WidthKey, other?: WidthKey): WidthKey | undefined {
  if (!one || !other) return one ?? other;
  const offset = one.width + 2 * KEY_MARGIN;
  const draw: WidthKey['draw'] = (pen, { x, y }) => {
    one.draw(pen, { x, y });
    other.draw(pen, { x: x + offset, y });
  };
  return { width: offset + other.width, height: one.height, draw };
}

function keyOf(
  { text: heading, samples: given, waist }: Widths,
  measurer: TextMeasurer,
  theme: Theme,
  fill = theme.node,
): WidthKey | undefined {
  const title = measurer.caption(heading, 60);
  const samples = given.map(({ value, pixels, opacity = 0.7 }) => ({
    pixels,
    opacity,
    caption: measurer.caption(COMPACT.format(value), 12),
  }));
  const step = ({ caption }: (typeof samples)[number]): number => SAMPLE_LENGTH + caption.width + 14;
  const draw = (pen: Pen, { x, y }: Point): void => {
    const write = (key: string, text: string, at: Point): void =>
      pen.text(wordsAt(`${key}-${heading}`, text, at, theme));
    write('key-title', title.text, { x, y: y + measurer.lineHeight / 2 });
    const middle = y + measurer.lineHeight + WIDEST_SAMPLE / 2 + 2;
    let left = x;
    samples.forEach((sample, index) => {
      const [half, bow] = [round(sample.pixels / 2), round((1 - waist) * sample.pixels)];
      const side = (sign: number): string =>
        `q${(sign * SAMPLE_LENGTH) / 2},${sign * bow} ${sign * SAMPLE_LENGTH},0`;
      const d = `M${round(left)},${round(middle - half)}${side(1)}v${2 * half}${side(-1)}z`;
      pen.shape(`key-sample${index}-${heading}`, { kind: 'sample', d, fill, opacity: sample.opacity });
      write(`key-weight${index}`, sample.caption.text, { x: left + SAMPLE_LENGTH + 4, y: middle });
      left += step(sample);
    });
  };
  const width = Math.max(
    title.width,
    samples.reduce((sum, sample) => sum + step(sample), -10),
  );
  return samples.length > 0 ? { width, height: keyHeight(measurer), draw } : undefined;
}
