import type { LayoutCore } from '../wasm/layout-bindings.js';
import { Adjacency, labelsOf, setsOf, unweighted } from './adjacency.js';
import { adoptStrays, mergeEntangled, withoutBroker } from './borders.js';
import { searchCommunities, withAffinities } from './communities.js';
import { denseCore, density, fewestMembers, isDense, withoutFringe } from './dense-core.js';
import { stage, type Task } from './task.js';
import {
  MOST_CHORD_MEMBERS,
  MOST_OPEN_MEMBERS,
  type CommunityOptions,
  type Group,
  type Topology,
} from './types.js';

/** A set this dense fills a matrix well. */
const MATRIX_DENSITY = 0.5;
/** Chance alone gives a small network about this modularity. */
const WEAK_STRUCTURE = 0.28;

/** About every second outside link needs an arc of its own, and a rim with over a hundred is confetti. */
const MOST_SCATTERED_LINKS = 180;

/** The links that leave a set, but for its busiest member's, which share arcs. */
function scatteredLinks(adjacency: Adjacency, members: number[]): number {
  const inside = new Set(members);
  const leaving = members.map((node) => adjacency.around(node).filter((other) => !inside.has(other)).length);
  return leaving.reduce((sum, links) => sum + links) - Math.max(...leaving);
}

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

/** The modularity from which a split is worth making. A few small cliques read well in one diagram. */
function splitThreshold(inner: Topology): number {
  if (inner.nodeCount > MOST_CHORD_MEMBERS) return density(inner) < MATRIX_DENSITY ? 0.12 : WEAK_STRUCTURE;
  return inner.nodeCount <= 14 && isDense(inner) ? 0.42 : WEAK_STRUCTURE;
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
  if (parts.length > 1 && modularity >= splitThreshold(inner)) return parts;
  return isDense(inner) ? undefined : [withoutFringe(inner)];
}

/** A nearly complete network, cut into clusters, would be mostly links between them. */
function fitsOneMatrix(adjacency: Adjacency): boolean {
  const { nodeCount } = adjacency;
  return (
    nodeCount <= MOST_OPEN_MEMBERS && density(adjacency.among([...Array(nodeCount).keys()])) >= MATRIX_DENSITY
  );
}

/** Peels and splits each of the pending sets until only dense ones of a readable size remain. */
function* carve(
  core: LayoutCore,
  adjacency: Adjacency,
  pending: number[][],
  options: CommunityOptions,
): Task<number[][]> {
  const sets: number[][] = [];
  let [settled, share] = [0, 0];
  while (pending.length > 0) {
    const [nodes] = pending.splice(-1);
    share = Math.max(share, settled / adjacency.nodeCount);
    settled += nodes.length;
    if (nodes.length < fewestMembers(adjacency.nodeCount)) continue;
    yield { share };
    const parts = yield* stage(share, share, subdivide(core, adjacency.among(nodes), options));
    if (!parts) sets.push(nodes);
    for (const part of parts ?? []) {
      pending.push(part.map((index) => nodes[index]));
      settled -= part.length;
    }
  }
  return sets;
}

/** The dense parts of Leiden's communities, the largest first. */
export function* denseGroups(core: LayoutCore, topology: Topology, options: CommunityOptions): Task<Group[]> {
  const affinities = withAffinities(topology, options.weighted);
  const { labels, modularity } = yield* stage(0, 0.3, searchCommunities(core, affinities, options));
  const adjacency = new Adjacency(affinities);
  const communities =
    modularity < WEAK_STRUCTURE && fitsOneMatrix(adjacency) ? [[...labels.keys()]] : setsOf(labels);
  const carved = yield* stage(0.3, 0.8, carve(core, adjacency, communities, options));
  const sets = yield* stage(0.8, 0.9, mergeEntangled(adjacency, carved));
  yield* stage(0.9, 0.95, adoptStrays(adjacency, sets));
  const setOf = labelsOf(sets, topology.nodeCount);
  const groups: Group[] = [];
  for (const members of sets) {
    yield { share: 0.95 + (0.05 * groups.length) / sets.length };
    const group = asGroup(withoutBroker(adjacency, setOf, members));
    if (group.view === 'chord' && scatteredLinks(adjacency, group.members) > MOST_SCATTERED_LINKS)
      group.view = 'matrix';
    groups.push(group);
  }
  return groups.sort((a, b) => b.members.length - a.members.length || a.members[0] - b.members[0]);
}
