type Child = Node | string | false | undefined | null;
type Property = string | number | boolean | undefined | ((event: never) => unknown);

/** Makes an element. Properties named `on…` are listeners, the rest are attributes, and strings are always text. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Record<string, Property> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== undefined && (value !== false || name.startsWith('aria-')))
      element.setAttribute(name, value === true && !name.startsWith('aria-') ? '' : String(value));
  }
  element.append(...present(children));
  return element;
}

const present = (children: Child[]): (Node | string)[] =>
  children.filter((child): child is Node | string => Boolean(child));

/** Replaces an element's children, and gives the focus back to the control that stands where the focused one did. */
export function refill(parent: HTMLElement, ...children: Child[]): void {
  const controls = (): HTMLElement[] => [...parent.querySelectorAll<HTMLElement>('button, input, select')];
  const focused = controls().indexOf((parent.getRootNode() as ShadowRoot).activeElement as HTMLElement);
  parent.replaceChildren(...present(children));
  if (focused >= 0) (controls()[focused] ?? controls()[0])?.focus({ preventScroll: true });
}

export function swatch(color: string | undefined): HTMLElement | undefined {
  if (!color) return undefined;
  const element = h('span', { class: 'swatch' });
  element.style.background = color;
  return element;
}

/** Whether the main pointer is a finger. */
export const usesTouch = (): boolean => matchMedia('(pointer: coarse)').matches;

/** A browser may read a download's address some time after the click. */
const REVOKE_AFTER_MS = 60_000;

export function downloadFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}
