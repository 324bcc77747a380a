import { distance } from '../../diagram/geometry.js';
import type { Model } from '../../diagram/model/model.js';
import type { Cluster } from '../../diagram/scene/flat-scene.js';
import type { Point } from '../../diagram/types.js';
import type { Encoding } from '../../render/encoding.js';
import { MATRIX_HALF_SIDE } from '../../render/rings/matrix-shapes.js';
import { mergeClusters } from '../../ui/actions.js';
import type { Host } from '../../ui/feature.js';

/** A gesture from the moment that it is known to be a drag. Points are on the screen. */
export interface Drag {
  move(at: Point): void;
  drop(at: Point): void;
  cancel(): void;
  /** It goes on as it is when the nodes get other numbers. */
  holdsNoMark?: boolean;
}

/** A cluster merges with another only if the pointer is this near its middle, in radii. Further out it pushes it aside. */
const MERGE_WITHIN = 0.5;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

function clusterAt(encoding: Encoding, at: Point, except?: number): Cluster | undefined {
  for (const cluster of encoding.scene.clusters.values()) {
    const isSquare = cluster.interior.view === 'matrix';
    const away = isSquare
      ? Math.max(Math.abs(at.x - cluster.x), Math.abs(at.y - cluster.y)) / MATRIX_HALF_SIDE
      : distance(at, cluster);
    if (away <= cluster.radius && cluster.id !== except && encoding.scope.showsCluster(cluster))
      return cluster;
  }
  return undefined;
}

/** Lifts nodes, their links and their cluster off the picture until `end` is called. */
function lift({ store, stage }: Host, model: Model, nodes: number[], clusters: number[]): () => void {
  const ties = new Set(nodes.flatMap((node) => [...model.network.tiesAt.at(node)]));
  stage.painter.setDragged({ nodes: new Set(nodes), ties, clusters: new Set(clusters) });
  return () => {
    stage.painter.setDragged(undefined);
    store.setInteraction({ gesture: undefined });
  };
}

function cancelling(model: Model, end: () => void): () => void {
  return () => {
    if (!model.isDisposed) model.cancelDrag();
    end();
  };
}

export function dragView({ stage }: Host, start: Point): Drag {
  const { viewport } = stage;
  let last = start;
  const move = (at: Point): void => {
    viewport.panBy(at.x - last.x, at.y - last.y);
    last = at;
  };
  return { move, drop: move, cancel() {}, holdsNoMark: true };
}

export function dragNode(host: Host, model: Model, encoding: Encoding, node: number, start: Point): Drag {
  const { store, stage } = host;
  const grip = minus(stage.toScene(start), encoding.scene.positionOf(node));
  const goal = (at: Point): Point => stage.toModel(minus(stage.toScene(at), grip));
  const end = lift(host, model, [node], []);
  return {
    move(at) {
      store.edit(() => model.dragNode(node, goal(at)));
      const into = clusterAt(encoding, stage.toScene(at));
      const hint = into
        ? `Release to add ${encoding.scope.labelOf(node)} to this cluster`
        : 'Drop it on a cluster to add it · Esc cancels';
      store.setInteraction({ gesture: { caught: [node], dropInto: into?.id, hint } });
    },
    drop(at) {
      const into = clusterAt(encoding, stage.toScene(at));
      store.edit(() => (into ? model.addToCluster(into.id, node) : model.moveNode(node, goal(at))));
      end();
    },
    cancel: cancelling(model, end),
  };
}

export function dragCluster(host: Host, model: Model, cluster: Cluster, start: Point): Drag {
  const { store, stage } = host;
  const grip = minus(stage.toScene(start), cluster);
  const goal = (at: Point): Point => stage.toModel(minus(stage.toScene(at), grip));
  const { network, scene } = model;
  const { members } = cluster.interior;
  // With routed links, the leaves in a cluster's fan go with it.
  const leaves = (scene.isRouted ? members : [])
    .flatMap((member) => network.neighboursOf(member))
    .filter((node) => network.degree(node) === 1 && !scene.homeOf(node));
  const end = lift(host, model, [...members, ...leaves], [cluster.id]);
  const under = (at: Point): { other?: Cluster; merges?: boolean } => {
    const other = stage.encoding && clusterAt(stage.encoding, stage.toScene(at), cluster.id);
    return { other, merges: other && distance(stage.toScene(at), other) <= MERGE_WITHIN * other.radius };
  };
  return {
    move(at) {
      store.edit(() => model.dragCluster(cluster.id, goal(at)));
      const { other, merges } = under(at);
      const name = other && stage.encoding?.scope.nameOf(other);
      const hint = merges
        ? `Release to merge with ${name}`
        : other
          ? `Drop it in the middle of ${name} to merge them`
          : 'Whatever is in the way makes room when you let go';
      store.setInteraction({
        gesture: { dropInto: merges ? other?.id : undefined, hint: `${hint} · Esc cancels` },
      });
    },
    drop(at) {
      const { other, merges } = under(at);
      if (other && merges) mergeClusters(store, cluster.id, other.id);
      else store.edit(() => model.moveCluster(cluster.id, goal(at)));
      end();
    },
    cancel: cancelling(model, end),
  };
}

export function dragMember({ store, stage }: Host, encoding: Encoding, node: number, home: Cluster): Drag {
  const end = (): void => store.setInteraction({ gesture: undefined });
  return {
    move(at) {
      const into = clusterAt(encoding, stage.toScene(at));
      const name = encoding.scope.labelOf(node);
      const hint =
        into?.id === home.id
          ? `Drag ${name} out of the cluster`
          : into
            ? `Release to move ${name} to this cluster`
            : `Release to take ${name} out`;
      store.setInteraction({
        gesture: {
          ghost: { node, ...at },
          caught: [node],
          dropInto: into?.id === home.id ? undefined : into?.id,
          hint,
        },
      });
    },
    drop(at) {
      const into = clusterAt(encoding, stage.toScene(at));
      end();
      if (!into)
        store.edit((model) => model.removeFromCluster(home.id, node, stage.toModel(stage.toScene(at))));
      else if (into.id !== home.id) store.edit((model) => model.addToCluster(into.id, node));
    },
    cancel: end,
  };
}
