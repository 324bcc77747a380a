import { clamp } from '../../diagram/geometry.js';
import type { SceneChange } from '../../diagram/scene/flat-scene.js';
import type { MapMark } from '../../state/interaction/interaction.js';
import { rooms, type Camera } from '../camera.js';
import { RenderContext, type Frame, type Style } from '../context.js';
import { drawPart, drawWholeFrame, MAX_SVG_MARKS, type Part } from '../draw-frame.js';
import { DIMMED, drawEmphasis, type Emphasis } from '../emphasis.js';
import type { Encoding } from '../encoding.js';
import { KEY_MARGIN, widthKeyOf } from '../keys/width-key.js';
import { LabelCarrier } from '../labels/carry.js';
import { drawLabels } from '../labels/draw.js';
import { TextMeasurer } from '../labels/measurer.js';
import type { Label } from '../labels/place.js';
import { canvasMetrics, CanvasPen } from '../pens/canvas-pen.js';
import type { Pen } from '../pens/pen.js';
import { SvgLayer } from '../pens/svg-layer.js';
import { ShapeCache } from '../rings/shape-cache.js';
import type { Theme } from '../theme.js';
import { BulkLayer, BUSY_SLICE_MS, IDLE_SLICE_MS } from './bulk-layer.js';
import { Transition } from './transition.js';

const TRANSITION_MS = 520;
/** Moves that follow each other within this time are one gesture. */
const GESTURE_GAP_MS = 160;
/** A transition copies every link in each frame, which past this number misses the frame. */
const MAX_ANIMATED_TIES = 20_000;

/** A narrower view has no corner to spare for the key to chords' widths. */
const KEY_FROM_WIDTH = 1100;
/** What the whole toolbar takes, in pixels. The key stands above it where it does not fit beside it. */
const TOOLBAR_WIDTH = 940;

/** What lies over the picture. */
export interface Overlay {
  emphases: Emphasis[];
  /** The regions and bands that stand out. */
  lit?: MapMark[];
  /** Draws gestures' outlines, suggestions and the like, on top of all. */
  decorate?: (pen: Pen, context: RenderContext) => void;
}

/**
 * Keeps a stack of layers showing a scene: the picture, what is emphasised, and the labels. The first two are SVG
 * while few marks are in view, and canvases otherwise. Each is redrawn only when it has changed.
 */
export class Painter {
  readonly #root: HTMLElement;
  readonly #base: HTMLElement;
  readonly #bulk: BulkLayer;
  readonly #overCanvas: HTMLCanvasElement;
  readonly #layers: Record<'picture' | 'emphasis' | 'labels' | 'key', SvgLayer>;
  readonly #measurers = new WeakMap<Theme, TextMeasurer>();
  #style?: Style;
  #measurer?: TextMeasurer;
  #camera: Camera = { k: 1, x: 0, y: 0, width: 0, height: 0 };
  #overlay: Overlay = { emphases: [] };
  #transition?: { transition: Transition; start: number };
  /** What is being dragged over a bitmap that leaves it out. */
  #lifted?: Part;
  #isDragging = false;
  #isBulk = false;
  /** Nothing of this scene has been painted yet. */
  #isBlank = true;
  readonly #labels = new LabelCarrier();
  #lastMove = { time: -Infinity, isInGesture: false };
  /** Whether the picture was approximated to keep up with a gesture, and is to be drawn again after it. */
  #isRough = false;
  #stale = { picture: false, overlay: false };
  #animationFrame = 0;
  #waiting: (() => void)[] = [];

  constructor(root: HTMLElement) {
    const document = root.ownerDocument;
    this.#root = root;
    this.#base = root.appendChild(Object.assign(document.createElement('div'), { className: 'base' }));
    this.#bulk = new BulkLayer(this.#base);
    this.#overCanvas = root.appendChild(Object.assign(document.createElement('canvas'), { hidden: true }));
    this.#layers = {
      picture: new SvgLayer(this.#base, 'picture'),
      emphasis: new SvgLayer(root, 'emphasis'),
      labels: new SvgLayer(root, 'labels'),
      key: new SvgLayer(root, 'key'),
    };
  }

  get camera(): Camera {
    return this.#camera;
  }

  /** The scene as it stands, even if a transition has not reached it yet. */
  get context(): RenderContext | undefined {
    return this.#style && new RenderContext(this.#style.encoding.scene, this.#style, this.#camera);
  }

  get measurer(): TextMeasurer | undefined {
    return this.#measurer;
  }

  get labels(): readonly Label[] {
    return this.#labels.labels;
  }

