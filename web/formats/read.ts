import type { Graph } from '../graph.js';
import { decode } from './decode.js';
import { detect, type Format } from './detect.js';
import { naming } from './error.js';
import { readGml } from './gml/read.js';
import { Job } from './job.js';
import type { ReadOptions } from './options.js';

/** Only GML is in the first download. */
const READERS: Record<Format, () => Promise<{ read(text: string, job: Job): Promise<Graph> }>> = {
  gml: async () => ({ read: readGml }),
  xml: () => import('./xml/read.js'),
  json: () => import('./json/read.js'),
  pajek: () => import('./pajek.js'),
  table: () => import('./table/read.js'),
};

/** Reads a network file, recognised by its content. Rejects with a `ReadError` that names the cause. */
export async function readGraph(input: Uint8Array | string, options: ReadOptions = {}): Promise<Graph> {
  const job = new Job(options);
  const graph = await naming(options.name, async () => {
    const text = await decode(input, job);
    const { read } = await READERS[detect(text)]();
    return read(text, job);
  });
  const tableWarnings =
    options.nodeTable === undefined ? [] : await joinTable(graph, options.nodeTable, options);
  await job.pause(1);
  return { ...graph, warnings: [...job.warnings, ...tableWarnings] };
}

async function joinTable(graph: Graph, table: Uint8Array | string, options: ReadOptions): Promise<string[]> {
  const job = new Job({ ...options, onProgress: undefined });
  const { addNodeTable } = await import('./table/nodes.js');
  await naming('Node table', async () => addNodeTable(graph, await decode(table, job), job));
  return job.warnings.map((warning) => `Node table: ${warning}`);
}
