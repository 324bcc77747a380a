// Edited pictures that the user has left. Opening the same focus again brings back its names, clusters and places.
import type { Model } from '../../diagram/model/model.js';
import { parts, type Part } from '../../diagram/network/part.js';
import { isSame } from '../../formats/shared/values.js';
import type { Graph } from '../../graph.js';

/** Each holds an instance of the core, whose memory never shrinks. */
const MAX_KEPT = 6;

/** The revision of a picture that its user has not touched. One from a document has none, as it may hold work. */
const untouchedAt = new WeakMap<Model, number>();

export const isUntouched = (model: Model): boolean => untouchedAt.get(model) === model.revision;
export const markUntouched = (model: Model): unknown => untouchedAt.set(model, model.revision);

const contentOf = ({ nodes, edges, outside }: Part, graph: Graph): unknown[] => [
  nodes,
  edges,
  outside,
  graph.nodes,
  graph.edges,
];

export class Shelf {
  /** Oldest first. */
  readonly #kept: Model[] = [];

  /** Keeps the model of a focus on `whole` if it has been edited, and frees any other. */
  put(model: Model, whole: Model): void {
    if (parts.get(model.network)?.whole !== whole || isUntouched(model)) return model.dispose();
    this.#kept.push(model);
    if (this.#kept.length > MAX_KEPT) this.#kept.shift()?.dispose();
  }

  /** The model that was left of exactly this part, with the same data, if any. */
  take(part: Part, graph: Graph): Model | undefined {
    const at = this.#kept.findLastIndex(({ isDisposed, network }) => {
      const own = parts.get(network);
      return (
        !isDisposed &&
        own?.whole === part.whole &&
        // This comes first, since comparing the data writes all of it out.
        isSame(own.focus, part.focus) &&
        isSame(contentOf(own, network.graph), contentOf(part, graph))
      );
    });
    return at < 0 ? undefined : this.#kept.splice(at, 1)[0];
  }

  clear(): void {
    for (const model of this.#kept.splice(0)) model.dispose();
  }
}
