// Which nodes, edges and directions of ties a display hides.
import type { Left } from '../../diagram/columns/columns.js';
import type { Model } from '../../diagram/model/model.js';
import { weakTies } from '../../diagram/network/backbone.js';
import { flowOfEdge, sumFlows } from '../../diagram/network/flows.js';
import type { Display } from '../settings/settings.js';

export interface Visibility {
  /** Each tie's weight in each direction (`flowsOf`), from the edges in view. A hidden flow has its whole weight. */
  flows: Float64Array;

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

export const countShown = (hidden: Uint8Array): number =>
  hidden.reduce((sum, isHidden) => sum + 1 - isHidden, 0);

/** Goes on from the nodes and edges that fail a filter themselves, and takes those two lists over. */
export function visibilityOf(
  { network, columns, scene }: Model,
  display: Display,
  { hiddenNodes, hiddenEdges, weights }: Left,
): Visibility {
  const { tieSource, tieTarget } = network;
  const whole = columns.weighing(display.weightBy).value.flows;
  const asksOfEdges = hiddenEdges.includes(1);
  let flows = whole;
  if (asksOfEdges || display.time) {
    flows = sumFlows(network, (edge) => (hiddenEdges[edge] ? NaN : weights[edge]));
    for (let flow = 0; flow < flows.length; flow++) if (Number.isNaN(flows[flow])) flows[flow] = whole[flow];
  }
  // Plain loops: a typed array's own methods take many times as long, which shows at a million edges.
  const missingFlows = new Uint8Array(flows.length);
  for (let flow = 0; flow < flows.length; flow++) if (flows[flow] === 0) missingFlows[flow] = 1;
  const hiddenFlows = new Uint8Array(flows.length).fill(1);
  let hasZeros = false;
  for (let edge = 0; edge < weights.length; edge++) {
    if (hiddenEdges[edge]) continue;
    const flow = flowOfEdge(network, edge);
    if (weights[edge] !== undefined && missingFlows[flow]) missingFlows[flow] = 0;
    // Edges that cancel out are still something, so it is not their sum that is tested.
    if (weights[edge] !== 0 || display.showZeros) hiddenFlows[flow] = 0;
    else hasZeros = true;
  }
  let hiddenZeros = 0;
  for (let edge = 0; hasZeros && edge < weights.length; edge++)
    if (!hiddenEdges[edge]) hiddenZeros += hiddenFlows[flowOfEdge(network, edge)];
  const { minWeight } = display;
  for (let flow = 0; minWeight !== null && flow < flows.length; flow++)
    hiddenFlows[flow] |= missingFlows[flow] | Number(flows[flow] < minWeight);

  const hiddenTies = new Uint8Array(network.tieCount);
  const hideTies = (): void => {
    for (let tie = 0; tie < hiddenTies.length; tie++) {
      const isBare = hiddenFlows[2 * tie] & hiddenFlows[2 * tie + 1];
      if (isBare | hiddenNodes[tieSource[tie]] | hiddenNodes[tieTarget[tie]])
        hiddenTies[tie] = hiddenFlows[2 * tie] = hiddenFlows[2 * tie + 1] = 1;
    }
  };
  hideTies();
  if (display.largestComponent) {
    const before = hiddenNodes.slice();
    hiddenNodes.fill(1);
    for (const node of network.largestComponent(hiddenTies.map((isHidden) => 1 - isHidden)))
      hiddenNodes[node] = before[node];
    hideTies();
  } else if (asksOfEdges && !display.showUnlinked) {
    hiddenNodes.fill(1);
    for (let tie = 0; tie < hiddenTies.length; tie++)
      if (!hiddenTies[tie]) hiddenNodes[tieSource[tie]] = hiddenNodes[tieTarget[tie]] = 0;
  }
  for (let edge = 0; edge < weights.length; edge++)
    if (hiddenFlows[flowOfEdge(network, edge)]) hiddenEdges[edge] = 1;
  let weakTieCount = 0;
  if (!display.showAllTies)
    weakTies(network, flows, scene.clusterOf, hiddenTies)?.forEach((isWeak, tie) => {
      if (!isWeak) return;
      hiddenTies[tie] = hiddenFlows[2 * tie] = hiddenFlows[2 * tie + 1] = 1;
      weakTieCount++;
    });
  return {
    flows,
    missingFlows,
    hiddenFlows,
    hiddenTies,
    hiddenNodes,
    hiddenEdges,
    hiddenZeros,
    weakTieCount,
  };
}
