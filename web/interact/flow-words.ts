// The words for a tie's directions and their weights. Opposite directions are never added up, and nor are signs.
import { startOf } from '../diagram/network/flows.js';
import { counted, formatAmount } from '../numbers.js';
import type { Encoding } from '../render/encoding/encoding.js';

export type Format = (value: number) => string;

/** Names the ends of one direction, or of both. */
export function flowTitle(encoding: Encoding, flow: number, isMutual = false): string {
  const { network } = encoding;
  const sign = network.graph.directed ? (isMutual ? '↔' : '→') : '–';
  return [flow, flow ^ 1].map((each) => encoding.labelOf(startOf(network, each))).join(` ${sign} `);
}

export const weightText = (encoding: Encoding, flow: number, format: Format = formatAmount): string =>
  encoding.missingFlows[flow] ? 'missing' : format(encoding.flows[flow]);

export const flowText = (encoding: Encoding, flow: number, format?: Format): string =>
  flowTitle(encoding, flow) + (encoding.isWeighted ? `: ${weightText(encoding, flow, format)}` : '');

export const heaviestFirst = ({ flows: weights }: Encoding, flows: number[]): number[] =>
  flows.toSorted((a, b) => Math.abs(weights[b]) - Math.abs(weights[a]));

/** The count and weight of the edges of some flows that run the same way. */
export function totalText(encoding: Encoding, flows: number[], format: Format = formatAmount): string {
  const count = flows.reduce((sum, flow) => sum + encoding.edgesOfFlow(flow).length, 0);
  const edges = counted(count, 'edge');
  if (!encoding.isWeighted) return edges;
  if (flows.every((flow) => encoding.missingFlows[flow])) return `${edges}, weight missing`;
  const sums = [Math.max, Math.min]
    .map((part) => flows.reduce((sum, flow) => sum + part(0, encoding.flows[flow]), 0))
    .filter(Boolean);
  return `${edges}, of weight ${sums.map((sum) => format(sum)).join(' and ') || 0}${count > 1 ? ' in all' : ''}`;
}
