import { clamp, emptyBox, extend, mix, progress, type Box } from '../diagram/geometry.js';
import type { Network } from '../diagram/network/network.js';
import { NO_CLUSTER, type Cluster, type FlatScene } from '../diagram/scene/flat-scene.js';
import type { Circle } from '../diagram/types.js';
import { isInView, toWorld, type Camera } from './camera.js';
import type { Encoding } from './encoding.js';
import { RouteMask } from './labels/route-mask.js';
import type { RegionMap } from './map/region-map.js';
import { COLLAR } from './rings/arc-shapes.js';
import type { ShapeCache } from './rings/shape-cache.js';
import type { Theme } from './theme.js';

/** Screen radii from which a cluster has arcs in place of a plain ring, and from which it has chords too.
 * Below them an arc, or a chord, would be under a pixel wide. */
export const ARCS_FROM = 10;
export const CHORDS_FROM = 13;
/** From this radius a pointer can mean a single chord or cell, and a cluster is large enough for buttons. */
export const DETAIL_FROM = 28;
/** Bands give way to strands between these lengths of a typical link on the screen. A first screen has about 36. */
const STRANDS_BETWEEN = [72, 104];
/** The radii of dots whose size shows an attribute, before `markScale`. The least can still be seen and pointed at. */
const SIZED_RADII = [2, 12];
/** No dot's radius on the screen is larger. */
export const MAX_DOT_RADIUS = 18;
/** In pixels. Beyond wider lanes a name would no longer read as its arc's, so it stands on them. */
const MAX_MARGIN = 16;

/** A dot without a value is hollow, and needs room for the hole. */
export const HOLLOW_RADIUS = 3.2;

export const sizedRadius = (size: number): number =>
  size >= 0 ? Math.max(SIZED_RADII[0], size * SIZED_RADII[1]) : HOLLOW_RADIUS;

export const markScaleOf = (spacing: number): number =>
  clamp(Math.min(Math.sqrt(spacing / 36), spacing / 12), 0.16, 1.5);

/** How marks look, wherever they are. */
export interface Style {
  encoding: Encoding;
  theme: Theme;
  shapeCache: ShapeCache;
}

type FadingCluster = Cluster & { opacity?: number; leaving?: boolean };

/** A scene at one instant. In an animation some of its marks are fading. */
export interface Frame extends Pick<FlatScene, 'unit' | 'strandPitch' | 'positions' | 'clusterOf' | 'links'> {
  clusters: { values(): Iterable<FadingCluster> };
  nodeOpacity?: Map<number, number>;
  linkOpacity?: Map<number, number>;
}

/** A cluster in view, and its disc on the screen. */
export interface Disc extends Circle {
  cluster: Cluster;
  key: string;
  opacity: number;
}

/** A frame, a style and a camera: all that decides one picture, and the sizes that follow from them. */
export class RenderContext {
  readonly frame: Frame;
  readonly style: Style;
  readonly camera: Camera;
  readonly network: Network;
  /** A typical link's length on the screen. */
  readonly spacing: number;
  /** Marks grow more slowly than the drawing, so that zooming in parts them. */
  readonly markScale: number;
  /** From afar dots run together, and then show their density. */
  readonly dotOpacity: number;
  readonly map?: RegionMap;
  /** 0 while bands stand for routed links, and 1 from where their strands and lanes have taken over. */
  readonly detail: number;
  #linkFade?: (tie: number) => number;
  /** The view in the drawing's units, with a margin for arrowheads and loops. */
  readonly #visible: Box;
  #discs?: Disc[];
  #routeMask?: RouteMask;

