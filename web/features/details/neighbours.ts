// The rows of a node's list of neighbours.
import { flowFrom } from '../../diagram/network/flows.js';
import { flowText, weightText } from '../../interact/flow-words.js';
import { formatAmount, formatExact } from '../../numbers.js';
import type { Scope } from '../../state/scope/scope.js';
import { weightWord } from '../../state/scope/words.js';

/** A node's ties, by their heavier direction, and then by the neighbour's degree. */
export function tiesByWeight({ network, flows }: Scope, node: number): number[] {
  const sizeOf = (tie: number): number =>
    Math.max(Math.abs(flows[2 * tie]), Math.abs(flows[2 * tie + 1]) || 0);
  const degreeAcross = (tie: number): number => network.degree(network.across(tie, node));
  return [...network.tiesAt.at(node)].sort(
    (a, b) => sizeOf(b) - sizeOf(a) || degreeAcross(b) - degreeAcross(a),
  );
}

/** What leaves the node along a tie, and then what arrives. */
function flowsAt({ network, flows }: Scope, tie: number, node: number): number[] {
  const leaving = flowFrom(network, tie, node);
  return [leaving, leaving ^ 1].filter((flow) => !Number.isNaN(flows[flow]));
}

/** A direction that a filter hides is left out. One of no weight is not drawn, but worth a word. */
export function neighbourNote(scope: Scope, tie: number, node: number): string {
  const { network, isWeighted } = scope;
  const flows = flowsAt(scope, tie, node).filter(
    (flow) => !scope.hiddenFlows[flow] || scope.flows[flow] === 0,
  );
  const isLoop = network.across(tie, node) === node;
  const wayOf = (flow: number): string =>
    isLoop
      ? 'loop'
      : network.graph.directed
        ? flow === flowFrom(network, tie, node)
          ? 'out'
          : 'in'
        : weightWord(scope);
  if (!isWeighted) return network.graph.directed ? (flows.length > 1 ? 'both' : wayOf(flows[0])) : '';
  return flows
    .map((flow) => `${wayOf(flow)} ${weightText(scope, flow, (weight) => formatAmount(weight, 'short'))}`)
    .join(' · ');
}

/** The same with exact weights. */
export const neighbourTitle = (scope: Scope, tie: number, node: number): string =>
  flowsAt(scope, tie, node)
    .map((flow) => flowText(scope, flow, formatExact) + (scope.hiddenFlows[flow] ? ' (hidden)' : ''))
    .join('\n');
