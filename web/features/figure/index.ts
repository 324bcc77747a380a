import { KEY_HEADING, readingKeyOf, SAMPLE_SIZE } from '../../render/keys/reading-key.js';
import type { KeyEntry } from '../../render/keys/samples.js';
import { SvgLayer } from '../../render/pens/svg-layer.js';
import { themeColors, type Theme } from '../../render/theme.js';
import { showKey } from '../../ui/actions.js';
import { h, refill } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';
import { iconButton } from '../../ui/widgets.js';
import css from './figure.css';
import { Words } from './words.js';

function entryOf({ term, meaning, draw }: KeyEntry, theme: Theme): HTMLElement {
  const sample = h('span', { 'aria-hidden': true });
  const middle = { x: SAMPLE_SIZE / 2, y: SAMPLE_SIZE / 2 };
  new SvgLayer(sample, 'sample').paint(theme, (pen) => draw(pen, middle, theme));
  return h('li', {}, sample, h('p', {}, h('strong', {}, term), ' ', h('span', { class: 'muted' }, meaning)));
}

/** Keeps the card "How to read this" beside the picture. Gives the function that fills it. */
function addKey(host: Host): () => void {
  const { stage } = host;
  const { slots } = host;
  const list = h('ul');
  const close = iconButton('close', 'Hide the key', () => {
    showKey(host, false);
    stage.surface.focus({ preventScroll: true });
  });
  const head = h('div', { class: 'heading' }, h('h2', {}, KEY_HEADING), close);
  const properties = {
    class: 'reading-key card',
    hidden: true,
    role: 'group',
    'aria-label': KEY_HEADING,
    tabindex: 0,
  };
  const element = slots.side.appendChild(h('div', properties, head, list));
  // The samples take their colours from the style sheet, and so follow a change of theme.
  const theme = { ...stage.theme, ...themeColors((name) => `var(--${name})`) };
  let shown = '';
  return () => {
    const entries = stage.encoding && host.store.display.showKey ? readingKeyOf(stage.encoding) : [];
    const content = JSON.stringify(entries);
    if (content === shown) return;
    shown = content;
    element.hidden = entries.length === 0;
    refill(list, ...entries.map((entry) => entryOf(entry, theme)));
  };
}

/** The title, the source line and the key "How to read this". */
export const figure: Mount = (host) => {
  host.addStyles(css);
  const [fillKey, words] = [addKey(host), new Words(host)];
  return {
    update(change) {
      if (change.has('display', 'scene')) fillKey();
      words.update(change);
    },
    destroy: () => words.destroy(),
    commands: { editTitle: () => words.edit('title') },
  };
};
