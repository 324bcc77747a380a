import { PALETTE } from '../palette.js';
import type { ChordScale } from '../scene/chord-ends.js';
import { NO_CLUSTER, type Cluster } from '../scene/flat-scene.js';
import type { Scene, SceneCluster } from '../types.js';
import type { Model } from './model.js';

export const clusterId = (cluster: number): string => `c${cluster + 1}`;

/** The cluster that an id names. An unknown id is an error. */
export function clusterOfId(model: Model, id: string): number {
  const cluster = Number(String(id).slice(1)) - 1;
  if (clusterId(cluster) !== id || !model.scene.clusters.has(cluster)) {
    throw new Error(`There is no cluster with the id "${id}".`);
  }
  return cluster;
}

function publicCluster(
  { network, names, colors }: Model,
  { id, interior, x, y, radius, solver }: Cluster,
  scale: ChordScale,
): SceneCluster {
  const { ends } = scale.widthsIn(interior);
  return {
    id: clusterId(id),
    ...(names.has(id) && { name: names.get(id) }),
    x,
    y,
    radius,
    solver,
    view: interior.view,
    members: interior.members.map((node) => network.idOf(node)),
    arcs: interior.arcs.map(({ node, start, end }) => ({
      node: network.idOf(node),
      start,
      end,
      color: PALETTE[colors.get(node) ?? 0],
    })),
    chords: interior.chords.map(({ tie, sourceArc, targetArc }, index) => ({
      edges: [...network.edgesOf.at(tie)],
      sourceArc,
      targetArc,
      sourceAngle: ends[2 * index].angle,
      targetAngle: ends[2 * index + 1].angle,
      sourceWidth: ends[2 * index].width,
      targetWidth: ends[2 * index + 1].width,
    })),
  };
}

/** The flat scene spelt out with ids, as the public interface gives it. */
export function publicScene(model: Model): Scene {
  const { network } = model;
  const { positions, clusterOf, links, clusters } = model.scene;
  const scene: Scene = { nodes: [], links: [], clusters: [] };
  for (let node = 0; node < network.nodeCount; node++) {
    if (clusterOf[node] !== NO_CLUSTER) continue;
    scene.nodes.push({ id: network.idOf(node), x: positions[2 * node], y: positions[2 * node + 1] });
  }
  for (let tie = 0; tie < network.tieCount; tie++) {
    if (!links.has(tie)) continue;
    const [{ x: x1, y: y1 }, { x: x2, y: y2 }] = [links.end(tie, 0), links.end(tie, 1)];
    const points = links.strand(tie)?.points;
    const path =
      points &&
      Array.from({ length: points.length / 2 }, (_, at): [number, number] => [
        points[2 * at],
        points[2 * at + 1],
      ]);
    scene.links.push({ edges: [...network.edgesOf.at(tie)], x1, y1, x2, y2, ...(path && { path }) });
  }
  const scale = model.columns.weighing().value.chordScale;
  scene.clusters = [...clusters.values()]
    .sort((a, b) => a.id - b.id)
    .map((cluster) => publicCluster(model, cluster, scale));
  return scene;
}
