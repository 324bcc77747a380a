import type { SavedCamera } from '../../state/views/saved-view.js';
import type { Views } from '../../state/views/views.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { strokeIcon } from '../../ui/icons.js';
import { button } from '../../ui/widgets.js';
import { ViewForm } from './form.js';
import styles from './views.css';

/** In pixels. A shorter stroke is a tap that slipped. */
const SWIPE = 40;
const ARROWS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };
const PAGES: Record<string, number | undefined> = { PageUp: -1, PageDown: 1 };

const tool = (label: string, path: string, onclick: () => void): HTMLButtonElement =>
  h(
    'button',
    { class: 'tool', type: 'button', 'aria-label': label, title: label, onclick },
    strokeIcon(path),
  );

/** The bar under the picture that names the current view, and steps to the others. */
export class Stepper {
  readonly #host: Host;
  readonly #views: Views;
  readonly #element: HTMLElement;
  readonly #form: ViewForm;
  readonly #previous = tool('Previous view', 'M12.5 4l-6 6 6 6', () => this.#step(-1));
  readonly #next = tool('Next view', 'M7.5 4l6 6-6 6', () => this.#step(1));
  readonly #back = tool('Back to this view', 'M4 4v4h4M4.3 8a6 6 0 1 1 .2 4.5', () => {
    this.#next.focus({ preventScroll: true });
    this.#step(0);
  });
  readonly #edit = button('Edit views', () => {
    this.setEditing(true);
    if (this.#views.index < 0) this.#step(1);
    this.focusName();
  });
  readonly #count = h('span', { class: 'count muted' });
  readonly #texts = h('div', { class: 'texts', tabindex: 0, role: 'group', 'aria-label': 'Caption' });
  readonly #spoken = h('div', { class: 'unseen', 'aria-live': 'polite', 'aria-atomic': true });
  #isEditing = false;

  constructor(host: Host, capture: () => SavedCamera | undefined) {
    const { views } = host;
    this.#host = host;
    this.#views = views;
    host.addStyles(styles);
    this.#form = new ViewForm(host, capture, () => {
      this.setEditing(false);
      (views.list.length > 0 ? this.#edit : host.stage.surface).focus({ preventScroll: true });
    });
    this.#edit.classList.add('edit');
    this.#element = h(
      'div',
      { class: 'views card', role: 'region', 'aria-label': 'Views', hidden: true },
      h(
        'div',
        { class: 'bar' },
        this.#texts,
        this.#form.element,
        h('div', { class: 'steps' }, this.#edit, this.#back, this.#previous, this.#count, this.#next),
      ),
      this.#spoken,
    );
    host.slots.footer.append(this.#element);
    this.#followSwipes();
  }

  setEditing(isEditing: boolean): void {
    this.#isEditing = isEditing;
    this.refresh();
  }

  focusName(): void {
    this.#form.focus();
  }

  /** On the drawing, the arrows are the cursor's once Up or Down has placed it. */
  handleKey(event: KeyboardEvent): boolean {
    const { interaction } = this.#host.store;
    const { surface } = this.#host.stage;
    if (this.#element.hidden || event.shiftKey || event.ctrlKey || event.metaKey || event.altKey)
      return false;
    const target = event.target as Node;
    const isInPanel =
      target !== surface && !this.#element.contains(target) && target.getRootNode() === surface.getRootNode();
    const by = PAGES[event.key] ?? (target === surface && interaction.cursor ? undefined : ARROWS[event.key]);
    if (isInPanel || !by) return false;
    this.#step(by);
    return true;
  }

  refresh({ announces = false } = {}): void {
    const { store, slots } = this.#host;
    const { list, index } = this.#views;
    const { hasWandered = false } = store.views;
    const isEditing = (this.#isEditing &&= !store.isReadOnly);
    this.#element.hidden = !store.model || (list.length === 0 && !isEditing);
    this.#element.classList.toggle('wandered', hasWandered);
    slots.root.classList.toggle('captioned', !this.#element.hidden && this.#views.madeSelection);
    this.#form.element.hidden = !isEditing;
    this.#texts.hidden = isEditing;
    this.#edit.hidden = isEditing || store.isReadOnly;
    this.#back.style.visibility = hasWandered && index >= 0 ? '' : 'hidden';
    this.#previous.setAttribute('aria-disabled', String(index <= 0));
    this.#next.setAttribute('aria-disabled', String(index >= list.length - 1));
    this.#count.textContent = `${index < 0 ? '–' : index + 1} of ${list.length}`;
    // All lie in one cell, so that the bar is as high as the longest and the picture keeps its size from step to step.
    this.#texts.replaceChildren(
      ...list.map(({ name, caption }, at) =>
        h('div', { class: at === index ? 'current' : '' }, h('strong', {}, name), h('p', {}, caption)),
      ),
      h('p', { class: index < 0 ? 'current muted' : '' }, 'Step through this picture’s views.'),
    );
    this.#form.refresh();
    const view = list[index];
    if (announces && view)
      this.#spoken.textContent = `View ${index + 1} of ${list.length}: ${view.name}. ${view.caption}`;
  }

  #step(by: number): void {
    // Work of the user's, such as a layout, is not cancelled by a stray key.
    if (this.#host.store.mode.isBusy && !this.#views.isApplying) return;
    this.#form.commit();
    void this.#views.show(this.#views.index + by);
  }

  #followSwipes(): void {
    let from: PointerEvent | undefined;
    this.#texts.addEventListener('pointerdown', (event) => (from = event));
    this.#texts.addEventListener('pointerup', ({ pointerType, clientX, clientY }) => {
      if (!from || pointerType === 'mouse') return;
      const [dx, dy] = [clientX - from.clientX, clientY - from.clientY];
      if (Math.abs(dx) > Math.max(SWIPE, Math.abs(dy))) this.#step(-Math.sign(dx));
    });
  }
}
