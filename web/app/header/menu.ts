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

/** The header's icons: strokes on a 20 by 20 grid. */
export const ICONS = {
  open: 'M2.5 14.5v-9a1.5 1.5 0 0 1 1.5-1.5h3.5l2 2H16a1.5 1.5 0 0 1 1.5 1.5v7A1.5 1.5 0 0 1 16 16H4a1.5 1.5 0 0 1-1.5-1.5z',
  save: 'M3.5 5A1.5 1.5 0 0 1 5 3.5h8.5l3 3V15a1.5 1.5 0 0 1-1.5 1.5H5A1.5 1.5 0 0 1 3.5 15zM6.5 16.5v-5h7v5M7 3.5V7h5',
  columns:
    'M3 5.5A1.5 1.5 0 0 1 4.5 4h11A1.5 1.5 0 0 1 17 5.5v9a1.5 1.5 0 0 1-1.5 1.5h-11A1.5 1.5 0 0 1 3 14.5zM3 8h14M7.7 4v12M12.3 4v12',
  share:
    'M8.5 11.5a3.2 3.2 0 0 0 4.6 0l2.7-2.7a3.2 3.2 0 0 0-4.6-4.6l-.9.9M11.5 8.5a3.2 3.2 0 0 0-4.6 0l-2.7 2.7a3.2 3.2 0 0 0 4.6 4.6l.9-.9',
  export: 'M10 3v9.5M6.5 9l3.5 3.5L13.5 9M3.5 13v2A1.5 1.5 0 0 0 5 16.5h10a1.5 1.5 0 0 0 1.5-1.5v-2',
  about: 'M2.7 10a7.3 7.3 0 1 0 14.6 0a7.3 7.3 0 1 0-14.6 0M10 9.3v4.2M10 6.5h.01',
};
