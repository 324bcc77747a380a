import { parts } from '../diagram/part.js';
import { clusterId } from '../diagram/public-scene.js';
import { selectedNodes, type Selection } from '../interact/interaction-state.js';
import type { Target } from '../interact/target.js';
import { flowsOn } from '../render/bundles.js';
import type { Encoding } from '../render/encoding.js';
import type { Picked } from './types.js';

export function pickedOf(encoding: Encoding | undefined, subject: Target | Selection | undefined): Picked {
  if (!encoding || !subject || subject.kind === 'suggestion') return { nodes: [], edges: [] };
  const { network } = encoding;
  const nodes = subject.kind === 'node' ? [subject.node] : selectedNodes(encoding, subject);
  const flows =
    subject.kind === 'tie'
      ? flowsOn(encoding, subject)
      : subject.kind === 'path'
        ? (subject.path?.ties ?? []).flatMap((tie) => encoding.shownFlows(tie))
        : [];
  return {
    nodes: nodes.map((node) => network.idOf(node)),
    edges: flows
      .flatMap((flow) => encoding.edgesOfFlow(flow))
      .map((edge) => parts.get(network)?.edges[edge] ?? edge)
      .sort((a, b) => a - b),
    ...(subject.kind === 'cluster' && { cluster: clusterId(subject.cluster) }),
  };
}
