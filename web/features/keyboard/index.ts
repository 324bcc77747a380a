import { handleDrawingKey, handleShortcut, retreat } from './keys.js';
import type { PointerInput } from '../gestures/index.js';
import type { Stage } from '../../interact/stage.js';
import type { PanelContext } from '../../ui/feature.js';

interface Parts {
  root: HTMLElement;
  stage: Stage;
  pointer: PointerInput;
  viewer: { readonly isStandalone: boolean; readonly hasToolbar: boolean; readonly context: PanelContext };
  focusDetails(this: void): void;
}

function handleKey(event: KeyboardEvent, { root, stage, pointer, viewer, focusDetails }: Parts): boolean {
  const target = event.target as HTMLElement;
  if (event.key === 'Escape') return pointer.cancel() || retreat(stage);
  if (target.isContentEditable || target.matches('input[type=text], textarea, select')) return false;
  if (viewer.context.views?.handleKey(event)) return true;
  if (event.key === '/' && viewer.hasToolbar) {
    root.querySelector<HTMLElement>('.search input')?.focus();
    return true;
  }
  if (target !== stage.surface) return handleShortcut(stage, event);
  const isHandled = handleDrawingKey(stage, event) || handleShortcut(stage, event);
  if (isHandled && event.key === 'Enter') focusDetails();
  return isHandled;
}

/** Whether a key that was pressed outside the viewer, where nothing else uses it, is the viewer's. */
function takesFromPage(event: KeyboardEvent, { root, viewer }: Parts): boolean {
  if (!viewer.isStandalone || event.defaultPrevented || event.key === 'Escape') return false;
  const path = event.composedPath();
  const [target] = path;
  const isIdle = target instanceof Element && target.matches('body, button, a') && !target.closest('dialog');
  return isIdle && !path.includes(root);
}

/** Sends each key that is a viewer's to what it is meant for. */
export function routeKeys(parts: Parts, signal: AbortSignal): void {
  const handle = (event: KeyboardEvent): unknown => handleKey(event, parts) && event.preventDefault();
  parts.root.addEventListener('keydown', handle);
  document.addEventListener('keydown', (event) => takesFromPage(event, parts) && handle(event), { signal });
}
