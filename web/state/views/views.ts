import { isSame } from '../../formats/shared/values.js';
import { edit } from '../../ui/actions.js';
import { messageOf } from '../../message.js';
import type { Display } from '../settings.js';
import { trailOf } from '../focus/trail.js';
import type { PanelContext } from '../../ui/feature.js';
import { isAbort } from '../tasks.js';
import { frame, savedCamera } from '../../features/views/camera.js';
import { filtersOf } from './checked.js';
import { fingerprintOf, picturesOf } from './focused.js';
import { restoreSelection } from '../interaction/restore-selection.js';
import { savedSelection } from '../interaction/saved-selection.js';
import { Stepper } from '../../features/views/stepper.js';
import type { NamedViews, SavedView } from './types.js';

/** A view keeps its entry through every change, so that steps of undo in different pictures never cross. */
interface Entry {
  view: SavedView;
}

export function viewsOf(context: PanelContext): Views {
  return context.views instanceof Views ? context.views : (context.views = new Views(context));
}

/** Opens the form in which views are added and changed. A picture that has none gets its first. */
export function editViews(context: PanelContext): void {
  const views = viewsOf(context);
  // Before the form takes some of the picture's room.
  if (views.list.length === 0) views.add();
  views.stepper.setEditing(true);
  views.stepper.focusName();
}

/** A picture's named views, and which of them is shown. */
export class Views implements NamedViews {
  readonly stepper: Stepper;
  /** The picture is no longer as the current view has it. */
  hasWandered = false;
  readonly #context: PanelContext;
  #entries: Entry[] = [];
  #current?: Entry;
  #start?: Partial<Display>;
  /** How many calls are changing the filters and focus, and how many the camera. */
  #applying = 0;
  #moving = 0;
  #glides = false;
  #turn = 0;
  #room = '';
  /** The picture, filters and selection that the current view gave. */
  #arrival?: { model: unknown; selection: unknown; state: string };

