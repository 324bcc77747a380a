// The drawer's "Clean up" tab. It looks for suggestions while it is shown, in slices, and again after each cleaning.
import { IS_PART } from '../../diagram/model/cleaning.js';
import type { Graph } from '../../graph.js';
import { messageOf } from '../../message.js';
import { Pacer } from '../../pacer.js';
import { h, refill } from '../../ui/dom.js';
import type { PanelContext, Tab } from '../../ui/feature.js';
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

export function cleaningTab(context: PanelContext): Tab {
  const { stage } = context;
  context.addStyles(css);
  const element = h('div', { class: 'cleaning', tabindex: -1 });
  let isShown = false;
  let search: Search | undefined;
  let answers = noAnswers();
  let answered = new WeakRef(stage.model ?? {});

  const show = (...children: HTMLElement[]): void => {
    const hadFocus = element.matches(':focus-within');
    // An entry that is replaced never hears that the pointer has left it.
    stage.setInteraction({ listed: undefined });
    refill(element, ...children);
    if (hadFocus && !element.matches(':focus-within')) element.focus({ preventScroll: true });
  };
  const say = (text: string): void => show(h('p', { class: 'muted', role: 'status' }, text));

  const render = (): void => {
    const { encoding } = stage;
    if (!encoding || !search?.found) return;
    const { totals, duplicates } = search.found;
    const lists = [
      totalsList(context, encoding, totals, answers),
      duplicatesList(context, encoding, duplicates, answers, render),
    ];
    show(...(totals.length > 0 ? lists : lists.reverse()));
  };

  const refresh = async (): Promise<void> => {
    const { encoding, model } = stage;
    const { labelBy, weightBy } = stage.display;
    const graph = encoding?.network.graph;
    const isCurrent =
      search && search.graph === graph && search.labelBy === labelBy && search.weightBy === weightBy;
    if (isCurrent && (isShown || search?.found)) return;
    search?.stop.abort();
    search = undefined;
    if (!isShown) return element.replaceChildren();
    if (!encoding || !graph || !model) return say('No network is open.');
    if (model.isPart) return say(IS_PART);
    if (answered.deref() !== model) [answers, answered] = [noAnswers(), new WeakRef(model)];

    const own: Search = (search = { graph, labelBy, weightBy, stop: new AbortController() });
    const { scrollTop } = element;
    // The old entries name nodes by numbers that are no longer theirs.
    say('Looking for duplicates and totals…');
    const pacer = new Pacer(own.stop.signal);
    const labelOf = (node: number): string => encoding.labelOf(node);
    try {
      const totals = await findTotals(encoding.network, labelOf, weightBy, pacer);
      own.found = { totals, duplicates: await findDuplicates(encoding.network, labelOf, pacer) };
    } catch (error) {
      if (search === own) say(messageOf(error));
    }
    if (search !== own) return;
    render();
    element.scrollTop = scrollTop;
  };

  stage.watch(['display'], () => void refresh());
  stage.watch(['mode'], () => (element.inert = stage.isBusy));
  return {
    element,
    setShown(shown) {
      isShown = shown;
      if (!shown) stage.setInteraction({ listed: undefined });
      void refresh();
    },
  };
}
