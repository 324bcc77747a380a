import type { Cluster } from '../../diagram/flat-scene.js';
import type { Circle } from '../../diagram/types.js';
import { bearing, clamp, polar } from '../geometry.js';
import { MATRIX_HALF_SIDE, reachOf, rowOffset } from '../matrix-art.js';
import { ARCS_FROM, type Disc, type Shot } from '../shot.js';
import { RimLabels } from './rim.js';
import type { Caption, Ruler } from './ruler.js';
import { Space } from './space.js';
import { directionsAwayFrom, GAP, levelSpot, runningFrom, type Spot } from './spots.js';

/** A label is cut to the first of these lengths, or to a later one if only that fits. */
const LENGTHS = [24, 14];
const MOST_LABELS = 3000;

export interface Label {
  key: string;
  /** The node that it names, or whose cluster it names. */
  node: number;
  namesCluster: boolean;
  caption: Caption;
  spot: Spot;
  /** A line from the arc, for a label that had to stand beside it. */
  tick?: number[];
}

/** Gives labels their places, first come first served, so that none covers another or a cluster. */
export class Placer {
  readonly labels = new Map<string, Label>();
  readonly #shot: Shot;
  readonly #ruler: Ruler;
  readonly #space: Space;
  readonly #discs: Map<number, Disc>;
  readonly #rims = new Map<number, RimLabels>();

  constructor(shot: Shot, ruler: Ruler) {
    this.#shot = shot;
    this.#ruler = ruler;
    this.#space = new Space(shot.camera);
    this.#discs = new Map(shot.discs.map((disc) => [disc.cluster.id, disc]));
    for (const { x, y, radius, cluster } of shot.discs) {
      const half = MATRIX_HALF_SIDE * radius + 1;
      const isSquare = cluster.interior.view === 'matrix' && radius >= ARCS_FROM;
      this.#space.take(
        isSquare ? { x, y, halfWidth: half, halfHeight: half, angle: 0 } : { x, y, radius: radius + 1 },
      );
    }
  }

  avoidDots(): void {
    for (let node = 0; node < this.#shot.network.nodeCount; node++) {
      if (this.#shot.showsDot(node)) this.#space.take(this.#shot.dotOf(node));
    }
  }

  avoidSides(): void {
    const { width, height } = this.#shot.camera;
    for (const x of [0, width])
      this.#space.take({ x, y: height / 2, halfWidth: 1, halfHeight: height, angle: 0 });
  }

  keep(label: Label): void {
    this.labels.set(label.key, label);
    this.#space.take(label.spot);
  }

  /** The key of the label that stands for a node in view: its own, or its cluster's while that is one mark. */
  keyOf(node: number): string | undefined {
    if (this.#shot.look.encoding.hiddenNodes[node]) return undefined;
    const disc = this.#discs.get(this.#shot.pose.clusterOf[node]);
    if (!disc) return this.#shot.showsDot(node) ? `n${node}` : undefined;
    return disc.cluster.interior.view === 'collapsed' || disc.radius < ARCS_FROM
      ? `c${disc.cluster.id}`
      : `n${node}`;
  }

  /** Places the label for a node if there is room, or wherever it must if it is forced. */
  place(node: number, isForced = false): void {
    const key = this.keyOf(node);
    if (!key || this.labels.has(key) || this.labels.size >= MOST_LABELS) return;
    const { encoding } = this.#shot.look;
    const disc = this.#discs.get(this.#shot.pose.clusterOf[node]);
    const namesCluster = key.startsWith('c');
    const text = disc && namesCluster ? encoding.nameOf(disc.cluster) : encoding.labelOf(node);
    let first: Label | undefined;
    for (const limit of text.length > LENGTHS[1] + 2 ? LENGTHS : LENGTHS.slice(0, 1)) {
      const caption = this.#ruler.caption(text, limit, namesCluster);
      for (const spot of disc && !namesCluster
        ? this.#memberSpots(disc, node, caption)
        : this.#spotsRound(disc ?? this.#shot.dotOf(node), node, caption)) {
        const label = { key, node, namesCluster, caption, spot, tick: spot.tick };
        if (this.#space.isFree(spot)) return this.keep(label);
        first ??= label;
      }
    }
    if (isForced && first) this.keep(first);
  }

  /** Names an open cluster, above it or below, past its members' labels. */
  placeTitle(cluster: Cluster, name: string): void {
    const disc = this.#discs.get(cluster.id);
    const key = `c${cluster.id}`;
    if (!disc || this.labels.has(key)) return;
    const caption = this.#ruler.caption(name, LENGTHS[0], true);
    const radius = disc.radius * reachOf(cluster.interior);
    for (let gap = GAP; gap < 110; gap += 8) {
      const spot = [-Math.PI / 2, Math.PI / 2]
        .map((direction) => levelSpot({ ...disc, radius }, direction, caption, gap))
        .find((each) => this.#space.isFree(each));
      if (spot)
        return this.keep({ key, node: cluster.interior.members[0], namesCluster: true, caption, spot });
    }
  }

  /** Repeats the row labels of matrices above their columns, where they fit. */
  placeColumns(): void {
    for (const { x, y, radius, cluster } of this.#discs.values()) {
      const { view, members } = cluster.interior;
      if (view !== 'matrix' || (2 * MATRIX_HALF_SIDE * radius) / members.length < this.#ruler.lineHeight)
        continue;
      members.forEach((node, column) => {
        const caption = this.labels.get(`n${node}`)?.caption;
        const start = {
          x: x + radius * rowOffset(column, members.length),
          y: y - MATRIX_HALF_SIDE * radius - GAP,
        };
        const spot = caption && runningFrom(start, -Math.PI / 2, caption);
        if (spot && this.#space.isFree(spot))
          this.keep({ key: `k${node}`, node, namesCluster: false, caption, spot });
      });
    }
  }

  *#spotsRound(circle: Circle, node: number, caption: Caption): Generator<Spot & Pick<Label, 'tick'>> {
    const { network, pose } = this.#shot;
    const links = [...network.tiesAt.at(node).subarray(0, 24)].flatMap((tie) => {
      const [x1, y1, x2, y2] = pose.links.subarray(4 * tie, 4 * tie + 4);
      const direction =
        bearing({ x: x1, y: y1 }, { x: x2, y: y2 }) + (network.tieSource[tie] === node ? 0 : Math.PI);
      return Number.isNaN(direction) ? [] : [direction];
    });
    for (const direction of directionsAwayFrom(links)) yield levelSpot(circle, direction, caption);
  }

  *#memberSpots(disc: Disc, node: number, caption: Caption): Generator<Spot & Pick<Label, 'tick'>> {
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
    const { look } = this.#shot;
    const captionOf = (member: number): Caption =>
      this.#ruler.caption(look.encoding.labelOf(member), LENGTHS[0]);
    const rim = this.#rims.get(id) ?? new RimLabels(this.#shot, disc, captionOf);
    this.#rims.set(id, rim);
    const { start = 0, end = 0 } = rim.arcOf(node) ?? {};
    for (const spot of rim.spots(node, caption)) {
      const nearest = clamp(spot.direction, start, end);
      const [from, to] = [
        polar(disc, disc.radius, (3 * nearest + (start + end) / 2) / 4),
        polar(disc, disc.radius + GAP, spot.direction),
      ];
      yield nearest === spot.direction ? spot : { ...spot, tick: [from.x, from.y, to.x, to.y] };
    }
  }
}
