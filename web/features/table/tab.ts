// One of the drawer's tables. It lists what the picture shows, and shares its hover and selection.
import { measured } from '../../diagram/columns/measured.js';
import type { Network } from '../../diagram/network/network.js';
import type { TableColumn, TableName } from '../../export/tables/table-types.js';
import { metricsOfTable, tableOf } from '../../export/tables/table.js';
import { selectedNodes, type Selection } from '../../state/interaction/interaction.js';
import type { Topic } from '../../interact/stage.js';
import { counted, formatNumber } from '../../numbers.js';
import { metricOf } from '../../state/scope/built-in.js';
import { h, refill } from '../../ui/dom.js';
import { downloadFile } from '../../ui/download.js';
import { onDemand } from '../../element/on-demand.js';
import type { PanelContext, Tab } from '../../ui/feature.js';
import { goToNode } from '../search/index.js';
import { button, checkbox } from '../../ui/widgets.js';
import { openColumnMenu } from './column-menu.js';
import { Grid } from './grid.js';
import { pointingAt, rowsIn, selectionOfRows, selectionOfTarget, type Linked } from './linking.js';
import { Finder, Sorter, type Sort } from './order.js';
import css from './table.css';

/** A longer table is searched only when typing pauses. */
const MAX_SEARCHED_AT_ONCE = 20_000;
const TYPING_PAUSE_MS = 200;

class TableTab implements Tab {
  readonly element: HTMLElement;
  readonly controls: HTMLElement;
  readonly #context: PanelContext;
  readonly #name: TableName;
  readonly #grid: Grid;
  readonly #search: HTMLInputElement;
  readonly #hiddenChoice: HTMLElement;
  readonly #count = h('span', { class: 'muted count', role: 'status' });
  readonly #empty = h('div', { class: 'no-rows' });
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

