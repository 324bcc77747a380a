import type { LayoutCore } from '../wasm/layout-bindings.js';
import { setsOf } from './adjacency.js';
import { graphInCore, searchCommunities, THOROUGH } from './communities.js';
import { orient } from './orient.js';
import { packComponents, type Extents } from './pack.js';
import { separate } from './separate.js';
import { simulate } from './simulate.js';
import { stage, type Task } from './task.js';
import type { Topology } from './types.js';

/** Things to place, which are nodes or whole clusters. */
export interface Bodies extends Extents {
  /** Weighted by how many links each edge stands for. */
  links: Topology;
  /** The same edges, weighted by what draws a community together. */
  affinities: Topology;
  /** The room that forces try to give each body. */
  radii: Float32Array;
  /** The room that each body is sure to get. */
  hardRadii: Float32Array;
  /** The area that a small component tends to, over that of its bodies. */
  spread: number;
  /** Between components. */
  gap: number;
  /** Improves the components in place before they are packed. */
  refine?(positions: Float64Array, components: number[][]): Task<void>;
}

export const rounded = (value: number) => Math.round(value * 100) / 100 + 0;

/** Lays out each component, ends overlaps, and packs the components. */
export function* placeBodies(
  core: LayoutCore,
  bodies: Bodies,
  seed: number,
  aspect: number,
): Task<Float64Array> {
  if (!(aspect > 0 && aspect < Infinity))
    throw new RangeError(`The aspect must be a positive number, not ${aspect}.`);
  const { labels } = yield* stage(
    0,
    0.1,
    searchCommunities(core, bodies.affinities, { seed }, THOROUGH / 10),
  );
  yield { share: 0.1 };
  const graph = graphInCore(core, bodies.links);
  try {
    const components = setsOf(graph.components());
    const pack = (positions: Float64Array) =>
      packComponents(positions, components, bodies, { aspect, gap: bodies.gap });
    yield { share: 0.1 };
    const simulation = simulate(core, graph, labels, bodies.radii, { seed, aspect, spread: bodies.spread });
    const positions = yield* stage(0.1, 0.8, simulation, pack);
    for (const component of components) {
      if (component.length > 1) orient(positions, component, aspect);
      yield { share: 0.8 };
    }
    if (bodies.refine) yield* stage(0.8, 0.95, bodies.refine(positions, components));
    for (const component of components) {
      if (component.length > 1) yield* stage(0.95, 0.95, separate(positions, bodies.hardRadii, component));
      yield { share: 0.95 };
    }
    return pack(positions);
  } finally {
    graph.delete();
  }
}
