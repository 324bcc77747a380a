import { stretch, type Task } from '../slices.js';
import type { LayoutCore, WeightedGraph } from '../wasm/layout-bindings.js';
import { searchCommunities } from './communities.js';
import { orient } from './orient.js';
import { removeOverlaps } from './overlap-removal.js';
import { packComponents, type Extents } from './pack.js';
import { setsOf } from './partition.js';
import { MIN_LARGE_BODIES, simulate } from './simulate.js';
import { withGraph } from './topology.js';
import type { Topology } from './types.js';

/** Here communities only weaken springs, so a rough search will do. */
export const SEARCH_EFFORT = 0.1;
/** Among many bodies, the drawing is as good with this much. */
const LARGE_SEARCH_EFFORT = 0.04;

/** Things to place, which are nodes or whole clusters. */
export interface Bodies extends Extents {
  /** Weighted by how many links each edge stands for. */
  links: Topology;
  /** The same edges, weighted by what draws a community together. */
  affinities: Topology;
  /** The radius that forces try to keep clear round each body. */
  radii: Float32Array;
  /** The radius that overlap removal is sure to keep clear. */
  hardRadii: Float32Array;
  /** The area that a small component tends to, over that of its bodies. */
  spread: number;
  /** Between components. */
  gap: number;
  /** Improves the components in place before they are packed. `graph` holds the links. */
  refine?(graph: WeightedGraph, positions: Float64Array, components: number[][]): Task<void>;
}

export const rounded = (value: number) => Math.round(value * 100) / 100 + 0;

/** Lays out each component, removes overlaps, and packs the components. */
export function* placeBodies(
  core: LayoutCore,
  bodies: Bodies,
  seed: number,
  aspect: number,
): Task<Float64Array> {
  if (!(aspect > 0 && aspect < Infinity))
    throw new RangeError(`The aspect must be a positive number, not ${aspect}.`);
  const effort = bodies.radii.length < MIN_LARGE_BODIES ? SEARCH_EFFORT : LARGE_SEARCH_EFFORT;
  const labels = yield* stretch(0, 0.1, searchCommunities(core, bodies.affinities, { seed }, effort));
  yield { share: 0.1 };
  return yield* withGraph(core, bodies.links, function* (graph) {
    const components = setsOf(graph.components());
    const pack = (positions: Float64Array) =>
      packComponents(positions, components, bodies, { aspect, gap: bodies.gap });
    yield { share: 0.1 };
    const simulation = simulate(core, graph, labels, bodies.radii, { seed, aspect, spread: bodies.spread });
    const positions = yield* stretch(0.1, 0.8, simulation, pack);
    for (const component of components) {
      if (component.length > 1) orient(positions, component, aspect);
      yield { share: 0.8 };
    }
    if (bodies.refine) yield* stretch(0.8, 0.95, bodies.refine(graph, positions, components));
    for (const component of components) {
      if (component.length > 1)
        yield* stretch(0.95, 0.95, removeOverlaps(positions, bodies.hardRadii, component));
      yield { share: 0.95 };
    }
    return pack(positions);
  });
}
