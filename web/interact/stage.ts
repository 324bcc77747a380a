import type { SceneChange } from '../diagram/flat-scene.js';
import type { Cause, Model } from '../diagram/model.js';
import type { Point } from '../diagram/types.js';
import { changeDisplay, PLAIN_DISPLAY, type Display } from '../render/display.js';
import { Encoding } from '../render/encoding.js';
import { Painter } from '../render/painter.js';
import type { Theme } from '../render/theme.js';
import { emphasesOf, type Attention } from './attention.js';
import { decorate, hoveredDisc } from './decorations.js';
import { HitTester } from './hit.js';
import { Navigator } from './navigator.js';
import { buttonAt, outlineAt, outlinesOf, type Outline } from './suggestions.js';
import type { Target } from './target.js';
import { prefersStillness, Viewport } from './viewport.js';

export type Tool = 'move' | 'rectangle' | 'circle' | 'lasso';

/** What has changed: the model that is shown, its scene, or one of the stage's own fields. */
export type Topic = 'model' | 'scene' | 'display' | 'camera' | 'mode' | keyof Attention;

/** A diagram on the screen, with the camera and the user's attention. Gestures and panels work through it. */
export class Stage {
  readonly surface: HTMLElement;
  readonly painter: Painter;
  readonly viewport: Viewport;
  readonly navigator: Navigator;
  attention: Readonly<Attention> = {};
  tool: Tool = 'move';
  isReadOnly = false;
  /** While a picture is being computed, the one in view can be looked at but not touched. */
  isBusy = false;
  theme: Theme;
  /** Says what an action did, or why it could not be done. */
  report: (message: string, isError?: boolean) => void = () => {};
  readonly #listeners: ((topics: Topic[]) => void)[] = [];
  #shown?: { encoding: Encoding; hits: HitTester; unsubscribe: () => void };
  #outlines: Outline[] = [];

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
    return this.encoding?.model;
  }

  get display(): Display {
    return this.encoding?.display ?? PLAIN_DISPLAY;
  }

  /** The model, if the user may change it now. */
  get editable(): Model | undefined {
    return this.isReadOnly || this.isBusy || this.model?.isDisposed ? undefined : this.model;
  }

  /** Calls a listener now, and whenever one of the topics changes. */
  watch(topics: Topic[], listener: (changed: Topic[]) => void): void {
    this.#listeners.push((changed) => changed.some((topic) => topics.includes(topic)) && listener(changed));
    listener(topics);
  }

  show(model: Model | undefined, display: Display = PLAIN_DISPLAY): void {
    this.#shown?.unsubscribe();
    this.#shown = model && {
      encoding: new Encoding(model, display),
      hits: new HitTester(model.scene),
      unsubscribe: model.subscribe((change, cause) => this.#sceneChanged(change, cause)),
    };
    this.attention = {};
    this.#outlines = [];
    this.restore();
    this.#tell('model', 'scene', 'display', 'selection', 'hover', 'suggestions');
  }

  /** Has the painter show this stage's model, after it showed a preview. */
  restore(): void {
    this.painter.setPreview(undefined);
    if (this.encoding) this.painter.setLook(this.encoding, this.theme);
    else this.painter.clear();
    this.#refreshOverlay();
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    const encoding = this.painter.shot?.look.encoding;
    if (encoding) this.painter.setLook(encoding, theme);
  }

  setDisplay(changes: Partial<Display>): void {
    if (!this.#shown) return;
    this.#shown.encoding = new Encoding(this.#shown.encoding.model, changeDisplay(this.display, changes));
    this.restore();
    this.#tell('display');
  }

  setMode(mode: Partial<Pick<Stage, 'tool' | 'isReadOnly' | 'isBusy'>>): void {
    Object.assign(this, mode);
    if (this.isReadOnly) this.tool = 'move';
    if (!this.editable) this.attend({ suggestions: undefined, hover: undefined });
    this.#tell('mode');
  }

  attend(changes: Attention): void {
    const topics = (Object.keys(changes) as (keyof Attention)[]).filter(
      (key) => changes[key] !== this.attention[key],
    );
    if (topics.length === 0) return;
    this.attention = { ...this.attention, ...changes };
    this.#refreshOverlay();
    this.#tell(...topics);
  }

  /** What is at a point of the screen. `slack` is how many pixels the pointer may miss by. */
  targetAt(point: Point, slack: number): Target | undefined {
    const { shot, labels } = this.painter;
    if (!shot || !this.#shown || this.isBusy) return undefined;
    const withControls = this.editable && hoveredDisc(shot, this.attention.hover);
    const mark = this.#shown.hits.at(shot, labels, point, slack, withControls);
    const isOnLink = mark?.kind === 'tie' && mark.cluster === undefined;
    const outline =
      buttonAt(this.#outlines, point) ?? (!mark || isOnLink ? outlineAt(this.#outlines, point) : undefined);
    return outline ? { kind: 'suggestion', index: outline.index } : mark;
  }

  #sceneChanged(change: SceneChange, cause: Cause): void {
    if (!this.#shown) return;
    const { scene } = this.#shown.encoding.model;
    this.#shown.hits.sceneChanged(change);
    this.painter.sceneChanged(change, cause, !prefersStillness());
    if (cause === 'drag') return;

    const isGone = (subject?: { kind: string; cluster?: number }): boolean =>
      subject?.cluster !== undefined && !scene.clusters.has(subject.cluster);
    const { selection, cursor, suggestions } = this.attention;
    const stillFree = suggestions?.filter(({ members }) => members.every((node) => !scene.homeOf(node)));
    this.attend({
      hover: undefined,
      selection: isGone(selection) ? undefined : selection,
      cursor: isGone(cursor) || cursor?.kind === 'suggestion' ? undefined : cursor,
      suggestions: stillFree?.length ? stillFree : undefined,
    });
    this.#refreshOverlay();
    this.#tell('scene');
    const movedAll =
      change.nodes.length / 4 === scene.clusterOf.length &&
      change.nodes.some((old, at) => at % 4 === 1 && old !== scene.positions[2 * change.nodes[at - 1]]);
    if (cause === 'arrange' || (cause === 'history' && movedAll && this.viewport.isFitted))
      void this.navigator.fit(true);
    else if (cause === 'edit') this.navigator.follow(change);
  }

  #refreshOverlay(): void {
    const { encoding, attention } = this;
    if (!encoding || this.painter.shot?.look.encoding !== encoding) return;
    this.painter.setOverlay({
      emphases: emphasesOf(encoding, attention),
      decorate: (pen, shot) => {
        this.#outlines = outlinesOf(shot, attention.suggestions ?? []);
        decorate(pen, shot, attention, this.#outlines, this.editable !== undefined);
      },
    });
  }

  #tell(...topics: Topic[]): void {
    for (const listener of this.#listeners) listener(topics);
  }
}
