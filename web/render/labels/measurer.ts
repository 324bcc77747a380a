import { cutEnd } from './shorten.js';

/** A line of text and its size on the screen. */
export interface Caption {
  text: string;
  width: number;
  height: number;
  bold: boolean;
  /** Text in another colour after the label. `width` includes its own. */
  suffix?: { text: string; width: number };
  /** The text of a paragraph, wrapped. */
  lines?: string[];
  /** The two lines of a name that is set on two. */
  halves?: string[];
  /** Times the font size. */
  scale?: number;
}

/** The sizes of one font, in pixels. A canvas knows them in a browser, and a table elsewhere. */
export interface FontMetrics {
  lineHeight: number;
  widthOf(text: string, bold: boolean): number;
}

/** Several screens' worth of labels, and about a megabyte. */
const MAX_REMEMBERED = 20_000;

/** In characters. A longer heading or note would cover the picture that it is about. */
export const MAX_PARAGRAPH = 280;

/** Measures labels, and shortens them. */
export class TextMeasurer {
  readonly lineHeight: number;
  readonly #metrics: FontMetrics;
  readonly #known = new Map<string, Caption>();

  constructor(metrics: FontMetrics) {
    this.#metrics = metrics;
    this.lineHeight = metrics.lineHeight;
  }

  /** The label on one line, cut with an ellipsis if it has more than `limit` characters. */
  caption(label: string, limit: number, bold = false): Caption {
    const start = label.slice(0, 8 * limit);
    const key = `${limit}${bold}${start}`;
    let caption = this.#known.get(key);
    if (caption) return caption;
    const text = cutEnd(start, limit);
    caption = { text, width: this.#metrics.widthOf(text, bold), height: this.lineHeight, bold };
    if (this.#known.size > MAX_REMEMBERED) this.#known.clear();
    this.#known.set(key, caption);
    return caption;
  }

  /** The text in lines of at most `maxWidth`. They break between words, and inside one that is too long alone. */
  paragraph(whole: string, maxWidth: number, bold = false, scale = 1): Caption {
    const { text } = this.caption(whole, MAX_PARAGRAPH, bold);
    const widthOf = (line: string): number => scale * this.caption(line, Infinity, bold).width;
    const lines = [''];
    for (const word of text.split(/(?= )/)) {
      for (const piece of widthOf(word) > maxWidth ? word : [word]) {
        if (widthOf(lines.at(-1) + piece) > maxWidth) lines.push(piece.trim());
        else lines[lines.length - 1] += piece;
      }
    }
    const [width, height] = [Math.max(...lines.map(widthOf)), scale * this.lineHeight * lines.length];
    return { text, lines, width, height, bold, scale };
  }
}
