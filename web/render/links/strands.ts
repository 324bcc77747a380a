// Paints routed links. A strand has its member's colour while it runs round the ring, so that lanes show whose
// they are, and the colour of links in its bundle. From afar a bundle's strands merge into one ribbon, and they
// part as the view comes closer. Wide bundles lie over narrow ones, on a casing of the background's colour, as
// roads do on a map.
import { interpolateRgb } from 'd3-interpolate';
import { bearing, clamp, distance, mix, pair } from '../../diagram/geometry.js';
import { NO_CLUSTER, type Cluster } from '../../diagram/scene/flat-scene.js';
import type { LinkPath } from '../../diagram/scene/link-geometry.js';
import type { Point } from '../../diagram/types.js';
import { toScreen } from '../camera.js';
import { ARCS_FROM, type Disc, type RenderContext } from '../context.js';
import type { Pen } from '../pens/pen.js';
import {
  arrivesAt,
  colorOfFlow,
  crowdOpacity,
  dashOf,
  flowInto,
  lookOf,
  NEGATIVE,
  PLAIN,
} from '../rings/flow-looks.js';
import { leadFrom } from '../rings/matrix-shapes.js';
import { isDark, isFaint } from '../theme.js';
import {
  Arrowheads,
  halves,
  linkWidth,
  pastMiddle,
  pointsOf,
  WIDTH_STEPS,
  type LinkPaint,
} from './link-paint.js';

/** Points nearer together than this on the screen are skipped. */
const MIN_SEGMENT = 1.5;
/** In a haze of faint links no single curve is followed, so longer steps do. */
const HAZE_SEGMENT = 16;
/** Lanes and negative strands are this much paler than their colour, so that they do not outweigh the rings. */
const PALENESS = 0.42;
/** On a dark background they sink away sooner. */
const PALENESS_ON_DARK = 0.2;
/** A lane has this much of its member's colour. More would rival the arcs, and many colours in one band turn muddy. */
const SPARSE_TINT = 0.6;
const DENSE_TINT = 0.2;
/** A bundle has a casing from this width in pixels, and until its strands are this far apart. */
const CASED_FROM = 1.5;
const CASED_UNTIL_PITCH = 3;
const CASING_WIDTH = 3;

interface Ink {
  color: string;
  step: number;
  look: number;
  /** The colour shows a column of the edges, and is kept from end to end. */
  isOwn?: boolean;
}

/** A stretch of a strand, on the screen. */
interface Line extends Ink {
  points: number[];
  opacity: number;
  offset: number;
  /** In a bundle: the tie that it belongs to. */
  tie?: number;
  /** The ink of its second half, if the tie's two directions look different. */
  far?: Ink;
}

/** The lines, each with one ink. One that only goes from hue to hue does so in a few steps. */
const inked = (lines: Line[]): Line[] =>
  lines.flatMap((line) => {
    const { far } = line;
    if (!far) return line;
    const parts = halves(line.points);
    if (line.isOwn || far.isOwn || line.look !== far.look || line.step !== far.step)
      return parts.map((points, half) => ({ ...line, ...(half ? far : {}), points }));
    const colorAt = interpolateRgb(line.color, far.color);
    return parts.flatMap(halves).map((points, quarter) => ({ ...line, color: colorAt(quarter / 3), points }));
  });

function sidesOf(lines: Line[]): Line[] {
  const sorted = lines.toSorted((a, b) => a.offset - b.offset);
  return [sorted[0], sorted[sorted.length - 1]];
}

/** In quarters. Lanes are a band where their tracks merge, if there are enough to make it a few pixels wide. */
function laneDensity({ frame, camera }: RenderContext, { lanes }: Cluster): number {
  // While links straighten, the frame has strands but no pitch.
  const tracks = frame.strandPitch > 0 ? (0.6 * lanes) / frame.strandPitch : 0;
  return Math.round(4 * clamp((tracks - 8) / 24, 0, 1) * clamp(1.5 - frame.strandPitch * camera.k, 0, 1)) / 4;
}

