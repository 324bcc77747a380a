// Runs the core's annealer (core/forces/annealer.cpp) on each small component: gives it a box of the window's
// shape, shares out a fixed amount of work, and lowers the temperature. The numbers were chosen by trial. More
// work and more sweeps leave fewer crossings and links over discs, and delay the first picture.
import { stretch, type Task } from '../slices.js';
import type { LayoutCore, WeightedGraph } from '../wasm/layout-bindings.js';
import type { Bodies } from './bodies.js';

/** The sum of `sweepCost` over all sweeps of all components. */
const WORK = 1.5e7;
const MAX_SWEEPS = 1500;
/** With fewer sweeps than this, annealing would spoil more than it mends. */
const MIN_SWEEPS = 20;
/** In crossings: at first a move may add several, and at last hardly any. */
const MAX_TEMPERATURE = 6;
const MIN_TEMPERATURE = 0.05;
/** Forces place a side component of fewer bodies well enough. */
const MIN_BODIES = 6;
const MAX_BODIES = 400;

/** With routed links only so many bundles are kept from crossing, which leaves work for more sweeps. */
const MAX_CHECKED_BUNDLES = 50;

/** The square of a component's bodies and of those ties that are checked for crossings. */
function sweepCost(graph: WeightedGraph, members: number[], maxChecked: number): number {
  const ties = members.reduce((sum, body) => sum + graph.degree(body) / 2, 0);
  return (members.length + Math.min(ties, maxChecked)) ** 2;
}

function areaOf(members: number[], { halfWidths, halfHeights }: Bodies): number {
  return members.reduce((sum, body) => sum + Math.PI * halfWidths[body] * halfHeights[body], 0);
}

/** The main component's box is as tall as the window, and leaves a strip for the others. */
function halfBoxFor(area: number, share: number, aspect: number, fill: number): number[] {
  const shape = share > 0.5 ? aspect * share : aspect;
  return [shape, 1 / shape].map((ratio) => Math.sqrt((area / fill) * ratio) / 2);
}

/** Five numbers for each body: its centre, stretched so that the component fills the box, its radius and half axes. */
function shapesOf(
  members: number[],
  bodies: Bodies,
  positions: Float64Array,
  halfBox: number[],
): Float64Array {
  const [xs, ys] = [bodies.halfWidths, bodies.halfHeights].map((halfAxes, axis) => {
    const values = members.map((body) => positions[2 * body + axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map(
      (value, i) => ((2 * value - low - high) / (high - low || 1)) * (halfBox[axis] - halfAxes[members[i]]),
    );
  });
  const { hardRadii, halfWidths, halfHeights } = bodies;
  return new Float64Array(
    members.flatMap((body, i) => [xs[i], ys[i], hardRadii[body], halfWidths[body], halfHeights[body]]),
  );
}

/** `pairs` refers to bodies by their indices in `members`. */
interface Component {
  members: number[];
  shapes: Float64Array;
  pairs: number[][];
  halfBox: number[];
  maxChecked: number;
}

function* anneal(
  core: LayoutCore,
  graph: WeightedGraph,
  { members, shapes, pairs, halfBox: [x, y], maxChecked }: Component,
  sweeps: number,
  seed: number,
): Task<Float64Array> {
  const annealer = new core.Annealer(graph, Int32Array.from(members), shapes, x, y, seed | 0);
  try {
    if (maxChecked < Infinity) annealer.checkOnlyWidest(maxChecked);
    for (const [disc, a, b] of pairs) annealer.addSameSidePair(disc, a, b);
    // A short run must keep the shape that the forces found, so it starts cooler.
    const start = MAX_TEMPERATURE * Math.min(1, Math.sqrt(sweeps / 1000));
    for (let sweep = 0; sweep < sweeps; sweep++) {
      annealer.sweep(start * (MIN_TEMPERATURE / start) ** ((sweep / sweeps) ** 1.5));
      yield { share: sweep / sweeps };
    }
    return annealer.centres();
  } finally {
    annealer.delete();
  }
}

interface AnnealOptions {
  seed: number;
  aspect: number;
  /** The share of a box that its bodies take. */
  fill: number;
  isRouted?: boolean;
  /** Pairs of bodies that should lie on one side of this one. */
  pairsAt(body: number): number[][];
}

/** Anneals each component that the work allows, in a box of its own. */
export function* annealComponents(
  core: LayoutCore,
  graph: WeightedGraph,
  bodies: Bodies,
  positions: Float64Array,
  components: number[][],
  { seed, aspect, fill, isRouted, pairsAt }: AnnealOptions,
): Task<void> {
  const maxChecked = isRouted ? MAX_CHECKED_BUNDLES : Infinity;
  const total = components.reduce((sum, members) => sum + areaOf(members, bodies), 0);
  const shareOf = (members: number[]) => areaOf(members, bodies) / total;
  const jobs = components
    .filter(
      (members) =>
        members.length >= (shareOf(members) > 0.5 ? 2 : MIN_BODIES) && members.length <= MAX_BODIES,
    )
    .map((members) => ({ members, cost: sweepCost(graph, members, maxChecked) }))
    .sort((a, b) => a.cost - b.cost);
  let workLeft = WORK;
  for (const [rank, { members, cost }] of jobs.entries()) {
    const wanted = MAX_SWEEPS * Math.sqrt(shareOf(members));
    const sweeps = Math.floor(Math.min(wanted, workLeft / (jobs.length - rank) / cost));
    if (sweeps < MIN_SWEEPS) continue;
    const halfBox = halfBoxFor(areaOf(members, bodies), shareOf(members), aspect, fill);
    const shapes = shapesOf(members, bodies, positions, halfBox);
    const pairs = members.flatMap((body, disc) =>
      pairsAt(body)
        .map((pair) => [disc, ...pair.map((end) => members.indexOf(end))])
        // On a map, a neighbour may be in another region.
        .filter((pair) => !pair.includes(-1)),
    );
    const from = 1 - workLeft / WORK;
    workLeft -= sweeps * cost;
    const centres = yield* stretch(
      from,
      1 - workLeft / WORK,
      anneal(core, graph, { members, shapes, pairs, halfBox, maxChecked }, sweeps, seed),
    );
    members.forEach((body, i) => positions.set(centres.subarray(2 * i, 2 * i + 2), 2 * body));
  }
}
