// The legend with a field for each heading and name, and a palette for each category's colour.
import { legendOf, type LegendSection } from '../../render/keys/legend.js';
import { titleIn } from '../../state/scope/words.js';
import { legendNameOf } from '../../state/settings/values.js';
import { h, refill } from '../../ui/dom.js';
import { textField, whenLeft } from '../../ui/editing.js';
import type { Host } from '../../ui/feature.js';
import { button } from '../../ui/widgets.js';
import css from './editor.css';

/** Of middle lightness, so that each stands out on light and on dark. */
const COLORS = {
  Red: '#d62f2f',
  Orange: '#ee7f1b',
  Yellow: '#e0b50f',
  Green: '#2e9e4f',
  Teal: '#0f9d9a',
  Blue: '#2166d1',
  'Light red': '#f29a93',
  Brown: '#96603a',
  Grey: '#9298a3',
  Pink: '#e667b0',
  Purple: '#8a56c9',
  'Light blue': '#86b9f0',
};

/** What the editor is built from. Names and colours may change without it being built again. */
const shapeOf = (sections: LegendSection[]): string =>
  JSON.stringify(
    sections.map(({ key, column, entries }) => [key, column, entries.map(({ value }) => value)]),
  );

export class LegendEditor {
  readonly #host: Host;
  readonly #element: HTMLElement;
  readonly #onClose: (hadFocus: boolean) => void;
  readonly #open = new AbortController();
  readonly #shape: string;
  readonly #updates: (() => void)[] = [];
  #closePalette?: () => void;
  #writes = true;

  /** Fills the legend's element. `first` is the key of the section, and of the entry, whose field gets the focus. */
  constructor(
    host: Host,
    element: HTMLElement,
    first: (string | undefined)[],
    onClose: (hadFocus: boolean) => void,
  ) {
    const { addStyles } = host;
    addStyles(css);
    this.#host = host;
    this.#element = element;
    this.#onClose = onClose;
    const sections = this.#sections();
    this.#shape = shapeOf(sections);
    const parts = sections.filter(({ heading }) => heading).map((section) => this.#section(section));
    const form = h(
      'div',
      { class: 'legend-editor' },
      ...parts,
      button('Done', () => this.close()),
    );
    form.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      if (this.#closePalette) this.#closePalette();
      else this.close();
    });
    refill(element, form);
    this.update();
    whenLeft([element], () => this.close(), this.#open.signal);
    const inputs = [...form.querySelectorAll<HTMLInputElement>('[type=text]')];
    const input = inputs.find(({ dataset }) => dataset.field === first.join()) ?? inputs[0];
    input.focus();
    input.select();
  }

  /** Follows a change of the display, such as undo. */
  update(): void {
    if (this.#host.store.isReadOnly || shapeOf(this.#sections()) !== this.#shape) this.close();
    else for (const update of this.#updates) update();
  }

  /** A field is written as it loses the focus, unless another picture is now in view. */
  close({ writes = true } = {}): void {
    if (this.#open.signal.aborted) return;
    this.#writes = writes;
    this.#open.abort();
    const focused = this.#element.querySelector<HTMLElement>(':focus');
    focused?.blur();
    this.#onClose(focused !== null);
  }

  #sections(): LegendSection[] {
    return this.#host.stage.encoding ? legendOf(this.#host.stage.encoding) : [];
  }

  #section({ key, column, entries }: LegendSection): HTMLElement {
    const rows = entries.flatMap(({ key: entry, value }) =>
      value === undefined
        ? []
        : h(
            'div',
            { class: 'entry' },
            ...this.#color(key, column, value, this.#name([key, entry], column, value)),
          ),
    );
    return h('div', { class: 'section' }, this.#name([key, undefined], column), ...rows);
  }

  /** An empty field gives the name from the data back. */
  #name(field: (string | undefined)[], by: string, value?: string): HTMLElement {
    const { store } = this.#host;

    const plain = value ?? (store.scope ? titleIn(store.scope, by) : by);
    const isOwn = (name: { by: string; value?: string }): boolean => name.by === by && name.value === value;
    const read = (): string => legendNameOf(store.display.legendNames, by, value) || plain;
    const write = (text: string): void => {
      const own = text && text !== plain ? [{ by, value, text }] : [];
      const others = store.display.legendNames.filter((name) => !isOwn(name));
      if (this.#writes && (text || plain) !== read()) store.editDisplay({ legendNames: [...others, ...own] });
    };
    const label = value === undefined ? `Heading for ${plain}` : `Name of ${plain}`;
    const { input, reset } = textField({ label, placeholder: plain, read, write }, () => this.close());
    // A name is short, and is replaced more often than added to.
    input.addEventListener('focus', () => input.select());
    input.dataset.field = field.join();
    this.#updates.push(() => input.matches(':focus') || reset());
    return input;
  }

  /** A row's swatch and name, and the palette that the swatch opens under them. */
  #color(section: string, by: string, value: string, name: HTMLElement): HTMLElement[] {
    const { store } = this.#host;
    const present = (): string =>
      this.#sections()
        .find(({ key }) => key === section)
        ?.entries.find((entry) => entry.value === value)?.color ?? '';
    const paint = (color?: string): void => {
      const others = store.display.valueColors.filter((each) => each.by !== by || each.value !== value);
      if (color || others.length < store.display.valueColors.length)
        store.editDisplay({ valueColors: [...others, ...(color ? [{ by, value, color }] : [])] });
      close();
    };
    const palette = h('div', { class: 'palette', role: 'group', 'aria-label': 'Colours', hidden: true });
    const setOpen = (isOpen: boolean): void => {
      palette.hidden = !isOpen;
      trigger.setAttribute('aria-expanded', String(isOpen));
      this.#closePalette = isOpen ? close : undefined;
    };
    const close = (): void => {
      trigger.focus();
      setOpen(false);
    };
    const open = (): void => {
      this.#closePalette?.();
      const color = present();
      const choices = Object.entries(COLORS).map(([label, each]) => {
        const choice = well({ 'aria-label': label, title: label, 'aria-pressed': each === color }, () =>
          paint(each),
        );
        choice.style.setProperty('--color', each);
        return choice;
      });
      const any: HTMLInputElement = h('input', {
        type: 'color',
        value: /^#[\da-f]{6}$/i.test(color) ? color : undefined,
        onchange: () => paint(any.value),
      });
      const reset = h('button', { type: 'button', class: 'link', onclick: () => paint() }, 'Automatic');
      palette.replaceChildren(
        ...choices,
        h('div', { class: 'more' }, h('label', {}, any, 'Any colour'), reset),
      );
      setOpen(true);
      trigger.focus();
    };
    const trigger = well(
      { 'aria-label': `Colour of ${value}`, title: 'Change the colour', 'aria-expanded': false },
      () => (palette.hidden ? open() : close()),
    );
    this.#updates.push(() => trigger.style.setProperty('--color', present()));
    return [trigger, name, palette];
  }
}

const well = (properties: Record<string, string | boolean>, onclick: () => void): HTMLElement =>
  h('button', { type: 'button', class: 'well', ...properties, onclick });
