// The element's public types. They are apart, so that the package's declarations lead to nothing internal.
import type { Picked } from '../state/interaction/picked.js';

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
