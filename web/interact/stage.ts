import { sizeArcs } from '../diagram/model/arc-sizes.js';
import type { FlatScene, SceneChange } from '../diagram/scene/flat-scene.js';
import { rotate } from '../diagram/geometry.js';
import type { Cause, Model } from '../diagram/model/model.js';
import type { Point } from '../diagram/types.js';
import { isSame } from '../formats/shared/values.js';
import type { Graph } from '../graph.js';
import { framing } from '../render/camera.js';
import { RenderContext } from '../render/context.js';
import { changeDisplay, PLAIN_DISPLAY, type Display } from '../state/settings.js';
import { Encoding } from '../render/encoding/encoding.js';
import { boundsOfFrame } from '../render/fit.js';
import { prepareLabels } from '../render/labels/policy.js';
import { Painter } from '../render/screen/painter.js';
import { ShapeCache } from '../render/rings/shape-cache.js';
import type { Theme } from '../render/theme.js';
import { emphasesOf, type InteractionState } from '../state/interaction/interaction.js';
import { decorate, hoveredDisc } from './decorations.js';
import { followNodes } from '../state/interaction/follow.js';
import { followCluster } from '../state/interaction/follow-cluster.js';
import { HitTester } from './hit.js';
import { Navigator } from './navigator.js';
import { buttonAt, outlineAt, outlinesOf, type Outline } from './suggestions.js';
import type { Target, Writing } from '../state/interaction/target.js';
import type * as Turning from './turning.js';
import { prefersStillness, Viewport } from './viewport.js';

export type Tool = 'move' | 'rectangle' | 'circle' | 'lasso';

/**
 * What has changed: the model that is shown, its network, its scene, or one of the stage's own fields. After `network`,
 * which comes with `model` and with cleaning, nodes and ties may have other numbers and labels.
 */
export type Topic = 'model' | 'network' | 'scene' | 'display' | 'camera' | 'mode' | keyof InteractionState;

export interface Presented {
  graph: Graph;
  encoding: Encoding;
  hits: HitTester;
  turn: number;
}

function encode(model: Model, scene: FlatScene, display: Display): Encoding {
  const { network, names, colors } = model;
  const data = {
    network,
    scene,
    names,
    colors,
    get regions() {
      return model.network === network ? model.regions : undefined;
    },
  };
  return new Encoding(data, display);
}

/** A diagram on the screen, with the camera and the interaction state. Gestures and panels work through it. */
export class Stage {
  readonly surface: HTMLElement;
  readonly painter: Painter;
  readonly viewport: Viewport;
  readonly navigator: Navigator;
  interaction: Readonly<InteractionState> = {};
  tool: Tool = 'move';
  isReadOnly = false;
  /** While a picture is being computed, the one in view can be looked at but not touched. */
  isBusy = false;
  theme: Theme;
  /** Resolves when the picture has been turned for the window, if it is to be. */
  oriented?: Promise<unknown>;
  /** Says what an action did, or why it could not be done. */
  report: (message: string, isError?: boolean) => void = () => {};
  /** Removes nodes from the network for the user, and offers to undo that. */
  removeNodes: (nodes: number[]) => void = () => {};
  /** Opens a cluster as a picture of its own. */
  openCluster: (cluster: number) => void = () => {};
  /** Opens a field on the drawing, in which the user writes a name or a note. */
  write: (writing: Writing) => void = () => {};
  readonly #listeners: ((topics: Topic[]) => void)[] = [];
  #shown?: Presented & { model: Model; unsubscribe: () => void };
  #outlines: Outline[] = [];
  #turning?: typeof Turning;
  #window: Turning.Size = { width: 0, height: 0 };

  constructor(surface: HTMLElement, theme: Theme) {
    this.surface = surface;
    this.theme = theme;
    this.painter = new Painter(surface);
    this.viewport = new Viewport((camera) => {
      this.painter.setCamera(camera);
      this.#tell('camera');
    });
    this.navigator = new Navigator(this.painter, this.viewport);
  }

  get encoding(): Encoding | undefined {
    return this.#shown?.encoding;
  }

  get model(): Model | undefined {
    return this.#shown?.model;
  }

  get display(): Display {
    return this.encoding?.display ?? PLAIN_DISPLAY;
  }

  /** The model, if the user may change it now. */
  get editable(): Model | undefined {
    return this.isReadOnly || this.isBusy || this.model?.isDisposed ? undefined : this.model;
  }

  /** Whether a cluster has too many members to open where it stands. */
  isOversized(cluster: number): boolean {
    const { model } = this;
    return (model?.scene.clusters.get(cluster)?.interior.members.length ?? 0) > (model?.maxOpenMembers ?? 0);
  }

