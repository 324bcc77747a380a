// The words for a tie's directions and their weights. Opposite directions are never added up, and nor are signs.
import { sum } from 'd3-array';
import { startOf } from '../diagram/network/flows.js';
import { counted, formatAmount } from '../numbers.js';
import type { Scope } from '../state/scope/scope.js';

export type Format = (value: number) => string;

/** Names the ends of one direction, or of both. */
export function flowTitle(scope: Scope, flow: number, isMutual = false): string {
  const { network } = scope;
  const sign = network.graph.directed ? (isMutual ? '↔' : '→') : '–';
  return [flow, flow ^ 1].map((each) => scope.labelOf(startOf(network, each))).join(` ${sign} `);
}

export const weightText = (scope: Scope, flow: number, format: Format = formatAmount): string =>
  scope.missingFlows[flow] ? 'missing' : format(scope.flows[flow]);

export const flowText = (scope: Scope, flow: number, format?: Format): string =>
  flowTitle(scope, flow) + (scope.isWeighted ? `: ${weightText(scope, flow, format)}` : '');

export const heaviestFirst = ({ flows: weights }: Scope, flows: number[]): number[] =>
  flows.toSorted((a, b) => Math.abs(weights[b]) - Math.abs(weights[a]));

/** What is above zero and what is below, each added up by itself. */
export function sumsText(weights: (number | undefined)[], format: Format): string {
  const sums = [Math.max, Math.min].map((part) => sum(weights, (weight = 0) => part(0, weight)));
  return sums.flatMap((each) => (each ? format(each) : [])).join(' and ') || '0';
}

/** The count and weight of the edges of some flows that run the same way. */
export function totalText(scope: Scope, flows: number[], format: Format = formatAmount): string {
  const count = sum(flows, (flow) => scope.edgesOfFlow(flow).length);
  const edges = counted(count, 'edge');
  if (!scope.isWeighted) return edges;
  if (flows.every((flow) => scope.missingFlows[flow])) return `${edges}, weight missing`;
  const weights = flows.map((flow) => scope.flows[flow]);
  return `${edges}, of weight ${sumsText(weights, format)}${count > 1 ? ' in all' : ''}`;
}
