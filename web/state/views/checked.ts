// Reads a document's `selection` and `views`. What is damaged is left out, as the picture can do without it.
import { isRecord } from '../../diagram/model/document.js';
import { changeDisplay, PLAIN_DISPLAY, type Display } from '../settings.js';
import type { SavedSelection } from '../interaction/saved-selection.js';
import type { SavedCamera, SavedView } from './types.js';

/** The stepper lays every caption out, and nobody steps through more. */
export const MAX_VIEWS = 100;

const KINDS = ['nodes', 'edge', 'cluster', 'path'] as const;

/** The settings of a display that decide what is shown. */
export function filtersOf(display: Display): Partial<Display> {
  const { filters, time, minWeight, largestComponent, showZeros, showUnlinked, weightBy } = display;
  return { filters, time, minWeight, largestComponent, showZeros, showUnlinked, weightBy };
}

export function checkedSelection(given: unknown): SavedSelection | undefined {
  if (!isRecord(given) || !Array.isArray(given.nodes)) return undefined;
  const kind = KINDS.find((each) => each === given.kind) ?? 'nodes';
  const nodes = given.nodes.filter((id) => typeof id === 'string' || typeof id === 'number').map(String);
  const bundle = typeof given.bundle === 'boolean' ? given.bundle : undefined;
  return { kind, nodes, bundle, directed: given.directed === true || undefined };
}

function checkedCamera(given: unknown): SavedCamera | undefined {
  if (!isRecord(given) || !isRecord(given.box)) return undefined;
  const { box } = given;
  const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map((side) =>
    typeof side === 'number' ? side : NaN,
  );
  if (![right - left, bottom - top].every((size) => size > 0 && size < Infinity)) return undefined;
  const isAnchor = (each: unknown): each is SavedCamera['anchors'][number] =>
    Array.isArray(each) &&
    typeof each[0] === 'string' &&
    Number.isFinite(each[1]) &&
    Number.isFinite(each[2]);
  const anchors = Array.isArray(given.anchors) ? given.anchors.filter(isAnchor) : [];
  return { box: { left, top, right, bottom }, anchors };
}

export function checkedViews(given: unknown): SavedView[] {
  const entries = Array.isArray(given) ? given.filter(isRecord).slice(0, MAX_VIEWS) : [];
  return entries.map(({ name, caption, camera, selection, display, focus, fingerprint }, index) => ({
    name: typeof name === 'string' && name.trim() ? name : `View ${index + 1}`,
    caption: typeof caption === 'string' ? caption : '',
    camera: checkedCamera(camera),
    selection: checkedSelection(selection),
    display: filtersOf(changeDisplay(PLAIN_DISPLAY, display)),
    focus: Array.isArray(focus) && focus.length > 0 && focus.every(isRecord) ? focus : undefined,
    fingerprint: typeof fingerprint === 'number' ? fingerprint : undefined,
  }));
}
