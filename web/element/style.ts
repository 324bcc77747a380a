import { DEFAULT_COLORS, DEFAULT_FONT_SIZE, THEME_COLORS } from '../render/theme.js';
import controls from './styles/controls.css';
import frame from './styles/frame.css';
import notices from './styles/notices.css';
import panels from './styles/panels.css';
import viewer from './styles/viewer.css';

/** The picture's colours, which a host may override, and the probes through which painters read them. */
const theme = [
  ...THEME_COLORS.map(
    (name) =>
      ['.viewer', '.viewer.dark']
        .map(
          (scheme, index) => `${scheme}{--${name}:var(--chordlink-${name},${DEFAULT_COLORS[name][index]})}`,
        )
        .join('') + `.probe .${name}{color:var(--${name})}`,
  ),
  `.probe{font-size:var(--chordlink-label-size,${DEFAULT_FONT_SIZE}px)}`,
].join('');

const adopted = new WeakMap<ShadowRoot, string[]>();

/**
 * Gives a shadow root the viewer's styles, any more that are named, and those that a move to another document took
 * away. They are constructed sheets, since a strict content security policy forbids `<style>`.
 */
export function adoptStyles(shadow: ShadowRoot, ...more: string[]): void {
  const texts = [
    ...new Set([...(adopted.get(shadow) ?? [theme + viewer + controls + frame + panels + notices]), ...more]),
  ];
  adopted.set(shadow, texts);
  for (const text of texts.slice(shadow.adoptedStyleSheets.length)) {
    const sheet = new (shadow.ownerDocument.defaultView?.CSSStyleSheet ?? CSSStyleSheet)();
    sheet.replaceSync(text);
    shadow.adoptedStyleSheets = [...shadow.adoptedStyleSheets, sheet];
  }
}
