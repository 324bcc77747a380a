import { openFoci, savedFocus } from './stored.js';
import { checkedFocus } from './extent.js';
import type { Model } from '../../diagram/model/model.js';
import type { Focus } from '../../diagram/types.js';
import { isSame } from '../../formats/shared/values.js';
import { selectedNodes } from '../interaction/interaction.js';
import { messageOf } from '../../message.js';
import { changeDisplay, PLAIN_DISPLAY, savedDisplay, type Display } from '../settings.js';
import type { PanelContext } from '../../ui/feature.js';
import { viewOf, type Opened } from '../opening/sources.js';
import { isAbort, type Work } from '../tasks.js';
import { Breadcrumb } from '../../features/focus/breadcrumb.js';
import { focusOf, handedDown, pictureOf, type Picture } from './cut.js';
import { Shelf } from './shelf.js';
import type { FocusTrail, SavedTrail } from '../../element/focus/types.js';

/** The fields of a display that decide which nodes and edges a focus gets. */
const FILTERING = ['filters', 'time', 'minWeight', 'showZeros', 'showUnlinked', 'weightBy'] as const;

export const trailOf = (context: PanelContext): FocusTrail => (context.trail ??= new Trail(context));

/** The pictures from the whole network's down to the focus in view. Those above stay alive, as they were left. */
class Trail implements FocusTrail {
  readonly #context: PanelContext;
  readonly #breadcrumb: Breadcrumb;
  readonly #shelf = new Shelf();
  /** Empty while the whole network is in view. */
  #pictures: Picture[] = [];
  /** The whole network or its filters have changed since the pictures below were cut from it. */
  #isStale = false;
  /** While pictures are being made, the changes that the host has made to the display since. */
  #missed?: Partial<Display>;
  #unsubscribe?: () => void;

