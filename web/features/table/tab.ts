// One of the drawer's tables. It lists what the picture shows, and shares its hover and selection.
import type { Network } from '../../diagram/network/network.js';
import { csvBlob } from '../../export/tables/csv.js';
import type { TableColumn, TableName } from '../../export/tables/table-types.js';
import { metricsOfTable, spokenTableOf } from '../../export/tables/table.js';
import { counted, formatNumber } from '../../numbers.js';
import { changeOf, type Change } from '../../state/change.js';
import { selectedNodes, type Selection } from '../../state/interaction/interaction.js';
import { metricOf } from '../../state/scope/built-in.js';
import { goToNode } from '../../ui/actions.js';
import { downloadFile, h, refill } from '../../ui/dom.js';
import type { Host, Tab } from '../../ui/feature.js';
import { button, checkbox } from '../../ui/widgets.js';
import { openColumnMenu } from './column-menu.js';
import { Grid } from './grid.js';
import { pointingAt, rowsIn, selectionOfRows, selectionOfTarget, type Linked } from './linking.js';
import { Finder, Sorter, type Sort } from './order.js';
import { summaryOf } from './summary.js';
import css from './table.css';

/** A longer table is searched only when typing pauses. */
const MAX_SEARCHED_AT_ONCE = 20_000;
const TYPING_PAUSE_MS = 200;

class TableTab implements Tab {
  readonly element: HTMLElement;
  readonly controls: HTMLElement;
  readonly #host: Host;
  readonly #name: TableName;
  readonly #grid: Grid;
  readonly #search: HTMLInputElement;
  readonly #hiddenChoice: HTMLElement;
  readonly #count = h('span', { class: 'muted count', role: 'status' });
  readonly #empty = h('div', { class: 'no-rows' });
  readonly #summary = h('div', { class: 'table-summary' });
  #isShown = false;
  #includesHidden = false;
  #sort?: Sort;
  #sorter = new Sorter();
  #finder?: Finder;
  #linked?: Linked;
  #rows: Int32Array = new Int32Array();
  /** The rows that were picked here. They say more than the selection that they made, while that lasts. */
  #picked?: { rows: Set<number>; selection?: Selection };
  /** The row from which a range is picked. */
  #anchor?: number;
  #isPicking = false;
  #isPointing = false;
  /** The network whose metrics are being worked out, or were cancelled. */
  #asked?: Network;
  #scrolled = { left: 0, top: 0 };

