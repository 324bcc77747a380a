import type { Model } from '../../diagram/model/model.js';
import type { Circle, Focus } from '../../diagram/types.js';
import type { Display } from '../../state/settings.js';
import type { Opened } from '../../state/opening/sources.js';
import type { Work } from '../../state/tasks.js';
import type { Picture } from '../../state/focus/cut.js';

export type SavedTrail = { display: Display; view: Circle | null; focus: Record<string, unknown>[] };

/** What the viewer and its panels know of trail.ts, which loads on first use. */
export interface FocusTrail {
  /** The whole network's model, while a focus is in view. */
  readonly whole: Model | undefined;
  readonly foci: Focus[];
  /** Shows the last of a list of foci. Pictures that the list leaves as they are stay alive. */
  set(foci: unknown): Promise<void>;
  /** As `set`, for the user, who is told if it fails. */
  ask(foci: Focus[]): void;
  changeLast(changes: Focus): void;
  /** Takes a host's changes of display to the pictures above. Says whether the foci must be `set` again. */
  share(changes: Partial<Display>): boolean;
  /** Shows something newly opened: a document with its own foci, or new data with the present ones. */
  open(opened: Opened, overrides: Partial<Display>, work: Work): Promise<void>;
  /** Changes the whole network's display, and shows the last of some new pictures below it. */
  replace(changes: Partial<Display>, make: (whole: Picture, work: Work) => Promise<Picture[]>): Promise<void>;
  /** What a document holds beside the whole network's model, while a focus is in view. */
  save(): SavedTrail | undefined;
  /** Frees the pictures above the one in view, which is about to be replaced or closed. */
  clear(): void;
}
