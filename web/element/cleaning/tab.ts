import { h } from '../dom.js';
import type { PanelContext, Tab } from '../panels/context.js';

export function cleaningTab(_context: PanelContext): Tab {
  return { element: h('div'), setShown: () => {} };
}
