import type { Model } from '../../diagram/model/model.js';
import { flowFrom } from '../../diagram/network/flows.js';
import type { Network } from '../../diagram/network/network.js';
import type { Store } from '../store.js';
import type { SavedSelection } from '../views/saved-view.js';
import { selectedNodes, type Selection } from './interaction.js';

export function savedSelection({ scope, interaction: { selection } }: Store): SavedSelection | undefined {
  // A region is only looked into, and its members, once selected, would dim the map.
  if (!scope || !selection || selection.kind === 'region') return undefined;
  const { network } = scope;
  const idOf = (node: number): string => network.idOf(node);
  if (selection.kind !== 'tie')
    return { kind: selection.kind, nodes: selectedNodes(scope, selection).map(idOf) };
  const { tie, flow, isBundle } = selection;
  const nodes = [network.tieSource[tie], network.tieTarget[tie]].map(idOf);
  if (flow && flow & 1) nodes.reverse();
  return { kind: 'edge', nodes, bundle: isBundle, directed: flow === undefined ? undefined : true };
}

/** The cluster that is mostly these nodes and holds most of them. Ids of clusters do not outlast a new clustering. */
function clusterOf({ scene }: Model, nodes: number[]): Selection | undefined {
  const wanted = new Set(nodes);
  for (const { id, interior } of scene.clusters.values()) {
    const shared = interior.members.filter((node) => wanted.has(node)).length;
    if (2 * shared > Math.max(wanted.size, interior.members.length)) return { kind: 'cluster', cluster: id };
  }
  return undefined;
}

/** Of several shortest paths, the saved one is taken if it is still whole and in view. */
function restorePath(store: Store, network: Network, nodes: number[]): void {
  store.showPath(nodes[0], nodes[nodes.length - 1]);
  const { selection } = store.interaction;
  if (selection?.kind !== 'path' || selection.path?.nodes.length !== nodes.length) return;
  const ties = nodes.slice(1).flatMap((node, at) => network.tieBetween(nodes[at], node) ?? []);
  if (ties.length === nodes.length - 1 && !ties.some((tie) => store.scope?.hiddenTies[tie]))
    store.setInteraction({ selection: { ...selection, path: { ...selection.path, nodes, ties } } });
}

/** Selects what is left of a saved selection. An edge, a cluster or a path that is gone leaves its nodes. */
export function restoreSelection(store: Store, saved: SavedSelection | undefined): void {
  const { model } = store;
  if (!model) return;
  const { network } = model;
  const found = saved?.nodes.map((id) => network.find(model.columns.whole.network.presentId(id))) ?? [];
  const nodes = [...new Set(found.filter((node) => node !== undefined))];
  const hasEnds = nodes.length > 1 && found[0] !== undefined && found.at(-1) !== undefined;
  if (saved?.kind === 'path' && hasEnds) return restorePath(store, network, nodes);
  let selection = saved?.kind === 'cluster' ? clusterOf(model, nodes) : undefined;
  const tie = saved?.kind === 'edge' && hasEnds ? network.tieBetween(nodes[0], nodes[1]) : undefined;
  if (tie !== undefined) {
    const flow = saved?.directed ? flowFrom(network, tie, nodes[0]) : undefined;
    selection = { kind: 'tie', tie, isBundle: saved?.bundle, flow };
  }
  if (nodes.length > 0) selection ??= { kind: 'nodes', nodes };
  store.select(selection);
}
