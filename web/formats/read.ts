import type { Graph } from '../graph.js';
import { decode } from './decode.js';
import { detect } from './detect.js';
import { naming, ReadError } from './error.js';
import { readGml } from './gml/read.js';
import { Job } from './job.js';
import type { ReadOptions } from './options.js';

/** Reads a network file, recognised by its content. Rejects with a `ReadError` that names the cause. */
export async function readGraph(input: Uint8Array | string, options: ReadOptions = {}): Promise<Graph> {
  const job = new Job(options);
  const graph = await naming(options.name, async () => {
    const text = await decode(input, job);
    if (detect(text) !== 'gml') throw new ReadError('This is not a GML file.');
    return readGml(text, job);
  });
  await job.pause(1);
  return { ...graph, warnings: job.warnings };
}
