import { KEY_HEADING, readingKeyOf, SAMPLE_SIZE, type KeyEntry } from '../../render/keys/reading-key.js';
import { SvgLayer } from '../../render/pens/svg-layer.js';
import { themeColors, type Theme } from '../../render/theme.js';
import { h, refill } from '../../ui/dom.js';
import type { PanelContext } from '../../ui/feature.js';
import { iconButton } from '../../ui/widgets.js';
import { showKey } from '../../ui/key-switch.js';

function entryOf({ term, meaning, draw }: KeyEntry, theme: Theme): HTMLElement {
  const sample = h('span', { 'aria-hidden': true });
  const middle = { x: SAMPLE_SIZE / 2, y: SAMPLE_SIZE / 2 };
  new SvgLayer(sample, 'sample').paint(theme, (pen) => draw(pen, middle, theme));
  return h('li', {}, sample, h('p', {}, h('strong', {}, term), ' ', h('span', { class: 'muted' }, meaning)));
}

/** Keeps the card "How to read this" beside the picture. */
export function addKey({ stage, slots }: PanelContext): void {
  const list = h('ul');
  const close = iconButton('close', 'Hide the key', () => {
    showKey(stage, false);
    stage.surface.focus({ preventScroll: true });
  });
  const head = h('div', { class: 'heading' }, h('h2', {}, KEY_HEADING), close);
  const properties = { class: 'reading-key card', role: 'group', 'aria-label': KEY_HEADING, tabindex: 0 };
  const element = slots.side.appendChild(h('div', properties, head, list));
  // The samples take their colours from the style sheet, and so follow a change of theme.
  const theme = { ...stage.theme, ...themeColors((name) => `var(--${name})`) };
  let shown = '';
  stage.watch(['display', 'scene'], () => {
    const entries = stage.encoding && stage.display.showKey ? readingKeyOf(stage.encoding) : [];
    const content = JSON.stringify(entries);
    if (content === shown) return;
    shown = content;
    element.hidden = entries.length === 0;
    refill(list, ...entries.map((entry) => entryOf(entry, theme)));
  });
}
