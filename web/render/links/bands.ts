// From afar, all routed links between two bodies are one band, from hue to hue. It docks at a ring's collar and at no
// one member. Its width is in proportion to their weight, on one scale, and all bands are equally opaque.
import { greatest, least, sum } from 'd3-array';
import { bearing, clamp, distance, distanceToSegment, mix, pair, polar } from '../../diagram/geometry.js';
import { bothWays } from '../../diagram/network/flows.js';
import { NO_CLUSTER, type Cluster } from '../../diagram/scene/flat-scene.js';
import type { LinkGeometry } from '../../diagram/scene/link-geometry.js';
import type { Point } from '../../diagram/types.js';
import type { Target } from '../../state/interaction/interaction.js';
import { toWorld } from '../camera.js';
import type { RenderContext, Style } from '../context.js';
import { SHAPE_RADIUS, type Pen, type Shape } from '../pens/pen.js';
import { COLLAR } from '../rings/arc-shapes.js';
import { blend } from '../theme.js';
import { arrowheadPath, pastMiddle, pointsOf } from './link-paint.js';
import { stripePath } from './stripe.js';

export const BAND_OPACITY = 0.56;
/** In units: the widest band is a little wider than its strands, within these bounds. */
const WIDEST = [0.5, 0.95];
/** In pixels. A band that would be thinner is a plain line. */
const HAIRLINE = 0.8;
/** In units, how far from a collar a band begins to flare. */
const FLARE = 0.6;
/** A direction with less of a band's weight has no arrowhead. */
const LEAST_POINTED = 0.12;
/** Shapes are made for zooms this far apart, and are scaled in between. */
const ZOOM_STEP = 1.25;

interface Band {
  ties: number[];
  /** A node at each end. */
  ends: [number, number];
  /** In the drawing's units, as is `points`. */
  width: number;
  points: Point[];
  docks: (Cluster | undefined)[];
  /** The shares of its weight that run from the first end, from the second, and that are negative. */
  shares: number[];
}

interface Bands {
  revision: number;
  bands: Band[];
  /** A band's width for a weight of 1, in the drawing's units. */
  scale: number;
  shapes?: { zoom: number; list: Shape[] };
}

/** The way on from a spine's end to under a cluster, which is painted over it. */
function dock([before, end]: Point[], cluster: Cluster): Point[] {
  const away = Math.max(0, distance(end, cluster) - cluster.radius);
  const control = polar(
    end,
    away / 2,
    distance(before, end) > 0 ? bearing(before, end) : bearing(end, cluster),
  );
  const isRing = cluster.interior.view === 'chord';
  const [rim, under] = [1, isRing ? 0.8 : 0.3].map((share) =>
    polar(cluster, share * cluster.radius, bearing(cluster, control)),
  );
  const curve = [0.2, 0.4, 0.55, 0.7, 0.85, 1].map((along) => ({
    x: mix(mix(end.x, control.x, along), mix(control.x, rim.x, along), along),
    y: mix(mix(end.y, control.y, along), mix(control.y, rim.y, along), along),
  }));
  return [...curve, under];
}

function findBands(context: RenderContext): Bands {
  const { frame, network, style } = context;
  const { links, clusterOf } = frame;
  const { flows, hiddenFlows, hiddenTies, weighing } = style.encoding.scope;
  const bodyOf = (node: number): number =>
    clusterOf[node] === NO_CLUSTER ? network.nodeCount + node : clusterOf[node];
  const clusters = new Map(Array.from(frame.clusters.values(), (cluster) => [cluster.id, cluster]));
  const pairs = new Map<string, number[]>();
  for (let tie = 0; tie < network.tieCount; tie++) {
    if (!context.isBanded(tie)) continue;
    const key = [network.tieSource[tie], network.tieTarget[tie]].map(bodyOf).sort().join();
    if (!pairs.get(key)?.push(tie)) pairs.set(key, [tie]);
  }
  // The scale goes by all edges, so that filters leave it alone.
  const wholeWeight = (ties: number[]): number => sum(ties, (tie) => bothWays(weighing.flows, tie));
  const strongest = greatest(pairs.values(), wholeWeight) ?? [];
  const widest = clamp(
    1.6 * strongest.length * frame.strandPitch,
    WIDEST[0] * frame.unit,
    WIDEST[1] * frame.unit,
  );
  const scale = widest / wholeWeight(strongest) || 0;

  const bands = [...pairs.values()].flatMap((all): Band | [] => {
    const ties = all.filter((tie) => !hiddenTies[tie]);
    if (ties.length === 0) return [];
    const middle = least(all, (tie) => Math.abs(links.strand(tie)?.offset ?? Infinity)) ?? all[0];
    const ends: [number, number] = [network.tieSource[middle], network.tieTarget[middle]];
    const docks = ends.map((node) => clusters.get(clusterOf[node]));
    const { points: line, first, last, bundle } = links.path(middle);
    const whole = pointsOf([...line]);
    const between = (share: number): Point => ({
      x: mix(whole[0].x, whole[1].x, share),
      y: mix(whole[0].y, whole[1].y, share),
    });
    const spine =
      bundle === undefined
        ? [0.4, 0.6].map(between)
        : whole.slice(docks[0] ? first : 0, docks[1] ? last + 1 : undefined);
    if (spine.length < 2) spine.push(spine[0]);
    const points = [
      ...(docks[0] ? dock([spine[1], spine[0]], docks[0]).reverse() : []),
      ...spine,
      ...(docks[1] ? dock(spine.slice(-2), docks[1]) : []),
    ];
    const weights = [0, 0, 0];
    for (const flow of ties.flatMap((tie) => [2 * tie, 2 * tie + 1]).filter((each) => !hiddenFlows[each])) {
      const start = (flow & 1 ? network.tieTarget : network.tieSource)[flow >> 1];
      weights[Number(bodyOf(start) !== bodyOf(ends[0]))] += Math.abs(flows[flow]);
      weights[2] += Math.max(0, -flows[flow]);
    }
    const weight = weights[0] + weights[1];
    return {
      ties,
      ends,
      docks,
      points,
      width: scale * weight,
      shares: weights.map((each) => each / weight || 0),
    };
  });
  return { revision: links.revision, bands: bands.sort((a, b) => a.width - b.width), scale };
}

