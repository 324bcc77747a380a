import type { Focus, SavedDiagram } from '../../diagram/types.js';
import { isSame } from '../../formats/shared/values.js';
import { Deferred } from './deferred.js';
import type { HostDisplay } from './host-display.js';
import type { Source } from './sources.js';
import { isAbort } from '../tasks.js';
import type { Viewer } from '../../element/viewer.js';

export interface Request {
  /** Without one, the picture before it is given the host's style of links, or its focus. */
  source?: Source;
  /** `data` builds on the picture before it; `parked` is what the element showed when it was removed. */
  kind: 'fresh' | 'document' | 'data' | 'parked' | 'links' | 'focus';
}

interface Queued extends Request {
  done: Deferred;
}

/**
 * What an element has been asked to open. The last request wins, but for the documents that it builds on. Work
 * starts a microtask later, so that the order in which a framework sets properties costs no download.
 */
export class Requests {
  readonly #display: HostDisplay;
  readonly #onError: (error: unknown) => void;
  #queue: Queued[] = [];
  #viewer?: Viewer;
  #running?: { request: Queued };
  #ready = new Deferred();
  #foci?: Focus[];

  constructor(display: HostDisplay, onError: (error: unknown) => void) {
    this.#display = display;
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
    if (!isAwaited && (this.#running || this.#viewer?.stage.model || this.parked))
      void this.add({ kind: 'links' });
  }

  /** It is meant for the last picture that is asked for, and waits for one if there is none. */
  focusOn(foci: Focus[] | undefined, { isAfresh = false } = {}): void {
    // A host may echo the trail that is on its way.
    if (isAfresh || !isSame(foci, this.#foci)) this.#foci = structuredClone(foci);
    if (foci && this.#queue.length === 0 && this.#viewer?.stage.model) void this.add({ kind: 'focus' });
  }

  attach(viewer: Viewer): void {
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

  async #fulfil(request: Request, viewer: Viewer): Promise<void> {
    if (request.kind !== 'focus') await this.#open(request, viewer);
    const isLast = (): boolean => this.#queue.at(-1) === request && this.#viewer === viewer;
    for (let foci = this.#foci; foci && isLast(); foci = this.#foci) {
      const asked = foci;
      await viewer.setFoci(asked).finally(() => isLast() && this.#foci === asked && (this.#foci = undefined));
    }
  }

  #open({ source, kind }: Request, viewer: Viewer): Promise<void> {
    if (source === undefined) return viewer.restyle();
    return viewer.open(source, {
      keepsLinks: kind === 'parked',
      carriesOver: kind === 'data',
      // A picture that goes on keeps what its user has chosen since the host last set the display.
      display: (isCarried) => ({
        ...(kind !== 'parked' && !isCarried && this.#display.all),
        ...this.#display.takeMissed(),
      }),
    });
  }
}
