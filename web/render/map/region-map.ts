// A large network as a map: tinted regions with names, and bands for the links between them.
import { clamp, emptyBox, extend, mix, progress, type Box } from '../../diagram/geometry.js';
import type { FlatScene } from '../../diagram/scene/flat-scene.js';
import type { Point } from '../../diagram/types.js';
import { counted, countedShown, formatAmount } from '../../numbers.js';
import { Once, type Task } from '../../slices.js';
import type { MapMark } from '../../state/interaction/interaction.js';
import { figuresOf, marginOf, partnersOf, type RegionFigures } from '../../state/scope/region-figures.js';
import { joined, rostersOf, titleParts } from '../../state/scope/region-names.js';
import type { Scope } from '../../state/scope/scope.js';
import { countShown } from '../../state/scope/visibility.js';
import { weightWord } from '../../state/scope/words.js';
import { isFiltering } from '../../state/settings/display.js';
import { toWorld, type Camera } from '../camera.js';
import type { KeyEntry, Widths } from '../keys/samples.js';
import { distanceToBox } from '../labels/collision.js';
import type { TextMeasurer } from '../labels/measurer.js';
import type { Due } from '../labels/pinned.js';
import type { Pen } from '../pens/pen.js';
import { blend, type Theme } from '../theme.js';
import { bandsOf, distanceToBand, linkedPairs, sizeOf, type Band } from './bands.js';
import { memberShade, regionColor } from './colors.js';
import { BAND_KEY, bandWidthsOf, REGION_KEY } from './key.js';
import { RegionNames, type Margin } from './names.js';
import { drawMapBands, outlineOf } from './paint.js';
import { passingFade } from './passing.js';
import { drawPlate, type Plate } from './plate.js';
import { strongestTies } from './strongest.js';
import { holds, placesIn, territoriesOf, type Territory } from './territory.js';

/** Bands give way to links between these zooms, in times that at which the regions just fill the view. */
const RESOLVES = [1.4, 2.8];
/** With more ties a node than this, links would be a thicket at those zooms, and come later. */
const SPARSE = 5;
/** A file's view grows with the drawing, so there it goes by the map's size in pixels. */
const RESOLVES_IN_PIXELS = [3000, 6000];
/** Opacities from afar and up close. */
const TINT = [0.15, 0.05];
const EDGE = [0.5, 0.22];
const BAND_OPACITY = 0.5;
const LINK_TINT = 0.5;
/** With more of its region's hue, a label would be hard to read on the tint. */
const LABEL_TINT = 0.4;
/** Up close they keep some of the hue, which tells them from those that lead to other regions. */
const NEAR_GREY = 0.35;
/** Under the margin, as a share of the map's size: a line of text on the first screen. */
const CAPTION_ROOM = 0.035;
/** So many links can still be followed one by one on the first screen. Chosen by eye. */
const MAX_PICKED_TIES = 1000;
/** A name keeps off so many of its region's clusters. Smaller ones are a texture. */
const DISCS_AVOIDED = 40;
const LEADERS_TOLD = 5;
const PARTNERS_TOLD = 3;

export interface MapView {
  camera: Camera;
  style: { theme: Theme };
}

/** The part of an encoding that a map is made from. */
interface Mapped {
  scope: Scope;
  scene: FlatScene;
  scale?: unknown;
  edgeColors?: unknown;
}

interface Shapes {
  territories: (Territory | undefined)[];
  box: Box;
  size: number;
  bands: Band[];
  /** By region, those that show only while it stands out. Each is routed when first asked for. */
  furtherBands: Band[][];
  margin?: Margin;
  /** 1 for each tie inside a region that shows from afar. All do if there are no bands. */
  isStrong?: Uint8Array;
}

/** The regions of one encoding. What is slow to work out is kept until the scene changes. */
export class RegionMap {
  readonly of: Int32Array;
  readonly #encoding: Mapped;
  readonly #colors = new Map<number, string>();
  #figures?: RegionFigures[];
  #shapes = new Once(this.#makeShapes());
  #names?: { measurer: TextMeasurer; names: RegionNames };

  constructor(encoding: Mapped, of: Int32Array) {
    this.#encoding = encoding;
    this.of = of;
  }

