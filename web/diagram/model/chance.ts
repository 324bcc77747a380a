// Whether a network's groups are more than a search finds in any network with its degrees.
import { sum } from 'd3-array';
import { clarityOf } from '../../layout/communities.js';
import { inSlices } from '../../slices.js';
import type { Cluster } from '../scene/flat-scene.js';
import type { Model } from './model.js';

/** A random network with more edges has no part dense enough for a ring, and the shuffling would hold up the page. */
const MAX_EDGES = 60_000;
/** The gain in modularity over chance that counts as clear. docs/layout.md has the networks on either side. */
const MIN_GAIN = 0.06;
/** Chance makes smaller or sparser sets round hubs. */
const [MIN_CLIQUE, CLIQUE_DENSITY] = [8, 0.9];

/** Says so if the clusters were found in a network that has no clear groups, by its ties or by their weights. */
export async function chanceWarning(
  model: Model,
  weightBy?: string,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const { network, scene, columns, engine } = model;
  const clusters = [...scene.clusters.values()];
  // A ring of most of the network claims no grouping, and a near clique is no chance however little it adds to modularity.
  const isPlain = ({ id, interior: { members } }: Cluster): boolean => {
    const ends = sum(
      members,
      (node) => network.neighboursOf(node).filter((other) => scene.clusterOf[other] === id).length,
    );
    const isClique =
      members.length >= MIN_CLIQUE && ends >= CLIQUE_DENSITY * members.length * (members.length - 1);
    return isClique || 2 * members.length > network.nodeCount;
  };
  if (clusters.length === 0 || network.graph.edges.length > MAX_EDGES || clusters.some(isPlain))
    return undefined;
  const topology = network.topology(weightBy);
  const ways = columns.weighing(weightBy).value.isWeighted ? [false, true] : [false];
  let figures = '';
  for (const weighted of ways) {
    const { modularity, byChance } = await inSlices(clarityOf(engine.core, topology, { weighted }), {
      signal,
    });
    if (modularity - byChance >= MIN_GAIN) return undefined;
    figures ||= `modularity ${modularity.toFixed(2)}, and ${byChance.toFixed(2)} with the links shuffled`;
  }
  return `These groups are no clearer than chance: ${figures}.`;
}
