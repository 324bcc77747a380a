import { Pacer } from '../../pacer.js';
import { quote } from '../error.js';
import type { ReadOptions } from '../options.js';

const STEPS_PER_CLOCK_READING = 256;
const LINES_NAMED = 3;

interface Warning {
  count: number;
  lines: number[];
  example?: string;
}

/** One run of a reader: it gathers the warnings, and slices the work so that a page stays responsive. */
export class Job {
  readonly options: ReadOptions;
  readonly #warnings = new Map<string, Warning>();
  readonly #pacer = new Pacer();
  #steps = 0;
  #share = 0;

  constructor(options: ReadOptions) {
    options.signal?.throwIfAborted();
    this.options = options;
  }

  /** Repeats of a sentence are counted, so what varies belongs in `example`. */
  warn(sentence: string, line?: number, example?: string): void {
    let warning = this.#warnings.get(sentence);
    if (!warning) this.#warnings.set(sentence, (warning = { count: 0, lines: [], example }));
    warning.count++;
    if (line && warning.lines.length < LINES_NAMED && !warning.lines.includes(line)) warning.lines.push(line);
  }

  get warnings(): string[] {
    return [...this.#warnings].map(([sentence, { count, lines, example }]) => {
      const details = lines.map((line) => `line ${line}`);
      if (example !== undefined) details[0] = quote(example) + (lines.length ? ` on ${details[0]}` : '');
      const total = count > Math.max(1, lines.length) ? `; ${count.toLocaleString('en')} in all` : '';
      return details.length ? `${sentence} (${details.join(', ')}${total}).` : `${sentence}.`;
    });
  }

  /** Whether it is time to `pause`. Cheap enough to ask for each record. */
  due(): boolean {
    return ++this.#steps % STEPS_PER_CLOCK_READING === 0 && this.#pacer.due;
  }

  /** Reports progress and, once the slice is used up, lets other tasks run. */
  async pause(share = 0): Promise<void> {
    if (share > this.#share) this.options.onProgress?.((this.#share = Math.min(share, 1)));
    if (this.#pacer.due) await this.#pacer.pause();
    this.options.signal?.throwIfAborted();
  }

  /** Visits the items in slices, while progress goes on to `until`. */
  async each<T>(items: readonly T[], visit: (item: T, index: number) => void, until = 0): Promise<void> {
    const from = this.#share;
    for (let index = 0; index < items.length; index++) {
      visit(items[index], index);
      if (this.due()) await this.pause(from + ((until - from) * index) / items.length);
    }
  }
}
