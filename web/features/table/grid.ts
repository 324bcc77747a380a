// An ARIA grid. The focus stays on the grid itself, which names its active cell, as rows come and go in scrolling.
import { clamp } from '../../diagram/geometry.js';
import type { Table, TableColumn } from '../../export/tables/table-types.js';
import { h } from '../../ui/dom.js';
import { strokeIcon } from '../../ui/icons.js';
import { cellsOf, type Cell } from './cells.js';
import type { RowTest } from './linking.js';
import type { Sort } from './order.js';
import { Scroller } from './scroller.js';

/** The place of the headings, above the first row. */
const HEAD = -1;
const MENU_ICON = 'M10 5h.01M10 10h.01M10 15h.01';
/** In pixels: a generous letter, a cell's padding, and what a heading needs beside its words. */
const [LETTER, PADDING, HEADING_ROOM] = [7.6, 40, 54];
const MAX_WIDTH = 260;
/** Widths are judged from this many rows at the top, and as many from the rest. */
const MEASURED_ROWS = 40;
const NO_TABLE: Table = { columns: [], hidden: new Uint8Array() };
const NO_ROW: RowTest = () => false;

type Keys = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>;

export interface GridActions {
  sort(column: TableColumn): void;
  openMenu(column: TableColumn, heading: HTMLElement): void;
  pick(place: number, keys: Keys): void;
  pickAll(): void;
  point(row: number | undefined): void;
}

export class Grid {
  readonly element: HTMLElement;
  readonly #head = h('div', { class: 'grid-head', role: 'row', 'aria-rowindex': 1 });
  readonly #scroller: Scroller;
  readonly #actions: GridActions;
  /** By column. They only grow, so that sorting and filtering do not shake the table. */
  readonly #widths = new Map<string, number>();
  #table = NO_TABLE;
  #rows: Int32Array = new Int32Array();
  #cells: ((row: number) => Cell)[] = [];
  #headings = '';
  #active = { place: HEAD, column: 0 };
  #marks = { selected: NO_ROW, hovered: NO_ROW };

