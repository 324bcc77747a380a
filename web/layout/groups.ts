import type { LayoutCore } from '../wasm/layout-bindings.js';
import { Adjacency, labelsOf, setsOf, unweighted } from './adjacency.js';
import { searchCommunities, withAffinities } from './communities.js';
import { denseCore, density, isDense, withoutFringe } from './dense-core.js';
import { stage, type Task } from './task.js';
import { MOST_OPEN_MEMBERS, type CommunityOptions, type Group, type Topology } from './types.js';

const FEWEST_MEMBERS = 4;
/** The paper finds chord diagrams readable up to about this size. */
const MOST_CHORD_MEMBERS = 25;
/** The modularity from which a split is worth making: of a set that fits a chord diagram, and of a larger one. */
const CLEAR_SPLIT = 0.28;
const FAIR_SPLIT = 0.12;
/** A set this dense fills a matrix well. */
const MATRIX_DENSITY = 0.5;

function asGroup(members: number[]): Group {
  members.sort((a, b) => a - b);
  if (members.length > MOST_OPEN_MEMBERS) return { members, view: 'collapsed' };
  return { members, view: members.length > MOST_CHORD_MEMBERS ? 'matrix' : 'chord' };
}

/** A cluster needs two members; otherwise given groups are kept as they are. */
export function givenGroups(groupOf: Int32Array): Group[] {
  return setsOf(groupOf)
    .filter((members) => members.length > 1)
    .map(asGroup);
}

/** The smaller sets to try in place of this one, or nothing if it makes a good cluster as it is. */
function* subdivide(
  core: LayoutCore,
  inner: Topology,
  options: CommunityOptions,
): Task<number[][] | undefined> {
  const kept = denseCore(inner);
  if (kept.length < inner.nodeCount) return [kept];
  const { nodeCount, sources } = inner;
  if (nodeCount <= MOST_CHORD_MEMBERS && density(inner) > 0.7) return undefined;
  const work = Math.min(200_000, 32 * (nodeCount + sources.length));
  const { labels, modularity } = yield* searchCommunities(
    core,
    unweighted(inner),
    { seed: options.seed },
    work,
  );
  const parts = setsOf(labels);
  const large = nodeCount > MOST_CHORD_MEMBERS;
  const needed = large && density(inner) < MATRIX_DENSITY ? FAIR_SPLIT : CLEAR_SPLIT;
  if (parts.length > 1 && modularity >= needed) return parts;
  return isDense(inner) ? undefined : [withoutFringe(inner)];
}

/** How many of a node's neighbours each set holds. */
function linksBySet(adjacency: Adjacency, setOf: Int32Array, node: number): Map<number, number> {
  const links = new Map<number, number>();
  for (const other of adjacency.around(node)) {
    if (setOf[other] >= 0) links.set(setOf[other], (links.get(setOf[other]) ?? 0) + 1);
  }
  return links;
}

/** Splitting strands some nodes. One with most of its links, and two at least, in one set joins it. */
function adoptStrays(adjacency: Adjacency, sets: number[][]): void {
  const setOf = labelsOf(sets, adjacency.nodeCount);
  for (let node = 0; node < setOf.length; node++) {
    if (setOf[node] >= 0) continue;
    for (const [set, links] of linksBySet(adjacency, setOf, node)) {
      const size = sets[set].length;
      const belongs = links >= Math.max(2, size / 6) && links > adjacency.around(node).length / 2;
      if (belongs && size !== MOST_CHORD_MEMBERS && size !== MOST_OPEN_MEMBERS) sets[set].push(node);
    }
  }
}

/** A broker has links into two other sets or more, and no more links at home than into those. */
function withoutBroker(adjacency: Adjacency, setOf: Int32Array, members: number[]): number[] {
  let [broker, mostAbroad] = [-1, 0];
  for (const node of members) {
    const links = linksBySet(adjacency, setOf, node);
    const home = links.get(setOf[node]) ?? 0;
    const abroad = [...links.values()].reduce((sum, each) => sum + each, -home);
    if (links.size >= 3 && abroad >= home && abroad > mostAbroad) [broker, mostAbroad] = [node, abroad];
  }
  if (broker < 0) return members;
  const others = members.filter((node) => node !== broker);
  const rest = denseCore(adjacency.among(others)).map((index) => others[index]);
  return rest.length === others.length && isDense(adjacency.among(rest)) ? rest : members;
}

/** Leiden's communities, each peeled and split until only dense sets of a readable size remain. */
export function* denseGroups(core: LayoutCore, topology: Topology, options: CommunityOptions): Task<Group[]> {
  const affinities = withAffinities(topology, options.weighted);
  const { labels } = yield* stage(0, 0.4, searchCommunities(core, affinities, options));
  const adjacency = new Adjacency(affinities);
  const pending = setsOf(labels);
  const sets: number[][] = [];
  let settled = 0;
  for (let nodes; (nodes = pending.pop());) {
    const share = 0.4 + (0.5 * settled) / topology.nodeCount;
    settled += nodes.length;
    if (nodes.length < FEWEST_MEMBERS) continue;
    yield { share };
    const parts = yield* stage(share, share, subdivide(core, adjacency.among(nodes), options));
    if (!parts) sets.push(nodes);
    for (const part of parts ?? []) {
      const whole = nodes;
      pending.push(part.map((index) => whole[index]));
      settled -= part.length;
    }
  }
  adoptStrays(adjacency, sets);
  const setOf = labelsOf(sets, topology.nodeCount);
  const groups: Group[] = [];
  for (const members of sets) {
    yield { share: 0.9 + (0.1 * groups.length) / sets.length };
    groups.push(asGroup(withoutBroker(adjacency, setOf, members)));
  }
  return groups.sort((a, b) => b.members.length - a.members.length || a.members[0] - b.members[0]);
}
