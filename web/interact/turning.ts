// By how much a picture is shown turned.
import { DEGREE, emptyBox, extend, rotate } from '../diagram/geometry.js';
import { hasOwnPositions } from '../diagram/model/create.js';
import type { FlatScene } from '../diagram/scene/flat-scene.js';
import type { Circle } from '../diagram/types.js';
import type { Scope } from '../state/scope/scope.js';

/** A picture that would grow by less than this is not worth looking different from its sender's. */
const MIN_GAIN = 1.15;
/** Nor is one that is turned already worth turning further for less than this. */
const MIN_FURTHER_GAIN = 1.02;
const ANGLES = Array.from({ length: 60 }, (_, step) => 3 * step * DEGREE);
/** So many marks are enough to know a picture's outline. */
const MAX_MARKS = 5000;

export interface Size {
  width: number;
  height: number;
}

/** A matrix's links end at its rows and columns, which cannot turn with them and still be read. */
export const hasMatrix = ({ clusters }: FlatScene): boolean =>
  [...clusters.values()].some(({ interior }) => interior.view === 'matrix');

/**
 * The angle at which a picture is largest in the room that it has. That is often not a quarter turn: a long picture
 * lies best towards the diagonal.
 *
 * A network that brings its own coordinates may be a map, and is never turned. The graph of every document and link
 * holds them, whatever its version, so nothing else needs to be stored.
 */
export function bestTurn({ network, scene }: Scope, { width, height }: Size, present: number): number {
  if (height <= width || hasOwnPositions(network.graph) || hasMatrix(scene)) return 0;
  const marks: Circle[] = [...scene.clusters.values()];
  for (let node = 0; node < network.nodeCount; node += Math.ceil(network.nodeCount / MAX_MARKS))
    if (!scene.homeOf(node)) marks.push({ ...scene.positionOf(node), radius: 0 });
  const zoomAt = (angle: number): number => {
    const box = emptyBox();
    for (const mark of marks) {
      const { x, y } = rotate(mark, angle);
      extend(box, x, y, mark.radius);
    }
    return Math.min(width / (box.right - box.left), height / (box.bottom - box.top));
  };
  const zooms = ANGLES.map(zoomAt);
  const best = ANGLES[zooms.indexOf(Math.max(...zooms))] ?? 0;
  if (!(zoomAt(best) > MIN_GAIN * zoomAt(0))) return 0;
  return zoomAt(best) > MIN_FURTHER_GAIN * zoomAt(present) ? best : present;
}
