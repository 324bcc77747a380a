// Links that are one line to the eye: routed side by side, or straight and on top of each other at a collapsed cluster.
import type { Encoding } from '../encoding/encoding.js';
import type { RenderContext } from '../context.js';

/** A link and those that lie on it. With `isBundle`, those routed beside it too; if that is false, the link alone. */
export interface Line {
  tie: number;
  isBundle?: boolean;
  /** Only this direction of the tie is meant. */
  flow?: number;
}

/** The ties on the same line as this one, itself included. */
export function bundleOf({ network, scene, hiddenTies }: Encoding, { tie, isBundle, flow }: Line): number[] {
  if (flow !== undefined) return [tie];
  const strand = scene.links.strand(tie);
  if (strand ? !isBundle : isBundle === false) return [tie];
  if (strand)
    return [...scene.links.strands()].flatMap(([other, { bundle }]) =>
      other === tie || (bundle === strand.bundle && !hiddenTies[other]) ? other : [],
    );
  const nodesAt = (node: number): number[] => {
    const { view, members = [] } = scene.homeOf(node)?.interior ?? {};
    return view === 'collapsed' ? members : [node];
  };
  if (!scene.links.has(tie)) return [tie];
  const ends = [nodesAt(network.tieSource[tie]), nodesAt(network.tieTarget[tie])];
  const [near, far] = ends.sort((a, b) => a.length - b.length);
  const isFar = new Set(far);
  return near.flatMap((node) =>
    [...network.tiesAt.at(node)].filter(
      (other) => other === tie || (!hiddenTies[other] && isFar.has(network.across(other, node))),
    ),
  );
}

/** The directions in view that a line stands for. */
export const flowsOn = (encoding: Encoding, line: Line): number[] =>
  line.flow === undefined ? bundleOf(encoding, line).flatMap((tie) => encoding.shownFlows(tie)) : [line.flow];

/** Gives a function that says how many ties lie on the line of one in view. */
export function bundleSizes(context: RenderContext): (tie: number) => number {
  const { network, frame } = context;
  // Routed links lie side by side, never on top of each other.
  if (frame.strandPitch > 0) return () => 1;
  const collapsed = new Map<number, number>();
  for (const { id, interior } of frame.clusters.values())
    if (interior.view === 'collapsed') collapsed.set(id, interior.members[0]);
  const lineOf = (tie: number): number | undefined => {
    const [source, target] = [network.tieSource[tie], network.tieTarget[tie]];
    const [a, b] = [collapsed.get(frame.clusterOf[source]), collapsed.get(frame.clusterOf[target])];
    if (a === undefined && b === undefined) return undefined;
    const [from, to] = [a ?? source, b ?? target];
    return Math.min(from, to) * network.nodeCount + Math.max(from, to);
  };
  if (collapsed.size === 0) return () => 1;
  const sizes = new Map<number | undefined, number>();
  for (let tie = 0; tie < network.tieCount; tie++) {
    const line = context.showsLink(tie) ? lineOf(tie) : undefined;
    if (line !== undefined) sizes.set(line, (sizes.get(line) ?? 0) + 1);
  }
  return (tie) => sizes.get(lineOf(tie)) ?? 1;
}
