// The way in to every reader.
import type { Graph } from '../graph.js';
import { inSlices, stretch, waitFor, type Task } from '../slices.js';
import { formatOf } from './detect.js';
import { named } from './error.js';
import type { ReadOptions } from './options.js';
import { Job } from './shared/job.js';
import { useRoles } from './shared/roles.js';
import { decoding, isZip } from './text/decode.js';

/** Reads a network file, recognised by its content. Rejects with a `ReadError` that names the cause. */
export async function readGraph(input: Uint8Array | string, options: ReadOptions = {}): Promise<Graph> {
  if (isZip(input)) return (await import('./workbook/read.js')).readWorkbook(input, options, readGraph);
  return inSlices(reading(input, new Job(options)), options);
}

function* reading(input: Uint8Array | string, job: Job): Task<Graph> {
  const graph = yield* named(job.options.name, readNetwork(input, job));
  const tableWarnings = yield* joinTable(graph, job.options);
  useRoles(graph, job);
  return { ...graph, warnings: [...job.warnings, ...tableWarnings] };
}

function* readNetwork(input: Uint8Array | string, job: Job): Task<Graph> {
  const text = yield* decoding(input, job);
  const reader = yield* waitFor(formatOf(text, job.options).load());
  return yield* reader.read(text, job);
}

/** Adds the options' node table to a graph, if there is one, and gives the warnings. */
export function* joinTable(graph: Graph, options: ReadOptions): Task<string[]> {
  if (options.nodeTable === undefined) return [];
  const job = new Job(options);
  // The table's shares are not those of the whole.
  yield* stretch(0, 0, named('Node table', readTable(graph, options.nodeTable, job)));
  return job.warnings.map((warning) => `Node table: ${warning}`);
}

function* readTable(graph: Graph, table: Uint8Array | string, job: Job): Task {
  const { addNodeTable } = yield* waitFor(import('./table/nodes.js'));
  const text = isZip(table)
    ? yield* (yield* waitFor(import('./workbook/read.js'))).nodeTableIn(table, job)
    : yield* decoding(table, job);
  yield* addNodeTable(graph, text, job);
}
