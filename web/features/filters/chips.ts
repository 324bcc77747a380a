// The filters that are on, each as a chip that removes it, and how much they leave.
import type { Stage } from '../../interact/stage.js';
import { counted, formatAmount, formatNumber } from '../../numbers.js';
import { isNarrowing, NO_FILTERS, type Display } from '../../state/settings.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { countShown } from '../../state/scope/visibility.js';
import { h, refill } from '../../ui/dom.js';
import { icon } from '../../ui/icons.js';
import { onDemand } from '../../element/on-demand.js';
import type { PanelContext } from '../../ui/feature.js';
import css from './chips.css';
import { filterText, windowText } from './words.js';

/** Each chip's text, and the change that removes it. */
function chipsOf({ display, network }: Encoding): [string, Partial<Display>][] {
  const { filters, time, minWeight, largestComponent } = display;
  const chips = filters
    .filter(isNarrowing)
    .map((filter): [string, Partial<Display>] => [
      filterText(filter, display.legendNames),
      { filters: filters.filter((other) => other !== filter) },
    ]);
  if (minWeight !== null) chips.push([`Weight ≥ ${formatAmount(minWeight)}`, { minWeight: null }]);
  if (largestComponent) chips.push(['Largest connected part', { largestComponent: false }]);
  if (time) chips.push([windowText(network.graph, time), { time: null }]);
  return chips;
}

function summaryOf({ hiddenNodes, hiddenEdges }: Encoding): string {
  const part = (hidden: Uint8Array, noun: string): string =>
    `${formatNumber(countShown(hidden))} of ${counted(hidden.length, noun)}`;
  return `${hiddenNodes.includes(1) ? `${part(hiddenNodes, 'node')} and ` : ''}${part(hiddenEdges, 'edge')} shown`;
}

function change(stage: Stage, holder: HTMLElement, changes: Partial<Display>): void {
  stage.setDisplay(changes);
  if (holder.hidden) stage.surface.focus({ preventScroll: true });
}

/** Gives the function that fills `holder` for the picture in view. */
export function chipFiller(context: PanelContext, holder: HTMLElement): () => void {
  const { stage, notices, showTab, addStyles } = context;
  addStyles(css);
  const layOut = (): unknown =>
    onDemand(
      stage,
      import('../focus/index.js').then(({ layOutShown }) => layOutShown(context)),
    );
  const status = h('span', { class: 'muted', 'aria-live': 'polite' });
  const list = h('span', { class: 'chip-list' });
  const action = (text: string, onclick: () => unknown): HTMLElement =>
    h('button', { class: 'link', type: 'button', onclick }, text);
  const layOutButton = action('Lay out what is shown', layOut);
  holder.append(
    list,
    status,
    layOutButton,
    action('Show all', () => change(stage, holder, NO_FILTERS)),
  );
  return () => {
    const { encoding } = stage;
    if (!encoding || holder.hidden) return notices.dismiss('no match');
    const chips = chipsOf(encoding).map(([text, removal]) =>
      h(
        'span',
        { class: 'chip' },
        h(
          'button',
          { type: 'button', title: `${text} (click to change)`, onclick: () => showTab('filters') },
          text,
        ),
        h(
          'button',
          {
            type: 'button',
            'aria-label': `Remove the filter ${text}`,
            onclick: () => change(stage, holder, removal),
          },
          icon('close'),
        ),
      ),
    );
    refill(list, ...chips);
    status.textContent = summaryOf(encoding);
    const isEmpty = !encoding.hiddenNodes.includes(0) && encoding.network.nodeCount > 0;
    layOutButton.hidden = isEmpty || !encoding.hidesAny;
    if (!isEmpty) return notices.dismiss('no match');
    notices.show({
      topic: 'no match',
      text: `Nothing matches ${chips.length > 1 ? 'all these filters together' : 'this filter'}.`,
      actions: { 'Show everything': () => change(stage, holder, NO_FILTERS) },
    });
  };
}
