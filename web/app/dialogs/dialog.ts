import { h, refill } from '../../ui/dom.js';
import { button, iconButton } from '../../ui/widgets.js';
import { messageOf } from '../../message.js';

type Child = Parameters<typeof h>[2];

export interface Progress {
  signal: AbortSignal;
  onProgress: (share: number) => void;
  say: (text: string) => void;
}

export const note = (...children: Child[]): HTMLElement => h('p', { class: 'muted' }, ...children);

export const link = (href: string, text: string): HTMLElement =>
  h('a', { href, target: '_blank', rel: 'noreferrer' }, text);

/** A modal dialog. Closing it ends whatever it is doing. */
export class Dialog {
  readonly closed: Promise<unknown>;
  readonly #element: HTMLDialogElement;
  readonly #body = h('div', { class: 'body' });
  readonly #status = h('div', { class: 'status', role: 'status' });
  readonly #problem = h('p', { class: 'problem', role: 'alert', hidden: true });
  readonly #actions = h('div', { class: 'actions' });
  /** Turns a problem's message into what is shown. */
  readonly #word: (message: string) => Child[];
  #submit?: HTMLButtonElement;
  #running?: AbortController;

  constructor(title: string, { isWide = false, word = (message: string): Child[] => [message] } = {}) {
    this.#word = word;
    const head = h(
      'div',
      { class: 'head' },
      h('h2', { id: 'dialog-title' }, title),
      iconButton('close', 'Close', () => this.close()),
    );
    const onsubmit = (event: Event): void => event.preventDefault();
    const form = h('form', { onsubmit }, head, this.#body, this.#problem, this.#status, this.#actions);
    const properties = { class: isWide ? 'card broad' : 'card', 'aria-labelledby': 'dialog-title' };
    this.#element = h('dialog', properties, form);
    this.closed = new Promise((resolve) => this.#element.addEventListener('close', resolve));
    this.#element.addEventListener('close', () => {
      this.#running?.abort();
      this.#element.remove();
    });
    // A second click, while the first one's code was still loading, must not stack two.
    document.querySelector('dialog')?.close();
    document.body.appendChild(this.#element).showModal();
  }

  get hasProblem(): boolean {
    return !this.#problem.hidden;
  }

  fill(...children: Child[]): void {
    refill(this.#body, ...children);
  }

  /** The last action is the main one, which Enter also takes. */
  offer(actions: Record<string, () => unknown>): HTMLButtonElement {
    const buttons = Object.entries(actions).map(([label, act], index, { length }) =>
      button(label, () => void (this.#running ?? act()), { primary: index === length - 1 }),
    );
    this.#submit = Object.assign(buttons[buttons.length - 1], { type: 'submit' });
    this.#actions.replaceChildren(...buttons);
    return this.#submit;
  }

  complain(problem?: unknown): void {
    this.#problem.hidden = problem === undefined;
    refill(this.#problem, ...(problem === undefined ? [] : this.#word(messageOf(problem))));
  }

  /** Does long work, with progress and a way to cancel. Gives nothing if it is cancelled, or fails and says why. */
  async run<Result>(
    text: string,
    work: (progress: Progress) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.#running?.abort();
    const running = (this.#running = new AbortController());
    const { signal } = running;
    const [words, bar] = [h('p', {}, text), h('progress', { max: 1, 'aria-label': 'Progress' })];
    const cancel = button('Cancel', () => running.abort());
    this.complain();
    this.#status.replaceChildren(words, bar, cancel);
    this.#submit?.setAttribute('aria-disabled', 'true');
    try {
      const say = (news: string): unknown => (words.textContent = news);
      const result = await work({ signal, onProgress: (share) => (bar.value = share), say });
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (!signal.aborted) this.complain(error);
      return undefined;
    } finally {
      if (this.#running === running) this.#rest(document.activeElement === cancel);
    }
  }

  close(): void {
    this.#element.close();
  }

  #rest(hadFocus: boolean): void {
    this.#running = undefined;
    this.#status.replaceChildren();
    this.#submit?.removeAttribute('aria-disabled');
    if (hadFocus) this.#submit?.focus();
  }
}
