import { checkedOrder, hasDates, type TimeOrder } from '../diagram/columns/transfers.js';
import type { Cause, Model } from '../diagram/model/model.js';
import { type Network } from '../diagram/network/network.js';
import type { SceneChange } from '../diagram/scene/flat-scene.js';
import type { LinkStyle } from '../diagram/types.js';
import { isSame } from '../formats/shared/values.js';
import { messageOf } from '../message.js';
import { changeOf, type Change, type ChangeDetails, type Origin, type Topic } from './change.js';
import { followAll, followCluster, follower } from './interaction/follow.js';
import type { InteractionState, Selection } from './interaction/interaction.js';
import { isRoundTrip, pathThrough, shortestPath } from './interaction/paths.js';
import type { Picture } from './picture.js';
import { Scope } from './scope/scope.js';
import {
  changeDisplay,
  filtersOf,
  handedDown,
  newsIn,
  patched,
  PLAIN_DISPLAY,
  withFiltersOf,
  writingIn,
  type SettingName,
} from './settings/display.js';
import type { Display } from './settings/settings.js';
import type { Surroundings } from './surroundings.js';
import type { SavedView } from './views/saved-view.js';

export type Tool = 'move' | 'rectangle' | 'circle' | 'lasso';

/** What the host page allows, and what the user is in the middle of. No document holds it. */
export interface Mode {
  tool: Tool;
  /** The host's `readonly`. */
  isLocked: boolean;
  /** The user may switch editing on, but has not. */
  isReading: boolean;
  /** The open picture came from someone else, as a link or an HTML file. */
  isShared: boolean;
  /** While a picture is being computed, the one in view can be looked at but not touched. */
  isBusy: boolean;
  hasToolbar: boolean;
  /** The wheel, swipes and shortcuts are the viewer's even without the focus. */
  isStandalone: boolean;
  /** The style of links that the host asks for. */
  links: LinkStyle;
}

/** A named view keeps its entry through every change, so that steps of undo in different pictures never cross. */
export interface ViewList {
  entries: readonly { view: SavedView }[];
  current?: { view: SavedView };
  /** The picture is no longer as the current view has it. */
  hasWandered?: boolean;
}

const POINTED = ['selection', 'hover', 'cursor', 'gesture', 'pathFrom', 'suggestions'] as const;

/**
 * All of a viewer's state, and the one way in which it alters: each method below makes a change, and tells the
 * listeners when that is whole. It needs no DOM.
 */
