// The entry of worker.js. A worker does one job, and is then ended to give its memory back.
import { ReadError } from '../formats/error.js';
import { readFiles } from '../formats/files.js';
import { IdIndex } from '../formats/shared/id-index.js';
import { messageOf } from '../message.js';
import { inSlices } from '../slices.js';
import type { Core } from '../wasm/bindings.js';
import { instantiateCore } from '../wasm/instantiate.js';
import { LAYOUT_JOBS } from './layout-jobs.js';
import { metricJob } from './metrics.js';
import type { Reply, Request } from './protocol.js';
import { packEdges } from './sent-edges.js';

/** Nodes and edges in one message. Fewer block the page for less time each, but take more messages. By trial. */
const PART_SIZE = 5000;

const reply = (message: Reply): void => postMessage(message);
const onProgress = (share: number): void => reply({ type: 'progress', share });

/** For the parcels of one picture, which come one after another. */
let solver: Promise<Core> | undefined;

async function perform(request: Request): Promise<unknown> {
  if (request.job === 'rims')
    return (await (solver ??= instantiateCore(request.core))).solveRims(request.problems);
  if (request.job === 'metric')
    return metricJob(await instantiateCore(request.core), request.input, { onProgress });
  if (request.job === 'sheets')
    return inSlices((await import('../formats/workbook/sheets.js')).sheetsIn(request.bytes));
  if (request.job !== 'read') {
    const onPreview = (positions: Float64Array): void => reply({ type: 'preview', positions });
    return LAYOUT_JOBS[request.job](await instantiateCore(request.core), request.input, {
      onProgress,
      onPreview,
    });
  }
  const { nodes, edges, ...rest } = await readFiles(request.files, { ...request.options, onProgress });
  for (let at = 0; at < nodes.length; at += PART_SIZE)
    reply({ type: 'part', nodes: nodes.slice(at, at + PART_SIZE) });
  const index = new IdIndex();
  for (const { id } of nodes) index.add(id);
  for (let at = 0; at < edges.length; at += PART_SIZE)
    reply({ type: 'part', nodes: [], edges: packEdges(edges.slice(at, at + PART_SIZE), index) });
  return rest;
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  reply({ type: 'started' });
  perform(data).then(
    (result) => reply({ type: 'done', result }),
    (error: unknown) =>
      reply({
        type: 'failed',
        message: messageOf(error),
        ...(error instanceof ReadError && { reason: error.reason, line: error.line }),
      }),
  );
});
