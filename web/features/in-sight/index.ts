// Keeps what is selected out from under the panels.
import { isIn, type Box } from '../../diagram/geometry.js';
import { toScreen, type Camera } from '../../render/camera.js';
import { placeOf } from '../../render/screen/transition.js';
import { selectedNodes } from '../../state/interaction/interaction.js';
import type { Mount } from '../../ui/feature.js';

/** So many nodes stand for a larger selection. */
const SAMPLE = 40;
/** Room for a dot, so that one at a panel's very edge counts as covered. */
const CLEARANCE = 8;

const areaOf = ({ left, top, right, bottom }: Box): number => Math.max(0, right - left) * (bottom - top);

/** If a panel opens or grows and hides all of the selection, the picture gives way. A fitted one comes back after it. */
export const inSight: Mount = (host) => {
  const { viewport, navigator, surface } = host.stage;
  const { root, room, free: uncovered } = host.slots;
  /** Where the camera went from a fitted view. */
  let detour: Camera | undefined;
  const openSheet = (): Box | undefined => {
    const box = root.querySelector('.sheet:not([hidden])')?.getBoundingClientRect();
    const { x, y } = root.getBoundingClientRect();
    return box && { left: box.left - x, top: box.top - y, right: box.right - x, bottom: box.bottom - y };
  };
  const giveWay = async (): Promise<void> => {
    if (!host.store.interaction.selection && !detour) return;
    await viewport.landed;
    const { interaction } = host.store;
    const { encoding } = host.stage;
    const { camera } = viewport;
    const wasFitted = viewport.isFitted || camera === detour;
    if (!interaction.selection && camera === detour) return navigator.fit(true);
    if (!encoding || host.store.mode.isBusy || interaction.gesture) return;
    const [free, sheet] = [navigator.freeArea, openSheet()];
    const whole = { left: 0, top: 0, right: root.clientWidth, bottom: root.clientHeight };
    const places = selectedNodes(encoding.scope, interaction.selection)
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

  const observer = new ResizeObserver(() => void giveWay());
  for (const element of [surface, room, uncovered, ...root.querySelectorAll('.sheet')])
    observer.observe(element);
  return { update: ({ has }) => void (has('selection') && giveWay()), destroy: () => observer.disconnect() };
};
