import type { Progress } from '../layout/index.js';
import type { Core } from '../wasm/bindings.js';
import { LAYOUT_JOBS, type LayoutInput, type LayoutJob, type ResultOf } from './layout-jobs.js';

export async function runJob<Job extends LayoutJob>(
  job: Job,
  input: LayoutInput,
  { core, ...progress }: Progress & { core: Core },
): Promise<ResultOf<Job>> {
  return (await LAYOUT_JOBS[job](core, input, progress)) as ResultOf<Job>;
}