/** The outline of a bundle: down the strand at one of its sides, and back up that at the other. */
function outlineOf(lines: Line[]): string {
  const [one, other] = sidesOf(lines).map(({ points }) => pointsOf(points));
  const runsSameWay = distance(one[0], other[0]) < distance(one[0], other[other.length - 1]);
  return `M${[...one, ...(runsSameWay ? other.reverse() : other)].map(pair).join(' ')}Z`;
}

/** Gathers strands into a few strokes of equal colour, width and opacity. */
export class StrandBatch {
  readonly #context: RenderContext;
  readonly #paint: LinkPaint;
  readonly #bundles = new Map<number | undefined, Line[]>();
  readonly #tints = new Map<string, string>();
  #lanes: Line[] = [];
  readonly #arrowheads = new Arrowheads();
  readonly #paleness: number;
  readonly #negative: string;
  /** The clusters whose lanes show. Those of a ring are tinted, and have their density on the screen, from 0 to 1. */
  readonly #laned = new Map<number, number | undefined>();
  readonly #matrices = new Map<number, Disc>();

  constructor(context: RenderContext, paint: LinkPaint) {
    this.#context = context;
    this.#paint = paint;
    const { background, negative } = context.style.theme;
    this.#paleness = isDark(context.style.theme) ? PALENESS_ON_DARK : PALENESS;
    // At full strength, a band of negative strands would outweigh the rings.
    this.#negative = interpolateRgb(
      negative,
      background,
    )(paint.isHighlight || paint.opacityOf ? 0 : this.#paleness);
    // A cluster beside the view counts too, since its lanes may reach into it.
    for (const cluster of context.frame.clusters.values()) {
      if (context.camera.k * cluster.radius < ARCS_FROM) continue;
      if (cluster.interior.view === 'matrix') this.#matrices.set(cluster.id, context.discOf(cluster));
      if (paint.isHighlight) continue;
      const isRing = cluster.interior.view === 'chord';
      this.#laned.set(cluster.id, isRing ? laneDensity(context, cluster) : undefined);
    }
  }

