// The drawer's "Clean up" tab. It looks for suggestions while it is shown, in slices, and again after each cleaning.
import { IS_PART } from '../../diagram/model/cleaning.js';
import type { Graph } from '../../graph.js';
import { messageOf } from '../../message.js';
import { inSlices } from '../../slices.js';
import { h, refill } from '../../ui/dom.js';
import type { Host, Tab } from '../../ui/feature.js';
import css from './cleaning.css';
import { findDuplicates, type Duplicates } from './duplicates.js';
import { duplicatesList, PAGE, totalsList, type Answers } from './suggestion-lists.js';
import { findTotals, type Total } from './totals.js';

/** A search, and what it is of. */
interface Search {
  graph: Graph;
  labelBy: string;
  weightBy: string;
  stop: AbortController;
  found?: { totals: Total[]; duplicates: Duplicates[] };
}

const noAnswers = (): Answers => ({ ticks: new Map(), dismissed: new Set(), shown: PAGE });

export function cleaningTab(host: Host): Tab {
  const { store } = host;
  host.addStyles(css);
  const element = h('div', { class: 'cleaning', tabindex: -1 });
  let isShown = false;
  let search: Search | undefined;
  let answers = noAnswers();

  const show = (...children: HTMLElement[]): void => {
    const hadFocus = element.matches(':focus-within');
    // An entry that is replaced never hears that the pointer has left it.
    store.setInteraction({ listed: undefined });
    refill(element, ...children);
    if (hadFocus && !element.matches(':focus-within')) element.focus({ preventScroll: true });
  };
  const say = (text: string): void => show(h('p', { class: 'muted', role: 'status' }, text));

  const render = (): void => {
    const { scope } = store;
    if (!scope || !search?.found) return;
    const { totals, duplicates } = search.found;
    const lists = [
      totalsList(host, scope, totals, answers),
      duplicatesList(host, scope, duplicates, answers, render),
    ];
    show(...(totals.length > 0 ? lists : lists.reverse()));
  };

  const refresh = async (): Promise<void> => {
    const { scope, model } = store;
    const { labelBy, weightBy } = store.display;
    const graph = scope?.network.graph;
    const isCurrent =
      search && search.graph === graph && search.labelBy === labelBy && search.weightBy === weightBy;
    if (isCurrent && (isShown || search?.found)) return;
    search?.stop.abort();
    search = undefined;
    if (!isShown) return element.replaceChildren();
    if (!scope || !graph || !model) return say('No network is open.');
    if (model.columns.part) return say(IS_PART);

    const own: Search = (search = { graph, labelBy, weightBy, stop: new AbortController() });
    const { scrollTop } = element;
    // The old entries name nodes by numbers that are no longer theirs.
    say('Looking for duplicates and totals…');
    const { signal } = own.stop;
    const labelOf = (node: number): string => scope.labelOf(node);
    try {
      const totals = await inSlices(findTotals(scope.network, labelOf, weightBy), { signal });
      own.found = { totals, duplicates: await inSlices(findDuplicates(scope.network, labelOf), { signal }) };
    } catch (error) {
      if (search === own) say(messageOf(error));
    }
    if (search !== own) return;
    render();
    element.scrollTop = scrollTop;
  };

  return {
    element,
    update({ has }) {
      if (has('open')) answers = noAnswers();
      if (has('mode')) element.inert = store.mode.isBusy;
      if (has('display')) void refresh();
    },
    setShown(shown) {
      isShown = shown;
      if (!shown) store.setInteraction({ listed: undefined });
      void refresh();
    },
  };
}
