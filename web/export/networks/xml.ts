import { writeGexf, writeGraphml } from '../../formats/xml/write.js';
import { valuesOf } from '../../state/scope/built-in.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { DEFAULT_COLORS } from '../../render/theme.js';
import { drawnGraph } from './drawn-graph.js';
import { metricsOfTable } from '../tables/table.js';

export type XmlFormat = 'graphml' | 'gexf';

/** The whole network with the picture's positions, clusters and colours, and the metrics that have been worked out. */
export function toXml(encoding: Encoding, format: XmlFormat): string {
  const graph = drawnGraph(encoding);
  const metrics = metricsOfTable(encoding, 'all').map(
    (name) => [name, valuesOf(encoding, 'nodes', `@${name}`) ?? []] as const,
  );
  return (format === 'gexf' ? writeGexf : writeGraphml)(graph, {
    metrics: Object.fromEntries(metrics),
    nodeColors: graph.nodes.map((_, node) =>
      encoding.scale || encoding.scene.homeOf(node) ? encoding.arcColor(node) : DEFAULT_COLORS.node[0],
    ),
    edgeColors: encoding.edgeColors?.scale.colors,
  });
}
