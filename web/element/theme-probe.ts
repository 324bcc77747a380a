import { DEFAULT_FONT_SIZE, THEME_COLORS, themeColors, type Theme } from '../render/theme.js';
import { h } from '../ui/dom.js';

/**
 * Resolves the CSS custom properties for painters, which cannot use them. Each probe has a tiny transition,
 * so a change from any cause (a host's class, a media query) announces itself.
 */
export class ThemeProbe {
  readonly element = h(
    'div',
    { class: 'probe', 'aria-hidden': true },
    ...THEME_COLORS.map((name) => h('i', { class: name })),
  );

  /** First tells the viewer, its parent, whether the page's `color-scheme` is dark. `light-dark()` would need Safari 17.5. */
  read(): Theme {
    // The probe has the system's text colour, which is light on dark.
    const [red] = getComputedStyle(this.element).color.match(/\d+/) ?? [];
    this.element.parentElement?.classList.toggle('dark', Number(red) > 127);
    for (const transition of this.element.getAnimations({ subtree: true })) transition.finish();
    const { fontFamily, fontSize } = getComputedStyle(this.element);
    const colors = themeColors(
      (name) => getComputedStyle(this.element.children[THEME_COLORS.indexOf(name)]).color,
    );
    return {
      ...colors,
      fontFamily: fontFamily || 'sans-serif',
      fontSize: parseFloat(fontSize) || DEFAULT_FONT_SIZE,
    };
  }
}
