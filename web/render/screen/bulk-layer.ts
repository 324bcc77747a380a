import { until, type Task } from '../../slices.js';
import type { Camera } from '../camera.js';
import type { RenderContext } from '../context.js';
import { drawFrame, type Part } from '../draw-frame.js';
import { CanvasDensity } from '../pens/canvas-density.js';
import { CanvasPen } from '../pens/canvas-pen.js';

/** Drawing per frame while the user is moving things, and while the view is still. */
export const BUSY_SLICE_MS = 6;
/** Just under a long task. Each further slice waits for a frame, which a filter's user would feel. */
export const IDLE_SLICE_MS = 40;

interface Sheet {
  canvas: HTMLCanvasElement;
  /** What it shows, or is being drawn to show. */
  context?: RenderContext;
}

const sameView = (a: Camera, b: Camera): boolean =>
  a.k === b.k && a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

/**
 * A picture too large to draw in a frame. The last finished bitmap follows the camera at once, while the next is
 * drawn behind it a slice a frame.
 */
export class BulkLayer {
  #front: Sheet;
  #back: Sheet;
  #job?: Task;
  #density?: CanvasDensity;
  #isOutdated = true;
  #lastCamera?: Camera;
  #fadeMs = 0;

  constructor(parent: HTMLElement) {
    [this.#front, this.#back] = [0, 1].map(() => ({
      canvas: parent.appendChild(parent.ownerDocument.createElement('canvas')),
    }));
    this.clear();
  }

  /** Whether the bitmap in view shows the present scene, if perhaps from another camera. */
  get isCurrent(): boolean {
    return !this.#isOutdated;
  }

  /** The scene or its style has changed. The next bitmap takes `fadeMs` to replace the one in view. */
  invalidate(fadeMs = 0): void {
    this.#fadeMs = fadeMs;
    this.#job = undefined;
    this.#isOutdated = true;
  }

  /** Shows nothing, and frees the bitmaps. */
  clear(): void {
    this.invalidate();
    this.#density = undefined;
    for (const sheet of [this.#front, this.#back]) {
      sheet.context = undefined;
      Object.assign(sheet.canvas, { width: 0, height: 0, hidden: true });
    }
  }

  /** Does the work of a frame that began at `start`, and says whether more is left. */
  advance(context: RenderContext, omitted: Part | undefined, start: number): boolean {
    const isMoving = omitted !== undefined || !sameView(this.#lastCamera ?? context.camera, context.camera);
    this.#lastCamera = context.camera;
    if (!this.#job && this.#needsDrawing(context)) {
      const pen = new CanvasPen(this.#back.canvas, context.camera, context.style.theme, devicePixelRatio);
      this.#back.context = context;
      this.#density ??= new CanvasDensity(() => this.#back.canvas);
      this.#job = flushing(pen, drawFrame(pen, context, this.#density, omitted));
    }
    // The browser takes as long again to show each slice of a first bitmap.
    const idleMs = this.#front.context ? IDLE_SLICE_MS : IDLE_SLICE_MS / 2;
    this.#work(Math.max(performance.now() + BUSY_SLICE_MS, isMoving ? 0 : start + idleMs));
    // With no finished bitmap yet, the user watches the first one grow.
    const shown = this.#front.context ? this.#front : this.#back;
    for (const sheet of [this.#front, this.#back]) sheet.canvas.hidden = sheet !== shown;
    if (shown.context) follow(shown.canvas, shown.context.camera, context.camera);
    return this.#needsDrawing(context);
  }

  #needsDrawing({ camera }: RenderContext): boolean {
    return this.#isOutdated || !this.#front.context || !sameView(this.#front.context.camera, camera);
  }

  #work(end: number): void {
    if (!this.#job || !until(end, this.#job).done) return;
    if (this.#fadeMs > 0 && this.#front.context)
      crossFade(this.#front.canvas, this.#back.canvas, this.#fadeMs);
    [this.#front, this.#back] = [this.#back, this.#front];
    this.#fadeMs = 0;
    this.#job = undefined;
    this.#isOutdated = false;
  }
}

/** A canvas draws only when it must, so the time of a step would else not count against its slice. */
function* flushing(pen: CanvasPen, drawing: Task): Task {
  for (const _ of drawing) yield pen.flush();
  pen.flush();
}

/** It is a copy that fades, since the old bitmap's canvas may be drawn on again at once. */
function crossFade(old: HTMLCanvasElement, next: HTMLCanvasElement, duration: number): void {
  const copy = old.cloneNode() as HTMLCanvasElement;
  copy.getContext('2d')?.drawImage(old, 0, 0);
  old.after(copy);
  next.animate({ opacity: [0, 1] }, { duration, easing: 'ease-out' });
  const fade = copy.animate({ opacity: [1, 0] }, { duration, easing: 'ease-in' });
  fade.onfinish = fade.oncancel = () => copy.remove();
}

function follow(canvas: HTMLCanvasElement, drawn: Camera, now: Camera): void {
  const scale = now.k / drawn.k;
  canvas.style.width = `${drawn.width}px`;
  canvas.style.height = `${drawn.height}px`;
  canvas.style.transform = `translate(${now.x - scale * drawn.x}px, ${now.y - scale * drawn.y}px) scale(${scale})`;
}
