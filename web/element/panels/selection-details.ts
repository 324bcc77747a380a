// What the details panel holds. It loads when something is first selected.
import type { Selection } from '../../state/interaction/interaction.js';
import type { Stage } from '../../interact/stage.js';
import type { Encoding } from '../../render/encoding/encoding.js';
import { cleaningActions } from '../../features/cleaning/actions.js';
import { focusActions } from '../../features/focus/actions.js';
import { noteActions } from '../../features/notes/actions.js';
import { clusterDetails } from '../../features/details/cluster-details.js';
import type { PanelContext } from '../../ui/feature.js';
import { pathDetails, tieDetails } from '../../features/details/edge-details.js';
import { nodeDetails, nodesDetails } from '../../features/details/node-details.js';
import type { Details } from '../../ui/lists.js';
import { regionDetails } from '../../features/details/region-details.js';

function describe(
  stage: Stage,
  encoding: Encoding,
  selection: Exclude<Selection, { kind: 'region' }>,
): Details | undefined {
  switch (selection.kind) {
    case 'nodes':
      return selection.nodes.length === 1
        ? nodeDetails(stage, encoding, selection.nodes[0])
        : nodesDetails(stage, encoding, selection.nodes);
    case 'tie':
      return tieDetails(stage, encoding, selection);
    case 'path':
      return pathDetails(stage, encoding, selection);
    case 'cluster': {
      const cluster = encoding.scene.clusters.get(selection.cluster);
      return cluster && stage.model && clusterDetails(stage, stage.model, encoding, cluster);
    }
  }
}

export function detailsOf(
  context: PanelContext,
  encoding: Encoding,
  selection: Selection,
): Details | undefined {
  if (selection.kind === 'region') return regionDetails(context, encoding, selection);
  const details = describe(context.stage, encoding, selection);
  const actions = [noteActions, focusActions, cleaningActions].map((make) =>
    make(context, encoding, selection),
  );
  // The last part is a list, which may be long.
  return details && { ...details, body: details.body.toSpliced(-1, 0, ...actions) };
}
