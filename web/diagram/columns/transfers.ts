// Edges as the core follows them through time: a transfer for each date of each edge.
import type { Transfers } from '../../wasm/chain-bindings.js';
import type { Network } from '../network/network.js';
import { DAY, type Span } from './dates.js';
import { overlaps, type Timeline } from './timeline.js';

/** Whether a chain of edges must keep to the order of time. */
export interface TimeOrder {
  /** Each edge is no earlier than the one before it. */
  inOrder?: boolean;
  /** The longest wait between two edges. It implies `inOrder`. Where times are plain numbers, it is in their unit. */
  days?: number;
}

/** The wait that is offered first. With no limit, nearly every later edge would count as following an earlier one. */
export const USUAL_DAYS = 30;

/** From a host page or a document, in the one form that two equal ones share. */
export function checkedOrder({ inOrder, days }: { inOrder?: unknown; days?: unknown }): TimeOrder {
  if (typeof days === 'number' && days >= 0 && days < Infinity) return { inOrder: true, days };
  return inOrder === true ? { inOrder } : {};
}

export interface Dated {
  transfers: Transfers;
  /** By transfer. */
  edges: number[];
}

interface Source {
  network: Network;
  weights: (number | undefined)[];
  hiddenEdges?: Uint8Array;
}

/** Edges that last for a stretch of time, as in GEXF, have no order. */
export const hasDates = (timeline: Timeline | undefined): timeline is Timeline =>
  timeline?.edges !== undefined && timeline.hasEvents;

/**
 * The edges in view. With a timeline, one without a date is left out, and one with several within the `window` shares
 * its weight among them. Without one, all have the same time. An undirected edge runs both ways.
 */
export function transfersOf(
  { network, weights: byEdge, hiddenEdges }: Source,
  timeline?: Timeline,
  { days = Infinity, window }: { days?: number; window?: Span } = {},
): Dated {
  const [edges, sources, targets, weights, times]: number[][] = [[], [], [], [], []];
  const { ends } = network;
  const add = (edge: number, source: number, target: number, weight: number, time: number): void => {
    edges.push(edge);
    sources.push(source);
    targets.push(target);
    weights.push(weight);
    times.push(time);
  };
  byEdge.forEach((weight = 0, edge) => {
    if (hiddenEdges?.[edge]) return;
    const all = timeline ? (timeline.edges?.[edge] ?? []) : [{ start: 0, end: 0 }];
    const dates = timeline && window ? all.filter((date) => overlaps(date, window)) : all;
    for (const { start } of dates) {
      add(edge, ends.sources[edge], ends.targets[edge], weight / dates.length, start);
      if (!network.graph.directed)
        add(edge, ends.targets[edge], ends.sources[edge], weight / dates.length, start);
    }
  });
  return {
    edges,
    transfers: {
      nodeCount: network.nodeCount,
      sources: new Int32Array(sources),
      targets: new Int32Array(targets),
      weights: new Float64Array(weights),
      times: new Float64Array(times),
      maxGap: timeline?.isCalendar ? days * DAY : days,
    },
  };
}

/** The same with the arrows and time turned round, so that following them traces back. */
export const backwards = ({ sources, targets, times, ...rest }: Transfers): Transfers => ({
  ...rest,
  sources: targets,
  targets: sources,
  times: times.map((time) => -time),
});
