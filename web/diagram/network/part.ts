// Which networks are parts of a larger one. Making a part is in focus.ts, which loads on first use.
import type { FlatScene } from '../scene/flat-scene.js';
import type { Network } from './network.js';
import type { Focus } from '../types.js';

export interface Part {
  whole: { network: Network; scene: FlatScene };
  focus: Focus;
  /** The index in the whole network of each node, and of each edge. */
  nodes: number[];
  edges: number[];
  /** By node, the number of its neighbours that the filters show but the part lacks. */
  outside: number[];
}

export const parts = new WeakMap<Network, Part>();
