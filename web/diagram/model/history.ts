/** Undo keeps this many steps. Each holds only what it changed, but a new layout changes every node. */
const MAX_UNDO_STEPS = 200;
/** Fewer are kept if they hold whole networks, of more than this in all. WebAssembly's memory ends at 2 GB. */
export const MAX_UNDO_BYTES = 500e6;

/** A change that has been made, to anything at all, and that holds the other state of what it changed. */
export interface Reversible {
  /** Exchanges the present state with the one held: the first call undoes, the next redoes. */
  swap(): void;
  /** Frees what it holds. Called once, when its step is dropped, whether that is done or undone. */
  release?(): void;
  /** About how much it holds, if that is a whole network. */
  bytes?: number;
}

/** A run of changes to one map. A new layout makes one for each node, which is too many for an object each. */
class MapEdits<K, V> implements Reversible {
  readonly map: Map<K, V>;
  /** In the order of the last changes, with the values that those replaced. */
  #keys: K[] = [];
  #others: (V | undefined)[] = [];

  constructor(map: Map<K, V>) {
    this.map = map;
  }

  set(key: K, value: V | undefined): void {
    this.#keys.push(key);
    this.#others.push(this.map.get(key));
    if (value === undefined) this.map.delete(key);
    else this.map.set(key, value);
  }

  swap(): void {
    const [keys, others] = [this.#keys, this.#others];
    [this.#keys, this.#others] = [[], []];
    for (let at = keys.length - 1; at >= 0; at--) this.set(keys[at], others[at]);
  }
}

/** The one undo stack. A step is a list of changes, in the order in which they were made. */
export class History {
  readonly #past: Reversible[][] = [];
  readonly #future: Reversible[][] = [];

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Starts a step with changes that have been made. Drops what could be redone, and the oldest steps if need be. */
  beginStep(changes: Reversible[] = []): void {
    this.dropFuture();
    this.#past.push([...changes]);
    let bytes = 0;
    const tooOld = this.#past.findLastIndex((step) => {
      for (const change of step) bytes += change.bytes ?? 0;
      return bytes > MAX_UNDO_BYTES;
    });
    const { length } = this.#past;
    release(this.#past.splice(0, Math.max(length - MAX_UNDO_STEPS, Math.min(tooOld + 1, length - 1))));
  }

  /** Changes an entry of a map as part of the last step. `undefined` deletes it. */
  set<K, V>(map: Map<K, V>, key: K, value: V | undefined): void {
    if (map.get(key) === value) return;
    const step = this.#past.at(-1) ?? [];
    const last = step.at(-1);
    const edits = last instanceof MapEdits && last.map === map ? last : new MapEdits(map);
    if (edits !== last) step.push(edits);
    edits.set(key, value);
  }

  undo(): void {
    const step = this.#past.pop();
    if (!step) return;
    for (const change of step.toReversed()) change.swap();
    this.#future.push(step);
  }

  redo(): void {
    const step = this.#future.pop();
    if (!step) return;
    for (const change of step) change.swap();
    this.#past.push(step);
  }

  /** Drops the steps that could be redone. */
  dropFuture(): void {
    release(this.#future.splice(0));
  }

  clear(): void {
    release([...this.#past.splice(0), ...this.#future.splice(0)]);
  }
}

function release(steps: Reversible[][]): void {
  for (const change of steps.flat()) change.release?.();
}
