// The network as a file for other tools.
import type { Model } from '../diagram/model/model.js';
import { writeGml } from '../formats/gml/write.js';
import { writeGexf, writeGraphml } from '../formats/xml/write.js';
import type { Graph } from '../graph.js';
import type { Encoding } from '../render/encoding.js';
import { DEFAULT_COLORS } from '../render/theme.js';
import type { Scope } from '../state/scope/scope.js';
import { metricsOfTable } from './tables/table.js';

/** The network as a graph, with each node's present position and cluster. */
function drawnGraph({ network, scene, names }: Pick<Scope, 'network' | 'scene' | 'names'>): Graph {
  const { graph } = network;
  const { positions } = scene;
  const nodes = graph.nodes.map((node, at) => ({ ...node, x: positions[2 * at], y: positions[2 * at + 1] }));
  const groups = [...scene.clusters.values()]
    .sort((a, b) => a.id - b.id)
    .map(({ id, interior }) => ({
      label: names.get(id),
      members: interior.members.map((node) => network.idOf(node)),
    }));
  return { ...graph, nodes, groups };
}

/** The network as GML, with each node's present position and cluster. */
export const toGml = (model: Model): string => writeGml(drawnGraph(model));

export type XmlFormat = 'graphml' | 'gexf';

/** The whole network with the picture's positions, clusters and colours, and the metrics that have been worked out. */
export function toXml(encoding: Encoding, format: XmlFormat): string {
  const graph = drawnGraph(encoding.scope);
  const metrics = metricsOfTable(encoding.scope, 'all').map((name) => [
    name,
    encoding.scope.columns.measured(name, encoding.display)?.values ?? [],
  ]);
  return (format === 'gexf' ? writeGexf : writeGraphml)(graph, {
    metrics: Object.fromEntries(metrics),
    nodeColors: graph.nodes.map((_, node) =>
      encoding.scale || encoding.scene.homeOf(node)
        ? encoding.arcColor(node)
        : (encoding.hues?.of(node) ?? DEFAULT_COLORS.node[0]),
    ),
    edgeColors: encoding.edgeColors?.scale.colors,
  });
}
