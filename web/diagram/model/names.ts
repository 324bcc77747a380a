// A cluster is known by its members, not by its id: ids are used again whenever clusters are found afresh.
import { tally } from '../../numbers.js';
import { NO_CLUSTER, type FlatScene } from '../scene/flat-scene.js';

/** A name from outside, as text. Call it before anything changes. */
export function checkedName(name: unknown): string | undefined {
  if (name === undefined || name === null) return undefined;
  if (typeof name === 'object' || typeof name === 'function' || typeof name === 'symbol')
    throw new Error("A cluster's name must be text.");
  return String(name as string);
}

/** The cluster that holds more than half of these nodes, if any does. */
export function heirOf(
  members: number[],
  clusterOf: (node: number) => number | undefined,
): number | undefined {
  const counts = tally(members.map((node) => clusterOf(node) ?? NO_CLUSTER));
  return [...counts].find(([cluster, count]) => cluster !== NO_CLUSTER && 2 * count > members.length)?.[0];
}

/**
 * For each of some groups that are about to become clusters: the named clusters that it takes most members of,
 * and their names as one, the largest's first.
 */
export function inheritedNames(
  { scene, names }: { scene: FlatScene; names: ReadonlyMap<number, string> },
  groups: { members: number[] }[],
): { from: number[]; name?: string }[] {
  const groupOf = new Map<number, number>();
  if (names.size > 0)
    groups.forEach(({ members }, group) => members.forEach((node) => groupOf.set(node, group)));
  const membersOf = (id: number): number[] => scene.clusters.get(id)?.interior.members ?? [];
  const sources = groups.map((): number[] => []);
  for (const id of [...names.keys()].sort((a, b) => membersOf(b).length - membersOf(a).length || a - b)) {
    const heir = heirOf(membersOf(id), (node) => groupOf.get(node));
    if (heir !== undefined) sources[heir].push(id);
  }
  return sources.map((from) => ({
    from,
    name: [...new Set(from.map((id) => names.get(id)))].join(' + ') || undefined,
  }));
}
