// What a viewer says unasked about the picture in view.
import type { Model } from '../../diagram/model/model.js';
import { weightOf } from '../../diagram/network/network.js';
import { counted, formatNumber } from '../../numbers.js';
import { MAX_LABELS } from '../../render/labels/place.js';
import { countLabels } from '../../render/labels/policy.js';
import type { Origin } from '../../state/change.js';
import { currencyWarning, spoken } from '../../state/scope/words.js';
import type { Host, Mount } from '../../ui/feature.js';

/** A larger drawing with positions of its own is offered clusters, and not covered in outlines unasked. */
const MAX_NODES_OUTLINED = 600;

/** Offers clusters for a drawing that came with positions or groups. */
function offerClusters({ notices, tasks }: Host, model: Model, origin: Origin): void {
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
function warnOfTotals({ notices, run }: Host, { network }: Model): void {
  const { nodes, edges } = network.graph;
  const total = nodes.findIndex((_, node) => /^(?:(?:grand )?total|world|wld)$/i.test(network.labelOf(node)));
  // A total is linked to most others. The word "world" in a network of words is not.
  if (total < 0 || 2 * network.degree(total) < nodes.length || !edges.some(({ weight }) => weight)) return;
  notices.show({
    topic: 'totals',
    text: `“${network.labelOf(total)}” looks like a total, which would count weights twice.`,
    actions: { 'Review totals': () => run('showTab', 'cleaning') },
  });
}

function explainNegativeWeights({ notices, store }: Host, model: Model): void {
  const count = model.network.graph.edges.filter((edge) => weightOf(edge) < 0).length;
  const text = `Negative weights (${counted(count, 'edge')}) are dashed, or have a minus sign in a matrix. They hold no cluster together.`;
  if (count > 0 && store.scope) notices.show({ topic: 'report', text: spoken(store.scope, text) });
}

/** Says that edges of weight zero are hidden. The filters' chips say the rest. */
function explainZeros(host: Host): void {
  const { store } = host;
  const { notices } = host;
  const count = store.scope?.hiddenZeros ?? 0;
  const { filters, time, minWeight } = store.display;
  if (count === 0 || filters.length > 0 || time || minWeight !== null) return notices.dismiss('filter');
  notices.show({
    topic: 'filter',
    text: `${counted(count, 'edge')} of weight zero ${count > 1 ? 'are' : 'is'} hidden.`,
    actions: { 'Show zeros': () => store.setDisplay({ showZeros: true }) },
  });
}

function explainDates({ store, notices }: Host): void {
  const { order, doubtful } = store.model?.columns.dateOrder(store.display.dateOrder) ?? {};
  const other = order === 'day' ? 'month' : 'day';
  if (!doubtful) return;
  notices.show({
    topic: 'dates',
    text: `Dates such as ${doubtful} could be read both ways. They are read with the ${order} first.`,
    actions: { [`Put the ${other} first`]: () => store.setDisplay({ dateOrder: other }) },
  });
}

function warnOfCurrencies({ store, notices, run }: Host): void {
  const text = store.scope && currencyWarning(store.scope);
  if (text) notices.show({ topic: 'currencies', text, actions: { Filter: () => run('showTab', 'filters') } });
}

function commentOn(host: Host, origin: Origin): void {
  const { store, notices } = host;
  const { model } = store;
  notices.dismiss('offer', 'report', 'totals', 'dates', 'currencies');
  if (model?.network.nodeCount === 0) store.report('This network has no nodes.');
  if (!model || !store.mode.hasToolbar) return;
  warnOfCurrencies(host);
  if (store.isReadOnly || origin === 'document') return;
  explainDates(host);

  explainNegativeWeights(host, model);
  warnOfTotals(host, model);
  offerClusters(host, model, origin);
}

/** Gives a check that says so for as long as all labels are asked for, and more are in view than the screen draws. */
function labelLimit({ store, stage, notices }: Host): () => void {
  let [isWaiting, wasCut] = [false, false];
  const check = (): void => {
    const { context, measurer, labels } = stage.painter;
    const isFull = store.display.labels === 'all' && labels.length >= MAX_LABELS;
    const isCut = Boolean(isFull && context && measurer && countLabels(context, measurer) > MAX_LABELS);
    if (!isCut) notices.dismiss('labels');
    // Once dismissed, it does not come back with every pan.
    else if (!wasCut) {
      notices.show({
        topic: 'labels',
        text: `Only the ${formatNumber(MAX_LABELS)} best-connected nodes in view are labelled. Zoom in for the rest, or export the picture.`,
        actions: { 'Automatic labels': () => store.setDisplay({ labels: 'auto' }) },
      });
    }
    [isWaiting, wasCut] = [false, isCut];
  };
  return () => {
    if (!isWaiting) void stage.painter.settled().then(check);
    isWaiting = true;
  };
}

export const remarks: Mount = (host) => {
  const { store, notices } = host;
  const checkLabels = labelLimit(host);
  /** How the picture came about, until its opening is over and it can be commented on. */
  let opened: Origin | undefined;
  return {
    update({ has, origin }) {
      if (has('open')) opened = origin;
      if (has('focus')) notices.dismiss('offer', 'table');
      if (has('suggestions') && !store.interaction.suggestions) notices.dismiss('suggestions');
      if (has('display') && store.mode.hasToolbar) explainZeros(host);
      if (has('scene', 'display', 'camera')) checkLabels();
      if (!opened || store.mode.isBusy) return;
      commentOn(host, opened);
      opened = undefined;
    },
  };
};
