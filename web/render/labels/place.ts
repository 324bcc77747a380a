// Greedy label placement, in the order of importance that policy.ts gives. Each label has a list of candidate
// positions, best first, and takes the first that a collision grid says is free. The cost is about linear.
import { bearing, clamp, distance, polar, type Box } from '../../diagram/geometry.js';
import type { Circle } from '../../diagram/types.js';
import { NARROW, rooms } from '../camera.js';
import { MATRIX_HALF_SIDE, reachOf, rowOffset } from '../rings/matrix-shapes.js';
import { ARCS_FROM, type Disc, type RenderContext } from '../context.js';
import { Captions } from './captions.js';
import { RimLabels } from './rim.js';
import type { Caption, TextMeasurer } from './measurer.js';
import { boundsOf, boxesOverlap, CollisionGrid, distanceToBox } from './collision.js';
import { directionsAwayFrom, GAP, levelSpot, radialSpot, runningFrom, type Spot } from './spots.js';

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

const HEADING_SCALE = 1.35;
const NARROW_HEADING_SCALE = 1.15;
/** Pixels: about 25 letters. */
const HEADING_WIDTH = 200;
/** What a heading pays for each side of its cluster, clockwise from the right. Above reads best, and below next. */
const HEADING_SIDES = [30, 30, 15, 30, 30, 20, 0, 20];

export interface Label {
  key: string;
  /** The node that it names, or whose cluster it names. */
  node: number;
  namesCluster: boolean;
  caption: Caption;
  spot: Spot;
  /** A line from the arc, for a label that had to stand beside it. */
  tick?: number[];
  /** It names a leaf in a fan, and should stand back from the members' labels beside it. */
  isMinor?: boolean;
  /** It is the note with this index in the display, and `tick` holds its leader and then its mark's centre. */
  note?: number;
}

type Candidate = Spot & Pick<Label, 'tick'> & { cost?: number };

