import { h } from '../../ui/dom.js';

/** The keys of the folds that are open. Each change builds the panel again, and must not close them. */
export type Unfolded = Set<string>;

/** A part that is closed at first, and is only made when it opens. */
export function fold(title: string, key: string, unfolded: Unfolded, make: () => HTMLElement): HTMLElement {
  const open = unfolded.has(key);
  const ontoggle = (): void => {
    if (!element.isConnected) return;
    if (element.open) unfolded.add(key);
    else unfolded.delete(key);
    if (element.open && element.children.length === 1) element.append(make());
  };
  const element: HTMLDetailsElement = h(
    'details',
    { open, ontoggle },
    h('summary', {}, title),
    open && make(),
  );
  return element;
}
