// The scales that all rings of a picture share, so that members and chords compare from one to another.
import { mean, sum } from 'd3-array';
import { clamp, TAU } from '../../diagram/geometry.js';
import type { ChordScale, RingWidths } from '../../diagram/scene/chord-ends.js';
import type { Arc, Interior } from '../../diagram/scene/flat-scene.js';
import type { Scope } from '../../state/scope/scope.js';
import { SHAPE_RADIUS } from '../pens/pen.js';

/** The depth of arcs as a share of their ring's radius: the usual, the least that can be pointed at, and the most. */
const [USUAL_DEPTH, MIN_DEPTH, MAX_DEPTH] = [0.1, 0.04, 0.23];
/** In the units of shapes, between arcs and chords. */
const CLEARANCE = 1.5;
export const RING_INNER = SHAPE_RADIUS * (1 - USUAL_DEPTH);
const USUAL_CHORD_RADIUS = RING_INNER - CLEARANCE;
/** The scales go by the first so many rings, which are the largest of an automatic picture. */
const MAX_SAMPLED = 40;
/** One crowded ring thins the others' chords to no less than this share of what the median ring has room for. */
const LEAST_SHARE = 0.75;

export class RingScales {
  readonly #scope: Scope;
  readonly #chords: ChordScale;
  readonly #rings: Interior[] = [];
  readonly #valueOf: (node: number) => number;
  /** The area of an arc, in square units, for a value of 1. Nothing where all arcs have the usual depth. */
  readonly #area?: number;
  readonly #widths = new WeakMap<Interior, RingWidths>();
  #factor?: number;

  /** `sizes` are as `sizeScale` gives them. */
  constructor(scope: Scope, sizes?: Float64Array) {
    const { scene, network, regions } = scope;
    this.#scope = scope;
    this.#chords = scope.weighing.chordScale;
    this.#valueOf = (node) => (sizes ? (sizes[node] || 0) ** 2 : network.degree(node));
    for (const { interior } of scene.clusters.values())
      if (interior.view === 'chord' && this.#rings.push(interior) === MAX_SAMPLED) break;
    // Straight links decide the lengths of arcs, and on a map rings are too small to compare.
    if (!scene.isRouted || regions || this.#rings.length < 2) return;
    const loads = this.#rings.map(({ members, size }) => sum(members, this.#valueOf) / (TAU * size ** 2));
    this.#area = Math.min(USUAL_DEPTH / (mean(loads) ?? 1), MAX_DEPTH / Math.max(...loads));
  }

  /** Where an arc begins. Each ring shares out its own rim, so it is an arc's area that stands for its member. */
  innerOf({ size }: Interior, { node, start, end }: Arc): number {
    if (!this.#area || this.#area === Infinity) return RING_INNER;
    const depth = (this.#area * this.#valueOf(node)) / ((end - start) * size ** 2);
    return SHAPE_RADIUS * (1 - clamp(depth, MIN_DEPTH, MAX_DEPTH));
  }

  /** Where a ring's deepest arc begins. */
  innermost(interior: Interior): number {
    return this.#area ? Math.min(...interior.arcs.map((arc) => this.innerOf(interior, arc))) : RING_INNER;
  }

  chordRadius(interior: Interior): number {
    return this.innermost(interior) - CLEARANCE;
  }

  /** A weight is as wide on the screen in every ring. */
  chordWidths(interior: Interior): RingWidths {
    const factor = (): number => (this.#sharedFactor() * USUAL_CHORD_RADIUS) / this.chordRadius(interior);
    const widths = this.#widths.get(interior) ?? this.#chords.widthsIn(interior, this.#scope.flows, factor());
    this.#widths.set(interior, widths);
    return widths;
  }

  #sharedFactor(): number {
    if (this.#factor !== undefined) return this.#factor;
    const factors = this.#rings.map((ring) => this.#chords.widthsIn(ring).factor).sort((a, b) => a - b);
    return (this.#factor = Math.max(factors[0], LEAST_SHARE * factors[factors.length >> 1]) || 1);
  }
}
