// A view's camera is the part of the drawing that its sender saw, so that any screen can frame it in its own way.
import { emptyBox, extend, rotate, type Box } from '../../diagram/geometry.js';
import type { Model } from '../../diagram/model/model.js';
import { framing, toWorld } from '../../render/camera.js';
import { placeOf } from '../../render/screen/transition.js';
import { selectedNodes } from '../../state/interaction/interaction.js';
import type { SavedCamera } from '../../state/views/saved-view.js';
import type { Host } from '../../ui/feature.js';

/** Enough that most remain after some cleaning, and few enough to add little to a link. */
const ANCHORS = 7;
/** In pixels, round the outermost marks: about a label's length, and two lines. */
const [MARGIN_X, MARGIN_Y] = [90, 40];

/** The box round a turned one. The model's coordinates and the screen's differ by such a turn. */
function turned({ left, top, right, bottom }: Box, angle: number): Box {
  const box = emptyBox();
  for (const corner of [left, right].flatMap((x) => [top, bottom].map((y) => ({ x, y })))) {
    const { x, y } = rotate(corner, angle);
    extend(box, x, y, 0);
  }
  return box;
}

/** What to frame of a saved box. One that lies askew has empty corners, so only the marks in it count. */
function subjectOf({ scene }: Model, saved: Box, angle: number): Box {
  const marks = emptyBox();
  for (let node = 0; angle !== 0 && node < scene.clusterOf.length; node++) {
    const mark = scene.homeOf(node) ?? { ...scene.positionOf(node), radius: 0 };
    if (mark.x < saved.left || mark.x > saved.right || mark.y < saved.top || mark.y > saved.bottom) continue;
    const { x, y } = rotate(mark, angle);
    // With some room for labels.
    extend(marks, x, y, mark.radius + scene.unit);
  }
  return marks.left < marks.right ? marks : turned(saved, angle);
}

/** Nothing while all is fitted. Empty space at the sides is cut off, as it would waste a narrow screen. */
export function savedCamera({ stage }: Host): SavedCamera | undefined {
  const { camera, isFitted } = stage.viewport;
  if (isFitted || !stage.encoding) return undefined;
  const {
    network,
    scene,
    scope: { hiddenNodes },
  } = stage.encoding;
  const free = stage.navigator.freeArea;
  const from = toWorld(camera, { x: free.left, y: free.top });
  const to = toWorld(camera, { x: free.right, y: free.bottom });
  const marks = emptyBox();
  const seen = [...hiddenNodes.keys()].filter((node) => {
    const { x, y, radius } = scene.homeOf(node) ?? { ...placeOf(scene, node), radius: 0 };
    const isSeen =
      !hiddenNodes[node] &&
      x + radius > from.x &&
      x - radius < to.x &&
      y + radius > from.y &&
      y - radius < to.y;
    if (isSeen) extend(marks, x, y, radius);
    return isSeen;
  });
  const whole = { left: from.x, top: from.y, right: to.x, bottom: to.y };
  const cut = {
    left: Math.max(from.x, marks.left - MARGIN_X / camera.k),
    top: Math.max(from.y, marks.top - MARGIN_Y / camera.k),
    right: Math.min(to.x, marks.right + MARGIN_X / camera.k),
    bottom: Math.min(to.y, marks.bottom + MARGIN_Y / camera.k),
  };
  const stride = Math.ceil(seen.length / ANCHORS);
  return {
    box: turned(seen.length > 0 ? cut : whole, -stage.navigator.turn),
    anchors: seen
      .filter((_, at) => at % stride === 0)
      .map((node) => {
        const { x, y } = stage.toModel(scene.homeOf(node) ?? placeOf(scene, node));
        return [network.idOf(node), x, y];
      }),
  };
}

/** Whether most of the anchors that remain have moved by more than a tenth of the box, as after a new layout. */
function isStale({ network, scene }: Model, { box, anchors }: SavedCamera): boolean {
  const slack = Math.max(box.right - box.left, box.bottom - box.top) / 10;
  const moves = anchors.flatMap(([id, x, y]) => {
    const node = network.find(id);
    const now = node === undefined ? undefined : (scene.homeOf(node) ?? placeOf(scene, node));
    return now ? Math.hypot(now.x - x, now.y - y) : [];
  });
  return anchors.length > 0 && 2 * moves.filter((move) => move <= slack).length <= moves.length;
}

/** Shows a view's part of the drawing. If that is stale, it shows the selection, or else all. */
export async function frame(
  { store, stage }: Host,
  saved: SavedCamera | undefined,
  glides: boolean,
): Promise<void> {
  const { model } = store;
  const { encoding, navigator, viewport } = stage;
  if (!model || !encoding || !saved || viewport.camera.width === 0) return navigator.fit(glides);
  if (isStale(model, saved)) {
    const nodes = selectedNodes(encoding.scope, store.interaction.selection);
    return nodes.length > 0 ? navigator.flyTo(nodes) : navigator.fit(glides);
  }
  const box = subjectOf(model, saved.box, navigator.turn);
  const free = stage.navigator.freeArea;
  const goal = framing(viewport.camera, box, free, viewport.limits[1]);
  // A damaged box must not take the camera where no user can.
  if (goal.k < viewport.limits[0] / 10) return navigator.fit(glides);
  return glides ? viewport.flyTo(goal) : viewport.jumpTo(goal);
}
