// How much of the drawing each body takes with its labels. Labels keep their size on screen, so this finds the
// zoom at which all bodies would fill a usual window, and converts the labels' pixels at that zoom. The numbers
// were chosen by trial, and trade the size of discs against the number of labels that fit the first screen.
import { sum } from 'd3-array';
import type { Extents } from './pack.js';
import type { ChosenCluster } from './types.js';

/** The window that a first screen is planned for, and the share of it that marks and labels can fill. */
const WINDOW_AREA = 1380 * 780;
const FILL = 0.56;
const ROUTED_FILL = 0.58;
const MIN_FILL = 0.32;
/** In pixels, roughly those of the labels' typeface. */
const CHARACTER_WIDTH = 6;
const LINE_HEIGHT = 13;
export const USUAL_LABEL_LENGTH = 8;
const MAX_LABEL_LENGTH = 22;
/** In pixels from a rim: to the edge of its lanes, from there to its bundles, and to beyond its leaves' dots. */
const LANES = 9;
const TURN = 16;
const FAN = 44;
/** Discs shrink for the sake of labels down to this zoom, and grow up to that. */
const MIN_ZOOM = 0.62;
const MIN_ROUTED_ZOOM = 0.45;
const MAX_ZOOM = 1.5;
/** Where the labels cannot all fit the first screen, they get the space that they need at this zoom. */
const READING_ZOOM = 2.5;

/** The radius of a cluster's disc. One that may be opened is large enough for that. */
export function discRadius(memberCount: number, maxOpenMembers: number): number {
  if (memberCount > maxOpenMembers) return Math.round(11 * Math.sqrt(memberCount) + 74);
  return Math.round(16 * Math.sqrt(memberCount) + 13);
}

/** A body's own radius, and the pixels that its labels add beside it and above it. */
export interface Footprint {
  radius: number;
  beside: number;
  above: number;
  /** Those of the pixels that nothing else may enter. */
  margin?: number;
}

const labelWidth = (characters: number) => CHARACTER_WIDTH * Math.min(MAX_LABEL_LENGTH, characters);

export function nodeFootprint(characters: number): Footprint {
  return { radius: 7, beside: 0.6 * labelWidth(characters) + 4, above: LINE_HEIGHT };
}

/** The more members, the more labels at the top and bottom must stand radially. */
export function clusterFootprint(
  { members, view }: ChosenCluster,
  radius: number,
  characters: (node: number) => number,
): Footprint {
  if (view === 'collapsed') return { radius, beside: LINE_HEIGHT, above: LINE_HEIGHT };
  const width = sum(members, (node) => labelWidth(characters(node))) / members.length;
  const radial = view === 'matrix' ? 0 : Math.min(0.85, Math.max(0, (members.length - 4) / 10));
  return { radius, beside: width + 8, above: LINE_HEIGHT + 6 + radial * Math.max(0, width - LINE_HEIGHT) };
}

/** Routed links add lanes round a disc, and the turn into their bundles, beyond which its leaves stand. */
export function routedFootprint(
  { radius, beside, above }: Footprint,
  { view }: ChosenCluster,
  leaves: number,
): Footprint {
  if (view === 'collapsed') return { radius, beside, above, margin: LANES };
  const margin = leaves > 0 ? FAN : LANES + TURN;
  // A few leaves reach out on one side only, and many all round.
  const added = LANES + Math.min(1, leaves / 12) * (FAN - LANES);
  return { radius, beside: Math.max(margin, beside + added), above: Math.max(margin, above + added), margin };
}

interface Fit {
  isCrowded?: boolean;
  unitsPerPixel: number;
  fill: number;
  /** The share of their space that labels get. */
  labelShare?: number;
}

/** The pixels that a body takes beyond its radius in one direction. */
const allowance = (pixels: number, { margin = 0 }: Footprint, labelShare: number): number =>
  margin + (pixels - margin) * labelShare;

function screenArea(footprints: Footprint[], zoom: number, labelShare = 1): number {
  const axis = (each: Footprint, pixels: number): number =>
    each.radius * zoom + allowance(pixels, each, labelShare);
  return sum(footprints, (each) => Math.PI * axis(each, each.beside) * axis(each, each.above));
}

export interface FittedExtents extends Extents {
  /** The share of a component's box that its bodies should take. */
  fill: number;
  /** At the zoom for which the labels' space is planned. */
  unitsPerPixel: number;
  labelShare: number;
  /** The network is too large for its labels to fit the first screen. */
  isCrowded: boolean;
}

/** With routed links the discs come first, and take this share of the window even if fewer labels then fit. */
const MIN_DISC_SHARE = 0.175;
/** They take no more than this, which leaves corridors between them. */
const MAX_DISC_SHARE = 0.21;
/** Labels keep at least this share of their space. With less, the network is too large for the first screen. */
const MIN_LABEL_SHARE = 0.1;

function zoomForDiscs(footprints: Footprint[], share: number): number {
  const discs = sum(footprints, ({ radius, margin }) => (margin ? Math.PI * radius ** 2 : 0));
  return Math.min(MAX_ZOOM, Math.sqrt((share * WINDOW_AREA) / discs));
}

/** The zoom at which the discs have their share, and the share of their space that then remains for labels. */
function fitDiscsFirst(footprints: Footprint[]): Fit | undefined {
  const zoom = zoomForDiscs(footprints, MIN_DISC_SHARE);
  const fits = (share: number): boolean => screenArea(footprints, zoom, share) <= ROUTED_FILL * WINDOW_AREA;
  if (fits(1) || zoom < MIN_ROUTED_ZOOM || !fits(MIN_LABEL_SHARE)) return undefined;
  let labelShare = 1;
  while (!fits(labelShare)) labelShare *= 0.98;
  return { unitsPerPixel: 1 / zoom, fill: ROUTED_FILL, labelShare };
}

function fitToWindow(footprints: Footprint[], isRouted: boolean): Fit {
  const maxFill = isRouted ? ROUTED_FILL : FILL;
  const crowding = screenArea(footprints, MIN_ZOOM) / (maxFill * WINDOW_AREA);
  if (crowding > 1) {
    // The labels do not all fit. Reserve less for them, and fill the box less, so that gaps still separate
    // unrelated discs.
    return {
      isCrowded: true,
      unitsPerPixel: Math.max(1 / READING_ZOOM, 1 / (MIN_ZOOM * crowding)),
      fill: Math.max(MIN_FILL, maxFill / crowding),
    };
  }
  let zoom = isRouted ? zoomForDiscs(footprints, MAX_DISC_SHARE) : MAX_ZOOM;
  while (screenArea(footprints, zoom) > maxFill * WINDOW_AREA) zoom *= 0.98;
  return { unitsPerPixel: 1 / zoom, fill: Math.max(MIN_FILL, screenArea(footprints, zoom) / WINDOW_AREA) };
}

/** The ellipse that each body takes with its labels. */
export function extentsOf(footprints: Footprint[], isRouted = false): FittedExtents {
  const {
    unitsPerPixel,
    fill,
    labelShare = 1,
    isCrowded = false,
  } = (isRouted && fitDiscsFirst(footprints)) || fitToWindow(footprints, isRouted);
  const axis = (each: Footprint, pixels: number): number =>
    each.radius + allowance(pixels, each, labelShare) * unitsPerPixel;
  return {
    halfWidths: Float32Array.from(footprints, (each) => axis(each, each.beside)),
    halfHeights: Float32Array.from(footprints, (each) => axis(each, each.above)),
    fill,
    unitsPerPixel,
    labelShare,
    isCrowded,
  };
}
