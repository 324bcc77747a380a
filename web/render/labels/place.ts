// Greedy label placement, in the order of importance that policy.ts gives. Each label has a list of candidate
// positions, best first, and takes the first that a collision grid says is free. The cost is about linear.
import { sum } from 'd3-array';
import { bearing, clamp, distance, mix, type Box } from '../../diagram/geometry.js';
import type { Circle } from '../../diagram/types.js';
import { NARROW, rooms } from '../camera.js';
import { longestArcs } from '../rings/chord-shapes.js';
import { MATRIX_HALF_SIDE, reachOf, rowOffset } from '../rings/matrix-shapes.js';
import { ARCS_FROM, type Disc, type RenderContext } from '../context.js';
import { Captions } from './captions.js';
import { DOUBT, foremostSpots, spotsOnLeaders, tied } from './members.js';
import { RimLabels } from './rim.js';
import type { Caption, TextMeasurer } from './measurer.js';
import { boundsOf, boxesOverlap, CollisionGrid, distanceToBox } from './collision.js';
import {
  directionsAwayFrom,
  GAP,
  levelSpot,
  radialSpot,
  runningFrom,
  spineOf,
  type Candidate,
  type Spot,
} from './spots.js';

/** In characters. A label shows in full, up to the first of these, and is cut to a later one if only that fits. */
const LENGTHS = [120, 40, 24, 14];
/** A rim is planned for labels of this length, and one that is forced where nothing fits is cut to it. */
const USUAL_LENGTH = 24;
/** About one strand's crossing. */
const CLEARER_BY = 1.5;
/** In units from a rim: no fan reaches further. */
const FAN_REACH = 1.5;
/** In pixels. A cluster of a smaller radius is one of thousands, and a label may cover it. */
const SPECK = 2;
/** On the screen, where each label is an element that every frame of a gesture moves. */
export const MAX_LABELS = 3000;

/** In strands crossed: of standing nearer to another mark than to one's own, and of covering dots. */
const [DOUBTFUL, OVER_DOTS] = [22, 45];

/** In radians: what counts as about level. */
const MAX_SLOPE = 0.5;

const HEADING_SCALE = 1.35;
const NARROW_HEADING_SCALE = 1.15;
/** Pixels: about 25 letters. */
const HEADING_WIDTH = 200;
/** What a heading pays for each side of its cluster, clockwise from the right. Above reads best, and below next. */
const HEADING_SIDES = [30, 30, 15, 30, 30, 20, 0, 20];

export interface Label extends Pick<Candidate, 'tick' | 'curve'> {
  key: string;
  /** The node that it names, or whose cluster it names. */
  node: number;
  namesCluster: boolean;
  caption: Caption;
  spot: Spot;
  /** It names a leaf in a fan, and should stand back from the members' labels beside it. */
  isMinor?: boolean;
  /** It is the note with this index in the display, and `tick` holds its leader and then its mark's centre. */
  note?: number;
}

/** The boxes that a label takes. */
export const spotsOf = ({ spot, curve }: Pick<Label, 'spot' | 'curve'>): Spot[] => curve?.parts ?? [spot];

/** The names of a matrix's rows are a list, and may be set as tight as one. */
const inLine = (spot: Spot): Spot => ({ ...spot, halfHeight: 0.8 * spot.halfHeight });

/** How much a label is wanted. */
export interface Wish {
  /** It stands where it must if it fits nowhere. */
  isForced?: boolean;
  /** It is a hub's or a leader's: in full, and if need be over dots or on a leader. */
  isForemost?: boolean;
  /** The most strands that it may hide. */
  maxCover?: number;
  /** It is left out if it could be taken for another mark's. */
  mayGiveWay?: boolean;
  /** It is left out rather than be cut short, or stand steeply unless it is of middle rank. */
  isChoosy?: boolean;
}

/** Gives labels their places, first come first served, so that none covers another or a cluster. */
export class Placer {
  readonly labels = new Map<string, Label>();
  /** Whether a member is yet to be named, so that its ring leaves room for it. */
  isDue = (_node: number): boolean => true;
  readonly #context: RenderContext;
  readonly #measurer: TextMeasurer;
  readonly #captions: Captions;
  readonly #maxLabels: number;
  readonly #room: Box;
  readonly #mayOverhang: boolean;
  readonly grid: CollisionGrid;
  readonly #discs: Map<number, Disc>;
  readonly #isRouted: boolean;
  readonly #rims = new Map<number, RimLabels>();

