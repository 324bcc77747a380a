export { MARGIN, MAX_REGIONS } from '../../layout/types.js';

/** The map of a large network: its top communities, and the margin. Each change makes a new object. */
export interface Regions {
  /** By node: a region from 0, the largest first when it was laid out, or `NO_REGION` or `MARGIN`. */
  of: Int32Array;
  /** The names that a user gave, by region. */
  names: ReadonlyMap<number, string>;
}

export const NO_REGION = -1;

/** The regions under other numbers of the nodes. A region that loses all its nodes keeps its number, not its name. */
export function carriedRegions(
  old: Regions | undefined,
  nodeCount: number,
  successor: (node: number) => number | undefined,
): Regions | undefined {
  if (!old) return undefined;
  const of = new Int32Array(nodeCount).fill(NO_REGION);
  // A typed array ignores the index -1.
  old.of.forEach((region, node) => (of[successor(node) ?? -1] = region));
  const names = new Map([...old.names].filter(([region]) => of.includes(region)));
  return of.some((region) => region >= 0) ? { of, names } : undefined;
}

/** A new layout's regions. A name passes to the region that has most of its nodes, if they are most of that too. */
export function renewedRegions(old: Regions | undefined, of: Int32Array): Regions {
  const names = new Map<number, string>();
  for (const [region, name] of old?.names ?? []) {
    const heirs = of.filter((_, node) => old?.of[node] === region).sort();
    const heir = heirs[heirs.length >> 1];
    const count = (list: Int32Array): number => list.filter((each) => each === heir).length;
    if (heir >= 0 && 2 * count(heirs) > Math.max(heirs.length, count(of))) names.set(heir, name);
  }
  return { of, names };
}
