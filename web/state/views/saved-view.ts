// A document's `selection` and `views`. What is damaged is left out, as the picture can do without it.
import { checkedOrder, type TimeOrder } from '../../diagram/columns/transfers.js';
import type { Box } from '../../diagram/geometry.js';
import { isRecord, toRecord } from '../../formats/shared/values.js';
import { changeDisplay, filtersOf, mappingsOf, PLAIN_DISPLAY } from '../settings/display.js';
import type { Display } from '../settings/settings.js';

/** A part of the drawing, and where some of its nodes stood, which tells whether the drawing is still the same. */
export interface SavedCamera {
  box: Box;
  anchors: [id: string, x: number, y: number][];
}

/** A selection by ids, so that it outlasts new numbers of nodes and clusters. */
export interface SavedSelection extends TimeOrder {
  kind: 'nodes' | 'edge' | 'cluster' | 'path';
  /** The nodes; an edge's ends; a cluster's members; a path's nodes in order. */
  nodes: string[];
  /** Whether the links beside an edge are meant too. Left out, those that lie on it are. */
  bundle?: boolean;
  /** Only the direction from the first end to the second is meant. */
  directed?: boolean;
  /** For a path in the order of time: each step's time and weight, which tell its edge. */
  steps?: { time: number; weight: number }[];
}

/** An entry of a document's `views`. docs/documents.md describes it. */
export interface SavedView {
  name: string;
  caption: string;
  /** Without one, all is fitted. */
  camera?: SavedCamera;
  selection?: SavedSelection;
  /** The whole network's filters, colours and sizes. One from before version 4 has only the filters. */
  display: Partial<Display>;
  /** As a document's `focus`. The drawings in it hold only for a network with this `fingerprint`. */
  focus?: Record<string, unknown>[];
  fingerprint?: number;
}

/** The stepper lays every caption out, and nobody steps through more. */
export const MAX_VIEWS = 100;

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
    display: { ...filtersOf(changeDisplay(PLAIN_DISPLAY, display)), ...mappingsOf(toRecord(display)) },
    focus: Array.isArray(focus) && focus.length > 0 && focus.every(isRecord) ? focus : undefined,
    fingerprint: typeof fingerprint === 'number' ? fingerprint : undefined,
  }));
}

const KINDS = ['nodes', 'edge', 'cluster', 'path'] as const;

export function checkedSelection(given: unknown): SavedSelection | undefined {
  if (!isRecord(given) || !Array.isArray(given.nodes)) return undefined;
  const kind = KINDS.find((each) => each === given.kind) ?? 'nodes';
  const nodes = given.nodes.filter((id) => typeof id === 'string' || typeof id === 'number').map(String);
  const bundle = typeof given.bundle === 'boolean' ? given.bundle : undefined;
  const steps = Array.isArray(given.steps) && {
    steps: given.steps
      .map(toRecord)
      .map(({ time, weight }) => ({ time: Number(time), weight: Number(weight) })),
  };
  return {
    kind,
    nodes,
    bundle,
    directed: given.directed === true || undefined,
    ...checkedOrder(given),
    ...steps,
  };
}
