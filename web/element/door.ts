import type { Stage } from '../interact/stage.js';
import type { Source } from '../state/opening/types.js';
import type { OpenOptions, Workspace } from '../state/workspace.js';
import type { Host } from '../ui/feature.js';

/** What the site's own pages need of an element beyond its public interface. The package does not export it. */
export interface Door {
  /** The state, for reading it without a copy, and its notices. */
  workspace: Workspace;
  /** As the element's `open`, with what only the site knows of a picture. */
  open(source: Source, options: Pick<OpenOptions, 'links' | 'isShared'>): Promise<void>;
  /** What is on the screen, for an exporter. */
  stage: Stage;
  run: Host['run'];
}

/** The key of an element's door. */
export const DOOR: unique symbol = Symbol('door');