  constructor(context: RenderContext, measurer: TextMeasurer, maxLabels = MAX_LABELS, mayOverhang = false) {
    const { camera } = context;
    this.#room = rooms.get(camera) ?? { left: 0, top: 0, right: camera.width, bottom: camera.height };
    this.#mayOverhang = mayOverhang;
    this.#captions = new Captions(context, measurer);
    this.#maxLabels = maxLabels;
    this.#context = context;
    this.#measurer = measurer;
    this.#isRouted = context.frame.strandPitch > 0;
    this.grid = new CollisionGrid(context.camera);
    for (const plate of context.map?.plates(camera, measurer) ?? []) this.grid.take(plate);
    this.#discs = new Map(context.discs.map((disc) => [disc.cluster.id, disc]));
    for (const { x, y, radius, cluster } of context.discs) {
      if (radius < SPECK) continue;
      const half = MATRIX_HALF_SIDE * radius + 1;
      const isSquare = cluster.interior.view === 'matrix' && radius >= ARCS_FROM;
      this.grid.take(
        isSquare
          ? { x, y, halfWidth: half, halfHeight: half, angle: 0 }
          : { x, y, radius: radius + context.marginOf(cluster) + 1 },
      );
    }
  }

  avoidDots(): void {
    for (let node = 0; node < this.#context.network.nodeCount; node++) {
      if (this.#context.showsDot(node)) this.grid.take({ ...this.#context.dotOf(node), isDot: true });
    }
  }

  /** Whether a label there would be clear of all else, and whole in the view. */
  fits(spot: Spot, mayOverhang = this.#mayOverhang, mayCoverDots = false): boolean {
    const { left, top, right, bottom } = boundsOf(spot);
    const room = this.#room;
    const isInView = left >= room.left && top >= room.top && right <= room.right && bottom <= room.bottom;
    return (isInView || mayOverhang) && this.grid.isFree(spot, mayCoverDots);
  }

  /** A level spot, moved into the view if it does not fit where it is. */
  movedIn(spot: Spot): Spot {
    if (this.fits(spot)) return spot;
    const { left, top, right, bottom } = this.#room;
    const [reachX, reachY] = [spot.halfWidth + 1, spot.halfHeight + 1];
    return {
      ...spot,
      x: clamp(spot.x, left + reachX, right - reachX),
      y: clamp(spot.y, top + reachY, bottom - reachY),
    };
  }

  /** Where the labels of a cluster's members would like to be. A narrow view names too few for that to matter. */
  wantedBy(cluster: number): Spot[] {
    const disc = this.#discs.get(cluster);
    if (!disc || this.#context.camera.width < NARROW) return [];
    return disc.cluster.interior.members.flatMap((node) => {
      if (this.keyOf(node) !== `n${node}`) return [];
      const [spot] = this.isDue(node)
        ? this.#memberSpots(disc, node, this.#captions.ofNode(node, USUAL_LENGTH))
        : [];
      return spot ?? [];
    });
  }

  keep(label: Label): void {
    this.labels.set(label.key, label);
    for (const spot of spotsOf(label)) this.grid.take(spot);
  }

  /** The key of the label that stands for a node in view: its own, or its cluster's while that is one mark. */
  keyOf(node: number): string | undefined {
    if (this.#context.style.encoding.scope.hiddenNodes[node]) return undefined;
    const disc = this.#discs.get(this.#context.frame.clusterOf[node]);
    if (!disc) return this.#context.showsDot(node) ? `n${node}` : undefined;
    return disc.cluster.interior.view === 'collapsed' || disc.radius < ARCS_FROM
      ? `c${disc.cluster.id}`
      : `n${node}`;
  }

  /** Gives a node's label the best of the places where it fits. */
  place(node: number, { isForced, isForemost, maxCover = Infinity, mayGiveWay, isChoosy }: Wish = {}): void {
    const key = this.keyOf(node);
    if (!key || this.labels.has(key) || this.labels.size >= this.#maxLabels) return;
    const { style, frame, routeMask } = this.#context;
    const { scope } = style.encoding;
    const disc = this.#discs.get(frame.clusterOf[node]);
    const cluster = key.startsWith('c') ? disc?.cluster : undefined;
    const text = cluster ? scope.nameOf(cluster) : scope.labelOf(node);
    const isMinor = !disc && this.#fanOf(node) !== undefined;
    const mark = disc ?? this.#context.dotOf(node);
    let first: Label | undefined;
    let best: { label: Label; cost: number } | undefined;
    // An ellipsis in place of a letter or two saves nothing.
    for (const limit of LENGTHS.filter(
      (each, index) => index === 0 || (text.length > each + 2 && !(isChoosy && each < USUAL_LENGTH)),
    )) {
      const asked = cluster ? this.#captions.ofCluster(cluster, limit) : this.#captions.ofNode(node, limit);
      const candidates =
        disc && !cluster
          ? this.#memberSpots(disc, node, asked, isForemost)
          : this.#spotsRound(mark, node, asked, isForemost);
      for (const { cost: own = 0, caption = asked, tick, curve, ...spot } of candidates) {
        const label = { key, node, namesCluster: cluster !== undefined, caption, spot, tick, curve, isMinor };
        if (!first || (limit >= USUAL_LENGTH && first.caption.text !== caption.text)) first = label;
        if (best && own >= best.cost - CLEARER_BY) continue;
        if (
          isChoosy &&
          !curve &&
          Math.abs(spot.angle) > (caption.bold ? 0 : caption.scale ? 2 * MAX_SLOPE : MAX_SLOPE)
        )
          continue;
        // A fan's labels run far out, and a fitted view gives them no margin.
        const fits = (mayCoverDots: boolean): boolean =>
          spotsOf(label).every((part) => this.fits(part, this.#mayOverhang && !isMinor, mayCoverDots));
        const isClear = fits(false);
        if (!isClear && !(isForemost && fits(true))) continue;
        const cover = sum(spotsOf(label), (part) => routeMask.coverOf(part));
        const isDoubtful = !tick && !curve && this.#isDoubtful(label, mark);
        if (!isForced && (cover > maxCover || (isDoubtful && mayGiveWay))) continue;
        // Large type can be read over a band.
        const cost =
          own +
          cover * mix(1 / (caption.scale ?? 1) ** 2, 1.5, this.#context.detail) +
          (isDoubtful ? DOUBTFUL : 0) +
          (isClear ? 0 : OVER_DOTS);
        if (!best || cost < best.cost - CLEARER_BY) best = { label, cost };
        if (cost <= CLEARER_BY) break;
      }
      if (best) return this.keep(best.label);
    }
    if (isForced && first) this.keep(first);
  }

  /** Names a cluster in full, close to it, where that displaces few of its members' labels. */
  placeHeading(disc: Disc): void {
    const { cluster } = disc;
    const { camera, style, routeMask } = this.#context;
    const key = `c${cluster.id}`;
    if (this.labels.has(key)) return;
    const scale = camera.width < NARROW ? NARROW_HEADING_SCALE : HEADING_SCALE;
    const maxWidth = Math.min(HEADING_WIDTH, 0.4 * camera.width);
    const caption = this.#measurer.paragraph(style.encoding.scope.nameOf(cluster), maxWidth, true, scale);
    const members = style.encoding.scope.shownMembers(cluster.interior);
    const wanted = this.wantedBy(cluster.id);
    const radius = disc.radius * reachOf(cluster.interior) + this.#context.marginOf(cluster);
    let best: { spot: Spot; cost: number } | undefined;
    // Costs are in pixels of distance. Further off than the last gap, a heading would seem another cluster's.
    for (let gap = GAP; gap < Math.min(best?.cost ?? Infinity, 30 + radius, 110); gap += 8) {
      for (const [eighth, penalty] of HEADING_SIDES.entries()) {
        const spot = this.movedIn(levelSpot({ ...disc, radius }, (eighth * Math.PI) / 4, caption, gap));
        if (!this.fits(spot)) continue;
        const displaced = wanted.filter((other) => boxesOverlap(spot, other)).length;
        const isAmbiguous = this.#context.discs.some(
          (other) => other !== disc && distanceToBox(other, spot) - other.radius < gap + caption.height,
        );
        const cost = gap + penalty + 25 * displaced + routeMask.coverOf(spot) + (isAmbiguous ? 60 : 0);
        if (!best || cost < best.cost) best = { spot, cost };
      }
    }
    if (best) this.keep({ key, node: members[0], namesCluster: true, caption, spot: best.spot });
  }

  /** Repeats the row labels of matrices above their columns, or else below. */
  placeColumns(): void {
    for (const { x, y, radius, cluster } of this.#discs.values()) {
      const { view, members } = cluster.interior;
      if (view !== 'matrix') continue;
      members.forEach((node, column) => {
        const caption = this.labels.get(`n${node}`)?.caption;
        const spots = [-1, 1].flatMap((side) => {
          const start = {
            x: x + radius * rowOffset(column, members.length),
            y: y + side * (MATRIX_HALF_SIDE * radius + GAP),
          };
          return caption ? inLine(runningFrom(start, (side * Math.PI) / 2, caption)) : [];
        });
        const spot = spots.find((each) => this.fits(each));
        if (caption && spot) this.keep({ key: `k${node}`, node, namesCluster: false, caption, spot });
      });
    }
  }

  #isDoubtful({ spot, caption, node }: Label, mark: Circle): boolean {
    if (this.#discs.get(this.#context.frame.clusterOf[node])?.cluster.interior.view === 'matrix')
      return false;
    const spine = spineOf(spot, caption);
    return this.grid.hasRival(spine, distanceToBox(mark, spine) - mark.radius - DOUBT, mark);
  }

  /** The ring in whose fan a free node stands. */
  #fanOf(node: number): Disc | undefined {
    const { network, frame, spacing } = this.#context;
    if (!this.#isRouted || network.degree(node) !== 1) return undefined;
    const ring = this.#discs.get(frame.clusterOf[network.across(network.tiesAt.at(node)[0], node)]);
    return ring && distance(ring, this.#context.dotOf(node)) < ring.radius + FAN_REACH * spacing
      ? ring
      : undefined;
  }

  *#spotsRound(circle: Circle, node: number, caption: Caption, isForemost = false): Generator<Candidate> {
    const { network, frame } = this.#context;
    const links = [...network.tiesAt.at(node).subarray(0, 24)]
      .filter((tie) => frame.links.has(tie))
      .map((tie) => frame.links.heading(tie, network.tieSource[tie] === node ? 0 : 1));
    // The leaves of a fan stand too close for level labels, and are named along their rays.
    const home = this.#fanOf(node);
    if (home) yield { ...radialSpot(circle, bearing(home, circle), caption), cost: -5 };
    const directions = directionsAwayFrom(links);
    for (const direction of directions) yield levelSpot(circle, direction, caption);
    if (isForemost) yield* spotsOnLeaders(circle, directions, caption);
  }

  *#memberSpots(disc: Disc, node: number, caption: Caption, isForemost = false): Generator<Candidate> {
    const { id, interior } = disc.cluster;
    if (interior.view === 'matrix') {
      const y = disc.y + disc.radius * rowOffset(interior.members.indexOf(node), interior.members.length);
      for (const side of [-1, 1])
        yield inLine(
          runningFrom(
            { x: disc.x + side * (MATRIX_HALF_SIDE * disc.radius + GAP), y },
            side < 0 ? Math.PI : 0,
            caption,
          ),
        );
      return;
    }
    const captionOf = (member: number): Caption => this.#captions.ofNode(member, USUAL_LENGTH);
    const rim = { disc, outside: { ...disc, radius: disc.radius + this.#context.marginOf(disc.cluster) } };
    const arc = longestArcs(interior).get(node);
    if (!arc) return;
    if (isForemost || caption.bold) yield* foremostSpots(rim, arc, caption, this.#captions, isForemost);
    if (isForemost) return;
    const isDue = (member: number): boolean => this.isDue(member) && !this.labels.has(`n${member}`);
    const planned = this.#rims.get(id) ?? new RimLabels(this.#context, rim.outside, captionOf, isDue);
    this.#rims.set(id, planned);
    for (const spot of planned.spots(node, caption)) yield tied(rim, arc, spot, caption);
  }
}
