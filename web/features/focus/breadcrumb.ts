import type { Focus } from '../../diagram/types.js';
import { isSame } from '../../formats/shared/values.js';
import { counted } from '../../numbers.js';
import { focusOf, type Picture } from '../../state/picture.js';
import { filtersOf, handedDown, isFiltering } from '../../state/settings/display.js';
import type { Display } from '../../state/settings/settings.js';
import { h, refill } from '../../ui/dom.js';
import type { Host } from '../../ui/feature.js';
import { button, orderChoice, segments } from '../../ui/widgets.js';
import styles from './breadcrumb.css';

function nameOf(picture: Picture, labelOf: (id: string) => string): string {
  if (!picture.model.columns.part) return 'Whole network';
  const { name, nodes } = focusOf(picture);
  if (name || !nodes) return name ?? 'What was shown';
  return nodes.length > 2 ? counted(nodes.length, 'node') : nodes.map(labelOf).join(' and ');
}

/** Whether a focus was cut under filters, and has others now. */
const isOutOfStep = (above: Display, own: Display): boolean =>
  isFiltering(handedDown(above)) && !isSame(filtersOf(handedDown(above)), filtersOf(handedDown(own)));

/** The way back from a focus, and the control for how far the focus reaches. */
export class Breadcrumb {
  readonly #host: Host;

  readonly #element = h('nav', { class: 'trail card', 'aria-label': 'Focus', hidden: true });

  constructor(host: Host) {
    this.#host = host;

    host.slots.header.append(this.#element);
  }

  show(): void {
    const { trail, addStyles } = this.#host;
    const pictures = this.#host.store.trail;
    const { scope } = this.#host.store;
    const { surface } = this.#host.stage;
    const last = pictures.length > 1 ? pictures.at(-1) : undefined;
    if (!last && this.#element.matches(':focus-within')) surface.focus({ preventScroll: true });
    this.#element.hidden = !last;
    if (!last) return this.#element.replaceChildren();
    addStyles(styles);
    const whole = pictures[0].model.network;
    const labelOf = (id: string): string => {
      const [here, there] = [scope?.network.find(id), whole.find(id)];
      if (scope && here !== undefined) return scope.labelOf(here);
      return there === undefined ? id : whole.labelOf(there);
    };
    const crumbs = pictures.map((picture, depth) => {
      const name = nameOf(picture, labelOf);
      const onclick = (): void => trail.ask(trail.foci.slice(0, depth));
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
      ...(focusOf(last).nodes ? [this.#stepper(last), this.#following(last)] : []),
      isOutOfStep(pictures[pictures.length - 2].display, last.display) &&
        button('Refocus with these filters', () => trail.refilter()),
    );
    list.scrollLeft = list.scrollWidth;
  }

  /** Which edges the focus follows. */
  #following(picture: Picture): HTMLElement | false {
    const { trail, store } = this.#host;
    const focus = focusOf(picture);
    const ways = { back: 'Backwards', both: 'Both ways', onward: 'Onwards' };
    const change = (changes: Focus): void => trail.changeLast({ ...changes, expanded: [] });
    const controls = [
      picture.model.network.graph.directed &&
        segments('Way', ways, focus.way ?? 'both', (way) =>
          change({ way: way === 'both' ? undefined : way }),
        ),
      orderChoice(store.scope?.timeline, focus, ({ inOrder, days }) => change({ inOrder, days })),
    ];
    return focus.steps !== 0 && controls.some(Boolean) && h('div', { class: 'following' }, ...controls);
  }

  #stepper(picture: Picture): HTMLElement {
    const { steps = 1 } = focusOf(picture);
    const hasMore = picture.model.columns.part?.outside.some(Boolean) ?? false;
    // Not `disabled`, which would drop the keyboard's focus at either end.
    const control = (sign: string, label: string, by: number, isOn: boolean): HTMLElement => {
      const onclick = (): unknown => isOn && this.#host.trail.changeLast({ steps: steps + by, expanded: [] });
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
