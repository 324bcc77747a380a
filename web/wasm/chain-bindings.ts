import type { Stepwise } from './layout-bindings.js';

/** core/chains/transfers.hpp */
export interface Transfers {
  nodeCount: number;
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
  times: Float64Array;
  maxGap: number;
}

/** core/chains/round_trips.hpp */
export interface RoundTrips extends Stepwise {
  isCutShort(): boolean;
  trips(): Int32Array[];
}

/** What wasm/chains.cpp exposes. */
export interface ChainBindings {
  /** `previous` is negative for a transfer that begins a chain, or is in none. */
  follow(
    transfers: Transfers,
    starts: Int32Array,
    maxSteps: number,
  ): { order: Int32Array; previous: Int32Array };
  passedOn(transfers: Transfers): Float64Array;
  /** `through` is a node, or -1. */
  RoundTrips: new (transfers: Transfers, through: number, maxSteps: number, maxTrips: number) => RoundTrips;
}
