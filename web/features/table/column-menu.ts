// What a column's heading offers: its explanation, and colouring, sizing and filtering by it.
import { clamp } from '../../diagram/geometry.js';
import { textOf } from '../../diagram/network/network.js';
import type { TableColumn, TableName } from '../../export/tables/table-types.js';
import type { Items } from '../../graph.js';
import { itemsOf } from '../../state/scope/filters.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';

/** In pixels, from the viewer's edges. */
const MARGIN = 6;

/** Opens the filters, with one for this column that lets every value pass. Times get the timeline. */
function addFilter({ store, run }: Host, of: Items, column: TableColumn): void {
  const { name: by, isNumeric, isTime } = column;
  const { scope, display } = store;
  if (!scope) return;
  if (isTime) {
    if (!display.time || scope.timeline?.by !== by) store.setDisplay({ time: { by } });
  } else if (!display.filters.some((filter) => filter.of === of && filter.by === by)) {
    const all = isNumeric ? undefined : scope.values(of, by)?.flatMap(itemsOf).map(textOf);
    store.setDisplay({ filters: [...display.filters, { of, by, values: all && [...new Set(all)] }] });
  }
  run('showTab', 'filters');
}

type Entry = [label: string, act: () => void];

function mappings(host: Host, of: Items, column: TableColumn): Entry[] {
  const toggle = (field: 'colorBy' | 'sizeBy' | 'edgeColorBy', start: string, stop: string): Entry => {
    const isOn = host.store.display[field] === column.name;
    return [isOn ? stop : start, () => host.store.setDisplay({ [field]: isOn ? '' : column.name })];
  };
  return [
    toggle(of === 'nodes' ? 'colorBy' : 'edgeColorBy', 'Colour by this', 'Stop colouring by this'),
    ...(of === 'nodes' && column.isNumeric ? [toggle('sizeBy', 'Size by this', 'Stop sizing by this')] : []),
    ['Filter by this', () => addFilter(host, of, column)],
  ];
}

/** It closes on Escape, and when the focus leaves it. */
export function openColumnMenu(
  host: Host,
  name: TableName,
  column: TableColumn,
  heading: HTMLElement,
  sort: (isDescending: boolean) => void,
): void {
  const grid = heading.closest<HTMLElement>('.grid');
  const close = (): void => grid?.focus({ preventScroll: true });
  const [down, up] = column.isTime
    ? ['latest first', 'earliest first']
    : column.isNumeric
      ? ['largest first', 'smallest first']
      : ['Z to A', 'A to Z'];
  const sorts: Entry[] = [
    [`Sort ${down}`, () => sort(true)],
    [`Sort ${up}`, () => sort(false)],
  ];
  const entries = [
    ...(column.isNumeric ? sorts : sorts.toReversed()),
    ...(column.isMappable && (name === 'nodes' || name === 'edges') ? mappings(host, name, column) : []),
  ];
  const buttons = entries.map(([label, act]) => {
    const onclick = (): void => {
      close();
      act();
    };
    return h('button', { class: 'item', type: 'button', onclick }, label);
  });
  const onkeydown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    if (step)
      buttons.at((buttons.indexOf(event.target as HTMLButtonElement) + step) % buttons.length)?.focus();
    else close();
  };
  const menu: HTMLElement = h(
    'div',
    {
      class: 'column-menu card',
      role: 'dialog',
      tabindex: -1,
      'aria-label': column.title,
      'aria-describedby': column.explanation && 'column-explanation',
      onkeydown,
      // Safari gives a clicked button no focus, which would close the menu before the click.
      onpointerdown: (event: Event) => event.preventDefault(),
      onfocusout: () => setTimeout(() => menu.matches(':focus-within') || menu.remove()),
    },
    h('h2', {}, column.title),
    column.explanation && h('p', { class: 'muted', id: 'column-explanation' }, column.explanation),
    ...buttons,
  );
  grid?.after(menu);
  const drawer = menu.offsetParent?.getBoundingClientRect();
  if (!drawer) return;
  const { left, bottom } = heading.getBoundingClientRect();
  menu.style.left = `${clamp(left - drawer.left, MARGIN, drawer.width - menu.offsetWidth - MARGIN)}px`;
  menu.style.top = `${Math.min(bottom - drawer.top, drawer.height - menu.offsetHeight - MARGIN)}px`;
  buttons[0].focus({ preventScroll: true });
}
