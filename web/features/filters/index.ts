import { counted, formatAmount, formatNumber } from '../../numbers.js';
import type { Scope } from '../../state/scope/scope.js';
import { countShown } from '../../state/scope/visibility.js';
import { isFiltering, NO_FILTERS } from '../../state/settings/display.js';
import type { Display } from '../../state/settings/settings.js';
import { isNarrowing } from '../../state/settings/values.js';
import { h, refill } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';
import { icon } from '../../ui/icons.js';
import { drawerButton } from '../../ui/widgets.js';
import css from './chips.css';
import { filterText, spoken, windowText } from '../../state/scope/words.js';

/** Each chip's text, and the change that removes it. */
function chipsOf(scope: Scope): [string, Partial<Display>][] {
  const { display } = scope;
  const { filters, time, minWeight, largestComponent } = display;
  const chips = filters
    .filter(isNarrowing)
    .map((filter): [string, Partial<Display>] => [
      filterText(scope, filter),
      { filters: filters.filter((other) => other !== filter) },
    ]);
  if (minWeight !== null)
    chips.push([`${spoken(scope, 'Weight')} ≥ ${formatAmount(minWeight)}`, { minWeight: null }]);
  if (largestComponent) chips.push(['Largest connected part', { largestComponent: false }]);
  if (time) chips.push([windowText(scope, time), { time: null }]);
  return chips;
}

function summaryOf({ hiddenNodes, hiddenEdges }: Scope): string {
  const part = (hidden: Uint8Array, noun: string): string =>
    `${formatNumber(countShown(hidden))} of ${counted(hidden.length, noun)}`;
  return `${hiddenNodes.includes(1) ? `${part(hiddenNodes, 'node')} and ` : ''}${part(hiddenEdges, 'edge')} shown`;
}

function change({ store, stage }: Host, holder: HTMLElement, changes: Partial<Display>): void {
  store.setDisplay(changes);
  if (holder.hidden) stage.surface.focus({ preventScroll: true });
}

/** Gives the function that fills them in for the picture in view. */
function addChips(host: Host): () => void {
  const { notices } = host;
  host.addStyles(css);
  const holder = host.slots.messages.appendChild(
    h('div', { class: 'chips', role: 'group', 'aria-label': 'Filters in use' }),
  );
  const layOut = (): void => host.trail.open({});
  const status = h('span', { class: 'muted', 'aria-live': 'polite' });
  const list = h('span', { class: 'chip-list' });
  const action = (text: string, onclick: () => unknown): HTMLElement =>
    h('button', { class: 'link', type: 'button', onclick }, text);
  const layOutButton = action('Lay out what is shown', layOut);
  holder.append(
    list,
    status,
    layOutButton,
    action('Show all', () => change(host, holder, NO_FILTERS)),
  );
  return () => {
    const { scope } = host.store;
    holder.hidden = !isFiltering(host.store.display);
    if (!scope || holder.hidden) return notices.dismiss('no match');
    const chips = chipsOf(scope).map(([text, removal]) =>
      h(
        'span',
        { class: 'chip' },
        h(
          'button',
          {
            type: 'button',
            title: `${text} (click to change)`,
            onclick: () => host.run('showTab', 'filters'),
          },
          text,
        ),
        h(
          'button',
          {
            type: 'button',
            'aria-label': `Remove the filter ${text}`,
            onclick: () => change(host, holder, removal),
          },
          icon('close'),
        ),
      ),
    );
    refill(list, ...chips);
    status.textContent = summaryOf(scope);
    const isEmpty = !scope.hiddenNodes.includes(0) && scope.network.nodeCount > 0;
    layOutButton.hidden = isEmpty || !scope.hidesAny;
    if (!isEmpty) return notices.dismiss('no match');
    notices.show({
      topic: 'no match',
      text: `Nothing matches ${chips.length > 1 ? 'all these filters together' : 'this filter'}.`,
      actions: { 'Show everything': () => change(host, holder, NO_FILTERS) },
    });
  };
}

/** The filters' tab with its timeline, and a chip for each filter that is on. */
export const filters: Mount = (host) => {
  host.slots.menus.append(drawerButton(host, 'filter', 'Filter', 'filters'));
  const fillChips = addChips(host);
  return {
    update: ({ has }) => has('display') && fillChips(),
    tabs: [
      {
        name: 'filters',
        title: 'Filters',
        rank: 2,
        load: async () => (await import('./tab.js')).filterTab(host),
      },
    ],
  };
};