  /** Calls a listener now, and whenever one of the topics changes. */
  watch(topics: Topic[], listener: (changed: Topic[]) => void): void {
    this.#listeners.push((changed) => changed.some((topic) => topics.includes(topic)) && listener(changed));
    listener(topics);
  }

  /** Does what is slow about showing a model, with pauses. What it gives makes `show` and the first fit quick. */
  *rehearse(model: Model, display: Display): Generator<void, Presented> {
    const presented = this.#prepare(model, display, this.#bestTurn(model));
    yield;
    const { encoding } = presented;
    const { theme, viewport } = this;
    const style = { encoding, theme, shapeCache: new ShapeCache(encoding, theme) };
    yield* encoding.map?.prepare() ?? [];
    const { width, height } = viewport.camera;
    const area = this.navigator.freeArea(width, height);
    const camera = framing(viewport.camera, boundsOfFrame(encoding.scene, style), area, Infinity);
    if (width > 0)
      yield* prepareLabels(new RenderContext(encoding.scene, style, camera), this.painter.measurerFor(theme));
    return presented;
  }

  show(model: Model | undefined, display: Display = PLAIN_DISPLAY, rehearsed?: Presented): void {
    this.#shown?.unsubscribe();
    this.#shown = model && {
      model,
      ...this.#present(model, display, this.#bestTurn(model), rehearsed),
      unsubscribe: model.subscribe((change, cause) => this.#sceneChanged(change, cause)),
    };
    this.interaction = {};
    this.#outlines = [];
    this.restore();
    this.#tell('model', 'network', 'scene', 'display', 'selection', 'hover', 'suggestions');
  }

