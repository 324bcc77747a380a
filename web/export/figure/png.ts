import { CanvasPen, context2d } from '../../render/pens/canvas-pen.js';
import { CanvasDensity } from '../../render/pens/canvas-density.js';
import { drawFrame } from '../../render/draw-frame.js';
import { inSlices, type Task } from '../../slices.js';
import type { PictureOptions } from './options.js';
import type { Figure } from './figure.js';

/** Past these, browsers give an empty canvas or run out of memory. */
const LONGEST_SIDE = 16_384;
const MAX_PIXELS = 2 ** 27;
/** The limit of WebKit on iOS. */
const IOS_PIXELS = 2 ** 24;

export const largestScale = ({ width, height }: Figure): number =>
  Math.min(LONGEST_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));

/** A browser does not say that a canvas is too large for it. It gives no context, or one that draws nothing. */
function canDraw(width: number, height: number): boolean {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  try {
    const canvas2d = context2d(canvas);
    canvas2d.fillRect(width - 1, height - 1, 1, 1);
    return canvas2d.getImageData(width - 1, height - 1, 1, 1).data[3] > 0;
  } catch {
    return false;
  } finally {
    canvas.width = canvas.height = 0;
  }
}

/** The wanted scale if this browser can draw the figure so, and otherwise a smaller one that it can. */
export function possibleScale(figure: Figure, wanted: number): number {
  const { width, height } = figure;
  const below = (limit: number): number => Math.min(wanted, Math.floor(100 * limit - 1) / 100);
  const largest = largestScale(figure);
  const smaller = [1, 4, 16].map((part) =>
    below(Math.min(largest, Math.sqrt(IOS_PIXELS / part / (width * height)))),
  );
  const found = [...new Set([wanted <= largest ? wanted : below(largest), ...smaller])].find((scale) =>
    canDraw(Math.max(1, Math.round(scale * width)), Math.max(1, Math.round(scale * height))),
  );
  if (!found) throw new Error('This browser has no room to draw the picture. Export it as SVG.');
  return found;
}

/** Draws a figure onto a new canvas, in slices. */
export const rasterize = (
  figure: Figure,
  scale: number,
  options: PictureOptions & { signal?: AbortSignal },
): Promise<HTMLCanvasElement> => inSlices(draw(figure, scale, options), { signal: options.signal });

function* draw(
  figure: Figure,
  scale: number,
  { background = true }: PictureOptions,
): Task<HTMLCanvasElement> {
  const { context, width, height, zoom, origin } = figure;
  const canvas = document.createElement('canvas');
  const page = { ...context.camera, width: width / zoom, height: height / zoom };
  const pen = new CanvasPen(canvas, page, context.style.theme, scale * zoom);
  const canvas2d = context2d(canvas);
  const cover = (globalCompositeOperation: GlobalCompositeOperation, fillStyle: string): void => {
    canvas2d.save();
    canvas2d.resetTransform();
    Object.assign(canvas2d, { globalCompositeOperation, fillStyle, globalAlpha: 1 });
    canvas2d.fillRect(0, 0, canvas.width, canvas.height);
    canvas2d.restore();
  };

  canvas2d.save();
  canvas2d.translate(origin.x, origin.y);
  if (figure.isClipped) canvas2d.clip(new Path2D(`M0,0H${context.camera.width}V${context.camera.height}H0z`));
  for (const _ of drawFrame(pen, context, figure.isDense ? new CanvasDensity(() => canvas) : undefined)) {
    pen.flush();
    yield;
  }
  if (figure.opacity < 1) cover('destination-in', `rgb(0 0 0 / ${figure.opacity})`);
  figure.drawEmphases(pen);
  figure.drawLabels(pen);
  canvas2d.restore();
  for (const block of figure.blocks) {
    canvas2d.save();
    canvas2d.transform(block.zoom, 0, 0, block.zoom, block.x, block.y);
    block.draw(pen);
    canvas2d.restore();
  }
  if (background) cover('destination-over', context.style.theme.background);
  return canvas;
}

/** The picture as a PNG file, with `scale` pixels to each CSS pixel. */
export async function writePng(
  figure: Figure,
  scale: number,
  options: PictureOptions & { signal?: AbortSignal } = {},
): Promise<Blob> {
  if (!(scale > 0)) throw new Error('The scale must be a number above 0.');
  const largest = possibleScale(figure, scale);
  if (scale > largest)
    throw new Error(`At scale ${scale} the picture is too large for a browser. The most is ${largest}.`);
  const canvas = await rasterize(figure, scale, options);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  canvas.width = canvas.height = 0;
  if (!blob) throw new Error('The browser could not make a picture this large. Choose a smaller scale.');
  return blob;
}
