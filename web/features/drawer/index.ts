// The drawer under the picture, which holds the other features' tabs.
import { clamp } from '../../diagram/geometry.js';
import { EVERYTHING } from '../../state/change.js';
import { h } from '../../ui/dom.js';
import type { Mount, Tab, TabEntry } from '../../ui/feature.js';
import { iconButton } from '../../ui/widgets.js';
import css from './drawer.css';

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

export const drawer: Mount = (host) => {
  const { store, stage } = host;
  const { root } = host.slots;
  const made = new Map<string, Promise<Tab | undefined>>();
  const tabs: Tab[] = [];
  const buttons = new Map<TabEntry, HTMLButtonElement>();
  let wanted: string | undefined;
  let shown: Tab | undefined;

  const stepTabs = (event: KeyboardEvent): void => {
    const offered = [...buttons.values()].filter(({ hidden }) => !hidden);
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const next =
      step && offered.at((offered.indexOf(event.target as HTMLButtonElement) + step) % offered.length);
    if (!next) return;
    next.focus();
    next.click();
  };
  const close = (): void => {
    stage.surface.focus({ preventScroll: true });
    void showTab(undefined);
  };
  const onkeydown = (event: KeyboardEvent): unknown =>
    event.key === 'Escape' && !event.defaultPrevented && !store.interaction.selection && close();
  const list = h('div', { class: 'tabs', role: 'tablist', onkeydown: stepTabs });
  const controls = h('div', { class: 'tab-controls' });
  const body = h('div', { class: 'tab-body', role: 'tabpanel' });
  const element = h(
    'section',
    { class: 'drawer', 'aria-label': 'Data', hidden: true, onkeydown },
    h('div', { class: 'drawer-head' }, list, controls, iconButton('close', 'Close the drawer', close, 'Esc')),
    body,
  );
  element.prepend(grip(element, root));
  const makeRoom = (): void => root.style.setProperty('--drawer-height', `${element.offsetHeight}px`);
  // Resizing the picture from within an observer would raise an error event in the host's page.
  const observer = new ResizeObserver(() => requestAnimationFrame(makeRoom));

  const offer = (): void => {
    for (const [entry, button] of buttons) {
      button.hidden = entry.isOffered?.() === false;
      if (button.hidden && wanted === entry.name) void showTab([...buttons.keys()][0].name);
    }
  };
  /** At first use, when all features are there to be asked. */
  const build = (): void => {
    host.addStyles(css);
    for (const entry of host.features.flatMap((each) => each.tabs ?? []).sort((a, b) => a.rank - b.rank)) {
      const properties = {
        type: 'button',
        role: 'tab',
        name: entry.name,
        onclick: () => showTab(entry.name),
      };
      buttons.set(entry, list.appendChild(h('button', properties, entry.title)));
    }
    observer.observe(root.appendChild(element));
    offer();
  };
  const make = async (entry: TabEntry): Promise<Tab | undefined> => {
    const tab = await host.load(entry.load());
    if (tab) tabs.push(tab);
    else made.delete(entry.name);
    tab?.update(EVERYTHING);
    return tab;
  };

  async function showTab(name: string | undefined): Promise<void> {
    if (!element.isConnected) build();
    wanted = name;
    const openers = [...root.querySelectorAll<HTMLElement>('[data-opens]')];
    // A tab that has no button of its own is the last one's.
    const opener = openers.find(({ dataset }) => dataset.opens === name) ?? openers.at(-1);
    for (const each of openers)
      each.setAttribute('aria-expanded', String(name !== undefined && each === opener));
    const entry = [...buttons.keys()].find((each) => each.name === name);
    if (entry && !made.has(entry.name)) made.set(entry.name, make(entry));
    const tab = entry && (await made.get(entry.name));
    if (wanted !== name || tab === shown) return;

    const wasClosed = !shown;
    shown?.setShown(false);
    shown = tab;
    element.hidden = !tab;
    makeRoom();
    for (const button of buttons.values()) {
      button.setAttribute('aria-selected', String(button.name === name));
      button.tabIndex = button.name === name ? 0 : -1;
      if (button.name === name && wasClosed) button.focus({ preventScroll: true });
    }
    body.setAttribute('aria-label', entry?.title ?? '');
    body.replaceChildren(tab?.element ?? '');
    controls.replaceChildren(tab?.controls ?? '');
    tab?.setShown(true);
  }

  return {
    commands: { showTab },
    update(change) {
      for (const tab of tabs) tab.update(change);
      if (wanted !== undefined && !store.mode.hasToolbar) void showTab(undefined);
      if (change.has('mode', 'scene')) offer();
    },
    destroy: () => observer.disconnect(),
  };
};
