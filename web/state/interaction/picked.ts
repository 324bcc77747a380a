import { parts } from '../../diagram/network/part.js';
import { clusterId } from '../../diagram/model/public-scene.js';
import { selectedNodes, type Selection } from './interaction.js';
import type { Target } from './target.js';
import { flowsOn } from '../../render/links/bundles.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import type { Picked } from '../../element/types.js';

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
