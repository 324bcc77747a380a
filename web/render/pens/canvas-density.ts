import type { Task } from '../../slices.js';
import { DensityBuffer, type DensityLayer } from '../links/density.js';
import { context2d } from './canvas-pen.js';

/** A whole number of device pixels at the usual pixel ratios, so that strips meet without a seam. */
const STRIP_ROWS = 60;

/** Draws a density buffer onto a canvas. It keeps its buffer, since fresh memory costs more than the drawing. */
export class CanvasDensity implements DensityLayer {
  readonly #canvas: () => HTMLCanvasElement;
  #buffer = new DensityBuffer(0, 0);

  /** `canvas` gives the one that is being drawn. */
  constructor(canvas: () => HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  begin({ width, height }: { width: number; height: number }): void {
    this.#buffer = new DensityBuffer(width, height, this.#buffer);
  }

  add(x1: number, y1: number, x2: number, y2: number, amount: number, color?: string): void {
    this.#buffer.add(x1, y1, x2, y2, amount, color);
  }

  *draw(color: string): Task {
    const buffer = this.#buffer;
    const size = { width: buffer.width, height: STRIP_ROWS };
    const strip = context2d(Object.assign(this.#canvas().ownerDocument.createElement('canvas'), size));
    const image = strip.createImageData(size.width, size.height);
    Object.assign(strip, { globalCompositeOperation: 'source-in', fillStyle: color });
    for (let top = 0; top < buffer.height; top += STRIP_ROWS) {
      buffer.writeAlphas(top, image.data);
      const hasColors = buffer.writeColors(top, image.data);
      strip.putImageData(image, 0, 0);
      if (!hasColors) strip.fillRect(0, 0, size.width, size.height);
      Object.assign(context2d(this.#canvas()), { globalAlpha: 1 }).drawImage(strip.canvas, 0, top);
      yield;
    }
  }
}
