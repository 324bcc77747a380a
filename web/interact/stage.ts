import { rotate, type Box } from '../diagram/geometry.js';
import type { Cause } from '../diagram/model/model.js';
import type { SceneChange } from '../diagram/scene/flat-scene.js';
import { TurnedScene } from '../diagram/scene/turned-scene.js';
import type { Point } from '../diagram/types.js';
import { framing, isInView, toScreen, toWorld } from '../render/camera.js';
import { RenderContext } from '../render/context.js';
import { Encoding } from '../render/encoding.js';
import { boundsOfFrame } from '../render/fit.js';
import { MAP_FROM_NODES, prepareLabels } from '../render/labels/policy.js';
import { ShapeCache } from '../render/rings/shape-cache.js';
import { Painter } from '../render/screen/painter.js';
import { placeOf } from '../render/screen/transition.js';
import type { Theme } from '../render/theme.js';
import type { Task } from '../slices.js';
import type { Change } from '../state/change.js';
import type { Target } from '../state/interaction/interaction.js';
import type { Look } from '../state/picture.js';
import type { Scope } from '../state/scope/scope.js';
import type { Store } from '../state/store.js';
import { decorate, hoveredDisc } from './decorations.js';
import { emphasesOf } from './emphases.js';
import { HitTester } from './hit.js';
import { Navigator } from './navigator.js';
import { buttonAt, outlineAt, outlinesOf, type Outline } from './suggestions.js';
import { bestTurn, hasMatrix, type Size } from './turning.js';
import { prefersStillness, Viewport } from './viewport.js';

/** The scene as it is painted and pointed at, and its encoding. */
interface Presented {
  encoding: Encoding;
  hits: HitTester;
  turn: number;
}

/** A store's picture on the screen. It follows the store, and owns only the camera and the turn. */
export class Stage {
  readonly surface: HTMLElement;
  readonly painter: Painter;
  readonly viewport: Viewport;
  readonly navigator: Navigator;
  theme: Theme;
  readonly #store: Store;
  #shown?: Presented;
  #rehearsed?: Presented;
  #outlines: Outline[] = [];
  #window: Size = { width: 0, height: 0 };

  /** `freeArea` gives the part of the surface that no toolbar or panel covers. */
  constructor(surface: HTMLElement, store: Store, theme: Theme, freeArea: () => Box) {
    this.surface = surface;
    this.#store = store;
    this.theme = theme;
    this.painter = new Painter(surface);
    this.viewport = new Viewport((camera) => {
      this.painter.setCamera(camera);
      store.tell(['camera']);
    });
    this.navigator = new Navigator(this.painter, this.viewport, freeArea);
  }

  get encoding(): Encoding | undefined {
    return this.#shown?.encoding;
  }

  get look(): Look {
    return { view: this.navigator.view, camera: this.viewport.camera };
  }