  constructor(frame: Frame, style: Style, camera: Camera) {
    this.frame = frame;
    this.style = style;
    this.camera = camera;
    this.network = style.encoding.network;
    this.map = style.encoding.map;
    this.spacing = frame.unit * camera.k;
    this.markScale = markScaleOf(this.spacing);
    this.detail =
      style.encoding.hasBands && frame.strandPitch > 0 ? progress(this.spacing, STRANDS_BETWEEN) : 1;
    this.dotOpacity = clamp(0.35 + this.spacing / 6, 0, 1);
    const { x, y } = toWorld(camera, { x: camera.width / 2, y: camera.height / 2 });
    this.#visible = extend(
      emptyBox(),
      x,
      y,
      (camera.width / 2 + 24) / camera.k,
      (camera.height / 2 + 24) / camera.k,
    );
  }

  get discs(): Disc[] {
    if (this.#discs) return this.#discs;
    this.#discs = [];
    const { camera } = this;
    for (const cluster of this.frame.clusters.values()) {
      const { x, y, radius } = cluster;
      if (
        isInView(camera, camera.k * x + camera.x, camera.k * y + camera.y, camera.k * radius + 8) &&
        this.style.encoding.scope.showsCluster(cluster)
      )
        this.#discs.push(this.discOf(cluster));
    }
    return this.#discs;
  }

  get routeMask(): RouteMask {
    return (this.#routeMask ??= new RouteMask(this.frame.links, this.camera, (tie) =>
      this.detail < 1 ? this.showsLink(tie) : this.paintsLink(tie),
    ));
  }

  /** Written out, since it is asked for thousands of clusters in a frame. */
  discOf(cluster: FadingCluster): Disc {
    const { k, x, y } = this.camera;
    return {
      x: k * cluster.x + x,
      y: k * cluster.y + y,
      radius: k * cluster.radius,
      cluster,
      key: `c${cluster.id}${cluster.leaving ? '-' : ''}`,
      opacity: cluster.opacity ?? 1,
    };
  }

  nodeRadius(node: number): number {
    const size = this.style.encoding.sizes?.[node];
    if (size !== undefined) return this.markScale * sizedRadius(size);
    // From afar the least dots shrink further, so that hubs stand out of a crowd.
    const least = clamp(0.45 * this.spacing, 1.6, this.style.encoding.hues ? 2 : 3.2);
    return this.markScale * Math.min(9, least + 0.85 * Math.sqrt(this.network.degree(node)));
  }

  /** A node's circle on the screen. */
  dotOf(node: number): Circle {
    const { k, x, y } = this.camera;
    const { positions } = this.frame;
    return {
      x: k * positions[2 * node] + x,
      y: k * positions[2 * node + 1] + y,
      radius: this.nodeRadius(node),
    };
  }

  showsDot(node: number): boolean {
    const { k, x, y } = this.camera;
    const { positions, clusterOf } = this.frame;
    return (
      clusterOf[node] === NO_CLUSTER &&
      !this.style.encoding.scope.hiddenNodes[node] &&
      isInView(this.camera, k * positions[2 * node] + x, k * positions[2 * node + 1] + y, MAX_DOT_RADIUS)
    );
  }

  /** Whether a tie is a link that runs through the view. */
  showsLink(tie: number): boolean {
    return this.frame.links.meets(tie, this.#visible) && !this.style.encoding.scope.hiddenTies[tie];
  }

  /** Whether a band stands for a tie from afar. A free node's straight link goes to its very member. */
  isBanded(tie: number): boolean {
    const { links, clusterOf } = this.frame;
    const { tieSource, tieTarget } = this.network;
    const joinsClusters = Math.min(clusterOf[tieSource[tie]], clusterOf[tieTarget[tie]]) !== NO_CLUSTER;
    return links.has(tie) && (joinsClusters || links.strand(tie) !== undefined);
  }

  /** The pixels between a cluster and its names, for its collar or its lanes. */
  marginOf({ lanes, interior }: Cluster): number {
    return mix(
      interior.view === 'chord' ? COLLAR * this.spacing : 0,
      Math.min(MAX_MARGIN, this.camera.k * lanes),
      this.detail,
    );
  }

  /** A link's opacity in the picture, which is 0 while a band stands for it. */
  fadeOf(tie: number): number {
    if (this.detail < 1 && this.isBanded(tie)) return this.detail;
    return (this.#linkFade ??= this.map?.linkFade(this.camera) ?? (() => 1))(tie);
  }

  paintsLink(tie: number): boolean {
    return this.showsLink(tie) && this.fadeOf(tie) > 0;
  }

  /** Whether more marks than a limit are in view. Stops counting there. */
  exceeds(limit: number): boolean {
    let marks = 0;
    for (const { radius, cluster } of this.discs) {
      const { interior } = cluster;
      if (marks > limit) break;
      marks += radius < ARCS_FROM ? 1 : Math.min(interior.members.length, 150);
      if (radius >= CHORDS_FROM) marks += interior.chords.length;
    }
    for (let node = 0; node < this.network.nodeCount && marks <= limit; node++)
      if (this.showsDot(node)) marks++;
    // Ties that a band stands for count too: its gradient is as slow to paint as their lines.
    const counts = (tie: number): boolean => this.paintsLink(tie) || (this.detail < 1 && this.isBanded(tie));
    for (let tie = 0; tie < this.network.tieCount && marks <= limit; tie++) if (counts(tie)) marks++;
    return marks > limit;
  }
}
