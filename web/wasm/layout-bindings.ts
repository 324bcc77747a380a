/** An object in the core's memory, which its owner must delete. */
export interface Owned {
  delete(): void;
}

/** core/communities/weighted_graph.hpp and leiden.hpp. No weight may be negative. */
export interface WeightedGraph extends Owned {
  improveCommunities(start: Int32Array, resolution: number, seed: number): Int32Array;
  modularity(communities: Int32Array, resolution: number): number;
  components(): Int32Array;
}

/** core/forces/field.hpp */
export interface ForceField extends Owned {
  levelSizes(): Int32Array;
  positions(): Float32Array;
  setPositions(positions: Float32Array): void;
  accelerations(alpha: number): Float32Array;
  descend(): void;
  nodePositions(): Float32Array;
}

/** core/forces/arrangement.hpp */
export interface Arrangement extends Owned {
  addFork(disc: number, a: number, b: number): void;
  sweep(temperature: number): void;
  centres(): Float64Array;
}

/** What wasm/layout.cpp exposes. */
export interface LayoutCore {
  WeightedGraph: new (
    nodeCount: number,
    sources: Int32Array,
    targets: Int32Array,
    weights: Float64Array,
  ) => WeightedGraph;
  ForceField: new (
    graph: WeightedGraph,
    communities: Int32Array,
    radii: Float32Array,
    aspect: number,
    spread: number,
    betweenCommunities: number,
    seed: number,
  ) => ForceField;
  /** `pieces` holds x, y, radius, half width and half height for each. */
  Arrangement: new (
    graph: WeightedGraph,
    pieces: Float64Array,
    halfWidth: number,
    halfHeight: number,
    seed: number,
  ) => Arrangement;
}
