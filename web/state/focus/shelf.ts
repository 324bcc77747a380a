// Edited drawings of foci that the user has left. Opening the same focus again brings back its names, clusters and places.
import type { Model } from '../../diagram/model/model.js';
import type { Focus } from '../../diagram/types.js';
import { isSame } from '../../formats/shared/values.js';
import type { Graph } from '../../graph.js';
import type { Picture } from '../picture.js';

/** Each holds an instance of the core, whose memory never shrinks. */
const MAX_KEPT = 6;

export const isUntouched = ({ model, untouchedAt }: Picture): boolean => untouchedAt === model.revision;

/** All that a drawing's numbers depend on. */
const shapeOf = ({ nodes, edges }: Graph): unknown[] => [
  nodes.map(({ id }) => id),
  edges.map(({ source, target }) => [source, target]),
];

export class Shelf {
  /** Oldest first. */
  readonly #kept: Model[] = [];

  /** Keeps the drawing of a focus if it has been edited, and frees any other. */
  put(picture: Picture): void {
    if (!picture.model.columns.part || isUntouched(picture)) return picture.model.dispose();
    this.#kept.push(picture.model);
    if (this.#kept.length > MAX_KEPT) this.#kept.shift()?.dispose();
  }

  /** The drawing that was left of this focus, if it has exactly these nodes and edges. */
  take(focus: Focus, graph: Graph): Model | undefined {
    const at = this.#kept.findLastIndex(
      ({ isDisposed, columns, network }) =>
        !isDisposed && isSame(columns.part?.focus, focus) && isSame(shapeOf(network.graph), shapeOf(graph)),
    );
    return at < 0 ? undefined : this.#kept.splice(at, 1)[0];
  }

  clear(): void {
    for (const model of this.#kept.splice(0)) model.dispose();
  }
}
