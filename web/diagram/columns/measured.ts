// The metrics that have been worked out for a network. Working them out is in metrics.ts, which loads on first use.
import type { FlatScene } from '../scene/flat-scene.js';
import type { Network } from '../network/network.js';
import { parts } from '../network/part.js';
import type { MetricName } from '../types.js';

/** Each metric's name as users read it. */
export const METRIC_TITLES: Readonly<Record<MetricName, string>> = {
  degree: 'Degree',
  strength: 'Strength',
  outStrength: 'Out strength',
  inStrength: 'In strength',
  betweenness: 'Betweenness',
  pageRank: 'PageRank',
  core: 'Core number',
  otherClusters: 'Other clusters',
};

export interface Measured {
  /** By node. */
  values: Float64Array;
  /** The number of start nodes, if the values are an estimate from only those. */
  samples?: number;
}

export interface Measurable {
  network: Network;
  scene: Pick<FlatScene, 'clusterOf'>;
}

const known = new WeakMap<Network, Map<string, Measured & { clusterOf?: Int32Array }>>();

const keyOf = (name: MetricName, weightBy: string): string =>
  /strength|rank/i.test(name) ? `${name} ${weightBy}` : name;

/** Nothing if it is yet to be worked out, or if the clusters that it counts have changed since. */
export function measured(
  { network, scene }: Measurable,
  name: MetricName,
  weightBy = '',
): Measured | undefined {
  // A part has the whole network's numbers.
  const part = parts.get(network);
  const whole = part && measured(part.whole, name, weightBy);
  if (part) return whole && { ...whole, values: Float64Array.from(part.nodes, (node) => whole.values[node]) };
  const found = known.get(network)?.get(keyOf(name, weightBy));
  return found?.clusterOf?.some((cluster, node) => cluster !== scene.clusterOf[node]) ? undefined : found;
}

export function remember(
  { network, scene }: Measurable,
  name: MetricName,
  weightBy: string,
  result: Measured,
): void {
  const clusterOf = name === 'otherClusters' ? scene.clusterOf.slice() : undefined;
  known.set(network, (known.get(network) ?? new Map()).set(keyOf(name, weightBy), { ...result, clusterOf }));
}