  add(tie: number, path: LinkPath): void {
    const { frame, camera, network, style, spacing } = this.#context;
    const { colorOf, opacityOf, density, isPlain } = this.#paint;
    const { encoding } = style;
    const inks = [0, 1].map((side): Ink => {
      const flow = flowInto(encoding, tie, side);
      const look = lookOf(encoding, flow);
      const own = isPlain ? undefined : colorOfFlow(encoding, style.theme, flow);
      const color =
        own ??
        (look === NEGATIVE
          ? this.#negative
          : (colorOf?.(tie) ?? this.#paint.tintOf?.(tie, side) ?? this.#paint.color));
      return {
        color,
        isOwn: own !== undefined,
        look,
        step: Math.round(WIDTH_STEPS * encoding.thicknessOf(encoding.scope.flows[flow])),
      };
    });
    const [near, far] = inks;
    const opacity =
      (frame.linkOpacity?.get(tie) ?? 1) *
      (this.#paint.fadeOf?.(tie) ?? 1) *
      crowdOpacity(encoding, tie, opacityOf?.(camera.k * frame.links.length(tie)));
    const end = path.points.length / 2 - 1;
    // The density layer has no dashes.
    if (density && opacity < 0.5 && near.look === PLAIN && far.look === PLAIN) {
      const step = Math.max(near.step, far.step);
      const line = this.#onScreen(path, 0, end, HAZE_SEGMENT);
      (near.color === far.color ? [line] : halves(line)).forEach((part, half) => {
        const color = inks[half].isOwn ? inks[half].color : undefined;
        for (let at = 2; at < part.length; at += 2)
          density.add(part[at - 2], part[at - 1], part[at], part[at + 1], opacity * this.#width(step), color);
      });
      return;
    }
    const isUneven = near.step !== far.step || near.look !== far.look || near.color !== far.color;
    const [first, last] = [network.tieSource[tie], network.tieTarget[tie]].map((node, side) => {
      const { color, step, look, isOwn } = inks[side];
      // A leaf's straight link is all lane.
      const necks = path.bundle === undefined ? [end, 0] : [path.first, path.last];
      const [tip, neck] = [side * end, necks[side]];
      const crowding = this.#laned.get(frame.clusterOf[node]);
      const tint =
        crowding === undefined || look === NEGATIVE || isOwn
          ? undefined
          : this.#tintOf(
              style.encoding.arcColor(node, style.theme),
              path.bundle === undefined ? 0 : crowding,
            );
      const [port, before] = [tip, tip === 0 ? 1 : tip - 1].map((at) =>
        toScreen(camera, { x: path.points[2 * at], y: path.points[2 * at + 1] }),
      );
      const matrix = this.#matrices.get(frame.clusterOf[node]);
      const lead = matrix && leadFrom(port, matrix);
      if (lead)
        this.#lanes.push({ points: [port.x, port.y, lead.x, lead.y], color, step, look, opacity, offset: 0 });
      if (spacing > 9 && opacity > 0.2 && arrivesAt(encoding, tie, side))
        this.#addArrow(node, lead ?? port, lead ? port : before, tint ?? color, step);
      if (!this.#laned.has(frame.clusterOf[node]) || tip === neck) return tip;
      // A lane has one ink, and this link needs two.
      if (isUneven && path.bundle === undefined) return tip;
      const points = this.#onScreen(path, Math.min(tip, neck), Math.max(tip, neck));
      this.#lanes.push({ points, color: tint ?? color, step, look, opacity, offset: 0 });
      return neck;
    });
    if (first >= last) return;
    const line = {
      points: this.#onScreen(path, first, last),
      ...near,
      far: isUneven ? far : undefined,
      opacity,
      offset: path.offset ?? 0,
      tie,
    };
    if (!this.#bundles.get(path.bundle)?.push(line)) this.#bundles.set(path.bundle, [line]);
  }

  /** Draws what has been added, and forgets it. */
  draw(pen: Pen, key: string): void {
    const { frame, camera, style } = this.#context;
    const pitch = frame.strandPitch * camera.k;
    const { isHighlight, isRough, opacityOf } = this.#paint;
    const mayCase = pitch < CASED_UNTIL_PITCH && !isHighlight && !isRough && !opacityOf;
    const isCased = (lines: Line[]): boolean => mayCase && (lines.length - 1) * pitch >= CASED_FROM;
    const bundles = [...this.#bundles].sort(([, a], [, b]) => a.length - b.length);
    this.#stroke(
      pen,
      key,
      'link',
      bundles.flatMap(([, lines]) => (isCased(lines) ? [] : inked(lines))),
    );
    const { background } = style.theme;

    for (const [bundle, lines] of bundles.filter(([, each]) => isCased(each))) {
      const casing = {
        kind: 'casing',
        d: outlineOf(lines),
        fill: background,
        stroke: background,
        width: CASING_WIDTH,
      };
      // The links in no bundle lie all over the picture, and have no outline.
      if (bundle !== undefined)
        pen.shape(`${key}-casing${bundle}`, { ...casing, opacity: 0.85 * lines[0].opacity });
      this.#stroke(pen, `${key}-bundle${bundle}`, 'link', inked(lines));
    }
    this.#stroke(pen, key, 'lane', this.#lanes);
    if (this.#context.network.graph.directed && !opacityOf)
      for (const [, lines] of bundles) this.#addFlowArrows(lines, pitch);
    this.#arrowheads.draw(pen, `${key}-strand`);
    this.#bundles.clear();
    this.#lanes = [];
  }

  #tintOf(color: string, crowding: number): string {
    const key = color + crowding;
    const known = this.#tints.get(key);
    if (known) return known;
    const base = interpolateRgb(
      this.#paint.color,
      this.#context.style.theme.background,
    )(this.#paleness * mix(0.5, 1, crowding));
    const visible = isFaint(color, this.#context.style.theme) ? this.#paint.color : color;
    const tint = interpolateRgb(base, visible)(mix(SPARSE_TINT, DENSE_TINT, crowding));
    this.#tints.set(key, tint);
    return tint;
  }

  #stroke(pen: Pen, key: string, kind: string, lines: Line[]): void {
    const strokes = new Map<string, { line: Line; all: number[][] }>();
    for (const line of lines.toSorted((a, b) => a.look - b.look)) {
      // Opacities in steps of a factor of about 1.2, so that fading strands share strokes too.
      const level = Math.round(-4 * Math.log2(Math.max(line.opacity, 0.004)));
      const name = `${line.color.replace(/\W/g, '')}-${line.step}-${level}-${line.look}`;
      if (!strokes.get(name)?.all.push(line.points))
        strokes.set(name, { line: { ...line, opacity: 2 ** (-level / 4) }, all: [line.points] });
    }
    for (const [name, { line, all }] of strokes)
      pen.polylines(`${key}-${kind}${name}`, kind, all, {
        stroke: line.color,
        width: this.#width(line.step),
        dash: dashOf(line.look, this.#width(line.step)),
        opacity: line.opacity,
      });
  }

  /** The lightest strand is half as wide as the pitch, once that is wide enough to be seen. */
  #width(step: number): number {
    const { frame, camera } = this.#context;
    if (this.#paint.isRough) return 0.7;
    const finest = clamp(
      0.5 * frame.strandPitch * camera.k,
      0.8 * (this.#paint.fineness ?? 1),
      linkWidth(this.#context, 0),
    );
    return finest * (1 + (2.4 * step) / WIDTH_STEPS) + (this.#paint.bolder ?? 0);
  }

  #onScreen(
    { points }: LinkPath,
    from: number,
    to: number,
    minSegment = (this.#paint.isRough ? 6 : 1) * MIN_SEGMENT,
  ): number[] {
    const { k, x, y } = this.#context.camera;
    const line = [k * points[2 * from] + x, k * points[2 * from + 1] + y];
    for (let at = from + 1; at <= to; at++) {
      const nextX = k * points[2 * at] + x;
      const nextY = k * points[2 * at + 1] + y;
      const away = Math.abs(nextX - line[line.length - 2]) + Math.abs(nextY - line[line.length - 1]);
      if (away >= minSegment || at === to) line.push(nextX, nextY);
    }
    return line;
  }

  /** The arrowheads at a rim are small, so a bundle has one more for each way that it runs, past its middle. */
  #addFlowArrows(lines: Line[], pitch: number): void {
    const { frame, network, style } = this.#context;
    const sideOf = (node: number): number =>
      frame.clusterOf[node] === NO_CLUSTER ? -2 - node : frame.clusterOf[node];
    const start = sideOf(network.tieSource[lines[0].tie ?? 0]);
    if (lines.length < 2 || lines[0].opacity < 1) return;
    for (const isOnward of [true, false]) {
      const runsThisWay = ({ tie = 0 }: Line): boolean =>
        (sideOf(network.tieSource[tie]) === start) === isOnward;
      const flow = lines.filter((line) =>
        arrivesAt(style.encoding, line.tie ?? 0, Number(runsThisWay(line))),
      );
      const middle = flow.sort((a, b) => a.offset - b.offset)[flow.length >> 1];
      const mark = middle && pastMiddle(middle.points, !runsThisWay(middle));
      const color = this.#paint.isHighlight && !middle?.isOwn ? middle?.color : style.theme.muted;
      if (mark)
        this.#arrowheads.add(color, mark.at, mark.back, 0, Math.min(11, 5 + 0.5 * flow.length * pitch));
    }
  }

  /** At a rim, where ports stand close, arrowheads are smaller than at a node. */
  #addArrow(node: number, end: Point, before: Point, color: string, step: number): void {
    const context = this.#context;
    const isFree = context.frame.clusterOf[node] === NO_CLUSTER;
    const size = (isFree ? 4.5 : 2.8) * Math.min(1.5, context.markScale) + 1.2 * this.#width(step);
    this.#arrowheads.add(color, end, bearing(end, before), isFree ? context.nodeRadius(node) + 0.5 : 0, size);
  }
}
