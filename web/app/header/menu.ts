import { h, refill } from '../../ui/dom.js';
import { strokeIcon } from '../../ui/icons.js';
import { popover } from '../../ui/widgets.js';

/** A command, or a heading above some. */
export type Entry = { label: string; notes?: string[]; act: () => unknown } | string;

/** A button of the header. `icon` is path data on a 20 by 20 grid. */
export function headerButton(icon: string, label: string, onclick?: () => unknown): HTMLButtonElement {
  return h(
    'button',
    { class: 'tool', type: 'button', title: label, onclick },
    strokeIcon(icon),
    h('span', { class: 'wide' }, label),
  );
}

export function menu(icon: string, label: string, entries: () => Entry[]): HTMLElement {
  return popover(headerButton(icon, label), label, (sheet, close) => {
    const items = entries().map((entry) => {
      if (typeof entry === 'string') return h('h2', {}, entry);
      const onclick = (): void => {
        close();
        entry.act();
      };
      return h(
        'button',
        { class: 'entry', type: 'button', onclick },
        entry.label,
        ...(entry.notes ?? []).map((note) => h('small', {}, note)),
      );
    });
    refill(sheet, ...items);
  });
}
