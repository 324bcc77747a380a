// Few tables say whether their edges have a direction. The page goes by what they suggest, and offers the other reading.
import type { TablePreview } from '../../formats/files.js';
import { BOTH_WAYS, oppositesDiffer } from '../../formats/table/direction.js';
import type { Graph } from '../../graph.js';
import { readInBackground } from '../../jobs/read.js';
import { inSlices } from '../../slices.js';
import type { Page } from '../page.js';
import { openReading } from './reread.js';

/** A table's graph, directed if the table does not say and its header or any of its rows suggest it. */
export async function withLikelyDirection(graph: Graph, { seemsDirected }: TablePreview): Promise<Graph> {
  if (seemsDirected === undefined || !(seemsDirected || (await inSlices(oppositesDiffer(graph.edges)))))
    return graph;
  return {
    ...graph,
    directed: true,
    warnings: graph.warnings?.filter((note) => !note.startsWith(BOTH_WAYS)),
  };
}

/** Says how the table in view was read, unless it states its direction itself. */
export function offerOtherDirection(page: Page): void {
  const { subject } = page;
  const directed = page.graph?.directed;
  if (!subject.table || subject.statesDirection || (directed && !subject.table.options.directed)) return;
  const table = { ...subject.table, options: { ...subject.table.options, directed: !directed } };
  const reread = async (): Promise<void> => {
    const graph = await readInBackground(table.files, table.options);
    if (page.subject === subject) await openReading(page, { ...subject, table }, graph);
  };
  const [taken, other] = directed ? ['directed', 'undirected'] : ['undirected', 'directed'];
  page.notices.show({
    topic: 'table',
    text: `This table was read as ${taken}.`,
    actions: { [`Make it ${other}`]: () => page.attempt(reread) },
  });
}
