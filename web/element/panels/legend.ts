import { h } from '../../ui/dom.js';
import { onDemand } from '../on-demand.js';
import type { PanelContext } from '../../ui/feature.js';

/** The card that explains the mappings. What it holds loads when something is first mapped. */
export function legendPanel(context: PanelContext): { element: HTMLElement; ready: () => unknown } {
  const { stage } = context;
  const element = h('div', { class: 'legend card', role: 'group', 'aria-label': 'Legend', hidden: true });
  let loading: Promise<void> | undefined;
  const load = async (isOpening: boolean): Promise<void> => {
    const code = await onDemand(stage, import('../../features/legend/index.js'));
    if (!code) return void (loading = undefined);
    code.keepLegend(context, element);
    // The picture was fitted without room for it.
    if (isOpening && stage.viewport.isFitted) void stage.navigator.fit();
  };
  stage.watch(['display'], (topics) => {
    const { colorBy, sizeBy, edgeColorBy } = stage.display;
    if (colorBy || sizeBy || edgeColorBy) loading ??= load(topics.includes('model'));
  });
  return { element, ready: () => loading };
}
