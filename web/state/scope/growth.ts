// The column of change: what nodes and edges weigh in the time window, less what they weighed in the one before it.
// A focus has only its own window's edges, so both sides are added up in the whole network.
import type { Span } from '../../diagram/columns/dates.js';
import { flowOfEdge, startOf, sumFlows } from '../../diagram/network/flows.js';
import type { Items } from '../../graph.js';
import { isNarrowing, type Filter } from '../settings/values.js';
import { BUILT_IN, CHANGE, type ColumnSource } from './built-in.js';
import { inWindow, testOf } from './filters.js';
import { periodsOf } from './periods.js';

interface Filtered extends ColumnSource {
  wholeValues(filter: Filter): readonly unknown[] | undefined;
}

/** 1 for each edge of the whole network that passes the filters, as do its ends, which must be in the picture. */
function passingEdges(scope: Filtered): Uint8Array {
  const { columns, display } = scope;
  const { whole } = columns;
  const { network } = whole;
  const filtersOn = (of: Items): Filter[] =>
    display.filters.filter((filter) => filter.of === of && filter.by !== CHANGE && isNarrowing(filter));
  const nodes = new Uint8Array(network.nodeCount);
  for (const node of scope.network.graph.nodes.keys()) nodes[columns.inWhole('nodes', node)] = 1;
  for (const filter of filtersOn('nodes')) {
    const passes = testOf(filter);
    scope
      .wholeValues(filter)
      ?.forEach((value, node) => (nodes[columns.inWhole('nodes', node)] &= Number(passes(value))));
  }
  const { sources, targets } = network.ends;
  const edges = new Uint8Array(sources.length).map((_, edge) => nodes[sources[edge]] & nodes[targets[edge]]);
  const labelOf = (node: number): string => scope.labelOf(scope.network.node(network.idOf(node)));
  for (const filter of filtersOn('edges')) {
    const source = { network, columns: whole, display, weights: inWindow(whole, display).weights, labelOf };
    const [passes, column] = [testOf(filter), BUILT_IN.edges.find(({ name }) => name === filter.by)];
    const read = column?.reader(source) ?? ((edge: number) => whole.values('edges', filter.by)[edge]);
    edges.forEach((isIn, edge) => isIn && (edges[edge] = Number(passes(read(edge)))));
  }
  return edges;
}

/** The filters choose the same edges on both sides. An edge has the change of all edges between its ends, its way. */
export function growthOf(scope: Filtered): Record<Items, Float64Array> | undefined {
  const periods = periodsOf(scope);
  if (!periods) return undefined;
  const { columns, display } = scope;
  const { network } = columns.whole;
  const { sources, targets } = network.ends;
  const passing = passingEdges(scope);
  const flowsIn = (window: Span): Float64Array => {
    const { hiddenNodes, hiddenEdges, weights } = inWindow(columns.whole, display, window);
    const isOut = (edge: number): number =>
      hiddenEdges[edge] | hiddenNodes[sources[edge]] | hiddenNodes[targets[edge]];
    const flows = sumFlows(network, (edge) => (passing[edge] && !isOut(edge) ? weights[edge] : NaN));
    return flows.map((flow) => (flow >= (display.minWeight ?? -Infinity) ? flow : 0));
  };
  const before = flowsIn(periods.before);
  // Sums of cents that are equal but for their order must not differ by 1e-12.
  const tidy = (change: number): number => Math.round(change * 1e6) / 1e6;
  const flows = flowsIn(periods.now).map((now, flow) => now - before[flow]);
  const nodes = new Float64Array(network.nodeCount);
  flows.forEach((change, flow) => {
    if (change === 0) return;
    const [start, end] = [startOf(network, flow), startOf(network, flow ^ 1)];
    nodes[start] += change;
    if (end !== start) nodes[end] += change;
  });
  return {
    nodes: new Float64Array(scope.network.nodeCount).map((_, node) =>
      tidy(nodes[columns.inWhole('nodes', node)]),
    ),
    edges: new Float64Array(scope.weights.length).map((_, edge) =>
      tidy(flows[flowOfEdge(network, columns.inWhole('edges', edge))]),
    ),
  };
}
