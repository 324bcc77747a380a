import type { FlatScene, SceneChange } from '../../diagram/scene/flat-scene.js';
import { heirOf } from '../../diagram/model/names.js';

/** What was selected or pointed at, after a change. It stays with its cluster's members, whatever id they now have. */
export function followCluster<Subject extends { kind: string; cluster?: number }>(
  subject: Subject | undefined,
  scene: FlatScene,
  change: SceneChange,
): Subject | undefined {
  if (subject?.cluster === undefined) return subject;
  const before = change.clusters.get(subject.cluster)?.interior.members;
  const now = scene.clusters.get(subject.cluster)?.interior.members;
  if (!before) return now && subject;
  const old = new Set(before);
  const isRemnant = now?.every((node) => old.has(node));
  const cluster =
    heirOf(before, (node) => scene.clusterOf[node]) ?? (isRemnant ? subject.cluster : undefined);
  if (cluster === subject.cluster) return subject;
  return cluster === undefined ? undefined : { ...subject, cluster };
}
