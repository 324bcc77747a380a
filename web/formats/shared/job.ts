import { quote } from '../error.js';
import type { ReadOptions } from '../options.js';

const LINES_NAMED = 3;

interface Warning {
  count: number;
  lines: number[];
  example?: string;
}

/** One run of a reader: its options, and the warnings that it gathers. */
export class Job {
  readonly options: ReadOptions;
  readonly #warnings = new Map<string, Warning>();

  constructor(options: ReadOptions) {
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
}
