// The two lists of the "Clean up" tab.
import { counted, formatNumber } from '../../numbers.js';
import type { Scope } from '../../state/scope/scope.js';
import type { Store } from '../../state/store.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { button, checkbox, iconButton } from '../../ui/widgets.js';
import type { Duplicates } from './duplicates.js';
import { mergeChoice, mergeNodes, removeNodes } from './edits.js';
import type { Total } from './totals.js';

export const PAGE = 30;
const NAMED_NEIGHBOURS = 3;

/** What the user has said about the suggestions. It goes by id, so that it outlasts cleaning and undo. */
export interface Answers {
  ticks: Map<string, boolean>;
  dismissed: Set<string>;
  /** How many duplicates are listed. */
  shown: number;
}

/** An entry whose nodes stand out in the picture while the pointer or the focus is on it. */
function entry(store: Store, nodes: number[], ...children: Parameters<typeof h>[2][]): HTMLElement {
  const light = (): void => store.setInteraction({ listed: nodes });
  const dim = (): void => store.setInteraction({ listed: undefined });
  const onfocusin = ({ target }: Event): unknown => (target as Element).matches(':focus-visible') && light();
  return h('li', { onpointerenter: light, onpointerleave: dim, onfocusin, onfocusout: dim }, ...children);
}

function section(
  title: string,
  action: HTMLElement | false,
  ...children: Parameters<typeof h>[2][]
): HTMLElement {
  return h(
    'section',
    { 'aria-label': title },
    h('div', { class: 'list-head' }, h('h3', {}, title), action),
    ...children,
  );
}

export function totalsList(host: Host, scope: Scope, totals: Total[], { ticks }: Answers): HTMLElement {
  const { network } = scope;
  const isTicked = ({ node, isLikely }: Total): boolean => ticks.get(network.idOf(node)) ?? isLikely;
  const chosen = (): number[] => totals.filter(isTicked).map(({ node }) => node);
  const remove = button('', () => removeNodes(host, chosen()), { primary: true });
  const count = (): void => {
    remove.textContent = `Remove ${formatNumber(chosen().length)}`;
    remove.disabled = chosen().length === 0;
  };
  count();
  const entries = totals.map((total) => {
    const tick = checkbox(scope.labelOf(total.node), isTicked(total), (isChecked) => {
      ticks.set(network.idOf(total.node), isChecked);
      count();
    });
    return entry(
      host.store,
      [total.node, ...total.parts],
      tick,
      h('p', { class: 'muted' }, `${total.reason}.`),
    );
  });
  const isEmpty = totals.length === 0;
  return section(
    'Likely totals',
    !isEmpty && remove,
    h(
      'p',
      { class: 'muted' },
      isEmpty
        ? 'No node seems to be a sum of others.'
        : 'A node that sums up others counts their weights twice.',
    ),
    !isEmpty && h('ul', { class: 'totals' }, ...entries),
  );
}

function evidenceOf(scope: Scope, { reason, shared }: Duplicates): string {
  if (shared.length === 0) return `${reason}. No shared neighbours.`;
  const names = shared.slice(0, NAMED_NEIGHBOURS).map((node) => scope.labelOf(node).trim());
  return `${reason}. ${counted(shared.length, 'shared neighbour')}: ${names.join('; ')}${shared.length > names.length ? '…' : '.'}`;
}

export function duplicatesList(
  host: Host,
  scope: Scope,
  all: Duplicates[],
  answers: Answers,
  refresh: () => void,
): HTMLElement {
  const keyOf = ({ nodes }: Duplicates): string =>
    JSON.stringify(nodes.map((node) => scope.network.idOf(node)).sort());
  const open = answers.dismissed.size > 0 ? all.filter((each) => !answers.dismissed.has(keyOf(each))) : all;
  const answering = (change: () => unknown) => (): void => {
    change();
    refresh();
  };
  const entries = open.slice(0, answers.shown).map((duplicates) => {
    const { nodes } = duplicates;
    const names = nodes.map((node) => scope.labelOf(node).trim());
    const isOneName = new Set(names).size === 1;
    const title = isOneName ? `${names[0]} × ${nodes.length}` : names.join(' · ');
    const { select, warning, ordered } = mergeChoice(scope, nodes);
    const merge = button('Merge', () => mergeNodes(host, ordered()));
    merge.ariaLabel = `Merge ${title}`;
    const show = (): void => {
      host.store.select({ kind: 'nodes', nodes });
      void host.stage.navigator.flyTo(nodes);
    };
    return entry(
      host.store,
      nodes,
      h(
        'div',
        {},
        h('button', { type: 'button', class: 'names', title: 'Show in the picture', onclick: show }, title),
        h('p', { class: 'muted' }, evidenceOf(scope, duplicates)),
        warning,
      ),
      !isOneName && h('label', { class: 'keep' }, h('span', { class: 'muted' }, 'Keep'), select),
      merge,
      iconButton(
        'close',
        `Not the same: ${title}`,
        answering(() => answers.dismissed.add(keyOf(duplicates))),
      ),
    );
  });
  const [left, dismissed] = [open.length - entries.length, all.length - open.length];
  return section(
    'Likely duplicates',
    dismissed > 0 &&
      button(
        `Bring back ${formatNumber(dismissed)} dismissed`,
        answering(() => answers.dismissed.clear()),
      ),
    h(
      'p',
      { class: 'muted' },
      open.length > 0
        ? `${formatNumber(open.length)} to check, the surest first.`
        : 'No names look like duplicates.',
    ),
    open.length > 0 && h('ul', { class: 'duplicates' }, ...entries),
    left > 0 &&
      button(
        `Show more (${formatNumber(left)} left)`,
        answering(() => (answers.shown += PAGE)),
      ),
  );
}
