import { atOnce } from '../pacer.js';

/** A value that is worked out once: a step at a time where there is time for that, and at once where it is needed. */
export class Stepwise<Value> {
  readonly #work: Generator<void, Value>;
  #result?: IteratorResult<void, Value>;

  constructor(work: Generator<void, Value>) {
    this.#work = work;
  }

  /** Goes on from wherever an earlier caller left off. */
  *steps(): Generator<void, Value> {
    while (!this.#result?.done) {
      this.#result = this.#work.next();
      if (!this.#result.done) yield;
    }
    return this.#result.value;
  }

  get value(): Value {
    return this.#result?.done ? this.#result.value : atOnce(this.steps());
  }
}

/** `items.map`, with a pause after each. */
export function* inSteps<Item, Value>(
  items: Item[],
  make: (item: Item, index: number) => Value,
): Generator<void, Value[]> {
  const values: Value[] = [];
  for (const item of items) yield void values.push(make(item, values.length));
  return values;
}
