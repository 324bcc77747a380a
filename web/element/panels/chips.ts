import { isFiltering } from '../../state/settings.js';
import { h } from '../../ui/dom.js';
import { onDemand } from '../on-demand.js';
import type { PanelContext } from '../../ui/feature.js';

/** The place of the filters' chips. What fills it loads with the first filter. */
export function filterChips(context: PanelContext): HTMLElement {
  const { stage } = context;
  const element = h('div', { class: 'chips', role: 'group', 'aria-label': 'Filters in use' });
  let loading: Promise<unknown> | undefined;
  let fill: (() => void) | undefined;
  const load = async (): Promise<void> => {
    fill = (await onDemand(stage, import('../../features/filters/chips.js')))?.chipFiller(context, element);
    fill?.();
  };
  stage.watch(['display'], () => {
    element.hidden = !isFiltering(stage.display);
    if (!element.hidden) loading ??= load();
    fill?.();
  });
  return element;
}
