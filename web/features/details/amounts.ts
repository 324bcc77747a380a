// The amounts that details give: a node's totals and metrics, and the steps of a path.
import { flowFrom } from '../../diagram/network/flows.js';
import type { Path } from '../../diagram/network/network.js';
import { sumsText, type Format } from '../../interact/flow-words.js';
import { METRIC_NAMES, METRICS } from '../../jobs/metrics.js';
import { counted, formatAmount, formatExact } from '../../numbers.js';
import { metricNotes } from '../../render/keys/legend.js';
import type { Scope } from '../../state/scope/scope.js';
import { h } from '../../ui/dom.js';

type Fact = [string, HTMLElement];

function sumText(weights: (number | undefined)[], isWeighted: boolean, format: Format): string {
  const edges = counted(weights.length, 'edge');
  if (!isWeighted || weights.every((weight) => weight === 1)) return edges;
  if (weights.every((weight) => weight === undefined)) return `${edges}, weight missing`;
  return `${sumsText(weights, format)} on ${edges}`;
}

/** What a node sends and receives along the edges in view, and along all where that differs. */
export function totalFacts(scope: Scope, node: number): Fact[] {
  const { network, hiddenEdges, weights, weighing, isWeighted } = scope;
  const { graph } = network;

  const edges = [...network.tiesAt.at(node)].flatMap((tie) => [...network.edgesOf.at(tie)]);
  const endingAt = (end: 'source' | 'target'): number[] =>
    edges.filter((edge) => network.find(graph.edges[edge][end]) === node);
  const ways: Record<string, number[]> = graph.directed
    ? { 'Total out': endingAt('source'), 'Total in': endingAt('target') }
    : { Total: edges };
  return Object.entries(ways).map(([name, own]) => {
    const inView = own.filter((edge) => !hiddenEdges[edge]).map((edge) => weights[edge]);
    const whole = own.map((edge) => weighing.weights[edge]);
    const textsOf = (format: Format): string[] => {
      const [shown, all] = [inView, whole].map((each) => sumText(each, isWeighted, format));
      return shown === all ? [all] : [`${shown} shown`, `${all} in all`];
    };
    const lines = textsOf(formatAmount).map((text, line) => h('div', { class: line > 0 && 'muted' }, text));
    return [name, h('div', { title: textsOf(formatExact).join('\n') }, ...lines)];
  });
}

/** Those that have been worked out. */
export function metricFacts(scope: Scope, node: number): Fact[] {
  return METRIC_NAMES.flatMap((name): Fact[] => {
    const found = scope.measured(name);
    if (!found) return [];
    const text = formatAmount(found.values[node]) + (found.samples === undefined ? '' : ' (estimate)');
    return [[METRICS[name].title, h('span', { title: metricNotes(scope, `@${name}`).join(' ') }, text)]];
  });
}

/** The flow that each step takes: that along the path, or the other where only that is in view. */
export const flowsAlong = ({ network, hiddenFlows }: Scope, { nodes, ties }: Path): number[] =>
  ties.map((tie, step) => {
    const onward = flowFrom(network, tie, nodes[step]);
    return hiddenFlows[onward] && !hiddenFlows[onward ^ 1] ? onward ^ 1 : onward;
  });
