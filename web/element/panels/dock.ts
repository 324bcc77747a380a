import { h } from '../../ui/dom.js';
import { hint } from '../../features/hint/index.js';
import { filterChips } from './chips.js';
import type { PanelContext } from '../../ui/feature.js';
import { toolbar } from '../../features/tools/index.js';

/** The toolbar, and above it the line that the hint shares with the filters' chips and the notices. */
export function dock(context: PanelContext, editButton: HTMLElement): HTMLElement {
  const { stage, notices } = context;
  const messages = h('div', { class: 'messages' }, filterChips(context), notices.element);
  const status = h('div', { class: 'status' }, hint(stage), messages);
  // What a drag will do matters more than anything that was said before it.
  stage.watch(['gesture'], () => status.classList.toggle('gesturing', Boolean(stage.interaction.gesture)));
  return h('div', { class: 'dock' }, status, toolbar(context, editButton));
}
