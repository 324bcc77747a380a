import type { Circle, Point } from '../../diagram/types.js';

/** Shapes inside a cluster are drawn round the origin at this radius, and scaled into place. */
export const SHAPE_RADIUS = 100;

export interface Gradient {
  from: Point;
  to: Point;
  colors: [string, string];
}

export interface Paint {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number;
  opacity?: number;
  /** The id of the node that it stands for. */
  node?: string;
}

export interface Shape extends Paint {
  /** What it stands for. It becomes the class of an SVG element. */
  kind: string;
  /** SVG path data. */
  d: string;
  gradient?: Gradient;
}

export interface Text extends Point {
  key: string;
  kind: string;
  text: string;
  /** Radians, between a quarter turn up and a quarter turn down. */
  angle: number;
  anchor: 'start' | 'middle' | 'end';
  fill: string;
  /** The colour of an outline that keeps it legible over links. */
  halo?: string;
  bold?: boolean;
  /** Times the theme's font size. */
  scale?: number;
  opacity?: number;
  /** The id of the node that it names. */
  node?: string;
  /** The text's parts, if it stands on several lines round its middle. */
  lines?: string[];
  /** If it is set along a circle round its point: each letter's bearing, and whether their heads point inwards. */
  curve?: { radius: number; letters: [letter: string, bearing: number][]; isInward: boolean };
}

/** The baseline lies this share of the font size below a text's middle. */
export const BASELINE = 0.35;
export const HALO_WIDTH = 3;
/** In font sizes, between the lines of one name. */
export const LEADING = 1.05;

/** What every painter can draw, in screen pixels. A key is unique in a picture, and names the same mark in the next. */
export interface Pen {
  /** x1, y1, x2 and y2 of each segment. */
  lines(key: string, kind: string, segments: number[], paint: Paint): void;
  /** x and y of each point of each line. */
  polylines(key: string, kind: string, lines: number[][], paint: Paint): void;
  circle(key: string, kind: string, circle: Circle, paint: Paint): void;
  shape(key: string, shape: Shape): void;
  /** A list of shapes that is never changed, so that a painter may keep what it makes of it. */
  cachedShapes(key: string, shapes: readonly Shape[], disc: Circle, opacity: number, kind?: string): void;
  text(text: Text): void;
}
