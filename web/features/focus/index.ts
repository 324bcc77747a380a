// The ways into a focus, for panels. Import this on demand.
import type { Focus } from '../../diagram/types.js';
import type { PanelContext } from '../../ui/feature.js';
import { trailOf } from '../../state/focus/trail.js';

/** Opens a focus below the picture in view. */
export function openFocus(context: PanelContext, focus: Focus): void {
  const trail = trailOf(context);
  trail.ask([...trail.foci, focus]);
}

/** Opens a cluster's members, among whom clusters are found afresh. */
export function openCluster(context: PanelContext, id: number): void {
  const { encoding } = context.stage;
  const cluster = encoding?.scene.clusters.get(id);
  if (!encoding || !cluster) return;
  const nodes = encoding.shownMembers(cluster.interior).map((node) => encoding.network.idOf(node));
  openFocus(context, { nodes, steps: 0, name: encoding.nameOf(cluster) });
}

/** Opens the nodes and edges that the filters show as a picture of its own, with fresh clusters. */
export function layOutShown(context: PanelContext): void {
  const { stage } = context;
  if (stage.encoding?.hiddenNodes.includes(0)) openFocus(context, {});
  else stage.report('Nothing is shown, so there is nothing to lay out.');
}
