// A document with what is kept beside the whole network's drawing. docs/documents.md describes it.
import { documentOf, openDocument } from '../diagram/model/document.js';
import { orFree, type Model } from '../diagram/model/model.js';
import type { SavedDiagram } from '../diagram/types.js';
import { openFoci, savedFocus } from './focus/stored.js';
import { viewOf, type Picture } from './picture.js';
import { repinned } from './scope/pins.js';
import {
  changeDisplay,
  mappingsOf,
  newsIn,
  PLAIN_DISPLAY,
  savedDisplay,
  versionOf,
  withWritingOf,
} from './settings/display.js';
import { checkedSelection, checkedViews } from './views/saved-view.js';

export function documentWith(model: Model, extras: Record<string, unknown>, drawing?: object): SavedDiagram {
  const document: SavedDiagram = { ...documentOf(model, drawing), ...extras };
  const display = changeDisplay(PLAIN_DISPLAY, extras.display);
  if (display.notes.length > 0)
    document.display = { ...display, notes: display.notes.map((note) => repinned(model.network, note)) };
  return withVersion(document);
}

/** The version is the lowest whose readers would show all of it. */
export function withVersion(document: SavedDiagram): SavedDiagram {
  const display = changeDisplay(PLAIN_DISPLAY, document.display);
  const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  const isNew = [document.focus, document.views, document.selection].some(isSet);
  const foci = (document.focus ?? []) as Record<string, unknown>[];
  const views = checkedViews(document.views);
  // Readers of version 3 would show a view in the colours of the one before it.
  const hasMappings = views.some((view) => Object.keys(newsIn(mappingsOf(view.display), display)).length > 0);
  const followsChains = [...foci, ...views.flatMap(({ focus }) => focus ?? [])].some(
    ({ way, inOrder }) => way ?? inOrder,
  );
  const hasDates = [checkedSelection(document.selection), ...views.map(({ selection }) => selection)].some(
    (each) => each?.kind === 'path' && (each.inOrder || each.nodes[0] === each.nodes.at(-1)),
  );
  const displays = [display, ...[...foci, ...views].map((each) => savedDisplay(each.display))];
  const versions = [
    document.version,
    ...displays.map(versionOf),
    isNew ? 3 : 1,
    hasMappings || followsChains || hasDates ? 4 : 1,
  ];
  return { ...document, version: Math.max(...versions) };
}

/** The document of a trail. `drawing` is as for `documentOf`. */
export function trailDocument(
  [{ model, display, view }, ...below]: Picture[],
  extras: Record<string, unknown>,
  drawing?: object,
): SavedDiagram {
  const focus = below.length > 0 && { focus: below.map(savedFocus) };
  return documentWith(model, { display, view: view ?? null, ...focus, ...extras }, drawing);
}

/** The trail that a document holds. The caller frees its models. */
export async function openTrail(document: SavedDiagram): Promise<Picture[]> {
  const model = await openDocument(document);
  const foci = await orFree([{ model }], () => openFoci(model, document));
  const display = savedDisplay(document.display);
  // A note that was stored only in a focus would be lost on leaving it.
  const notes = foci.reduce((all, each) => withWritingOf(all, each.display), display).notes;
  const isSameNotes = notes.length === display.notes.length;
  return [
    { model, display: isSameNotes ? display : { ...display, notes }, view: viewOf(document.view) },
    ...foci,
  ];
}
