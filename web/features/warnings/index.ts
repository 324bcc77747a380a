import { counted } from '../../numbers.js';
import { h, refill } from '../../ui/dom.js';
import type { Mount } from '../../ui/feature.js';
import { icon } from '../../ui/icons.js';
import { popover } from '../../ui/widgets.js';

/** What the reader skipped, added or guessed. It stays in the toolbar for as long as the network is open. */
export const warnings: Mount = (host) => {
  const all = (): string[] => host.store.model?.network.graph.warnings ?? [];
  const trigger = h('button', { class: 'tool', type: 'button' });
  const element = popover(trigger, 'Warnings', (sheet) => {
    refill(
      sheet,
      h('h2', {}, 'Warnings from reading this network'),
      h('ul', {}, ...all().map((warning) => h('li', {}, warning))),
    );
    sheet.tabIndex = 0;
  });
  element.classList.add('warnings');
  host.slots.view.append(element);
  const label = (): void => {
    const text = counted(all().length, 'warning');
    element.hidden = all().length === 0;
    trigger.setAttribute('aria-label', `${text} from reading`);
    refill(trigger, icon('warning'), h('span', { class: 'wide' }, text));
  };
  return { update: ({ has }) => has('network') && label() };
};
