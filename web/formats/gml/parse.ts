import type { Attributes } from '../../graph.js';
import { stepCounter, type Task } from '../../slices.js';
import { quote, ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { checkLimit } from '../shared/limits.js';
import { isWideInteger, setField, toNumber } from '../shared/values.js';
import { loadUnescape, type Unescape } from '../text/entities.js';
import { breakLines } from '../text/lines.js';
import { Scanner } from './scanner.js';

/** A bracketed list. A key that it repeats holds an array. */
export interface List {
  key: string;
  line: number;
  fields: Attributes;
}

/** Sees each list as it closes, with those still open round it. Returns true to drop it from its parent. */
export type Consume = (list: List, open: readonly List[]) => boolean;

const KEY = /^[\p{L}_][^"]*$/u;
const NOT_FINITE = /^([+-]?)(?:(inf)(?:inity)?|nan)$/i;
const STRUCTURE = /^(?:graph|node|edge|id|source|target|directed)$/i;

/** Parses without recursion, in one pass, and returns the top level's fields. */
export function* parseGml(text: string, job: Job, consume: Consume): Task<Attributes> {
  const parser = new Parser(new Scanner(text, job), yield* loadUnescape(text), job, consume);
  const due = stepCounter();
  while (parser.step()) if (due()) yield { share: parser.scanner.offset / text.length };
  return parser.finish();
}

class Parser {
  readonly #open: List[] = [{ key: '', line: 1, fields: {} }];
  /** Each spelling of a key is checked once, and then shared. */
  readonly #keys = new Map<string, string>();
  /** Set by `Graph [` or `NODE [`. Otherwise a key such as `Source` is the user's own attribute. */
  #foldsCase = false;

  constructor(
    readonly scanner: Scanner,
    private readonly unescape: Unescape,
    private readonly job: Job,
    private readonly consume: Consume,
  ) {}

  get #current(): List {
    return this.#open[this.#open.length - 1];
  }

  /** Reads a key and its value, or a closing bracket. False at the end. */
  step(): boolean {
    const next = this.scanner.peek();
    if (next === ']') this.#close();
    else if (next) this.#pair();
    return next !== undefined;
  }

  finish(): Attributes {
    if (this.#open.length > 1) throw this.#unclosed(' The file may be cut short.');
    return this.#current.fields;
  }

  #pair(): void {
    const { scanner } = this;
    const { line } = scanner;
    const key = this.#key(scanner.word(), line);
    const next = scanner.peek();
    if (next === '[') this.#start(key, line);
    else if (next === '"') this.#add(key, this.#string(key));
    else if (next && next !== ']') this.#bare(key, line);
    else this.job.warn('Skipped a key that has no value', line, key);
  }

  #key(word: string, line: number): string {
    let key = this.#keys.get(word);
    if (key) return key;
    if (!KEY.test(word))
      throw new ReadError(`Expected a key but found ${quote(word)}. Text needs quotation marks.`, line);
    key = this.#foldsCase && STRUCTURE.test(word) ? word.toLowerCase() : word;
    if (this.#keys.size < 1000) this.#keys.set(word, key);
    return key;
  }

  #string(key: string): string {
    const raw = this.scanner.string();
    return this.unescape(key === 'label' || key === 'text' ? breakLines(raw) : raw);
  }

  #bare(key: string, line: number): void {
    const start = this.scanner.offset;
    const isOnNextLine = this.scanner.line > line;
    const word = this.scanner.word();
    const number = toNumber(word) ?? notFinite(word);
    if (number !== undefined) return this.#add(key, key === 'label' || isWideInteger(word) ? word : number);
    if (isOnNextLine) {
      this.scanner.offset = start;
      return this.job.warn('Skipped a key that has no value', line, key);
    }
    const text = word + this.scanner.restOfText();
    if (!/^(?:true|false|-?\d+,\d+)$/i.test(text))
      this.job.warn('Read a value without quotation marks as text', line, text);
    this.#add(key, this.unescape(text));
  }

  #start(spelling: string, line: number): void {
    const key = STRUCTURE.test(spelling) ? spelling.toLowerCase() : spelling;
    if (key !== spelling && this.#open.length <= 2) this.#foldsCase = true;
    if (isElement(key) && isElement(this.#current.key)) throw this.#unclosed();
    this.scanner.offset++;
    checkLimit('levels of nesting', this.#open.push({ key, line, fields: {} }) - 1, line);
  }

  #close(): void {
    if (this.#open.length === 1)
      throw new ReadError('This "]" closes nothing. There is one too many here or above.', this.scanner.line);
    this.scanner.offset++;
    const list = this.#current;
    this.#open.pop();
    if (!this.consume(list, this.#open)) this.#add(list.key, list.fields);
  }

  #add(key: string, value: unknown): void {
    const { fields } = this.#current;
    const earlier = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (Array.isArray(earlier)) earlier.push(value);
    else setField(fields, key, earlier === undefined ? value : [earlier, value]);
  }

  #unclosed(hint = ''): ReadError {
    const { key, line } = this.#current;
    return new ReadError(`${quote(`${key} [`)} has no closing "]".${hint}`, line);
  }
}

const isElement = (key: string) => key === 'node' || key === 'edge';

function notFinite(word: string): number | undefined {
  const match = NOT_FINITE.exec(word);
  if (!match) return undefined;
  return match[2] ? Number(`${match[1]}Infinity`) : NaN;
}
