import type { FileOptions, NamedFile } from '../formats/files.js';
import { readOneOrMore } from '../formats/given.js';
import type { Graph } from '../graph.js';
import { inWorker } from './in-worker.js';
import type { Reply } from './protocol.js';

/** Smaller files are read in slices, which spares starting a worker and copying its result. Chosen by trial. */
const MIN_WORKER_BYTES = 400_000;

/** `readFiles`, off the main thread if the files are large. */
export async function readInBackground(
  files: NamedFile[],
  { signal, onProgress, ...options }: FileOptions,
): Promise<Graph> {
  const parts: Pick<Graph, 'nodes' | 'edges'> = { nodes: [], edges: [] };
  const idOf = (end: number | string): string => (typeof end === 'number' ? parts.nodes[end].id : end);
  const collect = ({ nodes, edges }: Reply & { type: 'part' }): void => {
    parts.nodes.push(...nodes);
    for (const edge of edges)
      parts.edges.push({ ...edge, source: idOf(edge.source), target: idOf(edge.target) });
  };
  const isLarge = files.reduce((size, { bytes }) => size + bytes.length, 0) >= MIN_WORKER_BYTES;
  const done = isLarge
    ? await inWorker({ job: 'read', files, options }, { signal, onProgress }, collect)
    : undefined;
  return done
    ? { ...(done.result as Graph), ...parts }
    : readOneOrMore(files, { ...options, signal, onProgress });
}
