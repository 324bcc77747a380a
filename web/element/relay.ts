import { isSame } from '../formats/shared/values.js';
import { EVERYTHING, type Change } from '../state/change.js';
import { pickedOf, type Picked } from '../state/interaction/picked.js';
import type { Feature, Host } from '../ui/feature.js';
import type { ChordLinkEventMap } from './types.js';

export type Emit = <Type extends keyof ChordLinkEventMap>(
  type: Type,
  detail: ChordLinkEventMap[Type]['detail'],
) => void;

/**
 * Turns changes into the element's events. They wait for a microtask, so that a listener sees a finished state, may
 * edit it, and hears nothing of what was changed and changed back on the way.
 */
export function relay({ store, views }: Pick<Host, 'store' | 'views'>, emit: Emit): Feature {
  const nothing = JSON.stringify(pickedOf(undefined, undefined));
  const told = { hover: nothing, selection: nothing, display: store.display };
  let untold: Change[] = [];

  const news = (topic: 'hover' | 'selection'): Picked | undefined => {
    const picked = pickedOf(store.scope, store.interaction[topic]);
    const before = told[topic];
    told[topic] = JSON.stringify(picked);
    return before === told[topic] ? undefined : picked;
  };
  const flush = (): void => {
    const [changes, before, { model, display }] = [untold, told.display, store];
    const has: Change['has'] = (...topics) => changes.some((change) => change.has(...topics));
    [untold, told.display] = [[], display];
    if (model && has('open', 'data')) emit('chordlink-change', { cause: 'open' });
    else if (model) {
      if (has('focus', 'scene')) emit('chordlink-change', { cause: has('focus') ? 'focus' : 'edit' });
      // Compared by value, or a host that sets `display` on each change would loop.
      if (!isSame(display, before)) emit('chordlink-change', { cause: 'display' });
    }
    const selection = news('selection');
    if (selection) emit('chordlink-select', selection);
    const hover = news('hover');
    if (hover) emit('chordlink-hover', hover);
  };

  return {
    update(change) {
      if (change.isQuiet) news('selection');
      if (change.view?.isNews) {
        const { index, list } = views;
        const { name, caption } = list[index];
        queueMicrotask(() => emit('chordlink-view', { index, name, caption }));
      }
      const isEvent = change !== EVERYTHING && change.has('hover', 'selection', 'scene', 'display');
      if (isEvent && untold.push(change) === 1) queueMicrotask(flush);
    },
  };
}
