// Cleaning as the user does it: each edit says what it did, and offers to undo it.
import * as cleaning from '../../diagram/model/cleaning.js';
import type { Model } from '../../diagram/model/model.js';
import { counted } from '../../numbers.js';
import type { Scope } from '../../state/scope/scope.js';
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

/** Into the first. If any of them was selected, the merged node is. */
export function mergeNodes(host: Host, nodes: number[]): void {
  clean(host, (model, scope) => {
    const { selection } = host.store.interaction;
    const merged = new Set(nodes);
    const wasSelected = selection?.kind === 'nodes' && selection.nodes.some((node) => merged.has(node));
    const text = `Merged ${namesOf(scope, nodes.slice(1))} into ${namesOf(scope, nodes.slice(0, 1))}.`;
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

/** A choice of the node that the others are merged into, and the nodes with that one first. */
export function mergeChoice(
  scope: Scope,
  nodes: number[],
): { select: HTMLSelectElement; ordered(this: void): number[] } {
  const offered = nodes.slice(0, MAX_CHOICES);
  const names = offered.map((node) => scope.labelOf(node).trim());
  const choices = offered.map((node, at): [string, string] => {
    const isShared = names.indexOf(names[at]) !== names.lastIndexOf(names[at]);
    const note = isShared ? ` (${counted(scope.network.degree(node), 'neighbour')})` : '';
    return [String(node), names[at] + note];
  });
  const select = dropdown(choices, choices[0][0], () => {});
  return { select, ordered: () => [...new Set([Number(select.value), ...nodes])] };
}
