// Which nodes, edges and directions of ties a display hides.
import { weakTies } from '../diagram/backbone.js';
import { flowOfEdge, sumFlows } from '../diagram/flows.js';
import type { ColumnSource } from './columns.js';
import { applyFilters } from './filters.js';

export interface Visibility {
  /** Each tie's weight in each direction (`flowsOf`), from the edges in view. A hidden flow has its whole weight. */
  flows: Float64Array;
  /** By edge, within the time window. Undefined where it was left empty. */
  weights: (number | undefined)[];
  /** 1 for each flow whose edges all have an empty weight. */
  missingFlows: Uint8Array;
  /** 1 for each flow that is not drawn, and where no edge runs that way. */
  hiddenFlows: Uint8Array;
  hiddenTies: Uint8Array;
  hiddenNodes: Uint8Array;
  hiddenEdges: Uint8Array;
  /** The number of edges that are hidden for weighing nothing. */
  hiddenZeros: number;
  /** The number of ties that a backbone leaves out. Their edges stay in tables and files. */
  weakTieCount: number;
}

/** `whole` are the flows of all edges. */
export function visibilityOf(source: ColumnSource, whole: Float64Array): Visibility {
  const { network, display } = source;
  const { tieSource, tieTarget } = network;
  const { hiddenNodes, hiddenEdges, weights } = applyFilters(source);
  const asksOfEdges = hiddenEdges.includes(1);
  const flows =
    asksOfEdges || display.time
      ? sumFlows(network, (edge) => (hiddenEdges[edge] ? NaN : weights[edge])).map((sum, flow) =>
          Number.isNaN(sum) ? whole[flow] : sum,
        )
      : whole;
  const missingFlows = new Uint8Array(flows.length).map((_, flow) => Number(flows[flow] === 0));
  const hiddenFlows = new Uint8Array(flows.length).fill(1);
  const flowOf = network.tieOfEdge.map((_, edge) => flowOfEdge(network, edge));
  weights.forEach((weight, edge) => {
    if (hiddenEdges[edge]) return;
    if (weight !== undefined) missingFlows[flowOf[edge]] = 0;
    // Edges that cancel out are still something, so it is not their sum that is tested.
    if (weight !== 0 || display.showZeros) hiddenFlows[flowOf[edge]] = 0;
  });
  const hiddenZeros = flowOf.reduce(
    (sum, flow, edge) => sum + (hiddenEdges[edge] ? 0 : hiddenFlows[flow]),
    0,
  );
  const { minWeight } = display;
  if (minWeight !== null)
    flows.forEach((weight, flow) => (hiddenFlows[flow] |= missingFlows[flow] | Number(weight < minWeight)));

  const findHiddenTies = (): Uint8Array =>
    new Uint8Array(network.tieCount).map(
      (_, tie) =>
        (hiddenFlows[2 * tie] & hiddenFlows[2 * tie + 1]) |
        hiddenNodes[tieSource[tie]] |
        hiddenNodes[tieTarget[tie]],
    );
  const keepOnly = (nodes: Iterable<number>): void => {
    const before = hiddenNodes.slice();
    hiddenNodes.fill(1);
    for (const node of nodes) hiddenNodes[node] = before[node];
  };
  let hiddenTies = findHiddenTies();
  if (display.largestComponent) {
    keepOnly(network.largestComponent(hiddenTies.map((isHidden) => 1 - isHidden)));
    hiddenTies = findHiddenTies();
  } else if (asksOfEdges && !display.showUnlinked) {
    keepOnly([tieSource, tieTarget].flatMap((ends) => [...ends.filter((_, tie) => !hiddenTies[tie])]));
  }
  hiddenFlows.forEach((_, flow) => (hiddenFlows[flow] |= hiddenTies[flow >> 1]));
  flowOf.forEach((flow, edge) => (hiddenEdges[edge] |= hiddenFlows[flow]));
  let weakTieCount = 0;
  if (!display.showAllTies)
    weakTies(network, flows, source.scene.clusterOf, hiddenTies)?.forEach((isWeak, tie) => {
      if (!isWeak) return;
      hiddenTies[tie] = hiddenFlows[2 * tie] = hiddenFlows[2 * tie + 1] = 1;
      weakTieCount++;
    });
  return {
    flows,
    weights,
    missingFlows,
    hiddenFlows,
    hiddenTies,
    hiddenNodes,
    hiddenEdges,
    hiddenZeros,
    weakTieCount,
  };
}
