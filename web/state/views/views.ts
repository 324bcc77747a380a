import { isAbort } from '../../diagram/errors.js';
import { isSame } from '../../formats/shared/values.js';
import { messageOf } from '../../message.js';
import type { Trail } from '../focus/trail.js';
import { restoreSelection, savedSelection } from '../interaction/saved-selection.js';
import { changeDisplay, filtersOf, mappingsOf, newsIn } from '../settings/display.js';
import type { Display } from '../settings/settings.js';
import type { Store, ViewList } from '../store.js';
import type { Tasks } from '../tasks.js';
import { fingerprintOf, picturesOf, viewFoci } from './focused.js';
import type { SavedCamera, SavedView } from './saved-view.js';

type Entry = ViewList['entries'][number];

/** Shows, adds and changes a store's named views. The camera is the screen's, which frames a view when it arrives. */
export class Views {
  readonly #store: Store;
  readonly #tasks: Tasks;
  readonly #trail: Trail;
  /** How many calls are changing the filters and focus. */
  #applying = 0;
  #turn = 0;
  /** The filters, mappings and selection that the current view gave. */
  #arrival?: { selection: unknown; state: string };

  constructor(store: Store, tasks: Tasks, trail: Trail) {
    this.#store = store;
    this.#tasks = tasks;
    this.#trail = trail;
    store.subscribe(({ has }) => {
      if (!this.#arrival || !has('selection', 'display')) return;
      if (has('focus', 'data') || this.#state() !== this.#arrival.state) this.wander();
    });
  }

  get list(): SavedView[] {
    return this.#store.views.entries.map(({ view }) => view);
  }

  /** The view that was last shown, or -1. */
  get index(): number {
    const { entries, current } = this.#store.views;
    return current ? entries.indexOf(current) : -1;
  }

  /** What is selected is the current view's doing, and not the user's. */
  get madeSelection(): boolean {
    return this.#arrival !== undefined && this.#arrival.selection === this.#store.interaction.selection;
  }

  /** The filters and the focus are changing to a view's, which is no work of the user's. */
  get isApplying(): boolean {
    return this.#applying > 0;
  }

  /** Takes the views of what has been opened. */
  replace(list: SavedView[]): void {
    this.#turn++;
    this.#arrival = undefined;
    this.#store.setViews({ entries: list.map((view) => ({ view })), current: undefined, hasWandered: false });
  }

  /**
   * `isQuiet` keeps the new selection from the host, which has asked for it. `overrides` are its settings, which win
   * when a document opens. So does its selection.
   */
  async show(
    index: number,
    { isQuiet, overrides }: { isQuiet?: boolean; overrides?: Partial<Display> } = {},
  ): Promise<void> {
    const store = this.#store;
    const entry = store.views.entries[index];
    if (!entry || !store.model) return;
    const { view } = entry;
    const turn = ++this.#turn;
    const pinned = overrides && savedSelection(store);
    const isNews = entry !== store.views.current;
    this.#applying++;
    store.setViews({ current: entry, hasWandered: false });
    try {
      await this.#filter(view, { ...view.display, ...overrides });
    } catch (error) {
      if (!isAbort(error)) store.report(`This view cannot be shown whole. ${messageOf(error)}`, true);
    }
    if (turn === this.#turn) {
      store.setInteraction({ cursor: undefined, hover: undefined });
      const select = (): void => restoreSelection(store, pinned ?? view.selection);
      if (isQuiet) store.quietly(select);
      else select();
      this.#arrive();
    }
    // The element's events for these changes go out in a microtask.
    await Promise.resolve();
    this.#applying--;
    if (turn === this.#turn) store.tell(['view'], { view: { isNews, isOpening: overrides !== undefined } });
  }

  /** Adds the picture as it is now, after the current view. */
  add(camera?: SavedCamera): void {
    const names = new Set(this.list.map(({ name }) => name));
    let number = names.size + 1;
    while (names.has(`View ${number}`)) number++;
    const view = { name: `View ${number}`, caption: '', ...this.#capture(camera) };
    this.#change({ view }, view, this.index >= 0 ? this.index + 1 : this.list.length);
    this.#arrive();
  }

  /** Gives the current view the picture as it is now. */
  update(camera?: SavedCamera): void {
    this.revise(this.#capture(camera));
    this.#arrive();
  }

  revise(changes: Partial<SavedView>, index = this.index): void {
    const entry = this.#store.views.current;
    const view = entry && { ...entry.view, ...changes };
    if (entry && view && (index !== this.index || !isSame(view, entry.view)))
      this.#change(entry, view, index);
  }

  remove(): void {
    const { current } = this.#store.views;
    if (current) this.#change(current, current.view, -1);
  }

  /** The user has gone on from the current view. */
  wander(): void {
    if (!this.isApplying && !this.#store.views.hasWandered) this.#store.setViews({ hasWandered: true });
  }

  /** One step of undo, which gives an entry a view and a place. The place -1 is outside the list. */
  #change(entry: Entry, view: SavedView, index: number): void {
    const store = this.#store;
    let other = { view, index };
    const swap = (): void => {
      const before = store.views;
      const present = { view: entry.view, index: before.entries.indexOf(entry) };
      const entries = before.entries.filter((each) => each !== entry);
      if (other.index >= 0) entries.splice(other.index, 0, entry);
      entry.view = other.view;
      const current = other.index >= 0 ? entry : entries[Math.max(0, present.index - 1)];
      const isAnother = current !== before.current || entry.view.display !== present.view.display;
      other = present;
      store.setViews({ entries, current, hasWandered: before.hasWandered || isAnother });
    };
    store.edit((model) => {
      swap();
      model.finishStep([{ swap }]);
    });
  }

  #capture(camera?: SavedCamera): Omit<SavedView, 'name' | 'caption'> {
    const trail = this.#store.trailAsSeen;
    const isFocused = trail.length > 1;
    return {
      camera,
      selection: savedSelection(this.#store),
      display: { ...filtersOf(trail[0].display), ...mappingsOf(trail[0].display) },
      focus: isFocused ? viewFoci(trail) : undefined,
      fingerprint: isFocused ? fingerprintOf(trail[0].model.network) : undefined,
    };
  }

  async #filter(view: SavedView, changes: Partial<Display>): Promise<void> {
    const store = this.#store;
    // The last view's focus may still be on its way.
    if (!view.focus && store.trail.length === 1 && this.#applying === 1) {
      if (Object.keys(newsIn(changes, store.display)).length > 0) store.setDisplay(changes);
      return;
    }
    await this.#tasks.run(async (work) => {
      const [old] = store.trailAsSeen;
      if (!old) return;
      const whole = { ...old, display: changeDisplay(old.display, changes) };
      this.#trail.show([whole, ...(await picturesOf(view, whole, this.#tasks, work))], ['focus']);
    });
  }

  #state(): string {
    const { display } = this.#store;
    return JSON.stringify([filtersOf(display), mappingsOf(display), savedSelection(this.#store)]);
  }

  #arrive(): void {
    this.#arrival = { selection: this.#store.interaction.selection, state: this.#state() };
    this.#store.setViews({ hasWandered: false });
  }
}
