import { presaved } from '../../diagram/document.js';
import type { Model } from '../../diagram/model.js';
import { Pacer } from '../../pacer.js';

/** These take about a millisecond. */
const CLUSTERS_A_PART = 10;

/**
 * Copies a model's drawing out of the core in slices, and then calls `save`, in which its document is quick to make.
 * Says whether it did: it gives up if the drawing changes meanwhile.
 */
export async function presave(model: Model, save: () => void): Promise<boolean> {
  const { drawing } = model.engine;
  const end = [...model.scene.clusters.keys()].reduce((most, id) => Math.max(most, id + 1), 0);
  const clusters: object[] = [];
  const pacer = new Pacer();
  let hasChanged = false;
  const unsubscribe = model.subscribe(() => (hasChanged = true));
  try {
    for (let id = 0; id < end; id += CLUSTERS_A_PART) {
      clusters.push(...drawing.saveClusters(id, id + CLUSTERS_A_PART));
      if (pacer.due) await pacer.pause();
      if (hasChanged || model.isDisposed) return false;
    }
    presaved.set(model, { ...drawing.saveRest(), clusters });
    save();
    return true;
  } finally {
    presaved.delete(model);
    unsubscribe();
  }
}
