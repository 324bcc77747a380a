import { selectedNodes } from './interaction.js';
import type { Stage } from '../../interact/stage.js';

/** A selection by ids, so that it outlasts new numbers of nodes and clusters. */
export interface SavedSelection {
  kind: 'nodes' | 'edge' | 'cluster' | 'path';
  /** The nodes; an edge's ends; a cluster's members; a path's nodes in order. */
  nodes: string[];
  /** Whether the links beside an edge are meant too. Left out, those that lie on it are. */
  bundle?: boolean;
  /** Only the direction from the first end to the second is meant. */
  directed?: boolean;
}

export function savedSelection({ encoding, interaction: { selection } }: Stage): SavedSelection | undefined {
  // A region is only looked into, and its members, once selected, would dim the map.
  if (!encoding || !selection || selection.kind === 'region') return undefined;
  const { network } = encoding;
  const idOf = (node: number): string => network.idOf(node);
  if (selection.kind !== 'tie')
    return { kind: selection.kind, nodes: selectedNodes(encoding, selection).map(idOf) };
  const { tie, flow, isBundle } = selection;
  const nodes = [network.tieSource[tie], network.tieTarget[tie]].map(idOf);
  if (flow && flow & 1) nodes.reverse();
  return { kind: 'edge', nodes, bundle: isBundle, directed: flow === undefined ? undefined : true };
}
