import { onDemand } from '../on-demand.js';
import type { PanelContext } from '../../ui/feature.js';
import { button } from '../../ui/widgets.js';

/** The button that opens the form for named views, after it has closed what holds it. None for a reader. */
export function viewsEntry(context: PanelContext, close: () => void): HTMLElement | undefined {
  if (!context.stage.editable) return undefined;
  return button(context.views?.list.length ? 'Edit views' : 'Add views', async () => {
    close();
    (await onDemand(context.stage, import('../../state/views/views.js')))?.editViews(context);
  });
}
