import { editDisplay } from './actions.js';
import type { Stage } from '../interact/stage.js';
import { checkbox } from './widgets.js';

/** A reader may open the key too, though with nothing to undo. */
export function showKey(stage: Stage, isShown: boolean): void {
  if (stage.editable) editDisplay(stage, { showKey: isShown });
  else stage.setDisplay({ showKey: isShown });
}

export const keySwitch = (stage: Stage): HTMLElement =>
  checkbox('Show the key “How to read this”', stage.display.showKey, (isShown) => showKey(stage, isShown));
