import type { Topology } from './types.js';

/** Each node's neighbours: distinct, without the node itself, and in the order of their first edges. */
export class Adjacency {
  /** Where each node's list starts in `lists`, and then where the last one ends. */
  readonly starts: Int32Array;
  readonly lists: Int32Array;

  constructor({ nodeCount, sources, targets }: Topology) {
    // A counting sort, which fills each list from its end.
    const starts = (this.starts = new Int32Array(nodeCount + 1));
    const lists = (this.lists = new Int32Array(2 * sources.length));
    for (let edge = 0; edge < sources.length; edge++) {
      starts[sources[edge]]++;
      starts[targets[edge]]++;
    }
    for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
    for (let edge = sources.length - 1; edge >= 0; edge--) {
      lists[--starts[sources[edge]]] = targets[edge];
      lists[--starts[targets[edge]]] = sources[edge];
    }
    this.#dropRepeats(nodeCount);
  }

  #dropRepeats(nodeCount: number): void {
    const { starts, lists } = this;
    const lastSeenBy = new Int32Array(nodeCount).fill(-1);
    let kept = 0;
    for (let node = 0, at = 0; node < nodeCount; node++) {
      starts[node] = kept;
      for (lastSeenBy[node] = node; at < starts[node + 1]; at++) {
        if (lastSeenBy[lists[at]] === node) continue;
        lastSeenBy[lists[at]] = node;
        lists[kept++] = lists[at];
      }
    }
    starts[nodeCount] = kept;
  }

  neighbours(node: number): Int32Array {
    return this.lists.subarray(this.starts[node], this.starts[node + 1]);
  }

  degree(node: number): number {
    return this.starts[node + 1] - this.starts[node];
  }
}
