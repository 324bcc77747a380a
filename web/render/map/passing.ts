// Close up, most links in view only pass through it, and would bury those of the nodes that are there.
import { clamp, extend, emptyBox, mix } from '../../diagram/geometry.js';
import { toWorld, type Camera } from '../camera.js';
import type { Encoding } from '../encoding.js';

/** Together, passing links get the ink of so many whole ones. Chosen by eye. */
const WHOLE_LINKS = 40;
/** However many they are, a bundle of them still shows. */
const LEAST_OPACITY = 0.06;
/** A link fades as its nearer end leaves the view, over this share of the view's half size. */
const FADES_OVER = 0.25;
/** So many ties are enough to estimate how many pass. */
const SAMPLE = 4000;

/** Gives a link's opacity, or nothing where so few pass that all are opaque. */
export function passingFade(
  { scene: { links }, hiddenTies }: Encoding,
  camera: Camera,
): ((tie: number) => number) | undefined {
  const middle = toWorld(camera, { x: camera.width / 2, y: camera.height / 2 });
  const [across, down] = [camera.width, camera.height].map((side) => side / 2 / camera.k);
  const outside = (tie: number, side: 0 | 1): number => {
    const { x, y } = links.end(tie, side);
    return Math.max(Math.abs(x - middle.x) / across, Math.abs(y - middle.y) / down) - 1;
  };
  /** From 0 for a link with an end in view to 1. */
  const passes = (tie: number): number =>
    clamp(Math.min(outside(tie, 0), outside(tie, 1)) / FADES_OVER, 0, 1);
  const view = extend(emptyBox(), middle.x, middle.y, across, down);
  const stride = Math.ceil(links.count / SAMPLE);
  let passing = 0;
  for (let tie = 0; tie < links.count; tie += stride)
    if (!hiddenTies[tie] && links.meets(tie, view)) passing += stride * passes(tie);
  if (passing <= WHOLE_LINKS) return undefined;
  const opacity = Math.max(LEAST_OPACITY, WHOLE_LINKS / passing);
  return (tie) => mix(1, opacity, passes(tie));
}
