import type { FileOptions, NamedFile } from '../formats/files.js';
import type { GraphNode } from '../graph.js';
import type { LayoutInput, LayoutJob } from './layout-jobs.js';
import type { MetricInput } from './metrics.js';
import type { SentEdges } from './sent-edges.js';

export type Request =
  | { job: LayoutJob; input: LayoutInput; core: WebAssembly.Module }
  | { job: 'metric'; input: MetricInput; core: WebAssembly.Module }
  | { job: 'rims'; problems: Uint8Array; core: WebAssembly.Module }
  | { job: 'sheets'; bytes: Uint8Array }
  | { job: 'read'; files: NamedFile[]; options: Omit<FileOptions, 'signal' | 'onProgress'> };

export type Reply =
  | { type: 'started' }
  | { type: 'progress'; share: number }
  | { type: 'preview'; positions: Float64Array }
  /** A graph comes in parts, because receiving it whole would block the page. All nodes come first. */
  | { type: 'part'; nodes: GraphNode[]; edges?: SentEdges }
  | { type: 'done'; result: unknown }
  | { type: 'failed'; message: string; reason?: string; line?: number };
