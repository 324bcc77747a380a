// What the edges weigh before any filter. Each change of a display needs it, so it is worked out once.
import type { Graph } from '../../graph.js';
import type { Task } from '../../slices.js';
import { clamp } from '../geometry.js';
import { flowOfEdge, sumFlows, weigher } from '../network/flows.js';
import type { Network } from '../network/network.js';
import { ChordScale } from '../scene/chord-ends.js';

/** Its arrays are shared, so nothing may write to them. */
export interface Weighing {
  /** By edge. Undefined where it was left empty. */
  weights: (number | undefined)[];
  /** As `flowsOf`. */
  flows: Float64Array;
  /** The weights of the flows that have one. */
  known: Float64Array;
  isWeighted: boolean;
  thicknessOf: (weight: number) => number;
  chordScale: ChordScale;
}

/** From 0 for the least magnitude to 1 for the greatest: even round the median, and flatter above, as weights have long tails. */
function thicknessScale(weights: Float64Array): (weight: number) => number {
  let [low, high] = [Infinity, -Infinity];
  for (let at = 0; at < weights.length; at++) {
    low = Math.min(low, Math.abs(weights[at]));
    high = Math.max(high, Math.abs(weights[at]));
  }
  const span = high - low;
  if (!(span > 0)) return () => 0;
  // About a thousand are enough for the median.
  const step = Math.ceil(weights.length / 1000);
  const sample = new Float64Array(Math.floor(weights.length / step))
    .map((_, index) => Math.abs(weights[index * step]))
    .sort();
  const knee = sample[sample.length >> 1] || span;
  const top = Math.log1p(span / knee);
  return (weight) => clamp(Math.log1p(Math.max(0, Math.abs(weight) - low) / knee) / top, 0, 1) || 0;
}

/** `whole` decides whether an edge without a weight has 1 or none. It yields after each pass over the edges. */
export function* weigh(network: Network, whole: Graph, weightBy: string): Task<Weighing> {
  const weights = network.graph.edges.map(weigher(whole, weightBy));
  yield;
  const flows = sumFlows(network, (edge) => weights[edge]);
  yield;
  const hasWeight = new Uint8Array(flows.length);
  for (let edge = 0; edge < weights.length; edge++)
    if (weights[edge] !== undefined) hasWeight[flowOfEdge(network, edge)] = 1;
  yield;
  const room = new Float64Array(flows.length);
  let count = 0;
  let isWeighted = false;
  for (let flow = 0; flow < flows.length; flow++) {
    if (hasWeight[flow]) room[count++] = flows[flow];
    isWeighted ||= flows[flow] !== 1 && !Number.isNaN(flows[flow]);
  }
  const known = room.subarray(0, count);
  yield;
  const thicknessOf = thicknessScale(known);
  yield;
  return { weights, flows, known, isWeighted, thicknessOf, chordScale: new ChordScale(flows) };
}
