import type { CoreNetwork } from './network-bindings.js';
import type { Outcome } from './outcome.js';

/** core/drawing/scene/scene.hpp describes the runs of numbers. */
export interface SceneUpdate {
  unit: number;
  strandPitch: number;
  nodes: Float64Array;
  links: Float64Array;
  paths: Float64Array;
  clusters: Float64Array;
}

interface Place {
  x: number;
  y: number;
}

interface Disc extends Place {
  radius: number;
}

/** What undoes one edit: a `Change` of core/drawing/state.hpp. It is in the core's memory until it is deleted. */
export interface CoreChange {
  delete(): void;
}

/** wasm/drawing.cpp. Nodes, ties and clusters are indices; views and solvers are the core's enums. */
export interface CoreDrawing {
  takeUpdate(): SceneUpdate;
  /** One of several equal parts of the whole scene, without the ties inside clusters. Take them all, in place of an update. */
  takePart(part: number, parts: number): SceneUpdate;
  /** A finite size of at least 0 for each node, or none at all: core/drawing/scene/sized_arcs.hpp. */
  sizeArcs(sizes: Float64Array): Outcome<SceneUpdate>;
  /** A `unit` of 0 is measured from the positions. */
  beginBuild(positions: Float64Array, unit: number): Outcome;
  /** `arcs` (member, start, end) is a diagram to start from, and may be empty. */
  buildCluster(
    id: number,
    members: Int32Array,
    disc: Disc,
    view: number,
    solver: number,
    annexes: boolean,
    arcs: Float64Array,
  ): Outcome;
  /** Makes the links routed, and puts these free nodes in fans beside their members' arcs. */
  buildRoutes(leaves: Int32Array): Outcome;
  /** Gives the share done, or -1 while it waits for `takeRimsBack`. */
  advanceBuild(): number;
  /** Problems for `solveRims`, if there are any to lend now: core/drawing/straight/rim_rounds.hpp. */
  lendRims(): Uint8Array;
  takeRimsBack(solutions: Uint8Array): void;
  adoptBuild(): CoreChange;
  /** Fills a new drawing from that of the network before. The rest is a `Succession` of core/drawing. */
  inherit(old: CoreDrawing, nodes: Int32Array, ties: Int32Array, merged: number): void;
  cluster(
    members: Int32Array,
    disc: Disc | undefined,
    view: number,
    solver: number,
  ): Outcome<{ id: number; change: CoreChange }>;
  addToCluster(cluster: number, node: number): Outcome<CoreChange>;
  removeFromCluster(cluster: number, node: number, to: Place | undefined): Outcome<CoreChange>;
  dissolve(clusters: Int32Array): Outcome<CoreChange>;
  /** A cluster, its view, the next cluster, and so on. */
  setViews(clustersAndViews: Int32Array): Outcome<CoreChange>;
  setSolver(cluster: number, solver: number): Outcome<CoreChange>;
  moveNode(node: number, x: number, y: number): Outcome<CoreChange>;
  moveCluster(cluster: number, x: number, y: number): Outcome<CoreChange>;
  dragNode(node: number, x: number, y: number): Outcome;
  dragCluster(cluster: number, x: number, y: number): Outcome;
  cancelDrag(): void;
  /** Undoes a change, or redoes one that is undone. */
  swap(change: CoreChange): void;
  trial(cluster: number, solver: number): Outcome<{ arcs: number; crossings: number }>;
  save(): object;
  /** The same in parts: the clusters with ids from `from` to before `to`, and all else with an empty list of them. */
  saveClusters(from: number, to: number): object[];
  saveRest(): object;
  open(saved: object): Outcome<CoreChange>;
  delete(): void;
}

export interface DrawingBindings {
  /** The largest cluster that can be a chord diagram or a matrix: core/limits.hpp. */
  readonly MAX_OPEN_MEMBERS: number;
  solveRims(problems: Uint8Array): Uint8Array;
  /** Delete the drawing before its network. */
  Drawing: new (network: CoreNetwork) => CoreDrawing;
}
