import { h } from '../dom.js';
import type { PanelContext, Tab } from '../panels/context.js';

export function tableTab(_context: PanelContext, _kind: 'nodes' | 'edges' | 'clusters'): Tab {
  return { element: h('div'), setShown: () => {} };
}
