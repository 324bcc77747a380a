// Several names in one cell.
import type { Graph, GraphEdge } from '../../graph.js';
import { each, type Task } from '../../slices.js';
import { ReadError } from '../error.js';
import type { Job } from '../shared/job.js';
import { checkLimit, LIMITS } from '../shared/limits.js';

/** Also takes a list as Python or JSON writes it. */
export function namesIn(cell: string, separator: string | null): string[] {
  if (!separator) return [cell];
  const isBracketed = /^\[\s*(?:['"].*)?\]$/s.test(cell);
  const parts = (isBracketed ? cell.slice(1, -1) : cell).split(separator).map((part) => part.trim());
  return [...new Set(isBracketed ? parts.map((part) => part.replace(/^['"]|['"]$/g, '')) : parts)].filter(
    Boolean,
  );
}

/**
 * What parts the names in some cells, if anything. `known` holds whole cells that name nodes. `isPlural` says that the
 * header promises several names.
 */
export function findSeparator(cells: string[], known: Set<string>, isPlural: boolean): string | undefined {
  if (cells.some((cell) => /^\[['"].*,.*\]$/s.test(cell))) return ',';
  return [';', '|', '\n', ...(isPlural ? [' and '] : []), ','].find((separator) => {
    // The semicolon of an entity such as &amp; parts nothing.
    const holders = new Set(cells.filter((cell) => cell.replace(/&#?\w+;/g, '').includes(separator)));
    const lists = [...holders].map((cell) => namesIn(cell, separator)).filter((names) => names.length > 1);
    if (!lists.length) return false;
    const parts = new Set(lists.flat());
    const met = [...parts].filter((name) => known.has(name)).length;
    if (separator === ';') return isPlural || met > 0 || lists.length > 1;
    // "Smith, J." and "sp|P05067|A4" are single names, which all have the same number of parts.
    const varies = new Set(cells.filter(Boolean).map((cell) => namesIn(cell, separator).length)).size > 1;
    if (isPlural && (separator !== ',' || varies || lists.flat().every((name) => name.includes(' '))))
      return true;
    return met * 2 >= parts.size && met > 1;
  });
}

/** An edge for each pair of a row's names, with all else that the row says. */
export function* splitEdges(
  edges: GraphEdge[],
  separators: [source: string | null, target: string | null],
): Task<GraphEdge[]> {
  let count = 0;
  const rows: [GraphEdge, string[], string[]][] = [];
  yield* each(edges, (edge) => {
    const [sources, targets] = [namesIn(edge.source, separators[0]), namesIn(edge.target, separators[1])];
    if ((count += sources.length * targets.length) > LIMITS.edges)
      throw new ReadError(
        `The lists of names make more than ${LIMITS.edges.toLocaleString('en')} edges, which is the limit.`,
      );
    rows.push([edge, sources, targets]);
  });
  const split: GraphEdge[] = [];
  yield* each(rows, ([edge, sources, targets]) => {
    for (const source of sources)
      for (const target of targets)
        split.push({
          ...edge,
          source,
          target,
          ...(edge.attributes && { attributes: { ...edge.attributes } }),
        });
  });
  return split;
}

export function* splitNames(graph: Graph, separator: string): Task<Graph> {
  const ids = new Set<string>();
  yield* each(graph.nodes, ({ id }) => namesIn(id, separator).forEach((name) => ids.add(name)));
  checkLimit('nodes', ids.size);
  const edges = yield* splitEdges(graph.edges, [separator, separator]);
  const whole = new Map(graph.nodes.map((node) => [node.id, node]));
  return { ...graph, nodes: [...ids].map((id) => whole.get(id) ?? { id }), edges };
}

/** Lists may begin below the rows from which the table's shape was guessed. */
export function warnOfLists({ nodes }: Graph, job: Job): void {
  const suspects = nodes.filter(({ id }) => id.includes(';'));
  const ids = new Set(suspects.length ? nodes.map(({ id }) => id) : []);
  for (const { id } of suspects)
    if (namesIn(id, ';').some((name) => ids.has(name)))
      job.warn(
        'Took a cell to be one name, though it may list several. Choose a separator if it does',
        undefined,
        id,
      );
}
