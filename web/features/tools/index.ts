import { edit } from '../../ui/actions.js';
import { TOOL_KEYS, ZOOM_STEP } from '../keyboard/keys.js';
import type { Stage, Tool } from '../../interact/stage.js';
import { h } from '../../ui/dom.js';
import { icon, type IconName } from '../../ui/icons.js';
import { onDemand } from '../../element/on-demand.js';
import { iconButton, popover, type Fill } from '../../ui/widgets.js';
import type { PanelContext, TabName } from '../../ui/feature.js';
import { readingNotes } from '../reading-notes/index.js';
import { searchBox } from '../search/index.js';
import type * as Sheets from '../../element/panels/sheets.js';

const TOOL_NAMES: Record<Tool, string> = {
  move: 'Move',
  rectangle: 'Select by rectangle',
  circle: 'Select by circle',
  lasso: 'Select by lasso',
};

const group = (classes: string, ...children: HTMLElement[]): HTMLElement =>
  h('div', { class: `group ${classes}` }, ...children);

const menuButton = (name: IconName, label: string): HTMLButtonElement =>
  h(
    'button',
    { class: 'tool', type: 'button', 'aria-label': label },
    icon(name),
    h('span', { class: 'wide' }, label),
  );

function toolButtons(stage: Stage): HTMLElement[] {
  return (Object.keys(TOOL_NAMES) as Tool[]).map((tool) => {
    const button = iconButton(tool, TOOL_NAMES[tool], () => stage.setMode({ tool }), TOOL_KEYS[tool]);
    button.dataset.picks = tool;
    stage.watch(['mode'], () => button.setAttribute('aria-pressed', String(stage.tool === tool)));
    return button;
  });
}

function historyButtons(stage: Stage): HTMLElement[] {
  const undo = iconButton('undo', 'Undo', () => edit(stage, (model) => model.undo()), 'Ctrl+Z');
  const redo = iconButton('redo', 'Redo', () => edit(stage, (model) => model.redo()), 'Ctrl+Shift+Z');
  stage.watch(['scene', 'mode'], () => {
    // Not `disabled`, which would drop the focus at the last step.
    undo.setAttribute('aria-disabled', String(!stage.editable?.history.canUndo));
    redo.setAttribute('aria-disabled', String(!stage.editable?.history.canRedo));
  });
  return [undo, redo];
}

function drawerButton({ showTab }: PanelContext, name: IconName, label: string, tab: TabName): HTMLElement {
  const button = menuButton(name, label);
  button.dataset.opens = tab;
  button.setAttribute('aria-expanded', 'false');
  button.addEventListener('click', () =>
    showTab(button.getAttribute('aria-expanded') === 'true' ? undefined : tab),
  );
  return button;
}

export function toolbar(context: PanelContext, editButton: HTMLElement): HTMLElement {
  const { stage, tasks } = context;
  const { viewport, navigator } = stage;
  const zoom = (factor: number) => (): void => void viewport.flyTo(viewport.zoomed(factor));
  const sheet = (pick: (sheets: typeof Sheets) => Fill) => ({
    load: () => onDemand(stage, import('../../element/panels/sheets.js').then(pick)),
  });
  return h(
    'div',
    { class: 'toolbar card', role: 'group', 'aria-label': 'Network tools' },
    searchBox(stage),
    group('edits', ...toolButtons(stage)),
    group(
      '',
      h(
        'div',
        { class: 'edits' },
        popover(
          menuButton('clusters', 'Clusters'),
          'Clusters',
          sheet(({ clusterSheet }) => clusterSheet(stage, tasks)),
        ),
      ),
      popover(
        menuButton('display', 'Display'),
        'Display',
        sheet(({ displaySheet }) => displaySheet(context)),
      ),
      drawerButton(context, 'filter', 'Filter', 'filters'),
      drawerButton(context, 'table', 'Table', 'nodes'),
    ),
    group('edits', ...historyButtons(stage)),
    group(
      '',
      h(
        'div',
        { class: 'zoom' },
        iconButton('minus', 'Zoom out', zoom(1 / ZOOM_STEP), '−'),
        iconButton('plus', 'Zoom in', zoom(ZOOM_STEP), '+'),
      ),
      iconButton('fit', 'Fit to view', () => void navigator.fit(true), 'F'),
      popover(
        iconButton('help', 'Help', () => {}),
        'Help',
        sheet(({ fillHelpSheet }) => fillHelpSheet.bind(null, stage)),
      ),
      readingNotes(stage),
    ),
    editButton,
  );
}
