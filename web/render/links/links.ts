import { NO_CLUSTER } from '../../diagram/scene/flat-scene.js';
import { bearing, round } from '../../diagram/geometry.js';
import type { Point } from '../../diagram/types.js';
import { toScreen } from '../camera.js';
import {
  arrivesAt,
  colorOfFlow,
  crowdOpacity,
  dashOf,
  flowInto,
  lookOf,
  NEGATIVE,
} from '../rings/flow-looks.js';
import { Arrowheads, linkWidth, WIDTH_STEPS, type LinkPaint } from './link-paint.js';
import { leadFrom } from '../rings/matrix-shapes.js';
import type { Pen } from '../pens/pen.js';
import { ARCS_FROM, type Disc, type RenderContext } from '../context.js';
import { StrandBatch } from './strands.js';

/** A passing link stops this many pixels short of a rim, outside and inside: enough to read as a gap. */
const BREAK = 4;
/** The opacity of a link inside a disc that it only passes. It can be followed, and chords stay in front. */
const OVER_DISC = 0.3;
/** A bundle of links grows by so many steps each time that their number doubles. */
const STEPS_A_DOUBLING = 2.5;

/**
 * A stroke's code is its step of width, plus this times its level of opacity, plus `LOOK` times its look, plus
 * `COLOR` times the number of its own colour, from 1.
 */
const LEVEL = 16;
const LOOK = 1024;
const COLOR = 4 * LOOK;

/** A straight link on the screen, and the clusters at its ends. */
interface Span {
  from: Point;
  to: Point;
  opacity: number;
  fromHome: number;
  toHome: number;
}

/** Gathers links into a few strokes of equal width and opacity, with their arrowheads and loops. */
export class LinkBatch {
  readonly #context: RenderContext;
  readonly #linkPaint: LinkPaint;
  readonly #obstacles: Disc[];
  readonly #matrices: Map<number, Disc>;
  readonly #strokes = new Map<number, number[]>();
  readonly #strands: StrandBatch;
  readonly #arrowheads = new Arrowheads();
  /** Path data, by stroke. */
  readonly #loops = new Map<number, string>();
  readonly #colors: (string | undefined)[] = [undefined];
  readonly #colorNumbers = new Map<string | undefined, number>([[undefined, 0]]);

