// Long work is a task: a generator that yields wherever it may pause. Whoever runs it decides whether it does. The
// clock decides when work pauses, and never what it computes.

/** What a task may say where it can pause. */
export interface Pause {
  /** How much of it is done. */
  share?: number;
  /** Gives a layout's positions so far. */
  preview?(): Float64Array;
  /** It cannot go on before this has settled. See `waitFor`. */
  after?: Promise<unknown>;
}

export type Task<Result = void> = Generator<Pause | void, Result, void>;

export interface Progress {
  signal?: AbortSignal;
  onProgress?(this: void, share: number): void;
  /** An early picture, for large inputs only, a few times a second at most. */
  onPreview?(this: void, positions: Float64Array): void;
}

/** Half of what a browser calls a long task. */
export const SLICE_MS = 25;
const PREVIEW_MS = 300;
/** A yield passes through every enclosing task and reads the clock, which costs more than a small step does. */
const STEPS_A_YIELD = 256;

/** Lets other tasks run. Timers are slowed in hidden tabs; messages are not. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Runs a task until it ends, must wait, or reaches a time of `performance.now()`. Gives its last step. */
export function until<Result>(end: number, task: Task<Result>): IteratorResult<Pause | void, Result> {
  for (;;) {
    const step = task.next();
    if (step.done || step.value?.after || (end < Infinity && performance.now() >= end)) return step;
  }
}

/** Runs a task that never waits, without a pause. */
export function atOnce<Result>(task: Task<Result>): Result {
  const step = until(Infinity, task);
  if (!step.done) throw new Error('A task that waits cannot be run at once.');
  return step.value;
}

/**
 * Runs a task while the page stays responsive. Progress never falls, and ends at 1. An abort ends the task and runs its
 * `finally` blocks, and rejects even if it comes after the last step.
 */
export async function inSlices<Result>(
  task: Task<Result>,
  { signal, onProgress, onPreview }: Progress = {},
): Promise<Result> {
  let sliceEnd = performance.now() + SLICE_MS;
  let previewDue = performance.now() + PREVIEW_MS / 2;
  let reported = 0;
  try {
    signal?.throwIfAborted();
    for (;;) {
      const step = until(sliceEnd, task);
      const { share, preview, after }: Pause = (step.done ? { share: 1 } : step.value) ?? {};
      if (share !== undefined && share >= reported) onProgress?.((reported = Math.min(share, 1)));
      const now = performance.now();
      if (onPreview && preview && now >= previewDue) {
        onPreview(preview());
        // However costly previews are, they take a small share of the time.
        previewDue = performance.now() + Math.max(PREVIEW_MS, 8 * (performance.now() - now));
      }
      await after;
      // Also after the last step, so that what follows the task starts with time to spare.
      if (performance.now() >= sliceEnd) {
        await nextTurn();
        sliceEnd = performance.now() + SLICE_MS;
      }
      signal?.throwIfAborted();
      if (step.done) return step.value;
    }
  } finally {
    task.return(undefined as Result);
  }
}

/** A task's `await`. A `share` is reported before the wait. */
export function* waitFor<Value>(promise: Promise<Value>, share?: number): Task<Value> {
  let outcome!: () => Value;
  yield {
    share,
    after: promise.then(
      (value) => (outcome = () => value),
      (error: unknown) =>
        (outcome = () => {
          throw error;
        }),
    ),
  };
  return outcome();
}

/** For a loop of small steps: a function to call at each, which says when to yield. */
export function stepCounter(): () => boolean {
  let steps = 0;
  return () => ++steps % STEPS_A_YIELD === 0;
}

/** Visits each item. If `from` is given, the share goes from there to 1. */
export function* each<Item>(
  items: readonly Item[],
  visit: (item: Item, index: number) => void,
  from?: number,
): Task {
  for (let index = 0; index < items.length; index++) {
    // Also at the first, since many short lists add up.
    if (index % STEPS_A_YIELD === 0)
      yield from === undefined ? undefined : { share: from + ((1 - from) * index) / items.length };
    visit(items[index], index);
  }
}

/** A task as the stretch between two shares of a longer one. `show` adapts its previews. */
export function* stretch<Result>(
  from: number,
  to: number,
  task: Task<Result>,
  show = (positions: Float64Array) => positions,
): Task<Result> {
  try {
    for (;;) {
      const step = task.next();
      if (step.done) return step.value;
      const { share, preview, after }: Pause = step.value ?? {};
      yield {
        share: share === undefined ? undefined : from + (to - from) * share,
        preview: preview && (() => show(preview())),
        after,
      };
    }
  } finally {
    task.return(undefined as Result);
  }
}

/** A task's result, worked out once. Each caller goes on from wherever the last one left off. */
export class Once<Value> {
  readonly #task: Task<Value>;
  #step?: IteratorResult<Pause | void, Value>;

  constructor(task: Task<Value>) {
    this.#task = task;
  }

  *steps(): Task<Value> {
    while (!this.#step?.done) {
      this.#step = this.#task.next();
      if (!this.#step.done) yield this.#step.value;
    }
    return this.#step.value;
  }

  get value(): Value {
    return this.#step?.done ? this.#step.value : atOnce(this.steps());
  }
}
