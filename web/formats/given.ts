import type { Graph } from '../graph.js';
import type { FileOptions, NamedFile } from './files.js';
import { readGraph } from './read.js';

/** `readFiles`, which is loaded only if there are several files to choose among, or notes to add. */
export async function readOneOrMore(files: NamedFile[], options: FileOptions): Promise<Graph> {
  if (files.length === 1 && !files[0].notes)
    return readGraph(files[0].bytes, { ...options, name: files[0].name });
  return (await import('./files.js')).readFiles(files, options);
}
