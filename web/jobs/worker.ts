// The entry of worker.js. A worker does one job, and is then ended to give its memory back.
import { ReadError } from '../formats/error.js';
import { readFiles } from '../formats/files.js';
import { Job } from '../formats/job.js';
import type { GraphEdge } from '../graph.js';
import { messageOf } from '../message.js';
import { instantiateCore } from '../wasm/instantiate.js';
import { LAYOUT_JOBS } from './layout-jobs.js';
import { metricJob } from './metric-job.js';
import type { Reply, Request, SentEdge } from './protocol.js';

/** Nodes and edges in one message. Fewer block the page for less time each, but take more messages. By trial. */
const PART_SIZE = 5000;

const reply = (message: Reply): void => postMessage(message);
const onProgress = (share: number): void => reply({ type: 'progress', share });

async function perform(request: Request): Promise<unknown> {
  if (request.job === 'metric')
    return metricJob(await instantiateCore(request.core), request.input, { onProgress });
  if (request.job === 'sheets')
    return (await import('../formats/workbook/sheets.js')).readSheets(request.bytes, new Job({}));
  if (request.job !== 'read') {
    const onPreview = (positions: Float64Array): void => reply({ type: 'preview', positions });
    return LAYOUT_JOBS[request.job](await instantiateCore(request.core), request.input, {
      onProgress,
      onPreview,
    });
  }
  const { nodes, edges, ...rest } = await readFiles(request.files, { ...request.options, onProgress });
  for (let at = 0; at < nodes.length; at += PART_SIZE)
    reply({ type: 'part', nodes: nodes.slice(at, at + PART_SIZE), edges: [] });
  const indexOf = new Map(nodes.map(({ id }, index) => [id, index]));
  const sent = (edge: GraphEdge): SentEdge => ({
    ...edge,
    source: indexOf.get(edge.source) ?? edge.source,
    target: indexOf.get(edge.target) ?? edge.target,
  });
  for (let at = 0; at < edges.length; at += PART_SIZE)
    reply({ type: 'part', nodes: [], edges: edges.slice(at, at + PART_SIZE).map(sent) });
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