export class Store {
  readonly surroundings: Surroundings;
  #trail: readonly Picture[] = [];
  #scope?: Scope;
  #interaction: InteractionState = {};
  #views: ViewList = { entries: [] };
  #preview?: { network: Network; positions: Float64Array };
  #mode: Mode = {
    tool: 'move',
    isLocked: false,
    isReading: false,
    isShared: false,
    isBusy: false,
    hasToolbar: true,
    isStandalone: false,
    links: 'auto',
  };
  readonly #listeners = new Set<(change: Change) => void>();
  /** Changes that wait for the one before them to be told. */
  #untold?: Change[];
  #unsubscribe: (() => void)[] = [];

  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings;
  }

  /** From the whole network's picture to the one in view. Empty while nothing is open. */
  get trail(): readonly Picture[] {
    return this.#trail;
  }

  /** The same, with the one in view as it is looked at now. */
  get trailAsSeen(): Picture[] {
    const last = this.#trail.at(-1);
    if (!last) return [];
    const left = { selection: this.#interaction.selection, revision: last.model.revision };
    const { view, camera } = this.surroundings.look();
    return this.#trail.with(-1, { ...last, view, camera, left });
  }

  /** That of the picture in view. */
  get model(): Model | undefined {
    return this.#trail.at(-1)?.model;
  }

  get whole(): Model | undefined {
    return this.#trail.at(0)?.model;
  }

  get display(): Display {
    return this.#trail.at(-1)?.display ?? PLAIN_DISPLAY;
  }

  /** The display as a host page reads it: in a focus, with the filters that the whole network did not hand down. */
  get hostDisplay(): Display {
    return this.#trail.length > 1 ? withFiltersOf(this.#trail[0].display, this.display) : this.display;
  }

  get scope(): Scope | undefined {
    return this.#scope;
  }

  get interaction(): Readonly<InteractionState> {
    return this.#interaction;
  }

  get mode(): Readonly<Mode> {
    return this.#mode;
  }

  get views(): Readonly<ViewList> {
    return this.#views;
  }

  /** A running layout's early positions. */
  get preview(): { network: Network; positions: Float64Array } | undefined {
    return this.#preview;
  }

  get isReadOnly(): boolean {
    return this.#mode.isLocked || this.#mode.isReading;
  }

  /** The model, if the user may change it now. */
  get editable(): Model | undefined {
    return this.isReadOnly || this.#mode.isBusy ? undefined : this.model;
  }

  /** Gives a function that unsubscribes. */
  subscribe(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** A change that a listener makes is told after this one, so that all hear of them in the same order. */
  tell(topics: Topic[], details?: ChangeDetails): void {
    this.together(() => this.#untold?.push(changeOf(topics, details)));
  }

  /** Makes several changes before any of them is told. */
  together(make: () => unknown): void {
    if (this.#untold) return void make();
    const untold: Change[] = (this.#untold = []);
    try {
      make();
      for (const change of untold) for (const listener of this.#listeners) listener(change);
    } finally {
      this.#untold = undefined;
    }
  }

  /**
   * Takes another trail. If the picture in view `goesOn` in its last, what the user points at does too. `scope` may have
   * been made for it ahead. The models that are left over are the caller's to free.
   */
  show(
    trail: Picture[],
    topics: Topic[],
    { goesOn, scope, origin }: { goesOn?: boolean; scope?: Scope; origin?: Origin } = {},
  ): void {
    for (const unsubscribe of this.#unsubscribe) unsubscribe();
    this.#unsubscribe = trail.map(({ model }) =>
      model.subscribe((change, cause) =>
        model === this.model ? this.#edited(change, cause) : this.tell(['trail']),
      ),
    );
    this.#trail = trail;
    const [old, last] = [this.#scope, trail.at(-1)];
    const fits = scope && scope.graph === last?.model.network.graph && isSame(scope.display, last.display);
    this.#scope = fits ? scope : last && new Scope(last.model, last.display);
    if (goesOn && old) return this.#renumbered(old, topics);
    this.#interaction =
      last?.left?.revision === last?.model.revision ? { selection: last?.left?.selection } : {};
    this.tell([...topics, 'network', 'scene', 'display', ...POINTED], { origin });
  }

  /** Changes the display of the picture in view. What the user writes there goes to all pictures of the trail. */
  setDisplay(changes: Partial<Display>): void {
    const [before, after] = [this.display, changeDisplay(this.display, changes)];
    const written = writingIn(newsIn(after, before));
    this.#setDisplays((display, isInView) => (isInView ? after : patched(display, before, written)));
  }

  /** Changes the display as a step of undo. That suits what users write, such as titles, and not what they ask. */
  editDisplay(changes: Partial<Display>): void {
    const names = Object.keys(changes) as SettingName[];
    let [from, to] = [Object.fromEntries(names.map((name) => [name, this.display[name]])), changes];
    this.edit((model) => {
      const swap = (): void => {
        this.#setDisplays((display, isInView) =>
          patched(display, from, isInView && model === this.model ? to : writingIn(to)),
        );
        [from, to] = [to, from];
      };
      swap();
      model.finishStep([{ swap }]);
    });
  }

  /** Changes the display of every picture of the trail, as a host page does. */
  setDisplayOfAll(changes: Partial<Display>): void {
    this.#setDisplays((display, _, depth) =>
      changeDisplay(display, depth > 0 ? handedDown(changes) : changes),
    );
  }

  /** Works the scope out again, as when a metric that it reads has become known. */
  rescope(): void {
    this.#setDisplays((display) => display);
  }

  /** Makes an edit if the user may, and tells them if the diagram refuses it. */
  edit(change: (model: Model) => unknown): void {
    try {
      if (this.editable) change(this.editable);
    } catch (error) {
      this.report(messageOf(error), true);
    }
  }

  setInteraction(changes: InteractionState): void {
    const topics = (Object.keys(changes) as (keyof InteractionState)[]).filter(
      (key) => changes[key] !== this.#interaction[key],
    );
    if (topics.length === 0) return;
    this.#interaction = { ...this.#interaction, ...changes };
    this.tell(topics);
  }

  /** Pins something, or nothing. That ends the choice of a path's other end. */
  select(selection: Selection | undefined): void {
    this.setInteraction({ selection, pathFrom: undefined });
  }

  /** Selects a shortest path through what is shown. */
  showPath(from: number, to: number, order: TimeOrder = this.#usualOrder): void {
    // A path along a backbone would not be the shortest.
    if (this.#scope?.weakTieCount) this.setDisplay({ showAllTies: true });
    if (!this.#scope) return;
    const path = shortestPath(this.#scope, from, to, order);
    this.setInteraction({
      selection: { kind: 'path', from, to, path, ...checkedOrder(order) },
      pathFrom: undefined,
      hover: undefined,
    });
  }

  /** Selects something for the host page, which is then not told of it. */
  quietly(select: () => unknown): void {
    this.together(() => {
      select();
      this.tell(['selection'], { isQuiet: true });
    });
  }

  setMode(changes: Partial<Mode>): void {
    const mode = { ...this.#mode, ...changes };
    if (mode.isLocked || mode.isReading) mode.tool = 'move';
    if (isSame(mode, this.#mode)) return;
    this.#mode = mode;
    if (!this.editable) this.setInteraction({ suggestions: undefined, hover: undefined });
    this.tell(['mode']);
  }

  setViews(changes: Partial<ViewList>): void {
    this.#views = { ...this.#views, ...changes };
    this.tell(['views']);
  }

  setPreview(preview: Store['preview']): void {
    this.#preview = preview;
    this.tell(['preview']);
  }

  /** Says what an action did, or why it could not be done. */
  report(text: string, isError?: boolean): void {
    this.surroundings.notices.show({ topic: 'report', text, isError });
  }

  /** What is sent cannot leave before it came. Ties without a direction, such as joint papers, have no such order. */
  get #usualOrder(): TimeOrder {
    return { inOrder: this.#scope?.graph.directed && hasDates(this.#scope.timeline) };
  }

  /** A path is found again among what is shown now. A round trip that is no longer whole leaves its nodes. */
  #refindPath(scope: Scope): void {
    const { selection } = this.#interaction;
    if (selection?.kind !== 'path') return;
    const { from, to, path } = selection;
    if (!path || !isRoundTrip(selection))
      return this.setInteraction({
        selection: { ...selection, path: shortestPath(scope, from, to, selection) },
      });
    if (pathThrough(scope, path.nodes, path.steps)?.againstArrows !== false)
      this.select({ kind: 'nodes', nodes: path.nodes.slice(1) });
  }

  #setDisplays(change: (display: Display, isInView: boolean, depth: number) => Display): void {
    const { model, display: before } = this;
    if (!model) return;
    this.#trail = this.#trail.map((picture, depth) => ({
      ...picture,
      display: change(picture.display, picture.model === model, depth),
    }));
    const scope = (this.#scope = new Scope(model, this.display));
    const [old, now] = [before, scope.display].map((each) => [filtersOf(each), each.dateOrder]);
    this.together(() => {
      this.tell(['display']);
      if (!isSame(old, now)) this.#refindPath(scope);
    });
  }

  #renumbered(old: Scope, topics: Topic[]): void {
    const follow = this.#scope && follower(old.network, this.#scope);
    if (follow && old.network !== this.#scope?.network)
      this.#interaction = followAll(this.#interaction, follow);
    this.tell([...topics, 'network', 'scene', 'display', ...POINTED], { follow });
  }

  #edited(change: SceneChange, cause: Cause): void {
    const [old, model] = [this.#scope, this.model];
    if (!old || !model) return;
    if (cause === 'drag') return this.tell(['drag'], { edit: { change, cause } });
    if (old.graph !== model.network.graph) {
      this.#scope = new Scope(model, this.display);
      return this.#renumbered(old, []);
    }
    const { scene } = model;
    const { selection, cursor, suggestions } = this.#interaction;
    const stillFree = suggestions?.filter(({ members }) => members.every((node) => !scene.homeOf(node)));
    const isGone = selection?.kind === 'region' && old.regions?.of !== model.regions?.of;
    const { isOutdated } = old;
    if (isOutdated) this.#scope = new Scope(model, this.display);
    this.together(() => {
      this.tell(isOutdated ? ['scene', 'display'] : ['scene'], { edit: { change, cause } });
      this.setInteraction({
        hover: undefined,
        selection: isGone ? undefined : followCluster(selection, scene, change),
        cursor: cursor?.kind === 'suggestion' ? undefined : followCluster(cursor, scene, change),
        suggestions: stillFree?.length ? stillFree : undefined,
      });
    });
  }
}
