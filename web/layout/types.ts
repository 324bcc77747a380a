import type { Progress } from '../slices.js';

/** One entry for each edge. Loops, repeats, and zero and negative weights occur. */
export interface Topology {
  nodeCount: number;
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

export interface CommunityOptions {
  seed?: number;
  /** Above 1 gives smaller communities, and below 1 larger ones. */
  resolution?: number;
  /** True unless set. A weight that is not positive then draws nothing together. */
  weighted?: boolean;
}

export interface LayoutOptions extends Progress {
  seed?: number;
  /** The window's width over its height. */
  aspect?: number;
}

export type LinkStyle = 'straight' | 'routed' | 'auto';

/** A cluster that has no place yet. */
export interface ChosenCluster {
  members: number[];
  view: 'chord' | 'matrix' | 'collapsed';
}

export interface PlannedCluster extends ChosenCluster {
  x: number;
  y: number;
  radius: number;
}

/** About as many hues as can be told apart. */
export const MAX_REGIONS = 12;
/** In place of a region: small components and isolated nodes. */
export const MARGIN = -2;

export interface Plan {
  /** x0, y0, x1, y1 and so on, rounded to 0.01. */
  positions: Float64Array;
  clusters: PlannedCluster[];
  /** If links are to be routed: the leaves that go into fans, and a typical link's length if it is not the usual one. */
  routes?: { leaves: number[]; unit?: number };
  /** For a large network: `Regions.of`. */
  regions?: Int32Array;
}
