import { isAbort } from '../../diagram/errors.js';
import type { Focus, SavedDiagram } from '../../diagram/types.js';
import { isSame } from '../../formats/shared/values.js';
import { changeDisplay, newsIn, PLAIN_DISPLAY, SETTING_ROWS, type SettingName } from '../settings/display.js';
import type { Display } from '../settings/settings.js';
import type { OpenOptions, Workspace } from '../workspace.js';
import { Deferred } from './deferred.js';
import type { Source } from './types.js';

export interface Request extends Pick<OpenOptions, 'links' | 'isShared'> {
  /** Without one, the picture before it is given the host's style of links, or its focus. */
  source?: Source;
  /** `data` builds on the picture before it; `parked` is what the element showed when it was removed. */
  kind: 'fresh' | 'document' | 'data' | 'parked' | 'links' | 'focus';
}

/** A workspace on a screen. */
export interface Shown {
  workspace: Workspace;
  /** Takes in the size and styles that it has now. */
  measure(): void;
  /** Resolves when its last change is drawn. */
  painted(): Promise<void>;
}

interface Queued extends Request {
  done: Deferred;
}

/**
 * What an element has been asked to open. The last request wins, but for the documents that it builds on. Work
 * starts a microtask later, so that the order in which a framework sets properties costs no download.
 */
export class Requests {
  /** The settings that the host has made. They hold for whatever is opened, and win over a document's. */
  readonly display: Partial<Display> = {};
  /** Those made since there was last a picture to apply them to. */
  #missed: Partial<Display> = {};
  readonly #onError: (error: unknown) => void;
  #queue: Queued[] = [];
  #viewer?: Shown;
  #running?: { request: Queued };
  #ready = new Deferred();
  #foci?: Focus[];

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
  }

  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  get count(): number {
    return this.#queue.length;
  }

  /** The last request, until it is drawn. */
  get pending(): Request | undefined {
    return this.#queue.findLast(({ source }) => source !== undefined);
  }

  /** The focus trail that was asked for, until it is shown. */
  get foci(): Focus[] | undefined {
    return this.#foci;
  }

  get parked(): SavedDiagram | undefined {
    return this.#queue.find(({ kind }) => kind === 'parked')?.source as SavedDiagram | undefined;
  }

  /** Rejects with an AbortError if a later request takes this one's place. */
  add(request: Request): Promise<void> {
    const stays = ({ kind }: Request): boolean =>
      kind === 'parked' ||
      request.kind === 'links' ||
      (request.kind === 'data' && (kind === 'links' || kind === 'document'));
    for (const { done } of this.#queue.filter((each) => !stays(each)))
      done.reject(new DOMException('Something else was opened instead.', 'AbortError'));
    const queued = { ...request, done: new Deferred() };
    this.#replace([...this.#queue.filter(stays), queued]);
    return queued.done.promise;
  }

  /** Asks for the host's style of links, unless a picture that is yet to be opened will take it anyway. */
  restyle(): void {
    const isAwaited = this.#queue.some((each) => each.kind === 'fresh' && each !== this.#running?.request);
    if (!isAwaited && (this.#running || this.#viewer?.workspace.store.model || this.parked))
      void this.add({ kind: 'links' });
  }

  /** A setting that is undefined goes back to its default. */
  setDisplay(given: Partial<Record<SettingName, unknown>>): void {
    const checked = changeDisplay(PLAIN_DISPLAY, given);
    const names = SETTING_ROWS.flatMap(([name]) => (name in given ? name : []));
    const changes = Object.fromEntries(names.map((name) => [name, checked[name]]));
    Object.assign(this.display, changes);
    for (const name of names) if (given[name] === undefined) delete this.display[name];
    const { store, trail } = this.#viewer?.workspace ?? {};
    if (!store?.model || !trail) return void Object.assign(this.#missed, changes);
    // A host that echoes the display in view must not overwrite those of the pictures above with it.
    const news = newsIn(changes, store.hostDisplay);
    if (Object.keys(news).length > 0) store.setDisplayOfAll(news);
    if (trail.isStale) this.focusOn(this.#foci ?? trail.foci, { isAfresh: true });
  }

  /** It is meant for the last picture that is asked for, and waits for one if there is none. */
  focusOn(foci: Focus[] | undefined, { isAfresh = false } = {}): void {
    // A host may echo the trail that is on its way.
    if (isAfresh || !isSame(foci, this.#foci)) this.#foci = structuredClone(foci);
    if (foci && this.#queue.length === 0 && this.#viewer?.workspace.store.model)
      void this.add({ kind: 'focus' });
  }

  /** Resolves when the last change is drawn. */
  async painted(): Promise<void> {
    await this.#viewer?.painted();
  }

  attach(viewer: Shown): void {
    this.#viewer = viewer;
    queueMicrotask(() => void this.#advance());
  }

  /** What is unfinished starts again with the next viewer, after the picture that this one showed. */
  detach(shown: SavedDiagram | undefined): void {
    this.#viewer = this.#running = undefined;
    if (!shown) return;
    const rest = this.#queue.filter(({ kind }) => kind !== 'parked');
    this.#replace([{ source: shown, kind: 'parked', done: new Deferred() }, ...rest]);
  }

  #replace(queue: Queued[]): void {
    if (this.#ready.isSettled) this.#ready = new Deferred();
    this.#queue = queue;
    queueMicrotask(() => void this.#advance());
  }

  async #advance(): Promise<void> {
    const [[request], viewer] = [this.#queue, this.#viewer];
    if (!request || !viewer || this.#running?.request === request) return;
    const running = (this.#running = { request });
    const failure = await this.#fulfil(request, viewer).then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
    if (this.#running !== running || this.#queue[0] !== request) return;
    this.#running = undefined;
    this.#queue.shift();
    for (const deferred of [request.done, ...(this.#queue.length === 0 ? [this.#ready] : [])]) {
      if (failure) deferred.reject(failure.error);
      else deferred.resolve();
    }
    if (failure && !isAbort(failure.error)) this.#onError(failure.error);
    this.focusOn(this.#foci);
    void this.#advance();
  }

  async #fulfil(request: Request, viewer: Shown): Promise<void> {
    if (request.kind !== 'focus') await this.#open(request, viewer);
    const isLast = (): boolean => this.#queue.at(-1) === request && this.#viewer === viewer;
    for (let foci = this.#foci; foci && isLast(); foci = this.#foci) {
      const asked = foci;
      await viewer.workspace.trail
        .set(asked)
        .then(() => viewer.painted())
        .finally(() => isLast() && this.#foci === asked && (this.#foci = undefined));
    }
  }

  async #open({ source, kind, links, isShared }: Request, viewer: Shown): Promise<void> {
    const { workspace } = viewer;
    viewer.measure();
    const resumes = kind === 'parked';
    // A picture that goes on keeps what its user has chosen since the host last set the display.
    const display = (): Partial<Display> => ({ ...(!resumes && this.display), ...this.#missed });
    if (source === undefined) await workspace.restyle();
    else await workspace.open(source, { isUpdate: kind === 'data', resumes, links, isShared, display });
    this.#missed = {};
    await viewer.painted();
  }
}