  constructor(context: PanelContext) {
    this.#context = context;
    this.#breadcrumb = new Breadcrumb(context, {
      goTo: (depth) => this.ask(this.foci.slice(0, depth)),
      setSteps: (steps) => this.changeLast({ steps, expanded: [] }),
      refilter: () => {
        const { display } = context.stage;
        this.#setAbove(Object.fromEntries(FILTERING.map((field) => [field, display[field]])));
        this.ask(this.foci);
      },
    });
    context.stage.watch(['display'], () => this.#refreshBreadcrumb());
  }

  get whole(): Model | undefined {
    return this.#pictures[0]?.model;
  }

  get foci(): Focus[] {
    return this.#pictures.slice(1).map(focusOf);
  }

  save(): SavedTrail | undefined {
    const [whole, ...below] = this.#current();
    if (below.length === 0) return undefined;
    return { display: whole.display, view: whole.view ?? null, focus: below.map(savedFocus) };
  }

  async set(given: unknown): Promise<void> {
    if (!Array.isArray(given)) throw new Error('A focus trail must be a list.');
    const foci = given.map(checkedFocus);
    if (!this.#isStale && isSame(foci, this.foci)) return;
    await this.#context.tasks.run(async (work) => {
      const [whole] = this.#current();
      const pictures = whole && (await this.#build(whole, foci, work));
      if (pictures && pictures.at(-1)?.model !== this.#context.stage.model) this.#show(pictures);
    });
  }

  ask(foci: Focus[]): void {
    const { stage } = this.#context;
    if (!stage.isBusy)
      this.set(foci).catch((error: unknown) => isAbort(error) || stage.report(messageOf(error), true));
  }

  changeLast(changes: Focus): void {
    const { foci } = this;
    this.ask(foci.with(-1, { ...foci.at(-1), ...changes }));
  }

  share(changes: Partial<Display>): boolean {
    const { display } = this.#context.stage;
    const fields = Object.keys(changes) as (keyof Display)[];
    // A host that echoes the display in view must not overwrite the others with it.
    const news = fields.filter((field) => !isSame(changes[field], display[field]));
    const changed = Object.fromEntries(news.map((field) => [field, changes[field]]));
    this.#setAbove(changed);
    if (this.#missed) {
      Object.assign(this.#missed, changed);
      this.#isStale ||= FILTERING.some((field) => field in changed);
    }
    return this.#isStale;
  }

  async open(opened: Opened, overrides: Partial<Display>, work: Work): Promise<void> {
    const { model, document, view } = opened;
    const [old] = this.#current();
    const isCarried = opened.origin === 'carried';
    const display = changeDisplay(
      changeDisplay(isCarried ? old.display : PLAIN_DISPLAY, opened.display),
      overrides,
    );
    const whole = { model, display, view: isCarried ? old.view : view };
    const pictures: Picture[] = [whole];
    try {
      for (const saved of document ? await openFoci(model, document) : [])
        pictures.push({
          model: saved.model,
          display: changeDisplay(savedDisplay(saved.display), overrides),
          view: viewOf(saved.view),
        });
      work.signal.throwIfAborted();
      if (document) this.#show(pictures, { isNew: true });
      else this.#show(await this.#build(whole, this.foci, work));
    } catch (error) {
      for (const picture of pictures) picture.model.dispose();
      throw error;
    }
  }

  async replace(
    changes: Partial<Display>,
    make: (whole: Picture, work: Work) => Promise<Picture[]>,
  ): Promise<void> {
    await this.#context.tasks.run(async (work) => {
      const [old] = this.#current();
      if (!old) return;
      const whole = { ...old, display: changeDisplay(old.display, changes) };
      const below = await make(whole, work);
      this.#isStale = false;
      this.#show([whole, ...below], { isNew: true });
    });
  }

  clear(): void {
    this.#shelf.clear();
    for (const { model } of this.#pictures.slice(0, -1)) model.dispose();
    this.#adopt([]);
  }

  #setAbove(changes: Partial<Display>): void {
    this.#pictures.slice(0, -1).forEach((picture, depth) => {
      const before = picture.display;
      picture.display = changeDisplay(before, changes);
      if (depth > 0 && 'filters' in changes) picture.display = handedDown(picture.display);
      this.#isStale ||= FILTERING.some((field) => !isSame(before[field], picture.display[field]));
    });
  }

  /** All pictures, with the one in view as it is now. */
  #current(): Picture[] {
    const { model, display, navigator, viewport, interaction } = this.#context.stage;
    if (!model || model.isDisposed) return [];
    const { camera, isFitted } = viewport;
    const left = { camera, isFitted, selection: interaction.selection, revision: model.revision };
    return [...this.#pictures.slice(0, -1), { model, display, view: navigator.view, left }];
  }

  async #build(whole: Picture, foci: Focus[], work: Work): Promise<Picture[]> {
    const old = this.#current();
    const pictures = [whole];
    let isIntact = !this.#isStale && whole.model === old[0].model;
    // A change that comes while this works makes its result stale in turn.
    const wasStale = this.#isStale;
    this.#isStale = false;
    const missed = (this.#missed = {});
    let isAlike = true;
    try {
      for (const focus of foci) {
        const before = old.at(pictures.length);
        const was = before && focusOf(before);
        isIntact &&= isSame(focus, was);
        isAlike &&= was !== undefined && isSame(focus.nodes, was.nodes);
        const options = {
          replaces: isAlike ? before : undefined,
          keepsPlaces: focus.steps === was?.steps,
          shelf: this.#shelf,
        };
        const picture = isIntact
          ? before
          : await pictureOf(focus, pictures, this.#context.tasks, work, options);
        if (picture) pictures.push(picture);
        work.signal.throwIfAborted();
        if (picture) continue;
        this.#context.stage.report('This network has none of the nodes to focus on.');
        break;
      }
    } catch (error) {
      this.#isStale ||= wasStale;
      for (const picture of pictures.slice(1))
        if (!old.includes(picture)) this.#shelf.put(picture.model, whole.model);
      throw error;
    } finally {
      if (this.#missed === missed) this.#missed = undefined;
    }
    for (const picture of pictures) picture.display = changeDisplay(picture.display, missed);
    return pictures;
  }

  #show(pictures: Picture[], { isNew = false } = {}): void {
    const { stage, notices } = this.#context;
    const old = this.#current();
    const { model, display, view, left } = pictures[pictures.length - 1];
    const [before, { encoding }] = [old.at(-1), stage];
    // The same focus with other nodes: after an expansion, or with new data.
    const goesOn =
      !isNew &&
      before &&
      old.length === pictures.length &&
      isSame(focusOf(before).nodes, focusOf({ model, display }).nodes);
    const picked = goesOn && encoding ? selectedNodes(encoding, stage.interaction.selection) : [];
    const nodes = picked.flatMap((node) => model.network.find(encoding?.network.idOf(node) ?? '') ?? []);

    this.#adopt(pictures.length > 1 ? pictures : []);
    notices.dismiss('offer', 'table');
    stage.show(model, display);
    if (old[0]?.model !== pictures[0].model) this.#shelf.clear();
    for (const { model: each } of old) {
      if (!pictures.some((picture) => picture.model === each)) this.#shelf.put(each, pictures[0].model);
    }
    if (left?.revision === model.revision) stage.setInteraction({ selection: left.selection });
    else if (nodes.length > 0) stage.setInteraction({ selection: { kind: 'nodes', nodes } });
    stage.navigator.restore(view);
    // A fit made now would differ from the one that was left if a panel has opened since.
    const { width, height } = stage.viewport.camera;
    if (left?.camera.width === width && left.camera.height === height && width > 0)
      stage.viewport.jumpTo(left.camera, left.isFitted);
  }

  #adopt(pictures: Picture[]): void {
    this.#pictures = pictures;
    this.#isStale &&= pictures.length > 0;
    this.#unsubscribe?.();
    const { whole } = this;
    const graph = whole?.network.graph;
    // A host may still hold the whole network's diagram, and remove or merge nodes through it.
    this.#unsubscribe = whole?.subscribe(() => {
      if (whole.network.graph === graph) return;
      this.#isStale = true;
      queueMicrotask(() => void this.set(this.foci).catch(() => {}));
    });
    if (!whole) this.#refreshBreadcrumb();
  }

  #refreshBreadcrumb(): void {
    const { display } = this.#context.stage;
    const above = this.#pictures.at(-2)?.display;
    const cut = above && handedDown(above);
    const wasFiltered = cut && (cut.filters.length > 0 || cut.time !== null || cut.minWeight !== null);
    const isOutOfStep = wasFiltered && FILTERING.some((field) => !isSame(cut[field], display[field]));
    this.#breadcrumb.show(this.#pictures, Boolean(isOutOfStep));
  }
}
