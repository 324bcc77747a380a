import type { Box } from '../diagram/geometry.js';
import type { Stage } from '../interact/stage.js';
import { h } from './dom.js';
import type { Slots } from './panels/context.js';

/** A viewer under this width is a phone's or a tile's. The style sheets' container queries use the same number. */
export const NARROW_WIDTH = 540;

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
  readonly #free = h('div', { class: 'free' });
  /** The picture's cell. A panel that is put in here borrows from it, without the picture being fitted again. */
  readonly room = h('div', { class: 'room' }, this.#free);
  readonly element = h(
    'div',
    { class: 'frame' },
    this.slots.header,
    this.slots.side,
    this.room,
    this.slots.footer,
  );
  readonly #stage: Stage;
  /** The sizes that the camera last allowed for. */
  #measured = '';

  constructor(stage: Stage, signal: AbortSignal) {
    this.#stage = stage;
    stage.navigator.freeArea = () => this.#freeArea();
    const observer = new ResizeObserver(() => this.measure());
    observer.observe(stage.surface);
    observer.observe(this.room);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  /** Tells the camera of a change of size, if there was one. A fitted picture is then fitted again. */
  measure(): void {
    const { surface, navigator } = this.#stage;
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = this.room;
    const { clientWidth, clientHeight } = surface;
    const sizes = [clientWidth, clientHeight, offsetLeft, offsetTop, offsetWidth, offsetHeight].join();
    if (sizes === this.#measured) return;
    this.#measured = sizes;
    navigator.resize(clientWidth, clientHeight);
  }

  #freeArea(): Box {
    const { offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight } = this.#free;
    return { left, top, right: left + offsetWidth, bottom: top + offsetHeight };
  }
}
