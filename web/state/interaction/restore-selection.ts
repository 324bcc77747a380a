import { flowFrom } from '../../diagram/network/flows.js';
import { presentId } from '../../diagram/network/merges.js';
import type { Model } from '../../diagram/model/model.js';
import type { Network } from '../../diagram/network/network.js';
import { showPath } from '../../ui/actions.js';
import type { Selection } from './interaction.js';
import type { Stage } from '../../interact/stage.js';
import type { SavedSelection } from './saved-selection.js';

const tieBetween = (network: Network, from: number, to: number): number | undefined =>
  network.tiesAt.at(from).find((tie) => network.across(tie, from) === to);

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
function restorePath(stage: Stage, network: Network, nodes: number[]): void {
  showPath(stage, nodes[0], nodes[nodes.length - 1]);
  const { selection } = stage.interaction;
  if (selection?.kind !== 'path' || selection.path?.nodes.length !== nodes.length) return;
  const ties = nodes.slice(1).flatMap((node, at) => tieBetween(network, nodes[at], node) ?? []);
  if (ties.length === nodes.length - 1 && !ties.some((tie) => stage.encoding?.hiddenTies[tie]))
    stage.setInteraction({ selection: { ...selection, path: { ...selection.path, nodes, ties } } });
}

/** Selects what is left of a saved selection. An edge, a cluster or a path that is gone leaves its nodes. */
export function restoreSelection(stage: Stage, saved: SavedSelection | undefined): void {
  const { model } = stage;
  if (!model) return;
  const { network } = model;
  const found = saved?.nodes.map((id) => network.find(presentId(network, id))) ?? [];
  const nodes = [...new Set(found.filter((node) => node !== undefined))];
  const hasEnds = nodes.length > 1 && found[0] !== undefined && found.at(-1) !== undefined;
  if (saved?.kind === 'path' && hasEnds) return restorePath(stage, network, nodes);
  let selection = saved?.kind === 'cluster' ? clusterOf(model, nodes) : undefined;
  const tie = saved?.kind === 'edge' && hasEnds ? tieBetween(network, nodes[0], nodes[1]) : undefined;
  if (tie !== undefined) {
    const flow = saved?.directed ? flowFrom(network, tie, nodes[0]) : undefined;
    selection = { kind: 'tie', tie, isBundle: saved?.bundle, flow };
  }
  if (nodes.length > 0) selection ??= { kind: 'nodes', nodes };
  stage.setInteraction({ selection, pathFrom: undefined });
}
