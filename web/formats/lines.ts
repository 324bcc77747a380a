import { endOfLine } from './text.js';

/** Each line that is not blank, with its number and the share of the text that it completes. */
export function* linesOf(text: string): Generator<{ content: string; line: number; share: number }> {
  for (let offset = 0, line = 1; offset < text.length; line++) {
    const content = text.slice(offset, endOfLine(text, offset));
    offset += content.length + 1;
    if (content.trim()) yield { content, line, share: offset / text.length };
  }
}
