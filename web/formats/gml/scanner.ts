import { ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { endOfLine, lineCounter } from '../text/lines.js';

const [SPACE, QUOTE, HASH, OPEN, CLOSE] = [...' "#[]'].map((char) => char.charCodeAt(0));
const NO_BREAK_SPACE = 0xa0;

const isSpace = (code: number) => code <= SPACE || code === NO_BREAK_SPACE;

/** What follows a value: the line's end, a bracket, or the next key and the start of its value. */
const AFTER_VALUE = /[ \t]*(?:\n|\]|$)|[ \t]+\w+[ \t]+["[\d+.-]/y;
/** One more word on the line, unless it is a well-known key or is followed by what can only be a value. */
const MORE_TEXT =
  /[ \t]+(?!(?:id|label|name|source|target|weight|value)\s|[a-z_]\w*[ \t]+["[\d+.-])[^\s"[\]#]+/iy;

/** Splits GML into brackets, strings and bare words. */
export class Scanner {
  offset = 0;
  readonly #text: string;
  readonly #job: Job;
  readonly #lineAt: (offset: number) => number;

  constructor(text: string, job: Job) {
    this.#text = text;
    this.#job = job;
    this.#lineAt = lineCounter(text);
  }

  get line(): number {
    return this.#lineAt(this.offset);
  }

  /** Moves past space and comments, and gives the next character, if any. */
  peek(): string | undefined {
    const text = this.#text;
    let at = this.offset;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (isSpace(code)) at++;
      else if (code === HASH && (at === this.offset || !this.#isColour(at))) at = endOfLine(text, at);
      else break;
    }
    this.offset = at;
    return text[at];
  }

  word(): string {
    const text = this.#text;
    const start = this.offset;
    let at = start + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isSpace(code) || code === QUOTE || code === OPEN || code === CLOSE) break;
    }
    this.offset = at;
    return text.slice(start, at);
  }

  /** The further words of a text that should have had quotes. */
  restOfText(): string {
    const start = this.offset;
    while (this.#matches(MORE_TEXT, this.offset)) this.offset = MORE_TEXT.lastIndex;
    return this.#text.slice(start, this.offset);
  }

  /** GML has no escapes, but some tools write `\"` or a bare quote inside a string, and others `"C:\"`. */
  string(): string {
    const text = this.#text;
    const { line, offset } = this;
    let end = offset;
    let inner = 0;
    for (; ; inner++) {
      end = text.indexOf('"', end + 1);
      if (end < 0) throw unclosed(line);
      const escaped = text[end - 1] === '\\';
      if (this.#closes(end, escaped, inner)) break;
      if (escaped) continue;
      if (this.#lineAt(end) > line) throw unclosed(line);
      if (!inner) this.#job.warn('Kept a quotation mark inside a string as part of its text', line);
    }
    this.offset = end + 1;
    const content = text.slice(offset + 1, end);
    return inner ? content.replaceAll('\\"', '"') : content;
  }

  #closes(at: number, escaped: boolean, innerQuotes: number): boolean {
    const pairsUp = innerQuotes % 2 === 1;
    if (escaped) return !pairsUp && this.#matches(AFTER_VALUE, at + 1);
    if (pairsUp) return this.#matches(AFTER_VALUE, at + 1);
    const next = this.#text.charCodeAt(at + 1) || SPACE;
    return isSpace(next) || next === CLOSE || next === HASH;
  }

  /** An unquoted colour after its key is a value, not a comment. */
  #isColour(at: number): boolean {
    return /(?:fill|colou?r|outline)[ \t]#[\da-f]{6}/i.test(this.#text.slice(Math.max(0, at - 8), at + 7));
  }

  #matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.#text);
  }
}

const unclosed = (line: number) =>
  new ReadError('A string starts here but has no closing quotation mark.', line);
