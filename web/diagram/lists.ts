/** Many short lists of indices in two flat arrays, which a million edges can afford. */
export class Lists {
  readonly #starts: Int32Array;
  /** The lists, end to end. */
  readonly all: Int32Array;

  /** `fill` is called twice, and must add the same items both times. */
  constructor(count: number, fill: (add: (list: number, item: number) => void) => void) {
    const starts = new Int32Array(count + 1);
    fill((list) => starts[list + 1]++);
    for (let list = 0; list < count; list++) starts[list + 1] += starts[list];
    const items = new Int32Array(starts[count]);
    const cursors = starts.slice();
    fill((list, item) => (items[cursors[list]++] = item));
    this.#starts = starts;
    this.all = items;
  }

  at(list: number): Int32Array {
    return this.all.subarray(this.#starts[list], this.#starts[list + 1]);
  }

  sizeOf(list: number): number {
    return this.#starts[list + 1] - this.#starts[list];
  }
}
