import type { Model } from '../../diagram/model/model.js';
import type { Focus } from '../../diagram/types.js';
import { isSame } from '../../formats/shared/values.js';
import type { Topic } from '../change.js';
import { focusOf, type Picture } from '../picture.js';
import { filtersOf, handedDown, newsIn, withFiltersOf } from '../settings/display.js';
import type { Store } from '../store.js';
import type { Tasks, Work } from '../tasks.js';
import { basisOf, cut, isCutFrom } from './cut.js';
import { checkedFocus } from './extent.js';
import { Shelf } from './shelf.js';

type Shown = NonNullable<Parameters<Store['show']>[2]>;

const reachOf = ({ steps, way, inOrder, days }: Focus): unknown[] => [steps, way, inOrder, days];

/** Makes the pictures of a store's trail, and frees those that leave it. Those above the one in view stay as they were left. */
export class Trail {
  readonly #store: Store;
  readonly #tasks: Tasks;
  readonly #shelf = new Shelf();

  constructor(store: Store, tasks: Tasks) {
    this.#store = store;
    this.#tasks = tasks;
    // A host may still hold the whole network's diagram, and remove or merge nodes through it.
    store.subscribe(({ has }) => {
      if (has('trail') && this.isStale) queueMicrotask(() => void tasks.attempt(this.set(this.foci)));
    });
  }

  get foci(): Focus[] {
    return this.#store.trail.slice(1).map(focusOf);
  }

  /** Whether the data or the filters above a focus have changed since it was cut. */
  get isStale(): boolean {
    const { trail } = this.#store;
    return trail.some((picture, depth) => depth > 0 && !isCutFrom(picture, trail.slice(0, depth)));
  }

  /** Shows the last of a list of foci. Pictures that the list leaves as they are stay alive. */
  async set(given: unknown): Promise<void> {
    if (!Array.isArray(given)) throw new Error('A focus trail must be a list.');
    const foci = given.map(checkedFocus);
    if (this.isStale || !isSame(foci, this.foci)) await this.#tasks.run((work) => this.#go(foci, work));
  }

  /** As `set`, for the user, who is told if it fails. */
  ask(foci: Focus[]): void {
    if (!this.#store.mode.isBusy) void this.#tasks.attempt(this.set(foci));
  }

  /** Opens a focus below the picture in view. */
  open(focus: Focus): void {
    this.ask([...this.foci, focus]);
  }

  changeLast(changes: Focus): void {
    const { foci } = this;
    this.ask(foci.with(-1, { ...foci.at(-1), ...changes }));
  }

  /** Gives the pictures above the filters of the one in view, and cuts the foci again. */
  refilter(): void {
    const store = this.#store;
    store.setDisplayOfAll(filtersOf(withFiltersOf(store.trail[0].display, handedDown(store.display))));
    this.ask(this.foci);
  }

  /** Takes the model of new data for the whole network. The foci are cut from it, and keep their places. */
  async update(whole: Model, work: Work): Promise<void> {
    await this.#go(this.foci, work, whole);
  }

  /** Shows pictures that were made elsewhere, and takes them over. Without any, nothing is open. */
  show(pictures: Picture[], topics: Topic[], options?: Shown): void {
    const { trail: old, whole } = this.#store;
    const stamped = pictures.map((picture, depth) =>
      depth === 0 || picture.basis ? picture : { ...picture, basis: basisOf(pictures.slice(0, depth)) },
    );
    this.#store.show(stamped, topics, options);
    for (const picture of old)
      if (!pictures.some(({ model }) => model === picture.model)) this.#shelf.put(picture);
    if (whole !== pictures.at(0)?.model) this.#shelf.clear();
  }

  async #go(foci: Focus[], work: Work, newData?: Model): Promise<void> {
    const store = this.#store;
    const before = store.trailAsSeen;
    if (before.length === 0) return;
    const made: Picture[] = [newData ? { ...before[0], model: newData, left: undefined } : before[0]];
    // Whether the picture in view goes on in the last that is made, and whether its nodes stay where they are.
    let [goesOn, isCarried] = [before.length === 1, true];
    try {
      let isAlike = true;
      for (const focus of foci) {
        const old = before.at(made.length);
        isAlike &&= old !== undefined && isSame(focus.nodes, focusOf(old).nodes);
        const isIntact =
          old &&
          made.at(-1) === before[made.length - 1] &&
          isSame(focus, focusOf(old)) &&
          isCutFrom(old, made);
        const options = {
          replaces: isAlike ? old : undefined,
          keepsPlaces: old && isSame(reachOf(focus), reachOf(focusOf(old))),
          shelf: newData ? undefined : this.#shelf,
        };
        const next = isIntact ? undefined : await cut(focus, made, this.#tasks, work, options);
        if (!next && !isIntact) {
          store.report('This network has none of the nodes to focus on.');
          break;
        }
        made.push(next ?? before[made.length]);
        [goesOn, isCarried] = [isAlike && made.length === before.length, Boolean(next?.isCarried)];
        work.signal.throwIfAborted();
      }
      work.signal.throwIfAborted();
    } catch (error) {
      for (const picture of made) if (!before.includes(picture)) this.#shelf.put(picture);
      throw error;
    }
    if (made.at(-1) === before.at(-1)) return;

    // The display may have been changed meanwhile.
    const now = store.trailAsSeen;
    const missed = handedDown(newsIn(store.display, before[before.length - 1].display));
    const pictures = made.map((picture, depth) => {
      if (picture === before[depth]) return now[depth];
      const isKept = picture.display === before[depth]?.display;
      return { ...picture, display: isKept ? now[depth].display : { ...picture.display, ...missed } };
    });
    const topics: Topic[] = !newData ? ['focus'] : goesOn && isCarried ? ['data'] : ['data', 'focus'];
    this.show(pictures, topics, { goesOn });
    if (this.isStale) await this.#go(this.foci, work);
  }
}
