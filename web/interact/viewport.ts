import { easeCubicInOut } from 'd3-ease';
import { interpolateZoom, type ZoomView } from 'd3-interpolate';
import { clamp } from '../diagram/geometry.js';
import type { Point } from '../diagram/types.js';
import { toWorld, type Camera } from '../render/camera.js';

const viewOf = (camera: Camera): ZoomView => {
  const { x, y } = toWorld(camera, { x: camera.width / 2, y: camera.height / 2 });
  return [x, y, camera.width / camera.k];
};

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Moves the camera: pans, zooms and flights. */
export class Viewport {
  camera: Camera = { k: 1, x: 0, y: 0, width: 0, height: 0 };
  /** The least and the greatest zoom that a user can reach. */
  limits: [number, number] = [0, Infinity];
  /** True from a fit until the camera is next moved. A resize then fits again. */
  isFitted = true;
  /** Resolves when the latest flight is over. */
  landed = Promise.resolve();
  readonly #onChange: (camera: Camera) => void;
  #flight?: { request: number; land: () => void };

  constructor(onChange: (camera: Camera) => void) {
    this.#onChange = onChange;
  }

  /** Keeps the middle of the view where it is. */
  resize(width: number, height: number): void {
    const { x, y, ...before } = this.camera;
    this.jumpTo(
      { k: before.k, x: x + (width - before.width) / 2, y: y + (height - before.height) / 2, width, height },
      this.isFitted,
    );
  }

  panBy(dx: number, dy: number): void {
    this.jumpTo({ ...this.camera, x: this.camera.x + dx, y: this.camera.y + dy });
  }

  /** The camera zoomed by a factor, with a point of the screen staying put. */
  zoomed(factor: number, about: Point = { x: this.camera.width / 2, y: this.camera.height / 2 }): Camera {
    const { k: before } = this.camera;
    const k = clamp(before * factor, Math.min(before, this.limits[0]), Math.max(before, this.limits[1]));
    const fixed = toWorld(this.camera, about);
    return { ...this.camera, k, x: about.x - k * fixed.x, y: about.y - k * fixed.y };
  }

  jumpTo(camera: Camera, isFitted = false): void {
    this.stop();
    this.isFitted = isFitted;
    this.#set(camera);
  }

  /** Resolves on arrival, or when something else takes the camera. */
  async flyTo(goal: Camera, isFitted = false): Promise<void> {
    if (prefersStillness() || document.hidden || goal.width === 0) return this.jumpTo(goal, isFitted);
    this.stop();
    this.isFitted = isFitted;
    const route = interpolateZoom(viewOf(this.camera), viewOf(goal));
    const [start, duration] = [performance.now(), clamp(0.5 * route.duration, 220, 900)];
    this.landed = new Promise((land) => {
      const step = (): void => {
        const time = (performance.now() - start) / duration;
        if (time >= 1) return this.jumpTo(goal, isFitted);
        const [x, y, span] = route(easeCubicInOut(time));
        const k = goal.width / span;
        this.#flight = { request: requestAnimationFrame(step), land };
        this.#set({ ...goal, k, x: goal.width / 2 - k * x, y: goal.height / 2 - k * y });
      };
      step();
    });
    return this.landed;
  }

  stop(): void {
    if (this.#flight) cancelAnimationFrame(this.#flight.request);
    this.#flight?.land();
    this.#flight = undefined;
  }

  #set(camera: Camera): void {
    this.camera = camera;
    this.#onChange(camera);
  }
}
