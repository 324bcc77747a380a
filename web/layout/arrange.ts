import type { LayoutCore } from '../wasm/layout-bindings.js';
import { Adjacency } from './adjacency.js';
import type { Bodies } from './bodies.js';
import { graphInCore } from './communities.js';
import { stage, type Task } from './task.js';
import type { Topology } from './types.js';

/** The sum of `sweepCost` over all sweeps of all components. */
const WORK = 1.5e7;
const MOST_SWEEPS = 1500;
/** With fewer sweeps than this, annealing would spoil more than it mends. */
const FEWEST_SWEEPS = 20;
const HOTTEST = 6;
const COLDEST = 0.05;
/** Forces arrange a side component of fewer bodies well enough. */
const FEWEST_BODIES = 6;
const MOST_BODIES = 400;

const sweepCost = ({ nodeCount, sources }: Topology) => (nodeCount + sources.length) ** 2;

function areaOf(members: number[], { halfWidths, halfHeights }: Bodies): number {
  return members.reduce((sum, body) => sum + Math.PI * halfWidths[body] * halfHeights[body], 0);
}

/** The main component's box is as tall as the window, and leaves a strip for the others. */
function halfBoxFor(area: number, share: number, aspect: number, fill: number): number[] {
  const shape = share > 0.5 ? aspect * share : aspect;
  return [shape, 1 / shape].map((ratio) => Math.sqrt((area / fill) * ratio) / 2);
}

/** Five numbers for each body: its centre, stretched so that the component fills the box, its radius and its reach. */
function piecesOf(
  members: number[],
  bodies: Bodies,
  positions: Float64Array,
  halfBox: number[],
): Float64Array {
  const [xs, ys] = [bodies.halfWidths, bodies.halfHeights].map((reach, axis) => {
    const values = members.map((body) => positions[2 * body + axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map(
      (value, i) => ((2 * value - low - high) / (high - low || 1)) * (halfBox[axis] - reach[members[i]]),
    );
  });
  const { hardRadii, halfWidths, halfHeights } = bodies;
  return new Float64Array(
    members.flatMap((body, i) => [xs[i], ys[i], hardRadii[body], halfWidths[body], halfHeights[body]]),
  );
}

/** One component, with its bodies numbered from 0. */
interface Puzzle {
  links: Topology;
  pieces: Float64Array;
  forks: number[][];
  halfBox: number[];
}

function* anneal(
  core: LayoutCore,
  { links, pieces, forks, halfBox: [x, y] }: Puzzle,
  sweeps: number,
  seed: number,
): Task<Float64Array> {
  const graph = graphInCore(core, links);
  const arrangement = new core.Arrangement(graph, pieces, x, y, seed | 0);
  graph.delete();
  try {
    for (const [disc, a, b] of forks) arrangement.addFork(disc, a, b);
    // A short run must keep the shape that the forces found, so it starts cooler.
    const hottest = HOTTEST * Math.min(1, Math.sqrt(sweeps / 1000));
    for (let sweep = 0; sweep < sweeps; sweep++) {
      arrangement.sweep(hottest * (COLDEST / hottest) ** ((sweep / sweeps) ** 1.5));
      yield { share: sweep / sweeps };
    }
    return arrangement.centres();
  } finally {
    arrangement.delete();
  }
}

interface ArrangeOptions {
  seed: number;
  aspect: number;
  /** The share of a box that its bodies take. */
  fill: number;
  /** Pairs of bodies that should lie on one side of this one. */
  forksAt(body: number): number[][];
}

/** Anneals each component that the work allows, in a box of its own. */
export function* arrangeComponents(
  core: LayoutCore,
  bodies: Bodies,
  positions: Float64Array,
  components: number[][],
  { seed, aspect, fill, forksAt }: ArrangeOptions,
): Task<void> {
  const total = components.reduce((sum, members) => sum + areaOf(members, bodies), 0);
  const shareOf = (members: number[]) => areaOf(members, bodies) / total;
  const adjacency = new Adjacency(bodies.links);
  const jobs = components
    .filter(
      (members) =>
        members.length >= (shareOf(members) > 0.5 ? 2 : FEWEST_BODIES) && members.length <= MOST_BODIES,
    )
    .map((members) => ({ members, links: adjacency.among(members) }))
    .sort((a, b) => sweepCost(a.links) - sweepCost(b.links));
  let workLeft = WORK;
  for (const [rank, { members, links }] of jobs.entries()) {
    const wanted = MOST_SWEEPS * Math.sqrt(shareOf(members));
    const sweeps = Math.floor(Math.min(wanted, workLeft / (jobs.length - rank) / sweepCost(links)));
    if (sweeps < FEWEST_SWEEPS) continue;
    const halfBox = halfBoxFor(areaOf(members, bodies), shareOf(members), aspect, fill);
    const pieces = piecesOf(members, bodies, positions, halfBox);
    const forks = members.flatMap((body, disc) =>
      forksAt(body).map((pair) => [disc, ...pair.map((end) => members.indexOf(end))]),
    );
    const from = 1 - workLeft / WORK;
    workLeft -= sweeps * sweepCost(links);
    const centres = yield* stage(
      from,
      1 - workLeft / WORK,
      anneal(core, { links, pieces, forks, halfBox }, sweeps, seed),
    );
    members.forEach((body, i) => positions.set(centres.subarray(2 * i, 2 * i + 2), 2 * body));
  }
}
