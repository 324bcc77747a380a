// The way in to every reader. Only what a plain GML file needs is in the first download.
import type { Graph, GraphNode } from '../graph.js';
import { decode, isZip } from './decode.js';
import { naming } from './error.js';
import { readGml } from './gml/read.js';
import { Job } from './job.js';
import type { ReadOptions } from './options.js';

/** The usual start of GML. detect.ts knows the others. */
const PLAIN_GML = /^(?:\s|#.*\n)*(?:\w+[ \t]+(?:"[^"\n]*"|[\w.]+)\s+){0,9}graph\s*\[/;

/** Whether an attribute may name or place the node. */
const mayHaveRole = ({ label, attributes = {} }: GraphNode) =>
  Object.keys(attributes).some((name) => !label || /lat|breit/i.test(name));

/** Reads a network file, recognised by its content. Rejects with a `ReadError` that names the cause. */
export async function readGraph(input: Uint8Array | string, options: ReadOptions = {}): Promise<Graph> {
  if (isZip(input)) return (await import('./workbook/read.js')).readWorkbook(input, options, readGraph);
  const job = new Job(options);
  const graph = await naming(options.name, async () => {
    const text = await decode(input, job);
    if (PLAIN_GML.test(text.slice(0, 4096))) return readGml(text, job);
    const { formatOf } = await import('./detect.js');
    return (await formatOf(text, options).load()).read(text, job);
  });
  const tableWarnings =
    options.nodeTable === undefined
      ? []
      : await (await import('./join-table.js')).joinTable(graph, options.nodeTable, options);
  if (graph.nodes.some(mayHaveRole)) (await import('./roles.js')).useRoles(graph, job);
  await job.pause(1);
  return { ...graph, warnings: [...job.warnings, ...tableWarnings] };
}
