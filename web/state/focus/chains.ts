// The extent of a focus that keeps to the arrows or to the order of time. It has only the edges that its chains take.
import { backwards } from '../../diagram/columns/transfers.js';
import type { Part } from '../../diagram/columns/columns.js';
import type { Focus } from '../../diagram/types.js';
import type { Transfers } from '../../wasm/chain-bindings.js';
import type { Scope } from '../scope/scope.js';

/** The transfers that chains of any length take, if they may use only some. */
function reachedAmong(
  { core }: Scope,
  all: Transfers,
  starts: Int32Array,
  mayUse: (at: number) => boolean,
): Set<number> {
  // The core takes no loops.
  const targets = all.targets.map((target, at) => (mayUse(at) ? target : all.sources[at]));
  return new Set(core.follow({ ...all, targets }, starts, targets.length).order);
}

export function chainExtent(
  whole: Scope,
  given: number[],
  focus: Focus,
): Pick<Part, 'nodes' | 'edges' | 'outside'> {
  const { network, hiddenNodes, core } = whole;
  const { way, steps = 1, expanded = [] } = focus;
  const { transfers, edges } = whole.transfers(focus);
  const starts = Int32Array.from(given);
  const opened = new Set(expanded.map((id) => network.find(id)));
  const ways = [way !== 'back' && transfers, way !== 'onward' && backwards(transfers)].filter(
    (each) => each !== false,
  );
  const chains = ways.map((all) => {
    all = {
      ...all,
      targets: all.targets.map((target, at) => (hiddenNodes[target] ? all.sources[at] : target)),
    };
    const near = new Set(core.follow(all, starts, steps).order);
    const isOpen = (at: number): boolean => near.has(at) || opened.has(all.sources[at]);
    return { all, taken: opened.size > 0 ? reachedAmong(whole, all, starts, isOpen) : near };
  });
  const inside = new Set([
    ...given,
    ...chains.flatMap(({ all, taken }) => Array.from(taken, (at) => all.targets[at])),
  ]);

  const beyond = new Map(Array.from(inside, (node) => [node, new Set<number>()]));
  for (const { all, taken } of chains) {
    const leaves = (at: number): boolean => inside.has(all.sources[at]) && !inside.has(all.targets[at]);
    for (const at of reachedAmong(whole, all, starts, (each) => taken.has(each) || leaves(each)))
      if (leaves(at)) beyond.get(all.sources[at])?.add(all.targets[at]);
  }
  const ascending = (indices: Iterable<number>): number[] => [...new Set(indices)].sort((a, b) => a - b);
  const nodes = ascending(inside);
  return {
    nodes,
    edges: ascending(chains.flatMap(({ taken }) => Array.from(taken, (at) => edges[at]))),
    outside: nodes.map((node) => beyond.get(node)?.size ?? 0),
  };
}
