import type { CoreDrawing } from '../../wasm/drawing-bindings.js';
import { unwrap } from '../errors.js';
import type { SceneChange } from '../scene/flat-scene.js';
import type { Model } from './model.js';

const shown = new WeakMap<CoreDrawing, Float64Array | undefined>();

/** What `sizeArcs` was last given. */
export const arcSizesOf = (model: Model): Float64Array | undefined =>
  model.isDisposed ? undefined : shown.get(model.engine.drawing);

/**
 * Has the scene show routed rings with arcs in proportion to their members' areas, until it is called without
 * `widths` (see `sizeScale`). This is no edit, so the model's listeners do not hear of it. Gives what changed.
 */
export function sizeArcs(model: Model, widths: Float64Array | undefined): SceneChange | undefined {
  if (model.isDisposed) return undefined;
  const { drawing } = model.engine;
  const old = shown.get(drawing);
  if (old === widths || (widths && old?.every((width, node) => Object.is(width, widths[node]))))
    return undefined;
  const update = unwrap(drawing.sizeArcs(Float64Array.from(widths ?? [], (width) => width ** 2 || 0)));
  shown.set(drawing, widths);
  return model.scene.apply(update);
}
