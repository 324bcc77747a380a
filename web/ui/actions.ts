import type { ClusterOptions } from '../diagram/types.js';
import { counted } from '../numbers.js';
import { ARCS_FROM } from '../render/context.js';
import type { Target } from '../state/interaction/interaction.js';
import type { Store } from '../state/store.js';
import type { Host } from './feature.js';
import { checkbox } from './widgets.js';

// What the user can do, whether by pointer, key or button.

export function makeCluster(store: Store, nodes: number[], options?: ClusterOptions): void {
  if (nodes.length < 2) return store.report('Select at least two nodes to make a cluster.');
  store.edit((model) => {
    const cluster = model.cluster(nodes, options);
    store.setInteraction({
      selection: undefined,
      cursor: store.interaction.cursor && { kind: 'cluster', cluster },
    });
    if (nodes.length <= model.maxOpenMembers) return;
    store.report(
      `${counted(nodes.length, 'node')} are too many to read as a chord diagram (${model.maxOpenMembers} at most), so the cluster is collapsed.`,
    );
  });
}

/** The cluster `into` stays where it is, and grows by the other's area. */
export function mergeClusters(store: Store, from: number, into: number): void {
  const [one, other] = [into, from].map((id) => store.model?.scene.clusters.get(id));
  if (!one || !other) return;
  makeCluster(store, [...one.interior.members, ...other.interior.members], {
    circle: { x: one.x, y: one.y, radius: Math.hypot(one.openRadius, other.openRadius) },
    view: one.interior.view,
    solver: one.solver,
  });
}

/** Whether a cluster has too many members to open where it stands. */
export const isOversized = ({ model }: Store, cluster: number): boolean =>
  (model?.scene.clusters.get(cluster)?.interior.members.length ?? 0) > (model?.maxOpenMembers ?? 0);

export function toggleCollapsed({ store, run }: Host, cluster: number): void {
  if (isOversized(store, cluster)) return run('openCluster', cluster);
  store.edit((model) => {
    if (model.scene.clusters.get(cluster)?.interior.view === 'collapsed') model.expand([cluster]);
    else model.setView([cluster], 'collapsed');
  });
}

/** Pins a node, or adds it to those pinned, or ends a path at it. */
export function pickNode({ store, stage }: Host, node: number, adds = false): void {
  const { selection, pathFrom } = store.interaction;
  if (pathFrom !== undefined && pathFrom !== node) {
    store.showPath(pathFrom, node);
    const shown = store.interaction.selection;
    if (shown?.kind === 'path') stage.navigator.revealAll(shown.path?.nodes ?? [pathFrom, node]);
    return;
  }
  const before = adds && selection?.kind === 'nodes' ? selection.nodes : [];
  const nodes = before.includes(node) ? before.filter((other) => other !== node) : [...before, node];
  store.select(nodes.length > 0 ? { kind: 'nodes', nodes } : undefined);
}

/** What a click on something does. */
export function activate(host: Host, target: Target | undefined, adds = false): void {
  const { store } = host;
  switch (target?.kind) {
    case 'node':
      return pickNode(host, target.node, adds);
    case 'tie':
      return store.select({ kind: 'tie', tie: target.tie, isBundle: target.isBundle, flow: target.flow });
    case 'region':
      return store.select(target);
    case 'suggestion': {
      const suggestion = store.interaction.suggestions?.[target.index];
      return suggestion && makeCluster(store, suggestion.members, suggestion);
    }
    case 'cluster': {
      const cluster = store.model?.scene.clusters.get(target.cluster);
      if (!cluster || target.control === 'details') return inspect(host, target);
      const isDistant =
        cluster.interior.view !== 'collapsed' && cluster.radius * host.stage.viewport.camera.k < ARCS_FROM;
      if (isDistant) return void host.stage.navigator.flyTo(cluster.interior.members);
      return store.editable ? toggleCollapsed(host, cluster.id) : inspect(host, target);
    }
    default:
      if (!adds) store.select(undefined);
  }
}

/** Shows the details of something, and changes nothing. */
export function inspect(host: Host, target: Target | undefined): void {
  if (target?.kind === 'cluster') host.store.select({ kind: 'cluster', cluster: target.cluster });
  else if (target?.kind !== 'suggestion') activate(host, target);
}

/** Pins a node and flies to it, opening its cluster if that is collapsed. */
export function goToNode(host: Host, node: number, { flies = true } = {}): void {
  const { store } = host;
  const home = store.model?.scene.homeOf(node);
  if (home?.interior.view === 'collapsed')
    store.edit((model) => home.interior.members.length <= model.maxOpenMembers && model.expand([home.id]));
  pickNode(host, node);
  if (store.interaction.selection?.kind !== 'nodes') return;
  if (flies) void host.stage.navigator.flyTo([node]);
  else host.stage.navigator.revealAll([node]);
}

/** A reader may open the key too, though with nothing to undo. */
export function showKey({ store }: Host, isShown: boolean): void {
  if (store.editable) store.editDisplay({ showKey: isShown });
  else store.setDisplay({ showKey: isShown });
}

export const keySwitch = (host: Host): HTMLElement =>
  checkbox('Show the key “How to read this”', host.store.display.showKey, (isShown) =>
    showKey(host, isShown),
  );