  measurerFor(theme: Theme): TextMeasurer {
    const measurer =
      this.#measurers.get(theme) ?? new TextMeasurer(canvasMetrics(theme, this.#root.ownerDocument));
    this.#measurers.set(theme, measurer);
    return measurer;
  }

  setStyle(encoding: Encoding, theme: Theme): void {
    if (encoding.scene !== this.#style?.encoding.scene) this.clear();
    this.#measurer = this.measurerFor(theme);
    this.#style = { encoding, theme, shapeCache: new ShapeCache(encoding, theme) };
    this.#invalidate();
  }

  setCamera(camera: Camera): void {
    this.#camera = camera;
    this.#noteMove();
  }

  setOverlay(overlay: Overlay): void {
    this.#overlay = overlay;
    this.#request('overlay');
  }

  sceneChanged(change: SceneChange, { isDrag, mayAnimate }: { isDrag: boolean; mayAnimate: boolean }): void {
    if (!this.#style) return;
    const { scene, network } = this.#style.encoding;
    const tweens = mayAnimate && !isDrag && !this.#isBulk && network.tieCount <= MAX_ANIMATED_TIES;
    this.#transition = tweens
      ? { transition: new Transition(scene, network, change), start: performance.now() }
      : undefined;
    if (!isDrag) this.#style.encoding.map?.sceneChanged();
    if (isDrag && this.#isDragging) this.#noteMove();
    else this.#invalidate();
    // Marks on a canvas cannot glide. One picture fades into the other if the style of links changes.
    if (mayAnimate && change.isRestyled) this.#bulk.invalidate(TRANSITION_MS);
  }

  /** While a part is dragged, a bitmap need not be redrawn: it is drawn once without the part. */
  setDragged(part: Part | undefined): void {
    this.#isDragging = part !== undefined;
    this.#lifted = part ?? this.#lifted;
    if (!part) this.#labels.forget();
    this.#bulk.invalidate();
    this.#request('picture');
  }

  /** Resolves when nothing is left to draw. */
  settled(): Promise<void> {
    return this.#animationFrame ? new Promise((resolve) => this.#waiting.push(resolve)) : Promise.resolve();
  }

  /** Shows nothing, and lets go of the scene. */
  clear(): void {
    if (this.#style)
      for (const layer of Object.values(this.#layers)) layer.paint(this.#style.theme, () => {});
    this.#style = this.#transition = this.#lifted = undefined;
    this.#overlay = { emphases: [] };
    this.#labels.forget();
    this.#isBlank = true;
    this.#setBulk(false);
    cancelAnimationFrame(this.#animationFrame);
    this.#finish();
  }

  #noteMove(): void {
    const time = performance.now();
    // Several moves before one frame are a jump, and no gesture.
    if (!this.#stale.picture) this.#lastMove.isInGesture = time - this.#lastMove.time < GESTURE_GAP_MS;
    this.#lastMove.time = time;
    this.#request('picture');
  }

  #invalidate(): void {
    this.#bulk.invalidate();
    this.#labels.forget();
    this.#request('picture');
  }

  #request(layer: 'picture' | 'overlay'): void {
    this.#stale[layer] = true;
    this.#root.toggleAttribute('data-painting', true);
    this.#animationFrame ||= requestAnimationFrame(() => this.#paint());
  }

  #finish(): void {
    this.#animationFrame = 0;
    this.#root.removeAttribute('data-painting');
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #setBulk(isBulk: boolean): void {
    this.#isBulk = isBulk;
    this.#root.dataset.painter = isBulk ? 'canvas' : 'svg';
    if (isBulk) return;
    this.#bulk.clear();
    Object.assign(this.#overCanvas, { width: 0, height: 0, hidden: true });
  }

  #paint(): void {
    const [context, measurer] = [this.context, this.#measurer];
    if (!context || !measurer || context.camera.width === 0 || context.camera.height === 0)
      return this.#finish();
    const start = performance.now();
    const isMoving = this.#lastMove.isInGesture && start - this.#lastMove.time < GESTURE_GAP_MS;
    const isDragging = this.#isDragging;
    const stale = this.#stale;
    stale.picture ||= this.#isRough && !isMoving;
    const pace = { isMoving, isDragging, sliceMs: isMoving ? BUSY_SLICE_MS : IDLE_SLICE_MS };
    // The last picture stays for the few frames that a large network's map and labels take.
    if (stale.picture && !this.#labels.update(context, measurer, pace)) {
      this.#animationFrame = requestAnimationFrame(() => this.#paint());
      return;
    }
    this.#stale = { picture: false, overlay: false };
    const time = this.#transition
      ? clamp((performance.now() - this.#transition.start) / TRANSITION_MS, 0, 1)
      : 1;
    const transition = time < 1 ? this.#transition?.transition : undefined;
    if (!transition) this.#transition = undefined;

    if (stale.picture) this.#paintPicture(context, transition?.at(time), isMoving);
    // A scene's first labels and its first bitmap would be a long task together.
    const isUnfinished =
      this.#isBulk &&
      (this.#isBlank || this.#bulk.advance(context, isDragging ? this.#lifted : undefined, start));
    this.#isBlank = false;
    if (this.#lifted && !this.#isDragging && (this.#bulk.isCurrent || !this.#isBulk)) {
      this.#lifted = undefined;
      stale.overlay = true;
    }
    if (stale.picture || stale.overlay) {
      const appearing = clamp((time - 0.7) / 0.3, 0, 1);
      this.#paintOverlay(context, measurer, transition ? [] : this.#overlay.emphases, (node) =>
        transition?.moves(node) ? appearing : 1,
      );
    }

    this.#stale.picture ||= transition !== undefined;
    if (isUnfinished || transition || this.#isRough)
      this.#animationFrame = requestAnimationFrame(() => this.#paint());
    else this.#finish();
  }

  #paintPicture(context: RenderContext, inTransition: Frame | undefined, isMoving: boolean): void {
    // For tests and debugging: how the drawing's units map to this frame.
    this.#root.dataset.camera = `${context.camera.k} ${context.camera.x} ${context.camera.y}`;
    // A margin between the two ways keeps the painters from taking turns, and building SVG waits for a pause.
    const staysBulk = this.#isBulk && isMoving;
    const isBulk = staysBulk || context.exceeds(this.#isBulk ? 0.8 * MAX_SVG_MARKS : MAX_SVG_MARKS);
    if (isBulk !== this.#isBulk || !this.#root.dataset.painter) this.#setBulk(isBulk);
    this.#isRough = staysBulk || this.#labels.isRough;
    const animated = inTransition ? new RenderContext(inTransition, context.style, context.camera) : context;
    this.#layers.picture.paint(context.style.theme, (pen) => isBulk || drawWholeFrame(pen, animated));
  }

  #paintOverlay(
    context: RenderContext,
    measurer: TextMeasurer,
    emphases: Emphasis[],
    opacityOf: (node: number) => number,
  ): void {
    const { theme } = context.style;
    const lifted = this.#isBulk ? this.#lifted : undefined;
    const draw = (pen: Pen): void => {
      if (lifted) drawPart(pen, context, lifted);
      emphases.forEach((emphasis, index) => drawEmphasis(pen, context, emphasis, `e${index}`));
    };
    const needsCanvas = this.#isBulk && (lifted !== undefined || emphases.length > 0);
    this.#overCanvas.hidden = !needsCanvas;
    if (needsCanvas) draw(new CanvasPen(this.#overCanvas, context.camera, theme, devicePixelRatio));
    this.#layers.emphasis.paint(theme, (pen) => needsCanvas || draw(pen));
    this.#base.style.opacity = emphases.some(({ dims }) => dims) ? String(DIMMED) : '';
    this.#layers.labels.paint(theme, (pen) => {
      this.#overlay.lit?.forEach((mark, index) => context.map?.drawLit(pen, context, mark, `lit${index}`));
      drawLabels(pen, context, measurer, this.#labels.labels, emphases, opacityOf);
      this.#overlay.decorate?.(pen, context);
      context.map?.drawNames(pen, context, measurer, emphases.some(({ dims }) => dims) ? 0.45 : 1);
    });
    const key = context.camera.width >= KEY_FROM_WIDTH ? widthKeyOf(context, measurer) : undefined;
    const { width, height } = context.camera;
    this.#root.classList.toggle('wide-key', 2 * (KEY_MARGIN + (key?.width ?? 0)) + TOOLBAR_WIDTH > width);
    this.#layers.key.paint(theme, (pen) => {
      if (!key) return;
      const corner = { x: KEY_MARGIN, y: height - key.height - KEY_MARGIN };
      // A zoomed drawing slides under it.
      const d = `M${corner.x - 3},${corner.y}h${key.width + 6}v${key.height}h${-key.width - 6}z`;
      if (!rooms.has(context.camera))
        pen.shape('key-ground', {
          kind: 'ground',
          d,
          fill: theme.background,
          stroke: theme.background,
          width: 8,
          opacity: 0.88,
        });
      key.draw(pen, corner);
    });
  }
}
