// Close up, most links in view leave it or only pass through it, and would bury those between the nodes that are there.
import { clamp, emptyBox, extend, mix } from '../../diagram/geometry.js';
import type { FlatScene } from '../../diagram/scene/flat-scene.js';
import { toWorld, type Camera } from '../camera.js';

/** Together, links of each kind get the ink of so many whole ones, but none is fainter than the least. Chosen by eye. */
const LEAVING = { whole: 250, least: 0.35 };
const PASSING = { whole: 40, least: 0.06 };
/** A link fades as an end leaves the view, over this share of the view's half size. */
const FADES_OVER = 0.25;
/** So many ties are enough to estimate how many there are of each kind. */
const SAMPLE = 4000;

/** Gives a link's opacity, or nothing where so few go out of the view that all are opaque. */
export function passingFade(
  { links }: FlatScene,
  hiddenTies: Uint8Array,
  camera: Camera,
): ((tie: number) => number) | undefined {
  const middle = toWorld(camera, { x: camera.width / 2, y: camera.height / 2 });
  const [across, down] = [camera.width, camera.height].map((side) => side / 2 / camera.k);
  /** From 0 for an end in view to 1. */
  const outside = (tie: number, side: 0 | 1): number => {
    const { x, y } = links.end(tie, side);
    const away = Math.max(Math.abs(x - middle.x) / across, Math.abs(y - middle.y) / down);
    return clamp((away - 1) / FADES_OVER, 0, 1);
  };
  const view = extend(emptyBox(), middle.x, middle.y, across, down);
  const stride = Math.ceil(links.count / SAMPLE);
  let [leavers, passers] = [0, 0];
  for (let tie = 0; tie < links.count; tie += stride) {
    if (hiddenTies[tie] || !links.meets(tie, view)) continue;
    const [one, other] = [outside(tie, 0), outside(tie, 1)];
    leavers += stride * Math.abs(one - other);
    passers += stride * Math.min(one, other);
  }
  const leaving = clamp(LEAVING.whole / leavers, LEAVING.least, 1);
  const passing = clamp(PASSING.whole / passers, PASSING.least, leaving);
  if (passing === 1) return undefined;
  return (tie) => {
    const one = outside(tie, 0);
    const other = outside(tie, 1);
    return mix(mix(1, leaving, Math.max(one, other)), passing, Math.min(one, other));
  };
}