  constructor(host: Host, name: TableName) {
    this.#host = host;
    this.#name = name;
    host.addStyles(css);
    this.#grid = new Grid(`Table of ${name}`, {
      sort: (column) => void this.#sortBy(column),
      openMenu: (column, heading) =>
        openColumnMenu(
          host,
          name,
          column,
          heading,
          (isDescending) => void this.#sortBy(column, isDescending),
        ),
      pick: (place, { shiftKey, ctrlKey, metaKey }) => this.#pick(place, shiftKey, ctrlKey || metaKey),
      pickAll: () => this.#select([...this.#rows]),
      point: (row) => this.#point(row),
    });
    this.#search = this.#searchField();
    this.#hiddenChoice = checkbox('Include hidden', false, (isChecked) => {
      this.#includesHidden = isChecked;
      this.#refresh();
    });
    const save = button('Download CSV', () => void this.#download());
    save.title = 'The rows as they are listed here, for a spreadsheet';
    this.controls = h(
      'div',
      { class: 'table-controls' },
      this.#count,
      this.#hiddenChoice,
      this.#search,
      save,
    );
    this.element = h('div', { class: 'table' }, this.#grid.element, this.#empty, this.#summary);
  }

  readonly setShown = (isShown: boolean): void => {
    const { element } = this.#grid;
    this.#isShown = isShown;
    if (isShown) {
      // An element that has left the page forgets how far it was scrolled.
      element.scrollTo(this.#scrolled);
      this.update(changeOf(['display', 'selection']));
    } else {
      this.#scrolled = { left: element.scrollLeft, top: element.scrollTop };
      this.#point(undefined);
    }
  };

  #searchField(): HTMLInputElement {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const oninput = (): void => {
      clearTimeout(timer);
      if ((this.#linked?.table.hidden.length ?? 0) <= MAX_SEARCHED_AT_ONCE) this.#listFromTop();
      else timer = setTimeout(() => this.#listFromTop(), TYPING_PAUSE_MS);
    };
    const onkeydown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.#search.value) return;
      event.stopPropagation();
      this.#clearSearch();
    };
    const label = `Search ${this.#name}`;
    const properties = { placeholder: label, 'aria-label': label, autocomplete: 'off', spellcheck: 'false' };
    return h('input', { type: 'text', ...properties, oninput, onkeydown });
  }

  #clearSearch(): void {
    this.#search.value = '';
    this.#search.focus();
    this.#listFromTop();
  }

  update({ has }: Change): void {
    if (!has('scene', 'display', 'selection', 'hover')) return;
    const { scope, interaction } = this.#host.store;
    // Rows are indices into one network, and mean nothing in another.
    if (this.#linked && this.#linked.scope.network !== scope?.network) {
      this.#linked = this.#finder = this.#picked = this.#anchor = this.#asked = undefined;
      this.#sorter = new Sorter();
    }
    if (has('open', 'focus')) {
      this.#search.value = '';
      this.#scrolled = { left: 0, top: 0 };
      this.#grid.element.scrollTo(this.#scrolled);
      this.#grid.clear();
    }
    if (has('scene') && (this.#name === 'clusters' || this.#name === 'regions'))
      this.#picked = this.#anchor = undefined;
    if (!this.#isShown) return;
    if (!this.#linked || has('scene') || has('display')) this.#refresh();
    else this.#mark(has('selection'));
    if (has('selection') && !has('data') && interaction.selection && !this.#isPicking)
      this.#grid.revealSelected();
  }

  #refresh(): void {
    const { scope } = this.#host.store;
    const name = this.#name;
    this.#finder = undefined;
    this.#linked = scope
      ? { name, scope, table: spokenTableOf(scope, name, this.#includesHidden) }
      : undefined;
    this.#list();
    this.#mark(true);
    if (name === 'nodes') void this.#measureQuick();
  }

  async #measureQuick(): Promise<void> {
    const scope = this.#linked?.scope;
    if (!scope || this.#asked === scope.network) return;
    const missing = metricsOfTable(scope, 'quick').filter((metric) => !scope.measured(metric));
    if (missing.length === 0) return;
    this.#asked = scope.network;
    if (await this.#host.metrics.measure(missing)) this.#asked = undefined;
    if (this.#isShown) this.#refresh();
  }

  #list(): void {
    const linked = this.#linked;
    this.#grid.element.hidden = !linked;
    this.#rows = new Int32Array();
    if (linked) {
      const { table, scope } = linked;
      const order = this.#sorter.order(table, this.#sort, scope);
      this.#rows = this.#includesHidden ? order : order.filter((row) => !table.hidden[row]);
      if (this.#search.value)
        this.#rows = (this.#finder ??= new Finder(table)).find(this.#rows, this.#search.value, !this.#sort);
      this.#grid.show(table, this.#rows, this.#sort);
    }
    this.#describe();
    refill(
      this.#summary,
      ...(linked ? summaryOf(this.#host.store, linked, this.#rows, this.#includesHidden) : []),
    );
  }

  #listFromTop(): void {
    if (!this.#isShown) return;
    this.#grid.element.scrollTop = 0;
    this.#list();
  }

  /** Says how many rows are listed, and if none is, why and what to do. */
  #describe(): void {
    const { table, scope } = this.#linked ?? {};
    const [listed, size] = [this.#rows.length, table?.hidden.length ?? 0];
    const noun = this.#name.slice(0, -1);
    const count = `${listed < size ? `${formatNumber(listed)} of ` : ''}${counted(size, noun)}`;
    if (this.#count.textContent !== count) this.#count.textContent = count;
    const hides = Boolean(
      (table?.clusters ?? table?.regions) ? size > 0 && scope?.hidesAny : table?.hidden.includes(1),
    );
    this.#hiddenChoice.hidden = !hides;
    this.#empty.hidden = listed > 0;
    if (listed > 0) return;
    const isSearched = size > 0 && this.#search.value.trim() !== '';
    const reason = isSearched ? `No ${noun} matches the search.` : `All ${this.#name} are hidden.`;
    refill(
      this.#empty,
      h('p', { class: 'muted' }, size === 0 ? `There are no ${this.#name}.` : reason),
      isSearched && button('Clear the search', () => this.#clearSearch()),
      hides &&
        !this.#includesHidden &&
        button('Include hidden rows', () => {
          this.#grid.element.focus();
          this.#hiddenChoice.click();
        }),
    );
  }

  #mark(hasSelectionChanged: boolean): void {
    const [linked, picked] = [this.#linked, this.#picked];
    if (!linked) return;
    const { hover, selection } = this.#host.store.interaction;
    this.#grid.mark('hovered', rowsIn(linked, this.#isPointing ? undefined : selectionOfTarget(hover)));
    if (hasSelectionChanged)
      this.#grid.mark(
        'selected',
        picked && picked.selection === selection ? (row) => picked.rows.has(row) : rowsIn(linked, selection),
      );
  }

  /** Without a direction, it sorts as suits the column, then the other way, and then not at all. */
  async #sortBy({ name: by, isNumeric, read }: TableColumn, isDescending?: boolean): Promise<void> {
    const again = read && this.#sort?.by === by ? this.#sort : undefined;
    if (isDescending !== undefined || !again) this.#sort = { by, isDescending: isDescending ?? isNumeric };
    else this.#sort = again.isDescending === isNumeric ? { by, isDescending: !isNumeric } : undefined;
    const metric = !read && metricOf(by);
    if (metric && (await this.#host.metrics.measure([metric])) && this.#isShown) this.#refresh();
    this.#listFromTop();
  }

  #point(row: number | undefined): void {
    if (row === undefined && !this.#isPointing) return;
    const { store, slots } = this.#host;
    this.#isPointing = row !== undefined;
    slots.root.classList.toggle('on-row', this.#isPointing);
    if (this.#linked && !store.mode.isBusy) store.setInteraction(pointingAt(this.#linked, row));
  }

  #pick(place: number, isRange: boolean, adds: boolean): void {
    const [linked, picked, rows] = [this.#linked, this.#picked, this.#rows];
    if (!linked) return;
    const { selection } = this.#host.store.interaction;
    const isSelected = rowsIn(linked, selection);
    const before = (): Iterable<number> =>
      picked && picked.selection === selection
        ? picked.rows
        : [...linked.table.hidden.keys()].filter((row) => isSelected(row));
    const chosen = new Set(adds ? before() : []);
    const row = rows[place];
    const from = isRange
      ? rows.findIndex((each) => (this.#anchor === undefined ? isSelected(each) : each === this.#anchor))
      : -1;
    if (from >= 0)
      for (const each of rows.subarray(Math.min(from, place), Math.max(from, place) + 1)) chosen.add(each);
    else if (!chosen.delete(row)) chosen.add(row);
    this.#anchor = from >= 0 ? rows[from] : row;
    this.#select([...chosen]);
  }

  #select(rows: number[]): void {
    const linked = this.#linked;
    const host = this.#host;
    if (!linked || host.store.mode.isBusy) return;
    const selection = selectionOfRows(linked, rows);
    this.#picked = { rows: new Set(rows), selection };
    this.#isPicking = true;
    // This also opens a collapsed cluster, and ends a path that is being asked for.
    if (this.#name === 'nodes' && rows.length === 1 && !linked.table.hidden[rows[0]])
      goToNode(host, rows[0], { flies: false });
    else {
      host.store.setInteraction({ selection });
      const { scope } = linked;
      host.stage.navigator.revealAll(
        selectedNodes(scope, selection).filter((node) => !scope.hiddenNodes[node]),
      );
    }
    this.#isPicking = false;
  }

  async #download(): Promise<void> {
    await this.#host.metrics.settled;
    this.#refresh();
    if (this.#linked) downloadFile(`${this.#name}.csv`, await csvBlob(this.#linked.table, this.#rows));
  }
}

export const tableTab = (host: Host, name: TableName): Tab => new TableTab(host, name);
