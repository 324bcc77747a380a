import type { Model } from '../diagram/model/model.js';
import { textOf } from '../diagram/network/network.js';
import type { Attributes } from '../graph.js';
import { formatNumber } from '../numbers.js';
import type { Encoding } from '../render/encoding.js';
import { legendNameOf, type LegendName } from '../state/settings/values.js';
import type { Store } from '../state/store.js';
import { goToNode } from './actions.js';
import { h, swatch } from './dom.js';
import { NARROW_WIDTH, type Host } from './feature.js';
import { button, field } from './widgets.js';

const ITEMS_AT_A_TIME = 100;
/** On a phone a list comes before other things, which a long first page would push out of reach. */
const FIRST_ITEMS_IF_NARROW = 12;
/** In characters. A longer note would leave too little of the name, and goes under it. */
const LONG_NOTE = 18;
const LONGEST_VALUE = 2000;

/** What the details panel shows of a selection. */
export interface Details {
  title: string;
  color?: string;
  body: (HTMLElement | false | undefined)[];
  /** How many parts of the body follow the other features' buttons. By default one, which is a long list. */
  partsAfter?: number;
}

export function facts(
  entries: [string, string | HTMLElement | false | undefined][],
): HTMLElement | undefined {
  const rows = entries.flatMap(([name, value]) => (value ? [h('dt', {}, name), h('dd', {}, value)] : []));
  return rows.length > 0 ? h('dl', {}, ...rows) : undefined;
}

/** In the legend's words, where the user has given it any. */
export function attributeFacts(attributes: Attributes = {}, names: LegendName[] = []): [string, string][] {
  return Object.entries(attributes).map(([by, value]) => [
    legendNameOf(names, by) || by,
    legendNameOf(names, by, textOf(value)) || textOf(value).slice(0, LONGEST_VALUE),
  ]);
}

interface Entry {
  name: string;
  color?: string;
  note?: string;
  /** Shown when the pointer rests on it. */
  title?: string;
  /** What stands out in the picture while the pointer is on the entry. */
  nodes: number[];
  onclick: () => void;
}

/** A list of buttons. A long one comes a page at a time. */
export function pagedList(
  { store, stage }: Host,
  heading: string,
  items: number[],
  entryOf: (item: number, index: number) => Entry,
  firstPage = stage.viewport.camera.width < NARROW_WIDTH ? FIRST_ITEMS_IF_NARROW : ITEMS_AT_A_TIME,
): HTMLElement {
  const list = h('div', {}, h('h3', {}, heading));
  const onpointerleave = (): void => store.setInteraction({ listed: undefined });
  const addPage = (from: number): HTMLElement[] => {
    // The button would take the room of a last item.
    const to = from > 0 ? from + ITEMS_AT_A_TIME : firstPage + Number(items.length === firstPage + 1);
    const buttons = items.slice(from, to).map((item, index) => {
      const { name, color, note, title, nodes, onclick } = entryOf(item, from + index);
      const onpointerenter = (): void => store.setInteraction({ listed: nodes });
      return h(
        'button',
        {
          class: Number(note?.length) > LONG_NOTE ? 'item long' : 'item',
          type: 'button',
          title,
          onpointerenter,
          onpointerleave,
          onclick,
        },
        swatch(color),
        h('span', {}, name),
        h('span', { class: 'muted' }, note),
      );
    });
    list.append(...buttons);
    const left = items.length - to;
    const more = button(`Show more (${formatNumber(left)} left)`, () => {
      addPage(to)[0].focus();
      more.remove();
    });
    if (left > 0) list.append(more);
    return buttons;
  };
  addPage(0);
  return list;
}

/** Nodes as buttons that lead to them. */
export function nodeList(
  host: Host,
  encoding: Encoding,
  heading: string,
  nodes: number[],
  noteOf?: (index: number) => string,
  titleOf?: (index: number) => string,
  firstPage?: number,
): HTMLElement {
  return pagedList(
    host,
    heading,
    nodes,
    (node, index) => ({
      name: encoding.scope.labelOf(node),
      color:
        encoding.scene.homeOf(node)?.interior.view === 'chord'
          ? encoding.arcColor(node, host.stage.theme)
          : (encoding.scale?.colors[node] ?? encoding.hueOf(node) ?? host.stage.theme.node),
      note: noteOf?.(index),
      title: titleOf?.(index),
      nodes: [node],
      onclick: () => goToNode(host, node, { flies: false }),
    }),
    firstPage,
  );
}

/** The field for a cluster's or a region's name. Leaving it commits in the middle of a click elsewhere, so the edit waits. */
export function nameField(
  store: Store,
  value: string | undefined,
  placeholder: string,
  rename: (model: Model, name: string) => unknown,
): HTMLElement | undefined {
  const onchange = (): unknown => setTimeout(() => store.edit((model) => rename(model, input.value)));
  const input: HTMLInputElement = h('input', { type: 'text', value, placeholder, onchange });
  return store.editable && field('Name', input);
}
