import type { Model } from '../diagram/model/model.js';
import { parts } from '../diagram/network/part.js';
import { isSame } from '../formats/shared/values.js';
import type { Stage } from '../interact/stage.js';
import type { Display } from '../state/settings.js';
import { pickedOf } from '../state/interaction/picked.js';
import type { ChordLinkEventMap, Picked } from './types.js';

export type Emit = <Type extends keyof ChordLinkEventMap>(
  type: Type,
  detail: ChordLinkEventMap[Type]['detail'],
) => void;

const wholeOf = (model?: Model): object | undefined => model && (parts.get(model.network)?.whole ?? model);

/**
 * Turns a stage's changes into events. They wait for a microtask, so that a listener sees a finished state,
 * may edit it, and hears nothing of what was changed and changed back on the way.
 */
export class Relay {
  readonly emit: Emit;
  readonly #stage: Stage;
  readonly #told: Record<'hover' | 'selection', string>;
  #shown: { model?: Model; display: Display };
  #isEdited = false;
  #isDue = false;

  constructor(stage: Stage, emit: Emit) {
    this.#stage = stage;
    this.emit = emit;
    this.#shown = { display: stage.display };
    const nothing = JSON.stringify(pickedOf(undefined, undefined));
    this.#told = { hover: nothing, selection: nothing };
    stage.watch(['scene'], () => (this.#isEdited = true));
    stage.watch(['hover', 'selection', 'scene', 'display'], () => {
      if (!this.#isDue) queueMicrotask(() => this.#flush());
      this.#isDue = true;
    });
  }

  /** The host made the present selection, and need not be told. */
  acceptSelection(): void {
    this.#news('selection');
  }

  #news(topic: 'hover' | 'selection'): Picked | undefined {
    const picked = pickedOf(this.#stage.encoding, this.#stage.interaction[topic]);
    const before = this.#told[topic];
    this.#told[topic] = JSON.stringify(picked);
    return before === this.#told[topic] ? undefined : picked;
  }

  #flush(): void {
    const { model, display } = this.#stage;
    const [before, isEdited] = [this.#shown, this.#isEdited];
    this.#shown = { model, display };
    this.#isDue = this.#isEdited = false;
    if (model && wholeOf(model) !== wholeOf(before.model)) this.emit('chordlink-change', { cause: 'open' });
    else if (model) {
      if (model !== before.model) this.emit('chordlink-change', { cause: 'focus' });
      else if (isEdited) this.emit('chordlink-change', { cause: 'edit' });
      // Compared by value, or a host that sets `display` on each change would loop.
      if (!isSame(display, before.display)) this.emit('chordlink-change', { cause: 'display' });
    }
    const selection = this.#news('selection');
    if (selection) this.emit('chordlink-select', selection);
    const hover = this.#news('hover');
    if (hover) this.emit('chordlink-hover', hover);
  }
}
