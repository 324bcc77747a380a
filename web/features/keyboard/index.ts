import type { Model } from '../../diagram/model/model.js';
import { describe } from '../../interact/describe.js';
import { counted } from '../../numbers.js';
import { h } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';
import { handleDrawingKey, handleShortcut, retreat } from './keys.js';

function handleKey(event: KeyboardEvent, host: Host): boolean {
  const target = event.target as HTMLElement;
  const isTyping = target.isContentEditable || target.matches('input[type=text], textarea, select');
  if (isTyping && event.key !== 'Escape') return false;
  if (host.features.some((feature) => feature.handleKey?.(event))) return true;
  if (event.key === 'Escape') return retreat(host.store);
  if (target !== host.stage.surface) return handleShortcut(host, event);
  const isHandled = handleDrawingKey(host, event) || handleShortcut(host, event);
  if (isHandled && event.key === 'Enter') host.run('focusDetails');
  return isHandled;
}

/** Whether a key that was pressed outside the viewer, where nothing else uses it, is the viewer's. */
function takesFromPage(event: KeyboardEvent, { store, slots }: Host): boolean {
  if (!store.mode.isStandalone || event.defaultPrevented || event.key === 'Escape') return false;
  const path = event.composedPath();
  const [target] = path;
  const isIdle = target instanceof Element && target.matches('body, button, a') && !target.closest('dialog');
  return isIdle && !path.includes(slots.root);
}

function summaryOf(model: Model | undefined): string {
  if (!model) return 'No network is open';
  const { nodes, edges } = model.network.graph;
  return `Network of ${counted(nodes.length, 'node')}, ${counted(edges.length, 'edge')} and ${counted(model.scene.clusters.size, 'cluster')}. The arrow keys go from mark to mark.`;
}

/** Sends each key that is a viewer's to what it is meant for, and tells screen readers where the keyboard is. */
export const keyboard: Mount = (host) => {
  const { store, stage, slots } = host;
  const handle = (event: KeyboardEvent): unknown => handleKey(event, host) && event.preventDefault();
  const handleOutside = (event: KeyboardEvent): unknown => takesFromPage(event, host) && handle(event);
  slots.root.addEventListener('keydown', handle);
  document.addEventListener('keydown', handleOutside);
  const spoken = slots.root.appendChild(h('div', { class: 'unseen', role: 'status' }));
  return {
    update({ has }) {
      if (has('scene')) stage.surface.setAttribute('aria-label', summaryOf(store.model));
      if (!has('cursor', 'scene')) return;
      const { cursor, suggestions } = store.interaction;
      const about = cursor && stage.encoding && describe(stage.encoding, cursor, suggestions);
      spoken.textContent = about ? `${about.title}. ${about.facts}` : '';
    },
    destroy: () => document.removeEventListener('keydown', handleOutside),
  };
};
