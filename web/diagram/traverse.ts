import type { Network } from './network.js';

/** Breadth first from a node, over the ties that `follows` allows. Writes each reached node's tie into `via`. */
function reach(
  network: Network,
  start: number,
  via: Int32Array,
  follows: (tie: number, from: number) => boolean,
): number[] {
  const queue = [start];
  via[start] = network.tieCount;
  for (const node of queue) {
    for (const tie of network.tiesAt.at(node)) {
      const next = network.across(tie, node);
      if (via[next] >= 0 || !follows(tie, node)) continue;
      via[next] = tie;
      queue.push(next);
    }
  }
  return queue;
}

/** The nodes of the largest connected part, direction aside. */
export function largestComponent(network: Network, follows: (tie: number) => boolean = () => true): number[] {
  const via = new Int32Array(network.nodeCount).fill(-1);
  let largest: number[] = [];
  for (let node = 0; node < network.nodeCount; node++) {
    const component = via[node] < 0 ? reach(network, node, via, follows) : [];
    if (component.length > largest.length) largest = component;
  }
  return largest;
}

export interface Path {
  nodes: number[];
  ties: number[];
  /** True if no path follows the arrows, and this one ignores them. */
  againstArrows: boolean;
}

/** A path of the fewest edges, which follows the arrows of a directed graph if any path does. */
export function shortestPath(
  network: Network,
  from: number,
  to: number,
  isUsable: (tie: number) => boolean,
): Path | undefined {
  for (const heedsArrows of network.graph.directed ? [true, false] : [false]) {
    const via = new Int32Array(network.nodeCount).fill(-1);
    const leadsOn = (tie: number, node: number): boolean =>
      network.tieSource[tie] === node || network.isMutual[tie] === 1;
    reach(network, from, via, (tie, node) => isUsable(tie) && (!heedsArrows || leadsOn(tie, node)));
    if (via[to] < 0) continue;
    const nodes = [to];
    for (let node = to; node !== from;) nodes.push((node = network.across(via[node], node)));
    nodes.reverse();
    return {
      nodes,
      ties: nodes.slice(1).map((node) => via[node]),
      againstArrows: network.graph.directed && !heedsArrows,
    };
  }
  return undefined;
}
