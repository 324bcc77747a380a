import type { Cause } from '../diagram/model/model.js';
import type { SceneChange } from '../diagram/scene/flat-scene.js';
import type { Follow } from './interaction/follow.js';
import type { InteractionState } from './interaction/interaction.js';

/** What has changed. */
export type Topic =
  /** Another network has been opened afresh, or none is open any more. */
  | 'open'
  /** The open network has new data. */
  | 'data'
  /** Another picture of the trail is in view. */
  | 'focus'
  /** Nodes and ties may have other numbers and labels. It comes with those three, and with cleaning. */
  | 'network'
  /** A step of undo was made, undone or redone. */
  | 'scene'
  /** The search for communities has chosen new clusters. It follows their `scene`. */
  | 'found'
  /** A frame of a drag, which is no step. */
  | 'drag'
  /** There is a new scope. */
  | 'display'
  /** A picture above the one in view was edited. */
  | 'trail'
  /** The list of named views, which of them is shown, or whether the picture still is as that one has it. */
  | 'views'
  /** The filters, focus and selection of a named view are in place. */
  | 'view'
  | 'mode'
  | 'preview'
  /** The stage tells these two. */
  | 'camera'
  | 'turn'
  | keyof InteractionState;

export interface ChangeDetails {
  /** With `scene` and `drag`, unless the whole network is another. */
  edit?: { change: SceneChange; cause: Cause };
  /** With `network`, if the picture goes on. */
  follow?: Follow;
  /** With `open`: how the picture came about. */
  origin?: Origin;
  /** With `selection`: the host page made it, and need not be told. */
  isQuiet?: boolean;
  /** With `view`: whether it is another than before, and whether the document is only now opening on it. */
  view?: { isNews: boolean; isOpening: boolean };
}

export type Origin = 'document' | 'positions' | 'automatic';

/** One entry of the stream that the stage, the features and the element's events all follow. */
export interface Change extends ChangeDetails {
  /** Whether any of these has changed. */
  has(this: void, ...topics: Topic[]): boolean;
}

export const changeOf = (changed: Topic[], details: ChangeDetails = {}): Change => ({
  ...details,
  has: (...topics) => topics.some((topic) => changed.includes(topic)),
});

/** What a part that starts late is told first. */
export const EVERYTHING: Change = { has: () => true };
