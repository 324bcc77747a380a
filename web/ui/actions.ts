import { ONLY_BACK, ONLY_ONWARD } from '../diagram/network/network.js';
import type { Model } from '../diagram/model/model.js';
import type { ClusterOptions } from '../diagram/types.js';
import { messageOf } from '../message.js';
import { counted } from '../numbers.js';
import { ARCS_FROM } from '../render/context.js';
import type { Display } from '../state/settings.js';
import type { Stage } from '../interact/stage.js';
import type { Target } from '../state/interaction/target.js';

// What the user can do, whether by pointer, key or button.

/** Makes an edit if the stage allows any, and tells the user if the diagram refuses it. */
export function edit(stage: Stage, change: (model: Model) => unknown): void {
  try {
    if (stage.editable) change(stage.editable);
  } catch (error) {
    stage.report(messageOf(error), true);
  }
}

/** Changes the display as a step of undo. That suits what users write, such as titles, and not what they ask. */
export function editDisplay(stage: Stage, changes: Partial<Display>): void {
  let other = changes;
  edit(stage, (model) => {
    const swap = (): void => {
      if (stage.model !== model) return;
      const present = Object.fromEntries(
        Object.keys(other).map((field) => [field, stage.display[field as keyof Display]]),
      );
      stage.setDisplay(other);
      other = present;
    };
    swap();
    model.finishStep([{ swap }]);
  });
}

export function makeCluster(stage: Stage, nodes: number[], options?: ClusterOptions): void {
  if (nodes.length < 2) return stage.report('Select at least two nodes to make a cluster.');
  edit(stage, (model) => {
    const cluster = model.cluster(nodes, options);
    stage.setInteraction({
      selection: undefined,
      cursor: stage.interaction.cursor && { kind: 'cluster', cluster },
    });
    if (nodes.length <= model.maxOpenMembers) return;
    stage.report(
      `${counted(nodes.length, 'node')} are too many to read as a chord diagram (${model.maxOpenMembers} at most), so the cluster is collapsed.`,
    );
  });
}

/** The cluster `into` stays where it is, and grows by the other's area. */
export function mergeClusters(stage: Stage, from: number, into: number): void {
  const [one, other] = [into, from].map((id) => stage.model?.scene.clusters.get(id));
  if (!one || !other) return;
  makeCluster(stage, [...one.interior.members, ...other.interior.members], {
    circle: { x: one.x, y: one.y, radius: Math.hypot(one.openRadius, other.openRadius) },
    view: one.interior.view,
    solver: one.solver,
  });
}

export function toggleCollapsed(stage: Stage, cluster: number): void {
  if (stage.isOversized(cluster)) return stage.openCluster(cluster);
  edit(stage, (model) => {
    if (model.scene.clusters.get(cluster)?.interior.view === 'collapsed') model.expand([cluster]);
    else model.setView([cluster], 'collapsed');
  });
}

export function showPath(stage: Stage, from: number, to: number): void {
  // A path along a backbone would not be the shortest.
  if (stage.encoding?.weakTieCount) stage.setDisplay({ showAllTies: true });
  const { encoding } = stage;
  if (!encoding) return;
  const usable = encoding.hiddenTies.map((hidden, tie) => {
    const [onward, back] = encoding.hiddenFlows.subarray(2 * tie);
    return hidden ? 0 : onward ? ONLY_BACK : back ? ONLY_ONWARD : 1;
  });
  const path = encoding.network.shortestPath(from, to, usable);
  stage.setInteraction({
    selection: { kind: 'path', from, to, path },
    pathFrom: undefined,
    hover: undefined,
  });
}

/** Pins a node, or adds it to those pinned, or ends a path at it. */
export function pickNode(stage: Stage, node: number, adds = false): void {
  const { selection, pathFrom } = stage.interaction;
  if (pathFrom !== undefined && pathFrom !== node) {
    showPath(stage, pathFrom, node);
    const shown = stage.interaction.selection;
    if (shown?.kind === 'path') stage.navigator.revealAll(shown.path?.nodes ?? [pathFrom, node]);
    return;
  }
  const before = adds && selection?.kind === 'nodes' ? selection.nodes : [];
  const nodes = before.includes(node) ? before.filter((other) => other !== node) : [...before, node];
  stage.setInteraction({
    selection: nodes.length > 0 ? { kind: 'nodes', nodes } : undefined,
    pathFrom: undefined,
  });
}

/** What a click on something does. */
export function activate(stage: Stage, target: Target | undefined, adds = false): void {
  switch (target?.kind) {
    case 'node':
      return pickNode(stage, target.node, adds);
    case 'tie':
      return stage.setInteraction({
        selection: { kind: 'tie', tie: target.tie, isBundle: target.isBundle, flow: target.flow },
        pathFrom: undefined,
      });
    case 'region':
      return stage.setInteraction({ selection: target, pathFrom: undefined });
    case 'suggestion': {
      const suggestion = stage.interaction.suggestions?.[target.index];
      return suggestion && makeCluster(stage, suggestion.members, suggestion);
    }
    case 'cluster': {
      const cluster = stage.model?.scene.clusters.get(target.cluster);
      if (!cluster || target.control === 'details') return inspect(stage, target);
      const isDistant =
        cluster.interior.view !== 'collapsed' && cluster.radius * stage.viewport.camera.k < ARCS_FROM;
      if (isDistant) return void stage.navigator.flyTo(cluster.interior.members);
      return stage.editable ? toggleCollapsed(stage, cluster.id) : inspect(stage, target);
    }
    default:
      if (!adds) stage.setInteraction({ selection: undefined, pathFrom: undefined });
  }
}

/** Shows the details of something, and changes nothing. */
export function inspect(stage: Stage, target: Target | undefined): void {
  if (target?.kind === 'cluster')
    stage.setInteraction({ selection: { kind: 'cluster', cluster: target.cluster }, pathFrom: undefined });
  else if (target?.kind !== 'suggestion') activate(stage, target);
}