  constructor(context: RenderContext, linkPaint: LinkPaint) {
    this.#context = context;
    this.#linkPaint = linkPaint;
    this.#strands = new StrandBatch(context, linkPaint);
    const large = context.discs.filter(({ radius }) => radius >= ARCS_FROM);
    this.#obstacles = large.filter(({ opacity }) => opacity > 0.5);
    this.#matrices = new Map(
      this.#obstacles
        .filter(({ cluster }) => cluster.interior.view === 'matrix')
        .map((disc) => [disc.cluster.id, disc]),
    );
  }

  add(tie: number): void {
    const { frame, camera, network, style, spacing } = this.#context;
    const source = network.tieSource[tie];
    const target = network.tieTarget[tie];
    if (source === target) return this.#addLoop(source, this.#strokeOf(tie, 1, 0));
    const { links, clusterOf } = frame;
    const isLeafOfRing = (leaf: number, member: number): boolean =>
      network.degree(leaf) === 1 &&
      clusterOf[leaf] === NO_CLUSTER &&
      style.encoding.scene.homeOf(member)?.interior.view === 'chord';
    if (
      links.strand(tie) ||
      (frame.strandPitch > 0 && (isLeafOfRing(source, target) || isLeafOfRing(target, source)))
    )
      return this.#strands.add(tie, links.path(tie));
    let from = toScreen(camera, links.end(tie, 0));
    let to = toScreen(camera, links.end(tie, 1));
    const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
    const growth = STEPS_A_DOUBLING * Math.log2(this.#linkPaint.bundleSize?.(tie) ?? 1);
    const { encoding } = style;
    const [near, far] = [this.#strokeOf(tie, 0, growth), this.#strokeOf(tie, 1, growth)];
    const opacity =
      (frame.linkOpacity?.get(tie) ?? 1) *
      (this.#linkPaint.fadeOf?.(tie) ?? 1) *
      crowdOpacity(encoding, tie, this.#linkPaint.opacityOf?.(length));
    const hasArrows = spacing > 9 && length > 8 && opacity > 0.2;
    const [start, end] = [from, to];
    from = this.#finishEnd(source, start, end, near, opacity, hasArrows && arrivesAt(encoding, tie, 0));
    to = this.#finishEnd(target, end, start, far, opacity, hasArrows && arrivesAt(encoding, tie, 1));
    const whole = { from, to, opacity, fromHome: clusterOf[source], toHome: clusterOf[target] };
    if (near === far) return this.#addBroken(whole, near, 0, 1);
    this.#addBroken(whole, near, 0, 0.5);
    this.#addBroken(whole, far, 0.5, 1);
  }

  /** Draws what has been added, and forgets it. Strands may wait, so that each bundle is drawn whole. */
  draw(pen: Pen, key: string, withStrands = true): void {
    const { opacityOf } = this.#linkPaint;
    for (const [code, segments] of [...this.#strokes].sort(([a], [b]) => a - b)) {
      const width = this.#width(code);
      // The negative colour is far stronger than that of links, and would outweigh the clusters.
      const isMuted = Math.floor(code / LOOK) === NEGATIVE && !this.#linkPaint.isHighlight;
      const opacity = 2 ** (-(Math.floor((code % LOOK) / LEVEL) + Number(isMuted)) / 2);
      // In a crowd, opacity stands in for width: hairlines are many times quicker to draw.
      const paint =
        opacityOf && opacity < 0.5
          ? { width: 0.5, opacity: Math.min(1, 2 * opacity * width) }
          : { width, opacity };
      pen.lines(`${key}-${code}`, 'link', segments, { ...this.#ink(code), ...paint });
    }
    if (withStrands) this.#strands.draw(pen, key);
    this.#arrowheads.draw(pen, key);
    this.#loops.forEach((d, code) =>
      pen.shape(`${key}-loops${code || ''}`, {
        kind: 'loop',
        d,
        ...this.#ink(code),
        width: this.#width(code),
      }),
    );
    this.#strokes.clear();
    this.#loops.clear();
  }

  /** The code of the half of a link at one end, when it is opaque. */
  #strokeOf(tie: number, side: number, growth: number): number {
    const { encoding, theme } = this.#context.style;
    const flow = flowInto(encoding, tie, side);
    const step = Math.round(WIDTH_STEPS * encoding.thicknessOf(encoding.scope.flows[flow]) + growth);
    const { isPlain, density, tintOf } = this.#linkPaint;
    const tint = density || lookOf(encoding, flow) === NEGATIVE ? undefined : tintOf?.(tie, side);
    const color = isPlain ? undefined : (colorOfFlow(encoding, theme, flow) ?? tint);
    const number = this.#colorNumbers.get(color) ?? this.#colors.push(color) - 1;
    if (color) this.#colorNumbers.set(color, number);
    return Math.min(LEVEL - 1, step) + LOOK * lookOf(encoding, flow) + COLOR * number;
  }

  #ink(code: number): { stroke: string; dash?: number } {
    const look = Math.floor((code % COLOR) / LOOK);
    const stroke =
      this.#colors[Math.floor(code / COLOR)] ??
      (look === NEGATIVE ? this.#context.style.theme.negative : this.#linkPaint.color);
    return { stroke, dash: dashOf(look, this.#width(code)) };
  }

  #width(code: number): number {
    const { fineness = 1, bolder = 0 } = this.#linkPaint;
    return Math.max(0.5, fineness * linkWidth(this.#context, (code % LEVEL) / WIDTH_STEPS)) + bolder;
  }

  #addSegment(from: Point, to: Point, stroke: number, opacity: number): void {
    const { density } = this.#linkPaint;
    // The density layer has no dashes.
    if (density && opacity < 0.5 && stroke % COLOR < LOOK)
      return density.add(
        from.x,
        from.y,
        to.x,
        to.y,
        opacity * this.#width(stroke),
        this.#colors[Math.floor(stroke / COLOR)],
      );
    if (opacity < 0.002) return;
    const code = stroke + LEVEL * Math.round(-2 * Math.log2(opacity));
    const segments = this.#strokes.get(code);
    if (segments) segments.push(from.x, from.y, to.x, to.y);
    else this.#strokes.set(code, [from.x, from.y, to.x, to.y]);
  }

  /** Adds an end's lead to its matrix row and its arrowhead, if it has them. Gives where the line stops. */
  #finishEnd(node: number, end: Point, far: Point, stroke: number, opacity: number, pointed: boolean): Point {
    const home = this.#context.frame.clusterOf[node];
    const matrix = this.#matrices.get(home);
    if (matrix) {
      const side = leadFrom(end, matrix);
      this.#addSegment(end, pointed ? this.#addArrow(side, end, 0, stroke) : side, stroke, opacity);
      return end;
    }
    return pointed
      ? this.#addArrow(end, far, home === NO_CLUSTER ? this.#context.nodeRadius(node) + 0.5 : 0, stroke)
      : end;
  }

  /** Gives the arrowhead's base. */
  #addArrow(end: Point, far: Point, clearance: number, stroke: number): Point {
    const size = 4.5 * Math.min(1.2, this.#context.markScale) + 1.5 * this.#width(stroke);
    return this.#arrowheads.add(this.#ink(stroke).stroke, end, bearing(end, far), clearance, size);
  }

  #addLoop(node: number, stroke: number): void {
    const { x, y, radius } = this.#context.dotOf(node);
    const size = round(0.9 * radius);
    const d = `M${round(x)},${round(y - radius / 2)}a${size},${size} 0 1 1 ${round(radius / 2)},${round(radius / 2)}`;
    this.#loops.set(stroke, (this.#loops.get(stroke) ?? '') + d);
  }

  /**
   * Adds a link between two shares of its length. One that only passes a disc must not look attached: it is broken
   * at the rim, and faint inside.
   */
  #addBroken(
    { from, to, opacity, fromHome, toHome }: Span,
    stroke: number,
    first: number,
    last: number,
  ): void {
    const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
    const [ux, uy] = [(to.x - from.x) / length, (to.y - from.y) / length];
    let passed: { along: number; outer: number; inner: number }[] | undefined;
    for (const { x, y, radius, cluster } of this.#obstacles) {
      const aside = (x - from.x) * uy - (y - from.y) * ux;
      if (!(Math.abs(aside) < radius + BREAK) || cluster.id === fromHome || cluster.id === toHome) continue;
      const along = (x - from.x) * ux + (y - from.y) * uy;
      if (along < 0 || along > length) continue;
      const halfChord = (reach: number): number => Math.sqrt(Math.max(0, reach * reach - aside * aside));
      (passed ??= []).push({
        along,
        outer: halfChord(radius + BREAK),
        inner: halfChord(0.9 * radius - BREAK),
      });
    }
    if (!passed && last - first === 1) return this.#addSegment(from, to, stroke, opacity);

    const addPart = (since: number, until: number, share: number): void => {
      const [start, stop] = [Math.max(since, first * length), Math.min(until, last * length)];
      if (stop <= start) return;
      this.#addSegment(
        { x: from.x + start * ux, y: from.y + start * uy },
        { x: from.x + stop * ux, y: from.y + stop * uy },
        stroke,
        opacity * share,
      );
    };
    let reached = 0;
    for (const { along, outer, inner } of passed?.sort((a, b) => a.along - b.along) ?? []) {
      addPart(reached, along - outer, 1);
      addPart(along - inner, along + inner, OVER_DISC);
      reached = Math.max(reached, along + outer);
    }
    addPart(reached, length, 1);
  }
}
