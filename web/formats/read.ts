// The way in to every reader.
import type { Graph } from '../graph.js';
import { formatOf } from './detect.js';
import { naming } from './error.js';
import type { ReadOptions } from './options.js';
import { Job } from './shared/job.js';
import { useRoles } from './shared/roles.js';
import { decode, isZip } from './text/decode.js';

/** Reads a network file, recognised by its content. Rejects with a `ReadError` that names the cause. */
export async function readGraph(input: Uint8Array | string, options: ReadOptions = {}): Promise<Graph> {
  if (isZip(input)) return (await import('./workbook/read.js')).readWorkbook(input, options, readGraph);
  const job = new Job(options);
  const graph = await naming(options.name, async () => {
    const text = await decode(input, job);
    return (await formatOf(text, options).load()).read(text, job);
  });
  const tableWarnings =
    options.nodeTable === undefined ? [] : await joinTable(graph, options.nodeTable, options);
  useRoles(graph, job);
  await job.pause(1);
  return { ...graph, warnings: [...job.warnings, ...tableWarnings] };
}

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
