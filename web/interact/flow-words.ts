// The words for a tie's directions and their weights. Opposite directions are never added up, and nor are signs.
import { startOf } from '../diagram/network/flows.js';
import { counted, formatAmount, type Format } from '../numbers.js';
import type { Scope } from '../state/scope/scope.js';
import { amountText, signedSums } from '../state/scope/sums.js';
import { weightWord } from '../state/scope/words.js';

/** Names the ends of one direction, or of both. */
export function flowTitle(scope: Scope, flow: number, isMutual = false): string {
  const { network } = scope;
  const sign = network.graph.directed ? (isMutual ? '↔' : '→') : '–';
  return [flow, flow ^ 1].map((each) => scope.labelOf(startOf(network, each))).join(` ${sign} `);
}

export const weightText = (scope: Scope, flow: number, format: Format = formatAmount): string =>
  scope.missingFlows[flow]
    ? 'missing'
    : scope.currency
      ? amountText(scope, scope.edgesOfFlow(flow), format)
      : format(scope.flows[flow]);

export const flowText = (scope: Scope, flow: number, format?: Format): string =>
  flowTitle(scope, flow) + (scope.isWeighted ? `: ${weightText(scope, flow, format)}` : '');

export const heaviestFirst = ({ flows: weights }: Scope, flows: number[]): number[] =>
  flows.toSorted((a, b) => Math.abs(weights[b]) - Math.abs(weights[a]));

/** The count and weight of the edges of some flows that run the same way. */
export function totalText(scope: Scope, flows: number[], format: Format = formatAmount): string {
  const all = flows.flatMap((flow) => scope.edgesOfFlow(flow));
  const edges = counted(all.length, 'edge');
  if (!scope.isWeighted) return edges;
  if (flows.every((flow) => scope.missingFlows[flow])) return `${edges}, ${weightWord(scope)} missing`;
  const sums = signedSums(flows.map((flow) => scope.flows[flow])).map((each) => format(each));
  const total = scope.currency ? amountText(scope, all, format) : sums.join(' and ') || 0;
  return `${edges}, of ${weightWord(scope)} ${total}${all.length > 1 ? ' in all' : ''}`;
}
