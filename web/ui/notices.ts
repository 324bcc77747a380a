import type { Messages, Notice } from '../state/surroundings.js';
import { h, refill } from './dom.js';
import { button, iconButton } from './widgets.js';

const BRIEF_MS = 6000;

/** Messages under the picture, and the progress of long work. One that asks nothing of the user goes by itself. */
export class Notices implements Messages {
  readonly element = h('div', { class: 'notices', 'aria-live': 'polite' });
  readonly #shown = new Map<string, { card: HTMLElement; timer?: ReturnType<typeof setTimeout> }>();

  show({ topic, text, actions = {}, isError = false }: Notice): void {
    const buttons = Object.entries(actions).map(([label, act]) =>
      button(label, () => {
        this.dismiss(topic);
        act();
      }),
    );
    const close = iconButton('close', 'Dismiss', () => this.dismiss(topic));
    const isBrief = !isError && buttons.length === 0;
    const card = h(
      'div',
      {
        class: `notice card${isError ? ' error' : isBrief ? ' passing' : ''}`,
        role: isError ? 'alert' : undefined,
      },
      h('p', {}, text),
      ...buttons,
      close,
    );
    this.#add(
      topic,
      card,
      isBrief ? setTimeout(() => this.dismiss(topic), BRIEF_MS + 30 * text.length) : undefined,
    );
  }

  showProgress(cancel: () => void, topic = 'progress'): (text: string, share?: number) => void {
    const [words, bar] = [h('p'), h('progress', { max: 1, 'aria-label': 'Progress' })];
    this.#add(topic, h('div', { class: 'notice card progress' }, words, bar, button('Cancel', cancel)));
    return (text, share) => {
      if (words.textContent !== text) refill(words, text);
      if (share === undefined) bar.removeAttribute('value');
      // In steps of a few pixels, since each costs the browser a frame, on a core that the work needs.
      else if (Math.abs(share - bar.position) >= 0.02) bar.value = share;
    };
  }

  dismiss(...topics: string[]): void {
    for (const topic of topics) {
      clearTimeout(this.#shown.get(topic)?.timer);
      this.#shown.get(topic)?.card.remove();
      this.#shown.delete(topic);
    }
  }

  clear(): void {
    this.dismiss(...this.#shown.keys());
  }

  #add(topic: string, card: HTMLElement, timer?: ReturnType<typeof setTimeout>): void {
    this.dismiss(topic);
    this.#shown.set(topic, { card: this.element.appendChild(card), timer });
  }
}
