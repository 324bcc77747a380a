// Which nodes and edges a time window and a filter leave.
import type { Columns, Left } from '../../diagram/columns/columns.js';
import type { Span } from '../../diagram/columns/dates.js';
import { overlaps, spanBetween } from '../../diagram/columns/timeline.js';
import { textOf } from '../../diagram/network/network.js';
import { toNumber } from '../../formats/shared/values.js';
import type { Display } from '../settings/settings.js';
import type { Filter } from '../settings/values.js';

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

/** `window` stands in for the display's own. */
export function inWindow(columns: Columns, { time, weightBy, dateOrder }: Display, window?: Span): Left {
  const { nodes, edges } = columns.network.graph;
  const [hiddenNodes, hiddenEdges] = [new Uint8Array(nodes.length), new Uint8Array(edges.length)];
  const whole = columns.weighing(weightBy).value.weights;
  const timeline = time && columns.timeline(time.by, dateOrder);
  if (!timeline) return { hiddenNodes, hiddenEdges, weights: whole };
  const weights = [...whole];
  const span = window ?? spanBetween(timeline, time);
  const isInside = (spell: Span): boolean => overlaps(spell, span);
  timeline.nodes?.forEach((spells, node) => (hiddenNodes[node] = Number(spells?.some(isInside) === false)));
  timeline.edges?.forEach((spells, edge) => {
    if (!spells) return;
    const inside = spells.filter(isInside);
    const weight = weights[edge];
    if (inside.length === 0) hiddenEdges[edge] = 1;
    else if (weightBy) return;
    // A dated weight is a state, so those in the window are averaged. Dates in a list each bring a share.
    else if (inside[0].weight !== undefined)
      weights[edge] = inside.reduce((sum, spell) => sum + (spell.weight ?? 0), 0) / inside.length;
    else if (timeline.hasEvents && weight) weights[edge] = (weight * inside.length) / spells.length;
  });
  return { hiddenNodes, hiddenEdges, weights };
}
