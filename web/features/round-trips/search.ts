import { hasDates, type Dated, type TimeOrder } from '../../diagram/columns/transfers.js';
import { flowOfEdge, startOf } from '../../diagram/network/flows.js';
import type { Path } from '../../diagram/network/network.js';
import { complete } from '../../layout/communities.js';
import type { Task } from '../../slices.js';
import { pathAlong } from '../../state/interaction/paths.js';
import type { Scope } from '../../state/scope/scope.js';

/** In a network with hubs, nearly every node is on some longer cycle by chance. */
export const MAX_STEPS = 6;
export const MAX_TRIPS = 50;

/** What the user has asked of the search. */
export interface Question {
  /** The id of a node that each trip must pass. */
  through?: string;
}

export interface Trip {
  path: Path;
  /** That of its lightest step, which is all that can have gone round, and an edge of that step. */
  weight: number;
  edge: number;
}

/** With no order of time, all edges from one node to another are one step. */
function flowTransfers(scope: Scope): Dated {
  const { network, flows, hiddenEdges } = scope;
  const edgeOf = new Map<number, number>();
  for (const edge of hiddenEdges.keys()) if (!hiddenEdges[edge]) edgeOf.set(flowOfEdge(network, edge), edge);
  const shown = [...edgeOf.keys()];
  return {
    edges: [...edgeOf.values()],
    transfers: {
      nodeCount: network.nodeCount,
      sources: Int32Array.from(shown, (flow) => startOf(network, flow)),
      targets: Int32Array.from(shown, (flow) => startOf(network, flow ^ 1)),
      weights: Float64Array.from(shown, (flow) => flows[flow]),
      times: new Float64Array(shown.length),
      maxGap: 0,
    },
  };
}

/** The heaviest round trips among the edges in view. If the search `isCutShort`, lighter ones may be missing. */
export function* findTrips(
  scope: Scope,
  order: TimeOrder,
  through = -1,
): Task<{ trips: Trip[]; isCutShort: boolean }> {
  const isDated = Boolean(order.inOrder) && hasDates(scope.timeline);
  const dated = isDated ? scope.transfers(order) : flowTransfers(scope);
  const { weights } = dated.transfers;
  yield;
  return yield* complete(
    new scope.core.RoundTrips(dated.transfers, through, MAX_STEPS, MAX_TRIPS),
    (search) => ({
      isCutShort: search.isCutShort(),
      trips: search.trips().map((chain) => {
        const lightest = chain.reduce((least, at) => (weights[at] < weights[least] ? at : least));
        return {
          path: pathAlong(scope, dated, [...chain], isDated),
          weight: weights[lightest],
          edge: dated.edges[lightest],
        };
      }),
    }),
  );
}
