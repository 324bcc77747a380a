import { readFiles, type FileOptions, type NamedFile } from '../formats/files.js';
import type { Graph } from '../graph.js';
import { inWorker } from './in-worker.js';
import type { Reply } from './protocol.js';
import { knownEnds, unpackEdges } from './sent-edges.js';

/** Smaller files are read in slices, which spares starting a worker and copying its result. Chosen by trial. */
const MIN_WORKER_BYTES = 400_000;

/** `readFiles`, off the main thread if the files are large. */
export async function readInBackground(
  files: NamedFile[],
  { signal, onProgress, ...options }: FileOptions,
): Promise<Graph> {
  const parts: Pick<Graph, 'nodes' | 'edges'> = { nodes: [], edges: [] };
  const ids: string[] = [];
  const ends: Int32Array[] = [];
  const collect = ({ nodes, edges }: Reply & { type: 'part' }): void => {
    for (const node of nodes) ids[parts.nodes.push(node) - 1] = node.id;
    if (!edges) return;
    unpackEdges(edges, ids, parts.edges);
    ends.push(edges.ends);
  };
  const isLarge = files.reduce((size, { bytes }) => size + bytes.length, 0) >= MIN_WORKER_BYTES;
  const done = isLarge
    ? await inWorker({ job: 'read', files, options }, { signal, onProgress }, collect)
    : undefined;
  if (done) knownEnds.set(parts.edges, { nodes: parts.nodes, ends });
  return done
    ? { ...(done.result as Graph), ...parts }
    : readFiles(files, { ...options, signal, onProgress });
}