  constructor(context: PanelContext) {
    this.#context = context;
    this.stepper = new Stepper(context, this);
    const { stage } = context;
    stage.watch(['camera'], () => {
      const view = this.#current?.view;
      if (!view || this.hasWandered) return;
      // A window that is turned, or a panel that takes room, is not the reader's wandering.
      if (this.#noteRoom()) void this.#move(this.#moving > 0 && this.#glides);
      else if (this.#moving === 0 && (view.camera || !stage.viewport.isFitted)) this.#wander();
    });
    stage.watch(['selection', 'display'], () => {
      if (!this.#arrival || this.#applying > 0) return;
      if (stage.model !== this.#arrival.model || this.#state() !== this.#arrival.state) this.#wander();
      else this.stepper.refresh();
    });
  }

  get list(): SavedView[] {
    return this.#entries.map(({ view }) => view);
  }

  get index(): number {
    return this.#current ? this.#entries.indexOf(this.#current) : -1;
  }

  get madeSelection(): boolean {
    return (
      this.#arrival !== undefined && this.#arrival.selection === this.#context.stage.interaction.selection
    );
  }

  get isApplying(): boolean {
    return this.#applying > 0;
  }

  replace(list: SavedView[], start?: Partial<Display>): void {
    this.#turn++;
    this.#entries = list.map((view) => ({ view }));
    this.#current = this.#arrival = undefined;
    this.#start = start;
    this.stepper.setEditing(false);
  }

  async start(): Promise<void> {
    const overrides = this.#start;
    this.#start = undefined;
    if (overrides) await this.show(0, { isQuiet: true, overrides });
  }

  handleKey(event: KeyboardEvent): boolean {
    return this.stepper.handleKey(event);
  }

  /** `overrides` are a host's settings, which win when a document opens. So does its selection. */
  async show(
    index: number,
    { isQuiet, overrides }: { isQuiet?: boolean; overrides?: Partial<Display> } = {},
  ): Promise<void> {
    const { stage, relay } = this.#context;
    const entry = this.#entries[index];
    if (!entry || !stage.model) return;
    const { view } = entry;
    const turn = ++this.#turn;
    const pinned = overrides && savedSelection(stage);
    const isNews = entry !== this.#current;
    this.#current = entry;
    this.hasWandered = false;
    this.stepper.refresh({ announces: true });
    this.#applying++;
    try {
      await this.#filter(view, { ...view.display, ...overrides });
    } catch (error) {
      if (!isAbort(error)) stage.report(`This view cannot be shown whole. ${messageOf(error)}`, true);
    }
    if (turn === this.#turn) {
      stage.setInteraction({ cursor: undefined, hover: undefined });
      restoreSelection(stage, pinned ?? view.selection);
      if (isQuiet) relay?.acceptSelection();
      this.#arrive();
    }
    // The events of these changes go out in a microtask.
    await Promise.resolve();
    this.#applying--;
    if (turn !== this.#turn) return;
    const moved = this.#move(!overrides);
    if (isNews) relay?.emit('chordlink-view', { index, name: view.name, caption: view.caption });
    await moved;
  }

  /** Adds the picture as it is now, after the current view. */
  add(): void {
    const names = new Set(this.list.map(({ name }) => name));
    let number = names.size + 1;
    while (names.has(`View ${number}`)) number++;
    const view = { name: `View ${number}`, caption: '', ...this.#capture() };
    this.#noteRoom();
    this.#change({ view }, view, this.#current ? this.index + 1 : this.#entries.length);
    this.#arrive();
  }

  /** Gives the current view the picture as it is now. */
  update(): void {
    this.#noteRoom();
    this.revise(this.#capture());
    this.#arrive();
  }

  revise(changes: Partial<SavedView>, index = this.index): void {
    const entry = this.#current;
    const view = entry && { ...entry.view, ...changes };
    if (entry && view && (index !== this.index || !isSame(view, entry.view)))
      this.#change(entry, view, index);
  }

  remove(): void {
    if (this.#current) this.#change(this.#current, this.#current.view, -1);
  }

  /** One step of undo, which gives an entry a view and a place. The place -1 is outside the list. */
  #change(entry: Entry, view: SavedView, index: number): void {
    let other = { view, index };
    const swap = (): void => {
      const present = { view: entry.view, index: this.#entries.indexOf(entry) };
      const before = this.#current;
      this.#entries = this.#entries.filter((each) => each !== entry);
      if (other.index >= 0) this.#entries.splice(other.index, 0, entry);
      entry.view = other.view;
      this.#current = other.index >= 0 ? entry : this.#entries[Math.max(0, present.index - 1)];
      this.hasWandered ||= this.#current !== before || entry.view.display !== present.view.display;
      other = present;
      this.stepper.refresh();
    };
    edit(this.#context.stage, (model) => {
      swap();
      model.finishStep([{ swap }]);
    });
  }

  #capture(): Omit<SavedView, 'name' | 'caption'> {
    const { stage, trail } = this.#context;
    const focused = trail?.save();
    return {
      camera: savedCamera(stage),
      selection: savedSelection(stage),
      display: filtersOf(focused?.display ?? stage.display),
      focus: focused?.focus,
      fingerprint: trail?.whole && fingerprintOf(trail.whole.network),
    };
  }

  async #filter(view: SavedView, changes: Partial<Display>): Promise<void> {
    const { stage, tasks, trail } = this.#context;
    // The last view's focus may still be on its way.
    if (view.focus || trail?.whole || this.#applying > 1)
      await trailOf(this.#context).replace(changes, (whole, work) => picturesOf(view, whole, tasks, work));
    else if (!isSame({ ...stage.display, ...changes }, stage.display)) stage.setDisplay(changes);
  }

  /** Frames the current view, once the panels that it opens have taken their room. */
  async #move(glides: boolean): Promise<void> {
    const { stage, metrics } = this.#context;
    const turn = this.#turn;
    this.#moving++;
    this.#glides = glides;
    try {
      await Promise.all([metrics.settled, this.#context.panelsReady()]);
      this.#noteRoom();
      if (turn === this.#turn && !this.hasWandered) await frame(stage, this.#current?.view.camera, glides);
    } finally {
      this.#moving--;
    }
  }

  #state(): string {
    const { stage } = this.#context;
    return JSON.stringify([filtersOf(stage.display), savedSelection(stage)]);
  }

  #arrive(): void {
    const { model, interaction } = this.#context.stage;
    this.#arrival = { model, selection: interaction.selection, state: this.#state() };
    this.hasWandered = false;
    this.stepper.refresh();
  }

  /** Says whether the picture's room has changed since this was last called. */
  #noteRoom(): boolean {
    const { navigator, viewport } = this.#context.stage;
    const before = this.#room;
    this.#room = JSON.stringify(navigator.freeArea(viewport.camera.width, viewport.camera.height));
    return before !== this.#room;
  }

  #wander(): void {
    if (this.#applying > 0) return;
    this.hasWandered = true;
    this.stepper.refresh();
  }
}
