// Whether a picture is shown turned by a quarter. It loads once a window is tall.
import { hasOwnPositions } from '../diagram/create.js';
import type { FlatScene } from '../diagram/flat-scene.js';
import { emptyBox, extend } from '../diagram/geometry.js';
import type { SceneData } from '../render/encoding.js';

export { TurnedScene } from '../diagram/turned-scene.js';

/** A picture that would grow by less than this is not worth looking different from its sender's. */
const MIN_GAIN = 1.15;

export interface Size {
  width: number;
  height: number;
}

/** A matrix's links end at its rows and columns, which cannot turn with them and still be read. */
export const hasMatrix = ({ clusters }: FlatScene): boolean =>
  [...clusters.values()].some(({ interior }) => interior.view === 'matrix');

/**
 * A network that brings its own coordinates may be a map, and is never turned. The graph of every document and link
 * holds them, whatever its version, so nothing else needs to be stored.
 */
export function isBetterTurned({ network, scene }: SceneData, { width, height }: Size): boolean {
  if (height <= width || hasOwnPositions(network.graph) || hasMatrix(scene)) return false;
  const box = emptyBox();
  for (let node = 0; node < network.nodeCount; node++) {
    const { x, y, radius } = scene.homeOf(node) ?? { ...scene.positionOf(node), radius: 0 };
    extend(box, x, y, radius);
  }
  const [across, down] = [box.right - box.left, box.bottom - box.top];
  return Math.min(width / down, height / across) > MIN_GAIN * Math.min(width / across, height / down);
}
