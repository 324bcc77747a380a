// The line under a table: what its figures cover, and the sums of the rows that it lists.
import { sum } from 'd3-array';
import { formatNumber } from '../../numbers.js';
import { CHANGE } from '../../state/scope/built-in.js';
import { amountText } from '../../state/scope/sums.js';
import { coverageOf, currencyWarning, spoken } from '../../state/scope/words.js';
import type { Store } from '../../state/store.js';
import { h } from '../../ui/dom.js';
import type { Linked } from './linking.js';

/** The columns whose sum means something. A file's own may hold years or rates. */
const ADDITIVE = ['@outStrength', '@inStrength', '@size', '@inside'];

function sumsOf({ name, scope, table }: Linked, rows: Int32Array): string[] {
  if (name === 'edges')
    return scope.isWeighted ? [`${spoken(scope, 'Weight')} ${amountText(scope, rows, formatNumber)}`] : [];
  return table.columns.flatMap(({ name: by, title, read }) =>
    read && ADDITIVE.includes(by) ? `${title} ${formatNumber(sum(rows, (row) => Number(read(row))))}` : [],
  );
}

export function summaryOf(
  store: Store,
  linked: Linked,
  rows: Int32Array,
  countsHidden: boolean,
): HTMLElement[] {
  const { name, scope } = linked;
  const isOfShown = name === 'nodes' ? scope.measuresShown : !countsHidden;
  const covers = isOfShown
    ? coverageOf(scope)
    : name === 'nodes' || !scope.columns.part
      ? 'whole network'
      : 'this focus';
  const sums = rows.length > 0 ? sumsOf(linked, rows) : [];
  const onclick = (): void => store.setDisplay({ measure: isOfShown ? 'all' : 'shown' });
  const other = isOfShown ? 'Measure the whole network' : 'Measure what is shown';
  const compared = linked.table.columns.find((column) => column.name === CHANGE)?.covers;
  const warning = name !== 'edges' && currencyWarning(scope);
  return [
    scope.isPartial && h('span', {}, `Figures: ${covers}`),
    scope.isPartial && name === 'nodes' && h('button', { class: 'link', type: 'button', onclick }, other),
    compared && h('span', {}, `Change: ${compared}`),
    sums.length > 0 && h('span', { class: 'sums' }, `Sum: ${sums.join(' · ')}`),
    warning && h('span', { class: 'caution' }, warning),
  ].filter((part) => part instanceof HTMLElement);
}
