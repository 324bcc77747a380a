import type { Graph } from '../graph.js';
import { decode, isZip } from './decode.js';
import { naming } from './error.js';
import { Job } from './job.js';
import type { ReadOptions } from './options.js';

/** Adds a node table to a graph, and gives the warnings. */
export async function joinTable(
  graph: Graph,
  table: Uint8Array | string,
  options: ReadOptions,
): Promise<string[]> {
  const job = new Job({ ...options, onProgress: undefined });
  const { addNodeTable } = await import('./table/nodes.js');
  const textOf = async () =>
    isZip(table) ? (await import('./workbook/read.js')).nodeTableIn(table, job) : decode(table, job);
  await naming('Node table', async () => addNodeTable(graph, await textOf(), job));
  return job.warnings.map((warning) => `Node table: ${warning}`);
}
