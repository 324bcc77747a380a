// What a page does with the files that a user drops on it.
import type { Graph } from '../graph.js';
import { inSlices, type Task } from '../slices.js';
import { formatOf, type Reader } from './detect.js';
import { named, naming, quote, ReadError } from './error.js';
import type { NamedFile, ReadOptions } from './options.js';
import { joinTable, readGraph } from './read.js';
import { Job } from './shared/job.js';
import type { TablePreview } from './table/preview.js';
import { decode, decoding, isZip } from './text/decode.js';

export type { NamedFile, TablePreview };

export type FileOptions = Omit<ReadOptions, 'name' | 'nodeTable'>;

/** Enough for the rows from which columns are guessed, even in UTF-16. */
const HEAD_BYTES = 2 ** 19;

/** Reads a network from one file, or from an edge list and a node table given in any order. */
export async function readFiles(given: NamedFile[], options: FileOptions = {}): Promise<Graph> {
  const files = await withSheets(given, options);
  const [main, ...others] = await rank(files, options);
  const alike = others.filter(({ format }) => format.name === main.format.name);
  const merge = alike.length ? (await main.format.load()).merge : undefined;
  const rest = merge ? others.filter((file) => !alike.includes(file)) : others;
  const nodeTable = rest.findLast((file) => file.isTable && file.score < 4);
  const graph = merge
    ? await inSlices(
        readMerged([main, ...alike], merge, { ...options, nodeTable: nodeTable?.bytes }),
        options,
      )
    : await readGraph(main.bytes, { ...options, name: main.name, nodeTable: nodeTable?.bytes });
  const notes = rest.map(({ name, bytes }) =>
    bytes === nodeTable?.bytes
      ? `Took ${quote(name)} to be the node table of ${quote(main.name)}.`
      : `Skipped ${quote(name)}: one network opens at a time.`,
  );
  return {
    ...graph,
    warnings: [...files.flatMap((file) => file.notes ?? []), ...notes, ...(graph.warnings ?? [])],
  };
}

function* readMerged(
  files: NamedFile[],
  merge: Required<Reader>['merge'],
  options: ReadOptions,
): Task<Graph> {
  const job = new Job(options);
  const texts = [];
  for (const { name, bytes } of files) texts.push({ name, text: yield* named(name, decoding(bytes, job)) });
  const graph = yield* merge(texts, job);
  const tableWarnings = yield* joinTable(graph, options);
  return { ...graph, warnings: [...job.warnings, ...tableWarnings] };
}

/** How `readFiles` would read the edge list, judged from its start alone. Nothing if the network is no table. */
export async function previewFiles(
  files: NamedFile[],
  options: FileOptions = {},
): Promise<(TablePreview & { name: string }) | undefined> {
  const [{ name, head, isTable }] = await rank(await withSheets(files, options), options);
  if (!isTable) return undefined;
  const { previewTable } = await import('./table/preview.js');
  return naming(name, async () => ({ name, ...previewTable(head, options) }));
}

/** The files, with the text of its chosen sheets in the place of each workbook. */
export async function withSheets(files: NamedFile[], options: FileOptions): Promise<NamedFile[]> {
  const opened: NamedFile[] = [];
  for (const file of files) {
    const { name, bytes } = file;
    opened.push(
      ...(isZip(bytes)
        ? await (await import('./workbook/read.js')).tablesIn(bytes, { ...options, name })
        : [file]),
    );
  }
  return opened;
}

/** The file most likely to hold the network comes first. */
async function rank(files: NamedFile[], { encoding, signal, columns }: FileOptions) {
  if (!files.length) throw new ReadError('No file was given.');
  const inspect = async ({ name, bytes, isNodeTable }: NamedFile) => {
    const head = await decode(bytes, new Job({ encoding, signal }), HEAD_BYTES);
    const format = formatOf(head, { name, columns });
    const isTable = format.name === 'table';
    const isRival = isTable && files.length > 1;
    const score = isRival ? (await import('./table/preview.js')).edgeListScore(head, name) : 100;
    return { name, bytes, head, format, isTable, score: isNodeTable ? -100 : score };
  };
  const ranked = await Promise.all(files.map((file) => naming(file.name, () => inspect(file))));
  return ranked.sort((a, b) => b.score - a.score);
}
