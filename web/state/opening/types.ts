// Public, and apart so that the package's declarations lead to nothing internal.
import type { SavedDiagram } from '../../diagram/types.js';
import type { Graph } from '../../graph.js';

export type Content = Graph | SavedDiagram;

/** Gets a graph or a saved document from somewhere. The viewer shows its progress, and lets the user cancel it. */
export type Loader = (progress: {
  signal: AbortSignal;
  onProgress: (share: number) => void;
}) => Promise<Content>;

/** What a viewer can open. A string is a file's text. */
export type Source = Content | Blob | ArrayBuffer | Uint8Array | string | Loader;
