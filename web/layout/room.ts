import type { Extents } from './pack.js';
import { MOST_OPEN_MEMBERS, type Group } from './types.js';

/** The window that a first screen is planned for, and the share of it that marks and labels can fill. */
const WINDOW_AREA = 1380 * 780;
const FILL = 0.56;
const LEAST_FILL = 0.32;
const CHARACTER_WIDTH = 6;
const LINE_HEIGHT = 13;
export const USUAL_LABEL_LENGTH = 8;
const LONGEST_LABEL = 22;
/** Discs shrink for the sake of labels down to this zoom, and grow up to that. */
const LEAST_ZOOM = 0.62;
const MOST_ZOOM = 1.5;
/** Where the labels cannot all fit the first screen, they get the room that they need at this zoom. */
const READING_ZOOM = 2.5;

/** The radius of a cluster's disc. One that may be opened gets the room for that. */
export function discRadius(memberCount: number): number {
  if (memberCount > MOST_OPEN_MEMBERS) return Math.round(11 * Math.sqrt(memberCount) + 74);
  return Math.round(16 * Math.sqrt(memberCount) + 13);
}

/** A body's own radius, and the pixels that its labels add beside it and above it. */
export interface Need {
  radius: number;
  beside: number;
  above: number;
}

const labelWidth = (characters: number) => CHARACTER_WIDTH * Math.min(LONGEST_LABEL, characters);

export function nodeNeed(characters: number): Need {
  return { radius: 7, beside: 0.6 * labelWidth(characters) + 4, above: LINE_HEIGHT };
}

/** The more members, the more labels at the top and bottom must stand radially. */
export function clusterNeed({ members, view }: Group, characters: (node: number) => number): Need {
  const radius = discRadius(members.length);
  if (view === 'collapsed') return { radius, beside: LINE_HEIGHT, above: LINE_HEIGHT };
  const width = members.reduce((sum, node) => sum + labelWidth(characters(node)), 0) / members.length;
  const radial = view === 'matrix' ? 0 : Math.min(0.85, Math.max(0, (members.length - 4) / 10));
  return { radius, beside: width + 8, above: LINE_HEIGHT + 6 + radial * Math.max(0, width - LINE_HEIGHT) };
}

function screenArea(needs: Need[], zoom: number): number {
  return needs.reduce(
    (sum, { radius, beside, above }) => sum + Math.PI * (radius * zoom + beside) * (radius * zoom + above),
    0,
  );
}

export interface Room extends Extents {
  /** The share of a component's box that its bodies should take. */
  fill: number;
}

/** Labels keep their size on screen, so their size in the drawing depends on the zoom at which it fits. */
function fitting(needs: Need[]): { unitsPerPixel: number; fill: number } {
  const crowding = screenArea(needs, LEAST_ZOOM) / (FILL * WINDOW_AREA);
  if (crowding > 1) {
    // As labels give up their room, air takes over the job of showing which discs belong together.
    return {
      unitsPerPixel: Math.max(1 / READING_ZOOM, 1 / (LEAST_ZOOM * crowding)),
      fill: Math.max(LEAST_FILL, FILL / crowding),
    };
  }
  let zoom = MOST_ZOOM;
  while (screenArea(needs, zoom) > FILL * WINDOW_AREA) zoom *= 0.98;
  return { unitsPerPixel: 1 / zoom, fill: Math.max(LEAST_FILL, screenArea(needs, zoom) / WINDOW_AREA) };
}

/** The ellipse that each body takes with its labels. */
export function roomFor(needs: Need[]): Room {
  const { unitsPerPixel, fill } = fitting(needs);
  return {
    halfWidths: Float32Array.from(needs, ({ radius, beside }) => radius + beside * unitsPerPixel),
    halfHeights: Float32Array.from(needs, ({ radius, above }) => radius + above * unitsPerPixel),
    fill,
  };
}