/** Gives labels their places, first come first served, so that none covers another or a cluster. */
export class Placer {
  readonly labels = new Map<string, Label>();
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
          : { x, y, radius: radius + context.camera.k * cluster.lanes + 1 },
      );
    }
  }

  avoidDots(): void {
    for (let node = 0; node < this.#context.network.nodeCount; node++) {
      if (this.#context.showsDot(node)) this.grid.take(this.#context.dotOf(node));
    }
  }

  /** Whether a label there would be clear of all else, and whole in the view. */
  fits(spot: Spot, mayOverhang = this.#mayOverhang): boolean {
    const { left, top, right, bottom } = boundsOf(spot);
    const room = this.#room;
    const isInView = left >= room.left && top >= room.top && right <= room.right && bottom <= room.bottom;
    return (isInView || mayOverhang) && this.grid.isFree(spot);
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
      const [spot] = this.#memberSpots(disc, node, this.#captions.ofNode(node, USUAL_LENGTH));
      return spot ?? [];
    });
  }

  keep(label: Label): void {
    this.labels.set(label.key, label);
    this.grid.take(label.spot);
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

  /** Places the label for a node if it fits and hides at most `maxCover` strands, or wherever it must if it is forced. */
  place(node: number, isForced = false, maxCover = Infinity): void {
    const key = this.keyOf(node);
    if (!key || this.labels.has(key) || this.labels.size >= this.#maxLabels) return;
    const { encoding } = this.#context.style;
    const disc = this.#discs.get(this.#context.frame.clusterOf[node]);
    const namesCluster = key.startsWith('c');
    const text = disc && namesCluster ? encoding.scope.nameOf(disc.cluster) : encoding.scope.labelOf(node);
    const isMinor = !disc && this.#fanOf(node) !== undefined;
    let first: Label | undefined;
    let best: { label: Label; cost: number } | undefined;
    // An ellipsis in place of a letter or two saves nothing.
    for (const limit of LENGTHS.filter((each, index) => index === 0 || text.length > each + 2)) {
      const caption =
        disc && namesCluster
          ? this.#captions.ofCluster(disc.cluster, limit)
          : this.#captions.ofNode(node, limit);
      for (const spot of disc && !namesCluster
        ? this.#memberSpots(disc, node, caption)
        : this.#spotsRound(disc ?? this.#context.dotOf(node), node, caption)) {
        const label = { key, node, namesCluster, caption, spot, tick: spot.tick, isMinor };
        if (!first || (limit >= USUAL_LENGTH && first.caption !== caption)) first = label;
        // A fan's labels run far out, and a fitted view gives them no margin.
        if (!this.fits(spot, this.#mayOverhang && !isMinor)) continue;
        // With straight links the first free place wins. With routed ones, that which covers least of them.
        const cover = this.#isRouted ? this.#context.routeMask.coverOf(spot) : 0;
        if (cover > maxCover && !isForced) continue;
        const cost = this.#isRouted ? (spot.cost ?? 0) + cover : 0;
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
    const radius = disc.radius * reachOf(cluster.interior) + camera.k * cluster.lanes;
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

  /** Repeats the row labels of matrices above their columns, where they fit. */
  placeColumns(): void {
    for (const { x, y, radius, cluster } of this.#discs.values()) {
      const { view, members } = cluster.interior;
      if (view !== 'matrix' || (2 * MATRIX_HALF_SIDE * radius) / members.length < this.#measurer.lineHeight)
        continue;
      members.forEach((node, column) => {
        const caption = this.labels.get(`n${node}`)?.caption;
        const start = {
          x: x + radius * rowOffset(column, members.length),
          y: y - MATRIX_HALF_SIDE * radius - GAP,
        };
        const spot = caption && runningFrom(start, -Math.PI / 2, caption);
        if (spot && this.fits(spot)) this.keep({ key: `k${node}`, node, namesCluster: false, caption, spot });
      });
    }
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

  *#spotsRound(circle: Circle, node: number, caption: Caption): Generator<Candidate> {
    const { network, frame } = this.#context;
    const links = [...network.tiesAt.at(node).subarray(0, 24)]
      .filter((tie) => frame.links.has(tie))
      .map((tie) => frame.links.heading(tie, network.tieSource[tie] === node ? 0 : 1));
    // The leaves of a fan stand too close for level labels, and are named along their rays.
    const home = this.#fanOf(node);
    if (home) yield { ...radialSpot(circle, bearing(home, circle), caption), cost: -5 };
    for (const direction of directionsAwayFrom(links)) yield levelSpot(circle, direction, caption);
  }

  *#memberSpots(disc: Disc, node: number, caption: Caption): Generator<Candidate> {
    const { id, interior } = disc.cluster;
    if (interior.view === 'matrix') {
      const y = disc.y + disc.radius * rowOffset(interior.members.indexOf(node), interior.members.length);
      for (const side of [-1, 1])
        yield runningFrom(
          { x: disc.x + side * (MATRIX_HALF_SIDE * disc.radius + GAP), y },
          side < 0 ? Math.PI : 0,
          caption,
        );
      return;
    }
    const captionOf = (member: number): Caption => this.#captions.ofNode(member, USUAL_LENGTH);
    // Labels stand outside the lanes.
    const radius = disc.radius + this.#context.camera.k * disc.cluster.lanes;
    const rim = this.#rims.get(id) ?? new RimLabels(this.#context, { ...disc, radius }, captionOf);
    this.#rims.set(id, rim);
    const { start = 0, end = 0 } = rim.arcOf(node) ?? {};
    for (const spot of rim.spots(node, caption)) {
      const nearest = clamp(spot.direction, start, end);
      const [from, to] = [
        polar(disc, disc.radius, (3 * nearest + (start + end) / 2) / 4),
        polar(disc, radius + GAP, spot.direction),
      ];
      yield nearest === spot.direction ? spot : { ...spot, tick: [from.x, from.y, to.x, to.y] };
    }
  }
}
