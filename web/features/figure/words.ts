import { editDisplay } from '../../ui/actions.js';
import type { Stage } from '../../interact/stage.js';
import { h } from '../../ui/dom.js';
import type { PanelContext } from '../../ui/feature.js';
import { textField, whenLeft } from '../../ui/editing.js';

const LINES = {
  title: { label: 'Title', placeholder: 'Add a title' },
  subtitle: { label: 'Subtitle', placeholder: 'Add a subtitle' },
  source: { label: 'Source line', placeholder: 'Add a source, such as “Source: our survey, 2024”' },
};
type Line = keyof typeof LINES;
const NAMES = Object.keys(LINES) as Line[];

/** The title and subtitle above the picture and the source under it. A click on one turns all three into fields. */
export class Words {
  readonly #stage: Stage;
  readonly #lines: Record<Line, HTMLElement> = {
    title: h('h2', { class: 'title', dir: 'auto' }),
    subtitle: h('p', { class: 'subtitle', dir: 'auto' }),
    source: h('p', { class: 'source', dir: 'auto' }),
  };
  readonly #head = h('div', { class: 'words' }, this.#lines.title, this.#lines.subtitle);
  readonly #foot = h('div', { class: 'words' }, this.#lines.source);
  #editing?: AbortController;
  #shown = '';

  constructor({ stage, slots }: PanelContext) {
    this.#stage = stage;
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
    stage.watch(['model', 'display', 'mode'], (topics) => {
      if (this.#editing && (topics.includes('model') || stage.isReadOnly)) this.#finish();
      else this.#show();
    });
  }

  edit(first: Line): void {
    const stage = this.#stage;
    const model = stage.editable;
    if (!model) return;
    if (!this.#editing) {
      this.#editing = new AbortController();
      whenLeft([this.#head, this.#foot], () => this.#finish(), this.#editing.signal);
      for (const name of NAMES) {
        const read = (): string => stage.display[name];
        const write = (text: string): unknown =>
          stage.model === model && editDisplay(stage, { [name]: text });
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
    (control ?? this.#stage.surface).focus({ preventScroll: true });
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
    const { display, isReadOnly } = this.#stage;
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
