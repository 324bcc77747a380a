// Clusters are most of a large document, and copying them all out of the core takes seconds. So they are copied in
// slices, and after that only those that edits have touched.
import type { Model } from '../../diagram/model/model.js';
import type { SceneChange } from '../../diagram/scene/flat-scene.js';
import { atOnce, inSlices, type Task } from '../../slices.js';

/** So many are copied in a few milliseconds. */
const CLUSTERS_A_BLOCK = 32;

export interface Copies {
  /** The clusters as a document has them, by block of ids. */
  blocks: Map<number, object[]>;
  /** Whether these are all blocks, and not only those that have changed. */
  isAll: boolean;
}

/** Follows a model's edits until it is ended. */
export class ClusterCopier {
  readonly model: Model;
  readonly end: () => void;
  readonly #outdated = new Set<number>();
  #copies: Copies = { blocks: new Map(), isAll: true };
  /** Cleaning replaces it. */
  #drawing?: unknown;

  constructor(model: Model) {
    this.model = model;
    this.end = model.subscribe((change) => this.#note(change));
  }

  /** Makes the next `take` quick. Edits may come between its slices. */
  catchUp(): Promise<void> {
    return inSlices(this.#copy());
  }

  /** What has changed since the last call. */
  take(): Copies {
    atOnce(this.#copy());
    const copies = this.#copies;
    this.#copies = { blocks: new Map(), isAll: false };
    return copies;
  }

  *#copy(): Task {
    const { model } = this;
    while (!model.isDisposed) {
      const { drawing } = model.engine;
      if (drawing !== this.#drawing) {
        this.#drawing = drawing;
        this.#copies = { blocks: new Map(), isAll: true };
        for (const id of model.scene.clusters.keys()) this.#outdate(id);
      }
      const [block] = this.#outdated;
      if (!this.#outdated.delete(block)) return;
      this.#copies.blocks.set(
        block,
        drawing.saveClusters(CLUSTERS_A_BLOCK * block, CLUSTERS_A_BLOCK * (block + 1)),
      );
      yield;
    }
  }

  #outdate(cluster: number): void {
    if (cluster >= 0) this.#outdated.add(Math.floor(cluster / CLUSTERS_A_BLOCK));
  }

  /** A cluster is saved with its members' rows, and with its own end of each link. */
  #note({ nodes, links, clusters }: SceneChange): void {
    const { network, scene } = this.model;
    for (const id of clusters.keys()) this.#outdate(id);
    for (let at = 0; at < nodes.length; at += 4) this.#outdate(scene.clusterOf[nodes[at]]);
    for (let index = 0; index < links.count; index++)
      for (const ends of [network.tieSource, network.tieTarget])
        this.#outdate(scene.clusterOf[ends[links.tieAt(index)]]);
  }
}

export const clustersIn = (blocks: Copies['blocks']): object[] =>
  [...blocks].sort(([a], [b]) => a - b).flatMap(([, clusters]) => clusters);

/** A model's drawing as a document has it, with these clusters in place of a new copy of its own. */
export const drawingWith = (model: Model, clusters: object[]): object => ({
  ...model.engine.drawing.saveRest(),
  clusters,
});
