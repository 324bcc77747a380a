import { IS_PART } from '../../diagram/model/cleaning.js';
import { formatNumber } from '../../numbers.js';
import type { Selection } from '../../state/interaction/interaction.js';
import type { Scope } from '../../state/scope/scope.js';
import { h } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';
import { button, field, row } from '../../ui/widgets.js';
import css from './cleaning.css';
import { mergeChoice, mergeNodes, relabelNode, removeNodes, TOPIC } from './edits.js';

/** What a button asks before it acts. */
interface Question {
  label: string;
  control: HTMLInputElement | HTMLSelectElement;
  warning?: HTMLElement;
  verb: string;

  act(this: void): void;
}

function renaming(host: Host, { network, display }: Scope, node: number): Question {
  const control = h('input', { type: 'text', value: network.labelOf(node), placeholder: network.idOf(node) });
  const act = (): void => {
    relabelNode(host, node, control.value);
    if (display.labelBy)
      host.store.report(
        `The picture shows “${display.labelBy}” as labels. Change that under Display to see the name.`,
      );
  };
  return { label: 'New name', control, verb: 'Rename', act };
}

function merging(host: Host, scope: Scope, nodes: number[]): Question {
  const { network } = scope;
  const { select, warning, ordered } = mergeChoice(
    scope,
    nodes.toSorted((a, b) => network.degree(b) - network.degree(a)),
  );
  return {
    label: 'Keep name',
    control: select,
    warning,
    verb: 'Merge',
    act: () => mergeNodes(host, ordered()),
  };
}

const namesakesOf = ({ network }: Scope, node: number): number[] =>
  [...network.graph.nodes.keys()].filter((other) => network.labelOf(other) === network.labelOf(node));

function cleaningActions(host: Host, scope: Scope, selection: Selection): HTMLElement | undefined {
  const { store } = host;
  const model = store.editable;
  if (!model || selection.kind !== 'nodes') return undefined;
  host.addStyles(css);
  const { nodes } = selection;
  const isOne = nodes.length === 1;
  const ask = (): void => {
    if (model.columns.part) return store.report(IS_PART);
    const { label, control, warning, verb, act } = isOne
      ? renaming(host, scope, nodes[0])
      : merging(host, scope, nodes);
    const close = (): void => {
      element.prepend(buttons);
      opener.focus();
      form.remove();
    };
    const onkeydown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      close();
    };
    const onsubmit = (event: Event): void => {
      event.preventDefault();
      close();
      act();
    };
    const submit = h('button', { class: 'button primary' }, verb);
    const form = h(
      'form',
      { class: 'question', onsubmit, onkeydown },
      field(label, control),
      warning,

      row(submit, button('Cancel', close)),
    );
    element.append(form);
    control.focus();
    if (control instanceof HTMLInputElement) control.select();
    buttons.remove();
  };
  const opener = button(isOne ? 'Rename…' : 'Merge into one…', ask);
  const remove = button(isOne ? 'Remove node' : `Remove ${formatNumber(nodes.length)} nodes`, () =>
    removeNodes(host, nodes),
  );
  const buttons = row(opener, remove);
  const twins = isOne && !model.columns.part ? namesakesOf(scope, nodes[0]) : [];
  const selectTwins = (): void => store.setInteraction({ selection: { kind: 'nodes', nodes: twins } });
  const offer =
    twins.length > 1 &&
    h(
      'button',
      { class: 'link', type: 'button', onclick: selectTwins },
      `${formatNumber(twins.length)} nodes have this name. Select them to merge.`,
    );
  const element = h('div', {}, buttons, offer);
  return element;
}

/** Removing, merging and renaming nodes, and the tab that suggests which. */
export const cleaning: Mount = (host) => ({
  // After any other step, Undo would take back something else than the notice names.
  update: ({ has }) => has('scene') && host.notices.dismiss(TOPIC),
  commands: { removeNodes: (nodes) => host.store.mode.hasToolbar && removeNodes(host, nodes) },
  actions: (scope, selection) => cleaningActions(host, scope, selection),
  tabs: [
    {
      name: 'cleaning',
      title: 'Clean up',
      rank: 3,
      isOffered: () => !host.store.isReadOnly,
      load: async () => (await import('./tab.js')).cleaningTab(host),
    },
  ],
});
