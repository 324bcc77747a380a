// The pictures of a view's focus. They are kept as they were drawn, and are made anew if the network has changed.
import { orFree } from '../../diagram/model/model.js';
import type { Network } from '../../diagram/network/network.js';
import { cut } from '../focus/cut.js';
import { checkedFocus } from '../focus/extent.js';
import { openFoci, savedFocus } from '../focus/stored.js';
import type { Picture } from '../picture.js';
import {
  changeDisplay,
  filtersOf,
  mappingsOf,
  withoutWritingOf,
  withWritingOf,
} from '../settings/display.js';
import type { Tasks, Work } from '../tasks.js';
import type { SavedView } from './saved-view.js';

/** FNV-1a of all that a focus's indices depend on: the order of the nodes, and each edge's ends. */
export function fingerprintOf({ graph, ends }: Network): number {
  let hash = 0x811c9dc5;
  const add = (value: number): unknown => (hash = Math.imul(hash ^ value, 0x01000193));
  for (const { id } of graph.nodes) for (const char of `${id}\n`) add(char.codePointAt(0) ?? 0);
  ends.sources.forEach(add);
  ends.targets.forEach(add);
  return hash >>> 0;
}

async function asDrawn(whole: Picture, { focus }: SavedView): Promise<Picture[]> {
  const opened = await openFoci(whole.model, { format: 'chordlink', version: 3, focus });
  return opened.map(({ model, display }) => ({ model, display: withWritingOf(whole.display, display) }));
}

/** The foci of a trail as a view holds them. What is written in all its pictures is not theirs, and may change. */
export const viewFoci = ([whole, ...below]: Picture[]): SavedView['focus'] =>
  below.map((picture) =>
    savedFocus({ ...picture, display: withoutWritingOf(whole.display, picture.display) }),
  );

/** The pictures below `whole`, which has the view's filters. The caller frees them. */
export async function picturesOf(
  view: SavedView,
  whole: Picture,
  tasks: Tasks,
  work: Work,
): Promise<Picture[]> {
  const fits = view.fingerprint === fingerprintOf(whole.model.network);
  const drawn = fits ? await asDrawn(whole, view).catch(() => undefined) : undefined;
  const pictures = drawn ?? [];
  return orFree(pictures, async () => {
    for (const entry of drawn ? [] : (view.focus ?? [])) {
      const picture = await cut(checkedFocus(entry), [whole, ...pictures], tasks, work);
      if (!picture) break;
      const own = changeDisplay(picture.display, entry.display);
      pictures.push({
        model: picture.model,
        display: { ...picture.display, ...filtersOf(own), ...mappingsOf(own) },
      });
    }
    work.signal.throwIfAborted();
    return pictures;
  });
}
