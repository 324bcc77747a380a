import { easeCubicInOut } from 'd3-ease';
import {
  NO_CLUSTER,
  type Cluster,
  type FlatScene,
  type SceneChange,
} from '../../diagram/scene/flat-scene.js';
import { clamp, mix, polar } from '../../diagram/geometry.js';
import { straightPath, type LinkPath } from '../../diagram/scene/link-geometry.js';
import type { Network } from '../../diagram/network/network.js';
import type { Point } from '../../diagram/types.js';
import { longestArcs, middleOf } from '../rings/chord-shapes.js';
import { rowOffset } from '../rings/matrix-shapes.js';
import type { Frame } from '../context.js';
import { comparable } from './path-morph.js';

/** Where a member shows in its cluster: on its longest arc, on the matrix's diagonal, or in the middle. */
export function memberPoint(cluster: Cluster, node: number): Point {
  const { view, members } = cluster.interior;
  const arc = longestArcs(cluster.interior).get(node);
  if (arc) return polar(cluster, 0.95 * cluster.radius, middleOf(arc));
  const offset = view === 'matrix' ? cluster.radius * rowOffset(members.indexOf(node), members.length) : 0;
  return { x: cluster.x + offset, y: cluster.y + offset };
}

export function placeOf(scene: FlatScene, node: number): Point {
  const home = scene.homeOf(node);
  return home ? memberPoint(home, node) : scene.positionOf(node);
}

interface Tween {
  from: number[];
  to: number[];
  /** 1 for a mark that appears, -1 for one that goes, and 0 for one that only moves. */
  presence: number;
}

/** The way from the scene before an edit to the scene after it. Nodes move to and from their arcs. */
export class Transition {
  readonly #scene: FlatScene;
  readonly #before: SceneChange['clusters'];
  readonly #nodes = new Map<number, Tween>();
  readonly #links = new Map<number, Tween & Omit<LinkPath, 'points'>>();

  constructor(scene: FlatScene, network: Network, { nodes, links, clusters }: SceneChange) {
    this.#scene = scene;
    this.#before = clusters;
    const oldPlaces = new Map<number, Point>();
    for (let at = 0; at < nodes.length; at += 4) {
      const [node, x, y, home] = nodes.subarray(at, at + 4);
      const oldHome = clusters.get(home) ?? scene.clusters.get(home);
      const [from, to] = [oldHome ? memberPoint(oldHome, node) : { x, y }, placeOf(scene, node)];
      oldPlaces.set(node, from);
      const isFree = scene.clusterOf[node] === NO_CLUSTER;
      if (isFree || !oldHome)
        this.#nodes.set(node, {
          from: [from.x, from.y],
          to: [to.x, to.y],
          presence: Number(isFree) - Number(!oldHome),
        });
    }
    for (let index = 0; index < links.count; index++) {
      const [tie, from] = [links.tieAt(index), links.pathAt(index)];
      const [was, is] = [from !== undefined, scene.links.has(tie)];
      const between = (place: (node: number) => Point): LinkPath =>
        straightPath(
          Float64Array.from(
            [network.tieSource[tie], network.tieTarget[tie]].map(place).flatMap(({ x, y }) => [x, y]),
          ),
        );
      if (!was && !is) continue;
      const [start, end] = comparable(
        from ?? between((node) => oldPlaces.get(node) ?? placeOf(scene, node)),
        is ? scene.links.path(tie) : between((node) => placeOf(scene, node)),
      );
      this.#links.set(tie, {
        ...end,
        from: [...start.points],
        to: [...end.points],
        presence: Number(is) - Number(was),
      });
    }
  }

  /** Whether a node's label would be out of place until the transition ends. */
  moves(node: number): boolean {
    return this.#nodes.has(node) || this.#before.has(this.#scene.clusterOf[node]);
  }

  /** The picture at a share of the transition's time. */
  at(time: number): Frame {
    const scene = this.#scene;
    const share = easeCubicInOut(time);
    const [early, late] = [clamp(time / 0.4, 0, 1), clamp((time - 0.55) / 0.45, 0, 1)];
    const blend = (
      tweens: Map<number, Tween>,
      set: (index: number, values: number[]) => void,
    ): Map<number, number> => {
      const opacities = new Map<number, number>();
      for (const [index, { from, to, presence }] of tweens) {
        set(
          index,
          from.map((start, part) => mix(start, to[part], share)),
        );
        if (presence !== 0) opacities.set(index, presence > 0 ? early : 1 - late);
      }
      return opacities;
    };
    const [positions, links, clusterOf] = [
      scene.positions.slice(),
      scene.links.copy(),
      scene.clusterOf.slice(),
    ];
    for (const node of this.#nodes.keys()) clusterOf[node] = NO_CLUSTER;

    const clusters: (Cluster & { opacity?: number; leaving?: boolean })[] = [
      ...scene.clusters.values(),
    ].filter(({ id }) => !this.#before.has(id));
    for (const [id, old] of this.#before) {
      const now = scene.clusters.get(id);
      const disc = old &&
        now && {
          x: mix(old.x, now.x, share),
          y: mix(old.y, now.y, share),
          radius: mix(old.radius, now.radius, share),
        };
      const isSame = old?.interior === now?.interior;
      if (old && !isSame)
        clusters.push({ ...old, ...disc, opacity: 1 - (now ? share : early), leaving: true });
      if (now) clusters.push({ ...now, ...disc, opacity: isSame ? 1 : old ? share : late });
    }
    return {
      unit: scene.unit,
      strandPitch: scene.strandPitch,
      positions,
      clusterOf,
      links,
      clusters,
      nodeOpacity: blend(this.#nodes, (node, point) => positions.set(point, 2 * node)),
      linkOpacity: blend(this.#links, (tie, points) =>
        links.set(tie, { first: 0, last: 1, ...this.#links.get(tie), points: Float64Array.from(points) }),
      ),
    };
  }
}
