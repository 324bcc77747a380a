import type { Stage } from '../../interact/stage.js';
import { onDemand } from '../../element/on-demand.js';
import type { PanelContext } from '../../ui/feature.js';

const editors = new WeakMap<Stage, () => Promise<void>>();

/** Begins to edit the title, subtitle and source line in place. */
export const editTitle = (stage: Stage): unknown => editors.get(stage)?.();

/** Shows the display's title, source and reading key. Their code loads when there first is one. */
export function figurePanels(context: PanelContext): { ready: () => unknown } {
  const { stage } = context;
  let loading: Promise<(() => void) | void> | undefined;
  const load = (): Promise<(() => void) | void> =>
    (loading ??= onDemand(stage, import('../../element/figure/panels.js')).then((code) =>
      code ? code.addPanels(context) : (loading = undefined),
    ));
  editors.set(stage, async () => (await load())?.());
  stage.watch(['display'], () => {
    const { title, subtitle, source, showKey } = stage.display;
    if (title || subtitle || source || showKey) void load();
  });
  return { ready: () => loading };
}
