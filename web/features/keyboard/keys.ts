import type { Point } from '../../diagram/types.js';
import { toWorld } from '../../render/camera.js';
import { placeOf } from '../../render/screen/transition.js';
import { activate, edit, inspect, makeCluster, pickNode, toggleCollapsed } from '../../ui/actions.js';
import type { Stage, Tool } from '../../interact/stage.js';
import { isSameTarget, type Target } from '../../state/interaction/target.js';

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
export const TOOL_KEYS: Record<Tool, string> = { move: 'V', rectangle: 'R', circle: 'C', lasso: 'L' };
const NUDGE_PIXELS = 20;
const PAN_PIXELS = 80;
export const ZOOM_STEP = 1.6;

/** All that the arrow keys visit. Members are reached through their cluster's details, or by search. */
function* stops({ encoding, interaction }: Stage): Generator<[Target, Point]> {
  if (!encoding) return;
  const { scene, network } = encoding;
  yield* encoding.map?.stops() ?? [];
  for (const cluster of scene.clusters.values())
    if (encoding.showsCluster(cluster)) yield [{ kind: 'cluster', cluster: cluster.id }, cluster];
  for (let node = 0; node < network.nodeCount; node++) {
    if (!scene.homeOf(node) && !encoding.hiddenNodes[node])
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

function placeOfCursor(stage: Stage): Point | undefined {
  const { cursor } = stage.interaction;
  if (cursor?.kind === 'node' && stage.encoding) return placeOf(stage.encoding.scene, cursor.node);
  for (const [target, at] of cursor ? stops(stage) : [])
    if (target.kind === cursor?.kind && isSameTarget(target, cursor)) return at;
  return undefined;
}

/** Moves the cursor to the nearest stop in a direction, or first to the one nearest the middle of the view. */
function step(stage: Stage, direction: Point): void {
  const { camera } = stage.viewport;
  const here = placeOfCursor(stage);
  const from = here ?? toWorld(camera, { x: camera.width / 2, y: camera.height / 2 });
  let best: { cost: number; cursor: Target; at: Point } | undefined;
  // From afar the keys go from region to region, as thousands of specks lie between them.
  const map = stage.encoding?.map;
  const isAfar = map?.isAfar(camera) && (!here || stage.interaction.cursor?.kind === 'region');
  for (const [cursor, at] of map && isAfar ? map.stops() : stops(stage)) {
    const ahead = (at.x - from.x) * direction.x + (at.y - from.y) * direction.y;
    const aside = Math.abs((at.x - from.x) * direction.y - (at.y - from.y) * direction.x);
    const cost = here ? (ahead > 0 ? ahead + 2 * aside : Infinity) : Math.hypot(ahead, aside);
    if (cost < (best?.cost ?? Infinity)) best = { cost, cursor, at };
  }
  if (!best) return;
  stage.setInteraction({ cursor: best.cursor, hover: undefined });
  stage.navigator.reveal(best.at);
}

function nudge(stage: Stage, direction: Point): void {
  const { cursor } = stage.interaction;
  const from = placeOfCursor(stage);
  const reach = NUDGE_PIXELS / stage.viewport.camera.k;
  if (!from) return;
  const to = { x: from.x + reach * direction.x, y: from.y + reach * direction.y };
  if (cursor?.kind === 'node') edit(stage, (model) => model.moveNode(cursor.node, stage.toModel(to)));
  if (cursor?.kind === 'cluster')
    edit(stage, (model) => model.moveCluster(cursor.cluster, stage.toModel(to)));
  stage.navigator.reveal(to);
}

/** Acts on what is under the cursor or pinned: dissolves a cluster, takes a member out, or removes other nodes. */
function remove(stage: Stage): void {
  const { cursor, selection } = stage.interaction;
  const subject = cursor ?? selection;
  const pinned = selection?.kind === 'nodes' ? selection.nodes : [];
  const nodes = cursor?.kind === 'node' && !pinned.includes(cursor.node) ? [cursor.node] : pinned;
  edit(stage, (model) => {
    if (subject?.kind === 'cluster') return model.dissolve([subject.cluster]);
    if (subject?.kind !== 'node' && subject?.kind !== 'nodes') return;
    const home = nodes.length === 1 && model.scene.homeOf(nodes[0]);
    if (home) model.removeFromCluster(home.id, nodes[0]);
    else stage.removeNodes(nodes);
  });
}

/** F2 renames the cluster or region that is under the cursor or selected, and N writes the note of that cluster or node. */
function write(stage: Stage, isName: boolean): void {
  const { cursor, selection } = stage.interaction;
  const subject = cursor ?? selection;
  const mark = subject?.kind === 'nodes' ? ({ kind: 'node', node: subject.nodes[0] } as const) : subject;
  if (mark?.kind === 'cluster') stage.write(isName ? { nameOf: mark.cluster } : { noteOn: mark });
  else if (mark?.kind === 'region' && isName) stage.write({ region: mark.region });
  else if (mark?.kind === 'node' && !isName) stage.write({ noteOn: mark });
}

/** Steps back from whatever is most in the foreground. Says whether there was anything. */
export function retreat(stage: Stage): boolean {
  const { pathFrom, selection, suggestions, cursor } = stage.interaction;
  if (pathFrom !== undefined) stage.setInteraction({ pathFrom: undefined });
  else if (selection) stage.setInteraction({ selection: undefined });
  else if (stage.tool !== 'move') stage.setMode({ tool: 'move' });
  else if (suggestions || cursor) stage.setInteraction({ suggestions: undefined, cursor: undefined });
  else return false;
  return true;
}

/** Keys that act on the drawing itself, while it has the focus. Says whether the key was one. */
export function handleDrawingKey(stage: Stage, event: KeyboardEvent): boolean {
  const { cursor, selection } = stage.interaction;
  const direction = ARROWS[event.key];
  if (direction && event.shiftKey) nudge(stage, direction);
  else if (direction && (event.ctrlKey || event.metaKey))
    stage.viewport.panBy(-PAN_PIXELS * direction.x, -PAN_PIXELS * direction.y);
  else if (direction && !event.altKey) step(stage, direction);
  else if (event.key === 'Enter' && cursor?.kind === 'cluster' && stage.isOversized(cursor.cluster))
    stage.openCluster(cursor.cluster);
  else if (event.key === 'Enter' && cursor)
    (cursor.kind === 'suggestion' ? activate : inspect)(stage, cursor);
  else if (event.key === ' ' && cursor?.kind === 'node') pickNode(stage, cursor.node, true);
  else if (event.key === ' ' && cursor?.kind === 'cluster') toggleCollapsed(stage, cursor.cluster);
  // A key that is held would go on from taking a member out to removing it.
  else if ((event.key === 'Delete' || event.key === 'Backspace') && !event.repeat) remove(stage);
  else if (event.key.toUpperCase() === 'G' && !event.ctrlKey && !event.metaKey)
    makeCluster(stage, selection?.kind === 'nodes' ? selection.nodes : []);
  else return false;
  return true;
}

/** Keys that work anywhere in the viewer but in a field. Says whether the key was one. */
export function handleShortcut(stage: Stage, event: KeyboardEvent): boolean {
  const { viewport, navigator } = stage;
  const key = event.key.toUpperCase();
  if (event.ctrlKey || event.metaKey) {
    if (key !== 'Z' && key !== 'Y') return false;
    edit(stage, (model) => (key === 'Y' || event.shiftKey ? model.redo() : model.undo()));
    return true;
  }
  const tool = (Object.keys(TOOL_KEYS) as Tool[]).find((each) => TOOL_KEYS[each] === key);
  if (event.altKey) return false;
  if (tool) stage.setMode({ tool });
  else if (key === 'F2' || key === 'N') write(stage, key === 'F2');
  else if (key === '+' || key === '=') void viewport.flyTo(viewport.zoomed(ZOOM_STEP));
  else if (key === '-') void viewport.flyTo(viewport.zoomed(1 / ZOOM_STEP));
  else if (key === 'F' || key === '0') void navigator.fit(true);
  else return false;
  return true;
}
