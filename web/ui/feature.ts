// What a feature is, and what it is given. docs/architecture.md has a worked example.
import type { Stage } from '../interact/stage.js';
import type { Change } from '../state/change.js';
import type { Selection, Writing } from '../state/interaction/interaction.js';
import type { Scope } from '../state/scope/scope.js';
import type { Messages } from '../state/surroundings.js';
import type { Workspace } from '../state/workspace.js';

/** All that a feature may use. It changes state only through the store and its helpers, and knows no other feature. */
export interface Host extends Pick<Workspace, 'store' | 'tasks' | 'metrics' | 'trail' | 'views'> {
  readonly stage: Stage;
  readonly notices: Messages;
  readonly slots: Slots;
  /** All that are mounted, for one that gathers what the others offer. */
  readonly features: readonly Feature[];
  /** Has a command carried out by the feature that offers it. Without one, nothing happens. */
  run<Name extends keyof Commands>(this: void, name: Name, ...given: Parameters<Commands[Name]>): void;
  can(this: void, name: keyof Commands): boolean;
  /**
   * Waits for code that loads on first use, as the element's `ready` then does. If it cannot be had, the user is told,
   * there is nothing, and the next use tries again.
   */
  load<Code>(this: void, loading: Promise<Code>): Promise<Code | undefined>;
  /** Resolves when the panels that are on their way have taken their room. */
  laidOut(this: void): Promise<void>;
  /** Adds a style sheet. The same text is added once. */
  addStyles(this: void, css: string): void;
}

/** The entry of a feature's folder. It is called once for each viewer. */
export type Mount = (host: Host) => Feature;

export interface Feature {
  /** Called once after mounting, and then for every change. The element's `ready` waits for a promise that it gives. */
  update?(change: Change): unknown;
  /** Lets go of what lies outside the viewer, such as timers and listeners on the document. */
  destroy?(): void;
  commands?: Partial<Commands>;
  /** Tabs for the drawer. */
  tabs?: TabEntry[];
  /** Buttons for the details of what is selected. */
  actions?(scope: Scope, selection: Selection): HTMLElement | undefined;
  /** Says whether it used a key, which it is offered before the drawing is. */
  handleKey?(event: KeyboardEvent): boolean;
}

/** What features ask of each other. */
export interface Commands {
  /** Opens the drawer at a tab, or closes it. */
  showTab(name: string | undefined): void;
  /** Opens a field on the drawing, in which the user writes a name or a note. */
  write(writing: Writing): void;
  /** Removes nodes from the network, and offers to undo that. */
  removeNodes(nodes: number[]): void;
  /** Opens a cluster as a picture of its own. */
  openCluster(cluster: number): void;
  editTitle(): void;
  editViews(): void;
  focusDetails(): void;
}

/** The places in a viewer. What features append to one stands in the order of the features. */
export interface Slots {
  /** The viewer itself, for what floats over all. */
  root: HTMLElement;
  /** These three take room of their own, and a fitted picture is fitted again when that changes. */
  header: HTMLElement;
  footer: HTMLElement;
  /** The legend's column. Under 540 pixels of width it is a strip above the picture. */
  side: HTMLElement;
  /** The picture's cell. A panel that is put in here borrows from it, without the picture being fitted again. */
  room: HTMLElement;
  /** What those panels leave of that cell. */
  free: HTMLElement;
  /** The line above the toolbar, and the part of it that chips share with notices. */
  status: HTMLElement;
  messages: HTMLElement;
  toolbar: HTMLElement;
  /** The toolbar's groups, from left to right. */
  tools: HTMLElement;
  menus: HTMLElement;
  history: HTMLElement;
  view: HTMLElement;
}

export interface TabEntry {
  name: string;
  title: string;
  /** Tabs stand in the order of this, the lowest first. */
  rank: number;
  /** Whether it is of any use just now. */
  isOffered?(): boolean;
  load(): Promise<Tab>;
}

/** The content of one of the drawer's tabs. It is made when first shown, and kept. */
export interface Tab {
  element: HTMLElement;
  /** Controls for the drawer's head, beside the tabs. */
  controls?: HTMLElement;
  update(change: Change): void;
  /** A tab should do no work while it is not shown. */
  setShown(this: void, isShown: boolean): void;
}

/** A viewer under this width is a phone's or a tile's. The style sheets' container queries use the same number. */
export const NARROW_WIDTH = 540;
