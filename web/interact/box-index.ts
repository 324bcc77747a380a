import Flatbush from 'flatbush';
import type { Box } from '../diagram/geometry.js';

/** After this many items have moved, a new tree is cheaper than testing each of them. */
const MAX_MOVED = 20_000;

/** A tree of this many items takes about 20 ms to build, before the code has warmed up. */
const BLOCK = 8192;

/**
 * A spatial index over items that sometimes move. Its trees are static, so the moved items are kept beside them. Each
 * search builds one tree more, and tests one by one the items that have none yet, so that no search takes long.
 */
export class BoxIndex {
  readonly #count: number;
  readonly #boxOf: (item: number) => Box;
  readonly #meets: (item: number, box: Box) => boolean;
  readonly #moved = new Set<number>();
  #trees: Flatbush[] = [];

  /** `boxOf` is asked again whenever a tree is built. `meets` is a quick test that passes every item in a box. */
  constructor(count: number, boxOf: (item: number) => Box, meets: (item: number, box: Box) => boolean) {
    this.#meets = meets;
    this.#count = count;
    this.#boxOf = boxOf;
  }

  noteMoved(count: number, itemAt: (index: number) => number): void {
    if (this.#moved.size + count > MAX_MOVED) {
      this.#trees = [];
      this.#moved.clear();
    }
    for (let index = 0; this.#trees.length > 0 && index < count; index++) this.#moved.add(itemAt(index));
  }

  /** Every item in a box, and perhaps others. */
  near(box: Box): number[] {
    const trees = this.#trees;
    // Up to a block of items are quickly tested one by one.
    if (this.#count > BLOCK && trees.length * BLOCK < this.#count)
      trees.push(this.#build(trees.length * BLOCK));
    const found = trees.flatMap((tree, block) =>
      tree.search(box.left, box.top, box.right, box.bottom).map((item) => block * BLOCK + item),
    );
    for (let item = trees.length * BLOCK; item < this.#count; item++)
      if (this.#meets(item, box)) found.push(item);
    return [...found, ...this.#moved];
  }

  #build(first: number): Flatbush {
    const end = Math.min(this.#count, first + BLOCK);
    const tree = new Flatbush(end - first, 32);
    for (let item = first; item < end; item++) {
      const { left, top, right, bottom } = this.#boxOf(item);
      // A tie inside a cluster has no place, and the tree cannot hold NaN.
      tree.add(left || 0, top || 0, right || 0, bottom || 0);
    }
    tree.finish();
    return tree;
  }
}