  /** Shows a change. It gives what moves the camera after it, to call once the panels have followed too. */
  update({ has, edit }: Change): () => void {
    const isDrag = edit?.cause === 'drag';
    const shown = edit && this.#follow(edit.change, { isDrag, mayAnimate: !prefersStillness() });
    if (has('network'))
      this.#present(has('open', 'focus') ? this.#bestTurn(this.#store.scope) : this.navigator.turn);
    else if (has('display') || (has('scene') && (this.encoding?.followsEdits || edit?.change.isRestyled)))
      this.#encode(has('scene'));
    if (!has('camera', 'drag', 'preview', 'views', 'view', 'trail')) this.#refreshOverlay();
    return () => {
      if (has('open', 'focus')) this.#restore(this.#store.trail.at(-1) ?? {});
      else if (has('data') && this.viewport.isFitted && this.#overflows()) void this.navigator.fit(true);
      else if (shown && !isDrag) this.#keepInView(shown, edit.cause);
    };
  }

  /** Does what is slow about showing a large network, so that its first frame and fit are quick. */
  *rehearse(scope: Scope): Task {
    if (scope.network.nodeCount < MAP_FROM_NODES) return;
    yield;
    const { encoding } = (this.#rehearsed = presented(scope, this.#bestTurn(scope)));
    yield;
    const { theme, viewport, navigator } = this;
    const style = { encoding, theme, shapeCache: new ShapeCache(encoding, theme) };
    yield* encoding.map?.prepare() ?? [];
    const camera = framing(
      viewport.camera,
      boundsOfFrame(encoding.scene, style),
      navigator.freeArea,
      Infinity,
    );
    if (camera.width > 0)
      yield* prepareLabels(new RenderContext(encoding.scene, style, camera), this.painter.measurerFor(theme));
  }

  /** Turns a wide picture for tall room, or back. That is a way of showing it, and no edit. */
  setWindow(size: Size): void {
    if (size.width === this.#window.width && size.height === this.#window.height) return;
    this.#window = size;
    this.#chooseTurn();
  }

  /** The point of the scene in view that lies at one of the screen. */
  toScene(at: Point): Point {
    return toWorld(this.viewport.camera, at);
  }

  /** The model's coordinates of a point of the scene in view, for an edit. */
  toModel(at: Point): Point {
    return rotate(at, -this.navigator.turn);
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    if (this.encoding) this.painter.setStyle(this.encoding, theme);
  }

  /** What is at a point of the screen. `slack` is how many pixels the pointer may miss by. */
  targetAt(point: Point, slack: number): Target | undefined {
    const { context, labels, measurer } = this.painter;
    const { mode, editable, interaction } = this.#store;
    if (!context || !this.#shown || mode.isBusy) return undefined;
    const name = measurer && context.map?.nameAt(context.camera, measurer, point);
    if (name) return name;
    const mark = this.#shown.hits.at(
      context,
      labels,
      point,
      slack,
      editable && hoveredDisc(context, interaction.hover),
    );
    const isOnLink = mark?.kind === 'tie' && mark.cluster === undefined;
    const outline =
      buttonAt(this.#outlines, point) ?? (!mark || isOnLink ? outlineAt(this.#outlines, point) : undefined);
    return outline ? { kind: 'suggestion', index: outline.index } : mark;
  }

  #present(turn: number): void {
    const [{ scope }, rehearsed] = [this.#store, this.#rehearsed];
    const isRehearsed = rehearsed?.encoding.scope === scope && rehearsed?.turn === turn;
    this.#shown = isRehearsed ? rehearsed : scope && presented(scope, turn);
    this.#rehearsed = undefined;
    this.#outlines = [];
    this.navigator.turn = turn;
    // For tests and debugging, beside the camera.
    this.surface.dataset.turn = String(turn);
    this.#paint();
  }

  #encode(isEdited: boolean): void {
    const [{ scope }, old] = [this.#store, this.encoding];
    // A change that is yet to be told may have brought another network.
    if (
      !this.#shown ||
      !old ||
      !scope ||
      (scope === old.scope && !isEdited) ||
      scope.scene !== old.scope.scene
    )
      return;
    this.#shown.encoding = new Encoding(scope, old.scene, old);
    this.#paint();
  }

  #paint(): void {
    const { encoding } = this;
    if (!encoding) return this.painter.clear();
    this.painter.setStyle(encoding, this.theme);
    const sized = this.#store.model?.sizeArcs(encoding.sizes);
    if (sized) this.#follow(sized, { isDrag: false, mayAnimate: false });
  }

  #restore({ view, camera }: Look): void {
    this.navigator.restore(view);
    // A fit made now would differ from the one that was left if a panel has opened since.
    const { width, height } = this.viewport.camera;
    if (camera?.width === width && camera.height === height && width > 0) this.viewport.jumpTo(camera, !view);
  }

  #bestTurn(scope: Scope | undefined): number {
    return scope ? bestTurn(scope, this.#window, this.navigator.turn) : 0;
  }

  /** Says whether the picture was turned, either way. */
  #chooseTurn(): boolean {
    const { navigator } = this;
    const turn = this.#bestTurn(this.#store.scope);
    if (!this.#shown || turn === navigator.turn) return false;
    const { view } = navigator;
    this.#present(turn);
    navigator.restore(view);
    this.#store.tell(['turn']);
    return true;
  }

  /** Hands a change of the model's scene on to all that follows it, and gives it as it shows. */
  #follow(made: SceneChange, pace: Parameters<Painter['sceneChanged']>[1]): SceneChange {
    const scene = this.encoding?.scene;
    const change = scene instanceof TurnedScene ? scene.follow(made) : made;
    this.#shown?.hits.sceneChanged(change);
    this.painter.sceneChanged(change, pace);
    return change;
  }

  #keepInView(change: SceneChange, cause: Cause): void {
    const scene = this.encoding?.scene;
    if (!scene) return;
    const movedAll =
      change.nodes.length / 4 === scene.clusterOf.length &&
      change.nodes.some((old, at) => at % 4 === 1 && old !== scene.positions[2 * change.nodes[at - 1]]);
    // A smaller edit must not turn the picture under the user's hand.
    const mayTurn = cause === 'replace' || movedAll || (this.navigator.turn !== 0 && hasMatrix(scene));
    if (mayTurn && this.#chooseTurn()) return cause === 'replace' ? void this.navigator.fit() : undefined;
    if (change.isRestyled && !movedAll) return;
    if (cause === 'replace' || (cause === 'history' && movedAll && this.viewport.isFitted))
      void this.navigator.fit(true);
    else if (cause === 'edit') this.navigator.follow(change);
  }

  #overflows(): boolean {
    const [{ encoding }, { camera }] = [this, this.viewport];
    return Boolean(
      encoding?.network.graph.nodes.some((_, node) => {
        const { x, y } = toScreen(camera, placeOf(encoding.scene, node));
        return !isInView(camera, x, y, 0);
      }),
    );
  }

  #refreshOverlay(): void {
    const [{ encoding }, { interaction, editable, scope }] = [this, this.#store];
    if (!encoding || encoding.network !== scope?.network) return;
    const pointed = interaction.hover ?? interaction.cursor;
    this.painter.setOverlay({
      emphases: emphasesOf(encoding, interaction),
      lit: [interaction.selection, pointed].filter((mark) => mark?.kind === 'region'),
      decorate: (pen, context) => {
        this.#outlines = outlinesOf(context, interaction.suggestions ?? []);
        decorate(pen, context, interaction, this.#outlines, editable !== undefined);
      },
    });
  }
}

/** Painters and hit tests get the model's scene, or a turned one that follows it. */
function presented(scope: Scope, turn: number): Presented {
  const scene = turn ? new TurnedScene(scope.scene, turn) : scope.scene;
  return { encoding: new Encoding(scope, scene), hits: new HitTester(scene), turn };
}