  /** Turns a wide picture for tall room, or back. That is a way of showing it, and no edit. */
  setWindow(size: Turning.Size): void {
    if (size.width === this.#window.width && size.height === this.#window.height) return;
    this.#window = size;
    this.#chooseTurn();
    if (size.height <= size.width) return;
    // If the code cannot be loaded, the picture is only smaller.
    this.oriented ??= import('./turning.js').then(
      (turning) => {
        this.#turning = turning;
        this.#chooseTurn();
      },
      () => (this.oriented = undefined),
    );
  }

  /** The model's coordinates of a point of the scene in view, for an edit. */
  toModel(at: Point): Point {
    return rotate(at, -this.navigator.turn);
  }

  /** Has the painter show the encoding afresh. */
  restore(): void {
    if (this.encoding) this.painter.setStyle(this.encoding, this.theme);
    else this.painter.clear();
    this.#sizeArcs();
    this.#refreshOverlay();
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    const encoding = this.painter.context?.style.encoding;
    if (encoding) this.painter.setStyle(encoding, theme);
  }

  setDisplay(changes: Partial<Display>): void {
    if (!this.#shown) return;
    const { model, encoding } = this.#shown;
    this.#shown.encoding = encode(model, encoding.scene, changeDisplay(this.display, changes));
    this.restore();
    this.#tell('display');
  }

  setMode(mode: Partial<Pick<Stage, 'tool' | 'isReadOnly' | 'isBusy'>>): void {
    Object.assign(this, mode);
    if (this.isReadOnly) this.tool = 'move';
    if (!this.editable) this.setInteraction({ suggestions: undefined, hover: undefined });
    this.#tell('mode');
  }

  setInteraction(changes: InteractionState): void {
    const topics = (Object.keys(changes) as (keyof InteractionState)[]).filter(
      (key) => changes[key] !== this.interaction[key],
    );
    if (topics.length === 0) return;
    this.interaction = { ...this.interaction, ...changes };
    this.#refreshOverlay();
    this.#tell(...topics);
  }

  /** What is at a point of the screen. `slack` is how many pixels the pointer may miss by. */
  targetAt(point: Point, slack: number): Target | undefined {
    const { context, labels, measurer } = this.painter;
    if (!context || !this.#shown || this.isBusy) return undefined;
    const name = measurer && context.map?.nameAt(context.camera, measurer, point);
    if (name) return name;
    const withControls = this.editable && hoveredDisc(context, this.interaction.hover);
    const mark = this.#shown.hits.at(context, labels, point, slack, withControls);
    const isOnLink = mark?.kind === 'tie' && mark.cluster === undefined;
    const outline =
      buttonAt(this.#outlines, point) ?? (!mark || isOnLink ? outlineAt(this.#outlines, point) : undefined);
    return outline ? { kind: 'suggestion', index: outline.index } : mark;
  }

  /** Painters and hit tests get the model's scene, or a turned one that follows it. */
  #prepare(model: Model, display: Display, turn: number): Presented {
    const scene = turn && this.#turning ? new this.#turning.TurnedScene(model.scene, turn) : model.scene;
    return {
      graph: model.network.graph,
      encoding: encode(model, scene, display),
      hits: new HitTester(scene),
      turn,
    };
  }

  #present(model: Model, display: Display, turn: number, rehearsed?: Presented): Presented {
    this.navigator.turn = turn;
    // For tests and debugging, beside the camera.
    this.surface.dataset.turn = String(turn);
    return rehearsed?.turn === turn && isSame(rehearsed.encoding.display, display)
      ? rehearsed
      : this.#prepare(model, display, turn);
  }

  #bestTurn(model: Model): number {
    return this.#turning?.bestTurn(model, this.#window, this.navigator.turn) ?? 0;
  }

  /** Says whether the picture was turned, either way. */
  #chooseTurn(): boolean {
    const { model, navigator } = this;
    if (!this.#shown || !model || model.isDisposed) return false;
    const turn = this.#bestTurn(model);
    if (turn === navigator.turn) return false;
    const { view } = navigator;
    Object.assign(this.#shown, this.#present(model, this.display, turn));
    this.restore();
    navigator.restore(view);
    this.#tell('scene');
    return true;
  }

  /** Hands a change of the model's scene on to the turned one, if any, and gives it as it shows. */
  #asShown(change: SceneChange): SceneChange {
    const scene = this.encoding?.scene;
    return this.#turning && scene instanceof this.#turning.TurnedScene ? scene.follow(change) : change;
  }

  /** The camera stays where it is. */
  #networkChanged(): void {
    if (!this.#shown) return;
    const { model, encoding } = this.#shown;
    Object.assign(this.#shown, this.#present(model, encoding.display, this.navigator.turn));
    if (model.network !== encoding.network)
      this.interaction = followNodes(this.interaction, encoding.network, model);
    this.#outlines = [];
    this.restore();
    this.#tell(
      'network',
      'scene',
      'display',
      'selection',
      'hover',
      'cursor',
      'gesture',
      'pathFrom',
      'suggestions',
    );
  }

  #sceneChanged(made: SceneChange, cause: Cause): void {
    if (!this.#shown) return;
    if (this.#shown.graph !== this.#shown.model.network.graph) return this.#networkChanged();
    const { scene } = this.#shown.encoding;
    const change = this.#asShown(made);
    this.#shown.hits.sceneChanged(change);
    this.painter.sceneChanged(change, { isDrag: cause === 'drag', mayAnimate: !prefersStillness() });
    if (cause === 'drag') return;

    const { selection, cursor, suggestions } = this.interaction;
    const stillFree = suggestions?.filter(({ members }) => members.every((node) => !scene.homeOf(node)));
    this.setInteraction({
      hover: undefined,
      selection: followCluster(selection, scene, change),
      cursor: cursor?.kind === 'suggestion' ? undefined : followCluster(cursor, scene, change),
      suggestions: stillFree?.length ? stillFree : undefined,
    });
    this.#refreshOverlay();
    this.#tell('scene');
    const movedAll =
      change.nodes.length / 4 === scene.clusterOf.length &&
      change.nodes.some((old, at) => at % 4 === 1 && old !== scene.positions[2 * change.nodes[at - 1]]);
    // A smaller edit must not turn the picture under the user's hand.
    const mayTurn =
      cause === 'replace' || movedAll || (this.navigator.turn !== 0 && this.#turning?.hasMatrix(scene));
    if (mayTurn && this.#chooseTurn()) return cause === 'replace' ? void this.navigator.fit() : undefined;
    if (change.isRestyled && !movedAll) return;
    if (cause === 'replace' || (cause === 'history' && movedAll && this.viewport.isFitted))
      void this.navigator.fit(true);
    else if (cause === 'edit') this.navigator.follow(change);
  }

  #sizeArcs(): void {
    const made = this.#shown && sizeArcs(this.#shown.model, this.#shown.encoding.sizes);
    if (!made) return;
    const change = this.#asShown(made);
    this.#shown?.hits.sceneChanged(change);
    this.painter.sceneChanged(change, { isDrag: false, mayAnimate: false });
  }

  #refreshOverlay(): void {
    const { encoding, interaction } = this;
    if (!encoding) return;
    const pointed = interaction.hover ?? interaction.cursor;
    this.painter.setOverlay({
      emphases: emphasesOf(encoding, interaction),
      lit: [interaction.selection, pointed].filter((mark) => mark?.kind === 'region'),
      keyed:
        pointed?.kind === 'node'
          ? encoding.scene.clusterOf[pointed.node]
          : pointed && 'cluster' in pointed
            ? pointed.cluster
            : undefined,
      decorate: (pen, context) => {
        this.#outlines = outlinesOf(context, interaction.suggestions ?? []);
        decorate(pen, context, interaction, this.#outlines, this.editable !== undefined);
      },
    });
  }

  #tell(...topics: Topic[]): void {
    for (const listener of this.#listeners) listener(topics);
  }
}
