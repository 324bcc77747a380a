// What was selected or pointed at stays so when clusters and nodes get other numbers.
import { heirOf } from '../../diagram/model/names.js';
import { flowFrom, startOf } from '../../diagram/network/flows.js';
import type { Network } from '../../diagram/network/network.js';
import type { FlatScene, SceneChange } from '../../diagram/scene/flat-scene.js';
import type { Scope } from '../scope/scope.js';
import type { InteractionState, Selection, Target } from './interaction.js';

/** Gives the same under the new numbers, or nothing if it is gone. */
export type Follow = <Subject extends Selection | Target>(
  subject: Subject | undefined,
) => Subject | undefined;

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

/** From one network to the next, after cleaning, new data or a focus that grows. Nodes are matched by id. */
export function follower(old: Network, { network, scene }: Scope): Follow {
  const nodesOf = (nodes: number[]): number[] => nodes.flatMap((node) => network.find(old.idOf(node)) ?? []);
  const tieOf = (tie: number): number | undefined => {
    const [source, target] = nodesOf([old.tieSource[tie], old.tieTarget[tie]]);
    return target === undefined ? undefined : network.tieBetween(source, target);
  };
  const pinned = (nodes: number[]): Selection | undefined =>
    nodes.length > 0 ? { kind: 'nodes', nodes } : undefined;

  const follow = (subject: Selection | Target | undefined): Selection | Target | undefined => {
    switch (subject?.kind) {
      case 'node':
        return nodesOf([subject.node]).map((node) => ({ ...subject, node }))[0];
      case 'nodes':
        return pinned(nodesOf(subject.nodes));
      case 'cluster':
        return scene.clusters.has(subject.cluster) ? subject : undefined;
      case 'region':
        return subject;
      case 'tie': {
        const tie = tieOf(subject.tie);
        if (tie === undefined) return undefined;
        const start = subject.flow === undefined ? undefined : nodesOf([startOf(old, subject.flow)])[0];
        return { ...subject, tie, flow: start === undefined ? undefined : flowFrom(network, tie, start) };
      }
      case 'path':
        // It may no longer be the shortest, or whole.
        return pinned(nodesOf(subject.path?.nodes ?? [subject.from, subject.to]));
      default:
        return undefined;
    }
  };
  return follow as Follow;
}

export function followAll(
  { selection, cursor, hover, highlight, pathFrom }: InteractionState,
  follow: Follow,
): InteractionState {
  const nodesOf = (nodes?: number[]): number[] | undefined =>
    nodes && follow({ kind: 'nodes', nodes })?.nodes;
  return {
    selection: follow(selection),
    cursor: follow(cursor),
    hover: follow(hover),
    highlight: nodesOf(highlight),
    pathFrom: pathFrom === undefined ? undefined : nodesOf([pathFrom])?.[0],
  };
}
