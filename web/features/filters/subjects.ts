// The columns that can be filtered, and those that are offered unasked.
import { timeColumns } from '../../diagram/columns/timeline.js';
import { attributeColumns, builtIn, metricColumns, type Column } from '../../diagram/columns/attributes.js';
import type { Items } from '../../state/settings.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { filterValues, TOTAL } from '../../state/scope/filters.js';
import type { Subject } from './card.js';
import { countValues } from './values-card.js';
import { filterTitle } from './words.js';

export type Offer = Subject & Column;

/** As many cards as fit beside each other on a laptop. */
const MAX_OFFERED = 3;
/** A column of names with more values than this is seldom what one filters by. */
const MAX_CATEGORIES = 60;

export function subjectsOf({ network, scene, isWeighted, display, regions }: Encoding): Offer[] {
  const { graph } = network;
  const hasRepeats =
    graph.edges.length > network.tieCount + (graph.directed ? network.isMutual.filter(Boolean).length : 0);
  const total = {
    ...builtIn(TOTAL, true),
    explanation: 'The weights of all edges from one node to another, added up.',
  };
  const columns: Record<Items, (Column | false)[]> = {
    edges: [
      isWeighted && !display.weightBy && builtIn('@weight', true),
      ...attributeColumns(graph.edges),
      hasRepeats && total,
      graph.edges.some(({ label }) => label) && builtIn('@label'),
      ...(graph.directed ? ['@source', '@target'].map((name) => builtIn(name)) : []),
    ],
    nodes: [
      ...attributeColumns(graph.nodes),
      ...metricColumns(graph),
      scene.clusters.size > 0 && builtIn('@cluster'),
      regions !== undefined && builtIn('@region'),
      builtIn('@label'),
    ],
  };
  return (['edges', 'nodes'] as const).flatMap((of) =>
    columns[of].flatMap((column) =>
      column ? { ...column, of, by: column.name, title: filterTitle({ of, by: column.name }) } : [],
    ),
  );
}

/** The weight and the first attributes that part the network in some way, and then the degree. */
export function firstSubjects(encoding: Encoding, subjects: Offer[]): Offer[] {
  const times = timeColumns(encoding.network.graph);
  const chosen: Offer[] = [];
  const seen = new Set<string>();
  for (const subject of subjects) {
    const { of, by, isNumeric } = subject;
    if (chosen.length === MAX_OFFERED) break;
    if (times.includes(by) || /^(?:@(?!weight$)|(?:start|end|spells|weights|id|colou?r|fill)$)/i.test(by))
      continue;
    const counts = countValues(filterValues(encoding, of, by) ?? []);
    // The column that gave the weights is often still there.
    const signature = of + JSON.stringify(counts.slice(0, 20));
    const parts = counts.length > 1 && (isNumeric || (counts.length <= MAX_CATEGORIES && counts[0][1] > 1));
    if (parts && !seen.has(signature)) chosen.push(subject);
    seen.add(signature);
  }
  return [...chosen, ...subjects.filter(({ of, by }) => of === 'nodes' && by === '@degree')];
}
