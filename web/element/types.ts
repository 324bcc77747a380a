// The element's public types. They are apart, so that the package's declarations lead to nothing internal.
import type { SavedDiagram } from '../diagram/types.js';
import type { Graph } from '../graph.js';

export type Content = Graph | SavedDiagram;

/** Gets a graph or a saved document from somewhere. The viewer shows its progress, and lets the user cancel it. */
export type Loader = (progress: {
  signal: AbortSignal;
  onProgress: (share: number) => void;
}) => Promise<Content>;

/** What a viewer can open. A string is a file's text. */
export type Source = Content | Blob | ArrayBuffer | Uint8Array | string | Loader;

/** What is hovered or selected. All is empty when nothing is. */
export interface Picked {
  /** A node; an edge's two ends; a cluster's members; a path's nodes in order. */
  nodes: string[];
  /** Indices into the edges of `data`, also in a focus. */
  edges: number[];
  cluster?: string;
}

/** One of the views that a document's author has prepared for its readers. */
export interface NamedView {
  name: string;
  caption: string;
}

export interface ChordLinkEventMap {
  'chordlink-hover': CustomEvent<Picked>;
  /** The user changed the selection, or it lost nodes to new data. `select()` fires none, so linked charts cannot loop. */
  'chordlink-select': CustomEvent<Picked>;
  /** What `save()` gives has changed: something was opened, edited, focused on, or is displayed another way. */
  'chordlink-change': CustomEvent<{ cause: 'open' | 'edit' | 'focus' | 'display' }>;
  /** Another named view is shown. Going to the one that is shown fires none, so a listener may call `showView()`. */
  'chordlink-view': CustomEvent<NamedView & { index: number }>;
  'chordlink-error': CustomEvent<{ message: string; error: unknown }>;
}
