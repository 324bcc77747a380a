import { MARGIN } from '../../diagram/model/regions.js';
import { rostersOf } from './region-names.js';
import type { Scope } from './scope.js';

export interface RegionFigures {
  /** Those that count, with most neighbours first. */
  members: number[];
  /** With those that are hidden. */
  fullSize: number;
  /** By region, its own too: the pairs of nodes that are linked, and their edges' weight. */
  links: Int32Array;
  weights: Float64Array;
}

/** By region. They count only what is shown, unless `countsHidden`. */
export function figuresOf(scope: Scope, of: Int32Array, countsHidden = false): RegionFigures[] {
  const { network, hiddenNodes, hiddenTies, hiddenEdges } = scope;
  const { weights } = countsHidden ? scope.weighing : scope;
  const { tieSource, tieTarget, tieCount } = network;
  const { sources, targets } = network.ends;
  const rosters = rostersOf(scope.columns, of);
  const figures = rosters.map(({ members }) => ({
    members: countsHidden ? members : members.filter((node) => !hiddenNodes[node]),
    fullSize: members.length,
    links: new Int32Array(rosters.length),
    weights: new Float64Array(rosters.length),
  }));
  for (let tie = 0; tie < tieCount; tie++) {
    const one = of[tieSource[tie]];
    const other = of[tieTarget[tie]];
    if (one < 0 || other < 0 || (hiddenTies[tie] && !countsHidden)) continue;
    figures[one].links[other]++;
    if (one !== other) figures[other].links[one]++;
  }
  for (let edge = 0; edge < weights.length; edge++) {
    const one = of[sources[edge]];
    const other = of[targets[edge]];
    if (one < 0 || other < 0 || (hiddenEdges[edge] && !countsHidden)) continue;
    figures[one].weights[other] += weights[edge] ?? 0;
    if (one !== other) figures[other].weights[one] += weights[edge] ?? 0;
  }
  return figures;
}

/** The regions that one is linked to, those with most links first. */
export const partnersOf = ({ links }: RegionFigures, region: number): number[] =>
  [...links.keys()]
    .filter((other) => other !== region && links[other] > 0)
    .sort((a, b) => links[b] - links[a]);

/** The margin's nodes that are shown, and the number of components that they belong to. */
export function marginOf(
  { network, hiddenNodes }: Scope,
  of: Int32Array,
): { nodes: number[]; groups: number } {
  const nodes: number[] = [];
  const seen = new Uint8Array(of.length);
  let groups = 0;
  of.forEach((region, start) => {
    if (region !== MARGIN || hiddenNodes[start]) return;
    nodes.push(start);
    if (seen[start]) return;
    groups++;
    seen[start] = 1;
    const reached = [start];
    for (const node of reached) {
      for (const tie of network.tiesAt.at(node)) {
        const other = network.across(tie, node);
        if (!seen[other]) reached.push(other);
        seen[other] = 1;
      }
    }
  });
  return { nodes, groups };
}
