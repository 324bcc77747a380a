// Where a note is pinned. It names nodes by id, and so outlasts new numbers, merging and a focus.
import type { Network } from '../../diagram/network/network.js';
import { NO_CLUSTER } from '../../diagram/scene/flat-scene.js';
import type { Note } from '../settings/values.js';
import type { Scope } from './scope.js';

/**
 * The node that a note is pinned to, or a member of its cluster: the one that holds most of the note's members.
 * None if that mark is gone or hidden.
 */
export function pinOf(
  { network, columns, scene, hiddenNodes }: Scope,
  { node, members }: Note,
): number | undefined {
  const homes = new Map<number, number[]>();
  for (const id of members ?? [node ?? '']) {
    const found = network.find(columns.whole.network.presentId(id));
    if (found === undefined) continue;
    if (!homes.get(scene.clusterOf[found])?.push(found)) homes.set(scene.clusterOf[found], [found]);
  }
  const [[home, nodes] = []] = [...homes].sort((a, b) => b[1].length - a[1].length);
  return members && home === NO_CLUSTER ? undefined : nodes?.find((each) => !hiddenNodes[each]);
}

/** A note, pinned to the ids that its nodes have now. */
export function repinned(whole: Network, note: Note): Note {
  const { node, members } = note;
  if (members) return { ...note, members: members.map((id) => whole.presentId(id)) };
  return node === undefined ? note : { ...note, node: whole.presentId(node) };
}
