import { ReadError } from '../error.js';
import { endOfLine, lineCounter } from '../text/lines.js';

export interface Token {
  /** A `word` is a bare id, which may be a keyword. */
  kind: 'word' | 'string' | 'html' | 'mark' | 'end';
  text: string;
  line: number;
}

const VISIBLE = /\S/g;
const WORD = /-?[\w.\u0080-\uffff]+/y;

/** Splits DOT into ids and marks, and drops its comments. */
export class Scanner {
  offset = 0;
  readonly #text: string;
  readonly #lineAt: (offset: number) => number;

  constructor(text: string) {
    this.#text = text;
    this.#lineAt = lineCounter(text);
  }

  next(): Token {
    this.#skipSpace();
    const start = this.offset;
    const line = this.#lineAt(start);
    const char = this.#text[start];
    if (char === undefined) return { kind: 'end', text: '', line };
    if (char === '"') return { kind: 'string', text: this.#string(line), line };
    if (char === '<') return { kind: 'html', text: this.#html(line), line };
    WORD.lastIndex = start;
    const isWord = WORD.test(this.#text);
    const isEdge = char === '-' && /[->]/.test(this.#text[start + 1] ?? '');
    this.offset = isWord ? WORD.lastIndex : start + (isEdge ? 2 : 1);
    return { kind: isWord ? 'word' : 'mark', text: this.#text.slice(start, this.offset), line };
  }

  #skipSpace(): void {
    const text = this.#text;
    for (;;) {
      VISIBLE.lastIndex = this.offset;
      const at = (this.offset = VISIBLE.test(text) ? VISIBLE.lastIndex - 1 : text.length);
      if (text[at] === '#' || text.startsWith('//', at)) this.offset = endOfLine(text, at);
      else if (text.startsWith('/*', at)) {
        const end = text.indexOf('*/', at + 2);
        if (end < 0) throw new ReadError('A comment opens here but is never closed.', this.#lineAt(at));
        this.offset = end + 2;
      } else return;
    }
  }

  #string(line: number): string {
    const text = this.#text;
    const start = this.offset + 1;
    let end = start;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) throw new ReadError('A string opens here but is never closed.', line);
    this.offset = end + 1;
    return text
      .slice(start, end)
      .replace(/\\[^]/g, (pair) => (pair === '\\"' ? '"' : pair === '\\\n' ? '' : pair));
  }

  #html(line: number): string {
    const start = this.offset;
    for (let depth = 0; this.offset < this.#text.length;) {
      const char = this.#text[this.offset++];
      if (char === '<') depth++;
      else if (char === '>' && --depth === 0) return this.#text.slice(start + 1, this.offset - 1);
    }
    throw new ReadError('An HTML label opens here but is never closed.', line);
  }
}
