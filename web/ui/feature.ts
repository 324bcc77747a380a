import type { Stage } from '../interact/stage.js';
import type { FocusTrail } from '../element/focus/types.js';
import type { MetricRunner } from '../state/measuring.js';
import type { Notices } from './notices.js';
import type { Relay } from '../element/relay.js';
import type { Tasks } from '../state/tasks.js';
import type { NamedViews } from '../state/views/types.js';

/** What a viewer lends its panels. */
export interface PanelContext {
  stage: Stage;
  tasks: Tasks;
  notices: Notices;
  metrics: MetricRunner;
  slots: Slots;
  /** There from the first focus on. See `trailOf`. */
  trail?: FocusTrail;
  /** There from the first named view on. See `viewsOf`. */
  views?: NamedViews;
  /** What tells the host page of changes. */
  relay?: Relay;
  /** Resolves when the panels that are loading have taken their room. */
  panelsReady(this: void): Promise<void>;
  /** Adds a style sheet that came with code that loads on demand. The same text is added once. */
  addStyles(this: void, css: string): void;
  /** Opens the drawer at a tab, or closes it. */
  showTab(this: void, tab: TabName | undefined): void;
}

/**
 * Places round the picture. What is appended to one takes room of its own, and a fitted picture is fitted again
 * whenever that changes. A hidden element takes none.
 */
export interface Slots {
  header: HTMLElement;
  footer: HTMLElement;
  /** The legend's column. Under 540 pixels of width it is a strip above the picture. */
  side: HTMLElement;
}

export type TabName = 'nodes' | 'edges' | 'clusters' | 'regions' | 'filters' | 'cleaning';

/** The content of one of the drawer's tabs. It is made when first shown, and kept. */
export interface Tab {
  element: HTMLElement;
  /** Controls for the drawer's head, beside the tabs. */
  controls?: HTMLElement;
  /** A tab should do no work while it is not shown. */
  setShown(this: void, isShown: boolean): void;
}
