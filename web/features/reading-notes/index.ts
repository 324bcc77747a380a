import { counted } from '../../numbers.js';
import { h, refill } from '../../ui/dom.js';
import type { Mount } from '../../ui/feature.js';
import { icon } from '../../ui/icons.js';
import { popover } from '../../ui/widgets.js';

/** What the reader skipped, added or guessed. It stays in the toolbar for as long as the network is open. */
export const readingNotes: Mount = (host) => {
  const notes = (): string[] => host.store.model?.network.graph.warnings ?? [];
  const trigger = h('button', { class: 'tool', type: 'button' });
  const element = popover(trigger, 'Notes on reading', (sheet) => {
    refill(
      sheet,
      h('h2', {}, 'Notes on reading this network'),
      h('ul', {}, ...notes().map((note) => h('li', {}, note))),
    );
    sheet.tabIndex = 0;
  });
  element.classList.add('notes');
  host.slots.view.append(element);
  const label = (): void => {
    const text = counted(notes().length, 'note');
    element.hidden = notes().length === 0;
    trigger.setAttribute('aria-label', `${text} on reading`);
    refill(trigger, icon('note'), h('span', { class: 'wide' }, text));
  };
  return { update: ({ has }) => has('network') && label() };
};
