// Paths through what a scope shows.
import type { Dated, TimeOrder } from '../../diagram/columns/transfers.js';
import { hasDates } from '../../diagram/columns/transfers.js';
import { flowFrom } from '../../diagram/network/flows.js';
import { ONLY_BACK, ONLY_ONWARD, type Path } from '../../diagram/network/network.js';
import type { Scope } from '../scope/scope.js';
import type { PathSelection } from './interaction.js';

/** The path that some transfers make. */
export function pathAlong(
  { network }: Scope,
  { transfers, edges }: Dated,
  chain: number[],
  isDated: boolean,
): Path {
  const { sources, targets, times, weights } = transfers;
  return {
    nodes: [sources[chain[0]], ...chain.map((at) => targets[at])],
    ties: chain.map((at) => network.tieOfEdge[edges[at]]),
    againstArrows: false,
    steps: isDated
      ? chain.map((at) => ({ edge: edges[at], time: times[at], weight: weights[at] }))
      : undefined,
  };
}

/** Of the paths with the fewest steps, it is the one whose lightest step is the heaviest. */
function pathInOrder(scope: Scope, from: number, to: number, order: TimeOrder): Path | undefined {
  const dated = scope.transfers(order);
  const reach = scope.core.follow(dated.transfers, Int32Array.of(from), dated.edges.length);
  const chain: number[] = [];
  for (
    let at = reach.order.find((each) => dated.transfers.targets[each] === to) ?? -1;
    at >= 0;
    at = reach.previous[at]
  )
    chain.unshift(at);
  return chain.length > 0 ? pathAlong(scope, dated, chain, true) : undefined;
}

/** A path of the fewest steps. It gives up the order of time, and then the arrows, only if none keeps to them. */
export function shortestPath(scope: Scope, from: number, to: number, order: TimeOrder): Path | undefined {
  const { network, hiddenTies, hiddenFlows } = scope;
  const inOrder =
    order.inOrder && from !== to && hasDates(scope.timeline) && pathInOrder(scope, from, to, order);
  if (inOrder) return inOrder;
  const usable = hiddenTies.map((hidden, tie) => {
    const [onward, back] = hiddenFlows.subarray(2 * tie);
    return hidden ? 0 : onward ? ONLY_BACK : back ? ONLY_ONWARD : 1;
  });
  return network.shortestPath(from, to, usable);
}

/** The path through some nodes, if all of it is in view. With `dates`, each step is the edge of that time and weight. */
export function pathThrough(
  scope: Scope,
  nodes: number[],
  dates?: { time: number; weight: number }[],
): Path | undefined {
  const { network } = scope;
  const ties = nodes.slice(1).flatMap((node, at) => network.tieBetween(nodes[at], node) ?? []);
  if (ties.length < nodes.length - 1 || ties.some((tie) => scope.hiddenTies[tie])) return undefined;
  const againstArrows = ties.some((tie, at) => scope.hiddenFlows[flowFrom(network, tie, nodes[at])]);
  if (!dates) return { nodes, ties, againstArrows };
  const dated = scope.transfers({ inOrder: true });
  const { sources, targets, times, weights } = dated.transfers;
  const chain = ties.map((_, step) =>
    times.findIndex(
      (time, at) =>
        time === dates[step]?.time &&
        weights[at] === dates[step].weight &&
        sources[at] === nodes[step] &&
        targets[at] === nodes[step + 1],
    ),
  );
  return chain.includes(-1) ? undefined : pathAlong(scope, dated, chain, true);
}

export const isRoundTrip = ({ from, to, path }: PathSelection): boolean =>
  from === to && Boolean(path?.ties.length);
