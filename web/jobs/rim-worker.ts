// A second thread for the chord diagrams of a large picture.
import type { Core } from '../wasm/bindings.js';
import { startWorker } from './in-worker.js';
import type { Reply, Request } from './protocol.js';

export interface RimWorker {
  /** As the core's `solveRims`, one parcel at a time. */
  solve(problems: Uint8Array): Promise<Uint8Array>;
  end(): void;
}

/** None if the page allows no worker. If the worker fails, `core` does its part, with the same result. */
export function startRimWorker(core: Core, module: WebAssembly.Module): RimWorker | undefined {
  const worker = startWorker();
  if (!worker) return undefined;
  let hasFailed = false;
  let answer = (_solutions?: Uint8Array): void => {};
  const fail = (): void => {
    hasFailed = true;
    answer();
  };
  worker.onerror = (event) => {
    event.preventDefault();
    fail();
  };
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    if (data.type === 'done') answer(data.result as Uint8Array);
    if (data.type === 'failed') fail();
  };
  const ask = (problems: Uint8Array): Promise<Uint8Array | undefined> =>
    new Promise((resolve) => {
      answer = resolve;
      worker.postMessage({ job: 'rims', problems, core: module } satisfies Request);
    });
  return {
    solve: async (problems) => (hasFailed ? undefined : await ask(problems)) ?? core.solveRims(problems),
    end: () => worker.terminate(),
  };
}