  get figures(): RegionFigures[] {
    return (this.#figures ??= figuresOf(this.#encoding.scope, this.of));
  }

  get shapes(): Shapes {
    return this.#shapes.value;
  }

  /** Works out what the rest needs, with pauses. Without this, the first of them to be called does it at once. */
  *prepare(): Task {
    yield* this.#shapes.steps();
  }

  *#makeShapes(): Task<Shapes> {
    const encoding = this.#encoding;
    const { nodes, groups } = marginOf(encoding.scope, this.of);
    const { box, all: whole } = yield* territoriesOf(encoding.scene, encoding.scope.columns, this.of).steps();
    const all = whole.map((territory, region) =>
      this.figures[region].members.length > 0 ? territory : undefined,
    );
    yield;
    const size = sizeOf(box);
    // A band could not show the colours that the user has asked of its links, nor the few links that filters have picked.
    const showsLinks =
      encoding.edgeColors ||
      (isFiltering(encoding.scope.display) && countShown(encoding.scope.hiddenTies) <= MAX_PICKED_TIES);
    const bands = showsLinks ? [] : bandsOf(this.figures, all, box, [...encoding.scene.clusters.values()]);
    const margin = { box: emptyBox(), groups, size: nodes.length };
    for (const node of nodes) {
      const { x, y, radius } = encoding.scene.homeOf(node) ?? {
        ...encoding.scene.positionOf(node),
        radius: 0,
      };
      extend(margin.box, x, y, radius, radius);
    }
    yield;
    const isStrong =
      bands.length > 0 ? yield* strongestTies(encoding.scope, encoding.scene, this.of) : undefined;
    return {
      territories: all,
      box,
      size,
      bands,
      isStrong,
      furtherBands: [],
      margin: groups > 0 ? margin : undefined,
    };
  }

  /** Grows a box to hold the regions' shapes and the margin's caption. */
  extend(box: Box): void {
    const { territories, margin, size } = this.shapes;
    if (margin) extend(box, margin.box.left, margin.box.bottom + CAPTION_ROOM * size);
    for (const territory of territories)
      for (const { x, y } of territory?.outlines.flat() ?? []) extend(box, x, y);
  }

  /** Something has moved, or has been renamed. */
  sceneChanged(): void {
    this.#shapes = new Once(this.#makeShapes());
    this.#names = undefined;
  }

  /** Those that are shown, with most neighbours first. */
  membersOf(region: number): number[] {
    return this.figures.at(region)?.members ?? [];
  }

  isLeader(node: number): boolean {
    return this.of[node] >= 0 && this.membersOf(this.of[node])[0] === node;
  }

