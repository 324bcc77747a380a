import type { Box } from '../../diagram/geometry.js';
import type { Display } from '../settings.js';
import type { SavedSelection } from '../interaction/saved-selection.js';

/** A part of the drawing, and where some of its nodes stood, which tells whether the drawing is still the same. */
export interface SavedCamera {
  box: Box;
  anchors: [id: string, x: number, y: number][];
}

/** An entry of a document's `views`. docs/documents.md describes it. */
export interface SavedView {
  name: string;
  caption: string;
  /** Without one, all is fitted. */
  camera?: SavedCamera;
  selection?: SavedSelection;
  /** The whole network's filters. */
  display: Partial<Display>;
  /** As a document's `focus`. The drawings in it hold only for a network with this `fingerprint`. */
  focus?: Record<string, unknown>[];
  fingerprint?: number;
}

/** What the viewer and its hosts know of views.ts, which loads on first use. */
export interface NamedViews {
  readonly list: SavedView[];
  /** The view that was last shown, or -1. */
  readonly index: number;
  /** The filters and the focus are changing to a view's, which is no work of the user's. */
  readonly isApplying: boolean;
  /** `isQuiet` keeps the new selection from the host, which has asked for it. */
  show(index: number, options?: { isQuiet?: boolean }): Promise<void>;
  /** Takes the views of what has been opened. */
  replace(list: SavedView[], start?: Partial<Display>): void;
  /** Shows the first view, if `replace` was given the host's settings to `start` with. */
  start(): Promise<void>;
  /** Says whether the key was one that steps. */
  handleKey(event: KeyboardEvent): boolean;
}
