import { polar, TAU } from '../../diagram/geometry.js';
import type { Circle } from '../../diagram/types.js';
import type { Camera } from '../camera.js';
import type { FontMetrics } from '../labels/measurer.js';
import {
  BASELINE,
  HALO_WIDTH,
  LEADING,
  SHAPE_RADIUS,
  type Paint,
  type Pen,
  type Shape,
  type Text,
} from './pen.js';
import type { Theme } from '../theme.js';

const fontOf = ({ fontSize, fontFamily }: Theme, bold?: boolean, scale = 1): string =>
  `${bold ? 600 : 400} ${scale * fontSize}px ${fontFamily}`;

export function context2d(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  // This keeps the canvas in main memory, where `flush` is cheap and a slice of drawing can be timed.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  return context;
}

export function canvasMetrics(theme: Theme, document: Document): FontMetrics {
  const context = context2d(Object.assign(document.createElement('canvas'), { width: 1, height: 1 }));
  let isBold: boolean | undefined;
  const measure = (text: string, bold: boolean): TextMetrics => {
    // The browser parses a font each time that it is set.
    if (bold !== isBold) context.font = fontOf(theme, (isBold = bold));
    return context.measureText(text);
  };
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = measure('x', false);
  return {
    lineHeight: Math.ceil(fontBoundingBoxAscent + fontBoundingBoxDescent),
    widthOf: (text, bold) => measure(text, bold).width,
  };
}

/** Parsing a cluster's shapes takes several times as long as filling them. */
const paths = new WeakMap<readonly Shape[], Path2D[]>();

/** Draws straight onto a canvas, which it first sizes and clears. */
export class CanvasPen implements Pen {
  readonly #context: CanvasRenderingContext2D;
  readonly #theme: Theme;

  constructor(canvas: HTMLCanvasElement, { width, height }: Camera, theme: Theme, pixelRatio: number) {
    const [columns, rows] = [width, height].map((size) => Math.max(1, Math.round(size * pixelRatio)));
    if (canvas.width !== columns || canvas.height !== rows)
      Object.assign(canvas, { width: columns, height: rows });
    this.#theme = theme;
    this.#context = context2d(canvas);
    this.#context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    this.#context.clearRect(0, 0, width + 1, height + 1);
    this.#context.lineJoin = 'round';
  }

  /** A canvas only records what it is told. This makes it do the work now. */
  flush(): void {
    this.#context.getImageData(0, 0, 1, 1);
  }

  lines(_key: string, _kind: string, segments: number[], paint: Paint): void {
    const context = this.#stroking(paint);
    // One at a time: a path of many crossing wide lines takes far longer than its parts.
    const isHairline = (paint.width ?? 1) * context.getTransform().a <= 1;
    context.beginPath();
    for (let at = 0; at < segments.length; at += 4) {
      context.moveTo(segments[at], segments[at + 1]);
      context.lineTo(segments[at + 2], segments[at + 3]);
      if (isHairline) continue;
      context.stroke();
      context.beginPath();
    }
    context.stroke();
    context.setLineDash([]);
  }

  #stroking({ stroke = '', width = 1, dash, opacity = 1 }: Paint): CanvasRenderingContext2D {
    this.#context.setLineDash(dash ? [dash] : []);
    return Object.assign(this.#context, { strokeStyle: stroke, lineWidth: width, globalAlpha: opacity });
  }

  polylines(_key: string, _kind: string, lines: number[][], paint: Paint): void {
    const context = this.#stroking(paint);
    // One at a time, for the same reason.
    for (const line of lines) {
      context.beginPath();
      for (let at = 0; at < line.length; at += 2) context.lineTo(line[at], line[at + 1]);
      context.stroke();
    }
    context.setLineDash([]);
  }

  circle(
    _key: string,
    _kind: string,
    { x, y, radius }: Circle,
    { fill, stroke, width = 1, opacity = 1 }: Paint,
  ): void {
    const context = this.#context;
    context.globalAlpha = opacity;
    context.beginPath();
    context.arc(x, y, radius, 0, TAU);
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (stroke) {
      context.strokeStyle = stroke;
      context.lineWidth = width;
      context.stroke();
    }
  }

  shape(_key: string, shape: Shape, fade = 1, path = new Path2D(shape.d)): void {
    const { fill, gradient, stroke, width = 1, dash, opacity = 1 } = shape;
    const context = this.#context;
    context.globalAlpha = opacity * fade;
    if (gradient) {
      const blend = context.createLinearGradient(
        gradient.from.x,
        gradient.from.y,
        gradient.to.x,
        gradient.to.y,
      );
      gradient.colors.forEach((color, offset) => blend.addColorStop(offset, color));
      context.fillStyle = blend;
    } else if (fill) context.fillStyle = fill;
    if (gradient || fill) context.fill(path);
    if (!stroke) return;
    context.strokeStyle = stroke;
    context.lineWidth = width;
    context.setLineDash(dash ? [dash] : []);
    context.stroke(path);
    context.setLineDash([]);
  }

  cachedShapes(key: string, shapes: readonly Shape[], { x, y, radius }: Circle, opacity: number): void {
    this.#context.save();
    this.#context.transform(radius / SHAPE_RADIUS, 0, 0, radius / SHAPE_RADIUS, x, y);
    const parsed = paths.get(shapes) ?? shapes.map(({ d }) => new Path2D(d));
    paths.set(shapes, parsed);
    shapes.forEach((shape, at) => this.shape(key, shape, opacity, parsed[at]));
    this.#context.restore();
  }

  text({
    text,
    x,
    y,
    angle,
    anchor,
    fill,
    halo,
    bold,
    scale = 1,
    opacity = 1,
    lines = [text],
    curve,
  }: Text): void {
    const context = this.#context;
    const size = scale * this.#theme.fontSize;
    const parts = curve
      ? curve.letters.map(([letter, bearing]) => ({
          text: letter,
          ...polar({ x, y }, curve.radius, bearing),
          turn: bearing + (curve.isInward ? -TAU : TAU) / 4,
          line: 0,
        }))
      : lines.map((line, at) => ({ text: line, x, y, turn: angle, line: at - (lines.length - 1) / 2 }));
    context.save();
    Object.assign(context, {
      font: fontOf(this.#theme, bold, scale),
      textAlign: anchor === 'middle' || curve ? 'center' : anchor,
      globalAlpha: opacity,
      fillStyle: fill,
      strokeStyle: halo,
      lineWidth: HALO_WIDTH,
    });
    for (const paint of halo ? (['strokeText', 'fillText'] as const) : (['fillText'] as const))
      for (const part of parts) {
        context.save();
        context.translate(part.x, part.y);
        context.rotate(part.turn);
        context[paint](part.text.trimEnd(), 0, size * (BASELINE + LEADING * part.line));
        context.restore();
      }
    context.restore();
  }
}