  constructor(label: string, actions: GridActions) {
    this.#actions = actions;
    const update = (): void => {
      this.#scroller.update();
      this.#showActive();
    };
    this.element = h('div', {
      class: 'grid',
      role: 'grid',
      tabindex: 0,
      'aria-label': label,
      'aria-multiselectable': true,
      'aria-readonly': true,
      onscroll: update,
      onclick: (event: MouseEvent) => this.#click(event),
      oncontextmenu: (event: MouseEvent) => this.#click(event),
      onkeydown: (event: KeyboardEvent) => this.#press(event) && event.preventDefault(),
      onpointerover: (event: PointerEvent) =>
        event.pointerType !== 'touch' && actions.point(this.#rows[this.#cellAt(event)?.place ?? HEAD]),
      onpointerleave: () => actions.point(undefined),
    });
    this.#scroller = new Scroller(this.element, (element, place) => this.#fill(element, place));
    this.element.append(this.#head, this.#scroller.body);
    new ResizeObserver(update).observe(this.element);
  }

  show(table: Table, rows: Int32Array, sort: Sort | undefined): void {
    const { columns, hidden } = table;
    if (table !== this.#table) {
      this.#cells = columns.map((column) => cellsOf(column, hidden.length));
      this.#marks = { selected: NO_ROW, hovered: NO_ROW };
    }
    this.#table = table;
    this.#rows = rows;
    const headings = JSON.stringify(columns.map(({ name, title, read }) => [name, title, !read]));
    if (headings !== this.#headings) this.#head.replaceChildren(...columns.map(heading));
    this.#headings = headings;
    columns.forEach(({ name, read }, at) => {
      const order = sort?.by === name && read ? (sort.isDescending ? 'descending' : 'ascending') : 'none';
      this.#head.children[at].setAttribute('aria-sort', order);
    });
    this.element.style.setProperty('--columns', columns.map((_, at) => this.#widthOf(at)).join(' '));
    this.element.setAttribute('aria-rowcount', String(rows.length + 1));
    this.#scroller.reset(rows.length);
    this.#activate(this.#active.place, this.#active.column);
  }

  /** Lets go of a network that has been closed. */
  clear(): void {
    this.#widths.clear();
    this.show(NO_TABLE, new Int32Array(), undefined);
  }

  mark(kind: 'selected' | 'hovered', test: RowTest): void {
    this.#marks[kind] = test;
    for (const [place, element] of this.#scroller.rows) this.#markRow(element, this.#rows[place]);
  }

  /** Scrolls to the first selected row, unless one is in view. */
  revealSelected(): void {
    const { selected } = this.#marks;
    if (this.#rows.subarray(...this.#scroller.inView).some((row) => selected(row))) return;
    const place = this.#rows.findIndex((row) => selected(row));
    if (place < 0) return;
    this.#scroller.reveal(place, true);
    this.#activate(place, this.#active.column);
  }

  #widthOf(at: number): string {
    const { name, title } = this.#table.columns[at];
    const rows = this.#rows;
    let width = Math.max(this.#widths.get(name) ?? 0, 0.9 * LETTER * title.length + HEADING_ROOM);
    const step = Math.ceil(rows.length / MEASURED_ROWS);
    for (let place = 0; place < rows.length; place += place < MEASURED_ROWS ? 1 : step)
      width = Math.max(width, LETTER * this.#cells[at](rows[place]).text.length + PADDING);
    this.#widths.set(name, width);
    const size = `${Math.ceil(Math.min(width, MAX_WIDTH))}px`;
    // The first column never scrolls away, so it must leave room for the others.
    return at === 0 ? `min(${size}, 40cqw)` : size;
  }

  #fill(element: HTMLElement, place: number): void {
    const { columns, hidden } = this.#table;
    const row = this.#rows[place];
    element.setAttribute('aria-rowindex', String(place + 2));
    element.classList.toggle('filtered', hidden[row] === 1);
    if (element.children.length !== columns.length)
      element.replaceChildren(...columns.map((_, at) => h('div', { role: at ? 'gridcell' : 'rowheader' })));
    columns.forEach(({ isNumeric }, at) => {
      const cell = element.children[at] as HTMLElement;
      const { text, title = '' } = this.#cells[at](row);
      if (cell.textContent !== text) cell.textContent = text;
      cell.title = at === 0 && hidden[row] ? `${title} (hidden)` : title;
      cell.classList.toggle('number', isNumeric);
    });
    this.#markRow(element, row);
  }

  #markRow(element: HTMLElement, row: number): void {
    element.setAttribute('aria-selected', String(this.#marks.selected(row)));
    element.classList.toggle('hovered', this.#marks.hovered(row));
  }

  #cellAt({ target }: Event): { place: number; column: number } | undefined {
    const cell = (target as Element).closest('[role=row] > *');
    const row = cell?.parentElement;
    if (!cell || !row) return undefined;
    return { place: Number(row.getAttribute('aria-rowindex')) - 2, column: [...row.children].indexOf(cell) };
  }

  #activate(place: number, column: number): void {
    this.#active = {
      place: clamp(place, HEAD, this.#rows.length - 1),
      column: clamp(column, 0, Math.max(0, this.#cells.length - 1)),
    };
    this.#showActive();
  }

  get #activeCell(): HTMLElement | undefined {
    const { place, column } = this.#active;
    const row = place === HEAD ? this.#head : this.#scroller.rows.get(place);
    return row?.children[column] as HTMLElement | undefined;
  }

  #showActive(): void {
    const cell = this.#activeCell;
    // A screen reader speaks only when the id changes.
    const id = `cell-${this.#active.place}-${this.#active.column}`;
    if (cell?.id === id) return;
    this.element.querySelector('[id]')?.removeAttribute('id');
    if (!cell) return this.element.removeAttribute('aria-activedescendant');
    cell.id = id;
    this.element.setAttribute('aria-activedescendant', id);
  }

  #click(event: MouseEvent): void {
    const at = this.#cellAt(event);
    const isContext = event.type === 'contextmenu';
    if (!at || (isContext && at.place !== HEAD)) return;
    event.preventDefault();
    this.#activate(at.place, at.column);
    this.element.focus({ preventScroll: true });
    this.#act(event, isContext || (event.target as Element).closest('button') !== null);
  }

  #act(keys: Keys, opensMenu: boolean): void {
    const { place } = this.#active;
    const [column, cell] = [this.#table.columns[this.#active.column], this.#activeCell];
    if (opensMenu) this.#actions.openMenu(column, this.#head.children[this.#active.column] as HTMLElement);
    else if (place !== HEAD) this.#actions.pick(place, keys);
    else if (cell) this.#actions.sort(column);
  }

  #press(event: KeyboardEvent): boolean {
    const { key, shiftKey, altKey } = event;
    const { place, column } = this.#active;
    const isFar = event.ctrlKey || event.metaKey;
    const opensMenu = (altKey && key === 'ArrowDown') || key === 'ContextMenu' || (shiftKey && key === 'F10');
    if (opensMenu || key === 'Enter' || key === ' ') this.#act(event, opensMenu);
    else if (isFar && key === 'a') this.#actions.pickAll();
    else {
      const page = this.#scroller.rowsInView;
      const goals: Record<string, [number, number] | undefined> = {
        ArrowUp: [isFar ? HEAD : place - 1, column],
        ArrowDown: [isFar ? Infinity : place + 1, column],
        ArrowLeft: [place, column - 1],
        ArrowRight: [place, column + 1],
        PageUp: [place - page, column],
        PageDown: [place + page, column],
        Home: [isFar ? HEAD : place, 0],
        End: [isFar ? Infinity : place, Infinity],
      };
      const goal = goals[key];
      if (!goal || altKey) return false;
      this.#moveTo(...goal);
      if (shiftKey && ![HEAD, place].includes(this.#active.place)) this.#act(event, false);
    }
    return true;
  }

  #moveTo(place: number, column: number): void {
    const { element } = this;
    this.#activate(place, column);
    this.#scroller.reveal(Math.max(0, this.#active.place));
    this.#showActive();
    const [first, { offsetLeft, offsetWidth }] = [0, this.#active.column].map(
      (at) => this.#head.children[at] as HTMLElement,
    );
    if (this.#active.column === 0) element.scrollLeft = 0;
    else
      element.scrollLeft = clamp(
        element.scrollLeft,
        offsetLeft + offsetWidth - element.clientWidth,
        offsetLeft - first.offsetWidth,
      );
  }
}

function heading({ title, explanation, isNumeric, read }: TableColumn): HTMLElement {
  const hint = [explanation ?? title, !read && 'Click to work it out.'].filter(Boolean).join(' ');
  return h(
    'div',
    {
      role: 'columnheader',
      class: `${isNumeric ? 'number' : ''} ${read ? '' : 'pending'}`,
      title: hint,
      'aria-label': title,
      'aria-keyshortcuts': 'Alt+ArrowDown',
    },
    h('span', {}, title),
    h(
      'button',
      { type: 'button', tabindex: -1, 'aria-haspopup': 'dialog', 'aria-label': `More about ${title}` },
      strokeIcon(MENU_ICON),
    ),
  );
}
