// A figure's title, subtitle and source, broken into lines.
import type { TextMeasurer } from '../../render/labels/measurer.js';
import type { Pen } from '../../render/pens/pen.js';

/** Something beside the drawing. It draws from (0, 0) at the labels' size, and is enlarged by `zoom` to its own. */
export interface Block {
  name: string;
  width: number;
  height: number;
  zoom: number;
  draw(this: void, pen: Pen): void;
}

/** A document may hold a text of any length, and no figure has room for more than this. */
const MAX_LETTERS = 2000;

/** Breaks at spaces, and inside a word that is longer than a line, as Chinese text is. */
export function wrap(text: string, measurer: TextMeasurer, width: number, bold = false): string[] {
  const fits = (line: string): boolean => measurer.caption(line, Infinity, bold).width <= width;
  const lines: string[] = [];
  for (const word of measurer.caption(text, MAX_LETTERS).text.split(' ').filter(Boolean)) {
    if (lines.length > 0 && fits(`${lines.at(-1)} ${word}`)) lines[lines.length - 1] += ` ${word}`;
    else if (fits(word)) lines.push(word);
    else
      Array.from(word).forEach((letter, index) => {
        if (index > 0 && fits(lines.at(-1) + letter)) lines[lines.length - 1] += letter;
        else lines.push(letter);
      });
  }
  return lines;
}

export interface Type {
  name: string;
  zoom: number;
  fill: string;
  bold?: boolean;
}

/** A text that would be taller than `maxHeight` is set smaller, down to the labels' size, and only then cut. */
export function paragraph(
  text: string,
  type: Type,
  measurer: TextMeasurer,
  width: number,
  maxHeight: number,
): Block | undefined {
  const { name, zoom, fill, bold } = type;
  const all = wrap(text, measurer, width / zoom, bold);
  if (all.length === 0) return undefined;
  const step = measurer.lineHeight + 1;
  const room = Math.max(1, Math.floor(maxHeight / (zoom * step)));
  if (all.length > room && zoom > 1)
    return paragraph(text, { ...type, zoom: Math.max(1, 0.85 * zoom) }, measurer, width, maxHeight);
  const lines = all.slice(0, room);
  if (all.length > room) lines[room - 1] = lines[room - 1].replace(/.?$/u, '…');
  const draw = (pen: Pen): void =>
    lines.forEach((line, index) => {
      const place = { x: 0, y: (index + 0.5) * step, angle: 0, anchor: 'start' } as const;
      pen.text({ key: `${name}${index}`, kind: name, text: line, ...place, fill, bold });
    });
  return { name, width, height: zoom * step * lines.length, zoom, draw };
}
