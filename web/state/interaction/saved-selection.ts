import { checkedOrder } from '../../diagram/columns/transfers.js';
import type { Model } from '../../diagram/model/model.js';
import { flowFrom } from '../../diagram/network/flows.js';
import type { Path } from '../../diagram/network/network.js';
import type { Store } from '../store.js';
import type { SavedSelection } from '../views/saved-view.js';
import { selectedNodes, type Selection } from './interaction.js';
import { pathThrough } from './paths.js';

export function savedSelection({ scope, interaction: { selection } }: Store): SavedSelection | undefined {
  // A region is only looked into, and its members, once selected, would dim the map.
  if (!scope || !selection || selection.kind === 'region') return undefined;
  const { network } = scope;
  const idOf = (node: number): string => network.idOf(node);
  const ids = (): string[] => selectedNodes(scope, selection).map(idOf);
  if (selection.kind === 'path') {
    const steps = selection.path?.steps?.map(({ time, weight }) => ({ time, weight }));
    return { kind: 'path', nodes: ids(), ...checkedOrder(selection), ...(steps && { steps }) };
  }
  if (selection.kind !== 'tie') return { kind: selection.kind, nodes: ids() };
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

/** Of several shortest paths, the saved one is taken if it is still whole and in view. So is a round trip. */
function restorePath(store: Store, nodes: number[], saved: SavedSelection): void {
  const [from, to] = [nodes[0], nodes[nodes.length - 1]];
  if (from !== to) store.showPath(from, to, saved);
  const {
    scope,
    interaction: { selection },
  } = store;
  const found = from !== to && selection?.kind === 'path' ? selection.path : undefined;
  const path = scope && pathThrough(scope, nodes, saved.steps);
  const isAsGood = (other?: Path): boolean =>
    other?.nodes.length === nodes.length &&
    other.againstArrows === path?.againstArrows &&
    !other.steps === !path.steps;
  if (path && (from === to ? !path.againstArrows : isAsGood(found)))
    store.select({ kind: 'path', from, to, path, ...checkedOrder(saved) });
  else if (from === to) store.select({ kind: 'nodes', nodes: [...new Set(nodes)] });
}

/** Selects what is left of a saved selection. An edge, a cluster or a path that is gone leaves its nodes. */
export function restoreSelection(store: Store, saved: SavedSelection | undefined): void {
  const { model } = store;
  if (!model) return;
  const { network } = model;
  const found = saved?.nodes.map((id) => network.find(model.columns.whole.network.presentId(id))) ?? [];
  const nodes = [...new Set(found.filter((node) => node !== undefined))];
  const hasEnds = nodes.length > 1 && found[0] !== undefined && found.at(-1) !== undefined;
  if (saved?.kind === 'path' && hasEnds)
    return restorePath(
      store,
      found.filter((node) => node !== undefined),
      saved,
    );
  let selection = saved?.kind === 'cluster' ? clusterOf(model, nodes) : undefined;
  const tie = saved?.kind === 'edge' && hasEnds ? network.tieBetween(nodes[0], nodes[1]) : undefined;
  if (tie !== undefined) {
    const flow = saved?.directed ? flowFrom(network, tie, nodes[0]) : undefined;
    selection = { kind: 'tie', tie, isBundle: saved?.bundle, flow };
  }
  if (nodes.length > 0) selection ??= { kind: 'nodes', nodes };
  store.select(selection);
}
