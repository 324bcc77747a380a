import { nextTurn } from '../pacer.js';
import type { Progress } from './types.js';

/** Where a task may pause: the share that is done and, if there is one, a way to get the picture so far. */
export interface Pause {
  share: number;
  preview?(): Float64Array;
}

/** Long work as a generator. The clock decides when it pauses, and never what it computes. */
export type Task<Result> = Generator<Pause, Result, void>;

const SLICE_MS = 25;
const PREVIEW_MS = 300;

export async function runInSlices<Result>(task: Task<Result>, progress: Progress): Promise<Result> {
  let sliceEnd = performance.now() + SLICE_MS;
  let previewDue = performance.now() + PREVIEW_MS / 2;
  try {
    for (;;) {
      progress.signal?.throwIfAborted();
      const step = task.next();
      if (step.done) {
        progress.onProgress?.(1);
        return step.value;
      }
      const now = performance.now();
      if (now < sliceEnd) continue;
      progress.onProgress?.(step.value.share);
      if (progress.onPreview && step.value.preview && now >= previewDue) {
        progress.onPreview(step.value.preview());
        // However costly previews are, they take a small share of the time.
        previewDue = performance.now() + Math.max(PREVIEW_MS, 8 * (performance.now() - now));
      }
      await nextTurn();
      sliceEnd = performance.now() + SLICE_MS;
    }
  } finally {
    // Runs the task's own `finally` blocks, which free what it holds in the core.
    task.return(undefined as Result);
  }
}

/** A task as the stretch between two shares of a longer one. `show` adapts its previews. */
export function* stage<Result>(
  from: number,
  to: number,
  task: Task<Result>,
  show = (positions: Float64Array) => positions,
): Task<Result> {
  try {
    for (;;) {
      const step = task.next();
      if (step.done) return step.value;
      const { share, preview } = step.value;
      yield { share: from + (to - from) * share, preview: preview && (() => show(preview())) };
    }
  } finally {
    task.return(undefined as Result);
  }
}
