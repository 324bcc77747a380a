import type { Graph } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import type { Projection } from '../options.js';
import type { Job } from '../shared/job.js';
import { splitEdges } from './name-lists.js';
import type { Plan } from './plan.js';
import { rowsAreGroups } from './shape.js';
import { twoModeGraph } from './two-mode.js';

/** Takes the sources and the targets of an edge list to be two kinds of node. */
export function* asTwoModes(
  graph: Graph,
  { plan, separator, projection = 'none' }: { plan: Plan; separator: string | null; projection?: Projection },
  job: Job,
): Task<Graph> {
  const linked = new Set(graph.edges.flatMap(({ source, target }) => [source, target]));
  if (separator && rowsAreGroups(plan, projection)) {
    const counts = new Map<string, number>();
    yield* each(graph.edges, (edge) => {
      const count = (counts.get(edge.source) ?? 0) + 1;
      counts.set(edge.source, count);
      if (count === 1) return;
      job.warn('Kept apart rows that have the same name', undefined, edge.source);
      edge.source += ` (${count})`;
    });
  }
  const edges = separator ? yield* splitEdges(graph.edges, [null, separator]) : graph.edges;
  const alone = graph.nodes.map(({ id }) => id).filter((id) => !linked.has(id));
  const sources = [...edges.map(({ source }) => source), ...alone];
  const targets = edges.map(({ target }) => target);
  return yield* twoModeGraph({ kinds: listedKinds(plan), sources, targets, edges }, projection, job);
}

export const listedKinds = ({ header, names, source, target }: Plan): [string, string] =>
  header ? [names[source] || 'source', names[target] || 'target'] : ['source', 'target'];