  nameOf(region: number): string {
    return joined(titleParts(this.#encoding.scope, region));
  }

  /** The hue of a node's region, or with `shade` one of its shades. Outside the regions there are only greys. */
  colorOf(node: number, shade?: number): string {
    const region = this.of[node];
    const key = 32 * region + (shade ?? 31);
    let color = this.#colors.get(key);
    if (!color)
      this.#colors.set(key, (color = shade === undefined ? regionColor(region) : memberShade(region, shade)));
    return color;
  }

  /** 0 from afar, and 1 from where links have taken the bands' place. */
  nearness({ k, width, height }: Camera): number {
    const { box, size } = this.shapes;
    const zoom = k * Math.max((box.right - box.left) / width, (box.bottom - box.top) / height);
    const { tieCount, nodeCount } = this.#encoding.scope.network;
    const delay = clamp(Math.sqrt(tieCount / nodeCount / SPARSE), 1, 2);
    return Math.max(progress(zoom / delay, RESOLVES), progress((k * size) / delay, RESOLVES_IN_PIXELS));
  }

  /** Whether bands, more than links, show what joins the regions. */
  isAfar(camera: Camera): boolean {
    return this.nearness(camera) < 0.5;
  }

  /** Gives a link's opacity, which is 0 while a band stands for it, and low if it is one of many that only pass the view. */
  linkFade(camera: Camera): (tie: number) => number {
    const nearness = this.shapes.bands.length > 0 ? this.nearness(camera) : 1;
    const { tieSource, tieTarget } = this.#encoding.scope.network;
    const { of } = this;
    const { isStrong } = this.shapes;
    const passing = passingFade(this.#encoding.scene, this.#encoding.scope.hiddenTies, camera);
    return (tie) => {
      const one = of[tieSource[tie]];
      const other = of[tieTarget[tie]];
      const opacity = one < 0 || other < 0 ? 1 : one === other && (!isStrong || isStrong[tie]) ? 1 : nearness;
      return passing && opacity > 0 ? opacity * passing(tie) : opacity;
    };
  }

  /** Gives the colour of a link inside a region. From afar it has the region's hue. */
  linkTint({ camera, style: { theme } }: MapView): ((tie: number) => string | undefined) | undefined {
    const nearness = this.nearness(camera);
    const { scale, edgeColors, scope } = this.#encoding;
    const { network } = scope;
    if (scale || edgeColors) return undefined;
    const tints = this.figures.map((_, region) =>
      blend(blend(theme.background, regionColor(region), LINK_TINT), theme.link, NEAR_GREY * nearness),
    );
    return (tie) => {
      const region = this.of[network.tieSource[tie]];
      return region === this.of[network.tieTarget[tie]] ? tints[region] : undefined;
    };
  }

  /** From afar a label has some of its node's hue, since it may reach into another region. */
  labelColor(node: number, { camera, style: { theme } }: MapView): string | undefined {
    const share = this.#encoding.scale || this.of[node] < 0 ? 0 : LABEL_TINT * (1 - this.nearness(camera));
    return share > 0 ? blend(theme.text, this.colorOf(node), share) : undefined;
  }

  /** The region whose shape holds a point of the drawing. */
  regionAt(point: Point): number | undefined {
    const region = this.shapes.territories.findIndex((territory) => territory && holds(territory, point));
    return region < 0 ? undefined : region;
  }

  /** The key to the bands, while they show. */
  bandWidths(camera: Camera): Widths | undefined {
    const { bands } = this.shapes;
    return bands.length > 0 && this.isAfar(camera)
      ? bandWidthsOf(bands, linkedPairs(this.figures).length, camera.k)
      : undefined;
  }

  drawTints(pen: Pen, { camera, style: { theme } }: MapView): void {
    const nearness = this.nearness(camera);
    this.shapes.territories.forEach((territory, region) => {
      if (!territory?.outlines.length) return;
      const d = outlineOf(territory, camera);
      // Where colours show an attribute, another hue would be read as one of its values.
      const color = this.#encoding.scale ? theme.link : regionColor(region);
      const [fill, edge] = [TINT, EDGE].map(([far, near]) => mix(far, near, nearness));
      pen.shape(`region${region}`, { kind: 'region', d, fill: color, opacity: fill });
      pen.shape(`region${region}-edge`, { kind: 'region-edge', d, stroke: color, width: 1, opacity: edge });
    });
  }

  drawBands(pen: Pen, { camera, style: { theme } }: MapView): void {
    const opacity = BAND_OPACITY * (1 - this.nearness(camera)) ** 1.5;
    const colorsOf = ({ regions }: Band): string[] =>
      regions.map((region) => (this.#encoding.scale ? theme.node : regionColor(region)));
    // Narrow ones lie on top, where they can still be followed.
    if (opacity > 0) drawMapBands(pen, 'map-bands', camera, this.shapes.bands, colorsOf, opacity);
  }

  /** Where the names stand in a view of this size, from its first screen on. It stays the same list while that holds. */
  pinnedNames(camera: Camera, measurer: TextMeasurer): readonly Due[] {
    return this.#namesBy(measurer).pinned(camera);
  }

  /** The boxes of the names in a view. */
  plates(camera: Camera, measurer: TextMeasurer): Plate[] {
    return this.#encoding.scope.display.labels === 'none' ? [] : this.#namesBy(measurer).plates(camera);
  }

  #namesBy(measurer: TextMeasurer): RegionNames {
    if (this.#names?.measurer === measurer) return this.#names.names;
    const encoding = this.#encoding;
    const { territories, margin } = this.shapes;
    const subjects = territories.flatMap((territory, region) => {
      if (!territory) return [];
      const { members, fullSize } = this.figures[region];
      const isTitled =
        encoding.scope.regions?.names.has(region) || rostersOf(encoding.scope.columns, this.of)[region].trait;
      const discs = [...encoding.scene.clusters.values()]
        .filter(({ interior }) => this.of[interior.members[0]] === region)
        .sort((a, b) => b.radius - a.radius)
        .slice(0, DISCS_AVOIDED);
      const title = isTitled ? this.nameOf(region) : undefined;
      return { region, places: placesIn(territory), title, size: members.length, fullSize, discs };
    });
    const bounds = emptyBox();
    this.extend(bounds);
    this.#names = { measurer, names: new RegionNames(subjects, margin, bounds, measurer) };
    return this.#names.names;
  }

  drawNames(pen: Pen, { camera, style }: MapView, measurer: TextMeasurer, opacity: number): void {
    for (const plate of this.plates(camera, measurer))
      drawPlate(
        pen,
        style.theme,
        plate,
        opacity,
        this.#encoding.scale ? style.theme.link : regionColor(plate.region),
      );
  }

  /** Makes a region stand out with its bands, or one band with its two regions. */
  drawLit(pen: Pen, context: MapView, { region, other }: MapMark, key: string): void {
    const { camera, style } = context;
    const { territories, bands, furtherBands, box } = this.shapes;
    const lit = other === undefined ? [region] : [region, other];
    const colorOf = (each: number): string => (this.#encoding.scale ? style.theme.accent : regionColor(each));
    for (const each of lit) {
      const territory = territories[each];
      const d = territory && outlineOf(territory, camera);
      if (d) pen.shape(`${key}-region${each}`, { kind: 'region-lit', d, stroke: colorOf(each), width: 2.5 });
    }
    const opacity = 0.9 * (1 - this.nearness(camera));
    const color = other === undefined ? colorOf(region) : style.theme.accent;
    if (opacity === 0 || bands.length === 0) return;
    const further =
      other === undefined
        ? (furtherBands[region] ??= bandsOf(this.figures, territories, box, [], region))
        : [];
    const own = [...bands, ...further].filter((band) => lit.every((each) => band.regions.includes(each)));
    drawMapBands(pen, `${key}-bands`, camera, own, () => [color, color], opacity);
  }

  nameAt(camera: Camera, measurer: TextMeasurer, point: Point): MapMark | undefined {
    const plate = this.plates(camera, measurer).find(
      (each) => each.region >= 0 && distanceToBox(point, each) === 0,
    );
    return plate && { kind: 'region', region: plate.region };
  }

  /** A band that has mostly faded is not meant. */
  bandAt(camera: Camera, point: Point, slack: number): MapMark | undefined {
    if (!this.isAfar(camera)) return undefined;
    const at = toWorld(camera, point);
    const band = this.shapes.bands.findLast((each) => camera.k * distanceToBand(each, at) <= slack / 2);
    return band && { kind: 'region', region: band.regions[0], other: band.regions[1] };
  }

  /** For the arrow keys. */
  *stops(): Generator<[MapMark, Point]> {
    for (const [region, territory] of this.shapes.territories.entries())
      if (territory) yield [{ kind: 'region', region }, territory.middle];
  }

  describe({
    region,
    other,
  }: MapMark): { title: string; facts: string; lines: string[]; color?: string } | undefined {
    const encoding = this.#encoding;
    const figures = this.figures.at(region);
    if (!figures) return undefined;
    const { members, fullSize, links, weights } = figures;
    if (other !== undefined) {
      const weight = encoding.scope.isWeighted
        ? ` · ${weightWord(encoding.scope)} ${formatAmount(weights[other])}`
        : '';
      const title = `${this.nameOf(region)} – ${this.nameOf(other)}`;
      return { title, facts: `${counted(links[other], 'link')} between the two regions${weight}`, lines: [] };
    }
    const partners = partnersOf(figures, region).slice(0, PARTNERS_TOLD);
    return {
      title: this.nameOf(region),
      facts: `Region · ${countedShown(members.length, fullSize, 'node')} · ${counted(links[region], 'link')} inside`,
      lines: [
        `Led by ${joined(members.slice(0, LEADERS_TOLD).map((node) => encoding.scope.labelOf(node)))}`,
        ...partners.map((each) => `${counted(links[each], 'link')} to ${this.nameOf(each)}`),
      ],
      color: encoding.scale ? undefined : regionColor(region),
    };
  }

  /** A row of the reading key for each kind of mark that the map has. */
  get keyEntries(): KeyEntry[] {
    const { territories, bands } = this.shapes;
    return [...(territories.length > 0 ? [REGION_KEY] : []), ...(bands.length > 0 ? [BAND_KEY] : [])];
  }
}
