import type { Display } from '../../state/settings.js';
import { onDemand } from '../on-demand.js';
import type { PanelContext } from '../../ui/feature.js';
import type { Opened } from '../../state/opening/sources.js';

/** Gives what restores a document's selection and named views, once its picture is in place. New data keeps both. */
export async function viewsIn(
  { document, origin }: Opened,
  context: PanelContext,
  isParked?: boolean,
): Promise<(overrides: Partial<Display>) => void> {
  const loading =
    document &&
    Boolean(document.selection ?? document.views) &&
    import('./opening.js').then(({ prepare }) => prepare(context, document, isParked));
  const restore = loading ? await onDemand(context.stage, loading) : undefined;
  return (overrides) => {
    if (origin !== 'carried') context.views?.replace([]);
    restore?.(overrides);
  };
}
