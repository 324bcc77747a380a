import type { PanelContext } from '../../ui/feature.js';
import css from '../../features/figure/figure.css';
import { addKey } from '../../features/figure/key.js';
import { Words } from '../../features/figure/words.js';

/** Gives the function that begins to edit the title. */
export function addPanels(context: PanelContext): () => void {
  context.addStyles(css);
  addKey(context);
  const words = new Words(context);
  return () => words.edit('title');
}
