import { h } from '../dom.js';
import type { PanelContext } from './context.js';

export function filterChips(_context: PanelContext): HTMLElement {
  return h('div', { class: 'chips', hidden: true });
}
