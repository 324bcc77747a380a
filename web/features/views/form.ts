import { MAX_VIEWS, type SavedCamera, type SavedView } from '../../state/views/saved-view.js';
import type { Views } from '../../state/views/views.js';
import { h } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { button } from '../../ui/widgets.js';

/** The current view's name and caption, and what can be done to it. The picture above it stays in reach. */
export class ViewForm {
  readonly element: HTMLElement;
  readonly #views: Views;
  readonly #name = h('input', { type: 'text', 'aria-label': 'Name of the view', maxlength: 80 });
  readonly #caption = h('textarea', {
    rows: 2,
    'aria-label': 'Caption of the view',
    placeholder: 'Caption: what should the reader see here?',
    maxlength: 600,
  });
  /** Each button, and when it can be used. They keep the focus when they cannot. */
  readonly #actions: [HTMLButtonElement, () => boolean][] = [];
  #filled?: SavedView;

  /** `capture` gives the camera as a view keeps it. */
  constructor({ views, store }: Host, capture: () => SavedCamera | undefined, done: () => void) {
    this.#views = views;
    const action = (label: string, title: string, act: () => void, isUsable: () => boolean): HTMLElement => {
      const element = button(label, () => {
        this.commit();
        if (isUsable()) act();
      });
      element.title = title;
      this.#actions.push([element, isUsable]);
      return element;
    };
    const add = (): void => {
      views.add(capture());
      this.focus();
    };
    const move = (by: number) => (): void => views.revise({}, views.index + by);
    const hasView = (): boolean => views.index >= 0;
    for (const field of [this.#name, this.#caption] as HTMLElement[]) {
      field.addEventListener('change', () => this.commit());
      // Ctrl+S should save what has been typed.
      field.addEventListener(
        'keydown',
        (event) => (event.ctrlKey || event.metaKey) && event.key === 's' && this.commit(),
      );
    }
    this.element = h(
      'div',
      { class: 'form' },
      this.#name,
      this.#caption,
      h(
        'p',
        { class: 'muted' },
        'Zoom, select, filter or focus above. Then add that as a view, or update this one.',
      ),
      h(
        'div',
        { class: 'actions' },
        action(
          'Add view',
          'Keep the picture as it is now, as the next view',
          add,
          () => views.list.length < MAX_VIEWS,
        ),
        action(
          'Update',
          'Give this view the picture as it is now',
          () => views.update(capture()),
          () => hasView() && Boolean(store.views.hasWandered),
        ),
        action('Earlier', 'Move this view earlier', move(-1), () => views.index > 0),
        action(
          'Later',
          'Move this view later',
          move(1),
          () => hasView() && views.index < views.list.length - 1,
        ),
        action('Delete', 'Delete this view. Undo brings it back.', () => views.remove(), hasView),
        button('Done', () => (this.commit(), done()), { primary: true }),
      ),
    );
  }

  focus(): void {
    this.#name.focus({ preventScroll: true });
    this.#name.select();
  }

  /** Keeps what has been typed. An empty name is no name, and the old one stays. */
  commit(): void {
    const view = this.#views.list[this.#views.index];
    if (this.element.hidden || !view || view !== this.#filled) return;
    this.#name.value = this.#name.value.trim() || view.name;
    this.#views.revise({ name: this.#name.value, caption: this.#caption.value.trim() });
  }

  refresh(): void {
    const view: SavedView | undefined = this.#views.list[this.#views.index];
    for (const [element, isUsable] of this.#actions)
      element.setAttribute('aria-disabled', String(!isUsable()));
    this.#name.disabled = this.#caption.disabled = !view;
    if (view === this.#filled) return;
    this.#filled = view;
    this.#name.value = view?.name ?? '';
    this.#caption.value = view?.caption ?? '';
  }
}
