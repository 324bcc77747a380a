import { h } from '../../ui/dom.js';
import { strokeIcon } from '../../ui/icons.js';
import type { PanelContext } from '../../ui/feature.js';
import { button } from '../../ui/widgets.js';
import { ViewForm, type Editable } from './form.js';
import styles from './views.css';

export interface Steppable extends Editable {
  /** What is selected is the current view's doing, and not the user's. */
  readonly madeSelection: boolean;
  show(index: number): Promise<void>;
}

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
  readonly #context: PanelContext;
  readonly #views: Steppable;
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

  constructor(context: PanelContext, views: Steppable) {
    this.#context = context;
    this.#views = views;
    context.addStyles(styles);
    this.#form = new ViewForm(views, () => {
      this.setEditing(false);
      (views.list.length > 0 ? this.#edit : context.stage.surface).focus({ preventScroll: true });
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
    context.slots.footer.append(this.#element);
    this.#followSwipes();
    // The views are not whole until their constructor has returned.
    queueMicrotask(() => context.stage.watch(['mode', 'model'], () => this.refresh()));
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
    const { surface, interaction } = this.#context.stage;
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
    const { stage } = this.#context;
    const { list, index, hasWandered } = this.#views;
    const isEditing = (this.#isEditing &&= !stage.isReadOnly);
    this.#element.hidden = !stage.model || (list.length === 0 && !isEditing);
    this.#element.classList.toggle('wandered', hasWandered);
    this.#element
      .closest('.viewer')
      ?.classList.toggle('captioned', !this.#element.hidden && this.#views.madeSelection);
    this.#form.element.hidden = !isEditing;
    this.#texts.hidden = isEditing;
    this.#edit.hidden = isEditing || stage.isReadOnly;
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
    if (this.#context.stage.isBusy && !this.#views.isApplying) return;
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
