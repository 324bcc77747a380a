import { autoCluster, linkStyleOf } from '../diagram/model/automatic.js';
import { canCarry, carryOver } from '../diagram/model/carry-over.js';
import { orFree } from '../diagram/model/model.js';
import type { LinkStyle, SavedDiagram } from '../diagram/types.js';
import { isRecord } from '../formats/shared/values.js';
import type { Graph } from '../graph.js';
import { inSlices, nextTurn } from '../slices.js';
import { compileCore } from '../wasm/load.js';
import { openTrail, trailDocument } from './document.js';
import { Trail } from './focus/trail.js';
import { restoreSelection, savedSelection } from './interaction/saved-selection.js';
import { Measuring } from './measuring.js';
import { pictureOf } from './opening/file-display.js';
import { contentOf } from './opening/sources.js';
import type { Content, Source } from './opening/types.js';
import type { Picture } from './picture.js';
import { Scope } from './scope/scope.js';
import { changeDisplay, handedDown } from './settings/display.js';
import type { Display } from './settings/settings.js';
import { Store } from './store.js';
import type { Surroundings } from './surroundings.js';
import { Tasks, type Work } from './tasks.js';
import { checkedSelection, checkedViews } from './views/saved-view.js';
import { Views } from './views/views.js';

export interface OpenOptions {
  /** It is new data for the open network, whose nodes keep their places and clusters as far as they remain. */
  isUpdate?: boolean;
  /** It goes on as it was left: in its style of links, and not from its first named view. */
  resumes?: boolean;
  /** The style of links to open it in, in place of the host's. */
  links?: LinkStyle;
  /** See `Mode`. */
  isShared?: boolean;
  /** Settings that win over a document's. They are asked for last, as they may change while it opens. */
  display?(this: void): Partial<Display>;
}

/** A store, and all that works on it for longer than a moment. It is a viewer without the screen. */
export class Workspace {
  readonly store: Store;
  readonly tasks: Tasks;
  readonly metrics: Measuring;
  readonly trail: Trail;
  readonly views: Views;

  constructor(surroundings: Surroundings) {
    this.store = new Store(surroundings);
    this.tasks = new Tasks(this.store);
    this.metrics = new Measuring(this.store);
    this.trail = new Trail(this.store, this.tasks);
    this.views = new Views(this.store, this.tasks, this.trail);
  }

  /** Rejects if the source cannot be opened, and the picture in view then stays. */
  async open(source: Source, options: OpenOptions = {}): Promise<void> {
    const { store, tasks } = this;
    store.surroundings.notices.dismiss('error');
    tasks.cancel();
    // The core downloads beside the data. If it fails, it is tried again and reported below.
    compileCore().catch(() => {});
    const overrides = await tasks.run(
      async (work) => {
        const content = await contentOf(source, work);
        work.signal.throwIfAborted();
        const isGraph = !isRecord(content) || !('format' in content);
        if (options.isUpdate && isGraph && store.whole && canCarry(store.whole, content as Graph)) {
          const pacing = { signal: work.signal, onProgress: work.step('Loading') };
          this.#keepDateOrder();
          return this.trail.update(await carryOver(store.whole, content as Graph, pacing), work);
        }
        work.block();
        return this.#openAfresh(content, options, work);
      },
      { isUnobtrusive: options.isUpdate && store.whole !== undefined },
    );
    if (overrides) await this.views.show(0, { isQuiet: true, overrides });
  }

  /** Gives the picture in view the host's style of links. */
  restyle(): Promise<void> {
    const { store, tasks } = this;
    return tasks.run(async (work) => store.model && tasks.restyle(store.model, store.mode.links, work));
  }

  /** Its graph is the model's own, so write it out but do not change it. `drawing` is as for `documentOf`. */
  save(drawing?: object): SavedDiagram | undefined {
    const { store, views } = this;
    const extras = {
      selection: savedSelection(store),
      views: views.list.length > 0 ? views.list : undefined,
    };
    return store.whole && trailDocument(store.trailAsSeen, extras, drawing);
  }

  /** Frees all pictures. */
  close(): void {
    this.tasks.cancel();
    this.trail.show([], ['open']);
  }

  /** New data that leaves the order of day and month in doubt follows that of the data before it. */
  #keepDateOrder(): void {
    const { whole, display } = this.store;
    const dateOrder = whole?.columns.dateOrder(display.dateOrder)?.order;
    if (dateOrder && dateOrder !== display.dateOrder) this.store.setDisplayOfAll({ dateOrder });
  }

  /** Gives the host's settings if the first named view is to be shown. */
  async #openAfresh(content: Content, options: OpenOptions, work: Work): Promise<Partial<Display> | void> {
    const { store, tasks } = this;
    const { links = store.mode.links, isShared = false, display: hostDisplay = () => ({}) } = options;
    const document = isRecord(content) && 'format' in content ? (content as SavedDiagram) : undefined;
    const pictures = document
      ? await openTrail(document)
      : [await pictureOf(content as Graph, { laysOut: true, measure: 'shown' })];
    const [{ model }] = pictures;
    const origin = document ? 'document' : model.isPlaced ? 'positions' : 'automatic';
    const withOverrides = (overrides: Partial<Display>): Picture[] =>
      pictures.map((picture, depth) => ({
        ...picture,
        display: changeDisplay(picture.display, depth > 0 ? handedDown(overrides) : overrides),
      }));
    const scope = await orFree(pictures, async () => {
      await Promise.all([
        model.isPlaced ||
          autoCluster(model, { ...tasks.layoutOptions(model, work, 'Finding clusters'), links }, true),
        // The first picture needs this, and the page is idle while a worker lays out.
        nextTurn().then(() => inSlices(model.columns.weighing().steps())),
      ]);
      // Undo would otherwise take the first picture's rings away.
      if (origin === 'automatic') model.forgetHistory();
      // A style that the host names wins over a document's, and over the straight links of a file's own drawing.
      if (links !== 'auto' && !options.resumes) {
        const before = linkStyleOf(model);
        await tasks.restyle(model, links, work);
        if (linkStyleOf(model) !== before) model.forgetHistory();
      }
      const last = withOverrides(hostDisplay())[pictures.length - 1];
      const first = new Scope(last.model, last.display);
      await inSlices(store.surroundings.rehearse(first), { signal: work.signal });
      return first;
    });

    const overrides = hostDisplay();
    const views = checkedViews(document?.views);
    // Unsaved work, too, is shown as it was left.
    const startsAtView = views.length > 0 && !options.resumes && document?.resume !== true;
    store.together(() => {
      this.trail.show(withOverrides(overrides), ['open'], { scope, origin });
      store.setMode({ isShared });
      this.views.replace(views);
      const selection = startsAtView ? undefined : checkedSelection(document?.selection);
      if (selection) store.quietly(() => restoreSelection(store, selection));
    });
    if (startsAtView) return overrides;
  }
}
