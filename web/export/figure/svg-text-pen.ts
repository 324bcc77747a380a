import {
  layerAttributes,
  MarkRecorder,
  nodesOfShape,
  type Attributes,
  type Mark,
  type SvgNode,
} from '../../render/pens/svg-marks.js';
import type { Theme } from '../../render/theme.js';

/** No escape can put these into XML: most controls, lone surrogates and two non-characters. */
const ILLEGAL_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escape = (text: string): string =>
  text.replace(ILLEGAL_IN_XML, '\ufffd').replace(/[&<>"]/g, (char) => ENTITIES[char]);

/** An element round content that is XML already. */
export function element(tag: string, attributes: Attributes, content = ''): string {
  let start = tag;
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) start += ` ${name}="${escape(String(value))}"`;
  return content ? `<${start}>${content}</${tag}>` : `<${start}/>`;
}

const write = ({ tag, attributes, children = [], text = '' }: SvgNode): string =>
  element(tag, attributes, escape(text) + children.map(write).join(''));

const hasHalo = ({ tag, attributes }: Mark): boolean => tag === 'text' && attributes.stroke !== undefined;
const NO_STROKE = { stroke: undefined, 'stroke-width': undefined, 'stroke-opacity': undefined };

/** A pen that writes one layer of an SVG file as text. It needs no DOM. */
export class SvgTextPen extends MarkRecorder {
  readonly #theme: Theme;
  readonly #idPrefix: string;
  #gradients = 0;

  constructor(theme: Theme, idPrefix: string) {
    super(theme);
    this.#theme = theme;
    this.#idPrefix = idPrefix;
  }

  /** What has been drawn, as a group. Empty if nothing was. */
  toGroup(attributes: Attributes): string {
    if (this.marks.length === 0) return '';
    // Programs that ignore `paint-order` would paint a halo over its text, so halos become a layer underneath.
    const halos = this.marks
      .filter(hasHalo)
      .map((mark) => this.#write(mark, { class: 'halo', fill: 'none', 'data-node': undefined }));
    const marks = this.marks.map((mark) => this.#write(mark, hasHalo(mark) ? NO_STROKE : {}));
    const under = halos.length > 0 && element('g', { class: 'halos', 'aria-hidden': 'true' }, halos.join(''));
    return element('g', { ...attributes, ...layerAttributes(this.#theme) }, (under || '') + marks.join(''));
  }

  #write({ tag, attributes, children = [], content = '' }: Mark, overrides: Attributes): string {
    const newId = (): string => `${this.#idPrefix}${this.#gradients++}`;
    const inside =
      typeof content === 'string'
        ? escape(content)
        : content.flatMap((shape) => nodesOfShape(shape, newId).map(write)).join('');
    return element(
      tag,
      { ...attributes, 'paint-order': undefined, ...overrides },
      inside + children.map(write).join(''),
    );
  }
}
