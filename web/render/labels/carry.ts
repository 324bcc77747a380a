import type { Point } from '../../diagram/types.js';
import { until } from '../../slices.js';
import { toScreen, toWorld, type Camera } from '../camera.js';
import type { RenderContext } from '../context.js';
import { anchorOf } from './draw.js';
import type { TextMeasurer } from './measurer.js';
import type { Label } from './place.js';
import { isPlanned, placeLabels, prepareLabels } from './policy.js';

/** Labels that are placed within this time are placed in every frame. */
const CHEAP_MS = 5;
/** While things move, labels are placed again after this many times as long as placing them took. */
const PAUSE_FACTOR = 10;

/** Labels that take longer wait for a drag's end. Placed in its pauses, they would make every frame look like one. */
const SLOW_MS = 40;

const pointOf = ({ frame: { positions } }: RenderContext, node: number): Point => ({
  x: positions[2 * node],
  y: positions[2 * node + 1],
});

/** Places a picture's labels. While things move it does so now and then, and carries them along in between. */
export class LabelCarrier {
  labels: Label[] = [];
  /** Whether they were carried, so that some may overlap or be missing. */
  isRough = false;
  #isSlow = false;
  #placed?: { labels: Label[]; nodes: Point[]; camera: Camera; goodUntil: number };

  /** The labels cannot be carried to the next picture. */
  forget(): void {
    this.#placed = undefined;
    this.labels = [];
    this.isRough = false;
  }

  /**
   * A drag brings no new labels into view, so those that are slow to place are carried to its end. Gives false if
   * there are none to carry, and the new ones need more than `sliceMs`. It should then be called again.
   */
  update(
    context: RenderContext,
    measurer: TextMeasurer,
    { isMoving, isDragging, sliceMs }: { isMoving: boolean; isDragging: boolean; sliceMs: number },
  ): boolean {
    const placed = this.#placed;
    const asked = performance.now();
    const waitsForDrop = isDragging && (this.#isSlow || isPlanned(context));
    const isGood = isMoving && (isDragging ? 0 : asked) < (placed?.goodUntil ?? 0);
    const isPrepared = (): unknown =>
      until(isDragging ? Infinity : asked + sliceMs, prepareLabels(context, measurer)).done;
    if ((placed && (waitsForDrop || isGood)) || !isPrepared()) {
      this.isRough = !waitsForDrop;
      this.labels =
        placed?.labels.map((label, index) => carry(label, placed.nodes[index], placed.camera, context)) ?? [];
      return placed !== undefined;
    }
    this.isRough = false;
    const start = performance.now();
    const labels = (this.labels = placeLabels(context, measurer));
    const cost = performance.now() - start;
    this.#isSlow = cost > SLOW_MS;
    const goodUntil = cost < CHEAP_MS ? 0 : start + PAUSE_FACTOR * cost;
    this.#placed = {
      labels,
      nodes: labels.map(({ node }) => pointOf(context, node)),
      camera: context.camera,
      goodUntil,
    };
    return true;
  }
}

/** The label, as far from its node in the drawing's units as it was. */
function carry(label: Label, nodeBefore: Point, cameraBefore: Camera, context: RenderContext): Label {
  const node = pointOf(context, label.node);
  const move = (point: Point): Point => {
    const { x, y } = toWorld(cameraBefore, point);
    return toScreen(context.camera, { x: x + node.x - nodeBefore.x, y: y + node.y - nodeBefore.y });
  };
  const from = anchorOf(label);
  const to = move(from);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const shifted = <Thing extends Point>(thing: Thing): Thing => ({
    ...thing,
    x: thing.x + dx,
    y: thing.y + dy,
  });
  return {
    ...label,
    spot: shifted(label.spot),
    curve: label.curve && { ...shifted(label.curve), parts: label.curve.parts.map(shifted) },
    tick: label.tick?.map((value, at) => value + (at % 2 ? dy : dx)),
  };
}
