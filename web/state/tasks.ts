import { isAbort, isStoppedByEdit } from '../diagram/errors.js';
import { clamp } from '../diagram/geometry.js';
import { autoCluster, layOut, setLinks, suggestClusters } from '../diagram/model/automatic.js';
import type { Model } from '../diagram/model/model.js';
import { backboneOf } from '../diagram/network/backbone.js';
import type { AutoClusterOptions, LinkStyle } from '../diagram/types.js';
import { messageOf } from '../message.js';
import { counted } from '../numbers.js';
import type { Store } from './store.js';
import type { Messages } from './surroundings.js';

const PREVIEW_FROM_NODES = 1000;
/** Unobtrusive work that is over within this time shows no progress, which would only flash. */
const UNSEEN_MS = 500;
const MAX_ACCEPTED_AT_ONCE = 100;

export interface Work {
  signal: AbortSignal;
  /** Names the step under way, and gives the function that takes its progress. */
  step(this: void, text: string): (share: number) => void;
  /** Takes the picture out of the user's hands until the work is over. */
  block(this: void): void;
}

/** Long work on a store's pictures: one at a time, with progress, an early picture and a way to cancel. */
export class Tasks {
  readonly #store: Store;
  #running?: AbortController;
  /** Settles when the work that runs beside the user's hand is over. */
  #unobtrusive?: Promise<unknown>;

  constructor(store: Store) {
    this.#store = store;
  }

  /**
   * Rejects with an AbortError if the user cancels, or other work takes over. The picture then stays as it was. Work
   * that `isUnobtrusive` leaves the picture in the user's hands until it calls `block`. They cannot know of it, so what
   * they start meanwhile waits for it.
   */
  async run<Result>(
    perform: (work: Work) => Promise<Result>,
    { isUnobtrusive = false } = {},
  ): Promise<Result> {
    while (this.#unobtrusive && !isUnobtrusive) await this.#unobtrusive;
    const done = this.#run(perform, isUnobtrusive);
    const over = (): unknown => this.#unobtrusive === waiting && (this.#unobtrusive = undefined);
    const waiting: Promise<unknown> = done.then(over, over);
    if (isUnobtrusive) this.#unobtrusive = waiting;
    return done;
  }

  async #run<Result>(perform: (work: Work) => Promise<Result>, isUnobtrusive: boolean): Promise<Result> {
    this.cancel();
    const store = this.#store;
    const { notices } = store.surroundings;
    const running = (this.#running = new AbortController());
    let shownFrom = performance.now() + UNSEEN_MS;
    let show: ReturnType<Messages['showProgress']> | undefined;
    const tell = (text: string, share?: number): void => {
      if (this.#running !== running || performance.now() < shownFrom) return;
      (show ??= notices.showProgress(() => running.abort()))(text, share);
    };
    const work: Work = {
      signal: running.signal,
      step(text) {
        tell(text);
        return (share) => tell(text, share);
      },
      block() {
        shownFrom = 0;
        tell('Loading');
        store.setMode({ isBusy: true });
      },
    };
    if (!isUnobtrusive) work.block();
    try {
      return await perform(work);
    } catch (error) {
      if (isStoppedByEdit(error) && this.#running === running) store.report(messageOf(error));
      throw error;
    } finally {
      if (this.#running === running) {
        this.#running = undefined;
        notices.dismiss('progress');
        store.setMode({ isBusy: false });
        if (store.preview) store.setPreview(undefined);
      }
    }
  }

  cancel(): void {
    this.#running?.abort();
  }

  /** Options for a layout of a model, shown or not yet, that fits the picture's room and reports its progress. */
  layoutOptions(model: Model, { signal, step }: Work, text: string): Parameters<typeof autoCluster>[1] {
    const store = this.#store;
    const { network } = model;
    const onPreview = (positions: Float64Array): unknown =>
      network.nodeCount >= PREVIEW_FROM_NODES && !signal.aborted && store.setPreview({ network, positions });
    const shape = store.surroundings.aspect();
    // In steps, so that nearly equal windows give the same picture.
    const aspect = shape === undefined ? undefined : clamp(Math.round(5 * shape) / 5, 0.4, 3);
    return {
      links: model.chosenLinks ?? store.mode.links,
      signal,
      aspect,
      onPreview,
      onProgress: step(text),
    };
  }

  findClusters(options: AutoClusterOptions = {}): void {
    this.#onModel(async (model, work) => {
      await autoCluster(model, {
        weightBy: this.#store.display.weightBy,
        ...options,
        ...this.layoutOptions(model, work, 'Finding clusters'),
      });
      if (!options.groups && options.attribute === undefined) this.#store.tell(['found']);
      if (model.scene.clusters.size === 0)
        this.#store.report(
          backboneOf(model.network)
            ? 'This network is one dense block, with no groups clearer than chance.'
            : 'No part of this network is dense enough for a cluster.',
        );
    });
  }

  layOutAgain(seed: number): void {
    this.#onModel((model, work) =>
      layOut(model, { ...this.layoutOptions(model, work, 'Laying out'), seed, links: undefined }),
    );
  }

  /** Draws a picture's links in another style, where its nodes and clusters stand. */
  restyle(model: Model, style: LinkStyle, { signal, step }: Work): Promise<void> {
    model.chosenLinks = style;
    return setLinks(model, style, { signal, onProgress: step('Drawing links') });
  }

  chooseLinks(style: LinkStyle): void {
    this.#onModel((model, work) => this.restyle(model, style, work));
  }

  /** Outlines the clusters that could be made where the nodes stand. */
  suggest(options: AutoClusterOptions = {}, { isAsked = true } = {}): void {
    const store = this.#store;
    this.#onModel(async (model, { signal, step }) => {
      const found = await suggestClusters(model, {
        weightBy: store.display.weightBy,
        ...options,
        signal,
        onProgress: step('Finding clusters'),
      });
      const suggestions = found
        .map((group) => ({ ...group, members: group.members.filter((node) => !model.scene.homeOf(node)) }))
        .filter(({ members }, index) => members.length >= Math.min(4, found[index].members.length));
      if (suggestions.length === 0)
        return isAsked ? store.report('There are no more clusters to suggest.') : undefined;
      store.setInteraction({ suggestions });
      const acceptAll = (): void => store.edit(() => model.clusterAll(store.interaction.suggestions ?? []));
      store.surroundings.notices.show({
        topic: 'suggestions',
        text: `${counted(suggestions.length, options.groups ? 'group' : 'suggested cluster')}${options.groups ? ' in the file' : ''}. Click an outline to accept it.`,
        actions: {
          ...(suggestions.length <= MAX_ACCEPTED_AT_ONCE && { 'Accept all': acceptAll }),
          'Lay out afresh': () => this.findClusters(options),
          Hide: () => store.setInteraction({ suggestions: undefined }),
        },
      });
    });
  }

  #onModel(perform: (model: Model, work: Work) => Promise<void>): void {
    const store = this.#store;
    // New data may be on its way, and the model is then the one that it brings.
    if (store.editable)
      void this.attempt(this.run(async (work) => store.model && perform(store.model, work)));
  }

  /** Tells the user if work that they asked for fails. */
  attempt(work: Promise<unknown>): Promise<unknown> {
    return work.catch((error: unknown) => isAbort(error) || this.#store.report(messageOf(error), true));
  }
}
