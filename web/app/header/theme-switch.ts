import { h } from '../../ui/dom.js';
import { strokeIcon } from '../../ui/icons.js';
import type { Page } from '../page.js';
import { withStorage } from '../storage.js';

const MOON = 'M16.5 12A7 7 0 1 1 8 3.5a5.8 5.8 0 0 0 8.5 8.5z';
const KEY = 'chordlink-theme';

/** Switches between light and dark. The page follows the system until then, and again once the two agree. */
export function themeSwitch({ viewer }: Page): HTMLElement {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (viewer.theme === 'auto' ? system.matches : viewer.theme === 'dark');
  const apply = (theme: string | null): void => {
    viewer.theme = theme === 'light' || theme === 'dark' ? theme : 'auto';
    document.documentElement.dataset.theme = viewer.theme;
    button.setAttribute('aria-pressed', String(isDark()));
  };
  const onclick = (): void => {
    apply(isDark() !== system.matches ? 'auto' : isDark() ? 'light' : 'dark');
    withStorage('localStorage', (storage) => storage.setItem(KEY, viewer.theme));
  };
  const button = h(
    'button',
    { class: 'tool switch', type: 'button', 'aria-label': 'Dark theme', title: 'Light or dark', onclick },
    strokeIcon(MOON),
  );
  apply(withStorage('localStorage', (storage) => storage.getItem(KEY)) ?? null);
  system.addEventListener('change', () => apply(viewer.theme));
  return button;
}
