import type { Graph } from '../graph.js';
import type { MetricName } from '../jobs/metrics.js';

export type { MetricName };
export type View = 'chord' | 'matrix' | 'collapsed';
export type Solver = 'paper' | 'refined';

/** `auto` routes links where straight ones would cut the rims into slivers. */
export type LinkStyle = 'straight' | 'routed' | 'auto';

export interface MetricOptions {
  /** Some of a `Display`'s settings. It is then measured on what their filters and time window leave. A hidden node has 0. */
  display?: object;

  /** An edge attribute to take weights from. */
  weightBy?: string;
  signal?: AbortSignal;
  onProgress?(this: void, share: number): void;
}

export interface Point {
  x: number;
  y: number;
}

export interface Circle extends Point {
  radius: number;
}

/** Angles are radians, `atan2(y - cy, x - cx)`. An arc runs from `start` up to `end`. */
export interface SceneArc {
  node: string;
  start: number;
  end: number;
  /** The node's colour, as `#rrggbb`. */
  color: string;
}

/** The angles are the middles of the chord's two ends. */
export interface SceneChord {
  edges: number[];
  sourceArc: number;
  targetArc: number;
  sourceAngle: number;
  targetAngle: number;
  /** Radians. They stand for the weight; in a chord that runs both ways, for that which leaves at each end. */
  sourceWidth: number;
  targetWidth: number;
}

export interface SceneCluster extends Circle {
  id: string;
  /** The name that it was given, if any. */
  name?: string;
  view: View;
  solver: Solver;
  /** A matrix's are in the order of its rows. */
  members: string[];
  /** Empty unless the view is `chord`, as are the chords. */
  arcs: SceneArc[];
  chords: SceneChord[];
}

/** `edges` are indices into the graph's edges. (x1, y1) is the end at the first one's source. */
export interface SceneLink {
  edges: number[];
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  /** The points of a link that bends, from (x1, y1) to (x2, y2). Only routed links have it. */
  path?: [number, number][];
}

export interface Scene {
  /** Those in no cluster. */
  nodes: { id: string; x: number; y: number }[];
  links: SceneLink[];
  clusters: SceneCluster[];
}

export interface ClusterOptions {
  /** The disc to draw in. By default, about the smallest one round the nodes' barycentre. */
  circle?: Circle;
  solver?: Solver;
  view?: View;
  name?: string;
}

export interface LayoutOptions {
  seed?: number;
  /** The width of the picture over its height. */
  aspect?: number;
  /** Left out, the picture keeps its style. A new diagram's is `straight`. */
  links?: LinkStyle;
  signal?: AbortSignal;
  onProgress?(this: void, share: number): void;
}

export interface CommunityOptions {
  seed?: number;
  /** Above 1 gives more and smaller communities. */
  resolution?: number;
  /** False counts every edge as 1. */
  weighted?: boolean;
  /** An edge attribute to take weights from. */
  weightBy?: string;
}

export interface AutoClusterOptions extends LayoutOptions, CommunityOptions {
  /** A node attribute: the nodes that share a value of it become a cluster. */
  attribute?: string;
  /** The clusters themselves, such as a graph's `groups`. */
  groups?: { members: string[]; label?: string }[];
  solver?: Solver;
}

/** A part of a network, to be shown as a picture of its own. */
export interface Focus {
  /** The ids of the nodes to start from. Without them, all that the picture before it shows. */
  nodes?: string[];
  /** How far it reaches from them. By default 1, or 0 without `nodes`. */
  steps?: number;
  /** Follows only the edges that lead away from them, or only those that lead to them. By default, both ways. */
  way?: 'onward' | 'back';
  /** Where edges have dates, each step keeps to the order of time. */
  inOrder?: boolean;
  /** The longest wait between two steps. It implies `inOrder`. */
  days?: number;
  /** Nodes whose neighbours are in it too. */
  expanded?: string[];
  /** What the breadcrumb calls it. */
  name?: string;
}

/** Plain JSON data. docs/documents.md describes it. */
export interface SavedDiagram {
  format: 'chordlink';
  version: number;
  [part: string]: unknown;
}

/** A drawing of a graph. Each edit is one step of undo, or throws and changes nothing. */
export interface Diagram {
  /** Read it, but do not change it. Removing, merging and relabelling nodes replace it with another. */
  readonly graph: Graph;
  /** The style that the links have now. */
  readonly links: Exclude<LinkStyle, 'auto'>;

  /** Lays the network out afresh, round the clusters that it has. */
  layout(options?: LayoutOptions): Promise<void>;
  /** Chooses clusters and lays the network out round them. */
  autoCluster(options?: AutoClusterOptions): Promise<void>;
  /** Gives the links another style, and the rims the arcs that suit it. Nothing moves. */
  setLinks(style: LinkStyle): Promise<void>;
  /** A partition of all nodes, largest part first. Changes nothing. */
  communities(options?: CommunityOptions): string[][];
  /** A number for each node, in the order of the graph's nodes. Always exact. Changes nothing. */
  metric(name: MetricName, options?: MetricOptions): Promise<Float64Array>;

  /** Gives the new cluster's id. Nodes in other clusters leave them. */
  cluster(nodeIds: string[], options?: ClusterOptions): string;
  addToCluster(clusterId: string, nodeId: string): void;
  removeFromCluster(clusterId: string, nodeId: string): void;
  dissolve(clusterId: string): void;
  setView(clusterId: string, view: View): void;
  setSolver(clusterId: string, solver: Solver): void;
  /** An empty name takes the name away. */
  renameCluster(clusterId: string, name: string): void;
  moveNode(nodeId: string, x: number, y: number): void;
  moveCluster(clusterId: string, x: number, y: number): void;

  /** Removes nodes with their edges. The rest stays in place. */
  removeNodes(nodeIds: string[]): Promise<void>;
  /** Merges nodes into the first. Edges between them go, and their other edges move to it. */
  mergeNodes(nodeIds: string[]): Promise<void>;
  /** An empty label takes the label away, so that the id shows. */
  relabelNode(nodeId: string, label: string): Promise<void>;

  /** False if there was nothing to undo. */
  undo(): boolean;
  redo(): boolean;
  save(): SavedDiagram;
  scene(): Scene;
  /** Frees the diagram's memory. It cannot be used afterwards. */
  dispose(): void;
}
