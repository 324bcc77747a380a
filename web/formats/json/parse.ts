// JSON.parse would round wide ids, refuse Python's NaN, name no lines and block for the whole file.
import { createScanner } from 'jsonc-parser';
import type { Attributes } from '../../graph.js';
import { stepCounter, type Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import { checkLimit } from '../shared/limits.js';
import { isWideInteger, setField, toNumber } from '../shared/values.js';

export interface Json {
  /** Several values in a row, as in JSON Lines, become a list. */
  value: unknown;
  /** The line of each item, for lists near the top. */
  lines: Map<unknown[], number[]>;
}

interface Open {
  value: unknown[] | Attributes;
  line: number;
  key?: string;
}

const DEEPEST_LIST_WITH_LINES = 3;
const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

/** Also takes comments and trailing commas. An integer too wide for a number stays text. */
export function* parseJson(text: string): Task<Json> {
  const parser = new Parser(text);
  const due = stepCounter();
  while (parser.step()) if (due()) yield { share: (0.8 * parser.offset) / text.length };
  return parser.finish();
}

class Parser {
  offset = 0;
  readonly #text: string;
  readonly #scanner: ReturnType<typeof createScanner>;
  readonly #top: unknown[] = [];
  readonly #open: Open[] = [{ value: this.#top, line: 1 }];
  readonly #lines = new Map<unknown[], number[]>([[this.#top, []]]);
  #needsComma = false;

  constructor(text: string) {
    this.#text = text;
    this.#scanner = createScanner(text, true);
  }

  get #line(): number {
    return this.#scanner.getTokenStartLine() + 1;
  }

  /** Reads a key, a value or a mark. False at the end. */
  step(): boolean {
    const token = this.#next();
    if (!token) return false;
    const current = this.#open[this.#open.length - 1];
    if (token === '}' || token === ']') this.#close(token, current);
    else if (token === ',' && this.#needsComma) this.#needsComma = false;
    else if (this.#needsComma && this.#open.length > 1)
      throw this.#unexpected('a comma or a closing bracket');
    else if (current.key === undefined && !Array.isArray(current.value)) current.key = this.#key(token);
    else this.#add(token, current);
    return true;
  }

  finish(): Json {
    if (this.#open.length > 1) {
      const { line } = this.#open[this.#open.length - 1];
      throw new ReadError('A bracket opens here but is never closed. The file may be cut short.', line);
    }
    return { value: this.#top.length === 1 ? this.#top[0] : this.#top, lines: this.#lines };
  }

  /** The first character of the next token, which tells its kind. */
  #next(): string | undefined {
    this.#scanner.scan();
    return this.#text[(this.offset = this.#scanner.getTokenOffset())];
  }

  #key(token: string): string {
    if (token !== '"') throw this.#unexpected('a name in double quotes');
    const key = this.#string();
    if (this.#next() !== ':') throw this.#unexpected('a colon');
    return key;
  }

  #add(token: string, parent: Open): void {
    const line = this.#line;
    const compound = token === '{' ? {} : token === '[' ? [] : undefined;
    const value = compound ?? (token === '"' ? this.#string() : this.#word());
    if (Array.isArray(parent.value)) {
      parent.value.push(value);
      this.#lines.get(parent.value)?.push(line);
    } else setField(parent.value, parent.key ?? '', value);
    parent.key = undefined;
    this.#needsComma = !compound;
    if (!compound) return;
    const depth = this.#open.push({ value: compound, line }) - 1;
    checkLimit('levels of nesting', depth, line);
    const isNamedOrRoot = depth === 1 || !Array.isArray(parent.value);
    if (token === '[' && isNamedOrRoot && depth <= DEEPEST_LIST_WITH_LINES && this.#lines.size < 100)
      this.#lines.set(compound as unknown[], []);
  }

  #close(token: string, current: Open): void {
    if (this.#open.length === 1) throw this.#unexpected('the end of the file');
    if (current.key !== undefined) throw this.#unexpected('a value');
    const due = Array.isArray(current.value) ? ']' : '}';
    if (token !== due) throw this.#unexpected(`"${due}" for the bracket on line ${current.line}`);
    this.#open.pop();
    this.#needsComma = true;
  }

  #string(): string {
    if (this.#scanner.getTokenError())
      throw new ReadError(
        'A string has no closing quotation mark, or holds a tab or a stray backslash.',
        this.#line,
      );
    return this.#scanner.getTokenValue();
  }

  #word(): unknown {
    const word = this.#token();
    if (word === '-' && this.#next() && this.#token() === 'Infinity') return -Infinity;
    if (isWideInteger(word)) return word;
    const value = toNumber(word) ?? WORDS.get(word);
    if (value === undefined) throw this.#unexpected('a value');
    return value;
  }

  #token(): string {
    return this.#text.slice(this.offset, this.offset + this.#scanner.getTokenLength());
  }

  #unexpected(wanted: string): ReadError {
    const found = this.#token().replaceAll('"', '');
    return new ReadError(`Expected ${wanted} but found ${found ? quote(found) : 'nothing'}.`, this.#line);
  }
}
