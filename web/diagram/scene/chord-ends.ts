// Gives chords their widths, and shares each arc among its chord ends by those. The core decides only the order of
// the ends. A width is a power of the weight, on one scale for the whole network. A ring that is too crowded for that
// scale narrows all its chords alike, and at the arcs that are still too short only the tips are pinched.
import type { Interior } from './flat-scene.js';
import { sum } from 'd3-array';
import { bothWays, flowAt } from '../network/flows.js';
import { clamp, DEGREE, TAU, turn } from '../geometry.js';
import type { Side } from './link-geometry.js';

/** Widths are in proportion to weights that span up to this ratio. A wider span is pressed to it, */
const WIDTH_RATIO = 8;
/** but never beyond the square root, so four times the weight is always twice the width. */
const MIN_EXPONENT = 0.5;
/** In units: the width of the median chord, and the most for the heaviest. Chosen by eye. */
const USUAL_WIDTH = 0.09;
const MAX_WIDTH = 0.55;
/** About half a pixel on a ring of the usual size. Lighter chords are drawn this wide. */
const MIN_ANGLE = 0.45 * DEGREE;
const MAX_ANGLE = 30 * DEGREE;
/** Chord ends may fill this much of an arc. The rest keeps neighbours apart. */
const FILL = 0.9;
/** Chord ends may fill this much of a whole rim. More would leave no gaps between the ribbons inside. */
const MAX_RING_LOAD = 0.72;
/** A ring keeps the shared scale until its median end is pinched to this share, so that slivers do not thin it all. */
const MIN_PINCH = 0.4;

/** Angles are radians. */
export interface ChordEnd {
  angle: number;
  /** What stands for the weight. */
  width: number;
  /** What it has on the arc, which is less only where that is cramped. */
  tip: number;
  /** In a table of flows, the place beside it of what arrives along the same chord. */
  arrival?: ChordEnd;
}

/** Parts an end between the share that leaves there and the rest. */
function parted({ angle, width, tip }: ChordEnd, share: number): ChordEnd {
  const part = (own: number, side: number): ChordEnd => ({
    angle: turn(angle + (side * tip * (1 - own)) / 2),
    width: own * width,
    tip: own * tip,
  });
  return { ...part(share, -1), arrival: part(1 - share, 1) };
}

export interface RingWidths {
  /** Each chord's source, and then its target. */
  ends: ChordEnd[];
  /** The ring's widths over those of the network's scale. */
  factor: number;

  widthOf(this: void, weight: number): number;
}

const quantile = (sorted: ArrayLike<number>, share: number): number =>
  sorted[Math.floor(share * (sorted.length - 1))];

export class ChordScale {
  readonly #flows: Float64Array;
  readonly #exponent: number;
  /** The largest magnitude, and its width in units. */
  readonly #heaviest: number;
  readonly #widest: number;
  readonly isWeighted: boolean;

  /** `flows` are those of `flowsOf`. */
  constructor(flows: Float64Array) {
    this.#flows = flows;
    let [count, lightest, heaviest] = [0, Infinity, 0];
    for (let flow = 0; flow < flows.length; flow++) {
      const size = Math.abs(flows[flow]);
      if (!(size > 0)) continue;
      count++;
      lightest = Math.min(lightest, size);
      heaviest = Math.max(heaviest, size);
    }
    // About a thousand are enough for the quantiles.
    const step = Math.ceil(count / 1000);
    const sample: number[] = [];
    for (let flow = 0, seen = 0; flow < flows.length; flow++)
      if (Math.abs(flows[flow]) > 0 && seen++ % step === 0) sample.push(Math.abs(flows[flow]));
    sample.sort((a, b) => a - b);
    this.#heaviest = heaviest || 1;
    this.isWeighted = lightest < heaviest;
    const span = this.#heaviest / (quantile(sample, 0.05) ?? 1);
    this.#exponent = span > WIDTH_RATIO ? Math.max(MIN_EXPONENT, Math.log(WIDTH_RATIO) / Math.log(span)) : 1;
    const median = (quantile(sample, 0.5) ?? 1) / this.#heaviest;
    this.#widest = Math.min(MAX_WIDTH, USUAL_WIDTH / median ** this.#exponent);
  }

  /** A ring that holds the whole network is a classic chord diagram: its ribbons are in proportion, and fill it. */
  isClassic({ chords }: Interior): boolean {
    return this.isWeighted && chords.length === this.#flows.length / 2;
  }

