import { rgb } from 'd3-color';
import { interpolateRgb } from 'd3-interpolate';

/** The default of each colour, on light and on dark. The element's style sheet is made from these. */
export const DEFAULT_COLORS = {
  background: ['#fff', '#14161b'],
  text: ['#1f2430', '#e6e8ee'],
  muted: ['#5d6575', '#9ca4b4'],
  node: ['#5b6577', '#a4adbe'],
  link: ['#adb4c1', '#505868'],
  disc: ['#f5f6f9', '#1d2027'],
  accent: ['#2457d6', '#7ea6ff'],
  negative: ['#c93a2e', '#ff8b7b'],
} as const;

type ColorName = keyof typeof DEFAULT_COLORS;

export const THEME_COLORS = Object.keys(DEFAULT_COLORS) as ColorName[];
export const DEFAULT_FONT_SIZE = 11;

/** Resolved CSS values, which a canvas and an exported file can use as they are. */
export type Theme = Record<ColorName, string> & { fontFamily: string; fontSize: number };

export const themeColors = (colorOf: (name: ColorName) => string): Record<ColorName, string> =>
  Object.fromEntries(THEME_COLORS.map((name) => [name, colorOf(name)])) as Record<ColorName, string>;

const THEMES = ['light', 'dark'];

/** The default colours on light or on dark. */
export function colorsOfTheme(name: string): ReturnType<typeof themeColors> {
  if (!THEMES.includes(name)) throw new Error(`"${name}" is not a theme. Use one of: ${THEMES.join(', ')}.`);
  return themeColors((color) => DEFAULT_COLORS[color][THEMES.indexOf(name)]);
}

export const isDark = ({ background, text }: Theme): boolean => rgb(background).g < rgb(text).g;

export const blend = (from: string, to: string, share: number): string => interpolateRgb(from, to)(share);

/** Out of 255. The palette's and the ramp's colours are all further than this from both default backgrounds. */
const LEAST_DIFFERENCE = 60;

/** Whether a mark would be lost against the background, as a file's white is on light and its black on dark. */
export function isFaint(color: string, { background }: Theme): boolean {
  const [a, b] = [rgb(color), rgb(background)];
  return Math.hypot(a.r - b.r, a.g - b.g, a.b - b.b) < LEAST_DIFFERENCE;
}
