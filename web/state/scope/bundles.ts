// Links that are one line to the eye: routed side by side, or straight and on top of each other at a collapsed cluster.
import type { Scope } from './scope.js';

/** A link and those that lie on it. With `isBundle`, those routed beside it too; if that is false, the link alone. */
export interface Line {
  tie: number;
  isBundle?: boolean;
  /** Only this direction of the tie is meant. */
  flow?: number;
}

/** The ties on the same line as this one, itself included. */
export function bundleOf({ network, scene, hiddenTies }: Scope, { tie, isBundle, flow }: Line): number[] {
  if (flow !== undefined) return [tie];
  const strand = scene.links.strand(tie);
  if (strand ? !isBundle : isBundle === false) return [tie];
  const homes = [network.tieSource[tie], network.tieTarget[tie]].map((node) => scene.homeOf(node));
  // A band holds all links between two clusters, also those that needed no bend.
  const isBand = isBundle && scene.isRouted && homes[0] !== homes[1] && !homes.includes(undefined);
  if (strand && !isBand)
    return [...scene.links.strands()].flatMap(([other, { bundle }]) =>
      other === tie || (bundle === strand.bundle && !hiddenTies[other]) ? other : [],
    );
  const nodesAt = (node: number): number[] => {
    const { view, members = [] } = scene.homeOf(node)?.interior ?? {};
    return view === 'collapsed' || isBand ? members : [node];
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
export const flowsOn = (scope: Scope, line: Line): number[] =>
  line.flow === undefined ? bundleOf(scope, line).flatMap((tie) => scope.shownFlows(tie)) : [line.flow];
