import { formatNumber } from '../../numbers.js';
import { markScaleOf } from '../../render/context.js';
import { legendOf, type LegendEntry, type LegendSection } from '../../render/keys/legend.js';
import { isFaint } from '../../render/theme.js';
import { h, refill } from '../../ui/dom.js';
import type { Host, Mount } from '../../ui/feature.js';
import { LegendEditor } from './editor.js';
import css from './legend.css';

function markOf({ stage: { theme } }: Host, { mark, color, radius }: LegendEntry): HTMLElement {
  const isOutlined = color && isFaint(color, theme);
  const element = h('span', {
    class: `swatch ${mark}${radius ? ' sized' : ''}${isOutlined ? ' faint' : ''}`,
  });
  if (color) element.style.background = color;
  if (radius) element.style.setProperty('--radius', `${radius}px`);
  return element;
}

/** Pointing at an entry for nodes highlights them, and a click selects them. */
function entryOf(host: Host, entry: LegendEntry): HTMLElement {
  const { store } = host;
  const { key, label, count, nodes } = entry;
  const properties = { class: 'item', title: label, 'data-key': key };
  const parts = [
    markOf(host, entry),
    h('span', {}, label),
    count !== undefined && h('span', { class: 'muted' }, `(${formatNumber(count)})`),
  ];
  if (!nodes?.length) return h('div', properties, ...parts);
  const handlers = {
    onclick: () => {
      const { selection } = store.interaction;
      const isSelected = selection?.kind === 'nodes' && String(selection.nodes) === String(nodes);
      store.setInteraction({ selection: isSelected ? undefined : { kind: 'nodes', nodes } });
    },
    onpointerenter: () => store.setInteraction({ listed: nodes }),
    onpointerleave: () => store.setInteraction({ listed: undefined }),
  };
  return h('button', { ...properties, type: 'button', ...handlers }, ...parts);
}

function rampOf({ colors, ticks }: NonNullable<LegendSection['ramp']>): HTMLElement {
  const bar = h('div', { class: 'bar' });
  bar.style.background = `linear-gradient(to right, ${colors[0]}, ${colors.join()})`;
  return h('div', { class: 'ramp' }, bar, ...ticks.map((tick) => h('span', {}, tick)));
}

const sectionOf = (host: Host, { key, heading, ramp, entries, notes }: LegendSection): HTMLElement =>
  h(
    'div',
    { 'data-section': key },
    heading && h('h2', {}, heading),
    ramp && rampOf(ramp),
    ...entries.map((entry) => entryOf(host, entry)),
    ...notes.map((note) => h('p', { class: 'muted' }, note)),
  );

/** The card that explains the mappings. Its button, or a double click on a text, opens it for editing. */
export const legend: Mount = (host) => {
  host.addStyles(css);
  // It may scroll, and may hold no button.
  const properties = {
    class: 'legend card',
    role: 'group',
    'aria-label': 'Legend',
    tabindex: 0,
    hidden: true,
  };
  const element = host.slots.side.appendChild(h('div', properties));
  let shown = '';
  let editor: LegendEditor | undefined;
  const edit = (...first: (string | undefined)[]): void => {
    if (editor || !host.store.editable || element.hidden) return;
    host.store.setInteraction({ listed: undefined });
    editor = new LegendEditor(host, element, first, (hadFocus) => {
      [editor, shown] = [undefined, ''];
      fill();
      if (hadFocus) opener.focus();
    });
  };
  const opener = h(
    'button',
    {
      type: 'button',
      class: 'edit',
      'aria-label': 'Edit the legend',
      title: 'Change names and colours',
      onclick: () => edit(),
    },
    'Edit',
  );
  element.addEventListener('dblclick', ({ target }) => {
    const [section, entry] = ['[data-section]', '[data-key]'].map(
      (selector) => (target as Element).closest<HTMLElement>(selector)?.dataset,
    );
    if (!section || !host.store.editable) return;
    // The first of the two clicks selected the row's nodes, which would dim the colours that are to be chosen.
    if (entry) host.store.setInteraction({ selection: undefined });
    edit(section.section, entry?.key);
  });
  function fill(): void {
    if (editor) return editor.update();
    const sections = host.stage.encoding ? legendOf(host.stage.encoding) : [];
    const content = JSON.stringify([sections, host.store.isReadOnly]);
    if (content === shown) return;
    shown = content;
    // An entry that is replaced never hears that the pointer has left it.
    if (element.matches(':hover')) host.store.setInteraction({ listed: undefined });
    element.hidden = sections.length === 0;
    refill(element, ...sections.map((section) => sectionOf(host, section)), !host.store.isReadOnly && opener);
  }
  return {
    update({ has }) {
      if (has('open', 'focus')) editor?.close({ writes: false });
      if (has('display', 'scene', 'mode')) fill();
      const { encoding, viewport } = host.stage;
      if (encoding?.sizes && has('camera', 'display'))
        element.style.setProperty(
          '--mark-scale',
          markScaleOf(encoding.scene.unit * viewport.camera.k).toFixed(2),
        );
    },
  };
};
