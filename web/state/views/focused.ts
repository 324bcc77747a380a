// The pictures of a view's focus. They are kept as they were drawn, and are made anew if the network has changed.
import { openFoci } from '../focus/stored.js';
import { checkedFocus } from '../focus/extent.js';
import type { Network } from '../../diagram/network/network.js';
import { changeDisplay, savedDisplay } from '../settings.js';
import { pictureOf, type Picture } from '../focus/cut.js';
import type { Tasks, Work } from '../tasks.js';
import { filtersOf } from './checked.js';
import type { SavedView } from './types.js';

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
  // What heads the whole picture may have been written since.
  const heading = (['title', 'subtitle', 'source'] as const).flatMap((field) =>
    whole.display[field] ? [[field, whole.display[field]]] : [],
  );
  return opened.map(({ model, display }) => ({
    model,
    display: changeDisplay(savedDisplay(display), Object.fromEntries(heading)),
  }));
}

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
  try {
    for (const entry of drawn ? [] : (view.focus ?? [])) {
      const picture = await pictureOf(checkedFocus(entry), [whole, ...pictures], tasks, work);
      if (!picture) break;
      const filters = filtersOf(changeDisplay(picture.display, entry.display));
      pictures.push({ model: picture.model, display: { ...picture.display, ...filters } });
    }
    work.signal.throwIfAborted();
  } catch (error) {
    for (const { model } of pictures) model.dispose();
    throw error;
  }
  return pictures;
}
