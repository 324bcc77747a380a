import { formatNumber } from '../../numbers.js';
import { h, refill, swatch } from '../dom.js';
import type { PanelContext } from './context.js';

/** Explains the colours when they show an attribute. Pointing at an entry highlights its nodes. */
export function legend({ stage }: PanelContext): HTMLElement {
  const element = h('div', { class: 'legend card', role: 'group', 'aria-label': 'Legend' });
  stage.watch(['display'], () => {
    const scale = stage.encoding?.scale;
    element.hidden = !scale;
    if (!scale) return;
    const entries = scale.legend.map(({ label, color, nodes }) => {
      const onclick = (): void => stage.setInteraction({ selection: { kind: 'nodes', nodes } });
      const pointing = {
        onpointerenter: () => stage.setInteraction({ listed: nodes }),
        onpointerleave: () => stage.setInteraction({ listed: undefined }),
      };
      return h(
        'button',
        { class: 'item', type: 'button', title: label, onclick, ...pointing },
        swatch(color),
        h('span', {}, label),
        h('span', { class: 'muted' }, `(${formatNumber(nodes.length)})`),
      );
    });
    const ramp =
      scale.ramp &&
      h(
        'div',
        { class: 'ramp' },
        formatNumber(scale.ramp.low),
        swatch(`linear-gradient(to right, ${scale.ramp.colors.join()})`),
        formatNumber(scale.ramp.high),
      );
    refill(element, h('h2', {}, stage.display.colorBy), ramp, ...entries);
  });
  return element;
}
