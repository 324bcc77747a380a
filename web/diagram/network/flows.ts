import type { Graph, GraphEdge } from '../../graph.js';
import { clamp } from '../geometry.js';
import type { Side } from '../scene/link-geometry.js';
import { attributeOf, weightOf, type Network } from './network.js';

/**
 * Gives each edge's weight, or undefined where it was left empty: the edge lacks the attribute `weightBy` that others
 * have, or has null for the attribute `weight`. An edge that only states no weight has 1, as in most formats.
 */
export function weigher({ edges }: Graph, weightBy?: string): (edge: GraphEdge) => number | undefined {
  const lacks = (edge: GraphEdge): boolean =>
    weightBy
      ? !Number.isFinite(attributeOf(edge, weightBy))
      : edge.weight === undefined && attributeOf(edge, 'weight') === null;
  return edges.every(lacks) ? () => 1 : (edge) => (lacks(edge) ? undefined : weightOf(edge, weightBy));
}

/** The index of the flow that an edge is part of. */
export function flowOfEdge(network: Network, edge: number): number {
  const tie = network.tieOfEdge[edge];
  const isBack = network.graph.directed && network.ends.sources[edge] !== network.tieSource[tie];
  return 2 * tie + (isBack ? 1 : 0);
}

/** The node that a flow leaves. That of `flow ^ 1`, its opposite, is the node that it reaches. */
export const startOf = ({ tieSource, tieTarget }: Network, flow: number): number =>
  (flow & 1 ? tieTarget : tieSource)[flow >> 1];

/** The flow of a tie that leaves one of its nodes. */
export const flowFrom = ({ graph, tieSource }: Network, tie: number, node: number): number =>
  2 * tie + Number(graph.directed && tieSource[tie] !== node);

/** Sums of flows must stay finite. */
const MAX_FLOW = 1e300;

/**
 * The summed weight of each tie in each direction: at `2 * tie` that which leaves its source, and after it that
 * which leaves its target. NaN where no edge runs that way. An undirected tie has all its weight in the first.
 * An empty weight adds nothing.
 */
export function flowsOf(network: Network, weightBy?: string): Float64Array {
  const weigh = weigher(network.graph, weightBy);
  return sumFlows(network, (edge) => weigh(network.graph.edges[edge]));
}

/** As `flowsOf`, with any weights. An edge that weighs NaN is left out. */
export function sumFlows(network: Network, weigh: (edge: number) => number | undefined): Float64Array {
  const flows = new Float64Array(2 * network.tieCount).fill(NaN);
  for (let edge = 0; edge < network.tieOfEdge.length; edge++) {
    const flow = flowOfEdge(network, edge);
    const weight = weigh(edge) ?? 0;
    if (!Number.isNaN(weight)) flows[flow] = clamp((flows[flow] || 0) + weight, -MAX_FLOW, MAX_FLOW);
  }
  return flows;
}

/** The index of the flow that one end of a tie's mark shows: that which leaves there, or the tie's only one. */
export const flowAt = (flows: Float64Array, tie: number, side: Side): number =>
  2 * tie + (side === 1 && !Number.isNaN(flows[2 * tie + 1]) ? 1 : 0);

/** The magnitudes of a tie's flows, both ways together. */
export const bothWays = (flows: Float64Array, tie: number): number =>
  Math.abs(flows[2 * tie] || 0) + Math.abs(flows[2 * tie + 1] || 0);

/** For each node, all that leaves and reaches it. A loop counts once. */
export function totalsOf(network: Network): Float64Array {
  const flows = flowsOf(network);
  const totals = new Float64Array(network.nodeCount);
  network.tieSource.forEach((source, tie) => {
    const target = network.tieTarget[tie];
    totals[source] += bothWays(flows, tie);
    if (target !== source) totals[target] += bothWays(flows, tie);
  });
  return totals;
}
