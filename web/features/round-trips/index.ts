import type { Mount } from '../../ui/feature.js';
import { button, row } from '../../ui/widgets.js';
import type { Question } from './search.js';

/** The tab of chains that end where they began, and the button that asks for those through a node. */
export const roundTrips: Mount = (host) => {
  const { store } = host;
  const question: Question = {};
  const isOffered = (): boolean => store.mode.hasToolbar && Boolean(store.scope?.graph.directed);
  let search: (() => void) | undefined;
  const load = async () => {
    const tab = new (await import('./tab.js')).TripsTab(host, question);
    search = tab.search;
    return tab;
  };
  return {
    update: ({ has }) => has('open') && delete question.through,
    tabs: [{ name: 'trips', title: 'Round trips', rank: 2.5, isOffered, load }],
    actions({ network }, selection) {
      if (!isOffered() || selection.kind !== 'nodes' || selection.nodes.length > 1) return undefined;
      const ask = (): void => {
        question.through = network.idOf(selection.nodes[0]);
        search?.();
        host.run('showTab', 'trips');
      };
      return row(button('Round trips through it', ask));
    },
  };
};
