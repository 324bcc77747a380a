// The key to the widths of chords or bands: a few weights, each with a ribbon as wide as it is in the picture.
import { round } from '../../diagram/geometry.js';
import { flowAt } from '../../diagram/network/flows.js';
import type { Point } from '../../diagram/types.js';
import { weightWord } from '../../state/scope/words.js';
import { CHORDS_FROM, type Disc, type RenderContext } from '../context.js';
import type { TextMeasurer } from '../labels/measurer.js';
import { SHAPE_RADIUS, type Pen } from '../pens/pen.js';
import { CHORD_RADIUS } from '../rings/chord-shapes.js';
import { WAIST } from '../rings/ribbon.js';
import type { Theme } from '../theme.js';
import { roundDown, WIDEST_SAMPLE, type Widths } from './samples.js';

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
 * The key for the ring of a cluster if one is named and in view, and otherwise for the scale that the rings share.
 * None if all weights are equal, or no chords show. From afar, a map has the key to its bands instead.
 */
export function widthKeyOf(
  context: RenderContext,
  measurer: TextMeasurer,
  cluster?: number,
): WidthKey | undefined {
  const { encoding, theme } = context.style;
  if (context.camera.height < KEY_FROM_HEIGHT) return undefined;
  const bands = context.map?.bandWidths(context.camera);
  if (bands) return keyOf(bands, measurer, theme);
  if (!encoding.chordScale.isWeighted) return undefined;
  const rings = context.discs.filter(
    ({ radius, cluster: { interior } }) => radius >= CHORDS_FROM && interior.chords.length > 0,
  );
  if (rings.length === 0 || rings.length > MAX_RINGS) return undefined;
  const widthsOf = (disc: Disc) => encoding.chordWidths(disc.cluster.interior);
  const isOffScale = (disc: Disc): boolean => widthsOf(disc).factor !== 1;
  const named = rings.find((disc) => disc.cluster.id === cluster);
  const ring = named ?? rings.find((disc) => !isOffScale(disc)) ?? rings[0];
  const others = rings.filter((disc) => disc !== ring && (isOffScale(disc) || isOffScale(ring))).length;
  const pixelsOf = (weight: number): number =>
    (widthsOf(ring).widthOf(weight) * ring.radius * CHORD_RADIUS) / SHAPE_RADIUS;

  const sizes = (named ? [ring] : rings).flatMap(({ cluster: { interior } }) =>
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
    if (isLast || widthsOf(ring).widthOf(weight) === widthsOf(ring).widthOf(0)) break;
  }

  const name = `Chords’ ${encoding.display.weightBy || weightWord(encoding.scope)}`;
  const exception = others === 1 ? '1 ring has its own scale' : `${others} rings have their own scales`;
  const scope =
    others === 0
      ? ''
      : named || isOffScale(ring)
        ? ` in ${encoding.scope.nameOf(ring.cluster)}`
        : ` · ${exception}`;
  const samples = weights.map((each) => ({ value: each, pixels: pixelsOf(each) }));
  return keyOf({ text: name + scope, samples, waist: WAIST }, measurer, theme);
}

function keyOf(
  { text: heading, samples: given, waist }: Widths,
  measurer: TextMeasurer,
  theme: Theme,
): WidthKey | undefined {
  const title = measurer.caption(heading, 60);
  const samples = given.map(({ value, pixels }) => ({
    pixels,
    caption: measurer.caption(COMPACT.format(value), 12),
  }));
  const step = ({ caption }: (typeof samples)[number]): number => SAMPLE_LENGTH + caption.width + 14;
  const draw = (pen: Pen, { x, y }: Point): void => {
    const write = (key: string, text: string, at: Point): void =>
      pen.text({
        key,
        kind: 'key',
        text,
        ...at,
        angle: 0,
        anchor: 'start',
        fill: theme.muted,
        halo: theme.background,
      });
    write('key-title', title.text, { x, y: y + measurer.lineHeight / 2 });
    const middle = y + measurer.lineHeight + WIDEST_SAMPLE / 2 + 2;
    let left = x;
    samples.forEach((sample, index) => {
      const [half, bow] = [round(sample.pixels / 2), round((1 - waist) * sample.pixels)];
      const side = (sign: number): string =>
        `q${(sign * SAMPLE_LENGTH) / 2},${sign * bow} ${sign * SAMPLE_LENGTH},0`;
      const d = `M${round(left)},${round(middle - half)}${side(1)}v${2 * half}${side(-1)}z`;
      pen.shape(`key-sample${index}`, { kind: 'sample', d, fill: theme.node, opacity: 0.7 });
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
