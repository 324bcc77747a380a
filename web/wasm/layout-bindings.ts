/** An object in the core's memory, which its owner must delete. */
export interface Owned {
  delete(): void;
}

/** core/communities/weighted_graph.hpp and leiden.hpp. No weight may be negative. */
export interface WeightedGraph extends Owned {
  /** Counts distinct neighbours, without the node itself. */
  degree(node: number): number;
  modularity(communities: Int32Array, resolution: number): number;
  components(): Int32Array;
  /** core/communities/rewiring.hpp */
  rewired(seed: number): WeightedGraph;
  /** core/clusters/routed.hpp. Clusters are packed as `ClusterChooser` gives them. */
  needsRoutes(clusters: Int32Array): boolean;
  adaptToRoutes(clusters: Int32Array, mayGrow: boolean, resolution: number): Int32Array;
}

/** A long computation on a graph, which must outlive it. */
export interface Stepwise extends Owned {
  /** Does a short step, and gives the share that is done: 1 at the end, and only then. */
  advance(): number;
}

/** core/communities/search.hpp */
export interface CommunitySearch extends Stepwise {
  communities(): Int32Array;
}

/** core/clusters/chooser.hpp */
export interface ClusterChooser extends Stepwise {
  /** For each cluster: its view, the number of its members, and the members. */
  clusters(): Int32Array;
}

/** core/forces/field.hpp */
export interface ForceField extends Owned {
  levelSizes(): Int32Array;
  /** x, y, charge and radius of each. This is a view of the core's memory, valid until the next call into the core. */
  bodies(): Float32Array;
  /** A view likewise. */
  accelerations(alpha: number): Float32Array;
  descend(): void;
  nodePositions(): Float32Array;
}

/** core/forces/annealer.hpp */
export interface Annealer extends Owned {
  checkOnlyWidest(maxBundles: number): void;
  addSameSidePair(disc: number, a: number, b: number): void;
  sweep(temperature: number): void;
  centres(): Float64Array;
}

/** What wasm/layout.cpp exposes. */
export interface LayoutCore {
  readonly MAX_OPEN_MEMBERS: number;
  WeightedGraph: new (
    nodeCount: number,
    sources: Int32Array,
    targets: Int32Array,
    weights: Float64Array,
  ) => WeightedGraph;
  CommunitySearch: new (
    graph: WeightedGraph,
    resolution: number,
    seed: number,
    effort: number,
  ) => CommunitySearch;
  ClusterChooser: new (graph: WeightedGraph, resolution: number, seed: number) => ClusterChooser;
  viewForSize(memberCount: number): number;
  ForceField: new (
    graph: WeightedGraph,
    communities: Int32Array,
    radii: Float32Array,
    aspect: number,
    spread: number,
    betweenCommunities: number,
    seed: number,
    isBrisk: boolean,
  ) => ForceField;
  /** For the subgraph of `nodes`. `shapes` holds x, y, radius, half width and half height for each. */
  Annealer: new (
    graph: WeightedGraph,
    nodes: Int32Array,
    shapes: Float64Array,
    halfWidth: number,
    halfHeight: number,
    seed: number,
  ) => Annealer;
}
