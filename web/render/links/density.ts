import { rgb, type RGBColor } from 'd3-color';
import type { Task } from '../../slices.js';

/** A density below this shows in proportion, and above it by its logarithm. It is a few of the faintest lines. */
const KNEE = 0.02;
/** Opacity for each factor of e. Chosen by eye: one long link shows, and only the densest cores are solid. */
const CONTRAST = 0.23;
const LEVELS = 4096;
/** The density at which a pixel is fully covered. */
const FULLEST = KNEE * Math.expm1(1 / CONTRAST);

const opacityOf = (density: number): number => CONTRAST * Math.log1p(density / KNEE);

const ALPHAS = Uint8Array.from({ length: LEVELS }, (_, level) =>
  Math.round(255 * opacityOf((FULLEST * level) / (LEVELS - 1))),
);

/** Takes the faint lines of a crowded picture, and then draws them all at once. */
export interface DensityLayer {
  /** Starts blank, for a view of this size in CSS pixels. */
  begin(size: { width: number; height: number }): void;
  /** `amount` is the line's opacity times its width. Either all lines have a `color` of their own, or none. */
  add(x1: number, y1: number, x2: number, y2: number, amount: number, color?: string): void;
  /** Pauses often, so that it can be sliced. */
  draw(color: string): Task;
}

/**
 * Sums lines that are each too faint for a canvas, whose eight bits would round them away. The sum is shown on a
 * logarithmic scale, so that one long link and a thousand can both be seen.
 */
export class DensityBuffer {
  readonly width: number;
  readonly height: number;
  readonly #sums: Float32Array;
  /** The red, green and blue of each pixel, times the amounts. Only if lines have colours. */
  #tints?: Float32Array;
  readonly #parsed = new Map<string, RGBColor>();

  /** Takes over the memory of `spent`, if that fits. */
  constructor(width: number, height: number, spent?: DensityBuffer) {
    this.width = Math.max(2, Math.ceil(width));
    this.height = Math.max(2, Math.ceil(height));
    const size = this.width * this.height;
    this.#sums = spent && spent.#sums.length === size ? spent.#sums.fill(0) : new Float32Array(size);
  }

  /** `amount` is the line's opacity times its width. */
  add(x1: number, y1: number, x2: number, y2: number, amount: number, color?: string): void {
    const tint = color
      ? (this.#parsed.get(color) ?? this.#parsed.set(color, rgb(color)).get(color))
      : undefined;
    if (tint) this.#tints ??= new Float32Array(3 * this.#sums.length);
    if (Math.abs(x2 - x1) >= Math.abs(y2 - y1)) this.#trace(x1, y1, x2, y2, amount, false, tint);
    else this.#trace(y1, x1, y2, x2, amount, true, tint);
  }

  /** Writes the alpha channel of RGBA pixels, from a row on. */
  writeAlphas(top: number, pixels: Uint8ClampedArray): void {
    const sums = this.#sums.subarray(top * this.width);
    const end = Math.min(sums.length, pixels.length / 4);
    for (let at = 0; at < end; at++)
      pixels[4 * at + 3] = ALPHAS[Math.min(LEVELS - 1, (sums[at] * (LEVELS / FULLEST)) | 0)];
    pixels.fill(0, 4 * end);
  }

  /** Writes the other channels, as the mean colour of the lines there. Says whether lines have colours. */
  writeColors(top: number, pixels: Uint8ClampedArray): boolean {
    const sums = this.#sums.subarray(top * this.width);
    const tints = this.#tints?.subarray(3 * top * this.width);
    if (!tints) return false;
    const end = Math.min(sums.length, pixels.length / 4);
    for (let at = 0; at < end; at++)
      for (let part = 0; part < 3 && sums[at] > 0; part++)
        pixels[4 * at + part] = tints[3 * at + part] / sums[at];
    return true;
  }

  /** The shares of a line's length at which it enters and leaves the buffer. They are equal if it misses. */
  clip(x1: number, y1: number, x2: number, y2: number): [number, number] {
    let [enter, leave] = [0, 1];
    for (const [from, span, size] of [
      [x1, x2 - x1 || 1e-9, this.width],
      [y1, y2 - y1 || 1e-9, this.height],
    ]) {
      enter = Math.max(enter, Math.min(-from / span, (size - from) / span));
      leave = Math.min(leave, Math.max(-from / span, (size - from) / span));
    }
    return [enter, Math.max(enter, leave)];
  }

  /** The opacity with which one of the lines at a point, laid over the others, gives the pixel's own. */
  shareAt(x: number, y: number, amount: number): number {
    const at = Math.min(this.height - 1, y | 0) * this.width + Math.min(this.width - 1, x | 0);
    const density = Math.max(amount, this.#sums[at]);
    // Short of full cover, which no stack of translucent lines reaches.
    return 1 - (1 - Math.min(0.97, opacityOf(density))) ** (amount / density);
  }

  /** Wu's line: a step a pixel along the longer axis u, shared between the two nearest pixels on the axis v. */
  #trace(
    u1: number,
    v1: number,
    u2: number,
    v2: number,
    amount: number,
    isSteep: boolean,
    tint?: RGBColor,
  ): void {
    const { width, height } = this;
    const uStep = isSteep ? width : 1;
    const vStep = isSteep ? 1 : width;
    const lastV = (isSteep ? width : height) - 1;
    const slope = (v2 - v1) / (u2 - u1);
    const share = amount * Math.sqrt(1 + slope * slope);
    const start = v1 - 0.5 + slope * (0.5 - u1);
    const end = Math.min(isSteep ? height : width, Math.round(Math.max(u1, u2)));
    const sums = this.#sums;
    for (let u = Math.max(0, Math.round(Math.min(u1, u2))); u < end; u++) {
      const v = start + slope * u;
      if (!(v >= 0 && v < lastV)) continue;
      const nearer = v | 0;
      const at = u * uStep + nearer * vStep;
      sums[at] += share * (1 - v + nearer);
      sums[at + vStep] += share * (v - nearer);
      if (!tint) continue;
      this.#addTint(at, tint, share * (1 - v + nearer));
      this.#addTint(at + vStep, tint, share * (v - nearer));
    }
  }

  #addTint(at: number, { r, g, b }: RGBColor, amount: number): void {
    const tints = this.#tints as Float32Array;
    tints[3 * at] += amount * r;
    tints[3 * at + 1] += amount * g;
    tints[3 * at + 2] += amount * b;
  }
}
