// Sums of edges' weights. Currencies are never added up, and nor are signs.
import { sum } from 'd3-array';
import { currencyOf } from '../../diagram/columns/columns.js';
import { attributeOf } from '../../diagram/network/network.js';
import type { Format } from '../../numbers.js';
import type { Weighed } from './scope.js';

type Weights = (number | undefined)[];

/** The weights of some edges, by currency. With only one currency in the network, that has no name. */
export function amountsOf(scope: Weighed, edges: Iterable<number>): Map<string, Weights> {
  const { currency, network, weights } = scope;
  const amounts = new Map<string, Weights>();
  for (const edge of edges) {
    const unit = currency ? currencyOf(attributeOf(network.graph.edges[edge], currency)) : '';
    if (!amounts.get(unit)?.push(weights[edge])) amounts.set(unit, [weights[edge]]);
  }
  return amounts;
}

/** What is above zero and what is below, each added up by itself. */
export const signedSums = (weights: Weights): number[] =>
  [Math.max, Math.min].map((part) => sum(weights, (weight = 0) => part(0, weight))).filter(Boolean);

/** Such as "1,200 EUR and 300 USD". */
export function amountText(scope: Weighed, edges: Iterable<number>, format: Format): string {
  const sums = [...amountsOf(scope, edges)]
    .sort(([one], [other]) => one.localeCompare(other))
    .flatMap(([unit, weights]) => signedSums(weights).map((each) => `${format(each)} ${unit}`.trim()));
  return sums.join(' and ') || '0';
}

export type Way = 'inside' | 'out' | 'in';

/** The edges in view among some nodes, leaving them and reaching them. Without direction, none reaches them. */
export function edgesRound(
  { network, hiddenEdges }: Weighed,
  nodes: Iterable<number>,
): Record<Way, number[]> {
  const members = new Set(nodes);
  const { sources, targets } = network.ends;
  const found: Record<Way, number[]> = { inside: [], out: [], in: [] };
  for (const node of members)
    for (const tie of network.tiesAt.at(node))
      for (const edge of network.edgesOf.at(tie)) {
        const [leaves, isInside] = [
          sources[edge] === node,
          members.has(sources[edge]) && members.has(targets[edge]),
        ];
        // An edge inside is met from both ends.
        if (hiddenEdges?.[edge] || (isInside && !leaves)) continue;
        found[isInside ? 'inside' : leaves || !network.graph.directed ? 'out' : 'in'].push(edge);
      }
  return found;
}

/** The pairs of nodes that some edges join. A loop joins none. */
export function countPairs(
  { network: { tieOfEdge, tieSource, tieTarget } }: Weighed,
  edges: number[],
): number {
  const ties = new Set(edges.map((edge) => tieOfEdge[edge]));
  return sum(ties, (tie) => Number(tieSource[tie] !== tieTarget[tie]));
}

/** An amount of one edge, with its currency where the network has several. */
export const withCurrency = (scope: Weighed, edge: number, amount: string): string =>
  [amount, ...amountsOf(scope, [edge]).keys()].join(' ').trim();