  /** A classic ring shows both directions if its arcs are totals. Those of an older document are what leaves. */
  #isTwoWay(interior: Interior): boolean {
    if (!this.isClassic(interior) || this.#flows.some((flow) => flow < 0)) return false;
    const { arcs, chords } = interior;
    const misfit = (weigh: (tie: number, side: Side) => number): number => {
      const sums = arcs.map(() => 0);
      for (const { tie, sourceArc, targetArc } of chords) {
        sums[sourceArc] += weigh(tie, 0);
        if (targetArc !== sourceArc) sums[targetArc] += weigh(tie, 1);
      }
      return Math.max(...arcs.map(({ start, end }, arc) => sums[arc] / (end - start))) / sum(sums);
    };
    return (
      misfit((tie) => bothWays(this.#flows, tie)) <=
      1.01 * misfit((tie, side) => this.#flows[flowAt(this.#flows, tie, side)])
    );
  }

  /**
   * `shown` are the flows of the edges in view. They change only widths, so that every chord keeps its place. A
   * `sharedFactor` stands in for the ring's own. */
  widthsIn(interior: Interior, shown = this.#flows, sharedFactor?: number): RingWidths {
    const { arcs, chords, size } = interior;
    const isClassic = this.isClassic(interior);
    const shared = (weight: number): number =>
      ((Math.abs(weight) / this.#heaviest) ** (isClassic ? 1 : this.#exponent) * this.#widest) / size;
    const isTwoWay = this.#isTwoWay(interior);
    const weigh = (flows: Float64Array, tie: number, side: number): number =>
      isTwoWay ? bothWays(flows, tie) : flows[flowAt(flows, tie, side as Side)];
    const ends = chords.flatMap(({ tie, sourceArc, targetArc, sourceAngle, targetAngle }) =>
      [sourceArc, targetArc].map((arc, side) => ({
        arc,
        // Rounding can put the first end just before its arc's start.
        along: turn((side ? targetAngle : sourceAngle) - arcs[arc].start + 1e-6),
        weight: weigh(shown, tie, side),
        sharedWidth: shared(weigh(this.#flows, tie, side)),
        // In a classic diagram a loop counts once in its arc's total, and its ends are one.
        isTwin: isClassic && side === 1 && sourceArc === targetArc,
        angle: 0,
        width: 0,
        tip: 0,
      })),
    );
    const onArcs = arcs.map((): typeof ends => []);
    for (const end of ends) if (!end.isTwin) onArcs[end.arc].push(end);

    const loads = onArcs.map(
      (onArc, arc) => sum(onArc, (end) => end.sharedWidth) / (arcs[arc].end - arcs[arc].start),
    );
    const widest = ends.reduce((most, { sharedWidth }) => Math.max(most, sharedWidth), 0);
    const endLoads = Float64Array.from(ends, ({ arc }) => loads[arc]).sort();
    const ringLoad = sum(ends, (end) => end.sharedWidth) / TAU;
    const fitting = isClassic
      ? 1 / quantile(endLoads, 1)
      : Math.min(1, MAX_RING_LOAD / ringLoad, FILL / MIN_PINCH / quantile(endLoads, 0.5), MAX_ANGLE / widest);
    // The heaviest stays twice as wide as the least, so that a ring of light chords still shows their differences.
    const own = widest > 0 ? Math.max(fitting, (2 * MIN_ANGLE) / widest) : 1;
    const factor = isClassic ? own : (sharedFactor ?? own);
    const scaled = (sharedWidth: number): number =>
      Math.max(MIN_ANGLE / (isClassic ? 4 : 1), factor * sharedWidth);
    const widthOf = (weight: number): number => scaled(shared(weight));

    onArcs.forEach((onArc, arc) => {
      const { start, end: stop } = arcs[arc];
      const total = sum(onArc, (end) => (end.width = scaled(end.sharedWidth)));
      const pinch = clamp(((isClassic ? 1 : FILL) * (stop - start)) / total, 0, 1);
      const gap = (stop - start - pinch * total) / onArc.length;
      let reached = start;
      for (const end of onArc.sort((a, b) => a.along - b.along)) {
        end.tip = pinch * end.width;
        end.angle = turn(reached + (gap + end.tip) / 2);
        reached += gap + end.tip;
        end.width = widthOf(end.weight);
        end.tip = Math.min(end.tip, end.width);
      }
    });
    const endAt = (index: number): ChordEnd => {
      const { tie } = chords[index >> 1];
      if (ends[index].isTwin) return ends[index - 1];
      if (!isTwoWay || flowAt(this.#flows, tie, 1) === 2 * tie) return ends[index];
      return parted(ends[index], shown[2 * tie + (index & 1)] / bothWays(shown, tie) || 0);
    };
    return { ends: ends.map((_, index) => endAt(index)), factor, widthOf };
  }
}
