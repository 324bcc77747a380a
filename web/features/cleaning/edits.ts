// Cleaning as the user does it: each edit says what it did, and offers to undo it.
import * as cleaning from '../../diagram/model/cleaning.js';
import type { Model } from '../../diagram/model/model.js';
import { lostByMerging } from '../../diagram/network/cleaned-graph.js';
import { textOf } from '../../diagram/network/network.js';
import { isBibliography } from '../../diagram/network/papers.js';
import { counted, formatExact } from '../../numbers.js';
import type { Scope } from '../../state/scope/scope.js';
import { amountText } from '../../state/scope/sums.js';
import { weightWord } from '../../state/scope/words.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { dropdown } from '../../ui/widgets.js';

export const TOPIC = 'cleaning';
/** More nodes than this are counted, and not named. */
const MAX_NAMED = 3;
function namesOf(scope: Scope, nodes: number[]): string {
  if (nodes.length > MAX_NAMED) return counted(nodes.length, 'node');
  return new Intl.ListFormat('en-GB').format(nodes.map((node) => `“${scope.labelOf(node)}”`));
}

/** `change` gives the words for what it did, or nothing if it did nothing. */
function clean({ store, notices }: Host, change: (model: Model, scope: Scope) => string): void {
  const { scope } = store;

  store.edit((model) => {
    const { revision } = model;
    const text = scope && change(model, scope);
    if (!text || model.revision === revision) return;
    notices.show({ topic: TOPIC, text, actions: { Undo: () => store.edit(() => model.undo()) } });
  });
}

export function removeNodes(host: Host, nodes: number[]): void {
  clean(host, (model, scope) => {
    const [names, before] = [namesOf(scope, nodes), model.network.graph.edges.length];
    cleaning.removeNodes(model, nodes);
    const lost = before - model.network.graph.edges.length;
    return `Removed ${names}${lost > 0 ? `, with ${counted(lost, 'edge')}` : ''}.`;
  });
}

const MAX_VALUE_LENGTH = 40;

/** What merging into the first drops, to follow a verb. Empty if nothing goes. */
export function lossText(scope: Scope, nodes: number[]): string {
  const { edges, values } = lostByMerging(scope.network, nodes);
  // Its papers stay in the count.
  const isWeighed = scope.isWeighted && !isBibliography(scope.graph);
  const weight = isWeighed ? `, of ${weightWord(scope)} ${amountText(scope.whole, edges, formatExact)}` : '';
  const named = values
    .slice(0, MAX_NAMED)
    .map(({ name, value }) => `${name} “${textOf(value).slice(0, MAX_VALUE_LENGTH)}”`);
  if (values.length > MAX_NAMED) named.push(counted(values.length - MAX_NAMED, 'more value'));
  const owners = [...new Set(values.map(({ node }) => node))];
  return [
    edges.length > 0 && `${counted(edges.length, 'edge')} between them${weight}`,
    named.length > 0 && `${new Intl.ListFormat('en-GB').format(named)} of ${namesOf(scope, owners)}`,
  ]
    .filter(Boolean)
    .join(', and ');
}

/** Into the first. If any of them was selected, the merged node is. */
export function mergeNodes(host: Host, nodes: number[]): void {
  clean(host, (model, scope) => {
    const { selection } = host.store.interaction;
    const merged = new Set(nodes);
    const wasSelected = selection?.kind === 'nodes' && selection.nodes.some((node) => merged.has(node));
    const lost = lossText(scope, nodes);
    const text = `Merged ${namesOf(scope, nodes.slice(1))} into ${namesOf(scope, nodes.slice(0, 1))}.${lost && ` That dropped ${lost}.`}`;
    cleaning.mergeNodes(model, nodes);
    const heir = model.network.node(scope.network.idOf(nodes[0]));
    if (wasSelected) host.store.setInteraction({ selection: { kind: 'nodes', nodes: [heir] } });
    return text;
  });
}

export function relabelNode(host: Host, node: number, label: string): void {
  clean(host, (model) => {
    const old = model.network.labelOf(node);
    cleaning.relabelNode(model, node, label);
    return `Renamed “${old}” to “${model.network.labelOf(node)}”.`;
  });
}

/** A longer list helps nobody to choose. */
const MAX_CHOICES = 50;

/** A choice of the node that the others are merged into, what that would drop, and the nodes with that one first. */
export function mergeChoice(
  scope: Scope,
  nodes: number[],
): { select: HTMLSelectElement; warning: HTMLElement; ordered(this: void): number[] } {
  const offered = nodes.slice(0, MAX_CHOICES);
  const names = offered.map((node) => scope.labelOf(node).trim());
  const choices = offered.map((node, at): [string, string] => {
    const isShared = names.indexOf(names[at]) !== names.lastIndexOf(names[at]);
    const note = isShared ? ` (${counted(scope.network.degree(node), 'neighbour')})` : '';
    return [String(node), names[at] + note];
  });
  const ordered = (): number[] => [...new Set([Number(select.value), ...nodes])];
  const warning = h('p', { class: 'caution', 'aria-live': 'polite' });
  const warn = (): void => {
    const lost = lossText(scope, ordered());
    warning.hidden = !lost;
    warning.textContent = lost && `Merging drops ${lost}.`;
  };
  const select = dropdown(choices, choices[0][0], warn);
  warn();
  return { select, warning, ordered };
}
