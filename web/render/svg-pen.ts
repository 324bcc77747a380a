import { select, type BaseType } from 'd3-selection';
import type { Circle } from '../diagram/types.js';
import { DEGREE, pair, round } from './geometry.js';
import { ART_RADIUS, BASELINE, HALO_WIDTH, type Paint, type Pen, type Shape, type Text } from './pen.js';
import type { Theme } from './theme.js';

const SVG = 'http://www.w3.org/2000/svg';

type Attributes = Record<string, string | number | undefined>;

interface Mark {
  key: string;
  tag: string;
  attributes: Attributes;
  content?: string | readonly Shape[];
}

function paintAttributes(
  kind: string,
  { fill = 'none', stroke, width, dash, opacity = 1 }: Paint,
): Attributes {
  // These two need no layer of their own, as `opacity` does.
  const alpha = opacity < 1 ? round(opacity) : undefined;
  return {
    class: kind,
    fill,
    stroke,
    'stroke-width': width && round(width),
    'stroke-dasharray': dash && round(dash),
    'fill-opacity': fill === 'none' ? undefined : alpha,
    'stroke-opacity': stroke && alpha,
  };
}

function setAttributes(element: Element, attributes: Attributes, before: Attributes = {}): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

export function appendSvg(parent: Element, tag: string, attributes: Attributes = {}): SVGElement {
  const element = parent.appendChild(parent.ownerDocument.createElementNS(SVG, tag));
  setAttributes(element, attributes);
  return element;
}

/** Collects a picture's marks, and joins them to the children of an SVG element. */
export class SvgPen implements Pen {
  readonly #root: SVGElement;
  readonly #idPrefix: string;
  readonly #painted = new WeakMap<Element, Mark>();
  #marks: Mark[] = [];
  #gradients = 0;
  #fontSize = 0;

  /** The prefix keeps gradient ids apart from those of other pens in the same tree. */
  constructor(root: SVGElement, idPrefix: string) {
    this.#root = root;
    this.#idPrefix = idPrefix;
  }

  /** Replaces the picture with whatever `draw` draws. */
  paint({ fontFamily, fontSize }: Theme, draw: (pen: Pen) => void): void {
    this.#marks = [];
    this.#fontSize = fontSize;
    draw(this);
    select(this.#root)
      .attr('font-family', fontFamily)
      .attr('font-size', fontSize)
      .attr('stroke-linejoin', 'round')
      .selectChildren<Element, Mark>()
      .data(this.#marks, (mark) => mark.key)
      .join((enter) => enter.append((mark) => this.#root.ownerDocument.createElementNS(SVG, mark.tag)))
      .each((mark, index, elements: ArrayLike<BaseType>) => this.#update(elements[index] as Element, mark));
  }

  lines(key: string, kind: string, segments: number[], paint: Paint): void {
    let d = '';
    for (let at = 0; at < segments.length; at += 2)
      d += `${at % 4 ? 'L' : 'M'}${round(segments[at])},${round(segments[at + 1])}`;
    this.shape(key, { kind, d, ...paint });
  }

  circle(key: string, kind: string, { x, y, radius }: Circle, paint: Paint): void {
    this.#marks.push({
      key,
      tag: 'circle',
      attributes: { cx: round(x), cy: round(y), r: round(radius), ...paintAttributes(kind, paint) },
    });
  }

  shape(key: string, shape: Shape): void {
    this.#marks.push({ key, tag: 'path', attributes: { d: shape.d, ...paintAttributes(shape.kind, shape) } });
  }

  art(key: string, shapes: readonly Shape[], disc: Circle, opacity: number): void {
    const transform = `translate(${pair(disc)}) scale(${(disc.radius / ART_RADIUS).toFixed(4)})`;
    const attributes = { class: 'cluster', transform, opacity: opacity < 1 ? round(opacity) : undefined };
    this.#marks.push({ key, tag: 'g', attributes, content: shapes });
  }

  text({ key, kind, text, angle, anchor, fill, halo, bold, opacity, ...at }: Text): void {
    const attributes = {
      transform: `translate(${pair(at)})${angle ? ` rotate(${round(angle / DEGREE)})` : ''}`,
      y: round(BASELINE * this.#fontSize),
      'text-anchor': anchor,
      'font-weight': bold ? 600 : undefined,
      'paint-order': 'stroke',
      ...paintAttributes(kind, { fill, stroke: halo, width: halo ? HALO_WIDTH : undefined, opacity }),
    };
    this.#marks.push({ key, tag: 'text', attributes, content: text });
  }

  #update(element: Element, mark: Mark): void {
    const before = this.#painted.get(element);
    this.#painted.set(element, mark);
    setAttributes(element, mark.attributes, before?.attributes);
    if (mark.content === before?.content) return;
    element.textContent = typeof mark.content === 'string' ? mark.content : '';
    if (Array.isArray(mark.content)) for (const shape of mark.content) this.#appendShape(element, shape);
  }

  #appendShape(parent: Element, shape: Shape): void {
    let { fill } = shape;
    if (shape.gradient) {
      const { from, to, colors } = shape.gradient;
      const id = `${this.#idPrefix}${this.#gradients++}`;
      const ends = { x1: round(from.x), y1: round(from.y), x2: round(to.x), y2: round(to.y) };
      const gradient = appendSvg(parent, 'linearGradient', { id, gradientUnits: 'userSpaceOnUse', ...ends });
      colors.forEach((color, offset) => appendSvg(gradient, 'stop', { offset, 'stop-color': color }));
      fill = `url(#${id})`;
    }
    appendSvg(parent, 'path', { d: shape.d, ...paintAttributes(shape.kind, { ...shape, fill }) });
  }
}