const known = new WeakMap<Style, WeakMap<LinkGeometry, Bands>>();

export function bandsOf(context: RenderContext): Bands {
  const { style, frame } = context;
  const ofStyle = known.get(style) ?? new WeakMap<LinkGeometry, Bands>();
  known.set(style, ofStyle);
  const kept = ofStyle.get(frame.links);
  const bands = kept?.revision === frame.links.revision ? kept : findBands(context);
  ofStyle.set(frame.links, bands);
  return bands;
}

/** In pixels from the drawing's origin, at a zoom. */
function shapesOf(
  { style: { encoding, theme }, network, frame }: RenderContext,
  band: Band,
  zoom: number,
): Shape[] {
  const points = band.points.map(({ x, y }) => ({ x: zoom * x, y: zoom * y }));
  const width = Math.max(HAIRLINE, zoom * band.width);
  const flareAt = (at: number): number =>
    sum(band.docks, (ring) => {
      if (ring?.interior.view !== 'chord') return 0;
      const away = (distance(band.points[at], ring) - ring.radius) / frame.unit - COLLAR;
      return Math.min(1.2 * width, 0.45 * zoom * frame.unit) * clamp(1 - away / FLARE, 0, 1.15) ** 3;
    });
  const colors = band.ends.map((node) => encoding.hueOf(node) ?? theme.node) as [string, string];
  const paint =
    colors[0] === colors[1]
      ? { fill: colors[0] }
      : { gradient: { from: points[0], to: points[points.length - 1], colors } };
  const opacity = encoding.hues ? BAND_OPACITY : 0.7 * BAND_OPACITY;
  const shapes: Shape[] = [
    { kind: 'band', d: stripePath(points, (at) => width + flareAt(at)), opacity, ...paint },
  ];
  if (band.shares[2] > 0) {
    const share = Math.max(HAIRLINE, band.shares[2] * width);
    shapes.push({
      kind: 'band negative',
      d: `M${points.map(pair).join(' ')}`,
      stroke: theme.negative,
      width: share,
      dash: 3 + share,
      opacity: 0.8,
    });
  }
  for (const side of network.graph.directed ? [0, 1] : []) {
    const size = Math.min(15, 4.5 + 0.8 * width * band.shares[side]);
    const mark =
      band.shares[side] >= LEAST_POINTED &&
      pastMiddle(
        points.flatMap(({ x, y }) => [x, y]),
        side === 1,
        size + 2,
      );
    const fill = blend(colors[1 - side], theme.text, width > 3 ? 0.35 : 0.1);
    if (mark) shapes.push({ kind: 'arrow', d: arrowheadPath(mark.at, mark.back, size), fill });
  }
  return shapes;
}

/** With `isWanted`, only some bands are drawn, by one of their ties. */
export function drawBands(pen: Pen, context: RenderContext, isWanted?: (tie: number) => boolean): void {
  if (context.detail === 1) return;
  const { k, x, y } = context.camera;
  const all = bandsOf(context);
  const zoom = ZOOM_STEP ** Math.round(Math.log(k) / Math.log(ZOOM_STEP));
  const make = (bands: Band[]): Shape[] => bands.flatMap((band) => shapesOf(context, band, zoom));
  if (!isWanted && all.shapes?.zoom !== zoom) all.shapes = { zoom, list: make(all.bands) };
  const shapes = isWanted
    ? make(all.bands.filter(({ ties }) => isWanted(ties[0])))
    : (all.shapes?.list ?? []);
  pen.cachedShapes('bands', shapes, { x, y, radius: (SHAPE_RADIUS * k) / zoom }, 1 - context.detail, 'bands');
}

/** The band under a point of the screen, or the nearest within `slack` pixels. */
export function bandAt(context: RenderContext, point: Point, slack: number): Target | undefined {
  const at = toWorld(context.camera, point);
  const gapOf = ({ points, width }: Band): number =>
    Math.min(
      ...points
        .slice(1)
        .map((to, index) => distanceToSegment(at, points[index].x, points[index].y, to.x, to.y)),
    ) -
    width / 2;
  const band = least(bandsOf(context).bands, gapOf);
  return band && context.camera.k * gapOf(band) <= slack
    ? { kind: 'tie', tie: band.ties[0], isBundle: true }
    : undefined;
}
