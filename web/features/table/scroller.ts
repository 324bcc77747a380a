// Keeps elements for only those rows of a long list that are in view.
import { clamp } from '../../diagram/geometry.js';
import { h, usesTouch } from '../../ui/dom.js';

/** Firefox drops a height above 17.8 million pixels. A longer list passes more than a pixel for each one scrolled. */
const MAX_HEIGHT = 8e6;
/** Rows beyond each end of the view, which a quick scroll shows before the script hears of it. */
const SPARE_ROWS = 8;

export class Scroller {
  readonly body = h('div', { class: 'grid-body', role: 'rowgroup' });
  /** By place in the list. */
  readonly rows = new Map<number, HTMLElement>();
  readonly rowHeight = usesTouch() ? 36 : 26;
  readonly #view: HTMLElement;
  readonly #fill: (row: HTMLElement, place: number) => void;
  #count = 0;

  /** `view` scrolls, and holds a head of one row's height above `body`. */
  constructor(view: HTMLElement, fill: (row: HTMLElement, place: number) => void) {
    this.#view = view;
    this.#fill = fill;
    view.style.setProperty('--row-height', `${this.rowHeight}px`);
  }

  get rowsInView(): number {
    return Math.max(1, Math.floor(this.#height / this.rowHeight));
  }

  get #height(): number {
    return Math.max(0, this.#view.clientHeight - this.rowHeight);
  }

  /** Pixels of the list for each pixel scrolled. */
  get #gearing(): number {
    const whole = this.#count * this.rowHeight;
    return whole > MAX_HEIGHT ? (whole - this.#height) / (MAX_HEIGHT - this.#height) : 1;
  }

  /** Fills all rows again. Their elements stay, so that a click outlasts a change of the data. */
  reset(count: number): void {
    this.#count = count;
    this.body.style.height = `${Math.min(MAX_HEIGHT, count * this.rowHeight)}px`;
    this.update(true);
  }

  update(refills = false): void {
    const { rows, rowHeight } = this;
    const { scrollTop } = this.#view;
    const top = scrollTop * this.#gearing;
    const first = Math.max(0, Math.floor(top / rowHeight) - SPARE_ROWS);
    const end = Math.min(this.#count, Math.ceil((top + this.#height) / rowHeight) + SPARE_ROWS);
    const spare: HTMLElement[] = [];
    for (const [place, row] of rows) {
      if (place >= first && place < end) continue;
      rows.delete(place);
      row.remove();
      spare.push(row);
    }
    for (let place = end - 1; place >= first; place--) {
      const kept = rows.get(place);
      const row = kept ?? spare.pop() ?? h('div', { role: 'row' });
      if (!kept || refills) this.#fill(row, place);
      if (!kept) rows.set(place, this.body.insertBefore(row, rows.get(place + 1) ?? null));
      row.style.top = `${Math.round(place * rowHeight - top + scrollTop)}px`;
    }
  }

  /** The places that are wholly in view, from the first to the one after the last. */
  get inView(): [number, number] {
    const top = this.#view.scrollTop * this.#gearing;
    return [Math.ceil(top / this.rowHeight), Math.floor((top + this.#height) / this.rowHeight)];
  }

  /** Scrolls as little as shows a row, or brings it to the middle. */
  reveal(place: number, centres = false): void {
    const gearing = this.#gearing;
    const highest = place * this.rowHeight;
    const lowest = highest + this.rowHeight - this.#height;
    this.#view.scrollTop = centres
      ? (highest + lowest) / 2 / gearing
      : clamp(this.#view.scrollTop, Math.ceil(lowest / gearing), Math.floor(highest / gearing));
    this.update();
  }
}
