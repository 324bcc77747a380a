import { autoCluster, layOut, setLinks, suggestClusters } from '../diagram/model/automatic.js';
import { backboneOf } from '../diagram/network/backbone.js';
import { isStoppedByEdit } from '../diagram/errors.js';
import { clamp } from '../diagram/geometry.js';
import type { Model } from '../diagram/model/model.js';
import type { Network } from '../diagram/network/network.js';
import type { AutoClusterOptions, LinkStyle } from '../diagram/types.js';
import { edit } from '../ui/actions.js';
import type { Stage } from '../interact/stage.js';
import { messageOf } from '../message.js';
import { counted } from '../numbers.js';
import { h } from '../ui/dom.js';
import type { Notices } from '../ui/notices.js';

const PREVIEW_FROM_NODES = 1000;
const MAX_ACCEPTED_AT_ONCE = 100;

export interface Work {
  signal: AbortSignal;
  /** Names the step under way, and gives the function that takes its progress. */
  step(this: void, text: string): (share: number) => void;
  /** Covers the picture with a layout's early positions. */
  showPreview(this: void, network: Network, positions: Float64Array): void;
}

/** Long work on a stage: one at a time, with progress, an early picture and a way to cancel. */
export class Tasks {
  readonly #stage: Stage;
  readonly #notices: Notices;
  #running?: AbortController;
  /** The style of links that the host asks for. */
  links: LinkStyle = 'auto';
  /** The style that was last chosen for a picture, which wins over the host's when clusters are found again. */
  readonly #chosenLinks = new WeakMap<Model, LinkStyle>();

  constructor(stage: Stage, notices: Notices) {
    this.#stage = stage;
    this.#notices = notices;
  }

  /** Rejects with an AbortError if the user cancels, or other work takes over. The picture then stays as it was. */
  async run<Result>(perform: (work: Work) => Promise<Result>): Promise<Result> {
    this.cancel();
    const stage = this.#stage;
    const running = (this.#running = new AbortController());
    const show = this.#notices.showProgress(() => running.abort());
    const step = (text: string): ((share: number) => void) => {
      show(text);
      return (share) => show(text, share);
    };
    const preview = h('canvas', { class: 'preview' });
    let isOver = false;
    const showPreview: Work['showPreview'] = (network, positions) =>
      // The layout goes on without it, so a failure to load is not worth a message.
      void import('../features/preview/index.js').then(
        ({ drawPreview }) => {
          if (isOver) return;
          stage.surface.after(preview);
          drawPreview(preview, stage, network, positions);
        },
        () => {},
      );
    stage.setMode({ isBusy: true });
    try {
      return await perform({ signal: running.signal, step, showPreview });
    } catch (error) {
      if (isStoppedByEdit(error) && this.#running === running) stage.report(messageOf(error));
      throw error;
    } finally {
      if (this.#running === running) {
        this.#running = undefined;
        this.#notices.dismiss('progress');
        stage.setMode({ isBusy: false });
      }
      isOver = true;
      // It stays until the picture under it is whole.
      if (preview.isConnected) void stage.painter.settled().then(() => preview.remove());
    }
  }

  cancel(): void {
    this.#running?.abort();
  }

  /** Options for a layout of a model, shown or not yet, that fits the stage and reports to it. */
  layoutOptions(
    model: Model,
    { signal, step, showPreview }: Work,
    text: string,
  ): Parameters<typeof autoCluster>[1] {
    const stage = this.#stage;
    const { width, height } = stage.viewport.camera;
    const { left, top, right, bottom } = stage.navigator.freeArea(width, height);
    const onPreview = (positions: Float64Array): void => {
      if (model.network.nodeCount >= PREVIEW_FROM_NODES) showPreview(model.network, positions);
    };
    // In steps, so that nearly equal windows give the same picture.
    const aspect =
      width > 0 ? clamp(Math.round((5 * (right - left)) / Math.max(1, bottom - top)) / 5, 0.4, 3) : undefined;
    const links = this.#chosenLinks.get(model) ?? this.links;
    return { links, signal, aspect, onPreview, onProgress: step(text) };
  }

  findClusters(options: AutoClusterOptions = {}): void {
    this.#onModel(async (model, work) => {
      await autoCluster(model, {
        weightBy: this.#stage.display.weightBy,
        ...options,
        ...this.layoutOptions(model, work, 'Finding clusters'),
      });
      if (model.scene.clusters.size === 0)
        this.#stage.report(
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
    this.#chosenLinks.set(model, style);
    return setLinks(model, style, { signal, onProgress: step('Drawing links') });
  }

  chooseLinks(style: LinkStyle): void {
    this.#onModel((model, work) => this.restyle(model, style, work));
  }

  /** Outlines the clusters that could be made where the nodes stand. */
  suggest(options: AutoClusterOptions = {}, { isAsked = true } = {}): void {
    const stage = this.#stage;
    this.#onModel(async (model, { signal, step }) => {
      const found = await suggestClusters(model, {
        weightBy: stage.display.weightBy,
        ...options,
        signal,
        onProgress: step('Finding clusters'),
      });
      const suggestions = found
        .map((group) => ({ ...group, members: group.members.filter((node) => !model.scene.homeOf(node)) }))
        .filter(({ members }, index) => members.length >= Math.min(4, found[index].members.length));
      if (suggestions.length === 0)
        return isAsked ? stage.report('There are no more clusters to suggest.') : undefined;
      stage.setInteraction({ suggestions });
      const acceptAll = (): void => edit(stage, () => model.clusterAll(stage.interaction.suggestions ?? []));
      this.#notices.show({
        topic: 'suggestions',
        text: `${counted(suggestions.length, options.groups ? 'group' : 'suggested cluster')}${options.groups ? ' in the file' : ''}. Click an outline to accept it.`,
        actions: {
          ...(suggestions.length <= MAX_ACCEPTED_AT_ONCE && { 'Accept all': acceptAll }),
          'Lay out afresh': () => this.findClusters(options),
          Hide: () => stage.setInteraction({ suggestions: undefined }),
        },
      });
    });
  }

  #onModel(perform: (model: Model, work: Work) => Promise<void>): void {
    const model = this.#stage.editable;
    if (!model) return;
    this.run((work) => perform(model, work)).catch(
      (error: unknown) => isAbort(error) || this.#stage.report(messageOf(error), true),
    );
  }
}

export const isAbort = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'AbortError';
