import type { Box } from '../diagram/geometry.js';
import type { Stage } from '../interact/stage.js';
import type { Change } from '../state/change.js';
import { h } from '../ui/dom.js';
import type { Slots } from '../ui/feature.js';

/** A fit's margin takes up this much, so that a legend whose counts change by a digit moves nothing. */
const SLACK = 12;

const div = (name: string, ...children: HTMLElement[]): HTMLElement => h('div', { class: name }, ...children);

/** The slots round the picture, in `root`. The style sheet places them, so no panel needs a rule here. */
export function slotsIn(root: HTMLElement): Slots {
  const [header, side, footer] = ['header', 'side', 'footer'].map((name) => div(`slot ${name}`));
  const [tools, menus, history, view] = ['group edits', 'group', 'group edits', 'group'].map((name) =>
    div(name),
  );
  const properties = { class: 'toolbar card', role: 'group', 'aria-label': 'Network tools' };
  const toolbar = h('div', properties, tools, menus, history, view);
  const [free, messages] = [div('free'), div('messages')];
  const [room, status] = [div('room', free), div('status', messages)];
  root.append(div('frame', header, side, room, footer, div('dock', status, toolbar)));
  return { root, header, footer, side, room, free, status, messages, toolbar, tools, menus, history, view };
}

export function boxOfSlot({ offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight }: HTMLElement): Box {
  return { left, top, right: left + offsetWidth, bottom: top + offsetHeight };
}

/** Keeps the picture fitted into the cell that the slots leave. */
export class Room {
  readonly #stage: Stage;
  readonly #slots: Slots;
  readonly #observer = new ResizeObserver(() => this.measure());
  /** The room's place and size when the camera last allowed for them. */
  #measured = [0, 0, 0, 0];
  /** The viewer's size when the user last touched this picture. */
  #touchedAt?: string;

  constructor(stage: Stage, slots: Slots) {
    this.#stage = stage;
    this.#slots = slots;
    for (const element of [stage.surface, slots.room]) this.#observer.observe(element);
    for (const type of ['pointerdown', 'keydown'])
      slots.root.addEventListener(type, () => (this.#touchedAt = this.#size), { capture: true });
  }

  update({ has }: Change): void {
    if (has('open', 'focus')) this.#touchedAt = undefined;
  }

  destroy(): void {
    this.#observer.disconnect();
  }

  /** Tells the camera of a change of size, if there was one. A fitted picture is then fitted again. */
  measure(): void {
    const { surface, navigator, viewport } = this.#stage;
    const { root } = this.#slots;
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight, parentElement } = this.#slots.room;
    const { clientWidth, clientHeight } = surface;
    if (clientWidth === 0) return;
    parentElement?.style.setProperty('--room-left', `${offsetLeft}px`);
    parentElement?.style.setProperty('--room-height', `${offsetHeight}px`);
    const room = [offsetLeft, offsetTop, offsetWidth, offsetHeight];
    const isResized = clientWidth !== viewport.camera.width || clientHeight !== viewport.camera.height;
    if (!isResized && room.every((size, index) => Math.abs(size - this.#measured[index]) < SLACK)) return;
    this.#measured = room;
    navigator.resize(clientWidth, clientHeight);
    // A picture is turned to suit the legend and captions that it opens with, but never for a panel that its user opens.
    if (this.#touchedAt === this.#size) return;
    const isTall = root.clientHeight > root.clientWidth;
    this.#stage.setWindow({ width: offsetWidth, height: isTall ? offsetHeight : 0 });
  }

  get #size(): string {
    return `${this.#slots.root.clientWidth} ${this.#slots.root.clientHeight}`;
  }
}
