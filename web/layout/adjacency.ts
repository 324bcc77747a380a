import type { WeightedGraph } from '../wasm/layout-bindings.js';

/** A graph's neighbours, copied out of the core at once. A call for each node would cost more than the work on them. */
export class Adjacency {
  /** As `WeightedGraph.adjacency` gives them. */
  readonly lists: Int32Array;

  constructor(graph: WeightedGraph) {
    this.lists = graph.adjacency();
  }

  /** Distinct, without the node itself, in the order of their first edges. */
  neighbours(node: number): Int32Array {
    return this.lists.subarray(this.lists[node], this.lists[node + 1]);
  }

  degree(node: number): number {
    return this.lists[node + 1] - this.lists[node];
  }
}
