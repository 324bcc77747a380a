import type { FileOptions, NamedFile } from '../formats/files.js';
import type { GraphEdge, GraphNode } from '../graph.js';
import type { LayoutInput, LayoutJob } from './layout-jobs.js';
import type { MetricInput } from './metric-job.js';

export type Request =
  | { job: LayoutJob; input: LayoutInput; core: WebAssembly.Module }
  | { job: 'metric'; input: MetricInput; core: WebAssembly.Module }
  | { job: 'sheets'; bytes: Uint8Array }
  | { job: 'read'; files: NamedFile[]; options: Omit<FileOptions, 'signal' | 'onProgress'> };

/** An end that is a node comes as its index, so that the page holds one copy of an id, and not one for each edge. */
export type SentEdge = Omit<GraphEdge, 'source' | 'target'> & Record<'source' | 'target', number | string>;

export type Reply =
  | { type: 'started' }
  | { type: 'progress'; share: number }
  | { type: 'preview'; positions: Float64Array }
  /** A graph comes in parts, because receiving it whole would block the page. All nodes come first. */
  | { type: 'part'; nodes: GraphNode[]; edges: SentEdge[] }
  | { type: 'done'; result: unknown }
  | { type: 'failed'; message: string; reason?: string; line?: number };
