import { clamp, emptyBox, extend, rotate, type Box } from '../diagram/geometry.js';
import type { SceneChange } from '../diagram/scene/flat-scene.js';
import type { Circle, Point } from '../diagram/types.js';
import { discOnScreen, framing, toScreen, toWorld, type Camera } from '../render/camera.js';
import { fitAll } from '../render/fit.js';
import type { Painter } from '../render/screen/painter.js';
import { placeOf } from '../render/screen/transition.js';
import type { Seen } from '../state/picture.js';
import type { Viewport } from './viewport.js';

/** A typical link's length on the screen, at which a neighbourhood reads well and at the closest zoom. */
const READING_SPACING = 60;
const CLOSEST_SPACING = 1500;
const LABEL_MARGIN = 90;

/** Decides where the camera should go to show something. */
export class Navigator {
  /** The angle by which the scene in view is turned. `view` and `restore` go by the model's own coordinates all the same. */
  turn = 0;
  readonly #painter: Painter;
  readonly #viewport: Viewport;
  readonly #freeArea: () => Box;
  /** A view that was asked for while there was no size to show it in. */
  #pending?: Seen;

  constructor(painter: Painter, viewport: Viewport, freeArea: () => Box) {
    this.#freeArea = freeArea;
    this.#painter = painter;
    this.#viewport = viewport;
  }

  /** The part of the view that no toolbar or panel covers. */
  get freeArea(): Box {
    return this.#freeArea();
  }

  /** The middle of the view and half its shorter side, in the drawing's units. Nothing while all is fitted. */
  get view(): Seen | undefined {
    const { camera, isFitted } = this.#viewport;
    if (isFitted || this.#pending) return this.#pending;
    const view = {
      ...toWorld(camera, { x: camera.width / 2, y: camera.height / 2 }),
      radius: Math.min(camera.width, camera.height) / 2 / camera.k,
      aspect: camera.width / camera.height,
    };
    return { ...view, ...rotate(view, -this.turn), aspect: this.#turnedAspect(view.aspect) };
  }

  /** Of the nearer quarter turn. */
  #turnedAspect(aspect: number): number {
    return Math.cos(2 * this.turn) < 0 ? 1 / aspect : aspect;
  }

  /** Shows what `view` gave, or all. */
  restore(view: Seen | undefined): void {
    const { camera } = this.#viewport;
    void this.fit();
    this.#pending = camera.width > 0 ? undefined : view;
    if (!view || this.#pending) return;
    const { radius, aspect = 1 } = view;
    const shape = this.#turnedAspect(aspect);
    const span = Math.min(camera.width / Math.max(1, shape), camera.height * Math.min(1, shape));
    const k = clamp(span / 2 / radius, ...this.#viewport.limits);
    const { x, y } = rotate(view, this.turn);
    this.#viewport.jumpTo({ ...camera, k, x: camera.width / 2 - k * x, y: camera.height / 2 - k * y });
  }

  resize(width: number, height: number): void {
    if (width === 0 || height === 0) return;
    this.#viewport.resize(width, height);
    if (this.#viewport.isFitted) this.restore(this.#pending);
  }

  async fit(flies = false): Promise<void> {
    const { context, measurer } = this.#painter;
    this.#viewport.isFitted = true;
    if (!context || !measurer || context.camera.width === 0) return;
    const goal = fitAll(context.frame, context.style, measurer, context.camera, this.freeArea);
    this.#viewport.limits = [goal.k / 6, Math.max(4 * goal.k, CLOSEST_SPACING / context.frame.unit)];
    return flies ? this.#viewport.flyTo(goal, true) : this.#viewport.jumpTo(goal, true);
  }

  /** Flies to where some nodes, and the clusters that they are in, fill the view or read well. */
  async flyTo(nodes: number[], { zoomsIn = true } = {}): Promise<void> {
    const { context } = this.#painter;
    if (!context || nodes.length === 0) return;
    const { scene } = context.style.encoding;
    const subject = emptyBox();
    for (const node of nodes) {
      const { x, y, radius } = scene.homeOf(node) ?? {
        x: scene.positions[2 * node],
        y: scene.positions[2 * node + 1],
        radius: 0,
      };
      extend(subject, x, y, radius);
    }
    const { left, top, right, bottom } = this.freeArea;
    const [padX, padY] = [right - left, bottom - top].map((size) => Math.min(LABEL_MARGIN, size / 5));
    const freeArea = { left: left + padX, top: top + padY, right: right - padX, bottom: bottom - padY };
    const closest = zoomsIn ? Math.max(context.camera.k, READING_SPACING / scene.unit) : context.camera.k;
    return this.#viewport.flyTo(framing(context.camera, subject, freeArea, closest));
  }

  /** Zooms out and pans to show some nodes, unless all are in view already. */
  revealAll(nodes: number[]): void {
    const scene = this.#painter.context?.style.encoding.scene;
    if (scene && !nodes.every((node) => this.#shows(placeOf(scene, node))))
      void this.flyTo(nodes, { zoomsIn: false });
  }

  /** Fits a fitted view again, if an edit has pushed something out of it. One thing that was put there is left. */
  follow({ nodes, clusters }: SceneChange): void {
    const scene = this.#painter.context?.style.encoding.scene;
    if (!scene || !this.#viewport.isFitted) return;
    const moved: Circle[] = [];
    for (const [id, before] of clusters) {
      const now = scene.clusters.get(id);
      if (now && (now.x !== before?.x || now.y !== before.y)) moved.push(now);
    }
    for (let at = 0; at < nodes.length; at += 4) {
      const now = placeOf(scene, nodes[at]);
      if (!scene.homeOf(nodes[at]) && (now.x !== nodes[at + 1] || now.y !== nodes[at + 2]))
        moved.push({ ...now, radius: 0 });
    }
    const { camera } = this.#viewport;
    const { bottom } = this.freeArea;
    const sticksOut = (circle: Circle): boolean => {
      const { x, y, radius } = discOnScreen(camera, circle);
      return Math.min(x, y, camera.width - x, bottom - y) < 0.75 * radius;
    };
    if (moved.length > 1 && moved.some(sticksOut)) void this.fit(true);
  }

  #shows(point: Point): boolean {
    const { left, top, right, bottom } = this.freeArea;
    const { x, y } = toScreen(this.#viewport.camera, point);
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  /** Pans as little as brings a point of the drawing into view. */
  reveal(point: Point): void {
    if (!this.#shows(point)) this.panInto(point, this.freeArea);
  }

  /** Pans a point of the drawing well into a box of the view, and gives the camera that it will end with. */
  panInto(point: Point, { left, top, right, bottom }: Box): Camera {
    const { camera } = this.#viewport;
    const { x, y } = toScreen(camera, point);
    const [padX, padY] = [(right - left) / 5, (bottom - top) / 5];
    const goal = {
      ...camera,
      x: camera.x + clamp(x, left + padX, right - padX) - x,
      y: camera.y + clamp(y, top + padY, bottom - padY) - y,
    };
    void this.#viewport.flyTo(goal);
    return goal;
  }
}