  constructor(context: PanelContext, name: TableName) {
    this.#context = context;
    this.#name = name;
    context.addStyles(css);
    this.#grid = new Grid(`Table of ${name}`, {
      sort: (column) => void this.#sortBy(column),
      openMenu: (column, heading) =>
        openColumnMenu(
          context,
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
    const save = button('Download CSV', () => void onDemand(context.stage, this.#download()));
    save.title = 'The rows as they are listed here, for a spreadsheet';
    this.controls = h(
      'div',
      { class: 'table-controls' },
      this.#count,
      this.#hiddenChoice,
      this.#search,
      save,
    );
    this.element = h('div', { class: 'table' }, this.#grid.element, this.#empty);
    context.stage.watch(['model', 'scene', 'display', 'selection', 'hover'], (topics) =>
      this.#follow(topics),
    );
  }

  readonly setShown = (isShown: boolean): void => {
    const { element } = this.#grid;
    this.#isShown = isShown;
    if (isShown) {
      // An element that has left the page forgets how far it was scrolled.
      element.scrollTo(this.#scrolled);
      this.#follow(['display', 'selection']);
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

  #follow(topics: Topic[]): void {
    const { encoding, interaction } = this.#context.stage;
    // Rows are indices into one network, and mean nothing in another.
    if (this.#linked && this.#linked.encoding.network !== encoding?.network) {
      this.#linked = this.#finder = this.#picked = this.#anchor = this.#asked = undefined;
      this.#sorter = new Sorter();
    }
    if (topics.includes('model')) {
      this.#search.value = '';
      this.#scrolled = { left: 0, top: 0 };
      this.#grid.element.scrollTo(this.#scrolled);
      this.#grid.clear();
    }
    if (topics.includes('scene') && (this.#name === 'clusters' || this.#name === 'regions'))
      this.#picked = this.#anchor = undefined;
    if (!this.#isShown) return;
    if (!this.#linked || topics.includes('scene') || topics.includes('display')) this.#refresh();
    else this.#mark(topics.includes('selection'));
    if (topics.includes('selection') && interaction.selection && !this.#isPicking)
      this.#grid.revealSelected();
  }

  #refresh(): void {
    const { encoding, model } = this.#context.stage;
    const name = this.#name;
    this.#finder = undefined;
    this.#linked =
      encoding && !model?.isDisposed
        ? { name, encoding, table: tableOf(encoding, name, this.#includesHidden) }
        : undefined;
    this.#list();
    this.#mark(true);
    if (name === 'nodes') void this.#measureQuick();
  }

  async #measureQuick(): Promise<void> {
    const encoding = this.#linked?.encoding;
    if (!encoding || this.#asked === encoding.network) return;
    const missing = metricsOfTable(encoding, 'quick').filter(
      (metric) => !measured(encoding, metric, encoding.display.weightBy),
    );
    if (missing.length === 0) return;
    this.#asked = encoding.network;
    if (await this.#context.metrics.measure(missing)) this.#asked = undefined;
    if (this.#isShown) this.#refresh();
  }

  #list(): void {
    const linked = this.#linked;
    this.#grid.element.hidden = !linked;
    this.#rows = new Int32Array();
    if (linked) {
      const { table, encoding } = linked;
      const order = this.#sorter.order(table, this.#sort, encoding.network.graph);
      this.#rows = this.#includesHidden ? order : order.filter((row) => !table.hidden[row]);
      if (this.#search.value)
        this.#rows = (this.#finder ??= new Finder(table)).find(this.#rows, this.#search.value, !this.#sort);
      this.#grid.show(table, this.#rows, this.#sort);
    }
    this.#describe();
  }

  #listFromTop(): void {
    if (!this.#isShown) return;
    this.#grid.element.scrollTop = 0;
    this.#list();
  }

  /** Says how many rows are listed, and if none is, why and what to do. */
  #describe(): void {
    const { table, encoding } = this.#linked ?? {};
    const [listed, size] = [this.#rows.length, table?.hidden.length ?? 0];
    const noun = this.#name.slice(0, -1);
    const count = `${listed < size ? `${formatNumber(listed)} of ` : ''}${counted(size, noun)}`;
    if (this.#count.textContent !== count) this.#count.textContent = count;
    const hides = Boolean(
      (table?.clusters ?? table?.regions) ? size > 0 && encoding?.hidesAny : table?.hidden.includes(1),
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
    const { hover, selection } = this.#context.stage.interaction;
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
    if (metric && (await this.#context.metrics.measure([metric])) && this.#isShown) this.#refresh();
    this.#listFromTop();
  }

  #point(row: number | undefined): void {
    if (row === undefined && !this.#isPointing) return;
    const { stage } = this.#context;
    this.#isPointing = row !== undefined;
    stage.surface.parentElement?.classList.toggle('on-row', this.#isPointing);
    if (this.#linked && !stage.isBusy) stage.setInteraction(pointingAt(this.#linked, row));
  }

  #pick(place: number, isRange: boolean, adds: boolean): void {
    const [linked, picked, rows] = [this.#linked, this.#picked, this.#rows];
    if (!linked) return;
    const { selection } = this.#context.stage.interaction;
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
    const { stage } = this.#context;
    if (!linked || stage.isBusy) return;
    const selection = selectionOfRows(linked, rows);
    this.#picked = { rows: new Set(rows), selection };
    this.#isPicking = true;
    // This also opens a collapsed cluster, and ends a path that is being asked for.
    if (this.#name === 'nodes' && rows.length === 1 && !linked.table.hidden[rows[0]])
      goToNode(stage, rows[0], { flies: false });
    else {
      stage.setInteraction({ selection });
      const { encoding } = linked;
      stage.navigator.revealAll(
        selectedNodes(encoding, selection).filter((node) => !encoding.hiddenNodes[node]),
      );
    }
    this.#isPicking = false;
  }

  async #download(): Promise<void> {
    const { csvBlob } = await import('../../export/tables/csv.js');
    await this.#context.metrics.settled;
    this.#refresh();
    if (this.#linked) downloadFile(`${this.#name}.csv`, await csvBlob(this.#linked.table, this.#rows));
  }
}

export const tableTab = (context: PanelContext, name: TableName): Tab => new TableTab(context, name);
