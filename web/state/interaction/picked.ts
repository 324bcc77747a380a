import { clusterId } from '../../diagram/model/public-scene.js';
import { flowsOn } from '../scope/bundles.js';
import type { Scope } from '../scope/scope.js';
import { selectedNodes, type Selection, type Target } from './interaction.js';

/** What is hovered or selected. All is empty when nothing is. */
export interface Picked {
  /** A node; an edge's two ends; a cluster's members; a path's nodes in order. */
  nodes: string[];
  /** Indices into the edges of `data`, also in a focus. */
  edges: number[];
  cluster?: string;
}

/** @internal */
export function pickedOf(scope: Scope | undefined, subject: Target | Selection | undefined): Picked {
  if (!scope || !subject || subject.kind === 'suggestion') return { nodes: [], edges: [] };
  const { network } = scope;
  const nodes = subject.kind === 'node' ? [subject.node] : selectedNodes(scope, subject);
  const flows =
    subject.kind === 'tie'
      ? flowsOn(scope, subject)
      : subject.kind === 'path'
        ? (subject.path?.ties ?? []).flatMap((tie) => scope.shownFlows(tie))
        : [];
  const steps = subject.kind === 'path' ? subject.path?.steps : undefined;
  return {
    nodes: nodes.map((node) => network.idOf(node)),
    edges: (steps?.map(({ edge }) => edge) ?? flows.flatMap((flow) => scope.edgesOfFlow(flow)))
      .map((edge) => scope.columns.inWhole('edges', edge))
      .sort((a, b) => a - b),
    ...(subject.kind === 'cluster' && { cluster: clusterId(subject.cluster) }),
  };
}
