// The layout of a large network as a map. It is loaded on first use.
import type { LayoutCore } from '../wasm/layout-bindings.js';
import { placeBodies, type Bodies } from './bodies.js';
import { searchCommunities } from './communities.js';
import { setsOf } from './partition.js';
import { chooseRegions } from './regions.js';
import type { Task } from './task.js';
import { withGraph } from './topology.js';

/** The bodies' places and, if the network has a main component, their regions. `bodyOf` is by node. */
export function* placeOnMap(
  core: LayoutCore,
  bodies: Bodies,
  seed: number,
  aspect: number,
  bodyOf: Int32Array,
): Task<{ places: Float64Array; regionOf?: Int32Array }> {
  const sizes = new Int32Array(bodies.radii.length);
  for (const body of bodyOf) sizes[body]++;
  const communities = yield* searchCommunities(core, bodies.affinities, { seed }, 0.1);
  const regionOf = yield* withGraph(core, bodies.links, function* (graph) {
    yield { share: 0 };
    return chooseRegions(bodies.links, setsOf(graph.components()), communities, sizes);
  });
  return { places: yield* placeBodies(core, bodies, seed, aspect), regionOf };
}
