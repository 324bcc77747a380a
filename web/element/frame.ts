import type { Box } from '../diagram/geometry.js';
import type { Stage } from '../interact/stage.js';
import { h } from '../ui/dom.js';
import { onDemand } from './on-demand.js';
import type { Slots } from '../ui/feature.js';

/** A viewer under this width is a phone's or a tile's. The style sheets' container queries use the same number. */
export const NARROW_WIDTH = 540;
/** A fit's margin takes up this much, so that a legend whose counts change by a digit moves nothing. */
const SLACK = 12;

/**
 * Lays out all that stands round the picture. The style sheet places it, and the picture is fitted into the cell that
 * is left, so no panel needs a rule here.
 */
export class Frame {
  readonly slots: Slots = {
    header: h('div', { class: 'slot header' }),
    side: h('div', { class: 'slot side' }),
    footer: h('div', { class: 'slot footer' }),
  };
  /** What those panels leave of the picture's cell. */
  readonly free = h('div', { class: 'free' });
  /** The picture's cell. A panel that is put in here borrows from it, without the picture being fitted again. */
  readonly room = h('div', { class: 'room' }, this.free);
  readonly element = h(
    'div',
    { class: 'frame' },
    this.slots.header,
    this.slots.side,
    this.room,
    this.slots.footer,
  );
  readonly #stage: Stage;
  readonly #root: HTMLElement;
  readonly #observer: ResizeObserver;
  /** The room's place and size when the camera last allowed for them. */
  #measured = [0, 0, 0, 0];
  /** The viewer's size when the user last touched this picture. */
  #touchedAt?: string;

  constructor(stage: Stage, root: HTMLElement, signal: AbortSignal) {
    this.#stage = stage;
    this.#root = root;
    stage.navigator.freeArea = () => this.#freeArea();
    let keeper: Promise<(() => Promise<void>) | void> | undefined;
    const giveWay = async (): Promise<void> => {
      if (stage.interaction.selection)
        keeper ??= onDemand(
          stage,
          import('../features/in-sight/index.js').then(({ keepInSight }) => keepInSight(stage, root)),
        );
      await (
        await keeper
      )?.();
    };
    this.#observer = new ResizeObserver(() => {
      this.measure();
      void giveWay();
    });
    for (const element of [stage.surface, this.room, this.free]) this.#observer.observe(element);
    for (const type of ['pointerdown', 'keydown'])
      root.addEventListener(type, () => (this.#touchedAt = this.#size), { capture: true });
    stage.watch(['model'], () => (this.#touchedAt = undefined));
    stage.watch(['selection'], () => void giveWay());
    signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** Puts the dock at the bottom. Its sheets lie over the picture while they are open. */
  addDock(dock: HTMLElement): void {
    this.element.append(dock);
    for (const sheet of dock.querySelectorAll('.sheet')) this.#observer.observe(sheet);
  }

  /** Tells the camera of a change of size, if there was one. A fitted picture is then fitted again. */
  measure(): void {
    const { surface, navigator, viewport } = this.#stage;
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = this.room;
    const { clientWidth, clientHeight } = surface;
    if (clientWidth === 0) return;
    this.element.style.setProperty('--room-left', `${offsetLeft}px`);
    this.element.style.setProperty('--room-height', `${offsetHeight}px`);
    const room = [offsetLeft, offsetTop, offsetWidth, offsetHeight];
    const isResized = clientWidth !== viewport.camera.width || clientHeight !== viewport.camera.height;
    if (!isResized && room.every((size, index) => Math.abs(size - this.#measured[index]) < SLACK)) return;
    this.#measured = room;
    navigator.resize(clientWidth, clientHeight);
    // A picture is turned to suit the legend and captions that it opens with, but never for a panel that its user opens.
    if (this.#touchedAt === this.#size) return;
    const isTall = this.#root.clientHeight > this.#root.clientWidth;
    this.#stage.setWindow({ width: offsetWidth, height: isTall ? offsetHeight : 0 });
  }

  get #size(): string {
    return `${this.#root.clientWidth} ${this.#root.clientHeight}`;
  }

  #freeArea(): Box {
    const { offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight } = this.free;
    return { left, top, right: left + offsetWidth, bottom: top + offsetHeight };
  }
}
