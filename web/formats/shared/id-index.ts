/** The table for whole numbers below this takes 32 MB at most. */
const MAX_LISTED = 2 ** 22;

/** The whole number that an id spells in the shortest way, or else Infinity. */
function numberIn(id: string): number {
  let value = 0;
  for (let at = 0; at < id.length; at++) {
    const digit = id.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9 || (at > 0 && value === 0)) return Infinity;
    value = 10 * value + digit;
  }
  return id ? value : Infinity;
}

/** Numbers ids in the order of their coming. Most large files use whole numbers, which a table finds much faster than a Map. */
export class IdIndex {
  readonly ids: string[] = [];
  readonly #named = new Map<string, number>();
  /** One more than the index. */
  #listed = new Int32Array(0);

  /** -1 for an unknown id. */
  indexOf(id: string): number {
    const value = numberIn(id);
    return value < MAX_LISTED ? (this.#listed[value] ?? 0) - 1 : (this.#named.get(id) ?? -1);
  }

  /** Gives the index of an id that is new. */
  add(id: string): number {
    const value = numberIn(id);
    const index = this.ids.push(id) - 1;
    if (value >= MAX_LISTED) this.#named.set(id, index);
    else {
      const listed = this.#listed;
      if (value >= listed.length) (this.#listed = new Int32Array(2 * value + 1)).set(listed);
      this.#listed[value] = index + 1;
    }
    return index;
  }
}
