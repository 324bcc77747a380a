import { select, type BaseType } from 'd3-selection';
import type { Pen } from './pen.js';
import {
  layerAttributes,
  MarkRecorder,
  nodesOfShape,
  type Attributes,
  type Mark,
  type SvgNode,
} from './svg-marks.js';
import type { Theme } from '../theme.js';

const SVG = 'http://www.w3.org/2000/svg';

function setAttributes(element: Element, attributes: Attributes, before: Attributes = {}): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

function appendSvg(parent: Element, { tag, attributes, children = [], text }: SvgNode): SVGElement {
  const element = parent.appendChild(parent.ownerDocument.createElementNS(SVG, tag));
  setAttributes(element, attributes);
  if (text) element.textContent = text;
  for (const child of children) appendSvg(element, child);
  return element;
}

/** An `<svg>` on the screen, whose children are joined to the marks that were last drawn. */
export class SvgLayer {
  readonly #root: SVGElement;
  readonly #name: string;
  readonly #painted = new WeakMap<Element, Mark>();
  #attributes: Attributes = {};
  #gradients = 0;

  /** The name is its class, and keeps its gradient ids apart from those of other layers. */
  constructor(parent: Element, name: string) {
    this.#root = appendSvg(parent, { tag: 'svg', attributes: { class: name } });
    this.#name = name;
  }

  /** Replaces the picture with whatever `draw` draws. */
  paint(theme: Theme, draw: (pen: Pen) => void): void {
    const pen = new MarkRecorder(theme);
    draw(pen);
    const before = this.#attributes;
    setAttributes(this.#root, (this.#attributes = layerAttributes(theme)), before);
    select(this.#root)
      .selectChildren<Element, Mark>()
      .data(pen.marks, (mark) => mark.key)
      .join((enter) => enter.append((mark) => this.#root.ownerDocument.createElementNS(SVG, mark.tag)))
      .each((mark, index, elements: ArrayLike<BaseType>) => this.#update(elements[index] as Element, mark));
  }

  #update(element: Element, mark: Mark): void {
    const before = this.#painted.get(element);
    const { attributes, children, content = '' } = mark;
    this.#painted.set(element, mark);
    setAttributes(element, attributes, before?.attributes);
    if (content === (before?.content ?? '') && JSON.stringify(children) === JSON.stringify(before?.children))
      return;
    element.textContent = typeof content === 'string' ? content : '';
    for (const child of children ?? []) appendSvg(element, child);
    if (typeof content === 'string') return;
    const newId = (): string => `${this.#name}${this.#gradients++}`;
    for (const node of content.flatMap((shape) => nodesOfShape(shape, newId))) appendSvg(element, node);
  }
}
