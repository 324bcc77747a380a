import type { Stage } from '../../interact/stage.js';
import { nodeColumnsOf } from '../../state/scope/built-in.js';
import { mapCode } from '../../render/map/network-map.js';
import { onDemand } from '../on-demand.js';

export async function loadMap(stage: Stage): Promise<void> {
  mapCode.loaded ??= (await onDemand(stage, import('../../render/map/region-map.js'))) || undefined;
}

/** Paints a viewer's picture again when its regions change. Gives what to wait for before they show. */
export function attachMap(stage: Stage): () => Promise<void> | undefined {
  let loading: Promise<void> | undefined;
  let painted = stage.encoding?.regions;
  const repaint = (): void => {
    if (stage.model?.isDisposed !== false) return;
    if (nodeColumnsOf(stage.display).includes('@region')) stage.setDisplay({});
    else stage.restore();
  };
  stage.watch(['scene'], (topics) => {
    const before = painted;
    painted = stage.encoding?.regions;
    if (painted && !mapCode.loaded) loading = loadMap(stage).then(repaint);
    else if (painted !== before && !topics.includes('display')) {
      if (painted?.of !== before?.of && stage.interaction.selection?.kind === 'region')
        stage.setInteraction({ selection: undefined });
      repaint();
    }
  });
  return () => loading;
}
