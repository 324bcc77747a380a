import { parts } from '../../diagram/network/part.js';
import { counted } from '../../numbers.js';
import { h, refill } from '../../ui/dom.js';
import type { PanelContext } from '../../ui/feature.js';
import { button } from '../../ui/widgets.js';
import styles from './breadcrumb.css';
import { focusOf, type Picture } from '../../state/focus/cut.js';

interface Actions {
  /** Returns to the picture with this many foci above it. */
  goTo(depth: number): void;
  setSteps(steps: number): void;
  /** Cuts the foci again, by the filters in view. */
  refilter(): void;
}

function nameOf(picture: Picture, labelOf: (id: string) => string): string {
  if (!parts.has(picture.model.network)) return 'Whole network';
  const { name, nodes } = focusOf(picture);
  if (name || !nodes) return name ?? 'What was shown';
  return nodes.length > 2 ? counted(nodes.length, 'node') : nodes.map(labelOf).join(' and ');
}

/** The way back from a focus, and the control for how far the focus reaches. */
export class Breadcrumb {
  readonly #context: PanelContext;
  readonly #actions: Actions;
  readonly #element = h('nav', { class: 'trail card', 'aria-label': 'Focus', hidden: true });

  constructor(context: PanelContext, actions: Actions) {
    this.#context = context;
    this.#actions = actions;
    context.addStyles(styles);
    context.slots.header.append(this.#element);
  }

  show(pictures: Picture[], offersRefilter: boolean): void {
    const { encoding, surface } = this.#context.stage;
    const last = pictures.at(-1);
    if (!last && this.#element.matches(':focus-within')) surface.focus({ preventScroll: true });
    this.#element.hidden = !last;
    if (!last) return this.#element.replaceChildren();
    const whole = pictures[0].model.network;
    const labelOf = (id: string): string => {
      const [here, there] = [encoding?.network.find(id), whole.find(id)];
      if (encoding && here !== undefined) return encoding.labelOf(here);
      return there === undefined ? id : whole.labelOf(there);
    };
    const crumbs = pictures.map((picture, depth) => {
      const name = nameOf(picture, labelOf);
      const onclick = (): void => this.#actions.goTo(depth);
      return h(
        'li',
        {},
        picture === last
          ? h('strong', { 'aria-current': 'location', title: name }, h('bdi', {}, name))
          : h('button', { type: 'button', title: `Back to ${name}`, onclick }, h('bdi', {}, name)),
      );
    });
    const list = h('ol', {}, ...crumbs);
    const size = `${last.model.network.nodeCount.toLocaleString('en')} of ${counted(whole.nodeCount, 'node')}`;
    refill(
      this.#element,
      list,
      h('span', { class: 'size', role: 'status' }, size),
      focusOf(last).nodes && this.#stepper(last),
      offersRefilter && button('Refocus with these filters', () => this.#actions.refilter()),
    );
    list.scrollLeft = list.scrollWidth;
  }

  #stepper(picture: Picture): HTMLElement {
    const { steps = 1 } = focusOf(picture);
    const hasMore = parts.get(picture.model.network)?.outside.some(Boolean) ?? false;
    // Not `disabled`, which would drop the keyboard's focus at either end.
    const control = (sign: string, label: string, by: number, isOn: boolean): HTMLElement => {
      const onclick = (): unknown => isOn && this.#actions.setSteps(steps + by);
      const properties = { class: 'tool', type: 'button', 'aria-label': label, title: label, onclick };
      return h('button', { ...properties, 'aria-disabled': !isOn }, sign);
    };
    return h(
      'div',
      { class: 'steps', role: 'group', 'aria-label': 'Reach' },
      control('−', 'One step less', -1, steps > 0),
      h('span', {}, counted(steps, 'step')),
      control('+', 'One step more', 1, hasMore),
    );
  }
}
