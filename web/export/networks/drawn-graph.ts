import type { Graph } from '../../graph.js';
import type { SceneData } from '../../render/encoding/encoding.js';

/** The network as a graph, with each node's present position and cluster. */
export function drawnGraph({ network, scene, names }: Pick<SceneData, 'network' | 'scene' | 'names'>): Graph {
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
