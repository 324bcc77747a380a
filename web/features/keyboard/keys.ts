import type { Point } from '../../diagram/types.js';
import { toWorld } from '../../render/camera.js';
import { placeOf } from '../../render/screen/transition.js';
import { isSameTarget, type Target } from '../../state/interaction/interaction.js';
import type { Store, Tool } from '../../state/store.js';
import { activate, inspect, isOversized, makeCluster, pickNode, toggleCollapsed } from '../../ui/actions.js';
import type { Host } from '../../ui/feature.js';
import { ARROWS, TOOL_KEYS, ZOOM_STEP } from '../../ui/keys.js';

const NUDGE_PIXELS = 20;
const PAN_PIXELS = 80;
/** All that the arrow keys visit. Members are reached through their cluster's details, or by search. */
function* stops({ stage: { encoding }, store: { interaction } }: Host): Generator<[Target, Point]> {
  if (!encoding) return;
  const { scene, network } = encoding;
  yield* encoding.map?.stops() ?? [];
  for (const cluster of scene.clusters.values())
    if (encoding.scope.showsCluster(cluster)) yield [{ kind: 'cluster', cluster: cluster.id }, cluster];
  for (let node = 0; node < network.nodeCount; node++) {
    if (!scene.homeOf(node) && !encoding.scope.hiddenNodes[node])
      yield [{ kind: 'node', node }, placeOf(scene, node)];
  }
  for (const [index, { members }] of interaction.suggestions?.entries() ?? []) {
    const mean = (axis: number): number =>
      members.reduce((sum, node) => sum + scene.positions[2 * node + axis], 0) / members.length;
    yield [
      { kind: 'suggestion', index },
      { x: mean(0), y: mean(1) },
    ];
  }
}

function placeOfCursor(host: Host): Point | undefined {
  const { cursor } = host.store.interaction;
  if (cursor?.kind === 'node' && host.stage.encoding) return placeOf(host.stage.encoding.scene, cursor.node);
  for (const [target, at] of cursor ? stops(host) : [])
    if (target.kind === cursor?.kind && isSameTarget(target, cursor)) return at;
  return undefined;
}

/** Moves the cursor to the nearest stop in a direction, or first to the one nearest the middle of the view. */
function step(host: Host, direction: Point): void {
  const { stage } = host;
  const { camera } = stage.viewport;
  const here = placeOfCursor(host);
  const from = here ?? toWorld(camera, { x: camera.width / 2, y: camera.height / 2 });
  let best: { cost: number; cursor: Target; at: Point } | undefined;
  // From afar the keys go from region to region, as thousands of specks lie between them.
  const map = stage.encoding?.map;
  const isAfar = map?.isAfar(camera) && (!here || host.store.interaction.cursor?.kind === 'region');
  for (const [cursor, at] of map && isAfar ? map.stops() : stops(host)) {
    const ahead = (at.x - from.x) * direction.x + (at.y - from.y) * direction.y;
    const aside = Math.abs((at.x - from.x) * direction.y - (at.y - from.y) * direction.x);
    const cost = here ? (ahead > 0 ? ahead + 2 * aside : Infinity) : Math.hypot(ahead, aside);
    if (cost < (best?.cost ?? Infinity)) best = { cost, cursor, at };
  }
  if (!best) return;
  host.store.setInteraction({ cursor: best.cursor, hover: undefined });
  stage.navigator.reveal(best.at);
}

function nudge(host: Host, direction: Point): void {
  const { store, stage } = host;
  const { cursor } = store.interaction;
  const from = placeOfCursor(host);
  const reach = NUDGE_PIXELS / stage.viewport.camera.k;
  if (!from) return;
  const to = { x: from.x + reach * direction.x, y: from.y + reach * direction.y };
  if (cursor?.kind === 'node') store.edit((model) => model.moveNode(cursor.node, stage.toModel(to)));
  if (cursor?.kind === 'cluster') store.edit((model) => model.moveCluster(cursor.cluster, stage.toModel(to)));
  stage.navigator.reveal(to);
}

