import type { Camera } from './camera.js';
import { CanvasPen } from './canvas-pen.js';
import { Haze } from './haze.js';
import { drawPicture, type Part } from './picture.js';
import type { Shot } from './shot.js';

/** Drawing per frame while the user is moving things, and while the view is still. */
const BUSY_SLICE_MS = 6;
const IDLE_SLICE_MS = 22;

interface Sheet {
  canvas: HTMLCanvasElement;
  /** What it shows, or is being drawn to show. */
  shot?: Shot;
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
  #job?: { pen: CanvasPen; steps: Generator<void> };
  #haze?: Haze;
  #isOutdated = true;
  #lastCamera?: Camera;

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

  /** The scene or its look has changed. */
  invalidate(): void {
    this.#job = undefined;
    this.#isOutdated = true;
  }

  /** Shows nothing, and frees the bitmaps. */
  clear(): void {
    this.invalidate();
    this.#haze = undefined;
    for (const sheet of [this.#front, this.#back]) {
      sheet.shot = undefined;
      Object.assign(sheet.canvas, { width: 0, height: 0, hidden: true });
    }
  }

  /** Does a frame's work, and says whether more is left. */
  advance(shot: Shot, omitted: Part | undefined, pixelRatio: number): boolean {
    const isMoving = omitted !== undefined || !sameView(this.#lastCamera ?? shot.camera, shot.camera);
    this.#lastCamera = shot.camera;
    if (!this.#job && this.#needsDrawing(shot)) {
      const pen = new CanvasPen(this.#back.canvas, shot.camera, shot.look.theme, pixelRatio);
      this.#back.shot = shot;
      this.#haze ??= new Haze(() => this.#back.canvas);
      this.#job = { pen, steps: drawPicture(pen, shot, this.#haze, omitted) };
    }
    this.#work(performance.now() + (isMoving ? BUSY_SLICE_MS : IDLE_SLICE_MS));
    // With no finished bitmap yet, the user watches the first one grow.
    const shown = this.#front.shot ? this.#front : this.#back;
    for (const sheet of [this.#front, this.#back]) sheet.canvas.hidden = sheet !== shown;
    if (shown.shot) follow(shown.canvas, shown.shot.camera, shot.camera);
    return this.#needsDrawing(shot);
  }

  #needsDrawing({ camera }: Shot): boolean {
    return this.#isOutdated || !this.#front.shot || !sameView(this.#front.shot.camera, camera);
  }

  #work(until: number): void {
    while (this.#job && performance.now() < until) {
      const { done } = this.#job.steps.next();
      this.#job.pen.flush();
      if (!done) continue;
      [this.#front, this.#back] = [this.#back, this.#front];
      this.#job = undefined;
      this.#isOutdated = false;
    }
  }
}

function follow({ style }: HTMLCanvasElement, drawn: Camera, now: Camera): void {
  const scale = now.k / drawn.k;
  style.width = `${drawn.width}px`;
  style.height = `${drawn.height}px`;
  style.transform = `translate(${now.x - scale * drawn.x}px, ${now.y - scale * drawn.y}px) scale(${scale})`;
}
