const SLICE_MS = 25;

/** Lets other tasks run. Timers are slowed in hidden tabs; messages are not. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Cuts long work into slices. The clock decides when the work pauses, and never what it computes. */
export class Pacer {
  readonly #signal?: AbortSignal;
  #sliceEnd = performance.now() + SLICE_MS;

  constructor(signal?: AbortSignal) {
    this.#signal = signal;
  }

  get due(): boolean {
    return performance.now() >= this.#sliceEnd;
  }

  throwIfAborted(): void {
    this.#signal?.throwIfAborted();
  }

  /** Rejects if the work has been aborted. */
  async pause(): Promise<void> {
    await nextTurn();
    this.throwIfAborted();
    this.#sliceEnd = performance.now() + SLICE_MS;
  }
}

/** Runs work that yields wherever it may pause. What follows it starts with time to spare. */
export async function inSlices<Result>(work: Generator<void, Result>): Promise<Result> {
  const pacer = new Pacer();
  for (;;) {
    const { done, value } = work.next();
    if (pacer.due) await pacer.pause();
    if (done) return value;
  }
}

/** Runs such work without a pause. */
export function atOnce<Result>(work: Generator<unknown, Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
