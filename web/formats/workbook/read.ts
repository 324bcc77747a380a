import type { Graph } from '../../graph.js';
import { inSlices, type Task } from '../../slices.js';
import { naming, quote } from '../error.js';
import type { NamedFile, ReadOptions } from '../options.js';
import type { Job } from '../shared/job.js';
import { chooseNodeSheet, chooseSheets, filesOf } from './choose.js';
import { sheetsIn } from './sheets.js';

/** A workbook's sheet of edges, and perhaps that of its nodes, as text files. */
export function tablesIn(bytes: Uint8Array, options: ReadOptions): Promise<NamedFile[]> {
  const { name = '', signal, sheet } = options;
  return naming(name, async () => {
    const sheets = await inSlices(sheetsIn(bytes), { signal });
    return filesOf(name, sheets, chooseSheets(sheets, options), sheet === undefined);
  });
}

/** `readText` is `readGraph`, which imports this module. */
export async function readWorkbook(
  bytes: Uint8Array,
  options: ReadOptions,
  readText: (input: Uint8Array | string, options: ReadOptions) => Promise<Graph>,
): Promise<Graph> {
  const tables = await tablesIn(
    bytes,
    options.nodeTable === undefined ? options : { ...options, nodeSheet: null },
  );
  const [edges, nodes] = tables;
  const graph = await readText(edges.bytes, {
    ...options,
    name: edges.name,
    nodeTable: options.nodeTable ?? nodes?.bytes,
  });
  const notes = tables.flatMap((table) => table.notes ?? []);
  if (nodes && options.nodeSheet === undefined)
    notes.push(`Took ${quote(nodes.name)} to be the node table of ${quote(edges.name)}.`);
  return { ...graph, warnings: [...notes, ...(graph.warnings ?? [])] };
}

export function* nodeTableIn(bytes: Uint8Array, job: Job): Task<string> {
  const { text, warnings } = chooseNodeSheet(yield* sheetsIn(bytes), job.options);
  for (const warning of warnings) job.warn(warning.slice(0, -1));
  return text;
}
