import type { Stage } from '../../interact/stage.js';
import { formatNumber } from '../../numbers.js';
import { markScaleOf } from '../../render/context.js';
import { isFaint } from '../../render/encoding/contrast.js';
import { legendOf, type LegendEntry, type LegendSection } from '../../render/keys/legend.js';
import { h, refill } from '../../ui/dom.js';
import type { LegendEditor } from './editor.js';
import { onDemand } from '../../element/on-demand.js';
import type { PanelContext } from '../../ui/feature.js';
import css from './legend.css';

function markOf({ theme }: Stage, { mark, color, radius }: LegendEntry): HTMLElement {
  const isOutlined = color && isFaint(color, theme);
  const element = h('span', {
    class: `swatch ${mark}${radius ? ' sized' : ''}${isOutlined ? ' faint' : ''}`,
  });
  if (color) element.style.background = color;
  if (radius) element.style.setProperty('--radius', `${radius}px`);
  return element;
}

/** Pointing at an entry for nodes highlights them, and a click selects them. */
function entryOf(stage: Stage, entry: LegendEntry): HTMLElement {
  const { key, label, count, nodes } = entry;
  const properties = { class: 'item', title: label, 'data-key': key };
  const parts = [
    markOf(stage, entry),
    h('span', {}, label),
    count !== undefined && h('span', { class: 'muted' }, `(${formatNumber(count)})`),
  ];
  if (!nodes?.length) return h('div', properties, ...parts);
  const handlers = {
    onclick: () => {
      const { selection } = stage.interaction;
      const isSelected = selection?.kind === 'nodes' && String(selection.nodes) === String(nodes);
      stage.setInteraction({ selection: isSelected ? undefined : { kind: 'nodes', nodes } });
    },
    onpointerenter: () => stage.setInteraction({ listed: nodes }),
    onpointerleave: () => stage.setInteraction({ listed: undefined }),
  };
  return h('button', { ...properties, type: 'button', ...handlers }, ...parts);
}

function rampOf({ colors, ticks }: NonNullable<LegendSection['ramp']>): HTMLElement {
  const bar = h('div', { class: 'bar' });
  bar.style.background = `linear-gradient(to right, ${colors[0]}, ${colors.join()})`;
  return h('div', { class: 'ramp' }, bar, ...ticks.map((tick) => h('span', {}, tick)));
}

const sectionOf = (stage: Stage, { key, heading, ramp, entries, notes }: LegendSection): HTMLElement =>
  h(
    'div',
    { 'data-section': key },
    heading && h('h2', {}, heading),
    ramp && rampOf(ramp),
    ...entries.map((entry) => entryOf(stage, entry)),
    ...notes.map((note) => h('p', { class: 'muted' }, note)),
  );

/** Fills the legend, now and whenever it changes. Its button, or a double click on a text, opens it for editing. */
export function keepLegend(context: PanelContext, element: HTMLElement): void {
  const { stage, addStyles } = context;
  addStyles(css);
  // It may scroll, and may hold no button.
  element.tabIndex = 0;
  let shown = '';
  let editor: LegendEditor | undefined;
  const edit = async (...first: (string | undefined)[]): Promise<void> => {
    const code = await onDemand(stage, import('./editor.js'));
    if (!code || editor || !stage.editable || element.hidden) return;
    stage.setInteraction({ listed: undefined });
    editor = new code.LegendEditor(context, element, first, (hadFocus) => {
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
    if (!section || !stage.editable) return;
    // The first of the two clicks selected the row's nodes, which would dim the colours that are to be chosen.
    if (entry) stage.setInteraction({ selection: undefined });
    void edit(section.section, entry?.key);
  });
  function fill(): void {
    if (editor) return editor.update();
    const sections = stage.encoding ? legendOf(stage.encoding) : [];
    const content = JSON.stringify([sections, stage.isReadOnly]);
    if (content === shown) return;
    shown = content;
    // An entry that is replaced never hears that the pointer has left it.
    if (element.matches(':hover')) stage.setInteraction({ listed: undefined });
    element.hidden = sections.length === 0;
    refill(element, ...sections.map((section) => sectionOf(stage, section)), !stage.isReadOnly && opener);
  }
  stage.watch(['display', 'scene', 'mode'], fill);
  stage.watch(['camera', 'display'], () => {
    const { encoding, viewport } = stage;
    if (encoding?.sizes)
      element.style.setProperty(
        '--mark-scale',
        markScaleOf(encoding.scene.unit * viewport.camera.k).toFixed(2),
      );
  });
}
