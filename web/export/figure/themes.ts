import { DEFAULT_COLORS, themeColors } from '../../render/theme.js';

const THEMES = ['light', 'dark'];

/** The default colours on light or on dark. */
export function colorsOfTheme(name: string): ReturnType<typeof themeColors> {
  if (!THEMES.includes(name)) throw new Error(`"${name}" is not a theme. Use one of: ${THEMES.join(', ')}.`);
  return themeColors((color) => DEFAULT_COLORS[color][THEMES.indexOf(name)]);
}
