// Which nodes and edges a display's filters and time window leave, and what the edges weigh in that window.
import { flowOfEdge, sumFlows } from '../../diagram/network/flows.js';
import { textOf } from '../../diagram/network/network.js';
import { timelineOf, type Spell } from '../../diagram/columns/timeline.js';
import { toNumber } from '../../formats/shared/values.js';
import { valuesOf, type ColumnSource } from './built-in.js';
import { isNarrowing, type Filter, type Items } from '../settings.js';
import { weighingOf } from '../../diagram/columns/weighing.js';

/** A column of edges for filters: the summed weight of all that run the same way between the same two nodes. */
export const TOTAL = '@total';

export interface Filtered {
  /** 1 for each node that fails a filter. */
  hiddenNodes: Uint8Array;
  /** 1 for each edge that fails one itself. */
  hiddenEdges: Uint8Array;
  /** By edge. Undefined where it was left empty. */
  weights: (number | undefined)[];
}

/** The values of a cell that holds a list, such as a paper's keywords, or its only one. */
export const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) && value.length > 0 ? value : [value];

export function testOf({ min = -Infinity, max = Infinity, values }: Filter): (value: unknown) => boolean {
  const chosen = values && new Set(values);
  const passes = (value: unknown): boolean => {
    if (chosen) return chosen.has(textOf(value));
    const number = toNumber(value) ?? NaN;
    return number >= min && number <= max;
  };
  return (value) => itemsOf(value).some(passes);
}

/** As `valuesOf`, but with the edges' weights in a time window. An edge that weighs NaN is outside it. */
export function filterValues(
  source: ColumnSource,
  of: Items,
  by: string,
  weights?: Filtered['weights'],
): unknown[] | undefined {
  const { network, display } = source;
  if (of === 'nodes' || (by !== '@weight' && by !== TOTAL)) return valuesOf(source, of, by);
  const own = weights ?? weighingOf(network, display.weightBy).weights;
  const flows = by === TOTAL && sumFlows(network, (edge) => own[edge]);
  return flows ? own.map((_, edge) => flows[flowOfEdge(network, edge)]) : own;
}

export function applyFilters(source: ColumnSource): Filtered {
  const { network, display } = source;
  const { time, filters } = display;
  const { graph } = network;
  const hidden = { nodes: new Uint8Array(network.nodeCount), edges: new Uint8Array(graph.edges.length) };
  let { weights } = weighingOf(network, display.weightBy);
  const timeline = time && timelineOf(graph, time.by);
  if (timeline) {
    weights = [...weights];
    const from = timeline.spanOf(time.from)?.start ?? -Infinity;
    const to = timeline.spanOf(time.to)?.end ?? Infinity;
    const isInside = ({ start, end }: Spell): boolean => start <= to && end >= from;
    timeline.nodes?.forEach(
      (spells, node) => (hidden.nodes[node] = Number(spells?.some(isInside) === false)),
    );
    timeline.edges?.forEach((spells, edge) => {
      if (!spells) return;
      const inside = spells.filter(isInside);
      const weight = weights[edge];
      if (inside.length === 0) hidden.edges[edge] = 1;
      else if (display.weightBy) return;
      // A dated weight is a state, so those in the window are averaged. Dates in a list each bring a share.
      else if (inside[0].weight !== undefined)
        weights[edge] = inside.reduce((sum, spell) => sum + (spell.weight ?? 0), 0) / inside.length;
      else if (timeline.hasEvents && weight) weights[edge] = (weight * inside.length) / spells.length;
    });
  }
  const inWindow = timeline ? weights.map((weight, edge) => (hidden.edges[edge] ? NaN : weight)) : weights;
  for (const filter of filters.filter(isNarrowing)) {
    const passes = testOf(filter);
    const values = filterValues(source, filter.of, filter.by, inWindow);
    values?.forEach((value, index) => (hidden[filter.of][index] |= Number(!passes(value))));
  }
  return { hiddenNodes: hidden.nodes, hiddenEdges: hidden.edges, weights };
}
