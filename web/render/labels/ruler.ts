import { context2d, fontOf } from '../canvas-pen.js';
import type { Theme } from '../theme.js';

/** A line of text and its size on the screen. */
export interface Caption {
  text: string;
  width: number;
  height: number;
  bold: boolean;
}

const MOST_REMEMBERED = 20_000;

/** Measures labels in a theme's font, and shortens them. */
export class Ruler {
  readonly lineHeight: number;
  readonly #theme: Theme;
  readonly #context: CanvasRenderingContext2D;
  readonly #known = new Map<string, Caption>();

  constructor(theme: Theme, document: Document) {
    this.#theme = theme;
    this.#context = context2d(Object.assign(document.createElement('canvas'), { width: 1, height: 1 }));
    this.#context.font = fontOf(theme);
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.#context.measureText('x');
    this.lineHeight = Math.ceil(fontBoundingBoxAscent + fontBoundingBoxDescent);
  }

  /** The label on one line, cut with an ellipsis if it has more than `limit` characters. */
  caption(label: string, limit: number, bold = false): Caption {
    const start = label.slice(0, 8 * limit);
    const key = `${limit}${bold}${start}`;
    let caption = this.#known.get(key);
    if (caption) return caption;
    const letters = Array.from(start.replace(/\s+/g, ' ').trim());
    const text =
      letters.length > limit
        ? `${letters
            .slice(0, limit - 1)
            .join('')
            .trimEnd()}…`
        : letters.join('');
    this.#context.font = fontOf(this.#theme, bold);
    caption = { text, width: this.#context.measureText(text).width, height: this.lineHeight, bold };
    if (this.#known.size > MOST_REMEMBERED) this.#known.clear();
    this.#known.set(key, caption);
    return caption;
  }
}
