import type { Selection } from '../../interact/interaction-state.js';
import type { Encoding } from '../../render/encoding.js';
import type { PanelContext } from '../panels/context.js';

export function cleaningActions(
  _context: PanelContext,
  _encoding: Encoding,
  _selection: Selection,
): HTMLElement | undefined {
  return undefined;
}
