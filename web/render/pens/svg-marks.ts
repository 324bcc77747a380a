import { DEGREE, pair, polar, round } from '../../diagram/geometry.js';
import type { Circle } from '../../diagram/types.js';
import {
  BASELINE,
  HALO_WIDTH,
  LEADING,
  SHAPE_RADIUS,
  type Paint,
  type Pen,
  type Shape,
  type Text,
} from './pen.js';
import type { Theme } from '../theme.js';

export type Attributes = Record<string, string | number | undefined>;

/** An SVG element as plain data. */
export interface SvgNode {
  tag: string;
  attributes: Attributes;
  children?: SvgNode[];
  text?: string;
}

/** One thing that a pen was asked to draw. Its content is a label's text, or a cluster's shapes. */
export interface Mark extends SvgNode {
  key: string;
  content?: string | readonly Shape[];
}

function paintAttributes(
  kind: string,
  { fill = 'none', stroke, width, dash, opacity = 1, node }: Paint,
): Attributes {
  // Significant digits and not decimals, so that a faint line never rounds to nothing.
  const alpha = opacity < 1 ? Number(opacity.toPrecision(2)) : undefined;
  return {
    class: kind,
    'data-node': node,
    fill,
    stroke,
    'stroke-width': width && round(width),
    'stroke-dasharray': dash && round(dash),
    // These two need no layer of their own, as `opacity` does.
    'fill-opacity': fill === 'none' ? undefined : alpha,
    'stroke-opacity': stroke && alpha,
  };
}

export const layerAttributes = ({ fontFamily, fontSize }: Theme): Attributes => ({
  'font-family': fontFamily,
  'font-size': fontSize,
  'stroke-linejoin': 'round',
});

/** A shape's path, after its gradient if it has one. */
export function nodesOfShape(shape: Shape, newId: () => string): SvgNode[] {
  const path = (fill?: string): SvgNode => ({
    tag: 'path',
    attributes: { d: shape.d, ...paintAttributes(shape.kind, { ...shape, fill }) },
  });
  if (!shape.gradient) return [path(shape.fill)];
  const { from, to, colors } = shape.gradient;
  const id = newId();
  const ends = { x1: round(from.x), y1: round(from.y), x2: round(to.x), y2: round(to.y) };
  const children = colors.map((color, offset) => ({
    tag: 'stop',
    attributes: { offset, 'stop-color': color },
  }));
  return [
    { tag: 'linearGradient', attributes: { id, gradientUnits: 'userSpaceOnUse', ...ends }, children },
    path(`url(#${id})`),
  ];
}

/** Each letter is placed by itself, since few programs but browsers set text along a path. */
function lettersOf(
  { radius, letters, isInward }: NonNullable<Text['curve']>,
  size: number,
  halo?: string,
  opacity = 1,
): SvgNode[] {
  const at = (bearing: number): string => pair(polar({ x: 0, y: 0 }, radius, bearing));
  const [first, last] = [letters[0][1], letters[letters.length - 1][1]];
  const d = `M${at(first)}A${round(radius)},${round(radius)} 0 0 ${Number(last > first)} ${at(last)}`;
  const ground = paintAttributes('halo', { stroke: halo, width: 1.05 * size, opacity: 0.8 * opacity });
  return [
    { tag: 'path', attributes: { d, ...ground, 'stroke-linecap': 'round', 'aria-hidden': 'true' } },
    ...letters.map(([text, bearing]) => {
      const transform = `translate(${at(bearing)}) rotate(${round(bearing / DEGREE + (isInward ? -90 : 90))})`;
      return { tag: 'text', attributes: { transform, y: round(BASELINE * size) }, text };
    }),
  ];
}

/** Records what is drawn as SVG marks. The screen joins them to elements, and an export writes them as text. */
export class MarkRecorder implements Pen {
  readonly marks: Mark[] = [];
  readonly #fontSize: number;

  constructor({ fontSize }: Theme) {
    this.#fontSize = fontSize;
  }

  lines(key: string, kind: string, segments: number[], paint: Paint): void {
    let d = '';
    for (let at = 0; at < segments.length; at += 2)
      d += `${at % 4 ? 'L' : 'M'}${round(segments[at])},${round(segments[at + 1])}`;
    this.shape(key, { kind, d, ...paint });
  }

  polylines(key: string, kind: string, lines: number[][], paint: Paint): void {
    let d = '';
    for (const line of lines) {
      for (let at = 0; at < line.length; at += 2)
        d += `${at ? ' ' : 'M'}${round(line[at])},${round(line[at + 1])}`;
    }
    this.shape(key, { kind, d, ...paint });
  }

  circle(key: string, kind: string, { x, y, radius }: Circle, paint: Paint): void {
    this.marks.push({
      key,
      tag: 'circle',
      attributes: { cx: round(x), cy: round(y), r: round(radius), ...paintAttributes(kind, paint) },
    });
  }

  shape(key: string, shape: Shape): void {
    this.marks.push({ key, tag: 'path', attributes: { d: shape.d, ...paintAttributes(shape.kind, shape) } });
  }

  cachedShapes(key: string, shapes: readonly Shape[], disc: Circle, opacity: number, kind = 'cluster'): void {
    const transform = `translate(${pair(disc)}) scale(${(disc.radius / SHAPE_RADIUS).toFixed(4)})`;
    const attributes = { class: kind, transform, opacity: opacity < 1 ? round(opacity) : undefined };
    this.marks.push({ key, tag: 'g', attributes, content: shapes });
  }

  text(given: Text): void {
    const {
      key,
      kind,
      text,
      angle,
      anchor,
      fill,
      halo,
      bold,
      scale = 1,
      opacity,
      node,
      lines,
      curve,
    } = given;
    const size = scale * this.#fontSize;
    const type = {
      'font-size': scale === 1 ? undefined : round(size),
      'font-weight': bold ? 600 : undefined,
    };
    if (curve) {
      const attributes = {
        transform: `translate(${pair(given)})`,
        'text-anchor': 'middle',
        'aria-label': text,
        role: 'img',
      };
      const paint = paintAttributes(kind, { fill, opacity, node });
      const children = lettersOf(curve, size, halo, opacity);
      return void this.marks.push({
        key: `curved-${key}`,
        tag: 'g',
        attributes: { ...attributes, ...type, ...paint },
        children,
      });
    }
    const attributes = {
      transform: `translate(${pair(given)})${angle ? ` rotate(${round(angle / DEGREE)})` : ''}`,
      y: round(BASELINE * size),
      'text-anchor': anchor,
      'paint-order': 'stroke',
      ...type,
      ...paintAttributes(kind, { fill, stroke: halo, width: halo ? HALO_WIDTH : undefined, opacity, node }),
    };
    const children = lines?.map((line, at) => ({
      tag: 'tspan',
      attributes: { x: 0, y: round(size * (BASELINE + LEADING * (at - (lines.length - 1) / 2))) },
      text: line,
    }));
    this.marks.push({ key, tag: 'text', attributes, ...(children ? { children } : { content: text }) });
  }
}
