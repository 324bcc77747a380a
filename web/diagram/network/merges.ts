// What became of merged nodes, so that what was pinned to one can follow it. Undo brings back the older network, and
// with it the older record.
import type { Network } from './network.js';
import { parts } from './part.js';

const heirs = new WeakMap<Network, Map<string, string>>();

/** The id itself, or that of the node that it was merged into. */
export const presentId = (network: Network, id: string): string =>
  heirs.get(parts.get(network)?.whole.network ?? network)?.get(id) ?? id;

/** `next` is `old` without the nodes `gone`, which were merged into `heir` if there is one. */
export function inheritMerges(old: Network, next: Network, gone: number[], heir?: number): void {
  const record = new Map(heirs.get(old));
  heirs.set(next, record);
  if (heir === undefined) return;
  for (const node of gone) record.set(old.idOf(node), old.idOf(heir));
  for (const [id, into] of record) record.set(id, record.get(into) ?? into);
}

/** A note, pinned to the ids that its nodes have now. */
export function repinned<Pin extends { node?: string; members?: string[] }>(network: Network, pin: Pin): Pin {
  const { node, members } = pin;
  if (members) return { ...pin, members: members.map((id) => presentId(network, id)) };
  return node === undefined ? pin : { ...pin, node: presentId(network, node) };
}
