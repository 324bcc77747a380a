import type { PanelContext } from '../panels/context.js';
import css from './figure.css';
import { addKey } from './key.js';
import { Words } from './words.js';

/** Gives the function that begins to edit the title. */
export function addPanels(context: PanelContext): () => void {
  context.addStyles(css);
  addKey(context);
  const words = new Words(context);
  return () => words.edit('title');
}
