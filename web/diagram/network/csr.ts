import type { CsrArrays } from '../../wasm/network-bindings.js';

/** Reads compressed sparse rows that the core has built: many short lists of indices, in two flat arrays. */
export class Csr {
  readonly #offsets: Int32Array;
  readonly #items: Int32Array;

  constructor({ offsets, items }: CsrArrays) {
    this.#offsets = offsets;
    this.#items = items;
  }

  at(row: number): Int32Array {
    return this.#items.subarray(this.#offsets[row], this.#offsets[row + 1]);
  }

  sizeOf(row: number): number {
    return this.#offsets[row + 1] - this.#offsets[row];
  }
}
