// What the rest may ask of a large network's map, whose code is in map/ and loads on first use.
import type { Box } from '../../diagram/geometry.js';
import type { Regions } from '../../diagram/model/regions.js';
import type { Point } from '../../diagram/types.js';
import type { Camera } from '../camera.js';
import type { RotatedBox } from '../labels/collision.js';
import type { TextMeasurer } from '../labels/measurer.js';
import type { Due } from '../labels/pinned.js';
import type { Pen } from '../pens/pen.js';
import type { Theme } from '../theme.js';

/** A region, or with `other` the band between two. */
export interface MapMark {
  kind: 'region';
  region: number;
  other?: number;
}

export interface MapView {
  camera: Camera;
  style: { theme: Theme };
}

/** What a key to widths says. A sample's middle is `waist` times as wide as its ends. */
export interface Widths {
  text: string;
  samples: { value: number; pixels: number }[];
  waist: number;
}

export interface NetworkMap {
  /** A row of the reading key for each kind of mark that the map has. */
  readonly keyEntries: {
    term: string;
    meaning: string;
    draw(this: void, pen: Pen, middle: Point, theme: Theme): void;
  }[];
  /** Grows a box to hold the regions' shapes and the margin's caption. */
  extend(box: Box): void;
  /** Works out what the rest needs, with pauses. Without this, the first of them to be called does it at once. */
  prepare(): Generator<void>;
  /** Something has moved, or has been renamed. */
  sceneChanged(): void;
  /** The hue of a node's region, or with `shade` one of its shades. Outside the regions there are only greys. */
  colorOf(node: number, shade?: number): string;
  /** Those that are shown, with most neighbours first. */
  membersOf(region: number): number[];
  /** Whether bands, more than links, show what joins the regions. */
  isAfar(camera: Camera): boolean;
  /** Gives a link's opacity, which is 0 while a band stands for it, and low if it is one of many that only pass the view. */
  linkFade(camera: Camera): (tie: number) => number;
  /** Gives the colour of a link inside a region. From afar it has the region's hue, so that only bands are grey. */
  linkTint(view: MapView): ((tie: number) => string | undefined) | undefined;
  /** The key to the bands, while they show. */
  bandWidths(camera: Camera): Widths | undefined;
  /** The region whose shape holds a point of the drawing. */
  regionAt(point: Point): number | undefined;
  /** From afar a label has some of its node's hue, since it may reach into another region. */
  labelColor(node: number, view: MapView): string | undefined;
  nameOf(region: number): string;
  /** Where the names stand in a view of this size, from its first screen on. It stays the same list while that holds. */
  pinnedNames(camera: Camera, measurer: TextMeasurer): readonly Due[];
  /** The boxes of the names in a view. */
  plates(camera: Camera, measurer: TextMeasurer): (RotatedBox & { region: number })[];
  drawTints(pen: Pen, view: MapView): void;
  drawBands(pen: Pen, view: MapView): void;
  drawNames(pen: Pen, view: MapView, measurer: TextMeasurer, opacity: number): void;
  /** Makes a region stand out with its bands, or one band with its two regions. */
  drawLit(pen: Pen, view: MapView, mark: MapMark, key: string): void;
  nameAt(camera: Camera, measurer: TextMeasurer, point: Point): MapMark | undefined;
  bandAt(camera: Camera, point: Point, slack: number): MapMark | undefined;
  /** For the arrow keys. */
  stops(): Iterable<[MapMark, Point]>;
  describe(mark: MapMark): { title: string; facts: string; lines: string[]; color?: string } | undefined;
}

interface MapCode {
  mapOf(encoding: { regions?: Regions }): NetworkMap | undefined;
  regionNames(source: { regions?: Regions }): string[];
}

/** Only large networks have regions, so whoever draws one puts their code here first. */
export const mapCode: { loaded?: MapCode } = {};
