import type { Graph } from '../../graph.js';
import type { Page, Subject } from '../page.js';

const endsOf = ({ source, target }: Graph['edges'][number]): string => [source, target].sort().join('\n');

/** Opens a reading of a table. If that table is in view and joins the same nodes, the work on its picture stays. */
export function openReading(page: Page, subject: Subject, graph: Graph): Promise<boolean> {
  const { viewer } = page;
  const edges = page.graph?.edges ?? [];
  const isSame =
    page.subject.table?.files.some((file) => subject.table?.files.includes(file)) &&
    edges.length === graph.edges.length &&
    edges.every((edge, index) => endsOf(edge) === endsOf(graph.edges[index]));
  if (!isSame) return page.open(subject, graph);
  // Other weights may call for other clusters.
  if (!page.isEdited) return page.open({ ...subject, isRevision: subject.isUnsaved }, graph);
  return page.openBy({ ...subject, isUnsaved: true, isRevision: true }, () => {
    viewer.data = graph;
    return viewer.ready;
  });
}
