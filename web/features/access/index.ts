import type { Stage } from '../../interact/stage.js';
import { h, usesTouch } from '../../ui/dom.js';
import { NARROW_WIDTH } from '../../element/frame.js';
import { icon } from '../../ui/icons.js';

/** Decides whether the user may edit. A host can forbid it, and on a phone a shared picture is first for reading. */
export class Access {
  /** Goes from reading to editing, and back. */
  readonly button = h(
    'button',
    {
      class: 'tool',
      type: 'button',
      hidden: true,
      onclick: () => this.#update({ isReading: !this.#state.isReading }),
    },
    icon('edit'),
    h('span', {}, 'Edit'),
  );
  readonly #stage: Stage;
  readonly #state = { isLocked: false, isOffered: false, isReading: false };

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** The host's `readonly`. */
  set isLocked(isLocked: boolean) {
    this.#update({ isLocked });
  }

  /** Whether the picture that has just opened came from someone else. A stray touch must not change such a one. */
  set isShared(isShared: boolean) {
    const { width, height } = this.#stage.viewport.camera;
    const side = usesTouch() ? Math.min(width, height) : width;
    const isReading = isShared && side > 0 && side < NARROW_WIDTH;
    this.#update({ isReading, isOffered: isReading });
  }

  #update(changes: { isLocked?: boolean; isOffered?: boolean; isReading?: boolean }): void {
    const { isLocked, isOffered, isReading } = Object.assign(this.#state, changes);
    this.button.hidden = isLocked || !isOffered;
    this.button.setAttribute('aria-pressed', String(!isReading));
    const isReadOnly = isLocked || isReading;
    if (isReadOnly !== this.#stage.isReadOnly) this.#stage.setMode({ isReadOnly });
  }
}
