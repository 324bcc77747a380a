// All that the state needs of a screen. A viewer gives the real one, and tests a plain object.
import type { Task } from '../slices.js';
import type { Look } from './picture.js';
import type { Scope } from './scope/scope.js';

export interface Notice {
  /** A notice takes the place of the last one with the same topic. */
  topic: string;
  text: string;

  actions?: Record<string, () => void>;
  isError?: boolean;
}

export interface Messages {
  show(notice: Notice): void;
  /** Gives a function that moves the bar. */
  showProgress(cancel: () => void, topic?: string): (text: string, share?: number) => void;
  dismiss(...topics: string[]): void;
}

export interface Surroundings {
  notices: Messages;
  /** How the picture in view is looked at now. */
  look(): Look;
  /** The width over the height of the picture's room, if it has any. */
  aspect(): number | undefined;
  /** Does what is slow about showing a scope, ahead of that. */
  rehearse(scope: Scope): Task;
}
