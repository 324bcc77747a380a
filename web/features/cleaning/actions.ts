// Rename, Remove and Merge, in the details of the selected nodes.
import { IS_PART } from '../../diagram/model/cleaning.js';
import type { Selection } from '../../state/interaction/interaction.js';
import { formatNumber } from '../../numbers.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { h } from '../../ui/dom.js';
import type { PanelContext } from '../../ui/feature.js';
import { button, field, row } from '../../ui/widgets.js';
import css from './cleaning.css';
import { mergeNodes, relabelNode, removeNodes } from './edits.js';
import { mergeChoice } from './merge-choice.js';

/** What a button asks before it acts. */
interface Question {
  label: string;
  control: HTMLInputElement | HTMLSelectElement;
  verb: string;
  act(this: void): void;
}

function renaming(context: PanelContext, { network, display }: Encoding, node: number): Question {
  const control = h('input', { type: 'text', value: network.labelOf(node), placeholder: network.idOf(node) });
  const act = (): void => {
    relabelNode(context, node, control.value);
    if (display.labelBy)
      context.stage.report(
        `The picture shows “${display.labelBy}” as labels. Change that under Display to see the name.`,
      );
  };
  return { label: 'New name', control, verb: 'Rename', act };
}

function merging(context: PanelContext, encoding: Encoding, nodes: number[]): Question {
  const { network } = encoding;
  const { select, ordered } = mergeChoice(
    encoding,
    nodes.toSorted((a, b) => network.degree(b) - network.degree(a)),
  );
  return { label: 'Keep name', control: select, verb: 'Merge', act: () => mergeNodes(context, ordered()) };
}

const namesakesOf = ({ network }: Encoding, node: number): number[] =>
  [...network.graph.nodes.keys()].filter((other) => network.labelOf(other) === network.labelOf(node));

export function cleaningActions(
  context: PanelContext,
  encoding: Encoding,
  selection: Selection,
): HTMLElement | undefined {
  const model = context.stage.editable;
  if (!model || selection.kind !== 'nodes') return undefined;
  context.addStyles(css);
  const { nodes } = selection;
  const isOne = nodes.length === 1;
  const ask = (): void => {
    if (model.isPart) return context.stage.report(IS_PART);
    const { label, control, verb, act } = isOne
      ? renaming(context, encoding, nodes[0])
      : merging(context, encoding, nodes);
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
      row(submit, button('Cancel', close)),
    );
    element.append(form);
    control.focus();
    if (control instanceof HTMLInputElement) control.select();
    buttons.remove();
  };
  const opener = button(isOne ? 'Rename…' : 'Merge into one…', ask);
  const remove = button(isOne ? 'Remove node' : `Remove ${formatNumber(nodes.length)} nodes`, () =>
    removeNodes(context, nodes),
  );
  const buttons = row(opener, remove);
  const twins = isOne && !model.isPart ? namesakesOf(encoding, nodes[0]) : [];
  const selectTwins = (): void =>
    context.stage.setInteraction({ selection: { kind: 'nodes', nodes: twins } });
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
