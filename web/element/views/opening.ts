// What a document holds of its sender's eye. This loads only for one that has a selection or views.
import type { SavedDiagram } from '../../diagram/types.js';
import type { Display } from '../../state/settings.js';
import type { PanelContext } from '../../ui/feature.js';
import { checkedSelection, checkedViews } from '../../state/views/checked.js';
import { restoreSelection } from '../../state/interaction/restore-selection.js';

/**
 * Gives what to call as soon as the document's picture is in place. It opens on its first view, but
 * unsaved work, and what an element showed before it was removed, are shown as they were left.
 */
export async function prepare(
  context: PanelContext,
  document: SavedDiagram,
  isParked = false,
): Promise<(overrides: Partial<Display>) => void> {
  const resumes = isParked || document.resume === true;
  const list = checkedViews(document.views);
  const code = list.length > 0 ? await import('../../state/views/views.js') : undefined;
  return (overrides) => {
    code?.viewsOf(context).replace(list, resumes ? undefined : overrides);
    if (code && !resumes) return;
    restoreSelection(context.stage, checkedSelection(document.selection));
    context.relay?.acceptSelection();
  };
}
