import { clusterId } from '../diagram/public-scene.js';
import { selectedNodes, type Selection } from '../interact/attention.js';
import type { Target } from '../interact/target.js';
import type { Encoding } from '../render/encoding.js';

/** What is hovered or selected. All is empty when nothing is. */
export interface Picked {
  /** A node; an edge's two ends; a cluster's members; a path's nodes in order. */
  nodes: string[];
  /** Indices into the graph's edges. */
  edges: number[];
  cluster?: string;
}

export interface ChordLinkEventMap {
  'chordlink-hover': CustomEvent<Picked>;
  /** The user changed the selection, or it lost nodes to new data. `select()` fires none, so linked charts cannot loop. */
  'chordlink-select': CustomEvent<Picked>;
  /** What `save()` gives has changed: something was opened, edited, or is displayed another way. */
  'chordlink-change': CustomEvent<{ cause: 'open' | 'edit' | 'display' }>;
  'chordlink-error': CustomEvent<{ message: string; error: unknown }>;
}

export function pickedOf(encoding: Encoding | undefined, subject: Target | Selection | undefined): Picked {
  if (!encoding || !subject || subject.kind === 'suggestion') return { nodes: [], edges: [] };
  const { network } = encoding.model;
  const nodes = subject.kind === 'node' ? [subject.node] : selectedNodes(encoding, subject);
  const ties =
    subject.kind === 'tie' ? [subject.tie] : subject.kind === 'path' ? (subject.path?.ties ?? []) : [];
  return {
    nodes: nodes.map((node) => network.idOf(node)),
    edges: ties.flatMap((tie) => [...network.edgesOf.at(tie)]),
    ...(subject.kind === 'cluster' && { cluster: clusterId(subject.cluster) }),
  };
}
