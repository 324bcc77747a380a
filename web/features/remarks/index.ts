// What a viewer says unasked about the picture in view.
import { weightOf } from '../../diagram/network/network.js';
import type { Stage } from '../../interact/stage.js';
import { counted } from '../../numbers.js';
import type { Notices } from '../../ui/notices.js';
import type { PanelContext } from '../../ui/feature.js';
import type { Opened } from '../../state/opening/sources.js';
import type { Tasks } from '../../state/tasks.js';

/** A larger drawing with positions of its own is offered clusters, and not covered in outlines unasked. */
const MAX_NODES_OUTLINED = 600;

/** Offers clusters for a drawing that came with positions or groups. */
export function offerClusters({ model, origin }: Opened, notices: Notices, tasks: Tasks): void {
  const { groups, nodes } = model.network.graph;
  const options = groups?.length ? { groups } : {};
  if (origin === 'positions' && nodes.length <= MAX_NODES_OUTLINED)
    return tasks.suggest(options, { isAsked: false });
  const layOut = (): void => tasks.findClusters(options);
  if (origin === 'positions') {
    notices.show({
      topic: 'offer',
      text: "The file's own positions are kept.",
      actions: { 'Suggest clusters': () => tasks.suggest(options), 'Lay out afresh': layOut },
    });
  } else if (groups?.length) {
    notices.show({
      topic: 'offer',
      text: `The file has ${counted(groups.length, 'group')}.`,
      actions: { 'Use as clusters': layOut },
    });
  }
}

/** Only the plainest names are caught here. The Clean up tab looks at all names, and at the flows. */
export function warnOfTotals({ model: { network } }: Opened, { notices, showTab }: PanelContext): void {
  const { nodes, edges } = network.graph;
  const total = nodes.findIndex((_, node) => /^(?:(?:grand )?total|world|wld)$/i.test(network.labelOf(node)));
  // A total is linked to most others. The word "world" in a network of words is not.
  if (total < 0 || 2 * network.degree(total) < nodes.length || !edges.some(({ weight }) => weight)) return;
  notices.show({
    topic: 'totals',
    text: `“${network.labelOf(total)}” looks like a total, which would count weights twice.`,
    actions: { 'Review totals': () => showTab('cleaning') },
  });
}

export function explainNegativeWeights({ model }: Opened, notices: Notices): void {
  const count = model.network.graph.edges.filter((edge) => weightOf(edge) < 0).length;
  const text = `Negative weights (${counted(count, 'edge')}) are dashed, or have a minus sign in a matrix. They hold no cluster together.`;
  if (count > 0) notices.show({ topic: 'report', text });
}

/** Says that edges of weight zero are hidden. The filters' chips say the rest. */
export function explainZeros(stage: Stage, notices: Notices): void {
  const count = stage.encoding?.hiddenZeros ?? 0;
  const { filters, time, minWeight } = stage.display;
  if (count === 0 || filters.length > 0 || time || minWeight !== null) return notices.dismiss('filter');
  notices.show({
    topic: 'filter',
    text: `${counted(count, 'edge')} of weight zero ${count > 1 ? 'are' : 'is'} hidden.`,
    actions: { 'Show zeros': () => stage.setDisplay({ showZeros: true }) },
  });
}
