import type { Stage } from '../../interact/stage.js';
import type { FocusTrail } from '../focus/types.js';
import type { MetricRunner } from '../metric-runner.js';
import type { Notices } from '../notices.js';
import type { Tasks } from '../tasks.js';

/** What a viewer lends its panels. */
export interface PanelContext {
  stage: Stage;
  tasks: Tasks;
  notices: Notices;
  metrics: MetricRunner;
  /** There from the first focus on. See `trailOf`. */
  trail?: FocusTrail;
  /** Adds a style sheet that came with code that loads on demand. The same text is added once. */
  addStyles(this: void, css: string): void;
  /** Opens the drawer at a tab, or closes it. */
  showTab(this: void, tab: TabName | undefined): void;
}

export type TabName = 'nodes' | 'edges' | 'clusters' | 'filters' | 'cleaning';

/** The content of one of the drawer's tabs. It is made when first shown, and kept. */
export interface Tab {
  element: HTMLElement;
  /** Controls for the drawer's head, beside the tabs. */
  controls?: HTMLElement;
  /** A tab should do no work while it is not shown. */
  setShown(this: void, isShown: boolean): void;
}
