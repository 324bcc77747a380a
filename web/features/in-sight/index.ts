// Keeps what is selected out from under the panels. It loads with the first selection.
import { isIn, type Box } from '../../diagram/geometry.js';
import { selectedNodes } from '../../state/interaction/interaction.js';
import type { Stage } from '../../interact/stage.js';
import { toScreen, type Camera } from '../../render/camera.js';
import { placeOf } from '../../render/screen/transition.js';

/** So many nodes stand for a larger selection. */
const SAMPLE = 40;
/** Room for a dot, so that one at a panel's very edge counts as covered. */
const CLEARANCE = 8;

const areaOf = ({ left, top, right, bottom }: Box): number => Math.max(0, right - left) * (bottom - top);

/**
 * Gives a function to call when a panel has opened or grown. If that hides all of the selection, the picture gives
 * way, and a fitted one comes back when the selection ends.
 */
export function keepInSight(stage: Stage, root: HTMLElement): () => Promise<void> {
  const { viewport, navigator } = stage;
  /** Where the camera went from a fitted view. */
  let detour: Camera | undefined;
  const openSheet = (): Box | undefined => {
    const box = root.querySelector('.sheet:not([hidden])')?.getBoundingClientRect();
    const { x, y } = root.getBoundingClientRect();
    return box && { left: box.left - x, top: box.top - y, right: box.right - x, bottom: box.bottom - y };
  };
  return async () => {
    await viewport.landed;
    const { encoding, interaction } = stage;
    const { camera } = viewport;
    const wasFitted = viewport.isFitted || camera === detour;
    if (!interaction.selection && camera === detour) return navigator.fit(true);
    if (!encoding || stage.isBusy || interaction.gesture) return;
    const [free, sheet] = [navigator.freeArea(camera.width, camera.height), openSheet()];
    const whole = { left: 0, top: 0, right: root.clientWidth, bottom: root.clientHeight };
    const places = selectedNodes(encoding, interaction.selection)
      .slice(0, SAMPLE)
      .map((node) => placeOf(encoding.scene, node))
      .map((place) => ({ place, ...toScreen(camera, place) }))
      // The user may have left the selection behind.
      .filter((at) => isIn(whole, at));
    const isClear = places.some((at) => isIn(free, at, -CLEARANCE) && !(sheet && isIn(sheet, at, CLEARANCE)));
    if (isClear || places.length === 0) return;
    const beside = sheet && [
      { ...free, bottom: Math.min(free.bottom, sheet.top) },
      { ...free, right: Math.min(free.right, sheet.left) },
      { ...free, left: Math.max(free.left, sheet.right) },
    ];
    const goal = navigator.panInto(places[0].place, beside?.sort((a, b) => areaOf(b) - areaOf(a))[0] ?? free);
    detour = wasFitted ? goal : undefined;
  };
}
