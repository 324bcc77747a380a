import type { Stage } from '../../interact/stage.js';
import { noteCode } from '../../render/labels/policy.js';
import { onDemand } from '../../element/on-demand.js';
import type { PanelContext } from '../../ui/feature.js';

async function showNotes(stage: Stage): Promise<void> {
  const code = await onDemand(stage, import('../../render/labels/notes.js'));
  if (!code) return;
  noteCode.loaded = code;
  if (stage.model?.isDisposed !== false) return;
  stage.restore();
  if (stage.viewport.isFitted) await stage.navigator.fit(false);
}

/** Lets a viewer show and write notes, with code that loads on first use. Gives what to wait for before they show. */
export function attachNotes(context: PanelContext): () => Promise<void> | undefined {
  const { stage } = context;
  let loading: Promise<void> | undefined;
  stage.write = async (writing) =>
    (await onDemand(stage, import('./editor.js')))?.writeInPlace(context, writing);
  stage.watch(['display'], () => {
    if (stage.display.notes.length > 0 && !noteCode.loaded) loading ??= showNotes(stage);
  });
  return () => loading;
}