/** Acts on what is under the cursor or pinned: dissolves a cluster, takes a member out, or removes other nodes. */
function remove({ store, run }: Host): void {
  const { cursor, selection } = store.interaction;
  const subject = cursor ?? selection;
  const pinned = selection?.kind === 'nodes' ? selection.nodes : [];
  const nodes = cursor?.kind === 'node' && !pinned.includes(cursor.node) ? [cursor.node] : pinned;
  store.edit((model) => {
    if (subject?.kind === 'cluster') return model.dissolve([subject.cluster]);
    if (subject?.kind !== 'node' && subject?.kind !== 'nodes') return;
    const home = nodes.length === 1 && model.scene.homeOf(nodes[0]);
    if (home) model.removeFromCluster(home.id, nodes[0]);
    else run('removeNodes', nodes);
  });
}

/** F2 renames the cluster or region that is under the cursor or selected, and N writes the note of that cluster or node. */
function write({ store, run }: Host, isName: boolean): void {
  const { cursor, selection } = store.interaction;
  const subject = cursor ?? selection;
  const mark = subject?.kind === 'nodes' ? ({ kind: 'node', node: subject.nodes[0] } as const) : subject;
  if (mark?.kind === 'cluster') run('write', isName ? { nameOf: mark.cluster } : { noteOn: mark });
  else if (mark?.kind === 'region' && isName) run('write', { region: mark.region });
  else if (mark?.kind === 'node' && !isName) run('write', { noteOn: mark });
}

/** Steps back from whatever is most in the foreground. Says whether there was anything. */
export function retreat(store: Store): boolean {
  const { pathFrom, selection, suggestions, cursor } = store.interaction;
  if (pathFrom !== undefined) store.setInteraction({ pathFrom: undefined });
  else if (selection) store.setInteraction({ selection: undefined });
  else if (store.mode.tool !== 'move') store.setMode({ tool: 'move' });
  else if (suggestions || cursor) store.setInteraction({ suggestions: undefined, cursor: undefined });
  else return false;
  return true;
}

/** Keys that act on the drawing itself, while it has the focus. Says whether the key was one. */
export function handleDrawingKey(host: Host, event: KeyboardEvent): boolean {
  const { store } = host;
  const { cursor, selection } = store.interaction;
  const direction = ARROWS[event.key];
  if (direction && event.shiftKey) nudge(host, direction);
  else if (direction && (event.ctrlKey || event.metaKey))
    host.stage.viewport.panBy(-PAN_PIXELS * direction.x, -PAN_PIXELS * direction.y);
  else if (direction && !event.altKey) step(host, direction);
  else if (event.key === 'Enter' && cursor?.kind === 'cluster' && isOversized(store, cursor.cluster))
    host.run('openCluster', cursor.cluster);
  else if (event.key === 'Enter' && cursor) (cursor.kind === 'suggestion' ? activate : inspect)(host, cursor);
  else if (event.key === ' ' && cursor?.kind === 'node') pickNode(host, cursor.node, true);
  else if (event.key === ' ' && cursor?.kind === 'cluster') toggleCollapsed(host, cursor.cluster);
  // A key that is held would go on from taking a member out to removing it.
  else if ((event.key === 'Delete' || event.key === 'Backspace') && !event.repeat) remove(host);
  else if (event.key.toUpperCase() === 'G' && !event.ctrlKey && !event.metaKey)
    makeCluster(store, selection?.kind === 'nodes' ? selection.nodes : []);
  else return false;
  return true;
}

/** Keys that work anywhere in the viewer but in a field. Says whether the key was one. */
export function handleShortcut(host: Host, event: KeyboardEvent): boolean {
  const { viewport, navigator } = host.stage;
  const key = event.key.toUpperCase();
  if (event.ctrlKey || event.metaKey) {
    if (key !== 'Z' && key !== 'Y') return false;
    host.store.edit((model) => (key === 'Y' || event.shiftKey ? model.redo() : model.undo()));
    return true;
  }
  const tool = (Object.keys(TOOL_KEYS) as Tool[]).find((each) => TOOL_KEYS[each] === key);
  if (event.altKey) return false;
  if (tool) host.store.setMode({ tool });
  else if (key === 'F2' || key === 'N') write(host, key === 'F2');
  else if (key === '+' || key === '=') void viewport.flyTo(viewport.zoomed(ZOOM_STEP));
  else if (key === '-') void viewport.flyTo(viewport.zoomed(1 / ZOOM_STEP));
  else if (key === 'F' || key === '0') void navigator.fit(true);
  else return false;
  return true;
}
