// The faint links of a dense picture, as SVG lines. The screen sums them for each pixel and shows the logarithm,
// which SVG cannot do. So the same sums are made here, and each stretch of a line gets its share of the opacity
// that the screen has under it: a link in the open is as strong as there, and a crowd no darker. Two passes over
// the links' pixels.
import { DensityBuffer, type DensityLayer } from '../../render/links/density.js';
import type { Pen } from '../../render/pens/pen.js';

/** A line's opacity is looked up this many pixels apart. Shorter stretches look the same, in a larger file. */
const STRETCH = 24;
const SAMPLES_A_STRETCH = 4;
/** Opacities are powers of this. Lines of one opacity share a path. */
const STEP = 0.7;
/** Renderers work in eight bits, and would drop a fainter hairline. */
const FAINTEST_LEVEL = 13;
/** Lines of one path do not add up where they cross, so each level is dealt out over several. */
const PATHS_A_LEVEL = 48;

export class VectorDensity implements DensityLayer {
  readonly #pen: Pen;
  #buffer = new DensityBuffer(0, 0);
  /** x1, y1, x2, y2 and amount of each. */
  #lines: number[] = [];
  #colors: (string | undefined)[] = [];

  constructor(pen: Pen) {
    this.#pen = pen;
  }

  begin({ width, height }: { width: number; height: number }): void {
    this.#buffer = new DensityBuffer(width, height);
    this.#lines = [];
    this.#colors = [];
  }

  add(x1: number, y1: number, x2: number, y2: number, amount: number, color?: string): void {
    this.#buffer.add(x1, y1, x2, y2, amount);
    this.#lines.push(x1, y1, x2, y2, amount);
    this.#colors.push(color);
  }

  *draw(color: string): Generator<void> {
    const paths: Map<string, number[]>[] = [];
    for (let at = 0; at < this.#lines.length; at += 5) {
      const deal = (at / 5) % PATHS_A_LEVEL;
      const stroke = this.#colors[at / 5] ?? color;
      for (const [level, ...ends] of this.#stretches(this.#lines.slice(at, at + 5))) {
        const byColor = (paths[level * PATHS_A_LEVEL + deal] ??= new Map());
        if (!byColor.get(stroke)?.push(...ends)) byColor.set(stroke, ends);
      }
    }
    paths.forEach((byColor, index) => {
      const opacity = STEP ** Math.floor(index / PATHS_A_LEVEL);
      for (const [stroke, segments] of byColor)
        this.#pen.lines(`density${index}${stroke}`, 'link', segments, { stroke, width: 1, opacity });
    });
    yield;
  }

  /** The level and the two ends of each part of a line in view that has one opacity. */
  *#stretches([x1, y1, x2, y2, amount]: number[]): Generator<number[]> {
    const [enter, leave] = this.#buffer.clip(x1, y1, x2, y2);
    const count = Math.ceil(((leave - enter) * Math.hypot(x2 - x1, y2 - y1)) / STRETCH);
    const pointAt = (stretch: number): [number, number] => {
      const share = enter + ((leave - enter) * stretch) / count;
      return [x1 + share * (x2 - x1), y1 + share * (y2 - y1)];
    };
    const levelOf = (stretch: number): number => {
      let sum = 0;
      for (let sample = 0.5; sample < SAMPLES_A_STRETCH; sample++)
        sum += this.#buffer.shareAt(...pointAt(stretch + sample / SAMPLES_A_STRETCH), amount);
      return Math.min(FAINTEST_LEVEL, Math.round(Math.log(sum / SAMPLES_A_STRETCH) / Math.log(STEP)));
    };
    for (let from = 0, to = 1; from < count; from = to++) {
      const level = levelOf(from);
      while (to < count && levelOf(to) === level) to++;
      // A tenth of a pixel is fine enough for a faint line, and these are most of the file.
      yield [level, ...[...pointAt(from), ...pointAt(to)].map((value) => Math.round(10 * value) / 10)];
    }
  }
}
