import type { Change } from '../../state/change.js';
import { h } from '../../ui/dom.js';
import { textField, whenLeft } from '../../ui/editing.js';
import type { Host } from '../../ui/feature.js';

const LINES = {
  title: { label: 'Title', placeholder: 'Add a title' },
  subtitle: { label: 'Subtitle', placeholder: 'Add a subtitle' },
  source: { label: 'Source line', placeholder: 'Add a source, such as “Source: our survey, 2024”' },
};
type Line = keyof typeof LINES;
const NAMES = Object.keys(LINES) as Line[];

/** The title and subtitle above the picture and the source under it. A click on one turns all three into fields. */
export class Words {
  readonly #host: Host;
  readonly #lines: Record<Line, HTMLElement> = {
    title: h('h2', { class: 'title', dir: 'auto' }),
    subtitle: h('p', { class: 'subtitle', dir: 'auto' }),
    source: h('p', { class: 'source', dir: 'auto' }),
  };
  readonly #head = h('div', { class: 'words' }, this.#lines.title, this.#lines.subtitle);
  readonly #foot = h('div', { class: 'words' }, this.#lines.source);
  #editing?: AbortController;
  #shown = '';
  /** Counts the pictures shown. What was being typed for one is not written into the next. */
  #picture = 0;

  constructor(host: Host) {
    const { slots } = host;
    this.#host = host;
    slots.header.prepend(this.#head);
    slots.footer.append(this.#foot);
    // The source is far from the subtitle in the page's order, with all the picture's controls between.
    for (const [from, to, isBack] of [
      ['subtitle', 'source', false],
      ['source', 'subtitle', true],
    ] as const)
      this.#lines[from].addEventListener('keydown', (event) => {
        if (!this.#editing || event.key !== 'Tab' || event.shiftKey !== isBack) return;
        event.preventDefault();
        this.#focus(to);
      });
  }

  update({ has }: Change): void {
    if (has('open', 'focus')) this.#picture++;
    if (this.#editing && (has('open', 'focus') || this.#host.store.isReadOnly)) this.#finish();
    else if (has('display', 'mode')) this.#show();
  }

  destroy(): void {
    this.#editing?.abort();
  }

  edit(first: Line): void {
    const { store } = this.#host;
    const picture = this.#picture;
    if (!store.editable) return;
    if (!this.#editing) {
      this.#editing = new AbortController();
      whenLeft([this.#head, this.#foot], () => this.#finish(), this.#editing.signal);
      for (const name of NAMES) {
        const read = (): string => store.display[name];
        const write = (text: string): unknown =>
          this.#picture === picture && store.editDisplay({ [name]: text });
        const { input } = textField({ ...LINES[name], read, write }, () => {
          this.#finish();
          this.#focus(name);
        });
        this.#lines[name].replaceChildren(input);
      }
      this.#reveal();
    }
    this.#focus(first);
  }

  #focus(name: Line): void {
    const control = this.#lines[name].querySelector<HTMLElement>('input, button');
    (control ?? this.#host.stage.surface).focus({ preventScroll: true });
  }

  #finish(): void {
    // A tap on the picture may leave the focus in a field, whose text is written as it loses that.
    for (const name of NAMES) this.#lines[name].querySelector('input')?.blur();
    this.#editing?.abort();
    this.#editing = undefined;
    this.#shown = '';
    this.#show();
  }

  #show(): void {
    const { display, isReadOnly } = this.#host.store;
    const content = JSON.stringify([isReadOnly, NAMES.map((name) => display[name])]);
    if (this.#editing || content === this.#shown) return;
    this.#shown = content;
    for (const name of NAMES) {
      const text = display[name].trim();
      const title = `Edit the ${LINES[name].label.toLowerCase()}`;
      const words = h('span', {}, text);
      const shown = isReadOnly
        ? words
        : h('button', { type: 'button', title, onclick: () => this.edit(name) }, words);
      this.#lines[name].replaceChildren(...(text ? [shown] : []));
    }
    this.#reveal();
  }

  #reveal(): void {
    for (const line of Object.values(this.#lines)) line.hidden = !line.firstChild;
    for (const block of [this.#head, this.#foot]) {
      block.hidden = !block.querySelector('input, span');
      block.classList.toggle('editing', this.#editing !== undefined);
    }
  }
}
