// The drawer under the picture, which holds the tables, the filters and the cleaning. It loads on first use.
import { clamp } from '../../diagram/geometry.js';
import { h } from '../../ui/dom.js';
import { onDemand } from '../../element/on-demand.js';
import type { PanelContext, Tab, TabName } from '../../ui/feature.js';
import { iconButton } from '../../ui/widgets.js';
import css from './drawer.css';
import { TABS } from '../../element/drawer/tabs.js';

/** In pixels: the least that shows a head and two rows, and what one key press adds. */
const MIN_HEIGHT = 140;
const KEY_STEP = 40;
/** The picture keeps the rest of the viewer. */
const MAX_SHARE = 0.8;

function grip(drawer: HTMLElement, root: HTMLElement): HTMLElement {
  const resize = (height: number): void => {
    drawer.style.height = `${clamp(height, MIN_HEIGHT, MAX_SHARE * root.clientHeight)}px`;
    element.setAttribute(
      'aria-valuenow',
      String(Math.round((100 * drawer.offsetHeight) / root.clientHeight)),
    );
  };
  const element: HTMLElement = h('div', {
    class: 'grip',
    role: 'separator',
    tabindex: 0,
    'aria-label': 'Height of the drawer',
    'aria-valuenow': 40,
    onpointerdown: (event: PointerEvent) => element.setPointerCapture(event.pointerId),
    onpointermove: (event: PointerEvent) =>
      element.hasPointerCapture(event.pointerId) &&
      resize(root.getBoundingClientRect().bottom - event.clientY),
    onkeydown: (event: KeyboardEvent) => {
      const step = { ArrowUp: KEY_STEP, ArrowDown: -KEY_STEP }[event.key];
      if (!step) return;
      event.preventDefault();
      resize(drawer.offsetHeight + step);
    },
  });
  return element;
}

/** Adds the drawer to a viewer, and gives the function that shows a tab or closes it. */
export function addDrawer(root: HTMLElement, context: PanelContext): (name: TabName | undefined) => void {
  const { stage, showTab } = context;
  const made = new Map<TabName, Promise<Tab | void>>();
  let shown: Tab | undefined;
  const buttons = TABS.map(({ name, title, edits }) =>
    h(
      'button',
      { type: 'button', role: 'tab', name, class: edits && 'edits', onclick: () => showTab(name) },
      title,
    ),
  );
  const stepTabs = (event: KeyboardEvent): void => {
    const offered = buttons.filter(({ offsetWidth }) => offsetWidth > 0);
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const next =
      step && offered.at((offered.indexOf(event.target as HTMLButtonElement) + step) % offered.length);
    if (!next) return;
    next.focus();
    next.click();
  };
  const close = (): void => {
    stage.surface.focus({ preventScroll: true });
    showTab(undefined);
  };
  const controls = h('div', { class: 'tab-controls' });
  const body = h('div', { class: 'tab-body', role: 'tabpanel' });
  const drawer = h(
    'section',
    {
      class: 'drawer',
      'aria-label': 'Data',
      hidden: true,
      onkeydown: (event: KeyboardEvent) => {
        if (event.key === 'Escape' && !event.defaultPrevented && !stage.interaction.selection) close();
      },
    },
    h(
      'div',
      { class: 'drawer-head' },
      h('div', { class: 'tabs', role: 'tablist', onkeydown: stepTabs }, ...buttons),
      controls,
      iconButton('close', 'Close the drawer', close, 'Esc'),
    ),
    body,
  );
  drawer.prepend(grip(drawer, root));
  root.append(drawer);
  const makeRoom = (): void => root.style.setProperty('--drawer-height', `${drawer.offsetHeight}px`);
  // Resizing the picture from within an observer would raise an error event in the host's page.
  new ResizeObserver(() => requestAnimationFrame(makeRoom)).observe(drawer);
  stage.watch(['mode'], () => stage.isReadOnly && root.dataset.tab === 'cleaning' && showTab('nodes'));
  stage.watch(['scene'], () => {
    const hasNone = !stage.encoding?.regions;
    for (const button of buttons) if (button.name === 'regions') button.hidden = hasNone;
    if (hasNone && root.dataset.tab === 'regions') showTab('nodes');
  });

  return async (name) => {
    const entry = TABS.find((tab) => tab.name === name);
    if (entry && !made.has(entry.name)) made.set(entry.name, onDemand(stage, entry.load(context)));
    const tab = (entry && (await made.get(entry.name))) || undefined;
    if (entry && !tab) made.delete(entry.name);
    if (root.dataset.tab !== (name ?? '') || tab === shown) return;
    context.addStyles(css);
    const wasClosed = !shown;
    shown?.setShown(false);
    shown = tab;
    drawer.hidden = !tab;
    makeRoom();
    for (const button of buttons) {
      button.setAttribute('aria-selected', String(button.name === name));
      button.tabIndex = button.name === name ? 0 : -1;
      if (button.name === name && wasClosed) button.focus({ preventScroll: true });
    }
    body.setAttribute('aria-label', entry?.title ?? '');
    body.replaceChildren(tab?.element ?? '');
    controls.replaceChildren(tab?.controls ?? '');
    tab?.setShown(true);
  };
}
