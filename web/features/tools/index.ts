import type { Tool } from '../../state/store.js';
import { h } from '../../ui/dom.js';
import type { Mount } from '../../ui/feature.js';
import { TOOL_KEYS, ZOOM_STEP } from '../../ui/keys.js';
import { iconButton } from '../../ui/widgets.js';

const TOOL_NAMES: Record<Tool, string> = {
  move: 'Move',
  rectangle: 'Select by rectangle',
  circle: 'Select by circle',
  lasso: 'Select by lasso',
};

/** The toolbar's tools for selecting, and its buttons for undo and for the camera. */
export const tools: Mount = ({ store, stage: { viewport, navigator }, slots }) => {
  const pickers = (Object.keys(TOOL_NAMES) as Tool[]).map((tool) => {
    const button = iconButton(tool, TOOL_NAMES[tool], () => store.setMode({ tool }), TOOL_KEYS[tool]);
    button.dataset.picks = tool;
    return button;
  });
  const undo = iconButton('undo', 'Undo', () => store.edit((model) => model.undo()), 'Ctrl+Z');
  const redo = iconButton('redo', 'Redo', () => store.edit((model) => model.redo()), 'Ctrl+Shift+Z');
  const zoom = (factor: number) => (): void => void viewport.flyTo(viewport.zoomed(factor));
  slots.tools.append(...pickers);
  slots.history.append(undo, redo);
  slots.view.append(
    h(
      'div',
      { class: 'zoom' },
      iconButton('minus', 'Zoom out', zoom(1 / ZOOM_STEP), '−'),
      iconButton('plus', 'Zoom in', zoom(ZOOM_STEP), '+'),
    ),
    iconButton('fit', 'Fit to view', () => void navigator.fit(true), 'F'),
  );
  return {
    update({ has }) {
      if (!has('scene', 'mode')) return;
      for (const button of pickers)
        button.setAttribute('aria-pressed', String(store.mode.tool === button.dataset.picks));
      // Not `disabled`, which would drop the focus at the last step.
      undo.setAttribute('aria-disabled', String(!store.editable?.history.canUndo));
      redo.setAttribute('aria-disabled', String(!store.editable?.history.canRedo));
    },
  };
};
