import { nextTurn, type Progress } from '../slices.js';
import type { Core } from '../wasm/bindings.js';
import { compileCore } from '../wasm/load.js';
import { inWorker } from './in-worker.js';
import { LAYOUT_JOBS, type LayoutInput, type LayoutJob, type ResultOf } from './layout-jobs.js';

/** A network with fewer nodes and edges than this is done before a worker would have started. By trial. */
const MIN_WORKER_ITEMS = 6000;

export async function runJob<Job extends LayoutJob>(
  job: Job,
  input: LayoutInput,
  { core, ...progress }: Progress & { core: Core },
): Promise<ResultOf<Job>> {
  const isLarge = input.topology.nodeCount + input.topology.sources.length >= MIN_WORKER_ITEMS;
  // Making the input took one task, and copying it to the worker takes another.
  if (isLarge) await nextTurn();
  const done = isLarge ? await inWorker({ job, input, core: await compileCore() }, progress) : undefined;
  return (done ? done.result : await LAYOUT_JOBS[job](core, input, progress)) as ResultOf<Job>;
}
