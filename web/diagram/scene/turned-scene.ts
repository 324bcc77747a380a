// A scene turned clockwise, for showing a wide picture in a tall window. The model never hears of it.
import { FlatScene, type Cluster, type Interior, type SceneChange } from './flat-scene.js';
import { rotate } from '../geometry.js';
import type { LinkPath } from './link-geometry.js';

export class TurnedScene extends FlatScene {
  readonly #source: FlatScene;
  readonly #angle: number;
  /** Painters cache by interior, so one that stays the same must stay the same here. */
  readonly #interiors = new WeakMap<Interior, Interior>();

  constructor(source: FlatScene, angle: number) {
    super(source.clusterOf.length, source.links.count);
    this.#source = source;
    this.#angle = angle;
    this.#copyScale();
    this.positions.set(this.#turnPairs(source.positions));
    this.clusterOf.set(source.clusterOf);
    for (let tie = 0; tie < source.links.count; tie++) this.#copyLink(tie);
    for (const id of source.clusters.keys()) this.#copyCluster(id);
  }

  /** Takes over a change that the source has just had, and gives it as it looks here. */
  follow({ isRestyled, nodes, links, clusters }: SceneChange): SceneChange {
    this.revision = this.#source.revision;
    this.#copyScale();
    for (let at = 0; at < nodes.length; at += 4) {
      const { x, y } = rotate(this.#source.positionOf(nodes[at]), this.#angle);
      this.positions.set([x, y], 2 * nodes[at]);
      this.clusterOf[nodes[at]] = this.#source.clusterOf[nodes[at]];
    }
    for (let index = 0; index < links.count; index++) this.#copyLink(links.tieAt(index));
    const before = new Map<number, Cluster | undefined>();
    for (const id of clusters.keys()) {
      before.set(id, this.clusters.get(id));
      this.#copyCluster(id);
    }
    const pathAt = (index: number): LinkPath | undefined => {
      const path = links.pathAt(index);
      return path && this.#turnPath(path);
    };
    return { isRestyled, nodes: this.#turnPairs(nodes, 4, 1), links: { ...links, pathAt }, clusters: before };
  }

  /** A copy of records of `stride` numbers, with the x and y that start at `offset` in each turned. */
  #turnPairs(numbers: Float64Array, stride = 2, offset = 0): Float64Array {
    const turned = numbers.slice();
    for (let at = offset; at < numbers.length; at += stride)
      ({ x: turned[at], y: turned[at + 1] } = rotate({ x: numbers[at], y: numbers[at + 1] }, this.#angle));
    return turned;
  }

  #turnPath(path: LinkPath): LinkPath {
    return { ...path, points: this.#turnPairs(path.points) };
  }

  #copyScale(): void {
    this.unit = this.#source.unit;
    this.strandPitch = this.#source.strandPitch;
  }

  #copyLink(tie: number): void {
    this.links.set(tie, this.#turnPath(this.#source.links.path(tie)));
  }

  #copyCluster(id: number): void {
    const cluster = this.#source.clusters.get(id);
    if (!cluster) return void this.clusters.delete(id);
    const { arcs, chords } = cluster.interior;
    const interior = this.#interiors.get(cluster.interior) ?? {
      ...cluster.interior,
      arcs: arcs.map((arc) => ({ ...arc, start: arc.start + this.#angle, end: arc.end + this.#angle })),
      chords: chords.map((chord) => ({
        ...chord,
        sourceAngle: chord.sourceAngle + this.#angle,
        targetAngle: chord.targetAngle + this.#angle,
      })),
    };
    this.#interiors.set(cluster.interior, interior);
    this.clusters.set(id, { ...cluster, ...rotate(cluster, this.#angle), interior });
  }
}
