import { isSame } from '../formats/shared/values.js';
import { Stage } from '../interact/stage.js';
import { messageOf } from '../message.js';
import { EVERYTHING, type Change } from '../state/change.js';
import { Workspace } from '../state/workspace.js';
import { h } from '../ui/dom.js';
import type { Commands, Feature, Host, Mount } from '../ui/feature.js';
import { Notices } from '../ui/notices.js';
import { boxOfSlot, Room, slotsIn } from './frame.js';
import { adoptStyles } from './style.js';
import { ThemeProbe } from './theme-probe.js';

/**
 * All that is inside a connected element: a workspace, its stage, and the features, none of which it knows by name.
 * Destroying it leaves no listener, timer, worker or memory behind.
 */
export class Viewer {
  readonly workspace: Workspace;
  readonly stage: Stage;
  readonly host: Host;
  readonly #root: HTMLElement;
  readonly #room: Room;
  readonly #notices = new Notices();
  readonly #probe = new ThemeProbe();
  readonly #features: Feature[] = [];
  /** Code that is loading, and all that features are still busy with. */
  readonly #loading = new Set<Promise<unknown>>();
  readonly #working = new Set<Promise<unknown>>();
  readonly #lifetime = new AbortController();

  constructor(shadow: ShadowRoot, mounts: Mount[]) {
    const surface = h('div', {
      class: 'surface',
      tabindex: 0,
      role: 'application',
      'aria-roledescription': 'network drawing',
    });
    this.#root = shadow.appendChild(h('div', { class: 'viewer' }, this.#probe.element, surface));
    const slots = slotsIn(this.#root);
    const notices = this.#notices;
    this.workspace = new Workspace({
      notices,
      look: () => stage.look,
      aspect: () => this.#aspect(),
      rehearse: (scope) => stage.rehearse(scope),
    });
    const { store, tasks, metrics, trail, views } = this.workspace;
    const stage: Stage = (this.stage = new Stage(surface, store, this.#probe.read(), () =>
      boxOfSlot(slots.free),
    ));
    this.#room = new Room(stage, slots);
    const offering = (name: keyof Commands) =>
      this.#features.find(({ commands }) => commands?.[name])?.commands;
    this.host = {
      store,
      tasks,
      metrics,
      trail,
      views,
      stage,
      notices,
      slots,
      features: this.#features,
      run: (name, ...given) =>
        (offering(name)?.[name] as ((...all: unknown[]) => void) | undefined)?.(...given),
      can: (name) => offering(name) !== undefined,
      load: (loading) =>
        track(
          this.#loading,
          loading.catch((error: unknown) => void store.report(messageOf(error), true)),
        ),
      laidOut: () => this.#laidOut(),
      addStyles: (css) => adoptStyles(shadow, css),
    };

    this.#features.push(this.#room, ...mounts.map((mount) => mount(this.host)));
    slots.messages.append(notices.element);
    store.subscribe((change) => this.#update(change));
    store.together(() => this.#update(EVERYTHING));
    this.#followTheme();
  }

  /** A browser tab in the background paints nothing, and must not hold up its scripts. */
  async painted(): Promise<void> {
    await this.#laidOut();
    while (this.#working.size > 0) await Promise.allSettled(this.#working);
    if (!this.#root.ownerDocument.hidden) await this.stage.painter.settled();
  }

  /** Takes in the page's present styles and the element's size. */
  measure(): void {
    const theme = this.#probe.read();
    if (!isSame(theme, this.stage.theme)) this.stage.setTheme(theme);
    this.#room.measure();
  }

  destroy(): void {
    this.#lifetime.abort();
    this.workspace.close();
    this.stage.viewport.stop();
    for (const feature of this.#features.splice(0)) feature.destroy?.();
    this.#notices.clear();
    this.#root.remove();
  }

  #update(change: Change): void {
    if (change.has('mode')) {
      const { mode, isReadOnly } = this.workspace.store;
      this.#root.dataset.tool = mode.tool;
      this.#root.classList.toggle('readonly', isReadOnly);
      this.#root.classList.toggle('bare', !mode.hasToolbar);
    }

    const moveCamera = this.stage.update(change);
    for (const feature of this.#features) {
      const work = feature.update?.(change);
      if (work instanceof Promise) void track(this.#working, work);
    }
    moveCamera();
  }

  async #laidOut(): Promise<void> {
    await this.workspace.metrics.settled;
    while (this.#loading.size > 0) await Promise.allSettled(this.#loading);
    this.#room.measure();
  }

  #aspect(): number | undefined {
    const { left, top, right, bottom } = this.stage.navigator.freeArea;
    return this.stage.viewport.camera.width > 0 ? (right - left) / Math.max(1, bottom - top) : undefined;
  }

  #followTheme(): void {
    const { signal } = this.#lifetime;
    this.#probe.element.addEventListener('transitionend', () => this.measure());
    document.fonts.addEventListener('loadingdone', () => this.stage.setTheme(this.#probe.read()), { signal });
    // A hidden viewer hears of no change of theme.
    const observer = new ResizeObserver(() => this.measure());
    observer.observe(this.stage.surface);
    signal.addEventListener('abort', () => observer.disconnect());
  }
}

function track<Value>(pending: Set<Promise<unknown>>, work: Promise<Value>): Promise<Value> {
  const tracked = work.finally(() => pending.delete(tracked));
  pending.add(tracked);
  return tracked;
}
